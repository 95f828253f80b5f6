"""The hook for `@erased`."""

from typing import Final

from mypy.plugin import FunctionContext
from mypy.types import CallableType, Type, get_proper_type

from ..typeops.calls import Call, Hook
from ..typeops.encoding import instance


def _erasure(hook_context: FunctionContext) -> Type:
    """Keep the function's own type, with its name and its type variables, and add `raw` to it."""
    call = Call(hook_context)
    given = list(map(get_proper_type, call.argument_types))
    if len(given) != 1 or not isinstance(given[0], CallableType):
        return call.default
    return given[0].copy_modified(fallback=instance(call.modules, "dimtypes._functions.ErasedFunction"))


FUNCTIONS: Final[dict[str, Hook]] = {"dimtypes._functions.erased": _erasure}
