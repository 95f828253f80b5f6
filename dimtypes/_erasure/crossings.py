"""How a value of each type crosses the border of erased code: `strip` on the way in, `dress` on the way out."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, Final, NoReturn, TypeVar

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._algebra.errors import DimensionError
from dimtypes._algebra.kinds import Kind
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._catalogue import wording
from dimtypes._erasure.hidden import ATOMS, find_units
from dimtypes._erasure.refusal import Refusal
from dimtypes._quantities import steps
from dimtypes._quantities.core import Core, make
from dimtypes._quantities.expecting import expect
from dimtypes._quantities.quantity import Quantity
from dimtypes._quantities.scale import PURE, Scale, coherent
from dimtypes._quantities.types import QuantityType
from dimtypes._quantities.values import as_value, in_si, is_scalar

HIDDEN_ADVICE: Final = "Pass each quantity as an argument of its own"


class Call:
    """What one call has learnt from its arguments."""

    __slots__ = ("attributes", "converted", "dimensions", "kinds", "name", "only_floats")

    def __init__(self, attributes: tuple[str, ...]) -> None:
        self.attributes = attributes
        """The attributes that the erased code names."""
        self.name = "the result"
        """The value that is crossing, for messages."""
        self.only_floats = True
        self.dimensions: dict[Hashable, Symbolic] = {}
        self.kinds: dict[Hashable, Kind] = {}
        self.converted: dict[int, tuple[Core, Any]] = {}
        """Array quantities that had to be copied into SI, by id, with the copies."""

    def in_si(self, quantity: Core) -> Any:
        value = quantity._value
        if type(value) is float:
            return in_si(value, quantity._scale)
        self.only_floats = False
        if id(quantity) in self.converted:
            return self.converted[id(quantity)][1]
        plain = in_si(value, quantity._scale)
        if plain is not value and hasattr(value, "flags"):
            self.converted[id(quantity)] = quantity, plain
        return plain

    def write_back(self) -> None:
        """What the body did to a copy in place, it would have done to the caller's array."""
        for quantity, plain in self.converted.values():
            scale = quantity._scale
            before = in_si(quantity._value, scale)
            changed = (plain != before) & ((plain == plain) | (before == before))
            if changed.any():
                quantity._value[changed] = steps.conversion(coherent(scale.dimension), scale).apply(plain[changed])


class ReadOnlyList(list[Any]):
    """A list of stripped values. It is a copy, so a change to it would be lost."""

    def _refuse(self, *_: Any, **__: Any) -> NoReturn:
        raise TypeError("Erased code cannot change a list or dict of quantities that is not its own: copy it first")

    append = clear = extend = insert = pop = remove = reverse = sort = _refuse
    __delitem__ = __iadd__ = __imul__ = __setitem__ = _refuse


class ReadOnlyDict(dict[Any, Any]):
    clear = pop = popitem = setdefault = update = __delitem__ = __ior__ = __setitem__ = ReadOnlyList._refuse


class Crossing:
    """A type with no units. Its values cross as they are, and must hide no quantity."""

    def strip(self, value: Any, call: Call) -> Any:
        if type(value) in ATOMS:
            call.only_floats &= type(value) is not complex
            return value
        if isinstance(value, Core):
            if value._scale.dimension != ONE:
                raise DimensionError(f"Got {value._scale.side.quoted} where the annotation names no quantity type")
            return call.in_si(value)
        call.only_floats = False
        refuse_hidden(value, call.name, call.attributes)
        return value

    def dress(self, value: Any, call: Call) -> Any:
        return _number(value) if isinstance(value, Core) else value


PLAIN: Final = Crossing()


class Known(Crossing):
    """A quantity type such as `Speed`."""

    def __init__(self, annotation: QuantityType, scale: Scale) -> None:
        self._annotation: Final = annotation
        self.scale: Final = scale

    def strip(self, value: Any, call: Call) -> Any:
        if not isinstance(value, Core):
            value = expect(value, self._annotation)
        if value._scale is not self.scale:
            steps.conversion(value._scale, self.scale, wording.EXPECT)  # The check, cached.
        return call.in_si(value)

    def dress(self, value: Any, call: Call) -> Any:
        return make(value if type(value) is float else _number(value), self.scale)


