"""Finding the symbol of a base dimension's unit, for messages and for literal text."""

from collections.abc import Iterator, Sequence
from typing import Final

from mypy.nodes import AssignmentStmt, CallExpr, Expression, MemberExpr, NameExpr, Statement, StrExpr, TupleExpr
from mypy.plugin import ClassDefContext, MethodContext
from mypy.types import Instance, Type, get_proper_type

from ..messages.reporting import misuse
from ..typeops.axes import BASE_DIMENSION, axis_of, record_base_symbol
from ..typeops.calls import Call


def _find_base_symbol(hook_context: ClassDefContext) -> None:
    """Only the class's own module is read: which other modules mypy has seen depends on its cache."""
    declaration = hook_context.cls
    statements = hook_context.api.modules[declaration.info.module_name].defs
    symbols = (_symbol_given(call, declaration.name) for call in _assigned_calls(statements))
    record_base_symbol(declaration.info, next(filter(None, symbols), None))


def _assigned_calls(statements: Sequence[Statement]) -> Iterator[CallExpr]:
    for statement in statements:
        if isinstance(statement, AssignmentStmt):
            values = statement.rvalue.items if isinstance(statement.rvalue, TupleExpr) else [statement.rvalue]
            yield from (value for value in values if isinstance(value, CallExpr))


def _symbol_given(call: CallExpr, class_name: str) -> str | None:
    """The `"EUR"` of `Unit.base("EUR", Currency)`. Names are not bound yet, so the call is known by its shape."""
    if not isinstance(call.callee, MemberExpr) or call.callee.name != "base" or len(call.args) != 2:
        return None
    names_class = any(isinstance(each, NameExpr) and each.name == class_name for each in call.args)
    return _text_among(call.args) if names_class else None


def _text_among(arguments: Sequence[Expression]) -> str | None:
    return next((each.value for each in arguments if isinstance(each, StrExpr)), None)


def _base_unit(hook_context: MethodContext) -> Type:
    call = Call(hook_context)
    unit = get_proper_type(call.default)
    dimension = get_proper_type(unit.args[0]) if isinstance(unit, Instance) and unit.args else None
    axis = axis_of(dimension.type) if isinstance(dimension, Instance) else None
    symbol = _text_among([each for group in hook_context.args for each in group])
    if axis and symbol and axis.base_symbol not in (None, symbol):
        call.report(misuse(*axis.second_base_unit(symbol)))
    return call.default


BASE_CLASSES: Final = {BASE_DIMENSION: _find_base_symbol}
METHODS: Final = {"dimtypes._quantity.Unit.base": _base_unit}
