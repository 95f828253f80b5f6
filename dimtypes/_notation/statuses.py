"""The listed units that a text is made of."""

from dimtypes._catalogue.entries import Document
from dimtypes._catalogue.logarithmic import LOGARITHMIC_UNITS, REFERENCED_UNITS
from dimtypes._catalogue.lookup import UNITS
from dimtypes._notation.written import WrittenUnit
from dimtypes._text.parsing.choosing import interned_unit_of, unit_in
from dimtypes._text.parsing.tokens import tokens_of
from dimtypes._text.refusals import Refusal
from dimtypes._values.prefixed_units import catalogue_terms


def units_in(text: str, standard: Document) -> list[str]:
    """The ids of the units in cleaned unit text: one, if the document lists the whole, as it does kW·h."""
    if text == "1":
        return ["one"]
    written = WrittenUnit(text, tokens_of(text), standard)
    ids = list(dict.fromkeys(unit.unit for unit, _ in written.powers))
    if not ids or not all(unit in UNITS or unit in LOGARITHMIC_UNITS or unit in REFERENCED_UNITS for unit in ids):
        return _as_parse_reads(text)
    terms = written.interned.terms if written.interned else ()
    for unit, entry in UNITS.items():
        if entry.parts and terms and standard in entry.listings:
            prefix = (
                terms[0][0].prefix_id if entry.prefixes and terms[0][0].name == catalogue_terms(unit)[0][0].name else ""
            )
            if terms == catalogue_terms(unit, prefix):
                return [unit]
    is_closed_up = len(ids) == 1 and ids[0] in UNITS and UNITS[ids[0]].parts
    return list(dict.fromkeys(prefixed.name for prefixed, _ in terms)) if is_closed_up else ids


def _as_parse_reads(text: str) -> list[str]:
    """The plain reader settles some words by their neighbours, and otherwise says what is wrong."""
    terms = interned_unit_of(unit_in(text).target).terms
    if not terms:
        raise Refusal("it names no unit")
    return list(dict.fromkeys(prefixed.name for prefixed, _ in terms))
