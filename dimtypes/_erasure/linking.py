"""Making the bare function: the same code, with an SI number in place of each unit and quantity that it names."""

import builtins
import math
import operator
from collections.abc import Callable
from types import BuiltinFunctionType, CellType, FunctionType, ModuleType
from typing import Any, Final, NoReturn

from dimtypes._erasure.border import Border
from dimtypes._erasure.bytecode import usage_of
from dimtypes._erasure.checks import check_names, needs_units
from dimtypes._erasure.containers import ReadOnlyDict, ReadOnlyList
from dimtypes._erasure.hidden import ATOMS, Erasable, find_units, is_ours, is_unitless, refuse_hidden
from dimtypes._erasure.plain_math import FOR_ANY_VALUES, FOR_FLOATS
from dimtypes._erasure.refusal import CELSIUS_ADVICE, Refusal
from dimtypes._values.core import Core
from dimtypes._values.points import CelsiusTemperature, TemperatureScale
from dimtypes._values.types import QuantityType, TypeOperator
from dimtypes._values.unit import Unit
from dimtypes._values.value_types import in_si

# A global that only bare functions have. By it an erased method can tell that it was called with plain numbers.
MARK: Final = "__erased__"

_UNSET: Final = object()


class TypeOnly:
    """Stands for a quantity type, which erased code may name in an annotation or a cast and nowhere else."""

    def __init__(self, name: str) -> None:
        self._name: Final = name

    def __getitem__(self, _: object) -> "TypeOnly":
        return self

    __or__ = __ror__ = __getitem__

    def __call__(self, *_: object, **__: object) -> NoReturn:
        raise TypeError(f"Erased code has only plain numbers, so it can use `{self._name}` only as an annotation")

    __instancecheck__ = __call__


