"""How tuples, collections and callbacks cross the border of erased code: item by item."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, Final, NoReturn

from dimtypes._erasure.call import Call
from dimtypes._erasure.crossings import PLAIN, Crossing
from dimtypes._values.core import Core
from dimtypes._values.value_types import is_scalar


class ReadOnlyList(list[Any]):
    """A list of stripped values. It is a copy, so a change to it would be lost."""

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("Erased code cannot change a list or dict of quantities that is not its own: copy it first")

    append = clear = extend = insert = pop = remove = reverse = sort = _refuse
    __delitem__ = __iadd__ = __imul__ = __setitem__ = _refuse

    def __reduce__(self) -> tuple[type, tuple[Any]]:
        return list, (self.copy(),)


class ReadOnlyDict(dict[Any, Any]):
    clear = pop = popitem = setdefault = update = __delitem__ = __ior__ = __setitem__ = ReadOnlyList._refuse

    def __reduce__(self) -> tuple[type, tuple[Any]]:
        return dict, (self.copy(),)


class OrNone(Crossing):
    def __init__(self, inner: Crossing) -> None:
        self._inner: Final = inner

    def strip(self, value: Any, call: Call) -> Any:
        return None if value is None else self._inner.strip(value, call)

    def dress(self, value: Any, call: Call) -> Any:
        return None if value is None else self._inner.dress(value, call)


class Record(Crossing):
    """A tuple or named tuple with a type for each place."""

    def __init__(self, fields: Sequence[Crossing], build: Callable[[Iterable[Any]], Any] = tuple) -> None:
        self._fields: Final = fields
        self._build: Final = build

    def strip(self, value: Any, call: Call) -> Any:
        return self._build([field.strip(each, call) for field, each in self._paired(value)])

    def dress(self, value: Any, call: Call) -> Any:
        return self._build([field.dress(each, call) for field, each in self._paired(value)])

    def _paired(self, value: Any) -> Iterable[tuple[Crossing, Any]]:
        if not hasattr(value, "__len__") or len(value) != len(self._fields):
            raise TypeError(f"Expected a tuple of {len(self._fields)} values, got {value!r}")
        return zip(self._fields, value, strict=True)


class Each(Crossing):
    """A collection or iterator with one type for all its items."""

    def __init__(self, item: Crossing) -> None:
        self._item: Final = item

    def strip(self, value: Any, call: Call) -> Any:
        if isinstance(value, Core) and not is_scalar(value._value):
            return self._item.strip(value, call)
        if isinstance(value, Iterator):
            call.only_floats = False
        return self._mapped(self._item.strip, value, call, ReadOnlyList, frozenset)

    def dress(self, value: Any, call: Call) -> Any:
        if hasattr(value, "__array__"):
            return self._item.dress(value, call)
        return self._mapped(self._item.dress, value, call, list, set)

    @staticmethod
    def _mapped(cross: Callable[[Any, Call], Any], value: Any, call: Call, as_list: type, as_set: type) -> Any:
        if not isinstance(value, Iterable):
            raise TypeError(f"Expected a collection, got {value!r}")
        items = (cross(each, call) for each in value)
        if isinstance(value, Iterator):
            return items
        if isinstance(value, tuple | frozenset):
            return tuple(items) if isinstance(value, tuple) else frozenset(items)
        return as_set(items) if isinstance(value, set) else as_list(items)


class Table(Crossing):
    """A mapping."""

    def __init__(self, key: Crossing, item: Crossing) -> None:
        self._key: Final = key
        self._item: Final = item

    def strip(self, value: Any, call: Call) -> Any:
        return ReadOnlyDict({self._key.strip(k, call): self._item.strip(v, call) for k, v in self._items(value)})

    def dress(self, value: Any, call: Call) -> Any:
        return {self._key.dress(k, call): self._item.dress(v, call) for k, v in self._items(value)}

    @staticmethod
    def _items(value: Any) -> Iterable[tuple[Any, Any]]:
        if not isinstance(value, Mapping):
            raise TypeError(f"Expected a mapping, got {value!r}")
        return value.items()


class Callback(Crossing):
    """A function stays on its own side of the border, and its arguments and result cross at each call."""

    def __init__(self, parameters: Sequence[Crossing], result: Crossing) -> None:
        self._arguments: Final = Record(parameters)
        self._result: Final = result
        self._is_plain: Final = all(each is PLAIN for each in (*parameters, result))

    def strip(self, value: Any, call: Call) -> Any:
        call.only_floats = False
        if self._is_plain:
            return value
        return lambda *arguments: self._result.strip(value(*self._arguments.dress(arguments, call)), call)

    def dress(self, value: Any, call: Call) -> Any:
        return lambda *arguments: self._result.dress(value(*self._arguments.strip(arguments, call)), call)
