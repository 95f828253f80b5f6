"""Units by Russian symbol: `км`, `ч`, `кВт`."""

from dimtypes._catalogue.python_names import russian_names as _russian_names
from dimtypes._values.named import lazy_units as _lazy_units

__getattr__ = _lazy_units(globals(), _russian_names())
