"""The classes of quantities and Celsius temperatures that hold arrays."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._catalogue import wording
from dimtypes._integrations.arrays.plain import as_scalar, is_lazy, side_of
from dimtypes._integrations.numpy_rules import STORE
from dimtypes._quantities import core, points, steps
from dimtypes._quantities.core import Core
from dimtypes._quantities.points import CelsiusTemperature, TemperatureScale
from dimtypes._quantities.quantity import Quantity
from dimtypes._quantities.scale import PURE, Scale
from dimtypes._quantities.unit import Unit
from dimtypes._quantities.values import as_value, in_si, is_scalar, is_zero


def _through_numpy(function: Callable[..., Any]) -> Callable[..., Any]:
    """A method that is a function of the table, so that the two cannot differ."""

    def method(self: Any, *arguments: Any, **options: Any) -> Any:
        return function(self, *arguments, **options)

    method.__name__ = method.__qualname__ = function.__name__
    method.__doc__ = f"The same as `np.{function.__name__}`."
    return method


def _rearranging(name: str) -> Callable[..., Any]:
    def method(self: Any, *arguments: Any, **options: Any) -> Any:
        return self._holding(getattr(self._value, name)(*arguments, **options))

    method.__name__ = method.__qualname__ = name
    method.__doc__ = f"The same as `ndarray.{name}`; the unit is kept."
    return method


class ArrayMethods:
    """What an array can do, whether it holds quantities or temperatures on a scale."""

    __slots__ = ()

    _value: Any
    _scale: Any

    def _holding(self, value: Any) -> Any:
        """Other numbers in the same unit."""
        raise NotImplementedError

    def _storable(self, given: Any) -> Any:
        """The numbers that `given` has in this array's unit."""
        raise NotImplementedError

    @property
    def shape(self) -> Any:
        return self._value.shape

    @property
    def ndim(self) -> Any:
        return self._value.ndim

    @property
    def size(self) -> Any:
        return self._value.size

    @property
    def dtype(self) -> Any:
        return self._value.dtype

    @property
    def T(self) -> Any:
        return self._holding(self._value.T)

    def __len__(self) -> int:
        return len(self._value)

    def __iter__(self) -> Iterator[Any]:
        return map(self._holding, self._value)

    def __contains__(self, item: object) -> bool:
        return bool(np.any(self == item))

    def __getitem__(self, key: Any) -> Any:
        return self._holding(self._value[key])

    def __setitem__(self, key: Any, given: Any) -> None:
        numbers = np.stack(given) if isinstance(given, list | tuple) and given else given
        numbers = self._storable(numbers)
        if np.iscomplexobj(numbers) and self._value.dtype.kind != "c":
            raise TypeError("Cannot store complex values in a real array: convert it with `.astype(complex)`")
        self._value[key] = numbers

    def astype(self, dtype: Any) -> Any:
        """The same values as floats of another width, or as complex numbers."""
        require_inexact(dtype)
        return self._holding(self._value.astype(dtype))

    def sort(self, axis: int = -1) -> None:
        """Sort in place."""
        self._value.sort(axis)

    def tolist(self) -> list[Any]:
        """Nested lists of scalars, each with the unit."""
        return [each.tolist() if isinstance(each, ArrayMethods) else each for each in self]

    def clip(self, min: Any = None, max: Any = None) -> Any:
        """The same as `np.clip`."""
        return np.clip(self, min, max)  # type: ignore[call-overload]

    def compute(self, **options: Any) -> Any:
        """Compute a Dask array. Any other array is there already."""
        return self._holding(self._value.compute(**options)) if is_lazy(self._value) else self

    copy = _rearranging("copy")
    flatten = _rearranging("flatten")
    ravel = _rearranging("ravel")
    reshape = _rearranging("reshape")
    squeeze = _rearranging("squeeze")
    transpose = _rearranging("transpose")

    argmax = _through_numpy(np.argmax)
    argmin = _through_numpy(np.argmin)
    argsort = _through_numpy(np.argsort)
    cumsum = _through_numpy(np.cumsum)
    dot = _through_numpy(np.dot)
    max = _through_numpy(np.max)
    mean = _through_numpy(np.mean)
    min = _through_numpy(np.min)
    std = _through_numpy(np.std)
    sum = _through_numpy(np.sum)
    var = _through_numpy(np.var)

    def __matmul__(self, other: Any) -> Any:
        return np.matmul(self, other)  # type: ignore[call-overload]

    def __rmatmul__(self, other: Any) -> Any:
        return np.matmul(other, self)  # type: ignore[call-overload]

    # An in-place operator writes into the array only while the unit stays, so every alias and view stays true.
    # Otherwise it declines, and Python binds the name to a new quantity.

    def __iadd__(self, other: Any) -> Any:
        return self._updated(np.add, self._addend(other))

    def __isub__(self, other: Any) -> Any:
        return self._updated(np.subtract, self._addend(other))

    def _addend(self, other: Any) -> Any:
        raise NotImplementedError

    def _updated(self, ufunc: np.ufunc, operand: Any) -> Any:
        if operand is None or is_lazy(operand) or is_lazy(self._value):
            return NotImplemented
        if isinstance(operand, np.ma.MaskedArray) and not isinstance(self._value, np.ma.MaskedArray):
            return NotImplemented
        ufunc(self._value, operand, out=self._value)
        return self


