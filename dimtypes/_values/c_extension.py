"""Putting the C versions of `Core`, `Quantity` and `Unit` in place, where `_speedups.c` has been built."""

import os
from collections.abc import Callable
from typing import Any, TypeVar

from dimtypes._values.interned_units import PURE, InternedUnit

Class = TypeVar("Class", bound=type)

in_use = os.environ.get("DIMTYPES_PURE_PYTHON", "") in ("", "0")
if in_use:
    try:
        from dimtypes._values import _speedups
    except ImportError:
        in_use = False


def accelerated(cls: Class) -> Class:
    """Swap a class for one that has the fields and the commonest operators in C, and borrows all the rest."""
    if not in_use:
        return cls
    fast = _speedups.fast_class(cls)
    fast.__name__ = cls.__name__
    for name, member in vars(cls).items():
        if vars(fast).get(name) is None:
            setattr(fast, name, member)
    return fast


def connect(make: Callable[[Any, InternedUnit], Any]) -> None:
    if in_use:
        _speedups.connect(make, PURE)
