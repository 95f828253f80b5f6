"""What stands for the functions of `dimtypes.math` in erased code."""

from collections.abc import Callable
from typing import Any, Final

import dimtypes.math
from dimtypes._values.math_numbers import on_floats

Function = Callable[..., Any]


def _in_radians(function: Function) -> Function:
    return lambda *arguments: function(*arguments)._value


_FUNCTIONS: Final[dict[str, Function]] = {name: getattr(dimtypes.math, name) for name in dimtypes.math.__all__}

FOR_FLOATS: Final[dict[str, Function]] = {name: on_floats(name) for name in _FUNCTIONS}
# Given no quantity, all but the inverse trigonometric functions return none.
FOR_ANY_VALUES: Final = _FUNCTIONS | {name: _in_radians(_FUNCTIONS[name]) for name in ("acos", "asin", "atan", "atan2")}
