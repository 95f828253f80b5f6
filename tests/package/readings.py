"""The size and dimension of every public unit and every readable symbol, so that a new unit cannot change old text.

A line of `readings.tsv` holds a Python name or a symbol, its size in SI, its dimension, and the prefixes that it takes.
To pin new names and symbols, run `python -m tests.package.readings`. It only adds.
"""

import re
from pathlib import Path
from typing import NamedTuple

from dimtypes import CelsiusTemperature, DimensionError, ParseError, Quantity, parse, ru, units
from dimtypes._catalogue import spellings
from dimtypes._catalogue.lookup import PREFIXES, UNITS

PINS = Path(__file__).with_name("readings.tsv")
MODULES = {"units": units, "ru": ru}
PREFIX_SIZES = {"u": 1e-6} | {
    symbol: float(prefix.base) ** prefix.exponent
    for prefix in reversed(PREFIXES.values())
    for symbol in (prefix.symbol, prefix.symbol_ru)
    if symbol
}


class Reading(NamedTuple):
    size: float
    dimension: str

    def times(self, factor):
        return self._replace(size=self.size * factor)

    def is_same_as(self, other):
        return other is not None and self.dimension == other.dimension and abs(self.size / other.size - 1) < 1e-11


def reading_of(word):
    """What one of this unit is, or None where it is refused. `units.km` is a Python name, and `km` is text."""
    module, _, name = word.partition(".")
    try:
        value = 1 * getattr(MODULES[module], name) if module in MODULES and name else parse(f"1 {word}")
    except (ParseError, DimensionError):
        return None
    if isinstance(value, CelsiusTemperature):
        return Reading(value.value_in(units.K), "point")
    if isinstance(value, Quantity):
        return Reading(value._value * float(value._unit.factor.rational()), str(value._unit.dimension))
    reference = getattr(value, "reference", None)
    if reference is None:
        return Reading(value.value_in("dB"), "gain")
    return Reading(value.quantity._value * float(value.quantity._unit.factor.rational()), "level")


def pinned():
    """Each line, as its word, the word's reading and its prefixes."""
    rows = (line.split("\t") for line in PINS.read_text(encoding="utf-8").splitlines())
    return {word: (Reading(float(size), dimension), " ".join(rest).split()) for word, size, dimension, *rest in rows}


def pinned_readings():
    return {
        prefix + word: reading.times(PREFIX_SIZES.get(prefix, 1))
        for word, (reading, prefixes) in pinned().items()
        for prefix in ("", *prefixes)
    }


def symbols():
    listed = {symbol for unit in UNITS.values() for symbol in (unit.symbol, unit.symbol_ru, *unit.also) if symbol}
    return sorted(listed.union(*(words.split() for words in spellings.EVERYDAY.values())))


def is_cyrillic(text):
    return bool(re.search("[А-я]", text))


def public_names():
    return [f"{prefix}.{name}" for prefix, module in MODULES.items() for name in module.__all__]


def pin_new_words():
    lines, known = pinned(), pinned_readings()
    for word in (*public_names(), *symbols()):
        if word not in known and (reading := reading_of(word)):
            lines[word], known[word] = (reading, []), reading
    for symbol in filter(str.isalpha, lines.keys() & symbols()):
        reading, prefixes = lines[symbol]
        for prefix, size in PREFIX_SIZES.items():
            is_new = prefix + symbol not in known and is_cyrillic(prefix) == is_cyrillic(symbol)
            if is_new and reading.times(size).is_same_as(reading_of(prefix + symbol)):
                prefixes.append(prefix)
    rows = (
        f"{word}\t{size:.13g}\t{dimension}\t{' '.join(prefixes)}".rstrip() + "\n"
        for word, ((size, dimension), prefixes) in sorted(lines.items())
    )
    PINS.write_text("".join(rows), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    pin_new_words()
