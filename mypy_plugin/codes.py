"""The plugin's error codes. Making one registers it with mypy, so this module loads before the options are checked."""

from typing import Final

from mypy.errorcodes import ErrorCode

MISMATCH: Final = ErrorCode("dimtypes-mismatch", "Check that dimensions fit", "dimtypes")
KIND: Final = ErrorCode("dimtypes-kind", "Check that kinds of one dimension are kept apart", "dimtypes")
CELSIUS: Final = ErrorCode("dimtypes-celsius", "Check the use of temperatures on a scale", "dimtypes")
TEXT: Final = ErrorCode("dimtypes-text", "Check units and quantities written as literal text", "dimtypes")
USAGE: Final = ErrorCode("dimtypes-usage", "Check that types and functions get operands they can use", "dimtypes")
UNKNOWN: Final = ErrorCode(
    "dimtypes-unknown", "Report each place where a dimension becomes unknown", "dimtypes", default_enabled=False
)
DOUBTFUL: Final = ErrorCode(
    "dimtypes-doubtful", "Report code that runs but is usually a mistake", "dimtypes", default_enabled=False
)
