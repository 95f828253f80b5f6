"""What may be the number in a quantity: a float, a complex number or an array. And how it is rescaled."""

import math
from fractions import Fraction
from numbers import Complex, Number, Real
from typing import Any, Final

from dimtypes._values import deferred
from dimtypes._values.interned_units import InternedUnit

_OTHER_UNIT_LIBRARIES: Final = frozenset({"pint", "astropy", "unyt", "quantities"})
_NEAR_OVERFLOW: Final = math.ldexp(1.0, 1023)


def as_value(given: object, *, copy: bool = False) -> Any:
    """Give a number as a float or a complex number, and an array as one of those. Anything else gives None."""
    if type(given) is float:
        return given
    if isinstance(given, int | float):
        return float(given)
    refuse_foreign(given)
    if hasattr(type(given), "__array__"):
        # `__array_ufunc__ = None` asks that an operator be left to the object's own method (NEP 13).
        is_bare = not hasattr(given, "_unit") and getattr(given, "__array_ufunc__", True) is not None
        return deferred.arrays.as_value(given, copy=copy) if is_bare else None
    if isinstance(given, Complex) and not isinstance(given, Real):
        return complex(given)
    if isinstance(given, Number):
        return float(given)  # type: ignore[arg-type]  # Decimal is a Number only.
    if isinstance(given, list | tuple):
        raise TypeError(
            f"A {type(given).__name__} cannot have a unit: write `np.array(values) * unit`, "
            "or join quantities with `np.stack(values)`"
        )
    return None


def refuse_foreign(given: object) -> None:
    """Another library's quantity must never be taken for a number, nor be left to wrap ours."""
    for ancestor in type(given).__mro__:
        library = ancestor.__module__.partition(".")[0]
        if library in _OTHER_UNIT_LIBRARIES and hasattr(given, "__pow__"):
            raise TypeError(
                f"Cannot mix a dimtypes value with a {type(given).__name__} from {library}: "
                "convert it first, with `dimtypes.interop`"
            )


def is_scalar(value: object) -> bool:
    return type(value) is float or type(value) is complex


def is_zero(value: object) -> bool:
    return is_scalar(value) and value == 0


def in_si(value: Any, unit: InternedUnit) -> Any:
    """The value in coherent SI units. A scalar is rounded once, so equal quantities agree whatever their units."""
    times, over, exact = unit.to_si
    if type(value) is not float and type(value) is not complex:
        return value if times == over else deferred.arrays.rescale(value, times, over)
    if exact and times == 1.0:
        return value if over == 1.0 else value / over
    if isinstance(value, complex):
        return complex(in_si(value.real, unit), in_si(value.imag, unit))
    rough = value * times if over == 1.0 else value * times / over
    if (exact and over == 1.0) or not 0 < abs(rough) < _NEAR_OVERFLOW:
        return rough
    top, bottom = value.as_integer_ratio()
    return top * unit.size[0] / (bottom * unit.size[1])


def linear_map(value: Any, slope: Fraction, offset: Fraction) -> Any:
    """A scalar is taken as the decimal that it prints as: near a scale's zero, its binary noise would show."""
    if type(value) is float and math.isfinite(value):
        return float(Fraction(repr(value)) * slope + offset)
    if is_scalar(value):
        return value * float(slope) + float(offset)
    # Over one denominator, whole degrees convert exactly: 68 °F is (68·5 − 160) / 9 °C.
    over = math.lcm(slope.denominator, offset.denominator)
    over = over if over < 2**53 else 1
    result = deferred.arrays.rescale(value, float(slope * over), float(over), float(offset * over))
    return value.copy() if result is value else result
