"""Physical constants: CODATA 2022, and the conventional values of the standards."""

from dimtypes._catalogue.constants import CONSTANTS as _CONSTANTS
from dimtypes._values.named import constant as _constant
from dimtypes._values.named import lazy_names as _lazy_names

_ENTRIES = {entry.name: entry for entry in _CONSTANTS}

__getattr__ = _lazy_names(globals(), list(_ENTRIES), lambda name: _constant(_ENTRIES[name]))
