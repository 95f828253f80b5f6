"""Assertions for tests. They need no test framework, and NumPy only for arrays."""

from typing import Any

from dimtypes._algebra.errors import DimensionError
from dimtypes._values.core import Core
from dimtypes._values.points import CelsiusTemperature
from dimtypes._values.value_types import as_value, is_scalar
from dimtypes.math import isclose

__all__ = ["assert_close"]


def assert_close(actual: Any, expected: Any, *, rel_tol: float = 1e-9, abs_tol: Any = 0, nan_ok: bool = False) -> None:
    """Fail unless two values are close, in any units, by the test of `dimtypes.math.isclose`.

    Arrays must have one shape, unless `expected` is a scalar. With `nan_ok`, a NaN matches a NaN.
    """
    __tracebackhide__ = True
    actual, expected = _computed(actual), _computed(expected)
    shape, expected_shape = (getattr(each, "shape", ()) for each in (actual, expected))
    if expected_shape not in (shape, ()):
        raise _failure(f"The shapes differ: {shape} is not {expected_shape}", _both(actual, expected))
    try:
        isclose(actual, expected)  # Apart from the tolerances, whose faults are the test's own.
    except DimensionError as error:
        raise _failure(str(error), _both(actual, expected)) from None
    close = isclose(expected, actual, rel_tol=rel_tol, abs_tol=abs_tol)
    if nan_ok:
        close = close | ((actual != actual) & (expected != expected))
    if close if not shape else close.all():
        return

    values = _both(actual, expected)
    if _unit_of(expected) is not None and _unit_of(actual) not in (None, _unit_of(expected)):
        values["actual"] += f" = {_shown(actual.to(expected.unit))}"
    difference = 0 - (expected - actual)  # In the unit of `expected`.
    values["difference"] = _shown(difference, ".6g")
    headline = "The values are not close"
    if shape:
        headline = f"{(~close).sum()} of {close.size} values are not close"
        values["worst"] = _worst(actual, expected, difference, close)
    values["tolerance"] = f"rel_tol={rel_tol}, abs_tol={abs_tol}"
    raise _failure(headline, values)


def _worst(actual: Any, expected: Any, difference: Any, close: Any) -> str:
    import numpy as np

    sizes = np.where(close, -1.0, np.abs(getattr(difference, "_value", difference)))
    index = tuple(map(int, np.unravel_index(np.argmax(sizes), close.shape)))
    wanted = expected[index] if getattr(expected, "shape", ()) else expected
    return f"at {list(index)}, {_shown(actual[index])} against {_shown(wanted)}: {_shown(difference[index], '.6g')}"


def _computed(given: Any) -> Any:
    value = given if isinstance(given, Core | CelsiusTemperature) else as_value(given)
    if value is None:
        raise TypeError(f"assert_close() takes quantities, numbers and arrays, not {type(given).__name__}")
    return value.compute() if hasattr(value, "compute") else value


def _both(actual: Any, expected: Any) -> dict[str, str]:
    return {"actual": _shown(actual), "expected": _shown(expected)}


def _unit_of(value: Any) -> Any:
    return getattr(value, "unit", None)


def _shown(value: Any, spec: str = "") -> str:
    """Write a value. By default a scalar has every digit, since the last ones may be all that differs."""
    number = getattr(value, "_value", value)
    if not is_scalar(number):
        return str(value)
    if not spec and type(number)(f"{number:.15g}") != number:
        spec = ".17g"
    return format(value, spec or ".15g")


def _failure(headline: str, values: dict[str, str]) -> AssertionError:
    lines = [f"  {name + ':':<12}{text}".replace("\n", "\n" + " " * 14) for name, text in values.items()]
    return AssertionError("\n".join([headline, *lines]))
