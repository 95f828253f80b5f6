"""What mypy calls. Until a program imports dimtypes, no hook is offered and the rest of the plugin stays unloaded."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from mypy.options import Options
from mypy.plugin import (
    AnalyzeTypeContext,
    AttributeContext,
    ClassDefContext,
    FunctionContext,
    FunctionSigContext,
    MethodContext,
    MethodSigContext,
    Plugin,
    ReportConfigContext,
)
from mypy.types import FunctionLike, Type

from . import codes as codes
from .cache_key import cache_key
from .internals import find_errors

if TYPE_CHECKING:
    from .dispatch import Dispatcher


class DimensionPlugin(Plugin):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._errors = find_errors(options)
        self._dispatcher: Dispatcher | None = None

    def report_config_data(self, ctx: ReportConfigContext) -> str | None:
        return cache_key(ctx.id, ctx.path)

    def get_type_analyze_hook(self, fullname: str) -> Callable[[AnalyzeTypeContext], Type] | None:
        dispatcher = self._in_use()
        return dispatcher.annotation(fullname) if dispatcher else None

    def get_base_class_hook(self, fullname: str) -> Callable[[ClassDefContext], None] | None:
        dispatcher = self._in_use()
        return dispatcher.base_class(fullname) if dispatcher else None

    def get_customize_class_mro_hook(self, fullname: str) -> Callable[[ClassDefContext], None] | None:
        dispatcher = self._in_use()
        return dispatcher.new_class(fullname) if dispatcher else None

    def get_function_signature_hook(self, fullname: str) -> Callable[[FunctionSigContext], FunctionLike] | None:
        dispatcher = self._in_use()
        return dispatcher.function_signature(fullname) if dispatcher else None

    def get_function_hook(self, fullname: str) -> Callable[[FunctionContext], Type] | None:
        dispatcher = self._in_use()
        return dispatcher.function(fullname) if dispatcher else None

    def get_method_signature_hook(self, fullname: str) -> Callable[[MethodSigContext], FunctionLike] | None:
        dispatcher = self._in_use()
        return dispatcher.method_signature(fullname) if dispatcher else None

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        dispatcher = self._in_use()
        return dispatcher.method(fullname) if dispatcher else None

    def get_attribute_hook(self, fullname: str) -> Callable[[AttributeContext], Type] | None:
        dispatcher = self._in_use()
        return dispatcher.attribute(fullname) if dispatcher else None

    def _in_use(self) -> "Dispatcher | None":
        modules = self._modules
        # Every stub that names a dimension imports this one. It is absent if mypy reads the source and not the stubs.
        if not modules or "dimtypes._symbolic" not in modules:
            return None
        if self._dispatcher is None:
            from .dispatch import Dispatcher

            self._dispatcher = Dispatcher(modules, self._errors, self.options)
        self._dispatcher.prepare(modules)
        return self._dispatcher
