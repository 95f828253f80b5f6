"""Exact exponents, and how a float is read as one."""

import math
from fractions import Fraction
from typing import TypeAlias

Exponent: TypeAlias = int | Fraction

# An exponent such as `1.4 - 1` carries the rounding error of its operands, not only its own.
_ULPS_OF_SLACK = 4


def tidy(exponent: Exponent) -> Exponent:
    """Give a whole exponent as an int, which is far faster than a Fraction."""
    return exponent.numerator if exponent.denominator == 1 else exponent


def exact_exponent(number: float | Fraction) -> Exponent:
    """Read a number as the simplest fraction within its rounding error: 0.79 is 79/100."""
    if isinstance(number, int | Fraction):
        return tidy(number)
    if not math.isfinite(number):
        raise ValueError(f"The exponent of a dimension must be finite, not {number}")
    if number.is_integer():
        return int(number)
    return tidy(simplest_near(number, _ULPS_OF_SLACK * math.ulp(max(abs(number), 1.0))))


def simplest_near(number: float, tolerance: float) -> Fraction:
    """Find the fraction with the smallest denominator within `tolerance` of `number`."""
    size, slack = Fraction(abs(number)), Fraction(tolerance)
    simplest = _simplest_between(max(size - slack, Fraction(0)), size + slack)
    return -simplest if number < 0 else simplest


def _simplest_between(low: Fraction, high: Fraction) -> Fraction:
    """Follow the continued fractions of both bounds until they part."""
    if math.ceil(low) <= high:
        return Fraction(math.ceil(low))
    whole = math.floor(low)
    return whole + 1 / _simplest_between(1 / (high - whole), 1 / (low - whole))
