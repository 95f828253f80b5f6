"""Mathematical functions for numbers, quantities and arrays."""

import cmath
import math
from typing import Any

from dimtypes._rules import wording
from dimtypes._values import arithmetic, deferred, rescaling
from dimtypes._values.core import Core, make
from dimtypes._values.interned_units import PURE, RADIAN, InternedUnit
from dimtypes._values.points import CelsiusTemperature
from dimtypes._values.unit import Unit
from dimtypes._values.value_types import as_value, in_si, is_scalar

__all__ = [
    "acos", "asin", "atan", "atan2", "cbrt", "cos", "cosh", "exp", "hypot", "isclose", "log", "log10", "sin", "sinh",
    "sqrt", "tan", "tanh",
]  # fmt: skip


def sqrt(x: Any, /) -> Any:
    """The square root, of the number and of the dimension."""
    return math.sqrt(x) if isinstance(x, float) else _root("sqrt", x, 1 / 2)


def cbrt(x: Any, /) -> Any:
    """The cube root, of the number and of the dimension."""
    return math.cbrt(x) if isinstance(x, float) else _root("cbrt", x, 1 / 3)


def hypot(*coordinates: Any) -> Any:
    """The length of a vector whose coordinates have one dimension and may differ in kind, as P and Q do."""
    if len({each._unit.kind for each in coordinates if isinstance(each, Core)} - {None}) > 1:
        coordinates = tuple(each * 1 for each in coordinates)
    values, unit = _in_one_unit(coordinates, wording.combine_in("hypot"))
    length = _apply("hypot", *values)
    return length if unit is None else make(length, unit)


def exp(x: Any, /) -> Any:
    """The exponential of a pure number."""
    return math.exp(x) if isinstance(x, float) else _apply_to_one("exp", _pure("exp", x))


def log(x: Any, base: Any = None, /) -> Any:
    """The logarithm of a pure number; the natural one, unless a base is given."""
    natural = math.log(x) if isinstance(x, float) else _apply_to_one("log", _pure("log", x))
    return natural if base is None else natural / log(base)


def log10(x: Any, /) -> Any:
    """The decimal logarithm of a pure number."""
    return math.log10(x) if isinstance(x, float) else _apply_to_one("log10", _pure("log10", x))


def sin(x: Any, /) -> Any:
    """The sine of an angle. A plain number is in radians."""
    return math.sin(x) if isinstance(x, float) else _apply_to_one("sin", _radians("sin", x))


def cos(x: Any, /) -> Any:
    """The cosine of an angle. A plain number is in radians."""
    return math.cos(x) if isinstance(x, float) else _apply_to_one("cos", _radians("cos", x))


def tan(x: Any, /) -> Any:
    """The tangent of an angle. A plain number is in radians."""
    return math.tan(x) if isinstance(x, float) else _apply_to_one("tan", _radians("tan", x))


def asin(x: Any, /) -> Any:
    """The angle whose sine is a pure number."""
    return make(_apply_to_one("asin", _pure("asin", x)), RADIAN)


def acos(x: Any, /) -> Any:
    """The angle whose cosine is a pure number."""
    return make(_apply_to_one("acos", _pure("acos", x)), RADIAN)


def atan(x: Any, /) -> Any:
    """The angle whose tangent is a pure number."""
    return make(_apply_to_one("atan", _pure("atan", x)), RADIAN)


def atan2(y: Any, x: Any, /) -> Any:
    """The angle of the point (x, y). Its coordinates have one dimension and may differ in kind, as Q and P do."""
    values, _ = _in_one_unit((y * 1, x * 1), wording.combine_in("atan2"))
    return make(_apply("atan2", *values), RADIAN)


def sinh(x: Any, /) -> Any:
    """The hyperbolic sine of a pure number."""
    return math.sinh(x) if isinstance(x, float) else _apply_to_one("sinh", _pure("sinh", x))


def cosh(x: Any, /) -> Any:
    """The hyperbolic cosine of a pure number."""
    return math.cosh(x) if isinstance(x, float) else _apply_to_one("cosh", _pure("cosh", x))


