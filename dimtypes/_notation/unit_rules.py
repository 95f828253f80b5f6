"""Which units a document allows, and how few symbols a derived one needs (GOST 8.417, sections 4 to 6)."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Final

from dimtypes._algebra.powers import read_product
from dimtypes._catalogue.coherent import coherent_spelling
from dimtypes._catalogue.entries import DOCUMENTS, Document, Listing
from dimtypes._catalogue.logarithmic import LOGARITHMIC_UNITS
from dimtypes._catalogue.lookup import COHERENT_SYMBOLS, UNITS
from dimtypes._catalogue.quantities import QUANTITIES
from dimtypes._notation.faults import Fault
from dimtypes._notation.prefix_rules import parted_prefixes, prefix_faults, widespread
from dimtypes._notation.symbol_rules import symbol_faults
from dimtypes._notation.written import WrittenUnit
from dimtypes._quantities.scale import Scale
from dimtypes._text.lexicon.meanings import Prefixed
from dimtypes._text.lexicon.names import name_of
from dimtypes._text.parsing.tokens import tokens_of

_DISCOURAGED: Final = {
    "not-recommended": "does not recommend the {} for new work",
    "until-2016": "allowed the {} until 2016",
}


def unit_faults(text: str, standard: Document) -> list[Fault]:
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
    for unit_id in dict.fromkeys(each.unit for each in meant):
        # A closed-up product such as Wh stands or falls with its parts.
        if unit_id in UNITS and UNITS[unit_id].parts and unit_id != "mile_per_hour":
            continue
        listing = listing_of(unit_id, unit.standard)
        verdict = _DISCOURAGED.get(listing.status) if listing else "does not list the {}"
        if verdict:
            message = f"{DOCUMENTS[unit.standard]} {verdict.format(english_name(unit_id))}"
            # A point on a scale does not convert by a factor, and a barn may be a mistyped bit.
            scale = None if unit_id in ("degree_fahrenheit", "barn", "gilbert") else unit.scale
            yield Fault("unit-allowed", message, *_in_si(unit, scale), advice=listing is not None)


def _not_minimal(unit: WrittenUnit) -> Iterator[Fault]:
    """Two symbols are never too many: the dimension alone cannot say that J/m³ is Pa, or N·m is J."""
    scale = unit.scale
    if scale is None or len(scale.terms) < 3 or frozenset(scale.terms) in widespread():
        return
    entries = [(UNITS["kilogram" if atom.name == "gram" else atom.name], power) for atom, power in scale.terms]
    if not all(
        entry.symbol in COHERENT_SYMBOLS and entry.is_si and "Angle" not in entry.measures for entry, _ in entries
    ):
        return
    fewest = len(coherent_spelling(scale.dimension))
    if (
        0 < fewest < len(entries)
        and frozenset((entry.symbol, power) for entry, power in entries) not in _listed_units()
    ):
        yield Fault(
            "minimal-symbols", "The unit can be written with fewer symbols", *_in_si(unit, scale), advice=fewest == 1
        )


def _in_si(unit: WrittenUnit, scale: Scale | None) -> tuple[str | None, Fraction]:
    if scale is None:
        return None, Fraction(1)
    spelling = coherent_spelling(scale.dimension, scale.kind)
    fix = unit.rewritten((Prefixed(COHERENT_SYMBOLS[symbol].id), power) for symbol, power in spelling)
    return fix, scale.factor.rational()


@cache
def _listed_units() -> set[frozenset[object]]:
    return {frozenset(read_product(quantity.unit)) for quantity in QUANTITIES}
