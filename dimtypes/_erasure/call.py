"""What one call of an erased function has learnt from its arguments, and what it owes them when it ends."""

import inspect
import sys
from collections.abc import Hashable
from typing import Any

from dimtypes._algebra.kinds import Kind
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._erasure.refusal import Refusal
from dimtypes._values import rescaling
from dimtypes._values.core import Core
from dimtypes._values.interned_units import coherent
from dimtypes._values.value_types import in_si, is_scalar


class Call:
    __slots__ = ("_arrays", "_assigned", "_unset", "attributes", "dimensions", "kinds", "name", "only_floats")

    def __init__(self, attributes: tuple[str, ...], assigned: tuple[str, ...] = ()) -> None:
        self.attributes = attributes
        """The attributes that the erased code names."""
        self.name = "the result"
        """The value that is crossing, for messages."""
        self.only_floats = True
        self.dimensions: dict[Hashable, Symbolic] = {}
        self.kinds: dict[Hashable, Kind] = {}
        self._assigned = assigned
        self._unset: list[tuple[object, str, str]] = []
        self._arrays: dict[int, tuple[Core, Any]] = {}

    def in_si(self, quantity: Core) -> Any:
        value = quantity._value
        if type(value) is float:
            return in_si(value, quantity._unit)
        self.only_floats = False
        if not hasattr(value, "flags"):
            return in_si(value, quantity._unit)
        if id(quantity) not in self._arrays:
            self._arrays[id(quantity)] = quantity, in_si(value, quantity._unit)
        return self._arrays[id(quantity)][1]

    def watch(self, owner: object) -> None:
        """An attribute with no value yet may be meant for a quantity, and the code would leave a bare number there."""
        for name in self._assigned:
            if _stored(owner, name) is None:
                self._unset.append((owner, name, self.name))

    def finish(self) -> None:
        if self._arrays:
            self._write_back()
        filled = [(owner, name, path) for owner, name, path in self._unset if _is_inexact(_stored(owner, name))]
        for owner, name, _ in filled:
            setattr(owner, name, None)
        for _, name, path in filled:
            raise Refusal(f"it sets `{path}.{name}`, which would keep a bare number. Return the value")

    def _write_back(self) -> None:
        """What the body did in place to a copy in SI units, it would have done to the caller's array."""
        changes = []
        for quantity, plain in self._arrays.values():
            if plain is not quantity._value:
                before = in_si(quantity._value, quantity._unit)
                changed = (plain != before) & ((plain == plain) | (before == before))
                changes += [(quantity, plain, changed)] if changed.any() else []
        for quantity, _, _ in changes:
            others = (other._value for other, _ in self._arrays.values() if other is not quantity)
            if any(sys.modules["numpy"].shares_memory(quantity._value, other) for other in others):
                raise Refusal("it changes an array that overlaps another argument. Convert them to SI units first")
        for quantity, plain, changed in changes:
            unit = quantity._unit
            quantity._value[changed] = rescaling.conversion(coherent(unit.dimension), unit).apply(plain[changed])


def _stored(owner: object, name: str) -> object:
    """No property is run."""
    found = inspect.getattr_static(owner, name, None)
    return getattr(owner, name, None) if inspect.ismemberdescriptor(found) else found


def _is_inexact(value: Any) -> bool:
    return is_scalar(value) or getattr(getattr(value, "dtype", None), "kind", "") in ("f", "c")
