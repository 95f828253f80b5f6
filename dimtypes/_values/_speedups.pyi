from collections.abc import Callable
from typing import Any, TypeVar

from dimtypes._values.interned_units import InternedUnit

_Class = TypeVar("_Class", bound=type)

def fast_class(cls: _Class, /) -> _Class: ...
def connect(make: Callable[[Any, InternedUnit], Any], pure: InternedUnit, /) -> None: ...
