"""The rules on tolerances and ranges, and telling them from one value (GOST 8.417, 8.5; Decree 879, 24)."""

import re
from collections.abc import Iterator
from typing import Final

from dimtypes._catalogue.entries import Document
from dimtypes._notation.faults import Fault
from dimtypes._notation.value_rules import side_faults, value_faults
from dimtypes._text.characters import has_cyrillic
from dimtypes._text.parsing.pairs import REPEATED_IN_BY2007, Pair, find_range, range_splits, split_tolerance
from dimtypes._text.parsing.values import Reader
from dimtypes._text.printing.markup import with_unit
from dimtypes._text.refusals import Refusal

_APPROXIMATION: Final = re.compile(r"[±≈~<>≤≥] ?(?=[-+]?[0-9])")


def text_faults(text: str, standard: Document) -> list[Fault]:
    """Judge cleaned text: a unit, a value, a value with a tolerance, or a range."""
    if sign := _APPROXIMATION.match(text):
        try:
            faults = text_faults(text[sign.end() :], standard)
        except Refusal as refusal:
            raise refusal.moved(sign.end()) from None
        return [fault._replace(fix=fault.fix and sign[0] + fault.fix) for fault in faults]
    if pair := split_tolerance(text):
        return [*_tolerance(text, pair), *_of_both(text, pair, standard)]
    if pair := _as_range(text):
        return [*_range(text, pair, standard), *_of_both(text, pair, standard)]
    return list(value_faults(text, standard))


def _as_range(text: str) -> Pair | None:
    try:
        return find_range(text, Reader.of(None, None, ()))[0]
    except Refusal:  # Decibels, years and unknown words have no size to compare.
        for pair in range_splits(text):
            first, last = pair.first.unit_text(text), pair.second.unit_text(text)
            if last.isalpha() and first in ("", last):
                return pair
        return None


def _of_both(text: str, pair: Pair, standard: Document) -> Iterator[Fault]:
    units = [side.unit_text(text) for side in (pair.first, pair.second)]
    lettered = [unit for unit in units if unit[:1].isalpha()]
    if len(set(map(has_cyrillic, lettered))) > 1:
        yield Fault("alphabet-single", "International and Russian symbols are mixed")
    for side in (pair.first, pair.second):
        if not side.in_parts:
            yield from side_faults(text, side, standard, can_rescale=all(units))


def _tolerance(text: str, pair: Pair) -> Iterator[Fault]:
    first, second = pair.first.unit_text(text), pair.second.unit_text(text)
    if not pair.unit_follows_bracket and bool(first) != bool(second):
        numbers = f"({pair.first.number_text(text)} ± {pair.second.number_text(text)})"
        message = "Put both numbers in brackets before the unit, or write the unit after each"
        yield Fault("tolerance", message, with_unit(numbers, first or second, "text"))


def _range(text: str, pair: Pair, standard: Document) -> Iterator[Fault]:
    first, last = pair.first.unit_text(text), pair.second.unit_text(text)
    end = pair.first.number.end
    if standard == "by2007" and last in REPEATED_IN_BY2007:
        if not first:
            yield Fault(
                "range", f"{last} follows both ends of a range", with_unit(text[:end], last, "text") + text[end:]
            )
    elif first and first == last and not pair.first.in_parts:
        fix = text[:end] + text[text.index(first, end) + len(first) :]
        yield Fault("range", "In a range, the symbol follows the last number only", fix)
