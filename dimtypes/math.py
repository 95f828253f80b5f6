"""Mathematical functions for numbers, quantities and arrays."""

import typing as _typing

from dimtypes._values.math_calls import FUNCTIONS as _FUNCTIONS

__all__ = sorted(_FUNCTIONS)
globals().update(_FUNCTIONS)

if _typing.TYPE_CHECKING:  # For checking this package itself. Users' checkers read the stub.

    def __getattr__(name: str) -> _typing.Callable[..., _typing.Any]: ...