class Generic(Crossing):
    """A quantity type with variables in its dimension, which the arguments settle."""

    def __init__(self, dimension: Symbolic, kind: Kind, kind_variable: TypeVar | None) -> None:
        self.dimension: Final = dimension
        self._kind: Final = kind
        self._kind_variable: Final = kind_variable
        whole = dimension.known == ONE and [power for _, power in dimension.variables] == [1]
        self._variable: Final = dimension.variables[0][0] if whole else None

    def strip(self, value: Any, call: Call) -> Any:
        if not isinstance(value, Core):
            number = as_value(value)
            value = expect(value, Quantity) if number is None else make(number, PURE)
        scale = value._scale
        wanted = self.dimension.substitute(call.dimensions)
        if len(wanted.variables) > 1:
            raise Refusal(f"the dimensions in the type of {call.name} do not follow from the parameters before it")
        for variable, power in wanted.variables:
            call.dimensions[variable] = Symbolic((scale.dimension / wanted.known) ** (1 / Fraction(power)))
            wanted = Symbolic(scale.dimension)
        steps.require_fit(scale, coherent(wanted.known, self._kind), wording.EXPECT)
        if self._kind_variable is not None:
            kind = call.kinds.get(self._kind_variable, scale.kind)
            steps.require_fit(scale, coherent(scale.dimension, kind), wording.EXPECT)
            call.kinds[self._kind_variable] = kinds.of_sum(kind, scale.kind)
        elif self._variable is not None:
            # A frequency or an interval must come out as one, or a later conversion could be off by 2π or 273.15.
            kept = kinds.of_scaled(scale.kind)
            kind = call.kinds.get(self._variable, kept)
            steps.require_fit(scale, coherent(scale.dimension, kind), wording.EXPECT)
            call.kinds[self._variable] = kinds.of_sum(kind, kept)
        return call.in_si(value)

    def dress(self, value: Any, call: Call) -> Any:
        dimension = self.dimension.substitute(call.dimensions).concrete
        if dimension is None:
            raise Refusal("no argument settles the dimension of the result")
        kind = self._kind or call.kinds.get(self._kind_variable or self._variable)
        return make(_number(value), coherent(dimension, kind))


class Variable(Crossing):
    """A bare type variable. It stands for a quantity type if a quantity is given for it."""

    def __init__(self, variable: TypeVar) -> None:
        self._variable: Final = variable
        self._as_quantity: Final = Generic(Symbolic.variable(variable), None, variable)

    def strip(self, value: Any, call: Call) -> Any:
        if isinstance(value, Core) or self._variable in call.kinds:
            return self._as_quantity.strip(value, call)
        call.dimensions[self._variable] = Symbolic(ONE)
        return PLAIN.strip(value, call)

    def dress(self, value: Any, call: Call) -> Any:
        is_plain = self._variable in call.dimensions and self._variable not in call.kinds
        return (PLAIN if is_plain else self._as_quantity).dress(value, call)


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


def refuse_hidden(value: object, path: str, attributes: tuple[str, ...]) -> None:
    if found := find_units(value, path, attributes):
        raise Refusal(
            f"`{found}` has units, and is hidden in an object or function that is not erased. {HIDDEN_ADVICE}"
        )


def _number(value: Any) -> Any:
    """Check a number that erased code has computed."""
    if isinstance(value, Core):
        if value._scale.dimension != ONE:
            raise Refusal(f"its body met a quantity that was not erased, and came to {value}. {HIDDEN_ADVICE}")
        return in_si(value._value, value._scale)
    number = None if isinstance(value, list | tuple) else as_value(value)
    if number is None:
        raise TypeError(f"Expected a number or an array from erased code, got {value!r}")
    return number.copy() if hasattr(number, "flags") and not number.flags.writeable else number
