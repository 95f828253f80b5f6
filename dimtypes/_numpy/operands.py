"""Taking the units off the arguments of a NumPy call."""

import cmath
from collections.abc import Iterator
from numbers import Number
from typing import Any, NamedTuple

import numpy as np

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._rules import wording
from dimtypes._rules.numpy import rows
from dimtypes._rules.numpy.rows import Parameter, Rule
from dimtypes._values import rescaling
from dimtypes._values.core import Core
from dimtypes._values.interned_units import PURE, RADIAN, InternedUnit
from dimtypes._values.points import VALUE_CLASSES, CelsiusTemperature, TemperatureScale
from dimtypes._values.value_types import as_value, in_si, refuse_foreign

# The unit of the arguments that share a letter. Plain numbers have none.
Shared = InternedUnit | TemperatureScale | None


class Member(NamedTuple):
    """One of the values that share a letter."""

    value: Any
    is_difference: bool


def members_of(given: Any, parameter: Parameter) -> Iterator[Member]:
    if type(given) in (list, tuple):
        for each in given:
            yield from members_of(each, parameter)
    elif given is not None and not is_plain_nonfinite(given):
        if not isinstance(given, VALUE_CLASSES):
            refuse_foreign(given)
        yield Member(given, parameter.is_difference)


def shared_unit(rule: Rule, letter: str, members: list[Member]) -> Shared:
    """The unit of the first quantity, once every other member has been found to fit it."""
    values = [value for value, _ in members if not is_plain_zero(value)]
    point = next((value for value in values if isinstance(value, CelsiusTemperature)), None)
    if point is not None:
        _check_points(rule, letter, point._unit, members)
        return point._unit
    if not any(isinstance(value, Core) for value in values):
        return None
    units = [value._unit if isinstance(value, Core) else PURE for value in values]
    if rule.mixes_kinds and len({unit.kind for unit in units} - {None}) > 1:
        units = [unit.scaled for unit in units]
    shared, *others = units
    for value, unit in zip(values[1:], others, strict=True):
        if unit is shared:
            continue
        if not shared.fits(unit):
            side = side_of(values[0]) if shared is PURE else shared.side
            raise wording.mismatch(rule.template, side, side_of(value)).error()
        shared = shared.with_kind(kinds.of_sum(shared.kind, unit.kind))
    return shared


def in_unit(given: Any, unit: Shared) -> Any:
    """The bare numbers of a member."""
    if unit is None:
        return given
    if is_plain_zero(given) or is_plain_nonfinite(given):
        return as_value(given)
    if isinstance(given, CelsiusTemperature):
        if given._unit is unit:
            return given._value
        return given.value_in(unit) if isinstance(unit, TemperatureScale) else given._kelvins()
    target = as_interned_unit(unit)
    assert target is not None
    value, source = (given._value, given._unit) if isinstance(given, Core) else (as_value(given), PURE)
    if value is None:
        raise TypeError(f"Expected a number, a quantity or an array, got {type(given).__name__}")
    if source is target:
        return value
    return rescaling.conversion(source if source.fits(target) else source.scaled, target).apply(value)


def pure_value(rule: Rule, parameter: Parameter, given: Any) -> Any:
    if not isinstance(given, VALUE_CLASSES):
        return given
    if parameter.role == rows.ANGLE and isinstance(given, Core) and not given._unit.fits(RADIAN):
        raise wording.not_an_angle(rule.taker(parameter), given._unit.side).error()
    if isinstance(given, Core) and given._unit.dimension == ONE:
        return in_si(given._value, given._unit)
    raise wording.not_a_pure_number(rule.taker(parameter), side_of(given)).error()


def joined(given: Any) -> Any:
    """Make one array of a list, or of an array of objects such as Matplotlib makes."""
    if type(given) is np.ndarray and given.dtype.kind == "O":
        given = given.tolist()
    if type(given) not in (list, tuple):
        return given
    return np.stack([joined(each) for each in given]) if given else np.empty(0)


def as_interned_unit(unit: Shared) -> InternedUnit | None:
    return unit._interval._unit if isinstance(unit, TemperatureScale) else unit


def side_of(given: Any) -> wording.Side:
    if isinstance(given, Core):
        return given._unit.side
    return wording.POINT if isinstance(given, CelsiusTemperature) else wording.PLAIN


def is_plain_zero(given: Any) -> bool:
    return isinstance(given, Number) and bool(as_value(given) == 0)


def is_plain_nonfinite(given: Any) -> bool:
    """A NaN or an infinity is the same in every unit, and on every temperature scale."""
    return isinstance(given, Number) and not cmath.isfinite(as_value(given))


def _check_points(rule: Rule, letter: str, scale: TemperatureScale, members: list[Member]) -> None:
    if letter[0] not in rule.points:
        raise rule.point_misused().error()
    for value, is_difference in members:
        if isinstance(value, CelsiusTemperature):
            if is_difference:
                raise rule.point_misused().error()
            continue
        is_interval = value._unit.fits(scale._interval._unit) if isinstance(value, Core) else is_plain_zero(value)
        if not (is_difference and is_interval):
            raise wording.mismatch(rule.template, wording.POINT, side_of(value)).error()
