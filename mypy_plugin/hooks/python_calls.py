"""The hooks for Python's own functions, such as `float`, `max` and `math.exp`, when they are given a quantity."""

from collections.abc import Callable
from functools import partial, reduce
from typing import Any, Final, cast

from mypy.checker import TypeChecker
from mypy.nodes import ARG_STAR, Expression, ListExpr, StarExpr
from mypy.plugin import FunctionContext, FunctionSigContext
from mypy.types import CallableType, Type, UnionType

from dimtypes._algebra import kinds
from dimtypes._rules import wording

from .. import codes
from ..messages.reporting import Mistake, after_mistake, mismatch, misuse
from ..typeops import rules
from ..typeops.calls import Call, Hook, Rule, accept_anything, item_type, members, peek
from ..typeops.encoding import PURE, Modules, unknown
from ..typeops.operands import Operand, Role, read_operand
from ..typeops.value_types import real_number
from . import plain_results
from .operators import absolute

_TAKING_SEQUENCES: Final = ("math.fsum", "math.dist", "math.sumprod")


def takes_pure_numbers(fullname: str) -> Hook:
    """These functions call `float` on their arguments, which a quantity with a dimension refuses."""
    name = fullname.removeprefix("builtins.")

    def hook(hook_context: FunctionContext) -> Type:
        call = Call(hook_context)
        given = map(item_type, call.argument_types) if name in _TAKING_SEQUENCES else call.argument_types
        for member in (each for one in given for each in members(one)):
            operand = read_operand(call.modules, member)
            if operand and operand.role is Role.QUANTITY and (mistake := _not_a_number(name, operand)):
                call.report(mistake)
                # A root of a quantity is mostly wanted as a quantity; saying so again would be a second error.
                is_root = name in (
                    "math.sqrt",
                    "math.cbrt",
                    "math.hypot",
                    "math.pow",
                    "math.fabs",
                    "math.fsum",
                    "round",
                )
                result = call.apply(Call.any_quantity, []) if is_root else call.default
                return after_mistake(call.checker, hook_context.context, result)
        return call.default

    return hook


def _not_a_number(name: str, operand: Operand) -> Mistake | None:
    if name == "math.radians" and operand.kind == kinds.ANGLE:
        return misuse('math.radians() would convert an "Angle" a second time', "Write `.value_in(rad)`")
    if operand.dimension in (None, PURE):
        return None
    complaint = wording.not_a_pure_number(f"The argument of {name}()", operand.side)
    own_name = name.rpartition("math.")[2]
    if own_name in ("sqrt", "cbrt", "hypot", "atan2", "isclose"):
        complaint = complaint._replace(advice=f"Use `dimtypes.math.{own_name}`, which takes quantities")
    if name == "math.fsum":
        complaint = complaint._replace(advice="Use `sum`, which takes quantities")
    return Mistake(complaint)


def _leave_to_hook(hook_context: FunctionSigContext, *, items: bool = False) -> CallableType:
    """mypy would solve these from the type that the result is assigned to, and then blame the arguments."""
    modules = cast(TypeChecker, hook_context.api).modules
    for expression in (each for group in hook_context.args[:2] for each in group):
        if items and (written := _written_items(expression)):
            given: Type = UnionType([peek(hook_context, each) for each in written])
        else:
            given = item_type(peek(hook_context, expression)) if items else peek(hook_context, expression)
        if _is_ours(modules, given):
            return accept_anything(hook_context)
    return hook_context.default_signature


def _written_items(expression: Expression | None) -> list[Expression]:
    """The items of a list that is written out. mypy gives them one type, which hides how they differ."""
    items = expression.items if isinstance(expression, ListExpr) else []
    return [] if any(isinstance(item, StarExpr) for item in items) else items


def _leave_extreme_to_hook(hook_context: FunctionSigContext) -> CallableType:
    signature = hook_context.default_signature
    takes_several = ARG_STAR in signature.arg_kinds and not any(hook_context.args[3:])
    return _leave_to_hook(hook_context) if takes_several else signature


def _is_ours(modules: Modules, given: Type) -> bool:
    operands = [read_operand(modules, member) for member in members(given)]
    return all(operands) and any(each and each.role in (Role.QUANTITY, Role.POINT) for each in operands)


