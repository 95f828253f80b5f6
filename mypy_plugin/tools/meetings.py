"""The ways in which something unknown meets a quantity. mypy calls no hook there, so the plugin cannot see them."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import Final, NamedTuple

from mypy.nodes import (
    CallExpr,
    ComparisonExpr,
    Expression,
    FloatExpr,
    IntExpr,
    MemberExpr,
    Node,
    OperatorAssignmentStmt,
    OpExpr,
    RefExpr,
)
from mypy.types import AnyType, CallableType, Instance, NoneType, Type, TypeOfAny, get_proper_type

from .contents import holds_quantity, holds_unknown, is_any, is_quantity, is_taken_on_trust, is_unknown
from .transfers import Transfer, TypedTree, items_of

_SCALING: Final = ("*", "/", "@")
_NOT_ARITHMETIC: Final = ("and", "or", "is", "is not", "|", "&")
_CONVERSIONS: Final = ("to", "value_in")
# pydantic checks the dimension of each field, so a model is as good a border as `expect` is.
_SELF_CHECKING: Final = "pydantic.main.BaseModel"


class Manner(Enum):
    FACTOR = auto()
    """It multiplies or divides the quantity."""
    OPERAND = auto()
    """It is added to the quantity, compared with it, or the like."""
    STAND_IN = auto()
    """It stands where a quantity is declared."""
    CALLEE = auto()
    """It is called with the quantity."""
    PARAMETER = auto()
    """The quantity goes to a parameter of type `Any`, which the function computes with."""
    HIDDEN = auto()
    """It may itself be a quantity, which was put where its type was forgotten."""


class Meeting(NamedTuple):
    manner: Manner
    place: Expression
    """What is unknown or, for a parameter, the argument."""
    given: Type
    quantity: Type
    parameter: str = ""


class Operation(NamedTuple):
    operator: str
    left: Expression
    right: Expression


def operations_in(node: Node) -> list[Operation]:
    if isinstance(node, OpExpr):
        found = [Operation(node.op, node.left, node.right)]
    elif isinstance(node, OperatorAssignmentStmt):
        found = [Operation(node.op, node.lvalue, node.rvalue)]
    elif isinstance(node, ComparisonExpr):
        found = [Operation(sign, *pair) for sign, pair in zip(node.operators, pairwise(node.operands), strict=True)]
    else:
        return []
    return [each for each in found if each.operator not in _NOT_ARITHMETIC]


def meetings_in_operation(tree: TypedTree, operation: Operation) -> Iterator[Meeting]:
    left, right = tree.type_of(operation.left), tree.type_of(operation.right)
    if operation.operator in ("in", "not in"):
        right = items_of(right)
    is_scaling = operation.operator in _SCALING
    for place, given, other in ((operation.left, left, right), (operation.right, right, left)):
        if is_any(given) and is_quantity(other):
            yield Meeting(Manner.FACTOR if is_scaling else Manner.OPERAND, place, given, other)
        elif _is_vague(given) and not _suits_any_dimension(operation, place, other):
            yield Meeting(Manner.OPERAND, place, given, other)


def meetings_in_call(tree: TypedTree, call: CallExpr, arguments: Sequence[Transfer]) -> Iterator[Meeting]:
    callee = tree.type_of(call.callee)
    signature = tree.signature_of(call)
    if is_any(callee) or (signature and signature.is_ellipsis_args):
        given = next(filter(holds_quantity, map(tree.type_of, call.args)), None)
        if given and not call.analyzed:
            yield Meeting(Manner.CALLEE, call.callee, callee, given)
    elif not _checks_its_arguments(signature):
        yield from (meeting for each in arguments for meeting in meetings_in_transfer(each))
        yield from _among_arguments(tree, call, arguments)


def meetings_in_transfer(transfer: Transfer) -> Iterator[Meeting]:
    if is_taken_on_trust(transfer.given, transfer.wanted):
        yield Meeting(Manner.STAND_IN, transfer.value, transfer.given, transfer.wanted)


def name_of_callee(call: CallExpr) -> str:
    return call.callee.fullname if isinstance(call.callee, RefExpr) else ""


def _suits_any_dimension(operation: Operation, place: Expression, other: Type) -> bool:
    """A product or a power is sure to run, and is unknown in turn. Zero and None go with every dimension."""
    beside = operation.right if place is operation.left else operation.left
    is_zero = isinstance(beside, IntExpr | FloatExpr) and beside.value == 0
    is_base = operation.operator == "**" and place is operation.left
    return operation.operator in _SCALING or is_base or is_zero or isinstance(get_proper_type(other), NoneType)


def _among_arguments(tree: TypedTree, call: CallExpr, arguments: Sequence[Transfer]) -> Iterator[Meeting]:
    """A generic function, such as `max`, or a conversion puts its arguments together with no type declared for them."""
    operands = [(each.value, each.given) for each in arguments]
    receiver = call.callee.expr if isinstance(call.callee, MemberExpr) and call.callee.name in _CONVERSIONS else None
    if receiver and is_quantity(tree.type_of(receiver)):
        operands.append((receiver, tree.type_of(receiver)))
    elif _takes_pure_numbers(call):
        yield from (Meeting(Manner.OPERAND, *each, tree.type_of(call)) for each in operands if _is_vague(each[1]))
        return
    elif not is_unknown(tree.type_of(call)) and not any(map(_lost_its_dimension, arguments)):
        return
    for place, given in operands:
        others = (other for value, other in operands if value is not place and holds_quantity(other))
        if holds_unknown(given) and (quantity := next(others, None)):
            yield Meeting(Manner.OPERAND, place, given, quantity)


def _is_vague(given: Type) -> bool:
    """A quantity, but of an unknown dimension."""
    return is_quantity(given) and is_unknown(given)


def _takes_pure_numbers(call: CallExpr) -> bool:
    name = name_of_callee(call)
    return name in ("builtins.float", "builtins.int", "builtins.round") or name.startswith(("math.", "cmath."))


def _lost_its_dimension(argument: Transfer) -> bool:
    """Whether a type variable that a quantity should have settled was settled by an `Any` beside it."""
    wanted = get_proper_type(argument.wanted)
    is_solved_as_any = isinstance(wanted, AnyType) and wanted.type_of_any == TypeOfAny.from_another_any
    return is_quantity(argument.given) and not is_unknown(argument.given) and is_solved_as_any


def _checks_its_arguments(signature: CallableType | None) -> bool:
    made = get_proper_type(signature.ret_type) if signature and signature.is_type_obj() else None
    return isinstance(made, Instance) and made.type.has_base(_SELF_CHECKING)
