"""The decorator, and the function that it makes."""

import inspect
import re
import sys
from collections.abc import Callable
from functools import update_wrapper
from types import FrameType, FunctionType, MethodType
from typing import Any, Final

from dimtypes._algebra.errors import DimensionError
from dimtypes._erasure.border import Arguments, Border, Options
from dimtypes._erasure.call import Call
from dimtypes._erasure.checks import check_code
from dimtypes._erasure.crossings import Known
from dimtypes._erasure.hidden import Erasable
from dimtypes._erasure.linking import MARK, Link
from dimtypes._erasure.refusal import HIDDEN_ADVICE, Refusal
from dimtypes._values.core import make
from dimtypes._values.quantity import Quantity


def erased(function: Callable[..., Any], /) -> "Erased":
    """Check and convert the arguments once, then run the body on plain numbers in SI units."""
    if not isinstance(function, FunctionType) or hasattr(function, "__wrapped__"):
        raise TypeError(f"@erased must stand directly above a `def`, below any other decorator; got {function!r}")
    try:
        if inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function):
            raise Refusal("it is async. Erase the calculation that it calls")
        check_code(function)
    except Refusal as refusal:
        raise refusal.error(function.__qualname__) from None
    return Erased(function, _quoted_locals(function, sys._getframe(1)))


def _quoted_locals(function: FunctionType, frame: FrameType | None) -> dict[str, Any]:
    """Quoted annotations may name locals of enclosing functions and classes, which are gone by the first call."""
    words = set(re.findall(r"\w+", str(function.__annotations__)))
    found: dict[str, Any] = {}
    while frame is not None and function.__qualname__.startswith(f"{frame.f_code.co_qualname}."):
        found = {name: value for name, value in frame.f_locals.items() if name in words} | found
        frame = frame.f_back
    return found


erased.__module__ = "dimtypes"


class Erased(Erasable):
    """Annotations and globals are read at the first call, so they may name what is defined further down."""

    __qualname__: str

    def __init__(self, function: FunctionType, local_names: dict[str, Any]) -> None:
        super().__init__(function)
        update_wrapper(self, function)
        self._local_names: Final = local_names
        self._border: Border | None = None
        self._links: tuple[Link, Link] | None = None

    @property
    def raw(self) -> FunctionType:
        """The bare function, which takes and returns numbers in coherent SI units and checks nothing."""
        try:
            _, link, _ = self._prepared()
        except Refusal as refusal:
            raise refusal.error(self.__qualname__) from None
        if "numba" in sys.modules:
            from dimtypes._erasure.compiling import introduce

            introduce(link.functions.values())
        return link.bare

    def __call__(self, /, *arguments: Any, **options: Any) -> Any:
        return self._run(sys._getframe(1).f_globals, arguments, options)

    def _run(self, callers_globals: dict[str, Any], arguments: Arguments, options: Options) -> Any:
        try:
            border, link, link_for_floats = self._prepared()
            if MARK in callers_globals:
                return link.bare(*arguments, **options)
            numbers = None if options else border.floats(arguments)
            if numbers is not None:
                result = _explained(link_for_floats.bare, numbers, options)
                if type(result) is float and type(border.result) is Known:
                    return make(result, border.result.unit)
                return border.result.dress(result, Call(link.attributes))
            call = Call(link.attributes, link.assigned)
            arguments, options = border.strip(arguments, options, call)
            try:
                result = _explained(link_for_floats.bare if call.only_floats else link.bare, arguments, options)
            finally:
                call.finish()
            return border.result.dress(result, call)
        except Refusal as refusal:
            raise refusal.error(self.__qualname__) from None

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self if instance is None else ErasedMethod(self, instance)

    def __reduce__(self) -> str | tuple[Callable[..., Any], tuple[FunctionType]]:
        """By name, as a function is. One that no name leads to is erased again, from the function that it wraps."""
        found: object = sys.modules.get(self.__module__)
        for name in self.__qualname__.split("."):
            found = getattr(found, name, None)
        return self.__qualname__ if found is self else (erased, (self.__wrapped__,))

    def __repr__(self) -> str:
        return f"<erased function {self.__qualname__}>"

    def _prepared(self) -> tuple[Border, Link, Link]:
        border, links = self._border, self._links
        if border is None:
            border = self._border = Border(self.__wrapped__, self._local_names, is_erased=True)
        if links is None or not links[0].is_current():
            link = Link(self.__wrapped__, for_floats=False)
            links = self._links = link, Link(self.__wrapped__, for_floats=True) if link.only_floats else link
        return border, *links


class ErasedMethod:
    """An erased function bound to an object. Its `raw` is bound too."""

    def __init__(self, function: Erased, instance: object) -> None:
        self.__func__: Final = function
        self.__self__: Final = instance
        self.__wrapped__: Final = MethodType(function, instance)
        self.__name__, self.__doc__ = function.__wrapped__.__name__, function.__doc__

    @property
    def raw(self) -> MethodType:
        return MethodType(self.__func__.raw, self.__self__)

    def __call__(self, /, *arguments: Any, **options: Any) -> Any:
        return self.__func__._run(sys._getframe(1).f_globals, (self.__self__, *arguments), options)

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[object, str]]:
        return getattr, (self.__self__, self.__name__)


def _explained(bare: FunctionType, arguments: Arguments, options: Options) -> Any:
    """Call a bare function. An error that erasing has caused says so."""
    try:
        return bare(*arguments, **options)
    except DimensionError as error:
        error.add_note(f"Erased code has plain numbers, and met a quantity that was not erased. {HIDDEN_ADVICE}.")
        raise
    except AttributeError as error:
        if error.name and hasattr(Quantity, error.name) and hasattr(error.obj, "real"):
            reason = f"its values are plain SI numbers, which have no `.{error.name}`. Use that outside it"
            raise Refusal(reason) from error
        raise
