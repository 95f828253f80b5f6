"""The classes of quantities and Celsius temperatures that hold arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._numpy.headroom import reserve_for
from dimtypes._numpy.lazy import DaskCollection
from dimtypes._numpy.methods import ArrayMethods
from dimtypes._numpy.operands import is_plain_zero, side_of
from dimtypes._numpy.plain import is_lazy
from dimtypes._rules import wording
from dimtypes._rules.numpy.rows import STORE
from dimtypes._values import core, points, rescaling
from dimtypes._values.core import Core
from dimtypes._values.interned_units import PURE, InternedUnit
from dimtypes._values.points import CelsiusTemperature, TemperatureScale
from dimtypes._values.quantity import Quantity
from dimtypes._values.value_types import as_value, in_si, is_scalar, is_zero


class QuantityArray(ArrayMethods, Quantity):
    """An array of numbers with one unit."""

    __slots__ = ()

    def _holding(self, value: Any) -> Any:
        return make(value, self._unit)

    def _converted(self, given: Any) -> Any:
        if isinstance(given, CelsiusTemperature):
            raise wording.mismatch(STORE, wording.POINT, self._unit.side).error()
        if isinstance(given, Core):
            return rescaling.conversion(given._unit, self._unit, STORE).apply(given._value)
        number = as_value(given)
        if number is None:
            raise TypeError(f"Cannot store a {type(given).__name__} in an array of quantities")
        if is_zero(number):
            return number
        if self._unit.dimension != ONE:
            raise wording.mismatch(STORE, wording.PLAIN, self._unit.side).error()
        return rescaling.conversion(PURE, self._unit).apply(number)

    def _addend(self, other: Any) -> Any:
        unit = self._unit
        if isinstance(other, Core):
            # An interval plus a temperature is no interval, and a sum with a frequency must become one.
            kind = kinds.of_sum(unit.kind, other._unit.kind)
            stays = unit.fits(other._unit) and kinds.of_scaled(kind) == kinds.of_scaled(unit.kind)
        else:
            stays = is_plain_zero(other) or (unit.dimension == ONE and as_value(other) is not None)
        return self._converted(other) if stays else None

    def __imod__(self, other: object) -> Any:
        return self._updated(np.remainder, self._addend(other))

    def __imul__(self, other: object) -> Any:  # type: ignore[misc]
        return self._updated(np.multiply, self._pure_factor(other, rescaling.product))

    def __itruediv__(self, other: object) -> Any:  # type: ignore[misc]
        return self._updated(np.divide, self._pure_factor(other, rescaling.quotient))

    def _pure_factor(self, other: Any, step_for: Callable[[InternedUnit, InternedUnit], rescaling.Rescaling]) -> Any:
        """The number that `other` is, or None if it would change the dimension, or turn a frequency into rad/s."""
        if not isinstance(other, Core):
            return as_value(other)
        stays = other._unit.dimension == ONE and kinds.compatible(
            step_for(self._unit, other._unit).unit.kind, self._unit.kind
        )
        return in_si(other._value, other._unit) if stays else None


class PointArray(ArrayMethods, CelsiusTemperature):
    """An array of temperatures on one scale."""

    __slots__ = ()

    def _holding(self, value: Any) -> Any:
        return make_point(value, self._unit)

    def _converted(self, given: Any) -> Any:
        if not isinstance(given, CelsiusTemperature):
            raise wording.mismatch(STORE, side_of(given), wording.POINT).error()
        return given.value_in(self._unit)

    def _addend(self, other: Any) -> Any:
        interval = self._unit._interval._unit
        if isinstance(other, Core) and other._unit.fits(interval):
            return rescaling.conversion(other._unit, interval).apply(other._value)
        return None


class LazyQuantityArray(DaskCollection, QuantityArray):
    __slots__ = ()


class LazyPointArray(DaskCollection, PointArray):
    __slots__ = ()


def make(value: Any, unit: InternedUnit) -> Any:
    """Make a quantity of whatever NumPy returned, with no copy."""
    if type(value) is np.float64:
        return core.make(float(value), unit)
    cls = QuantityArray
    if type(value) is not np.ndarray or not value.ndim or value.dtype.kind not in "fc":
        value = as_value(value)
        if is_scalar(value):
            return core.make(value, unit)
        cls = LazyQuantityArray if is_lazy(value) else cls
    else:
        reserve_for(value.nbytes)
    quantity = object.__new__(cls)
    quantity._value = value
    quantity._unit = unit
    return quantity


def make_point(value: Any, scale: TemperatureScale) -> Any:
    value = as_value(value)
    if is_scalar(value):
        return points.make_point(value, scale)
    if value.dtype.kind == "c":
        raise TypeError(f"Temperatures in {scale} must be real, not {value.dtype}")
    point = object.__new__(LazyPointArray if is_lazy(value) else PointArray)
    point._value = value
    point._unit = scale
    return point
