"""The two fields of a quantity, and how one is made."""

from typing import TYPE_CHECKING, Any, Final, Never, cast

from dimtypes._algebra.dimension import ONE
from dimtypes._rules import operations
from dimtypes._values import c_extension
from dimtypes._values.interned_units import PURE, InternedUnit
from dimtypes._values.value_types import in_si, value_type_of
from dimtypes._values.warning import warn

if TYPE_CHECKING:
    from dimtypes._values.quantity import Quantity


# What an operator returns for an operand that it does not know. Python never hands it on, so it suits any result type.
DECLINED: Final[Never] = cast(Never, NotImplemented)


@c_extension.accelerated
class Core:
    __slots__ = ("_unit", "_value")

    _value: Any
    _unit: InternedUnit

    def _pure_value(self, taker: str) -> Any:
        """The value of a dimensionless quantity, with no scale left on it: 5 % is 0.05."""
        if self._unit.dimension != ONE:
            operations.require_pure(taker, self._unit.operand)
        return in_si(self._value, self._unit)

    def _without_unit(self, taker: str) -> Any:
        """The same, for a taker such as `round`, which a user may expect to see the 5."""
        if self._unit is PURE:
            return self._value
        warn(operations.drop_unit(taker, self._unit.operand).doubt)
        return in_si(self._value, self._unit)

    def _relabelled(self, unit: InternedUnit) -> "Quantity":
        """The same number in another unit. An array is copied, so that no two units share one."""
        return make(value_type_of(self._value).copy(self._value), unit)


_scalar_class: "type[Quantity]"
_new = object.__new__


def set_scalar_class(cls: "type[Quantity]") -> None:
    """Units make quantities and quantities have units; this breaks the circle."""
    global _scalar_class
    _scalar_class = cls
    c_extension.connect(make)


def make(value: Any, unit: InternedUnit) -> "Quantity":
    """Make a quantity with no check and no copy."""
    if type(value) is not float and type(value) is not complex:
        return value_type_of(value).quantity(value, unit)
    quantity = _new(_scalar_class)  # As in `make_scalar`, whose call would slow every operator.
    quantity._value = value
    quantity._unit = unit
    return quantity


def make_scalar(value: Any, unit: InternedUnit) -> "Quantity":
    """Make a quantity of the class that holds one number."""
    quantity = _new(_scalar_class)
    quantity._value = value
    quantity._unit = unit
    return quantity
