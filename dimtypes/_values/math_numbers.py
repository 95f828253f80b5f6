"""The functions of `dimtypes.math` for bare values, which have no unit."""

import math
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any, Final

from dimtypes._algebra.factor import Factor
from dimtypes._rules.math_functions import MATH_FUNCTIONS, Passing
from dimtypes._values.value_types import as_value, is_scalar, value_type_among

# Floats hold every whole number up to this.
_MOST_WHOLE: Final = 2**53
_ROUNDINGS_OF_SLACK: Final = 2


def on_floats(name: str) -> Callable[..., Any]:
    """The function for floats alone."""
    function: Callable[..., Any] = round_to if name == "round_to" else getattr(math, name)
    return function


def on_values(name: str) -> Callable[..., Any]:
    """The function for numbers and arrays of every value type. An angle is in radians."""
    if MATH_FUNCTIONS[name].parameters[0].passing is Passing.ITERABLE:
        return partial(_apply_to_items, name)
    return partial(_apply, name)


def _apply(name: str, *given: Any, **options: Any) -> Any:
    values = [as_value(each) for each in given if each is not None]
    every = (*values, *options.values())
    if all(type(each) is float for each in every):
        return on_floats(name)(*values, **options)
    return value_type_among(*every).apply_math(name, *values, **options)


def _apply_to_items(name: str, given: Any) -> Any:
    values = [as_value(each) for each in given]
    if all(map(is_scalar, values)):
        return on_floats(name)(values)
    return value_type_among(*values).apply_math(name, values)


def round_to(x: float, step: float) -> float:
    require_step(0 < step < math.inf)
    steps = x / step
    if not abs(steps) < _MOST_WHOLE:
        return float(x)
    nearest_half = round(2 * steps) / 2
    is_on_half = is_within_noise(steps, nearest_half, math.ulp(1.0))
    return float(multiple(round(nearest_half if is_on_half else steps), step))


def require_step(is_positive_and_finite: bool) -> None:
    if not is_positive_and_finite:
        raise ValueError("The step of round_to() must be positive and finite")


def is_within_noise(value: Any, exact: Any, precision: float) -> Any:
    """A tie must stay a tie, whichever way a change of units has rounded it."""
    return abs(value - exact) <= _ROUNDINGS_OF_SLACK * precision * abs(exact)


def multiple(count: Any, step: float) -> Any:
    """Take the step as the decimal that was typed, so that three steps of 0.1 are 0.3."""
    top, bottom = _as_ratio(step)
    return count * top / bottom


@lru_cache(maxsize=64)
def _as_ratio(step: float) -> tuple[float, float]:
    top, bottom = Factor.meant_by(step).ratio.as_integer_ratio()
    return (float(top), float(bottom)) if max(top, bottom) <= _MOST_WHOLE else (step, 1.0)
