from dimtypes._text.characters import Language

__all__ = ["Language"]
