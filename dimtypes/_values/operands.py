"""Values as the rules see them."""

from dimtypes._rules.operands import POINT, SCALE, Operand, Role
from dimtypes._values.core import Core
from dimtypes._values.interned_units import InternedUnit
from dimtypes._values.value_types import as_value, is_scalar


def operand_of(given: object) -> Operand | None:
    """Read a quantity, a unit, a temperature, its scale, or a bare number or array. Anything else gives None."""
    if isinstance(given, Core):
        return given._unit.operand
    # The classes of units and temperatures are built on this module, so they are told by their fields.
    unit = getattr(given, "_unit", None)
    if isinstance(unit, InternedUnit):
        return unit.operand._replace(role=Role.UNIT)
    if hasattr(unit, "_interval"):
        return POINT
    if hasattr(given, "_interval"):
        return SCALE
    number = as_value(given)
    return None if number is None else number_operand(number)


def number_operand(number: object) -> Operand:
    """A bare value, as `as_value` gives it."""
    if type(number) is float:
        return Operand(Role.NUMBER, constant=number)
    return Operand(Role.NUMBER, constant=0 if is_scalar(number) and number == 0 else None)
