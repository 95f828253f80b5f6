"""The functions of the top-level module."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Concatenate, Literal, ParamSpec, Protocol, Self, TypeAlias, TypeVar, overload

from dimtypes._celsius import CelsiusTemperature
from dimtypes._quantity import Quantity, Unit

from dimtypes.dimensions import Dim

D = TypeVar("D")
K = TypeVar("K")
V = TypeVar("V")
P = ParamSpec("P")
Rest = ParamSpec("Rest")
R = TypeVar("R")
R_co = TypeVar("R_co", covariant=True)

Standard: TypeAlias = Literal["gost", "ru879", "by2007"] | None
Units: TypeAlias = Iterable[Unit[Any]] | Mapping[str, Unit[Any]]
PureNumberClass: TypeAlias = type[Quantity[Dim, Any, Any] | float]

@overload
def expect(value: Quantity[Any, V], expected: type[Quantity[D, Any, K]], /) -> Quantity[D, V, K]:
    """Check that a value is of a quantity type, such as `Speed`, and return it with that type's kind."""

@overload
def expect(value: object, expected: type[Quantity[D, Any, K]], /) -> Quantity[D, Any, K]: ...
@overload
def expect(value: object, expected: type[CelsiusTemperature[Any]], /) -> CelsiusTemperature[Any]: ...
@overload
def expect(value: object, expected: PureNumberClass, /) -> Quantity[Dim] | float: ...
@overload
def expect(value: object, expected: object, /) -> Quantity[Any, Any]: ...
@overload
def parse(
    text: str, expected: type[Quantity[D, Any, K]], /, *, standard: Standard = None, units: Units = ()
) -> Quantity[D, float, K]:
    """Read a quantity from text, such as `"9,81 м/с²"`. An expected type or a standard settles what is ambiguous."""

@overload
def parse(
    text: str, expected: type[CelsiusTemperature[Any]], /, *, standard: Standard = None, units: Units = ()
) -> CelsiusTemperature: ...
@overload
def parse(
    text: str, expected: PureNumberClass, /, *, standard: Standard = None, units: Units = ()
) -> Quantity[Dim]: ...
@overload
def parse(text: str, expected: type[R], /, *, standard: Standard = None, units: Units = ()) -> R: ...
@overload
def parse(text: str, expected: object = None, /, *, standard: Standard = None, units: Units = ()) -> Any: ...

class Erased(Protocol[P, R_co]):
    __name__: str
    @property
    def raw(self) -> Callable[..., Any]:
        """The bare function, on plain numbers in SI units."""
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R_co: ...
    @overload
    def __get__(self, instance: None, owner: type, /) -> Self: ...
    @overload
    def __get__(
        self: Erased[Concatenate[Any, Rest], R], instance: object, owner: type | None = None, /
    ) -> Erased[Rest, R]: ...

class ErasedFunction(function):  # noqa: F821
    """What the mypy plugin gives an erased function as its class, so that its own signature is kept whole."""

    @property
    def raw(self) -> Callable[..., Any]: ...

def erased(function: Callable[P, R], /) -> Erased[P, R]:
    """Check and convert the arguments once, then run the body on plain numbers in SI units."""
