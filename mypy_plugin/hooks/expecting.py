"""The hooks for functions that are told a quantity type: `expect`, `parse`, `from_pint` and `from_astropy`."""

from collections.abc import Callable
from typing import Any, Final

from mypy.plugin import FunctionContext
from mypy.types import AnyType, Instance, Type, UnionType, get_proper_type

from dimtypes._rules import wording

from ..messages.reporting import mismatch, misuse
from ..typeops import literal_text, rules
from ..typeops.calls import Call, Hook, accept_anything, members
from ..typeops.constants import text_in
from ..typeops.encoding import unknown
from ..typeops.operands import Operand, Role, read_operand, type_of
from ..typeops.value_types import is_real_number
from .annotations import pure_number_in, type_named_by

_LOGARITHMIC: Final = "dimtypes.levels._Logarithmic"


def _expectation(hook_context: FunctionContext) -> Type:
    call = Call(hook_context)
    wanted = _expected(call)
    if wanted is None:
        return type_of(call.modules, Operand(Role.QUANTITY, unknown(), None))
    named = _named_type(call)
    keeps_numbers = named is not None and pure_number_in(call.modules, named) is not None

    def rule(call: Call, given: Operand) -> Operand:
        if keeps_numbers and given.role is Role.NUMBER:
            return given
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
        checked = type_of(call.modules, wanted)
        return UnionType([checked, wanted.value]) if keeps_numbers else checked
    return call.apply(rule, [choices], lambda *_: wanted)


def _import_from_another_library(hook_context: FunctionContext) -> Type:
    """Whether the foreign value is an array is not known."""
    call = Call(hook_context)
    wanted = _expected(call) or Operand(Role.QUANTITY, unknown(), None)
    return type_of(call.modules, wanted._replace(value=unknown()) if is_real_number(wanted.value) else wanted)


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
    wanted = (read_operand(call.modules, named) or pure_number_in(call.modules, named)) if named else None
    if named and (wanted is None or wanted.role not in (Role.QUANTITY, Role.POINT)):
        call.report(misuse("Expected a quantity type, such as Speed"))
        return None
    return wanted


FUNCTIONS: Final[dict[str, Hook]] = {
    "dimtypes._functions.expect": _expectation,
    "dimtypes._functions.parse": _parsing,
    "dimtypes.interop.from_astropy": _import_from_another_library,
    "dimtypes.interop.from_pint": _import_from_another_library,
}
SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = dict.fromkeys(FUNCTIONS, accept_anything)
