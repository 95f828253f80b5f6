"""Telling Numba about the functions that a bare function calls. This is imported only once Numba has been."""

from collections.abc import Iterable
from types import FunctionType
from typing import Any
from weakref import WeakSet

import numpy as np
from numba.extending import overload, register_jitable

from dimtypes._erasure.plain_math import FOR_ANY_VALUES, Function
from dimtypes.math import hypot

_introduced: WeakSet[FunctionType] = WeakSet()


def introduce(functions: Iterable[FunctionType]) -> None:
    for function in functions:
        if function not in _introduced:
            _introduced.add(function)
            register_jitable(function)


def _hypot(*coordinates: Any) -> Function:
    if len(coordinates) == 1:
        return lambda *coordinates: np.abs(coordinates[0])
    return lambda *coordinates: np.hypot(coordinates[0], hypot(*coordinates[1:]))


def _log(*arguments: Any) -> Function:
    if len(arguments) == 1:
        return lambda *arguments: np.log(arguments[0])
    return lambda *arguments: np.log(arguments[0]) / np.log(arguments[1])


def _isclose(a: Any, b: Any, rel_tol: Any = 1e-9, abs_tol: Any = 0.0) -> Function:
    def isclose(a: Any, b: Any, rel_tol: Any = 1e-9, abs_tol: Any = 0.0) -> Any:
        gap = np.abs(a - b)
        return (a == b) | (np.isfinite(gap) & (gap <= np.maximum(rel_tol * np.maximum(np.abs(a), np.abs(b)), abs_tol)))

    return isclose


def _as_ufunc(ufunc: np.ufunc) -> Function:
    return lambda *_: lambda *arguments: ufunc(*arguments)


for _name, _function in FOR_ANY_VALUES.items():
    _special = {"hypot": _hypot, "log": _log, "isclose": _isclose}.get(_name)
    if _special or hasattr(np, _name):  # Numba refuses the rest, such as `fsum`.
        overload(_function, strict=False)(_special or _as_ufunc(getattr(np, _name)))
