"""The hooks for indexing an array with a unit, and for its methods. A method is the function of its name."""

from functools import partial
from typing import Final

from mypy.nodes import TempNode
from mypy.plugin import MethodContext
from mypy.types import AnyType, Instance, ProperType, TupleType, Type, get_proper_type

from dimtypes._integrations.numpy_table import RULES

from . import numpy_values
from .calls import Call, Hook, members
from .encoding import instance, unknown
from .numpy_arguments import Argument, read_argument
from .numpy_results import Evaluation, require_storable
from .operands import Operand, type_of
from .value_types import NDARRAY

_WHOLE_NUMBERS: Final = ("builtins.int", "numpy.integer", "typing.SupportsIndex")
_IN_THE_TABLE: Final = (
    "argmax", "argmin", "argsort", "clip", "cumsum", "dot", "max", "mean", "min", "ravel", "reshape", "squeeze", "std",
    "sum", "transpose", "var",
)  # fmt: skip


def _as_function(name: str, hook_context: MethodContext, *, reflected: bool = False) -> Type:
    call = Call(hook_context)
    given = [
        read_argument(call, hook_context, expression)._replace(name=keyword)
        for keyword, expressions in zip(hook_context.callee_arg_names, hook_context.args, strict=True)
        for expression in expressions
    ]
    if name in ("reshape", "transpose"):  # Their arguments are sizes, and may be starred.
        given = []

    def rule(call: Call, own: Operand) -> Type:
        arguments = [Argument(None, TempNode(hook_context.type), [own]), *given]
        return Evaluation(call, RULES[name], arguments[::-1] if reflected else arguments).result()

    return call.apply(rule, [call.choices(hook_context.type)])


def _item(hook_context: MethodContext) -> Type:
    call = Call(hook_context)
    keys = hook_context.arg_types[0] if hook_context.arg_types else []

    def rule(call: Call, array: Operand) -> Operand:
        counts = {_whole_numbers_in(key) for key in members(keys[0])}
        return array._replace(value=_indexed(call, array.value, counts.pop() if len(counts) == 1 else None))

    return call.apply(rule, [call.choices(hook_context.type)]) if keys else call.default


def _iterator(hook_context: MethodContext) -> Type:
    def rule(call: Call, array: Operand) -> Type:
        item = type_of(call.modules, array._replace(value=_indexed(call, array.value, 1)))
        return instance(call.modules, "typing.Iterator", item)

    call = Call(hook_context)
    return call.apply(rule, [call.choices(hook_context.type)])


def _assignment(hook_context: MethodContext) -> Type:
    call = Call(hook_context)
    given = call.expression(1)

    def rule(call: Call, array: Operand, value: Operand) -> Type:
        require_storable(value, array)
        return call.default

    values = read_argument(call, hook_context, given).operands if given else []
    if values:
        call.apply(rule, [call.choices(hook_context.type), values])
    return call.default


def _indexed(call: Call, value: ProperType, whole_numbers: int | None) -> ProperType:
    """Whole numbers pick an element, unless the declared shape has more axes. Any other key leaves an array."""
    if whole_numbers is None:
        return unknown()
    shape = get_proper_type(value.args[0]) if isinstance(value, Instance) and value.type.fullname == NDARRAY else None
    is_element = whole_numbers and not (isinstance(shape, TupleType) and len(shape.items) > whole_numbers)
    return (numpy_values.as_scalar if is_element else numpy_values.as_array)(call.modules, value)


def _whole_numbers_in(key: ProperType) -> int | None:
    """How many whole numbers a key is made of: 0 if it holds anything else, and None if that is unknown."""
    if isinstance(key, TupleType):
        parts = [_whole_numbers_in(get_proper_type(item)) for item in key.items]
        return 0 if 0 in parts else None if None in parts else len(parts)
    key = getattr(key, "fallback", key)
    if isinstance(key, Instance) and not key.type.has_base("builtins.tuple"):
        return int(any(map(key.type.has_base, _WHOLE_NUMBERS)))
    return None if isinstance(key, AnyType | Instance) or hasattr(key, "upper_bound") else 0


METHODS: Final[dict[str, Hook]] = {
    **{name: partial(_as_function, name) for name in _IN_THE_TABLE},
    "flatten": partial(_as_function, "ravel"),
    "__matmul__": partial(_as_function, "matmul"),
    "__rmatmul__": partial(_as_function, "matmul", reflected=True),
    "__getitem__": _item,
    "__setitem__": _assignment,
    "__iter__": _iterator,
}
