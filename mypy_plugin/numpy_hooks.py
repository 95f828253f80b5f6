"""The hooks for NumPy's functions and for the methods of arrays with a unit."""

from collections.abc import Callable
from typing import Any, Final

METHODS: Final[dict[str, Callable[[Any], Any]]] = {}
METHOD_SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = {}
ATTRIBUTES: Final[dict[str, Callable[[Any], Any]]] = {}


def function(fullname: str) -> Callable[[Any], Any] | None:
    return None


function_signature = method = method_signature = function
