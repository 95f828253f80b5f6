"""Units by international symbol (`km`, `kWh`, `degC`) and by name (`kilometre`, `kilometer`)."""

from dimtypes._catalogue.python_names import international_names as _international_names
from dimtypes._values.named import lazy_units as _lazy_units

__getattr__ = _lazy_units(globals(), _international_names())
