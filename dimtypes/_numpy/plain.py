"""The bare arrays inside quantities: what may be one, and arithmetic that knows no units."""

from typing import Any

import numpy as np


def is_lazy(value: object) -> bool:
    return hasattr(type(value), "__dask_graph__")


def as_value(given: Any, *, copy: bool = False) -> Any:
    """Give an array as one of floats or complex numbers. Masks are kept, and a Dask array is not computed."""
    if type(given) is not np.ndarray and not isinstance(given, np.ma.MaskedArray) and not _is_dask_array(given):
        _refuse_labelled(given)
        given = np.asarray(given)
    sort = given.dtype.kind
    if sort not in "fciub":
        advice = ": join quantities with `np.stack([a, b])`" if sort == "O" else ""
        raise TypeError(f"An array of {given.dtype} cannot have a unit, only one of numbers can{advice}")
    if given.ndim == 0 and not is_lazy(given):
        return as_scalar(given)
    if sort not in "fc":
        return given.astype(np.float64)
    return given.copy() if copy else given


def as_scalar(value: Any) -> float | complex:
    if value is np.ma.masked or np.ma.is_masked(value):
        return float("nan")
    return complex(value) if value.dtype.kind == "c" else float(value)


def require_inexact(dtype: Any) -> None:
    if np.dtype(dtype).kind not in "fc":
        raise TypeError(f"A quantity cannot hold {np.dtype(dtype)}: name a unit with `.value_in(unit)` first")


def rescale(value: Any, times: float, over: float, plus: float = 0.0) -> Any:
    """Work out `(value * times + plus) / over`. Narrow floats go through float64, where the steps cannot overflow."""
    dtype = value.dtype
    wide = np.promote_types(dtype, np.float64)
    result = value if wide == dtype else value.astype(wide)
    if times != 1.0:
        result = result * times
    if plus:
        result = result + plus
    if over != 1.0:
        result = result / over
    return result if wide == dtype else result.astype(dtype)


def is_wrapper(cls: type, protocol: str) -> bool:
    """Whether a class answers NumPy's calls itself and holds no bare array, as a user's own container may."""
    return hasattr(cls, protocol) and not hasattr(cls, "__array__")


def _is_dask_array(given: object) -> bool:
    return is_lazy(given) and hasattr(given, "__array_function__") and hasattr(given, "chunks")


def _refuse_labelled(given: Any) -> None:
    """A container, such as an xarray of pint values or a table's column, may hold a unit that NumPy would drop."""
    for holder in (given, getattr(given, "data", None), getattr(given, "dtype", None)):
        if any(getattr(holder, name, None) is not None for name in ("unit", "units")):
            raise TypeError(f"This {type(given).__name__} has a unit of its own: take its plain numbers out first")
