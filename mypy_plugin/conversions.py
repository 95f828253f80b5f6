"""The hooks for what names a unit or a type: `to`, `value_in`, `Quantity(...)`, `expect` and `parse`."""

from collections.abc import Callable
from typing import Any, Final

from mypy.plugin import FunctionContext, MethodContext
from mypy.types import AnyType, CallableType, Instance, Type, get_proper_type

from dimtypes._algebra import kinds
from dimtypes._catalogue import wording

from . import codes, literal_text, rules
from .annotations import type_named_by
from .calls import Call, Hook, accept_anything, members
from .constants import text_in
from .encoding import QUANTITY, instance, unknown
from .operands import KELVINS, Operand, Role, read_operand, type_of
from .reporting import Mistake, mismatch, misuse
from .value_types import is_real_number

_LOGARITHMIC: Final = "dimtypes.levels._Logarithmic"


def _conversion(hook_context: MethodContext, *, to_number: bool) -> Type:
    call = Call(hook_context)

    def rule(call: Call, source: Operand) -> Operand:
        results = [_converted(source, target) for target in _targets(call, 0, source)]
        return call.plain_number(source) if to_number else results[0] if results else _converted_somehow(source)

    return call.apply(rule, [call.choices(hook_context.type)], Call.plain_number if to_number else None)


def _converted(source: Operand, target: Operand) -> Operand:
    if target.role is Role.POINT:
        raise misuse(f"{target.side.quoted} is not a unit", "Write `degC` or `degF`")
    if target.role is Role.SCALE:
        if source.dimension not in (None, KELVINS) or source.kind == kinds.INTERVAL:
            advice = wording.INTERVAL_ADVICE if source.kind == kinds.INTERVAL else ""
            message = wording.CONVERT.format(source.side.quoted, wording.POINT.quoted)
            raise Mistake(wording.Complaint(message, advice), codes.CELSIUS)
        return Operand(Role.POINT, source.value, KELVINS)
    if source.role is Role.POINT and (target.dimension not in (None, KELVINS) or target.kind == kinds.INTERVAL):
        advice = wording.POINT_TO_INTERVAL_ADVICE if target.kind == kinds.INTERVAL else ""
        message = wording.CONVERT.format(source.side.quoted, target.side.quoted)
        raise Mistake(wording.Complaint(message, advice), codes.CELSIUS)
    if not rules.fits(source, target):
        raise mismatch(wording.CONVERT, source.side, target.side)
    return Operand(Role.QUANTITY, source.value, source.dimension or target.dimension, target.kind or source.kind)


def _converted_somehow(source: Operand) -> Any:
    """Text that is not known may turn a temperature into a point, or a point into a temperature."""
    return unknown() if source.dimension == KELVINS and source.kind is None else source


def _targets(call: Call, place: int, source: Operand | None = None) -> list[Operand]:
    """The units that an argument may be. There are none if it is text that is not written out."""
    expression = call.expression(place)
    text = text_in(call.checker, expression) if expression else None
    if text is not None:
        return [literal_text.unit(call.modules, text, source)]
    return [target for target in call.argument(place) or [] if target.role is not Role.NUMBER]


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
            complaint = wording.Complaint("A value in degC or degF is not a Quantity", wording.POINT_ADVICE)
            raise Mistake(complaint, codes.CELSIUS)
        if wanted and not rules.fits(made, wanted):
            raise mismatch(wording.EXPECT, made.side, wanted.side)
        return made._replace(kind=made.kind or (wanted.kind if wanted else None))

    return call.apply(rule, [call.argument(0) or [Operand(Role.NUMBER, unknown())]])


def _expectation(hook_context: FunctionContext) -> Type:
    call = Call(hook_context)
    wanted = _expected(call)
    if wanted is None:
        return type_of(call.modules, Operand(Role.QUANTITY, unknown(), None))

    def rule(call: Call, given: Operand) -> Operand:
        # Kinds are left to the runtime, since one that came from an annotation is not there when the program runs.
        both_known = given.concrete is not None and wanted.concrete is not None
        one_is_point = (given.role is Role.POINT) != (wanted.role is Role.POINT)
        if both_known and (one_is_point or given.concrete != wanted.concrete):
            raise mismatch(wording.EXPECT, given.side, wanted.side)
        rules.require_not_unit(given)
        value = given.value if is_real_number(wanted.value) else wanted.value
        return wanted._replace(
            value=value, dimension=wanted.dimension or given.dimension, kind=wanted.kind or given.kind
        )

    choices = call.argument(0)
    if choices is None or len(choices) > 1:  # Telling the members of a union apart is what `expect` is for.
        return type_of(call.modules, wanted)
    return call.apply(rule, [choices], lambda *_: wanted)


