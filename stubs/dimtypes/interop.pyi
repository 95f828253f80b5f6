"""Conversion to and from pint and astropy. Each library is imported when it is first needed."""

from typing import Any, TypeVar, overload

from dimtypes._celsius import CelsiusTemperature
from dimtypes._operands import Operand
from dimtypes._quantity import Quantity

__all__ = ["from_astropy", "from_pint", "to_astropy", "to_pint"]

_D = TypeVar("_D")
_K = TypeVar("_K")

@overload
def from_pint(quantity: object, expected: type[Quantity[_D, Any, _K]], /) -> Quantity[_D, Any, _K]:
    """Convert a pint quantity, and check it against a type such as `Speed`."""

@overload
def from_pint(quantity: object, expected: type[CelsiusTemperature[Any]], /) -> CelsiusTemperature[Any]: ...
@overload
def from_pint(quantity: object, expected: object = None, /) -> Quantity[Any, Any]: ...
@overload
def from_astropy(quantity: object, expected: type[Quantity[_D, Any, _K]], /) -> Quantity[_D, Any, _K]:
    """Convert an astropy quantity, and check it against a type such as `Speed`."""

@overload
def from_astropy(quantity: object, expected: type[CelsiusTemperature[Any]], /) -> CelsiusTemperature[Any]: ...
@overload
def from_astropy(quantity: object, expected: object = None, /) -> Quantity[Any, Any]: ...
def to_pint(quantity: Operand, /, registry: object = None) -> Any:
    """Convert to a quantity of a pint registry; by default, of the application registry."""

def to_astropy(quantity: Operand, /) -> Any:
    """Convert to an astropy quantity."""
