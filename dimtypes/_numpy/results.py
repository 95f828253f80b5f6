"""Putting units on the results of a NumPy call."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from dimtypes._algebra.dimension import ONE
from dimtypes._algebra.exponents import tidy
from dimtypes._numpy.classes import make, make_point
from dimtypes._numpy.methods import ArrayMethods
from dimtypes._numpy.operands import Shared, as_interned_unit, side_of
from dimtypes._rules import wording
from dimtypes._rules.numpy import rows
from dimtypes._rules.numpy.rows import Result
from dimtypes._values import rescaling
from dimtypes._values.core import Core
from dimtypes._values.interned_units import PURE, RADIAN, InternedUnit, coherent
from dimtypes._values.points import CelsiusTemperature, TemperatureScale
from dimtypes._values.value_types import as_value


def with_unit(value: Any, result: Result, units: dict[str, Shared]) -> Any:
    if not result.powers:
        return make(value, RADIAN) if result.text == rows.ANGLE else value
    if not result.keeps_unit:
        return _product(value, [(as_interned_unit(units.get(letter)), power) for letter, power in result.powers])
    unit = units.get(result.powers[0][0])
    if isinstance(unit, TemperatureScale):
        return make(value, unit._interval._unit) if result.is_difference else make_point(value, unit)
    return value if unit is None else make(value, unit)


def store(result: Any, out: Any, where: Any = True) -> Any:
    """Serve `out=`. The array keeps its unit, so the result is converted, or refused."""
    if isinstance(out, ArrayMethods):
        np.copyto(out._value, out._storable(result), where=where)
    elif not isinstance(out, np.ndarray):
        raise TypeError(f"`out` must be an array, not {type(out).__name__}")
    elif isinstance(result, CelsiusTemperature) or (isinstance(result, Core) and result._unit.dimension != ONE):
        advice = "Give the array a unit first, or write `a = a * b` in place of `a *= b`"
        raise wording.Complaint(f"Cannot store {side_of(result).quoted} in a plain array", advice).error()
    else:
        np.copyto(out, result._pure_value("A result") if isinstance(result, Core) else result, where=where)
    return out


@lru_cache(maxsize=1024)
def _raising(unit: InternedUnit, numerator: int, denominator: int) -> rescaling.Rescaling:
    """Unlike `rescaling.power`, this applies to the result, which NumPy has already worked out in the given unit."""
    power = tidy(Fraction(numerator, denominator))
    times, over, _ = (unit.factor**power).multiplier()
    return rescaling.Rescaling(coherent(unit.dimension**power), times, over)


def _product(value: Any, factors: list[tuple[InternedUnit | None, Any]]) -> Any:
    """Label a product of powers as the operators would: scaling keeps the unit, and all else is in coherent SI."""
    result = None
    for unit, power in factors:
        if unit is None:
            continue
        if power not in (1, -1):
            step = _raising(unit, power.numerator, power.denominator)
        elif result is None and power == 1:
            result = unit
            continue
        else:
            step = (rescaling.product if power == 1 else rescaling.quotient)(result or PURE, unit)
        value, result = step.apply(as_value(value)), step.unit
    if result is None:
        return value
    is_scaled = [power for unit, power in factors if unit is not None] == [1]
    return make(value, result.scaled if is_scaled else result)
