"""Physical quantities whose dimensions a type checker works out before the program runs."""

from importlib import import_module as _import_module
from typing import Any as _Any

from dimtypes._algebra.errors import DimensionError, DimensionWarning, ParseError
from dimtypes._catalogue.lookup import QUANTITY_TYPES as _QUANTITY_TYPES
from dimtypes._values.expecting import expect
from dimtypes._values.named import lazy_names as _lazy_names
from dimtypes._values.quantity import Quantity
from dimtypes._values.types import Div, Mul, Pow, PureNumber
from dimtypes._values.types import named_type as _named_type
from dimtypes._values.unit import Unit

__version__ = "0.1.0"

# Each is imported when it is first used, which keeps `import dimtypes` quick.
_HOMES = {"parse": "dimtypes._text.reading", "erased": "dimtypes._erasure.decorator"}


def _build(name: str) -> _Any:
    return getattr(_import_module(_HOMES[name]), name) if name in _HOMES else _named_type(name)


__all__ = [
    "DimensionError",
    "DimensionWarning",
    "Div",
    "Mul",
    "ParseError",
    "Pow",
    "PureNumber",
    "Quantity",
    "Unit",
    "expect",
]
__getattr__ = _lazy_names(globals(), [*_HOMES, *_QUANTITY_TYPES], _build)
