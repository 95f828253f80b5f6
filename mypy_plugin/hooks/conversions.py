"""The hooks for calls that name a unit: `to`, `value_in` and `Quantity(...)`."""

from typing import Any, Final

from mypy.nodes import CallExpr, Expression, MemberExpr
from mypy.plugin import FunctionContext, MethodContext
from mypy.types import Type

from dimtypes._rules import operations, wording

from ..messages.reporting import mismatch, misuse
from ..typeops import literal_text, rules
from ..typeops.calls import Call, Hook
from ..typeops.constants import text_in
from ..typeops.encoding import QUANTITY, unknown
from ..typeops.operands import KELVINS, Operand, Role, read_operand
from ..typeops.written_values import symbols_in


def _conversion(hook_context: MethodContext, *, to_number: bool) -> Type:
    call, whole = Call(hook_context), hook_context.context
    receiver = whole.callee.expr if isinstance(whole, CallExpr) and isinstance(whole.callee, MemberExpr) else None

    def rule(call: Call, source: Operand) -> Operand:
        source = _with_symbols(call, source, receiver)
        results = [_converted(call, source, target) for target in _targets(call, 0, source)]
        return call.plain_number(source) if to_number else results[0] if results else _converted_somehow(source)

    return call.apply(rule, [call.choices(hook_context.type)], Call.plain_number if to_number else None)


def _converted(call: Call, source: Operand, target: Operand) -> Operand:
    if target.role is Role.POINT:
        raise misuse(f"{target.side.quoted} is not a unit", "Write `degC` or `degF`")
    return rules.judged(call, operations.convert, source, target)._replace(value=source.value)


def _with_symbols(call: Call, operand: Operand, expression: Expression | None) -> Operand:
    return operand._replace(symbols=symbols_in(call.checker, expression)) if expression else operand


def _converted_somehow(source: Operand) -> Any:
    """Text that is not known may turn a temperature into a point, or a point into a temperature."""
    return unknown() if source.dimension == KELVINS and source.kind is None else source


def _targets(call: Call, place: int, source: Operand | None = None) -> list[Operand]:
    """The units that an argument may be. There are none if it is text that is not written out."""
    expression = call.expression(place)
    text = text_in(call.checker, expression) if expression else None
    if text is not None:
        return [literal_text.unit(call.modules, text, source)]
    targets = [target for target in call.argument(place) or [] if target.role is not Role.NUMBER]
    return [_with_symbols(call, target, expression) for target in targets]


def _construction(hook_context: FunctionContext) -> Type:
    """`Quantity(90, "km/h")`, or `Speed(90, km / h)`."""
    call = Call(hook_context)
    wanted = read_operand(call.modules, call.default)

    def rule(call: Call, number: Operand) -> Operand:
        targets = _targets(call, 1)
        if not targets:
            if wanted is None or wanted.dimension is None:
                call.report_unknown("The dimension of this quantity is unknown", "Check it with `expect`")
            return (wanted or call.any_quantity())._replace(value=number.value)
        made = targets[0]._replace(role=Role.QUANTITY, value=number.value)
        if targets[0].role is Role.SCALE:
            raise rules.mistake_of(wording.point_is_no_quantity("degC or degF"))
        if wanted and not rules.fits(made, wanted):
            raise mismatch(wording.EXPECT, made.side, wanted.side)
        return made._replace(kind=made.kind or (wanted.kind if wanted else None))

    return call.apply(rule, [call.argument(0) or [Operand(Role.NUMBER, unknown())]])


METHODS: Final[dict[str, Hook]] = {
    "to": lambda hook_context: _conversion(hook_context, to_number=False),
    "value_in": lambda hook_context: _conversion(hook_context, to_number=True),
}
FUNCTIONS: Final[dict[str, Hook]] = {QUANTITY: _construction}
