"""Which hook serves which name. mypy uses the first plugin that offers one, so none is offered needlessly."""

import sys
from collections.abc import Callable
from typing import Any, Final, TypeAlias

from mypy.errors import Errors
from mypy.lookup import lookup_fully_qualified
from mypy.nodes import Decorator, FuncBase, SymbolNode, TypeInfo, Var

from .hooks import (
    annotations,
    conversions,
    erasure,
    expecting,
    generics,
    math_calls,
    operators,
    plain_results,
    python_calls,
)
from .messages.rewording import Reworder
from .numpy import calls as numpy_calls
from .numpy import methods as numpy_methods
from .numpy import plots as numpy_plots
from .typeops.encoding import Modules

AnyHook: TypeAlias = Callable[[Any], Any]

_FUNCTIONS: Final[dict[str, AnyHook]] = {
    **conversions.FUNCTIONS,
    **erasure.FUNCTIONS,
    **expecting.FUNCTIONS,
    **math_calls.FUNCTIONS,
    **python_calls.FUNCTIONS,
    "builtins.map": generics.reduce_result,
}
_SIGNATURES: Final[dict[str, AnyHook]] = {
    **expecting.SIGNATURES,
    **math_calls.SIGNATURES,
    **python_calls.SIGNATURES,
}
_OWN_METHODS: Final[dict[str, AnyHook]] = {**operators.METHODS, **conversions.METHODS, **numpy_methods.METHODS}
_NUMBER_METHODS: Final[dict[str, AnyHook]] = {**operators.NUMBER_METHODS, **plain_results.METHODS}

_OWN_CLASSES: Final = (
    "QuantityOperators",
    "UnitOperators",
    "PointOperators",
    "TemperatureScale",
    "ArrayMethods",
    "PointArrayMethods",
)
_NEVER_GENERIC_IN_DIMENSION: Final = sys.stdlib_module_names | {"dimtypes", "numpy"}


class Dispatcher:
    def __init__(self, modules: Modules, errors: Errors | None) -> None:
        self._modules = modules
        self._reworder = Reworder(errors) if errors else None

    def prepare(self, modules: Modules) -> None:
        self._modules = modules
        if self._reworder:
            self._reworder.watch()

    def annotation(self, fullname: str) -> AnyHook | None:
        return annotations.HOOKS.get(fullname)

    def function_signature(self, fullname: str) -> AnyHook | None:
        if fullname.startswith("numpy."):
            return numpy_calls.function_signature(fullname)
        if fullname.startswith("matplotlib."):
            return numpy_plots.signature(fullname)
        return _SIGNATURES.get(fullname) or self._if_generic(fullname, generics.solve_arguments)

    def function(self, fullname: str) -> AnyHook | None:
        if fullname in _FUNCTIONS:
            return _FUNCTIONS[fullname]
        if fullname.startswith("numpy."):
            return plain_results.of_numpy
        if fullname.startswith(("math.", "cmath.")):
            return python_calls.takes_pure_numbers(fullname)
        return self._if_generic(fullname, generics.reduce_result)

    def method_signature(self, fullname: str) -> AnyHook | None:
        if fullname.startswith("numpy."):
            return numpy_calls.method_signature(fullname)
        if fullname.startswith("matplotlib."):
            return numpy_plots.signature(fullname)
        return self._if_generic(fullname, generics.solve_arguments)

    def method(self, fullname: str) -> AnyHook | None:
        if fullname.startswith("numpy."):
            return plain_results.of_numpy
        own = self._own_method(fullname) or _NUMBER_METHODS.get(fullname)
        return own or self._if_generic(fullname, generics.reduce_result)

    def attribute(self, fullname: str) -> AnyHook | None:
        return operators.ATTRIBUTES.get(fullname) or self._if_generic(fullname, generics.reduce_attribute)

    def _own_method(self, fullname: str) -> AnyHook | None:
        # The receiver's class names a method, unless the receiver is a type variable: then it is `name of Class`.
        path, _, definer_name = fullname.partition(" of ")
        owner, _, name = path.rpartition(".")
        if name not in _OWN_METHODS or owner.startswith("builtins."):
            return None
        if definer_name in _OWN_CLASSES or owner.startswith(("dimtypes._quantity.", "dimtypes._celsius.")):
            return _OWN_METHODS[name]
        info = self._definition(owner)
        definer = info.get_containing_type_info(name) if isinstance(info, TypeInfo) else None
        is_ours = definer and definer.name in _OWN_CLASSES and definer.module_name.startswith("dimtypes.")
        return _OWN_METHODS[name] if is_ours else None

    def _if_generic(self, fullname: str, hook: AnyHook) -> AnyHook | None:
        """Offer a hook for a definition that is generic in dimension."""
        package, dot, _ = fullname.partition(".")
        if not dot:  # A local name cannot be looked up, by this plugin or by any other.
            return hook
        if package in _NEVER_GENERIC_IN_DIMENSION:
            return None
        node: object = self._definition(fullname)
        if isinstance(node, TypeInfo):
            node = node.get_method("__init__") or node.get_method("__new__") if node.type_vars else None
        declared = node.type if isinstance(node, FuncBase | Var | Decorator) else None
        return hook if declared and generics.is_generic_in_dimension(declared) else None

    def _definition(self, fullname: str) -> SymbolNode | None:
        symbol = lookup_fully_qualified(fullname, self._modules)
        if symbol is None:
            owner_name, _, name = fullname.rpartition(".")
            owner = lookup_fully_qualified(owner_name, self._modules)
            symbol = owner.node.get(name) if owner and isinstance(owner.node, TypeInfo) else None
        return symbol.node if symbol else None
