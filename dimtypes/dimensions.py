"""`Dim` and the exponents of L, M, T, I, Th, N and J, for spelling a type out: `Quantity[Dim[L1, M0, T_3]]`."""

from dimtypes._catalogue.python_names import exponent_names as _exponent_names
from dimtypes._values.named import lazy_names as _lazy_names
from dimtypes._values.types import AxisExponent as _AxisExponent
from dimtypes._values.types import Dim, DimOf

__all__ = ["Dim", "DimOf"]
__getattr__ = _lazy_names(
    globals(), list(_exponent_names()), lambda name: _AxisExponent(name, *_exponent_names()[name])
)
