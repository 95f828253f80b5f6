"""Finding the units that erased code could reach through objects and helper functions, which stay as they are."""

import inspect
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum, EnumType
from functools import cached_property, partial
from types import BuiltinFunctionType, FunctionType, MemberDescriptorType, MethodType, ModuleType
from typing import Any, Final, NamedTuple

from dimtypes._erasure.bytecode import usage_of
from dimtypes._erasure.refusal import HIDDEN_ADVICE, Refusal

ATOMS: Final = frozenset({float, int, bool, complex, str, bytes, range, type(None)})

_UNITLESS_PACKAGES: Final = sys.stdlib_module_names | {"numba", "numpy", "scipy", "typing_extensions"}
# Code runs these without naming them.
_IMPLICIT_METHODS: Final = ("__call__", "__getitem__", "__iter__", "__getattr__")
_CONSTRUCTORS: Final = ("__init__", "__post_init__")
_MISSING: Final = object()


class Erasable:
    """What the searching and linking of code need to know of an erased function."""

    def __init__(self, function: FunctionType) -> None:
        self.__wrapped__: Final = function


class Reader(NamedTuple):
    """The code that has hold of a value."""

    attributes: tuple[str, ...]
    is_erased: bool = False


Part = tuple[str, Any, Reader]


def is_unitless(module_name: object) -> bool:
    return str(module_name).partition(".")[0] in _UNITLESS_PACKAGES


def is_ours(value: object) -> bool:
    """Whether this is an object, class or function of dimtypes. Its exceptions do not count."""
    if isinstance(value, type) and issubclass(value, Exception):
        return False
    owners = (value,) if isinstance(value, type | FunctionType | BuiltinFunctionType) else type(value).__mro__
    return any(str(owner.__module__).partition(".")[0] == "dimtypes" for owner in owners)


def _named_values(function: FunctionType) -> Iterator[tuple[str, Any]]:
    """The globals and the variables of enclosing functions that a function reads, where they have a value yet."""
    for name in usage_of(function.__code__).globals_read:
        if name in function.__globals__:
            yield name, function.__globals__[name]
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
        try:
            yield name, cell.cell_contents
        except ValueError:
            continue


def refuse_hidden(value: object, path: str, attributes: tuple[str, ...]) -> None:
    if found := find_units(value, path, attributes):
        raise Refusal(
            f"`{found}` has units, and is hidden in an object or function that is not erased. {HIDDEN_ADVICE}"
        )


def find_units(value: object, path: str, attributes: tuple[str, ...]) -> str | None:
    """Find a quantity, or a maker of quantities, that erased code naming these attributes could get from `value`."""
    pending = deque([(path, value, Reader(attributes, is_erased=True))])
    seen: dict[tuple[int, Reader], object] = {}
    while pending:
        path, value, reader = pending.popleft()
        if type(value) in ATOMS or (id(value), reader) in seen:
            continue
        seen[id(value), reader] = value
        if isinstance(value, Erasable):
            if not reader.is_erased and "raw" not in reader.attributes:
                return path
        elif not is_ours(value):
            pending.extend(_parts(value, path, reader))
        elif getattr(value, "__module__", None) != "dimtypes.math":
            return path
    return None


def _parts(value: Any, path: str, reader: Reader) -> Iterator[Part]:
    if isinstance(value, ModuleType):
        if not is_unitless(value.__name__):
            yield from ((f"{path}.{name}", getattr(value, name, None), reader) for name in reader.attributes)
        return
    if isinstance(value, MethodType):
        yield from _method_parts(value.__self__, value.__func__, path, path, reader)
    elif not isinstance(value, FunctionType):
        yield from ((f"{path}[...]", each, reader) for each in _contents(value) if type(each) not in ATOMS)
        if hasattr(value, "__dict__") or not is_unitless(type(value).__module__):
            yield from _attribute_parts(value, path, reader)
    elif not is_unitless(value.__globals__.get("__name__")):
        helper = Reader(usage_of(value.__code__).attributes)
        defaults = (*(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values())
        yield from ((f"{path} -> {name}", each, helper) for name, each in _named_values(value))
        yield from ((f"{path} -> a default", each, helper) for each in defaults)
    if callable(value):
        yield path, inspect.getattr_static(value, "__wrapped__", None), Reader(())


def _contents(value: Any) -> Iterable[Any]:
    if isinstance(value, partial):
        return value.func, *value.args, *value.keywords.values()
    if isinstance(value, Enum | EnumType):
        return value if isinstance(value, EnumType) else (value.value,)
    if isinstance(value, Mapping):
        return *value.keys(), *value.values()
    return value if isinstance(value, tuple | list | set | frozenset | deque) else ()


def _attribute_parts(owner: Any, path: str, reader: Reader) -> Iterator[Part]:
    """No property is run: its code is searched, as a method's is."""
    is_class = isinstance(owner, type)
    classes = owner.__mro__ if is_class else type(owner).__mro__
    own = {} if is_class else getattr(owner, "__dict__", {})
    for name in (*reader.attributes, *_IMPLICIT_METHODS, *(_CONSTRUCTORS if is_class else ())):
        if name in own:
            yield f"{path}.{name}", own[name], reader
        elif (member := next((vars(cls)[name] for cls in classes if name in vars(cls)), _MISSING)) is _MISSING:
            continue
        elif isinstance(member, MemberDescriptorType):
            yield f"{path}.{name}", getattr(owner, name, None), reader
        elif isinstance(member, cached_property):  # It would keep a bare number.
            yield from _method_parts(owner, member.func, path, f"{path}.{name}", Reader(()))
        else:
            member = member.fget if isinstance(member, property) else member
            member = member.__func__ if isinstance(member, staticmethod | classmethod) else member
            yield from _method_parts(owner, member, path, f"{path}.{name}", reader)


def _method_parts(owner: Any, member: Any, owner_path: str, path: str, reader: Reader) -> Iterator[Part]:
    yield path, member, reader
    function = member.__wrapped__ if isinstance(member, Erasable) else member
    if isinstance(function, FunctionType) and not is_unitless(function.__globals__.get("__name__")):
        yield owner_path, owner, Reader(usage_of(function.__code__).attributes, is_erased=function is not member)
