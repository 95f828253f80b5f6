"""Measured values. Their uncertainties go through every formula, to first order and with correlations (JCGM 100)."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, TypeAlias, TypeVar, TypeVarTuple, overload

from dimtypes._operands import Array, Real

from dimtypes import CelsiusTemperature, Quantity, TemperatureInterval
from dimtypes.dimensions import Dim

__all__ = ["budget", "correlated", "correlation", "measured", "nominal", "uncertainty"]

_D = TypeVar("_D")
_K = TypeVar("_K")
_V = TypeVar("_V")
_Value = TypeVar("_Value", bound=Quantity[Any, Any] | CelsiusTemperature[Any] | complex | Array)
_Values = TypeVarTuple("_Values")

_Pure: TypeAlias = Real | Quantity[Dim, float]
_Spread: TypeAlias = Real | Quantity[Any, float]
_Single: TypeAlias = _Spread | CelsiusTemperature[float]
_Matrix: TypeAlias = Sequence[Sequence[Real]] | Array

@overload
def measured(
    value: Quantity[_D, float, _K], u: Quantity[_D, float] | Literal[0], *, name: str | None = None
) -> Quantity[_D, float, _K]:
    """A value with the standard uncertainty `u`, independent of all others. `name` is its line in a budget.

    If `value` has an uncertainty already, this one is added to it.
    """

@overload
def measured(value: Quantity[Dim, float, _K], u: Real, *, name: str | None = None) -> Quantity[Dim, float, _K]: ...
@overload
def measured(
    value: CelsiusTemperature[float], u: TemperatureInterval | Literal[0], *, name: str | None = None
) -> CelsiusTemperature[float]: ...
@overload
def measured(value: Real, u: _Pure, *, name: str | None = None) -> float: ...
@overload
def correlated(
    values: tuple[*_Values],
    uncertainties: Iterable[_Spread],
    correlations: _Matrix,
    *,
    names: Sequence[str] | None = None,
) -> tuple[*_Values]:
    """Values that were measured together, with their standard uncertainties and the matrix of their correlations."""

@overload
def correlated(
    values: Iterable[_V], uncertainties: Iterable[object], correlations: _Matrix, *, names: Sequence[str] | None = None
) -> tuple[_V, ...]: ...
def nominal(value: _Value, /) -> _Value:
    """The estimate, without its uncertainty. An exact value is its own estimate."""

@overload
def uncertainty(value: Quantity[_D, _V, _K], /) -> Quantity[_D, _V, _K]:
    """The standard uncertainty, in the value's unit. That of an exact value is zero."""

@overload
def uncertainty(value: CelsiusTemperature[_V], /) -> TemperatureInterval[_V]: ...
@overload
def uncertainty(value: Real, /) -> float: ...
def correlation(a: _Single, b: _Single, /) -> float:
    """The correlation coefficient of two values, from -1 to 1. It is zero if either is exact."""

@overload
def budget(value: Quantity[_D, float, _K], /) -> dict[str, Quantity[_D, float, _K]]:
    """What each named input contributes to the standard uncertainty, largest first (JCGM 100, 5.1.3).

    Inputs that share a name share a line. Those that have none are gathered under "(unnamed)".
    """

@overload
def budget(value: CelsiusTemperature[float], /) -> dict[str, TemperatureInterval]: ...
@overload
def budget(value: Real, /) -> dict[str, float]: ...
