"""Values with a tolerance, and ranges: `(100,0 ± 0,1) кг`, `от 10 до 20 °С`."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from dimtypes._catalogue.entries import Document
from dimtypes._text.characters import Language, cleaned
from dimtypes._text.parsing.pairs import REPEATED_IN_BY2007, read_range, read_tolerance
from dimtypes._text.parsing.values import Reader, require_document
from dimtypes._text.printing.markup import Markup, escaped, with_unit
from dimtypes._text.refusals import Refusal
from dimtypes._text.writing import style_of
from dimtypes._values.core import Core
from dimtypes._values.points import CelsiusTemperature, TemperatureScale
from dimtypes._values.unit import Unit

__all__ = ["format_range", "format_tolerance", "parse_range", "parse_tolerance"]

_PLUS_MINUS: dict[Markup, str] = {"text": "±", "ascii": "+/-", "latex": r"\pm", "html": "±"}
_FROM_TO = {"en": ("from ", " to "), "ru": ("от ", " до ")}


def parse_tolerance(
    text: str,
    expected: Any = None,
    /,
    *,
    standard: Document | None = None,
    units: Iterable[Unit] | Mapping[str, Unit] = (),
) -> tuple[Any, Any]:
    """Read the nominal value and its deviation. The options are those of `parse`."""
    return _read(read_tolerance, text, Reader.of(expected, standard, units))


def parse_range(
    text: str,
    expected: Any = None,
    /,
    *,
    standard: Document | None = None,
    units: Iterable[Unit] | Mapping[str, Unit] = (),
) -> tuple[Any, Any]:
    """Read the two ends of a range, in the order that they are written. The options are those of `parse`."""
    return _read(read_range, text, Reader.of(expected, standard, units))


def format_tolerance(
    nominal: Any, deviation: Any, /, spec: str = "", *, lang: Language = "en", markup: Markup = "text"
) -> str:
    """Write both numbers in brackets, then the unit of the nominal value (GOST 8.417, 8.5)."""
    _require_real(nominal, deviation)
    unit = nominal.unit
    spread = deviation.value_in(unit._interval if isinstance(unit, TemperatureScale) else unit)
    if not spread >= 0:
        raise ValueError(f"A deviation cannot be negative, as {deviation} is")
    style = style_of(spec, lang, False, True, markup)
    numbers = style.number(nominal._value), style.number(spread).lstrip("+ ")
    symbol = style.unit(nominal._unit, numbers[1])
    first, second = (style.unmistakable(number, symbol) for number in numbers)
    return style.spec.padded(with_unit(f"({first} {_PLUS_MINUS[markup]} {second})", symbol, markup))


def format_range(
    start: Any,
    end: Any,
    /,
    spec: str = "",
    *,
    lang: Language = "en",
    markup: Markup = "text",
    standard: Document = "gost",
) -> str:
    """Write both ends in the unit of the first, and the unit once. Under `by2007`, %, °C and ° follow both."""
    _require_real(start, end)
    require_document(standard)
    style = style_of(spec, lang, False, True, markup)
    numbers = style.number(start._value), style.number(end.value_in(start.unit))
    symbol = style.unit(start._unit, numbers[1], genitive=True)
    first, last = (style.unmistakable(number, symbol) for number in numbers)
    if standard == "by2007" and str(start.unit) in REPEATED_IN_BY2007:
        first = with_unit(first, symbol, markup)
    opening, between = (escaped(words, markup) for words in _FROM_TO[lang])
    return style.spec.padded(opening + first + between + with_unit(last, symbol, markup))


def _read(read: Callable[[str, Reader], tuple[Any, Any]], text: str, reader: Reader) -> tuple[Any, Any]:
    try:
        text = cleaned(text)
        return read(text, reader)
    except Refusal as refusal:
        raise refusal.error(text) from None


def _require_real(*values: object) -> None:
    for value in values:
        if not isinstance(value, Core | CelsiusTemperature) or type(value._value) is not float:
            raise TypeError(f"Expected one real quantity or temperature, got {value!r}")
