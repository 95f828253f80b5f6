"""Mathematical functions for numbers, quantities and arrays."""

import cmath
import math
from typing import Any

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._catalogue import wording
from dimtypes._quantities import arithmetic, late, steps
from dimtypes._quantities.core import Core, make
from dimtypes._quantities.points import CelsiusTemperature
from dimtypes._quantities.scale import PURE, Scale, coherent
from dimtypes._quantities.unit import Unit
from dimtypes._quantities.values import as_value, is_scalar

__all__ = [
    "acos", "asin", "atan", "atan2", "cbrt", "cos", "cosh", "exp", "hypot", "isclose", "log", "log10", "sin", "sinh",
    "sqrt", "tan", "tanh",
]  # fmt: skip

_RADIAN = coherent(ONE, kinds.ANGLE)


def sqrt(x: Any, /) -> Any:
    """The square root, of the number and of the dimension."""
    return _root("sqrt", x, 1 / 2)


def cbrt(x: Any, /) -> Any:
    """The cube root, of the number and of the dimension."""
    return _root("cbrt", x, 1 / 3)


def hypot(*coordinates: Any) -> Any:
    """The length of a vector whose coordinates have one dimension."""
    values, scale = _in_one_unit(coordinates, "Cannot combine {0} with {1} in hypot()")
    length = _apply("hypot", *values)
    return length if scale is None else make(length, scale)


def exp(x: Any, /) -> Any:
    """The exponential of a pure number."""
    return _apply("exp", _pure("exp", x))


def log(x: Any, base: Any = None, /) -> Any:
    """The logarithm of a pure number; the natural one, unless a base is given."""
    natural = _apply("log", _pure("log", x))
    return natural if base is None else natural / log(base)


def log10(x: Any, /) -> Any:
    """The decimal logarithm of a pure number."""
    return _apply("log10", _pure("log10", x))


def sin(x: Any, /) -> Any:
    """The sine of an angle. A plain number is in radians."""
    return _apply("sin", _radians("sin", x))


def cos(x: Any, /) -> Any:
    """The cosine of an angle. A plain number is in radians."""
    return _apply("cos", _radians("cos", x))


def tan(x: Any, /) -> Any:
    """The tangent of an angle. A plain number is in radians."""
    return _apply("tan", _radians("tan", x))


def asin(x: Any, /) -> Any:
    """The angle whose sine is a pure number."""
    return make(_apply("asin", _pure("asin", x)), _RADIAN)


def acos(x: Any, /) -> Any:
    """The angle whose cosine is a pure number."""
    return make(_apply("acos", _pure("acos", x)), _RADIAN)


def atan(x: Any, /) -> Any:
    """The angle whose tangent is a pure number."""
    return make(_apply("atan", _pure("atan", x)), _RADIAN)


def atan2(y: Any, x: Any, /) -> Any:
    """The angle of the point (x, y). Its coordinates have one dimension and may differ in kind, as Q and P do."""
    values, _ = _in_one_unit((y * 1, x * 1), "Cannot combine {0} with {1} in atan2()")
    return make(_apply("atan2", *values), _RADIAN)


def sinh(x: Any, /) -> Any:
    """The hyperbolic sine of a pure number."""
    return _apply("sinh", _pure("sinh", x))


def cosh(x: Any, /) -> Any:
    """The hyperbolic cosine of a pure number."""
    return _apply("cosh", _pure("cosh", x))


def tanh(x: Any, /) -> Any:
    """The hyperbolic tangent of a pure number."""
    return _apply("tanh", _pure("tanh", x))


def isclose(a: Any, b: Any, *, rel_tol: float = 1e-9, abs_tol: Any = 0) -> Any:
    """Whether two values of one dimension are close, in any units. Celsius temperatures are compared in kelvins."""
    if isinstance(a, CelsiusTemperature) and isinstance(b, CelsiusTemperature):
        a, b = a._absolute(), b._absolute()
    (first, second, tolerance), _ = _in_one_unit((a, b, abs_tol), wording.COMPARE)
    return _apply("isclose", first, second, rel_tol=_pure("isclose", rel_tol), abs_tol=tolerance)


def _apply(name: str, *values: Any, **options: Any) -> Any:
    """Call the function of this name in `math`, `cmath` or NumPy, as the values need."""
    every = (*values, *options.values())
    if all(type(value) is float for value in every):
        return getattr(math, name)(*values, **options)
    if not all(map(is_scalar, every)):
        return late.arrays.apply_math(name, *values, **options)
    if not hasattr(cmath, name):
        raise TypeError(f"{name}() takes real values, not complex ones")
    return getattr(cmath, name)(*values, **options)


def _root(name: str, x: Any, exponent: float) -> Any:
    if isinstance(x, Unit):
        return x**exponent
    if isinstance(x, CelsiusTemperature):
        raise wording.point_misused(wording.POWER).error()
    if not isinstance(x, Core):
        return _apply(name, _pure(name, x))
    step = steps.power(x._scale, exponent)
    return make(_apply(name, step.apply(x._value)), step.scale)


def _pure(name: str, x: Any) -> Any:
    if isinstance(x, Core | CelsiusTemperature):
        return x._pure_value(f"The argument of {name}()")
    value = as_value(x)
    if value is None:
        raise TypeError(f"{name}() takes numbers, quantities and arrays, not {type(x).__name__}")
    return value


def _radians(name: str, x: Any) -> Any:
    if isinstance(x, Core) and not x._scale.fits(_RADIAN):
        raise wording.not_an_angle(f"The argument of {name}()", x._scale.side).error()
    return _pure(name, x)


def _in_one_unit(operands: tuple[Any, ...], template: str) -> tuple[list[Any], Scale | None]:
    """Bring operands to the unit of the first quantity among them, if there is one."""
    if any(isinstance(operand, CelsiusTemperature) for operand in operands):
        raise wording.point_misused("Cannot use {0} as a quantity").error()
    first = next((operand for operand in operands if isinstance(operand, Core)), None)
    if first is None:
        return [_aligned(PURE, operand, template)[0] for operand in operands], None
    scale = first._scale
    for operand in operands:  # The first pass settles the kind, and with it the unit.
        scale = _aligned(scale, operand, template)[1]
    return [_aligned(scale, operand, template)[0] for operand in operands], scale


def _aligned(scale: Scale, operand: Any, template: str) -> tuple[Any, Scale]:
    result = arithmetic.aligned(make(0.0, scale), operand, template)
    if result is None:
        raise TypeError(f"Expected a number, a quantity or an array, got {type(operand).__name__}")
    return result[1:]
