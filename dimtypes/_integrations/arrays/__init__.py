"""Quantities that hold arrays. This is the only part of the runtime that needs NumPy."""

from dimtypes._integrations.arrays.classes import QuantityArray, make, make_point
from dimtypes._integrations.arrays.functions import apply_function
from dimtypes._integrations.arrays.plain import apply_math, as_value, rescale, to_plain_array
from dimtypes._integrations.arrays.ufuncs import apply_ufunc

__all__ = [
    "QuantityArray", "apply_function", "apply_math", "apply_ufunc", "as_value", "make", "make_point", "rescale",
    "to_plain_array",
]  # fmt: skip