def tanh(x: Any, /) -> Any:
    """The hyperbolic tangent of a pure number."""
    return math.tanh(x) if isinstance(x, float) else _apply_to_one("tanh", _pure("tanh", x))


def isclose(a: Any, b: Any, *, rel_tol: float = 1e-9, abs_tol: Any = 0) -> Any:
    """Whether two values of one dimension are close, in any units. Celsius temperatures are compared in kelvins."""
    if isinstance(a, CelsiusTemperature) and isinstance(b, CelsiusTemperature):
        a, b = a._absolute(), b._absolute()
    (first, second, tolerance), _ = _in_one_unit((a, b, abs_tol), wording.COMPARE)
    return _apply("isclose", first, second, rel_tol=_pure("isclose", rel_tol), abs_tol=tolerance)


def _apply_to_one(name: str, value: Any) -> Any:
    return getattr(math, name)(value) if type(value) is float else _apply(name, value)


def _apply(name: str, *values: Any, **options: Any) -> Any:
    """Call the function of this name in `math`, `cmath` or NumPy, as the values need."""
    every = (*values, *options.values())
    if {*map(type, every)} <= {float}:
        return getattr(math, name)(*values, **options)
    if not all(map(is_scalar, every)):
        return deferred.arrays.apply_math(name, *values, **options)
    if not hasattr(cmath, name):
        raise TypeError(f"{name}() takes real values, not complex ones")
    return getattr(cmath, name)(*values, **options)


def _root(name: str, x: Any, exponent: float) -> Any:
    if isinstance(x, Core):
        step = rescaling.power(x._unit, exponent)
        return make(_apply_to_one(name, step.apply(x._value)), step.unit)
    if isinstance(x, Unit):
        return x**exponent
    if isinstance(x, CelsiusTemperature):
        raise wording.point_misused(wording.POWER).error()
    return _apply_to_one(name, _pure(name, x))


def _pure(name: str, x: Any) -> Any:
    if isinstance(x, Core) and x._unit is PURE:
        return x._value
    if isinstance(x, (Core, CelsiusTemperature)):
        return x._pure_value(f"The argument of {name}()")
    value = as_value(x)
    if value is None:
        raise TypeError(f"{name}() takes numbers, quantities and arrays, not {type(x).__name__}")
    return value


def _radians(name: str, x: Any) -> Any:
    if not isinstance(x, Core):
        return _pure(name, x)
    if not x._unit.fits(RADIAN):
        raise wording.not_an_angle(f"The argument of {name}()", x._unit.side).error()
    return in_si(x._value, x._unit)


def _in_one_unit(operands: tuple[Any, ...], template: str) -> tuple[list[Any], InternedUnit | None]:
    """Bring operands to the unit of the first quantity among them, if there is one."""
    if quick := _in_first_unit(operands):
        return quick
    if any(isinstance(operand, CelsiusTemperature) for operand in operands):
        raise wording.point_misused("Cannot use {0} as a quantity").error()
    first = next((operand for operand in operands if isinstance(operand, Core)), None)
    if first is None:
        return [_aligned(PURE, operand, template)[0] for operand in operands], None
    unit = first._unit
    for operand in operands:  # The first pass settles the kind, and with it the unit.
        unit = _aligned(unit, operand, template)[1]
    return [_aligned(unit, operand, template)[0] for operand in operands], unit


def _in_first_unit(operands: tuple[Any, ...]) -> tuple[list[Any], InternedUnit | None] | None:
    """The common cases: plain numbers alone, or quantities whose sum is known to be in the unit of the first."""
    unit = operands[0]._unit if operands and isinstance(operands[0], Core) else None
    values = []
    for operand in operands:
        if unit and isinstance(operand, Core) and (step := unit.sums.get(operand._unit)) and step.unit is unit:
            values.append(step.apply(operand._value))
        elif type(operand) in (float, int) and (unit is None or operand == 0):
            values.append(float(operand))
        else:
            return None
    return values, unit


def _aligned(unit: InternedUnit, operand: Any, template: str) -> tuple[Any, InternedUnit]:
    result = arithmetic.aligned(make(0.0, unit), operand, template)
    if result is None:
        raise TypeError(f"Expected a number, a quantity or an array, got {type(operand).__name__}")
    return result[1:]
