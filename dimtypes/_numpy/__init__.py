"""Quantities that hold arrays. What each NumPy function does to units is in `_rules/numpy`, which needs no NumPy."""

from dimtypes._numpy.classes import make, make_point
from dimtypes._numpy.functions import apply_function
from dimtypes._numpy.math_functions import apply_math
from dimtypes._numpy.plain import as_value, rescale
from dimtypes._numpy.stripping import to_plain_array
from dimtypes._numpy.ufuncs import apply_ufunc

__all__ = ["apply_function", "apply_math", "apply_ufunc", "as_value", "make", "make_point", "rescale", "to_plain_array"]