def _import_from_another_library(hook_context: FunctionContext) -> Type:
    """Whether the foreign value is an array is not known."""
    call = Call(hook_context)
    wanted = _expected(call) or Operand(Role.QUANTITY, unknown(), None)
    return type_of(call.modules, wanted._replace(value=unknown()) if is_real_number(wanted.value) else wanted)


def _erasure(hook_context: FunctionContext) -> Type:
    """Keep the function's own type, with its name and its type variables, and add `raw` to it."""
    given = [get_proper_type(each) for group in hook_context.arg_types for each in group]
    if len(given) != 1 or not isinstance(given[0], CallableType):
        return hook_context.default_return_type
    return given[0].copy_modified(fallback=instance(Call(hook_context).modules, "dimtypes._functions.ErasedFunction"))


def _parsing(hook_context: FunctionContext) -> Type:
    call = Call(hook_context)
    expression = call.expression(0)
    if expression is None:
        return type_of(call.modules, call.any_quantity())
    given = get_proper_type(hook_context.arg_types[0][0])
    if not all(isinstance(each, AnyType) or _is_text(each) for each in members(given)):
        call.report(misuse("parse() reads text", "To check a quantity, use `expect`"))
    named = get_proper_type(_named_type(call))
    if isinstance(named, Instance) and named.type.has_base(_LOGARITHMIC):
        return named
    wanted = _expected(call)
    names = hook_context.callee_arg_names
    options = {name: call.expression(names.index(name)) for name in ("standard", "units")}
    text = text_in(call.checker, expression)
    standard = text_in(call.checker, options["standard"]) if options["standard"] else None
    is_written_out = text is not None and not options["units"] and (standard or not options["standard"])

    def rule(call: Call) -> Operand | Type:
        read = None
        if text is not None and is_written_out:
            read = literal_text.quantity(call.modules, text, wanted, standard)
            if read is None:
                return unknown()
        if wanted and wanted.dimension:
            return wanted._replace(kind=wanted.kind or (read.kind if read else None))
        if read is None:
            call.report_unknown("The dimension of this text is unknown", "Name the type: `parse(text, Speed)`")
        return read or call.any_quantity()

    return call.apply(rule, [], lambda call: wanted or call.any_quantity())


def _is_text(given: Type) -> bool:
    given = get_proper_type(getattr(given, "upper_bound", getattr(given, "fallback", given)))
    return isinstance(given, Instance) and given.type.has_base("builtins.str")


def _named_type(call: Call) -> Type | None:
    expression = call.expression(1)
    return type_named_by(call.modules, expression, call.hook_context.arg_types[1][0]) if expression else None


def _expected(call: Call) -> Operand | None:
    """The quantity type given as the second argument."""
    named = _named_type(call)
    wanted = read_operand(call.modules, named) if named else None
    if named and (wanted is None or wanted.role not in (Role.QUANTITY, Role.POINT)):
        call.report(misuse("Expected a quantity type, such as Speed"))
        return None
    return wanted


METHODS: Final[dict[str, Hook]] = {
    "to": lambda hook_context: _conversion(hook_context, to_number=False),
    "value_in": lambda hook_context: _conversion(hook_context, to_number=True),
}
_TAKING_A_TYPE: Final[dict[str, Hook]] = {
    "dimtypes._functions.expect": _expectation,
    "dimtypes._functions.parse": _parsing,
    "dimtypes.interop.from_astropy": _import_from_another_library,
    "dimtypes.interop.from_pint": _import_from_another_library,
}
FUNCTIONS: Final[dict[str, Hook]] = {**_TAKING_A_TYPE, QUANTITY: _construction, "dimtypes._functions.erased": _erasure}
SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = dict.fromkeys(_TAKING_A_TYPE, accept_anything)
