"""Functions and classes generic in dimension.

mypy substitutes a variable but does no algebra. So a call's arguments are solved here before mypy checks them, and its
result is reduced after. Where mypy offers no hook, as when a generic function is assigned to a `Callable`, it comes to
compare a reduced dimension with an unreduced one. Their classes are protocols, so it asks `_form` of each.
"""

from typing import Final

from mypy.nodes import Expression, LambdaExpr
from mypy.plugin import AttributeContext, FunctionContext, FunctionSigContext, MethodContext, MethodSigContext
from mypy.subtypes import find_member
from mypy.types import CallableType, Instance, LiteralType, ProperType, Type, UnionType

from ..internals import checker_of
from ..typeops.calls import members, peek
from ..typeops.encoding import DIMENSION, OWN, QUANTITY, TIMES, decode, fingerprint, instance, unknown
from ..typeops.operands import POINT
from ..typeops.reducing import may_need_reducing, parts_of, reduced
from ..typeops.solving import Solver, dimension_variable_in, protocol_members_with_products
from ..typeops.starred import arguments_by_parameter


def is_generic_in_dimension(given: Type) -> bool:
    """Whether a definition of this type needs the hooks of this module."""
    return may_need_reducing(given) or any(
        dimension_variable_in(part) or _is_callback_on_quantities(part) or any(protocol_members_with_products(part))
        for part in parts_of(given)
    )


def reduce_result(hook_context: FunctionContext | MethodContext) -> Type:
    return reduced(checker_of(hook_context.api).modules, hook_context.default_return_type)


def reduce_attribute(hook_context: AttributeContext) -> Type:
    return reduced(checker_of(hook_context.api).modules, hook_context.default_attr_type)


def solve_arguments(hook_context: FunctionSigContext | MethodSigContext) -> CallableType:
    signature = hook_context.default_signature
    if not any(map(is_generic_in_dimension, signature.arg_types)):
        return signature
    given = arguments_by_parameter(hook_context)
    signature = signature.copy_modified(arg_types=list(map(_with_plain_callables, signature.arg_types, given)))
    solver = Solver(checker_of(hook_context.api).modules, signature)
    arguments = [
        (declared, expression)
        for declared, expressions in zip(solver.signature.arg_types, given, strict=True)
        for expression in expressions
    ]
    # A lambda has types only once the other arguments have settled its parameters.
    for declared, expression in sorted(arguments, key=lambda argument: isinstance(argument[1], LambdaExpr)):
        context = solver.filled_in(declared) if isinstance(expression, LambdaExpr) else None
        solver.match(declared, peek(hook_context, expression, context))
    return solver.solved_signature()


def _with_plain_callables(declared: Type, arguments: list[Expression]) -> Type:
    """Put each callback protocol's signature in its place, to be solved and to give a lambda's parameters types."""
    has_lambda = any(isinstance(each, LambdaExpr) for each in arguments)

    def plain(member: ProperType) -> Type:
        if not isinstance(member, Instance) or not _is_callback_on_quantities(member):
            return member
        call = find_member("__call__", member, member, is_operator=True)
        return call if call and (has_lambda or is_generic_in_dimension(call) or member.args) else member

    choices = members(declared)
    if not any(map(_is_callback_on_quantities, choices)):
        return declared
    return UnionType.make_union([plain(member) for member in choices])


def _is_callback_on_quantities(given: ProperType) -> bool:
    if not isinstance(given, Instance) or not given.type.is_protocol or given.type.protocol_members != ["__call__"]:
        return False
    call = given.type.get("__call__")
    parts = (*parts_of(given), *(parts_of(call.type) if call and call.type else ()))
    return any(isinstance(part, Instance) and part.type.fullname in (QUANTITY, POINT) for part in parts)


def _form(hook_context: AttributeContext) -> Type:
    dimension = decode(hook_context.type)
    text = instance(checker_of(hook_context.api).modules, "builtins.str")
    return unknown() if dimension is None else LiteralType(fingerprint(dimension), text)


ATTRIBUTES: Final = {f"{name}._form": _form for name in (DIMENSION, OWN, TIMES)}
