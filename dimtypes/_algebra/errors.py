"""The library's two exceptions, and its warning."""


class DimensionError(TypeError):
    """An operation was given quantities whose dimensions or kinds do not fit it."""

    __module__ = "dimtypes"


class DimensionWarning(UserWarning):
    """An operation is usually a mistake, though it is sometimes meant. The message names the clear ways to write it."""

    __module__ = "dimtypes"


class ParseError(ValueError):
    """Text has no reading as a quantity or unit, or has several."""

    __module__ = "dimtypes"
