"""`f(*pair)` as `f(pair[0], pair[1])`. mypy hands a hook the whole tuple for each parameter that it fills."""

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

from mypy.nodes import ARG_NAMED, ARG_POS, ARG_STAR, ARG_STAR2, ArgKind, CallExpr, Expression, TempNode
from mypy.plugin import FunctionContext, FunctionSigContext, MethodContext, MethodSigContext
from mypy.types import TupleType, Type, TypedDictType, UnpackType, get_proper_type

from ..internals import checker_of, quiet_type

AnyContext = FunctionContext | MethodContext | FunctionSigContext | MethodSigContext
CallContext = TypeVar("CallContext", bound=FunctionContext | MethodContext)


class Written(NamedTuple):
    """One argument of a call."""

    expression: Expression
    kind: ArgKind
    name: str | None = None


def written_arguments(hook_context: AnyContext, call: CallExpr) -> list[Written]:
    """A call's arguments in order, with each starred tuple or `TypedDict` replaced by its items."""
    written = map(Written, call.args, call.arg_kinds, call.arg_names)
    return [item for each in written for item in _items_of(hook_context, each) or [each]]


def arguments_by_parameter(hook_context: AnyContext) -> list[list[Expression]]:
    """The `args` of a context, with each starred tuple or `TypedDict` replaced by the item that goes there."""
    call = hook_context.context
    if not isinstance(call, CallExpr) or not (ARG_STAR in call.arg_kinds or ARG_STAR2 in call.arg_kinds):
        return hook_context.args
    remaining = {each.expression: _items_of(hook_context, each) for each in map(Written, call.args, call.arg_kinds)}
    if isinstance(hook_context, FunctionSigContext | MethodSigContext):
        names = hook_context.default_signature.arg_names
    else:
        names = hook_context.callee_arg_names

    def item_for(name: str | None, whole: Expression) -> Expression:
        items = remaining.get(whole, [])
        place = next((place for place, item in enumerate(items) if item.name in (None, name)), None)
        return whole if place is None else items.pop(place).expression

    return [[item_for(name, each) for each in group] for name, group in zip(names, hook_context.args, strict=True)]


def with_items_unpacked(hook_context: CallContext) -> CallContext:
    """The context that the call would have with the items written out."""
    arguments = arguments_by_parameter(hook_context) if hook_context.args else hook_context.args
    if arguments is hook_context.args:
        return hook_context
    types, kinds = [[*group] for group in hook_context.arg_types], [[*group] for group in hook_context.arg_kinds]
    for parameter, group in enumerate(arguments):
        for place, item in enumerate(group):
            if isinstance(item, TempNode) and item is not hook_context.args[parameter][place]:
                types[parameter][place], kinds[parameter][place] = item.type, ARG_POS
    return hook_context._replace(args=arguments, arg_types=types, arg_kinds=kinds)  # type: ignore[return-value]


def _items_of(hook_context: AnyContext, argument: Written) -> list[Written]:
    """Empty unless the argument is starred and its type says what each item is."""
    if argument.kind not in (ARG_STAR, ARG_STAR2):
        return []
    whole = quiet_type(checker_of(hook_context.api), argument.expression)
    return [
        Written(TempNode(item, context=argument.expression), ARG_NAMED if name else ARG_POS, name)
        for name, item in _typed_items(whole)
    ]


def _typed_items(whole: Type) -> Iterator[tuple[str | None, Type]]:
    whole = get_proper_type(whole)
    if isinstance(whole, TypedDictType):
        yield from whole.items.items()
    elif isinstance(whole, TupleType) and not any(isinstance(item, UnpackType) for item in whole.items):
        yield from ((None, item) for item in whole.items)
