"""The library's two exceptions."""


class DimensionError(TypeError):
    """An operation was given quantities whose dimensions or kinds do not fit it."""

    __module__ = "dimtypes"


class ParseError(ValueError):
    """Text has no reading as a quantity or unit, or has several."""

    __module__ = "dimtypes"
