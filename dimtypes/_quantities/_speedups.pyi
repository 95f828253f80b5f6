from collections.abc import Callable
from typing import Any, TypeVar

from dimtypes._quantities.scale import Scale

_Class = TypeVar("_Class", bound=type)

def twin(cls: _Class, /) -> _Class: ...
def connect(make: Callable[[Any, Scale], Any], pure: Scale, /) -> None: ...
