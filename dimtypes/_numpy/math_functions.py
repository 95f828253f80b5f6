"""The functions of `dimtypes.math` for bare arrays. Most are NumPy's function of the same name."""

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, Final

import numpy as np

from dimtypes._values import math_numbers
from dimtypes._values.value_types import value_type_among, value_type_of


def apply_math(name: str, *values: Any, **options: Any) -> Any:
    function = _UNLIKE_NUMPY.get(name) or getattr(np, name, None) or np.vectorize(getattr(math, name), otypes=[float])
    return function(*values, **options)


def is_close(a: Any, b: Any, *, rel_tol: Any = 1e-9, abs_tol: Any = 0.0) -> Any:
    """The test of `math.isclose`, which is symmetric as NumPy's is not."""
    if any(np.any(tolerance < 0) for tolerance in (rel_tol, abs_tol)):
        raise ValueError("tolerances must be non-negative")
    with np.errstate(invalid="ignore"):
        allowed = np.maximum(rel_tol * np.maximum(abs(a), abs(b)), abs_tol)
        return (a == b) | (np.isfinite(a) & np.isfinite(b) & (abs(a - b) <= allowed))


def _hypot(first: Any, *others: Any) -> Any:
    return functools.reduce(np.hypot, others, abs(first))


def _log(x: Any, base: Any = None) -> Any:
    return np.log(x) if base is None else np.log(x) / math_numbers.on_values("log")(base)


def _fsum(terms: Sequence[Any]) -> Any:
    """Add arrays element by element, and add back what each addition rounded off (Knuth's two-sum)."""
    total = terms[0]
    lost = 0.0
    with np.errstate(invalid="ignore"):
        for term in terms[1:]:
            earlier, total = total, total + term
            added = total - earlier
            lost = lost + ((earlier - (total - added)) + (term - added))
        return value_type_of(total).select(np.isfinite(total), total + lost, total)


def _round_to(x: Any, step: Any) -> Any:
    math_numbers.require_step(bool(np.all((step > 0) & np.isfinite(step))))
    steps = x / step
    value_type = value_type_among(steps)
    with np.errstate(invalid="ignore"):
        nearest_half = np.rint(2 * steps) / 2
        is_on_half = math_numbers.is_within_noise(steps, nearest_half, value_type.precision(steps))
    count = np.rint(value_type.select(is_on_half, nearest_half, steps))
    return math_numbers.multiple(count, step) if type(step) is float else count * step


_UNLIKE_NUMPY: Final[dict[str, Callable[..., Any]]] = {
    "fsum": _fsum,
    "hypot": _hypot,
    "isclose": is_close,
    "log": _log,
    "round_to": _round_to,
}
