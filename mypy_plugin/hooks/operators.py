"""The hooks for Python's operators on quantities, units and temperatures."""

from collections.abc import Callable
from itertools import pairwise
from typing import Final, cast

from mypy.checker import TypeChecker
from mypy.nodes import ComparisonExpr, Expression, OpExpr, TempNode
from mypy.plugin import AttributeContext, MethodContext
from mypy.types import Type

from dimtypes._algebra import kinds

from ..typeops import rules
from ..typeops.calls import Call, Hook, Rule
from ..typeops.encoding import instance, unknown
from ..typeops.operands import Operand, Role, read_operand, type_of
from ..typeops.value_types import real_part


def _binary(rule: Rule, otherwise: Rule | None = None, *, reflected: bool = False) -> Hook:
    def hook(hook_context: MethodContext) -> Type:
        call = Call(hook_context)
        operands = [call.choices(hook_context.type), _other_operand(call, hook_context)]
        return call.apply(rule, operands[::-1] if reflected else operands, otherwise)

    return hook


def _equality(hook_context: MethodContext) -> Type:
    call = Call(hook_context)
    others = _other_operand(call, hook_context)
    if others is None or any(other.role in (Role.UNIT, Role.SCALE) for other in others):
        return instance(call.modules, "builtins.bool")
    own = call.choices(hook_context.type)
    if own is None or own[0].role in (Role.UNIT, Role.SCALE):
        return call.default
    return call.apply(rules.equate, [own, others], rules.truth_of)


def _equality_of_number(hook_context: MethodContext) -> Type:
    """`int.__eq__` takes anything, so mypy never tries the quantity's own method for `5 == d`."""
    call = Call(hook_context)
    others = call.argument(0)
    if not others or any(other.role not in (Role.QUANTITY, Role.POINT) for other in others):
        return call.default
    written = _left_of(hook_context.context, call.expression(0))
    return call.apply(rules.equate, [call.choices(hook_context.type, written), others], rules.truth_of)


def _other_operand(call: Call, hook_context: MethodContext) -> list[Operand] | None:
    """mypy passes the left operand of a reflected operator as a bare type; its expression tells if it is a zero."""
    expression = call.expression(0)
    if not isinstance(expression, TempNode):
        return call.argument(0)
    whole, given = hook_context.context, hook_context.arg_types[0][0]
    if isinstance(whole, OpExpr):
        sides = [whole.left, whole.right]
    else:
        sides = whole.operands if isinstance(whole, ComparisonExpr) else []
    written = next((side for side in sides if call.checker.lookup_type_or_none(side) == given), None)
    return call.choices(given, written)


def _left_of(whole: object, right: Expression | None) -> Expression | None:
    operands = whole.operands if isinstance(whole, ComparisonExpr) else []
    return next((left for left, following in pairwise(operands) if following is right), None)


def _refused_sum(call: Call, left: Operand, right: Operand) -> Operand:
    """A temperature that was to be moved is still a temperature, so the one mistake causes no second error."""
    return left if left.role is Role.POINT else call.any_quantity(left, right)


def absolute(call: Call, operand: Operand) -> Operand:
    return operand._replace(value=real_part(call.modules, operand.value))


def _absolute_method(hook_context: MethodContext) -> Type:
    call = Call(hook_context)
    return call.apply(absolute, [call.choices(hook_context.type)])


def _part(hook_context: AttributeContext) -> Type:
    modules = cast(TypeChecker, hook_context.api).modules
    whole = read_operand(modules, hook_context.type)
    if whole is None:
        return hook_context.default_attr_type
    return type_of(modules, whole._replace(value=real_part(modules, whole.value), kind=kinds.of_scaled(whole.kind)))


_ARITHMETIC: Final[dict[str, tuple[Rule, Rule | None]]] = {
    "mul": (rules.multiply, None),
    "truediv": (rules.divide, None),
    "pow": (rules.power, None),
    "add": (rules.add, _refused_sum),
    "sub": (rules.subtract, _refused_sum),
    "mod": (rules.remainder, None),
    "floordiv": (rules.whole_quotient, None),
    "divmod": (rules.quotient_and_remainder, lambda *_: unknown()),
}

METHODS: Final[dict[str, Hook]] = {
    **{f"__{name}__": _binary(*pair) for name, pair in _ARITHMETIC.items()},
    **{f"__r{name}__": _binary(*pair, reflected=True) for name, pair in _ARITHMETIC.items()},
    **{f"__{name}__": _binary(rules.compare, rules.truth_of) for name in ("lt", "le", "gt", "ge")},
    "__rpow__": _binary(rules.power, Call.plain_number, reflected=True),
    "__eq__": _equality,
    "__ne__": _equality,
    "__abs__": _absolute_method,
}
NUMBER_METHODS: Final[dict[str, Hook]] = {
    f"builtins.{number}.__{name}__": _equality_of_number for number in ("int", "float") for name in ("eq", "ne")
}
ATTRIBUTES: Final[dict[str, Callable[[AttributeContext], Type]]] = {
    f"dimtypes._quantity.QuantityOperators.{name}": _part for name in ("real", "imag")
}