class Link:
    """The bare form of one function, and of every erased function that it reaches."""

    def __init__(self, function: FunctionType, *, for_floats: bool) -> None:
        """With `for_floats`, the functions of `dimtypes.math` become those of `math`."""
        self._math: Final = FOR_FLOATS if for_floats else FOR_ANY_VALUES
        self._globals_read: Final[list[tuple[dict[str, Any], str, object]]] = []
        self._cells_read: Final[list[tuple[CellType, object]]] = []
        self._containers_read: Final[list[tuple[Any, list[Any]]]] = []
        self._has_copied_an_array = False
        self._open: Final[dict[int, Any]] = {}
        self.only_floats = True
        """Whether nothing that the code names could bring in an array or a complex number."""
        self.functions: Final[dict[FunctionType, FunctionType]] = {}
        self.attributes: tuple[str, ...] = ()
        """Those that the code may ask of an object among its arguments."""
        self.assigned: tuple[str, ...] = ()
        """Those that it may set."""
        self.bare: Final = self._bare_function(function)

    def is_current(self) -> bool:
        """Whether all that was read is sure to be unchanged."""
        for namespace, name, value in self._globals_read:
            if namespace.get(name, _UNSET) is not value:
                return False
        for cell, value in self._cells_read:
            if _content(cell) is not value:
                return False
        for container, items in self._containers_read:
            if len(now := _items(container)) != len(items) or any(map(operator.is_not, now, items)):
                return False
        return not self._has_copied_an_array

    def _bare_function(self, function: FunctionType) -> FunctionType:
        if function in self.functions:
            return self.functions[function]
        check_names(function)
        code, usage = function.__code__, usage_of(function.__code__)
        self._note_attributes(function)
        self.only_floats &= not (usage.has_complex_literal or usage.imports or "complex" in usage.globals_read)
        namespace = {
            "__builtins__": builtins,
            "__name__": function.__globals__.get("__name__"),
            MARK: True,
        }
        originals = dict(zip(code.co_freevars, function.__closure__ or (), strict=True))
        cells = {name: cell if name in usage.cells_written else CellType() for name, cell in originals.items()}
        # The copy of the code has its own inline caches, which are tied to one dict of globals.
        bare = self.functions[function] = FunctionType(code.replace(), namespace, closure=tuple(cells.values()))
        bare.__qualname__, bare.__doc__ = f"{function.__qualname__}.raw", function.__doc__
        vars(bare)["raw"] = bare

        for name in usage.globals_read:
            value = function.__globals__.get(name, _UNSET)
            self._globals_read.append((function.__globals__, name, value))
            if value is not _UNSET:
                namespace[name] = self._plain(value, name, usage.attributes)
        for name, cell in originals.items():
            value = _content(cell)
            self._cells_read.append((cell, value))
            plain = value if value is _UNSET else self._plain(value, name, usage.attributes)
            if cells[name] is cell and plain is not value:
                raise Refusal(f"it assigns to `{name}`, a quantity outside it. Return the new value")
            if cells[name] is not cell and value is not _UNSET:
                cells[name].cell_contents = plain
        bare.__defaults__ = self._plain(function.__defaults__, "a default", usage.attributes)
        bare.__kwdefaults__ = function.__kwdefaults__ and {
            name: self._plain(value, name, usage.attributes) for name, value in function.__kwdefaults__.items()
        }
        return bare

    def _note_attributes(self, function: FunctionType) -> None:
        usage = usage_of(function.__code__)
        self.attributes = tuple(dict.fromkeys(self.attributes + usage.attributes))
        self.assigned = tuple(dict.fromkeys(self.assigned + usage.attributes_written))

    def _plain(self, value: Any, path: str, attributes: tuple[str, ...]) -> Any:
        """What erased code sees in place of a value."""
        if type(value) in ATOMS:
            self.only_floats &= type(value) is not complex
            return value
        if isinstance(value, Erasable):
            return self._bare_function(value.__wrapped__)
        if is_ours(value):
            return self._plain_ours(value, path)
        if id(value) in self._open:
            return self._open[id(value)]
        if isinstance(value, ModuleType):
            return self._plain_module(value, path, attributes)
        if type(value) in (tuple, list, dict) or (isinstance(value, tuple) and hasattr(value, "_make")):
            return self._plain_container(value, path, attributes)
        is_float_function = isinstance(value, BuiltinFunctionType) and (
            value.__self__ is math or value.__self__ is builtins
        )
        self.only_floats &= is_float_function or (isinstance(value, type) and issubclass(value, Exception))
        if isinstance(value, FunctionType):
            return self._plain_helper(value, path, attributes)
        refuse_hidden(value, path, attributes)
        return value

    def _plain_ours(self, value: Any, path: str) -> Any:
        if isinstance(value, Unit):
            return in_si(1.0, value._unit)
        if isinstance(value, Core):
            plain = in_si(value._value, value._unit)
            self.only_floats &= type(plain) is float
            if plain is not value._value and hasattr(plain, "flags"):
                self._has_copied_an_array = True
                plain.flags.writeable = False
            return plain
        if isinstance(value, CelsiusTemperature | TemperatureScale) or value is CelsiusTemperature:
            raise Refusal(f"it names `{path}`, but {CELSIUS_ADVICE}")
        if isinstance(value, QuantityType | TypeOperator) or (isinstance(value, type) and issubclass(value, Core)):
            return TypeOnly(path)
        if isinstance(value, FunctionType | BuiltinFunctionType) and value.__module__ == "dimtypes.math":
            return self._math[value.__name__]
        raise Refusal(f"it names `{path}`, which has no meaning for plain numbers. Use it outside the function")

    def _plain_module(self, module: ModuleType, path: str, attributes: tuple[str, ...]) -> ModuleType:
        if is_unitless(module.__name__):
            self.only_floats &= module is math
            return module
        stand_in = self._open[id(module)] = ModuleType(module.__name__)
        changed = module.__name__.partition(".")[0] == "dimtypes"
        for name in attributes:
            value = getattr(module, name, _UNSET)
            self._globals_read.append((vars(module), name, vars(module).get(name, _UNSET)))
            if value is not _UNSET:
                setattr(stand_in, name, plain := self._plain(value, f"{path}.{name}", attributes))
                changed |= plain is not value
        del self._open[id(module)]
        return stand_in if changed else module

    def _plain_container(self, container: Any, path: str, attributes: tuple[str, ...]) -> Any:
        self._open[id(container)] = container
        items = _items(container)
        plain = [self._plain(each, f"{path}[...]", attributes) for each in items]
        del self._open[id(container)]
        unchanged = all(new is old for new, old in zip(plain, items, strict=True))
        if isinstance(container, tuple):
            return container if unchanged else getattr(container, "_make", tuple)(plain)
        self.only_floats = False
        if not unchanged or not container:  # An empty one may yet be filled with quantities.
            self._containers_read.append((container, items))
        if unchanged:
            return container
        if isinstance(container, list):
            return ReadOnlyList(plain)
        return ReadOnlyDict(zip(plain[: len(container)], plain[len(container) :], strict=True))

    def _plain_helper(self, helper: FunctionType, path: str, attributes: tuple[str, ...]) -> Callable[..., Any]:
        """A helper that has nothing to do with units takes plain numbers as it is. Any other is given quantities."""
        if is_unitless(helper.__globals__.get("__name__")):
            refuse_hidden(helper, path, attributes)
            return helper
        if not find_units(helper, path, attributes) and not needs_units(helper):
            self._note_attributes(helper)
            return helper
        try:
            return Border(helper, {}, is_erased=False).bridge(helper, attributes)
        except Refusal as refusal:
            raise Refusal(f"it calls `{path}`, which works with units and is not erased, and {refusal}") from None


def _items(container: Any) -> list[Any]:
    return [*container, *container.values()] if isinstance(container, dict) else [*container]


def _content(cell: CellType) -> object:
    try:
        return cell.cell_contents
    except ValueError:
        return _UNSET
