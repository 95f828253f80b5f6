"""Which hook serves which name. mypy uses the first plugin that offers one, so none is offered needlessly."""

import sys
from collections.abc import Callable
from typing import Any, Final

from mypy.errors import Errors
from mypy.lookup import lookup_fully_qualified
from mypy.nodes import Decorator, FuncBase, SymbolNode, TypeInfo, Var

from . import annotations, conversions, generics, math_calls, operators, python_calls
from .calls import Hook
from .encoding import Modules
from .rewording import Reworder

_FUNCTIONS: Final[dict[str, Hook]] = {**conversions.FUNCTIONS, **math_calls.FUNCTIONS, **python_calls.FUNCTIONS}
_SIGNATURES: Final[dict[str, Callable[[Any], Any]]] = {
    **conversions.SIGNATURES,
    **math_calls.SIGNATURES,
    **python_calls.SIGNATURES,
}
_OWN_METHODS: Final[dict[str, Hook]] = {**operators.METHODS, **conversions.METHODS}
_OWN_ATTRIBUTES: Final[dict[str, Callable[[Any], Any]]] = {**operators.ATTRIBUTES}

_OWN_CLASSES: Final = ("QuantityOperators", "UnitOperators", "PointOperators", "TemperatureScale")
_NEVER_GENERIC_IN_DIMENSION: Final = sys.stdlib_module_names | {"dimtypes", "numpy"}


class Dispatcher:
    def __init__(self, modules: Modules, errors: Errors | None) -> None:
        self._modules = modules
        self._reworder = Reworder(errors) if errors else None

    def prepare(self, modules: Modules) -> None:
        self._modules = modules
        if self._reworder:
            self._reworder.watch()

    def annotation(self, fullname: str) -> Callable[[Any], Any] | None:
        return annotations.HOOKS.get(fullname)

    def function_signature(self, fullname: str) -> Callable[[Any], Any] | None:
        return _SIGNATURES.get(fullname) or (generics.solve_arguments if self._is_generic(fullname) else None)

    def function(self, fullname: str) -> Hook | None:
        if fullname in _FUNCTIONS:
            return _FUNCTIONS[fullname]
        if fullname.startswith(("math.", "cmath.")):
            return python_calls.takes_pure_numbers(fullname)
        return generics.reduce_result if fullname == "builtins.map" or self._is_generic(fullname) else None

    def method_signature(self, fullname: str) -> Callable[[Any], Any] | None:
        return generics.solve_arguments if self._is_generic(fullname) else None

    def method(self, fullname: str) -> Hook | None:
        # The receiver's class names a method, unless the receiver is a type variable: then it is `name of Class`.
        name, _, definer = fullname.partition(" of ")
        owner, _, name = name.rpartition(".")
        if name in _OWN_METHODS and (definer in _OWN_CLASSES or self._inherits_from_us(owner, name)):
            return _OWN_METHODS[name]
        if fullname in operators.NUMBER_METHODS:
            return operators.NUMBER_METHODS[fullname]
        return generics.reduce_result if self._is_generic(fullname) else None

    def attribute(self, fullname: str) -> Callable[[Any], Any] | None:
        if fullname in _OWN_ATTRIBUTES:
            return _OWN_ATTRIBUTES[fullname]
        return generics.reduce_attribute if self._is_generic(fullname) else None

    def _inherits_from_us(self, owner: str, name: str) -> bool:
        if owner.startswith(("dimtypes._quantity.", "dimtypes._celsius.")):
            return True
        info = None if owner.startswith("builtins.") else self._definition(owner)
        definer = info.get_containing_type_info(name) if isinstance(info, TypeInfo) else None
        return definer is not None and definer.name in _OWN_CLASSES and definer.module_name.startswith("dimtypes.")

    def _is_generic(self, fullname: str) -> bool:
        """Whether a definition may hold a product of dimension variables."""
        package, dot, _ = fullname.partition(".")
        if not dot:  # A local name cannot be looked up, by this plugin or by any other.
            return True
        if package in _NEVER_GENERIC_IN_DIMENSION:
            return False
        node = self._definition(fullname)
        if isinstance(node, TypeInfo):
            node = node.get_method("__init__") if node.type_vars else None
        declared = node.type if isinstance(node, FuncBase | Var | Decorator) else None
        return declared is not None and generics.has_products(declared)

    def _definition(self, fullname: str) -> SymbolNode | None:
        symbol = lookup_fully_qualified(fullname, self._modules)
        if symbol is None:
            owner_name, _, name = fullname.rpartition(".")
            owner = lookup_fully_qualified(owner_name, self._modules)
            symbol = owner.node.get(name) if owner and isinstance(owner.node, TypeInfo) else None
        return symbol.node if symbol else None
