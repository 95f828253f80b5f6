"""The only way up to the layers above. Each module is imported when it is first used."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Final

__all__ = ["arrays", "compacting", "pydantic_fields", "reading", "uncertainty", "writing"]

_MODULES: Final = {
    "arrays": "dimtypes._numpy",
    "compacting": "dimtypes._text.compacting",
    "pydantic_fields": "dimtypes._adapters.pydantic_fields",
    "reading": "dimtypes._text.reading",
    "uncertainty": "dimtypes._uncertainty.value_type",
    "writing": "dimtypes._text.writing",
}

if TYPE_CHECKING:
    from dimtypes import _numpy as arrays
    from dimtypes._adapters import pydantic_fields
    from dimtypes._text import compacting, reading, writing

    uncertainty: ModuleType
else:

    def __getattr__(name: str) -> ModuleType:
        if name not in _MODULES:
            raise AttributeError(name)
        return globals().setdefault(name, import_module(_MODULES[name]))
