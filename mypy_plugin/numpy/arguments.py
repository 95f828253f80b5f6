"""The arguments of a NumPy call, each as the quantities and numbers that it holds."""

import math
from typing import Any, Final, NamedTuple

from mypy.nodes import (
    ARG_STAR,
    ARG_STAR2,
    CallExpr,
    Expression,
    ListExpr,
    NameExpr,
    RefExpr,
    StarExpr,
    StrExpr,
    TupleExpr,
    UnaryExpr,
)
from mypy.plugin import FunctionContext, FunctionSigContext, MethodSigContext
from mypy.types import Instance, NoneType, TupleType, Type

from ..typeops import rules
from ..typeops.calls import Call, item_type, members, peek
from ..typeops.constants import number_in
from ..typeops.encoding import unknown
from ..typeops.operands import Operand, Role
from ..typeops.value_types import is_array

_DEEPEST_NESTING: Final = 4
_NONFINITE_NAMES: Final = ("math.inf", "math.nan", "numpy.inf", "numpy.nan")
_NONFINITE_WORDS: Final = ("inf", "infinity", "nan")


class Argument(NamedTuple):
    name: str | None
    expression: Expression
    operands: list[Operand]
    is_container: bool = False
    """Whether it is a list or tuple, which NumPy makes into an array."""
    is_vague: bool = False
    """Whether it may hold something besides its operands, as `Any` may."""
    is_starred: bool = False

    @property
    def ours(self) -> list[Operand]:
        return [operand for operand in self.operands if operand.role is not Role.NUMBER]

    @property
    def is_none(self) -> bool:
        return not (self.operands or self.is_vague or self.is_container)

    @property
    def is_array(self) -> bool:
        return self.is_container or any(is_array(operand.value) for operand in self.operands)

    def truth(self, call: Call) -> bool | None:
        """The value of an option such as `keepdims`, if it is written out."""
        if isinstance(self.expression, NameExpr) and self.expression.name in ("True", "False", "None"):
            return self.expression.name == "True"
        number = number_in(call.checker, self.expression)
        return None if number is None else bool(number)


def call_at(hook_context: FunctionSigContext | MethodSigContext) -> Call:
    """A signature hook runs before mypy has matched the arguments, so its call has none of its own."""
    return Call(FunctionContext([], [], [], [], unknown(), [], hook_context.context, hook_context.api))


def read_arguments(call: Call, hook_context: Any, whole: CallExpr) -> list[Argument]:
    return [
        read_argument(call, hook_context, expression)._replace(name=name, is_starred=kind in (ARG_STAR, ARG_STAR2))
        for expression, name, kind in zip(whole.args, whole.arg_names, whole.arg_kinds, strict=True)
    ]


def read_argument(call: Call, hook_context: Any, expression: Expression) -> Argument:
    if isinstance(expression, ListExpr | TupleExpr):
        # The items are read one by one, since mypy would join a length and a time into `object`.
        return _joined(expression, [read_argument(call, hook_context, item) for item in expression.items])
    inner = expression.expr if isinstance(expression, StarExpr) else expression
    argument = _of_type(call, inner, peek(hook_context, inner), 0)
    if _is_written_nonfinite(inner) and not any(map(is_nonfinite, argument.operands)):
        return argument._replace(operands=[operand._replace(constant=math.nan) for operand in argument.operands])
    return argument


def is_nonfinite(operand: Operand) -> bool:
    """A plain NaN or infinity is the same in every unit."""
    return isinstance(operand.constant, float) and not math.isfinite(operand.constant)


def _is_written_nonfinite(expression: Expression) -> bool:
    match expression:
        case UnaryExpr(op="-" | "+"):
            return _is_written_nonfinite(expression.expr)
        case CallExpr(callee=NameExpr(fullname="builtins.float"), args=[StrExpr(value=text)]):
            return text.lstrip("+-").lower() in _NONFINITE_WORDS
    return isinstance(expression, RefExpr) and expression.fullname in _NONFINITE_NAMES


def _of_type(call: Call, expression: Expression, given: Type, depth: int) -> Argument:
    alternatives = [member for member in members(given) if not isinstance(member, NoneType)]
    found = [_of_member(call, expression, member, depth) for member in alternatives]
    if len(found) == 1:
        return found[0]
    operands = [operand for each in found for operand in each.operands]
    if len({operand.value for operand in operands}) > 1:
        operands = [operand._replace(value=unknown()) for operand in operands]
    sized = [operand for operand in operands if not operand.is_zero]
    if any(operand.role is not sized[0].role or not rules.fits(sized[0], operand) for operand in sized):
        # A length or a time: each may be right alone, so nothing is claimed.
        is_ours = any(operand.role is not Role.NUMBER for operand in sized)
        return Argument(None, expression, [Operand(Role.QUANTITY, unknown(), None)] * is_ours, is_vague=True)
    is_container = bool(found) and all(each.is_container for each in found)
    return Argument(None, expression, operands, is_container, any(each.is_vague for each in found))


def _of_member(call: Call, expression: Expression, given: Type, depth: int) -> Argument:
    operands = call.choices(given, expression if depth == 0 else None)
    if operands is not None:
        return Argument(None, expression, operands)
    (member,) = members(given)
    if depth < _DEEPEST_NESTING and isinstance(member, TupleType):
        return _joined(expression, [_of_type(call, expression, item, depth + 1) for item in member.items])
    is_sequence = isinstance(member, Instance) and member.type.has_base("typing.Sequence")
    if depth < _DEEPEST_NESTING and is_sequence and not _is_text(member):
        return _joined(expression, [_of_type(call, expression, item_type(member), depth + 1)])
    return Argument(None, expression, [], is_vague=True)


def _joined(expression: Expression, items: list[Argument]) -> Argument:
    operands = [operand for item in items for operand in item.operands]
    return Argument(None, expression, operands, is_container=True, is_vague=any(item.is_vague for item in items))


def _is_text(given: Type) -> bool:
    return any(isinstance(member, Instance) and member.type.has_base("builtins.str") for member in members(given))
