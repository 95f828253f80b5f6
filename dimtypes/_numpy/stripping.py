"""What `np.asarray` gives for a quantity."""

import sys
from types import FrameType
from typing import Any

import numpy as np

from dimtypes._algebra.dimension import ONE
from dimtypes._numpy.operands import side_of
from dimtypes._rules.numpy import rows
from dimtypes._values.core import Core
from dimtypes._values.value_types import in_si, is_scalar


def to_plain_array(quantity: Any, dtype: Any, copy: bool | None) -> Any:
    """Only a pure number has a value without a unit. An array of objects keeps the units."""
    if np.dtype(dtype).kind == "O" or (dtype is None and is_scalar(quantity._value) and _is_asked_by_matplotlib()):
        return _as_objects(quantity)
    if not isinstance(quantity, Core) or quantity._unit.dimension != ONE:
        raise rows.stripped(side_of(quantity)).error()
    if copy is False:
        raise ValueError("A quantity cannot become a plain array without a copy")
    return np.array(in_si(quantity._value, quantity._unit), dtype=dtype)


def _as_objects(quantity: Any) -> Any:
    objects = np.empty(np.shape(quantity._value), dtype=object)
    for index in np.ndindex(objects.shape):
        objects[index] = quantity if is_scalar(quantity._value) else quantity[index]
    return objects


def _is_asked_by_matplotlib() -> bool:
    """`hist`, and `plot` given a list, make an array of scalars before they look at units, and offer no hook.

    Should Matplotlib move that code, such a call is refused like any other.
    """
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").startswith(("dimtypes.", "numpy.")):
        frame = frame.f_back
    if not frame or not frame.f_back or frame.f_globals.get("__name__") != "matplotlib.cbook":
        return False
    return frame.f_code.co_name == "_check_1d" or frame.f_back.f_code.co_name == "hist"
