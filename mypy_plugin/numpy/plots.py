"""Matplotlib's annotations allow only numbers and arrays as data. This hook lets quantities stand there too."""

from collections.abc import Callable
from typing import Any, Final, cast

from mypy.checker import TypeChecker
from mypy.nodes import ARG_STAR
from mypy.plugin import FunctionSigContext, MethodSigContext
from mypy.types import CallableType, Instance, TupleType, Type, UnionType

from ..typeops.calls import members
from ..typeops.encoding import QUANTITY, Modules, instance, unknown
from ..typeops.operands import POINT

_OWNERS: Final = ("matplotlib.axes.", "matplotlib.pyplot.", "matplotlib.lines.", "matplotlib.axis.")
# These never ask about units, and so take plain numbers only.
_PLAIN_ONLY: Final = frozenset({"boxplot", "hist2d", "violinplot"})
_DATA: Final = frozenset(
    {
        "x", "y", "x1", "x2", "y1", "y2", "xmin", "xmax", "ymin", "ymax", "xerr", "yerr", "xy", "xytext", "left",
        "right", "bottom", "top", "width", "height", "ticks", "bins", "range",
    }
)  # fmt: skip


def signature(fullname: str) -> Callable[[Any], CallableType] | None:
    if not fullname.startswith(_OWNERS) or fullname.rpartition(".")[2] in _PLAIN_ONLY:
        return None

    def hook(hook_context: FunctionSigContext | MethodSigContext) -> CallableType:
        modules, declared = cast(TypeChecker, hook_context.api).modules, hook_context.default_signature
        parameters = zip(declared.arg_types, declared.arg_names, declared.arg_kinds, strict=True)
        return declared.copy_modified(
            arg_types=[
                _widened(modules, given) if name in _DATA or kind == ARG_STAR else given
                for given, name, kind in parameters
            ]
        )

    return hook


def _widened(modules: Modules, declared: Type) -> Type:
    ours = [instance(modules, QUANTITY, unknown(), unknown(), unknown()), instance(modules, POINT, unknown())]
    choices: list[Type] = [declared]
    for member in members(declared):
        name = member.type.name if isinstance(member, Instance) else ""
        if isinstance(member, TupleType):
            choices.append(member.copy_modified(items=[_widened(modules, item) for item in member.items]))
        elif name in ("float", "complex", "Sequence"):
            choices += [*ours, instance(modules, "typing.Sequence", UnionType(ours))]
    return UnionType(choices) if choices[1:] else declared
