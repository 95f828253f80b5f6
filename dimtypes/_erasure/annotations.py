"""Reading an annotation as the way that its values cross the border of erased code."""

import sys
import typing
from collections import abc
from types import NoneType, UnionType
from typing import Any, Final, TypeVar, get_args, get_origin

from dimtypes._erasure import containers, crossings
from dimtypes._erasure.crossings import PLAIN, Crossing
from dimtypes._erasure.hidden import is_ours, is_unitless
from dimtypes._erasure.refusal import CELSIUS_ADVICE, Refusal
from dimtypes._values.expecting import is_point_type
from dimtypes._values.interned_units import PURE, coherent
from dimtypes._values.quantity import Quantity
from dimtypes._values.types import QuantityType, unwrapped

_COLLECTIONS: Final = (
    list, set, frozenset, abc.Collection, abc.Iterable, abc.Iterator, abc.MutableSequence, abc.Sequence, abc.Set,
)  # fmt: skip
_MAPPINGS: Final = (dict, abc.Mapping, abc.MutableMapping)
_VAGUE: Final = (Any, object, tuple, abc.Callable, abc.Generator, *_COLLECTIONS, *_MAPPINGS)


def evaluated(annotation: Any, global_names: dict[str, Any], local_names: dict[str, Any]) -> Any:
    """Resolve an annotation that is quoted, wholly or in part."""
    holder = type("Holder", (), {"__annotations__": {"it": annotation}})
    try:
        # The fresh dict keeps `typing` from reusing what the same quoted name meant elsewhere.
        return typing.get_type_hints(holder, global_names, {**local_names})["it"]
    except NameError as error:
        raise Refusal(f"the annotation {annotation!r} cannot be read at run time: {error}") from None


def crossing_for(annotation: Any, *, outward: bool) -> Crossing:
    """A type that leaves erased code must be exact, or a bare number could pass for a quantity."""
    annotation = unwrapped(annotation)
    origin, arguments = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, QuantityType) or annotation is Quantity:
        return _quantity(annotation)
    if is_point_type(annotation):
        raise Refusal(CELSIUS_ADVICE)
    if isinstance(annotation, TypeVar):
        return crossings.Variable(annotation)
    if origin in (typing.Union, UnionType):
        return _union(annotation, outward)
    if origin is typing.Literal or origin is type or is_array_type(annotation):
        return PLAIN
    if origin is abc.Callable and arguments:
        return _callback(annotation, outward)
    if not arguments:
        return _class(origin or annotation, outward)
    parts = [crossing_for(each, outward=outward) for each in arguments if each is not ...]
    if all(part is PLAIN for part in parts):
        return PLAIN if is_unitless(origin.__module__) else _class(origin, outward)
    if origin in _COLLECTIONS or (origin is tuple and ... in arguments):
        return containers.Each(parts[0])
    if origin is tuple:
        return containers.Record(parts)
    if origin in _MAPPINGS:
        return containers.Table(*parts)
    raise Refusal(f"the quantities in {_spelled(annotation)} are out of its reach. Use a tuple, list or dict")


def is_array_type(annotation: Any) -> bool:
    numpy = sys.modules.get("numpy")
    return numpy is not None and (get_origin(annotation) or annotation) is numpy.ndarray


def _quantity(annotation: Any) -> Crossing:
    dimension = None if annotation is Quantity else annotation._dimension
    if dimension is None:
        raise Refusal(f"no checker can vouch for {_spelled(annotation)}. Name its dimension, or use a type variable")
    taken = (annotation._value_type, *(variable for variable, _ in dimension.variables))
    kind_variable = next((each for each in annotation.__parameters__ if each not in taken), None)
    if dimension.variables or kind_variable:
        return crossings.Generic(dimension, annotation._kind, kind_variable)
    return crossings.Known(annotation, coherent(dimension.known, annotation._kind))


def _union(annotation: Any, outward: bool) -> Crossing:
    members = [each for each in get_args(annotation) if each is not NoneType]
    parts = [crossing_for(each, outward=outward) for each in members]
    if all(part is PLAIN for part in parts):
        return PLAIN
    first = next(part for part in parts if part is not PLAIN)
    if len(parts) > 1 and len(set(map(_unit_of_member, members, parts))) > 1:
        raise Refusal(f"as plain numbers, the members of {_spelled(annotation)} cannot be told apart")
    return containers.OrNone(first) if NoneType in get_args(annotation) else first


def _unit_of_member(member: Any, part: Crossing) -> object:
    """Members that agree in this may share a union, as `Length` and `Length[NDArray[np.float64]]` do."""
    if isinstance(part, crossings.Known):
        return PURE if part.unit.dimension == PURE.dimension else part.unit
    if isinstance(part, crossings.Generic):
        return part.dimension
    return PURE if member in (float, int, complex) or is_array_type(unwrapped(member)) else part


def _callback(annotation: Any, outward: bool) -> Crossing:
    parameters, returned = get_args(annotation)
    result = crossing_for(returned, outward=outward)
    if not isinstance(parameters, list):
        raise Refusal(f"{_spelled(annotation)} does not list its parameters")
    parts = [crossing_for(each, outward=not outward) for each in parameters]
    return containers.Callback(parts, result)


def _class(cls: Any, outward: bool) -> Crossing:
    if outward and cls in _VAGUE:
        raise Refusal(f"{_spelled(cls)} does not say what units the numbers that leave it have")
    if isinstance(cls, type) and is_ours(cls):
        raise Refusal(f"a {cls.__name__} has no plain form")
    if not isinstance(cls, type) or is_unitless(cls.__module__):
        return PLAIN
    if issubclass(cls, tuple) and hasattr(cls, "_make") and holds_quantities(cls):
        fields = _fields(cls)
        parts = [crossing_for(fields.get(name, Any), outward=outward) for name in cls._fields]  # type: ignore[attr-defined]
        return containers.Record(parts, cls._make)
    if outward and holds_quantities(cls):
        raise Refusal(f"a {cls.__name__} would hold bare numbers in place of its quantities. Use a tuple or NamedTuple")
    return PLAIN


def holds_quantities(annotation: Any, enclosing: tuple[Any, ...] = ()) -> bool:
    """Whether a type has a quantity type among its parameters, its fields or the parameters of its `__init__`."""
    annotation = unwrapped(annotation)
    if is_ours(annotation):
        return True
    parts = annotation if isinstance(annotation, list) else [*get_args(annotation)]
    if isinstance(annotation, type) and not is_unitless(annotation.__module__) and annotation not in enclosing:
        parts = [*_fields(annotation).values(), *_fields(annotation, "__init__").values()]
    return any(holds_quantities(part, (*enclosing, annotation)) for part in parts)


def _fields(cls: type, method: str = "") -> dict[str, Any]:
    try:
        return typing.get_type_hints(getattr(cls, method) if method else cls, localns={cls.__name__: cls})
    except NameError as error:
        raise Refusal(f"the annotations of {cls.__name__} cannot be read at run time: {error}") from None


def _spelled(annotation: Any) -> str:
    return f"`{annotation.__name__ if isinstance(annotation, type) else annotation}`"
