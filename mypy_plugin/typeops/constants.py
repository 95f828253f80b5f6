"""The value of an expression that is written out: literals, π, infinity, named constants and arithmetic on them."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Final

from mypy.checker import TypeChecker
from mypy.nodes import (
    ARG_POS,
    CallExpr,
    Expression,
    FloatExpr,
    IntExpr,
    MemberExpr,
    OpExpr,
    RefExpr,
    StrExpr,
    UnaryExpr,
    Var,
)
from mypy.types import Instance, LiteralType, NoneType, Type, get_proper_type

_UNARY: Final[dict[str, Callable[[Any], Any]]] = {"-": operator.neg, "+": operator.pos}
_BINARY: Final[dict[str, Callable[[Any, Any], Any]]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
}
# Stubs declare these as floats, with no value.
_LIBRARY_CONSTANTS: Final = {
    **dict.fromkeys(("math.pi", "cmath.pi", "numpy.pi", "scipy.constants._constants.pi"), math.pi),
    **dict.fromkeys(("math.tau", "cmath.tau"), math.tau),
    **dict.fromkeys(("math.inf", "cmath.inf", "numpy.inf"), math.inf),
}
# Python would work for hours on `9 ** 9 ** 9`. No float is larger than this either.
_MOST_BITS: Final = 1024


def number_in(checker: TypeChecker, expression: Expression) -> int | float | Fraction | None:
    """Compute as Python will, so that the plugin and the runtime read the same float."""
    try:
        number = _value(checker, expression)
    except (ArithmeticError, TypeError, ValueError):
        return None
    return number if isinstance(number, int | float | Fraction) else None


def text_in(checker: TypeChecker, expression: Expression) -> str | None:
    text = expression.value if isinstance(expression, StrExpr) else _named_value(checker, expression)
    return text if isinstance(text, str) else None


def literal_in(declared: Type | None) -> object:
    declared = get_proper_type(declared)
    if isinstance(declared, Instance):
        declared = declared.last_known_value
    is_plain = isinstance(declared, LiteralType) and declared.fallback.type.fullname in ("builtins.int", "builtins.str")
    return declared.value if is_plain and isinstance(declared, LiteralType) else None


def _value(checker: TypeChecker, expression: Expression) -> Any:
    if isinstance(expression, IntExpr | FloatExpr):
        return expression.value
    if isinstance(expression, UnaryExpr) and expression.op in _UNARY:
        return _UNARY[expression.op](_number(checker, expression.expr))
    if isinstance(expression, OpExpr) and expression.op in _BINARY:
        left, right = _number(checker, expression.left), _number(checker, expression.right)
        if expression.op == "**" and not isinstance(left, float) and abs(right) * _bits(left) > 4 * _MOST_BITS:
            raise OverflowError
        return _BINARY[expression.op](left, right)
    if isinstance(expression, CallExpr):
        return _constructed(checker, expression)
    return _named_value(checker, expression)


def _constructed(checker: TypeChecker, call: CallExpr) -> float | Fraction | None:
    """Read `Fraction(1, 3)` or `float("inf")`."""
    name = call.callee.fullname if isinstance(call.callee, RefExpr) else ""
    if any(kind != ARG_POS for kind in call.arg_kinds):
        return None
    if name == "fractions.Fraction":
        return Fraction(*(_number(checker, argument) for argument in call.args))
    if name == "builtins.float" and len(call.args) == 1:
        return float(text_in(checker, call.args[0]) or _number(checker, call.args[0]))
    return None


def _number(checker: TypeChecker, expression: Expression) -> Any:
    number = _value(checker, expression)
    if not isinstance(number, int | float | Fraction) or (not isinstance(number, float) and _bits(number) > _MOST_BITS):
        raise TypeError
    return number


def _bits(number: int | Fraction) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _named_value(checker: TypeChecker, expression: Expression) -> object:
    if not isinstance(expression, RefExpr):
        return None
    if expression.fullname in _LIBRARY_CONSTANTS:
        return _LIBRARY_CONSTANTS[expression.fullname]
    node = expression.node
    if node is None and isinstance(expression, MemberExpr):
        node = _member(checker, expression)
    if isinstance(node, Var) and node.is_final and node.final_value is not None:
        if checker.options.fine_grained_incremental and isinstance(node.final_value, float):
            _show_to_daemon(node)
        return node.final_value
    return literal_in(checker.lookup_type_or_none(expression))


def _show_to_daemon(constant: Var) -> None:
    """The daemon rechecks a name's users only when its type changes, and a float's type does not hold its value."""
    declared = get_proper_type(constant.type)
    if isinstance(declared, Instance):
        constant.type = declared.copy_with_extra_attr(f"= {constant.final_value}", NoneType())


def _member(checker: TypeChecker, expression: MemberExpr) -> Var | None:
    """Find `self.GAMMA` or `Gas.GAMMA` in its class."""
    owner = get_proper_type(checker.lookup_type_or_none(expression.expr))
    info = owner.type if isinstance(owner, Instance) else getattr(expression.expr, "node", None)
    symbol = info.get(expression.name) if hasattr(info, "mro") and info is not None else None
    return symbol.node if symbol and isinstance(symbol.node, Var) else None
