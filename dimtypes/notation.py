"""The writing rules of GOST 8.417-2002, Decree 879 and TR 2007/003/BY, and the status of a unit in each."""

import re
from dataclasses import dataclass

from dimtypes._catalogue.clauses import clause_of
from dimtypes._catalogue.entries import Document
from dimtypes._notation.faults import Fault
from dimtypes._notation.pair_rules import text_faults
from dimtypes._notation.statuses import units_in
from dimtypes._notation.unit_rules import english_name, listing_of
from dimtypes._text.characters import cleaned
from dimtypes._text.parsing.values import require_document
from dimtypes._text.refusals import Refusal

__all__ = ["Finding", "Status", "check", "status"]

_LINE_BREAK = re.compile(r"(?<=[0-9)])[ \xa0]*[\n\r\u2028\u2029]\s*(?=\S)")
_MOST_MENDS = 6


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One fault in a text."""

    rule: str
    clause: str
    message: str
    fix: str | None
    advice: bool


@dataclass(frozen=True, kw_only=True)
class Status:
    """What a document says of one unit."""

    unit: str
    status: str
    field: str
    clause: str


def check(text: str, /, *, standard: Document = "gost") -> list[Finding]:
    """Judge one unit, value, tolerance or range. Text that is none of these raises `ParseError`."""
    require_document(standard)
    tidy = text
    try:
        tidy = cleaned(text)
        faults = _faults(tidy, standard)
    except Refusal as refusal:
        raise refusal.error(tidy) from None
    if _LINE_BREAK.search(text):
        faults.insert(0, Fault("same-line", "A symbol stays on the line of its number", re.sub("  +", " ", tidy)))
    return [
        Finding(
            rule=fault.rule,
            clause=clause_of(fault.rule, standard),
            message=fault.message,
            fix=fault.fix and _with_minus_of(text, _fully_mended(fault.fix, standard)),
            advice=fault.advice,
        )
        for fault in faults
    ]


def status(unit: str, /, *, standard: Document = "gost") -> list[Status]:
    """Tell the status of a unit that the document lists, or else of each unit that it is made of."""
    require_document(standard)
    try:
        unit = cleaned(unit)
        ids = units_in(unit, standard)
    except Refusal as refusal:
        raise refusal.error(unit) from None
    listings = {english_name(each): listing_of(each, standard) for each in ids}
    return [
        Status(unit=name, status=listing.status, field=listing.field, clause=listing.where)
        if listing
        else Status(unit=name, status="unlisted", field="", clause="")
        for name, listing in listings.items()
    ]


def _faults(text: str, standard: Document) -> list[Fault]:
    """A fault is told once, however often it is made."""
    distinct: dict[tuple[str, str], Fault] = {}
    for fault in text_faults(text, standard):
        if clause_of(fault.rule, standard):
            distinct.setdefault((fault.rule, fault.message), fault)
    return list(distinct.values())


def _fully_mended(text: str, standard: Document) -> str:
    """Mend the other breaches too, so that a fix can be pasted as it is."""
    for _ in range(_MOST_MENDS):
        try:
            fixes = [fault.fix for fault in _faults(text, standard) if fault.fix and not fault.advice]
        except Refusal:
            break
        if not fixes:
            break
        text = fixes[0]
    return text


def _with_minus_of(original: str, fix: str) -> str:
    """Cleaning turns every dash into a hyphen: put back the one that the text used."""
    dashes = {character for character in original if character in "-–—−"}
    return re.sub(r"-(?= ?[0-9])", dashes.pop(), fix) if len(dashes) == 1 else fix
