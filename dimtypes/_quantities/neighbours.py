"""Answers to the questions that other libraries ask of an object, without importing any of them."""

import sys
from importlib import import_module
from typing import Any, NoReturn

from dimtypes._quantities import late


class Neighbourly:
    __slots__ = ()

    # This makes pandas hand an operation over, where it would apply it to each element.
    __pandas_priority__ = 5000

    @property
    def to_numpy(self) -> NoReturn:
        """Matplotlib looks for this just before it looks for a converter, which is the moment to give it ours."""
        if "matplotlib.units" in sys.modules:
            import_module("dimtypes._integrations.matplotlib_axes")
        raise AttributeError("A number leaves a quantity only by naming its unit: write `.value_in(unit)`")

    @property
    def _REGISTRY(self) -> NoReturn:
        """pint looks for this on every operand, and takes whatever has none for a plain number."""
        if sys._getframe(1).f_globals.get("__name__", "").startswith("pint."):
            raise TypeError(
                "Cannot mix a value from pint with a dimtypes one: convert it first, with `dimtypes.interop`"
            )
        raise AttributeError("Only pint's quantities have this")

    _units = _REGISTRY

    @property
    def __pydantic_serializer__(self) -> Any:
        """pydantic looks for this on a value that has no schema: a bound in `Field(gt=...)`, or a field of `Any`."""
        if "pydantic_core" not in sys.modules or not hasattr(self, "_value"):
            raise AttributeError("__pydantic_serializer__")
        return late.pydantic_fields.any_serializer()