class QuantityArray(ArrayMethods, Quantity):
    """An array of numbers with one unit."""

    __slots__ = ()
    __hash__ = None  # type: ignore[assignment]

    def _holding(self, value: Any) -> Any:
        return make(value, self._scale)

    def _storable(self, given: Any) -> Any:
        if isinstance(given, CelsiusTemperature):
            raise wording.mismatch(STORE, wording.POINT, self._scale.side).error()
        if isinstance(given, Core):
            return steps.conversion(given._scale, self._scale, STORE).apply(given._value)
        number = as_value(given)
        if number is None:
            raise TypeError(f"Cannot store a {type(given).__name__} in an array of quantities")
        if is_zero(number):
            return number
        if self._scale.dimension != ONE:
            raise wording.mismatch(STORE, wording.PLAIN, self._scale.side).error()
        return steps.conversion(PURE, self._scale).apply(number)

    def _addend(self, other: Any) -> Any:
        scale = self._scale
        if isinstance(other, Core):
            # An interval plus a temperature is no interval, and a sum with a frequency must become one.
            kind = kinds.of_sum(scale.kind, other._scale.kind)
            stays = scale.fits(other._scale) and kinds.of_scaled(kind) == kinds.of_scaled(scale.kind)
        else:
            stays = scale.dimension == ONE and as_value(other) is not None
        return self._storable(other) if stays else None

    def __imod__(self, other: object) -> Any:
        return self._updated(np.remainder, self._addend(other))

    def __imul__(self, other: object) -> Any:  # type: ignore[misc]
        return self._updated(np.multiply, _pure_factor(other))

    def __itruediv__(self, other: object) -> Any:  # type: ignore[misc]
        return self._updated(np.divide, _pure_factor(other))

    def __eq__(self, other: object) -> Any:
        return _for_each(super().__eq__(other), self, other)

    def __ne__(self, other: object) -> Any:
        return _for_each(super().__ne__(other), self, other)


class PointArray(ArrayMethods, CelsiusTemperature):
    """An array of temperatures on one scale."""

    __slots__ = ()
    __hash__ = None  # type: ignore[assignment]

    def _holding(self, value: Any) -> Any:
        return make_point(value, self._scale)

    def _storable(self, given: Any) -> Any:
        if not isinstance(given, CelsiusTemperature):
            side = side_of(given) if isinstance(given, Core) else wording.PLAIN
            raise wording.mismatch(STORE, side, wording.POINT).error()
        return given.value_in(self._scale)

    def _addend(self, other: Any) -> Any:
        interval = self._scale._interval._scale
        if isinstance(other, Core) and other._scale.fits(interval):
            return steps.conversion(other._scale, interval).apply(other._value)
        return None


class DaskCollection:
    """Dask's protocol for collections, so that `dask.compute` and `dask.persist` give quantities back."""

    __slots__ = ()

    _value: Any
    unit: Any

    def __dask_graph__(self) -> Any:
        return self._value.__dask_graph__()

    def __dask_keys__(self) -> Any:
        return self._value.__dask_keys__()

    def __dask_layers__(self) -> Any:
        return self._value.__dask_layers__()

    def __dask_tokenize__(self) -> Any:
        return self._value.name, self.unit.__reduce__()

    @property
    def __dask_optimize__(self) -> Any:
        return self._value.__dask_optimize__

    @property
    def __dask_scheduler__(self) -> Any:
        return self._value.__dask_scheduler__

    def __dask_postcompute__(self) -> Any:
        return _finish, (*self._value.__dask_postcompute__(), self.unit)

    def __dask_postpersist__(self) -> Any:
        return _finish, (*self._value.__dask_postpersist__(), self.unit)


class LazyQuantityArray(DaskCollection, QuantityArray):
    __slots__ = ()


class LazyPointArray(DaskCollection, PointArray):
    __slots__ = ()


def make(value: Any, scale: Scale) -> Any:
    """Make a quantity of whatever NumPy returned, with no copy."""
    if type(value) is np.float64:
        return core.make(float(value), scale)
    cls = QuantityArray
    if type(value) is not np.ndarray or not value.ndim or value.dtype.kind not in "fc":
        value = _tidied(value)
        if is_scalar(value):
            return core.make(value, scale)
        cls = LazyQuantityArray if is_lazy(value) else cls
    quantity = object.__new__(cls)
    quantity._value = value
    quantity._scale = scale
    return quantity


def make_point(value: Any, scale: TemperatureScale) -> Any:
    value = _tidied(value)
    if is_scalar(value):
        return points.make_point(value, scale)
    if value.dtype.kind == "c":
        raise TypeError(f"Temperatures in {scale} must be real, not {value.dtype}")
    point = object.__new__(LazyPointArray if is_lazy(value) else PointArray)
    point._value = value
    point._scale = scale
    return point


def require_inexact(dtype: Any) -> None:
    if np.dtype(dtype).kind not in "fc":
        raise TypeError(f"A quantity cannot hold {np.dtype(dtype)}: name a unit with `.value_in(unit)` first")


def _tidied(value: Any) -> Any:
    return as_scalar(value) if isinstance(value, np.generic) else as_value(value)


def _finish(parts: Any, build: Callable[..., Any], arguments: Any, unit: Any, **options: Any) -> Any:
    value = build(parts, *arguments, **options)
    return make(value, unit._scale) if isinstance(unit, Unit) else make_point(value, unit)


def _pure_factor(other: Any) -> Any:
    """The number that `other` is, if multiplying by it changes neither the dimension nor the meaning."""
    if isinstance(other, Core):
        scale = other._scale
        return in_si(other._value, scale) if scale.dimension == ONE and scale.kind is None else None
    return as_value(other)


def _for_each(answer: Any, array: QuantityArray, other: object) -> Any:
    """Values that cannot be compared are unequal, element by element."""
    if type(answer) is not bool:
        return answer
    other_shape = np.shape(other._value) if isinstance(other, Core) else getattr(other, "shape", ())
    return np.full(np.broadcast_shapes(array.shape, other_shape), answer)