def _hook(rule: Rule, places: tuple[int, ...], otherwise: Rule | None = None) -> Hook:
    def hook(hook_context: FunctionContext) -> Type:
        call = Call(hook_context)
        context = call.hook_context
        if len(context.arg_types) <= max(places) or not all(context.arg_types[place] for place in places[:2]):
            return call.default
        if not any(_is_ours(call.modules, each) for place in places for each in context.arg_types[place]):
            return call.default
        return call.apply(rule, call.all_arguments(places), otherwise)

    return hook


def _power(hook_context: FunctionContext) -> Type:
    result = _hook(rules.power, (0, 1))(hook_context)
    return plain_results.power(hook_context) if result is hook_context.default_return_type else result


def _size(call: Call, operand: Operand) -> Operand:
    if operand.role is Role.POINT:
        raise Mistake(wording.point_misused(wording.NEGATE), codes.CELSIUS)
    return absolute(call, operand)


def _extreme(call: Call, *operands: Operand) -> Operand:
    if all(operand.role is Role.POINT for operand in operands):
        return operands[0]
    for operand in operands[1:]:
        if not rules.fits(operands[0], operand):
            raise _unlike(operands[0], operand)
    return reduce(partial(rules.aligned, call, template=wording.COMPARE), operands)


def _unlike(first: Operand, second: Operand) -> Mistake:
    mistake = mismatch(wording.COMPARE, first.side, second.side)
    if first.is_zero or second.is_zero:
        return Mistake(mistake.complaint._replace(message="The result could be the plain 0, which has no dimension"))
    return mistake


def _extreme_hook(hook_context: FunctionContext) -> Type:
    call = Call(hook_context)
    if len(hook_context.arg_types) != 4 or hook_context.arg_types[3]:
        return call.default
    result = _hook(_extreme, (0, 1, 2))(hook_context)
    # Of a dimensionless quantity and a plain number, either may come back.
    numbers = [each for choices in call.all_arguments((0, 1, 2)) for each in choices or [] if each.role is Role.NUMBER]
    operand = read_operand(call.modules, result)
    if numbers and operand and operand.role is Role.QUANTITY and operand.dimension == PURE:
        return UnionType([result, real_number(call.modules)])
    return result


def _sum(hook_context: FunctionContext) -> Type:
    """With no start, the sum of nothing is a plain zero, which may be added to and compared with any quantity."""
    call = Call(hook_context)
    given = hook_context.arg_types
    written = [call.checker.lookup_type_or_none(each) or unknown() for each in _written_items(call.expression(0))]
    items = UnionType(written) if written else item_type(given[0][0]) if given and given[0] else unknown()
    if not _is_ours(call.modules, items):
        return call.default
    zero = [Operand(Role.NUMBER, real_number(call.modules), constant=0)]
    start = call.argument(1) if given[1:] and given[1] else zero

    def rule(call: Call, first: Operand) -> Operand:
        return reduce(partial(rules.add, call), call.choices(items) or [], first)

    return call.apply(rule, [start])


def _product(hook_context: FunctionContext) -> Type:
    call = Call(hook_context)
    given = hook_context.arg_types
    choices = call.choices(item_type(given[0][0])) if given and given[0] else None
    if not choices or all(each.dimension == PURE for each in choices):
        return call.default
    call.report_unknown("The dimension of this product is unknown", "Multiply the factors with `*`")
    return call.apply(Call.any_quantity, [choices])


FUNCTIONS: Final[dict[str, Hook]] = {
    **{
        name: takes_pure_numbers(name)
        for name in ("builtins.float", "builtins.int", "builtins.complex", "builtins.round", "time.sleep")
    },
    "builtins.abs": _hook(_size, (0,)),
    "builtins.pow": _power,
    "builtins.divmod": _hook(rules.quotient_and_remainder, (0, 1), lambda *_: unknown()),
    "builtins.max": _extreme_hook,
    "builtins.min": _extreme_hook,
    "builtins.sum": _sum,
    "math.prod": _product,
}
SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = {
    **dict.fromkeys(("builtins.abs", "builtins.pow", "builtins.divmod"), _leave_to_hook),
    **dict.fromkeys(("builtins.max", "builtins.min"), _leave_extreme_to_hook),
    **dict.fromkeys(("builtins.sum", "math.prod"), partial(_leave_to_hook, items=True)),
}
