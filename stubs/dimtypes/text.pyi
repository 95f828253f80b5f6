"""Values with a tolerance, and ranges: `(100,0 ± 0,1) кг`, `от 10 до 20 °С`."""

from typing import Any, Literal, TypeAlias, TypeVar, overload

from dimtypes._functions import Standard, Units

from dimtypes import CelsiusTemperature, Quantity, TemperatureInterval

__all__ = ["format_range", "format_tolerance", "parse_range", "parse_tolerance"]

_D = TypeVar("_D")
_K = TypeVar("_K")

_Language: TypeAlias = Literal["en", "ru"]
_Markup: TypeAlias = Literal["text", "ascii", "latex", "html"]
_Document: TypeAlias = Literal["gost", "ru879", "by2007"]

@overload
def parse_tolerance(
    text: str, expected: type[Quantity[_D, Any, _K]], /, *, standard: Standard = None, units: Units = ()
) -> tuple[Quantity[_D, float, _K], Quantity[_D, float, _K]]:
    """Read the nominal value and its deviation. The options are those of `parse`."""

@overload
def parse_tolerance(
    text: str, expected: type[CelsiusTemperature[Any]], /, *, standard: Standard = None, units: Units = ()
) -> tuple[CelsiusTemperature, TemperatureInterval]: ...
@overload
def parse_tolerance(
    text: str, expected: object = None, /, *, standard: Standard = None, units: Units = ()
) -> tuple[Any, Any]: ...
@overload
def parse_range(
    text: str, expected: type[Quantity[_D, Any, _K]], /, *, standard: Standard = None, units: Units = ()
) -> tuple[Quantity[_D, float, _K], Quantity[_D, float, _K]]:
    """Read the two ends of a range, in the order that they are written. The options are those of `parse`."""

@overload
def parse_range(
    text: str, expected: type[CelsiusTemperature[Any]], /, *, standard: Standard = None, units: Units = ()
) -> tuple[CelsiusTemperature, CelsiusTemperature]: ...
@overload
def parse_range(
    text: str, expected: object = None, /, *, standard: Standard = None, units: Units = ()
) -> tuple[Any, Any]: ...
@overload
def format_tolerance(
    nominal: Quantity[_D, float, _K],
    deviation: Quantity[_D, float, _K],
    /,
    spec: str = "",
    *,
    lang: _Language = "en",
    markup: _Markup = "text",
) -> str:
    """Write both numbers in brackets, then the unit of the nominal value (GOST 8.417, 8.5)."""

@overload
def format_tolerance(
    nominal: CelsiusTemperature,
    deviation: TemperatureInterval,
    /,
    spec: str = "",
    *,
    lang: _Language = "en",
    markup: _Markup = "text",
) -> str: ...
@overload
def format_range(
    start: Quantity[_D, float, _K],
    end: Quantity[_D, float, _K],
    /,
    spec: str = "",
    *,
    lang: _Language = "en",
    markup: _Markup = "text",
    standard: _Document = "gost",
) -> str:
    """Write both ends in the unit of the first, and the unit once. Under `by2007`, %, °C and ° follow both."""

@overload
def format_range(
    start: CelsiusTemperature,
    end: CelsiusTemperature,
    /,
    spec: str = "",
    *,
    lang: _Language = "en",
    markup: _Markup = "text",
    standard: _Document = "gost",
) -> str: ...
