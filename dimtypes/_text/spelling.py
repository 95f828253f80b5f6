from dimtypes._text.printing.spelling import spell_scale, spell_unit

__all__ = ["spell_scale", "spell_unit"]
