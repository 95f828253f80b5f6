"""`functools.cache` and `lru_cache`, whose stubs forget the parameters of the function that they wrap."""

from typing import Final

from mypy.argmap import map_actuals_to_formals
from mypy.nodes import CallExpr, MemberExpr, RefExpr, TypeInfo
from mypy.plugin import FunctionContext, MethodSigContext
from mypy.types import CallableType, Instance, Type, get_proper_type

from ..internals import checker_of, quiet_type
from ..typeops.replay import names_a_quantity
from .generics import solve_arguments

# The wrapper's type carries the signature as an attribute, which mypy keeps in its cache.
_WRAPPED: Final = "__dimtypes_wrapped"
_CACHE: Final = "functools.cache"


def _remember_signature(hook_context: FunctionContext) -> Type:
    result = get_proper_type(hook_context.default_return_type)
    if isinstance(result, CallableType):
        # `lru_cache(maxsize=8)` gives the decorator, and this name brings that back here.
        return result.with_name(_CACHE)
    given = [get_proper_type(each) for group in hook_context.arg_types[:1] for each in group]
    if isinstance(result, Instance) and given and isinstance(given[0], CallableType) and names_a_quantity(given[0]):
        return result.copy_with_extra_attr(_WRAPPED, given[0])
    return hook_context.default_return_type


def _remembered_signature(hook_context: MethodSigContext) -> CallableType:
    wrapper, call = hook_context.type, hook_context.context
    remembered = wrapper.extra_attrs.attrs if isinstance(wrapper, Instance) and wrapper.extra_attrs else {}
    signature = get_proper_type(remembered.get(_WRAPPED))
    if not isinstance(signature, CallableType) or not isinstance(call, CallExpr):
        return hook_context.default_signature
    if _is_bound(signature, call):
        signature = signature.copy_modified(
            arg_types=signature.arg_types[1:], arg_kinds=signature.arg_kinds[1:], arg_names=signature.arg_names[1:]
        )
    checker = checker_of(hook_context.api)
    places = map_actuals_to_formals(
        call.arg_kinds,
        call.arg_names,
        signature.arg_kinds,
        signature.arg_names,
        lambda i: quiet_type(checker, call.args[i]),
    )
    arguments = [[call.args[place] for place in each] for each in places]
    return solve_arguments(hook_context._replace(args=arguments, default_signature=signature))


def _is_bound(signature: CallableType, call: CallExpr) -> bool:
    """The wrapper's type does not say that it is a method, so the name of the first parameter must."""
    if not isinstance(call.callee, MemberExpr):
        return False
    owner = call.callee.expr
    is_through_class = isinstance(owner, RefExpr) and isinstance(owner.node, TypeInfo)
    return signature.arg_names[:1] == ["cls"] or (signature.arg_names[:1] == ["self"] and not is_through_class)


FUNCTIONS: Final = dict.fromkeys((_CACHE, "functools.lru_cache"), _remember_signature)
METHOD_SIGNATURES: Final = {"functools._lru_cache_wrapper.__call__": _remembered_signature}
