"""The hooks for `abs`, `pow`, `divmod`, `max` and `min`, when they are given a quantity."""

from collections.abc import Callable
from functools import partial, reduce
from typing import Any, Final

from mypy.nodes import ARG_STAR
from mypy.plugin import FunctionContext, FunctionSigContext
from mypy.types import CallableType, Type, UnionType

from dimtypes._rules import wording

from .. import codes
from ..internals import checker_of, quiet_type
from ..messages.reporting import Mistake, mismatch
from ..typeops import rules
from ..typeops.calls import Call, Hook, Rule, accept_anything, members
from ..typeops.encoding import PURE, Modules, unknown
from ..typeops.operands import Operand, Role, read_operand
from ..typeops.value_types import real_number
from . import plain_results, standard_library
from .operators import absolute


def _leave_to_hook(hook_context: FunctionSigContext) -> CallableType:
    """mypy would solve these from the type that the result is assigned to, and then blame the arguments."""
    checker = checker_of(hook_context.api)
    given = (quiet_type(checker, each) for group in hook_context.args[:2] for each in group)
    is_ours = any(_is_ours(checker.modules, each) for each in given)
    return accept_anything(hook_context) if is_ours else hook_context.default_signature


def _leave_extreme_to_hook(hook_context: FunctionSigContext) -> CallableType:
    signature = hook_context.default_signature
    if ARG_STAR not in signature.arg_kinds:
        return standard_library.extreme_of_items(hook_context)
    has_key = any(hook_context.args[3:])
    return standard_library.extreme_by_key(hook_context) if has_key else _leave_to_hook(hook_context)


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


FUNCTIONS: Final[dict[str, Hook]] = {
    "builtins.abs": _hook(_size, (0,)),
    "builtins.pow": _power,
    "builtins.divmod": _hook(rules.quotient_and_remainder, (0, 1), lambda *_: unknown()),
    "builtins.max": _extreme_hook,
    "builtins.min": _extreme_hook,
}
SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = {
    **dict.fromkeys(("builtins.abs", "builtins.pow", "builtins.divmod"), _leave_to_hook),
    **dict.fromkeys(("builtins.max", "builtins.min"), _leave_extreme_to_hook),
}
