"""What is wrong with a word that is no unit."""

import re
from difflib import get_close_matches
from functools import cache
from typing import Final, Literal, NamedTuple

from dimtypes._catalogue import spellings
from dimtypes._catalogue.lookup import PREFIXES
from dimtypes._text.characters import LETTER, TO_CYRILLIC, TO_LATIN, has_cyrillic, has_international
from dimtypes._text.lexicon.meanings import Prefixed
from dimtypes._text.lexicon.names import all_names, named, split_prefix_name
from dimtypes._text.lexicon.symbols import all_symbols, in_any_case, is_common, split_prefix, symbol_meanings
from dimtypes._text.refusals import either, quoted

NOT_A_UNIT: Final = re.compile(f"(?:{'|'.join(spellings.NOT_UNITS)})(?!{LETTER})")


class Misprefixed(NamedTuple):
    """A real unit behind prefixes that it may not have."""

    rule: Literal["prefix-single", "prefix-gram", "prefix-banned"]
    prefix: str
    unit: Prefixed
    is_name: bool

    @property
    def is_likely(self) -> bool:
        """`μμF` has two prefixes, but `ppt` and `pcs` are just other words."""
        return self.is_name or (is_common(self.unit) and PREFIXES[self.prefix].symbol in "GMkmμn")


def misprefixed(word: str) -> Misprefixed | None:
    if has_cyrillic(word) and has_international(word):
        return None
    splits = [(prefix.id, symbol_meanings(rest), False) for prefix, rest in split_prefix(word) if prefix.base == 10]
    splits += [(prefix, named(rest), True) for prefix, rest in split_prefix_name(word.lower()) if rest]
    for prefix, meanings, is_name in splits:
        for meaning in meanings:
            unit = meaning.parts[0]
            if meaning.spelling in ("symbol", "name") and unit.entry and PREFIXES[prefix].documents:
                unit = Prefixed.read(spellings.ALREADY_PREFIXED.get(unit.unit, f"{unit.prefix}:{unit.unit}"))
                if unit == ("gram", "kilo"):
                    return Misprefixed("prefix-gram", prefix, unit, is_name)
                return Misprefixed("prefix-single" if unit.prefix else "prefix-banned", prefix, unit, is_name)
    return None


def prefix_alone(word: str) -> str:
    """The id of the prefix that this word is, if it is one."""
    splits = [(prefix.id, rest) for prefix, rest in split_prefix(word)] + split_prefix_name(word.lower())
    return next((prefix for prefix, rest in splits if not rest and PREFIXES[prefix].documents), "")


def why_unknown(word: str) -> str:
    for pattern, reason in spellings.NOT_UNITS.items():
        if re.fullmatch(pattern, word):
            return f"{quoted(word)} {reason}"
    cause = f"{quoted(word)} is not a unit"
    if prefix_alone(word):
        return f"{quoted(word)} is a prefix, and must be joined to a unit"
    if (fault := misprefixed(word)) and fault.is_likely:
        reasons = {
            "prefix-single": "a unit takes one prefix at most",
            "prefix-gram": "the prefixes of mass go on the gram",
            "prefix-banned": f"the {fault.unit.unit.replace('_', ' ')} does not take this prefix",
        }
        cause += f" ({reasons[fault.rule]})"
    nearest = nearest_spellings(word)
    return f"{cause}; did you mean {either(map(quoted, nearest))}?" if nearest else cause


def nearest_spellings(word: str) -> list[str]:
    recased = [match.prefix + match.symbol for match in in_any_case(word)]
    twins = [word.translate(TO_CYRILLIC), word.translate(TO_LATIN)]
    known = _known_spellings(cyrillic=has_cyrillic(word))
    exact = [each for each in recased + twins if each != word and _is_known(each)]
    return list(dict.fromkeys(exact))[:3] or get_close_matches(word[:40], known, n=2, cutoff=0.7)


def _is_known(spelling: str) -> bool:
    return spelling in _known_spellings(cyrillic=has_cyrillic(spelling))


@cache
def _known_spellings(*, cyrillic: bool) -> list[str]:
    names = all_names()
    prefixed = [
        (PREFIXES[prefix].ru if cyrillic else prefix) + name
        for prefix in ("kilo", "milli", "centi", "micro", "mega")
        for name in names
    ]
    every = all_symbols() + names + [name for name in prefixed if " " not in name and named(name)]
    return [spelling for spelling in dict.fromkeys(every) if has_cyrillic(spelling) == cyrillic]
