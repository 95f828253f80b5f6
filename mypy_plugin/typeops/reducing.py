"""Giving each dimension inside a type its one form again, after mypy has put types in the place of variables."""

from collections.abc import Iterator

from mypy.type_visitor import TypeTranslator
from mypy.types import (
    CallableType,
    Instance,
    Overloaded,
    ProperType,
    TupleType,
    Type,
    TypeAliasType,
    TypedDictType,
    TypeType,
    UninhabitedType,
    UnionType,
    UnpackType,
    get_proper_type,
    is_named_instance,
)

from .encoding import QUANTITY, TIMES, Modules, decode, encode
from .operands import UNIT, read_operand, type_of


def reduced(modules: Modules, given: Type) -> Type:
    return given.accept(_Reducer(modules)) if may_need_reducing(given) else given


def may_need_reducing(given: Type) -> bool:
    return any(is_product(part) or _holds_quantity_type(part) for part in parts_of(given))


def is_product(given: ProperType) -> bool:
    return isinstance(given, Instance) and given.type.fullname == TIMES


def dimension_argument(given: ProperType) -> ProperType | None:
    """What stands for `D` in `Quantity[D]` or `Unit[D]`."""
    is_ours = isinstance(given, Instance) and given.type.fullname in (QUANTITY, UNIT)
    return get_proper_type(given.args[0]) if is_ours and isinstance(given, Instance) and given.args else None


def parts_of(whole: Type) -> Iterator[ProperType]:
    """A type and every type inside it."""
    waiting = [whole]
    while waiting:
        part = waiting.pop()
        if isinstance(part, TypeAliasType) and part.is_recursive:
            continue
        part = get_proper_type(part)
        yield part
        if isinstance(part, Instance):
            waiting += part.args
        elif isinstance(part, CallableType):
            waiting += [*part.arg_types, part.ret_type]
        elif isinstance(part, TupleType | UnionType | Overloaded):
            waiting += part.items
        elif isinstance(part, TypedDictType):
            waiting += part.items.values()
        elif isinstance(part, TypeType):
            waiting.append(part.item)
        elif isinstance(part, UnpackType):
            waiting.append(part.type)


def _holds_quantity_type(given: ProperType) -> bool:
    """`Unit[Length]` has a whole quantity type where a dimension belongs, and means that type's dimension."""
    dimension = dimension_argument(given)
    return isinstance(dimension, Instance) and dimension.type.fullname == QUANTITY


def _probes_variance(given: Instance) -> bool:
    """mypy finds a variable's variance by trying `object` and `Never` for it. As unknowns, the two would be alike."""
    bases = (
        get_proper_type(part.args[0]) for part in parts_of(given) if isinstance(part, Instance) and is_product(part)
    )
    return any(isinstance(base, UninhabitedType) or is_named_instance(base, "builtins.object") for base in bases)


class _Reducer(TypeTranslator):
    def __init__(self, modules: Modules) -> None:
        super().__init__()
        self._modules = modules

    def visit_instance(self, t: Instance, /) -> Type:
        is_ours = is_product(t) or t.type.fullname in (QUANTITY, UNIT)
        if not is_ours:
            return super().visit_instance(t)
        if not may_need_reducing(t) or _probes_variance(t):
            return t
        if is_product(t):
            return encode(self._modules, decode(t))
        operand = read_operand(self._modules, t)
        return type_of(self._modules, operand) if operand else t

    def visit_type_alias_type(self, t: TypeAliasType, /) -> Type:
        """An alias that needs nothing stays, so that messages can use its name."""
        return get_proper_type(t).accept(self) if may_need_reducing(t) else t
