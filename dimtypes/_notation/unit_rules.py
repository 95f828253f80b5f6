"""Which units a document allows, and how few symbols a derived one needs (GOST 8.417, sections 4 to 6)."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Final

from dimtypes._algebra.powers import read_product
from dimtypes._catalogue.coherent import base_spelling, coherent_spelling, quantity_for
from dimtypes._catalogue.entries import DOCUMENTS, Document, Listing
from dimtypes._catalogue.logarithmic import LOGARITHMIC_UNITS
from dimtypes._catalogue.lookup import COHERENT_SYMBOLS, UNITS, parts_of
from dimtypes._catalogue.quantities import QUANTITIES
from dimtypes._notation.faults import Fault
from dimtypes._notation.prefix_rules import parted_prefixes, prefix_faults, widespread
from dimtypes._notation.symbol_rules import symbol_faults
from dimtypes._notation.written import WrittenUnit
from dimtypes._text.lexicon.diagnosis import prefix_alone
from dimtypes._text.lexicon.meanings import Prefixed
from dimtypes._text.lexicon.names import name_of
from dimtypes._text.parsing.tokens import tokens_of
from dimtypes._values.interned_units import InternedUnit

_PREFIXED_CELSIUS: Final = re.compile(r"(?P<prefix>\w+)°[CС]")
_DISCOURAGED: Final = {
    "not-recommended": "does not recommend the {} for new work",
    "until-2016": "allowed the {} until 2016",
}


def unit_faults(text: str, standard: Document) -> list[Fault]:
    if (celsius := _PREFIXED_CELSIUS.fullmatch(text)) and prefix_alone(celsius["prefix"]):
        return []  # It is an SI unit, so the documents let it take a prefix, though `parse` does not.
    tokens = tokens_of(text)
    if parted := list(parted_prefixes(text, tokens, standard)):
        return parted
    unit = WrittenUnit(text, tokens, standard)
    return [*symbol_faults(unit), *prefix_faults(unit), *_not_allowed(unit), *_not_minimal(unit)]


def listing_of(unit: str, standard: Document) -> Listing | None:
    entry = UNITS.get(unit) or LOGARITHMIC_UNITS.get(unit)
    return entry.listings.get(standard) if entry else None


def english_name(unit: str) -> str:
    return name_of(Prefixed(unit), "en") if unit in UNITS else unit


def _not_allowed(unit: WrittenUnit) -> Iterator[Fault]:
    meant = [each for each, _ in unit.powers] or [
        each for word in unit.words if word.meaning for each in word.meaning.parts
    ]
    for unit_id in dict.fromkeys(part for each in meant for part in _judged_as(each.unit, unit.standard)):
        listing = listing_of(unit_id, unit.standard)
        verdict = _DISCOURAGED.get(listing.status) if listing else "does not list the {}"
        if verdict:
            message = f"{DOCUMENTS[unit.standard]} {verdict.format(english_name(unit_id))}"
            # A point on a scale does not convert by a factor, and a barn may be a mistyped bit.
            interned = None if unit_id in ("degree_fahrenheit", "barn", "gilbert") else unit.interned
            yield Fault("unit-allowed", message, *_in_si(unit, interned), advice=listing is not None)


def _judged_as(unit: str, standard: Document) -> list[str]:
    """A compound such as Wh or mph stands or falls with its parts, unless the document lists it whole."""
    entry = UNITS.get(unit)
    if entry is None or not entry.parts or standard in entry.listings:
        return [unit]
    return [part.id for _, part, _ in parts_of(entry.parts)]


def _not_minimal(unit: WrittenUnit) -> Iterator[Fault]:
    """Two symbols are never too many: the dimension alone cannot say that J/m³ is Pa, or N·m is J."""
    interned = unit.interned
    if interned is None or len(interned.terms) < 3 or frozenset(interned.terms) in widespread():
        return
    entries = [
        (UNITS["kilogram" if prefixed.name == "gram" else prefixed.name], power) for prefixed, power in interned.terms
    ]
    if not all(
        entry.symbol in COHERENT_SYMBOLS and entry.is_si and "Angle" not in entry.measures for entry, _ in entries
    ):
        return
    symbols = frozenset((entry.symbol, power) for entry, power in entries)
    fewest, quantity = len(coherent_spelling(interned.dimension)), quantity_for(interned.dimension)
    # J/(m³·K) is no worse than Pa/K: only a quantity that the documents name has a unit to compare with.
    is_named = quantity is not None and bool(quantity.where)
    is_in_base_units = symbols == frozenset(base_spelling(interned.dimension))
    if 0 < fewest < len(entries) and (is_named or is_in_base_units) and symbols not in _listed_units():
        message = "The unit can be written with fewer symbols"
        yield Fault("minimal-symbols", message, *_in_si(unit, interned), advice=fewest == 1 or not is_named)


def _in_si(unit: WrittenUnit, interned: InternedUnit | None) -> tuple[str | None, Fraction]:
    if interned is None:
        return None, Fraction(1)
    spelling = coherent_spelling(interned.dimension, interned.kind)
    fix = unit.rewritten((Prefixed(COHERENT_SYMBOLS[symbol].id), power) for symbol, power in spelling)
    return fix, interned.factor.rational()


@cache
def _listed_units() -> set[frozenset[object]]:
    return {frozenset(read_product(quantity.unit)) for quantity in QUANTITIES}
