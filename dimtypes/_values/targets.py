"""What `to` and `value_in` accept as a unit."""

from typing import TYPE_CHECKING

from dimtypes._values import deferred
from dimtypes._values.core import Core
from dimtypes._values.interned_units import InternedUnit
from dimtypes._values.unit import Unit
from dimtypes._values.value_types import refuse_foreign

if TYPE_CHECKING:
    from dimtypes._values.points import TemperatureScale


def target_of(unit: object, source: InternedUnit | None = None) -> "InternedUnit | TemperatureScale":
    """Accept a unit, `1 / s` or text. What is being converted settles text that has several readings."""
    if isinstance(unit, str):
        unit = deferred.reading.read_unit(unit, source)
    if isinstance(unit, Unit):
        return unit._unit
    if isinstance(unit, Core):
        if type(unit._value) is float and unit._value == 1.0:
            return unit._unit
        raise ValueError(f"{unit} is a quantity, not a unit: divide by it, or name it with `Unit.define`")
    if hasattr(unit, "_interval"):
        return unit  # type: ignore[return-value]
    if hasattr(unit, "_reference"):
        raise TypeError(f"{unit} is logarithmic: take `level(quantity, re=...)` first, from `dimtypes.levels`")
    refuse_foreign(unit)
    raise TypeError(f"Expected a unit or unit text, got {unit!r}")
