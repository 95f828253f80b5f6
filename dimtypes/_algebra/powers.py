"""Products of powers, such as kg·m²/s: multiplying them, and their written form."""

from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import TypeVar

from dimtypes._algebra.exponents import Exponent, tidy

Base = TypeVar("Base", bound=Hashable)

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = {raised: plain for plain, raised in _RAISED.items()}
_RAISED_SIGNS = "".join(map(chr, _LOWERED))


def collect(powers: Iterable[tuple[Base, Exponent]]) -> tuple[tuple[Base, Exponent], ...]:
    """Add up the exponents of each base, in order of first mention, and drop those that cancel."""
    totals: dict[Base, Exponent] = {}
    for base, exponent in powers:
        totals[base] = totals.get(base, 0) + exponent
    return tuple((base, tidy(total)) for base, total in totals.items() if total)


def raise_all(powers: Iterable[tuple[Base, Exponent]], by: Exponent) -> tuple[tuple[Base, Exponent], ...]:
    return collect((base, exponent * by) for base, exponent in powers)


def write_power(symbol: str, exponent: Exponent) -> str:
    if exponent == 1:
        return symbol
    if exponent.denominator == 1:
        return symbol + str(exponent).translate(_RAISED)
    return f"{symbol}^({exponent})"


def write_product(powers: Iterable[tuple[str, Exponent]]) -> str:
    """Write one slash at most, with a product under it in brackets (GOST 8.417, 8.8 to 8.10)."""
    powers = list(powers)
    above = [write_power(symbol, exponent) for symbol, exponent in powers if exponent > 0]
    below = [write_power(symbol, -exponent) for symbol, exponent in powers if exponent < 0]
    if not above or not below:
        return "·".join(write_power(symbol, exponent) for symbol, exponent in powers) or "1"
    return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def read_product(text: str) -> tuple[tuple[str, Exponent], ...]:
    """Undo `write_product`. This reads the library's own text only; users' text has its parser."""
    if text == "1":
        return ()
    pieces = text.split("^(")
    for index in range(1, len(pieces)):  # Hide the slash and brackets of fractional exponents.
        pieces[index] = pieces[index].replace("/", ":", 1).replace(")", "", 1)
    above, _, below = "^".join(pieces).partition("/")
    top = [_read_power(power) for power in above.split("·")]
    bottom = [_read_power(power) for power in below.strip("()").split("·") if power]
    return (*top, *raise_all(bottom, -1))


def _read_power(text: str) -> tuple[str, Exponent]:
    symbol, _, fraction = text.partition("^")
    if fraction:
        return symbol, Fraction(fraction.replace(":", "/"))
    symbol = text.rstrip(_RAISED_SIGNS)
    return symbol, int(text[len(symbol) :].translate(_LOWERED) or 1)
