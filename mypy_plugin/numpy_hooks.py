"""The hooks for NumPy's functions and for the methods of arrays with a unit."""

from collections.abc import Callable
from typing import Any, Final

from .numpy_calls import function_signature, method_signature
from .numpy_methods import METHODS

__all__ = ["ATTRIBUTES", "METHODS", "METHOD_SIGNATURES", "function", "function_signature", "method", "method_signature"]

METHOD_SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = {}
ATTRIBUTES: Final[dict[str, Callable[[Any], Any]]] = {}


def function(fullname: str) -> Callable[[Any], Any] | None:
    return None


method = function
