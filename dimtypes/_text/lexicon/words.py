"""All that a word may mean. It is mended only if it means nothing as typed."""

from functools import lru_cache
from typing import Final

from dimtypes._catalogue import spellings
from dimtypes._catalogue.entries import Document
from dimtypes._catalogue.lookup import PREFIXES, takes_prefix
from dimtypes._text.characters import TO_CYRILLIC, TO_LATIN, has_cyrillic, has_international
from dimtypes._text.lexicon.meanings import Meaning, Meanings, Prefixed, Spelling
from dimtypes._text.lexicon.names import named, split_prefix_name
from dimtypes._text.lexicon.symbols import Match, in_any_case, is_common, split_prefix, symbol_meanings

_LONGEST_SYMBOL: Final = 12
_MILLI_AND_MEGA: Final = ("m", "M", "м", "М")
_JOINED_TO_NAMES: Final = ("giga", "mega", "kilo", "milli", "micro", "nano")
_STRICT: Final[tuple[Spelling, ...]] = ("symbol", "name", "everyday")


def _by_word(table: dict[str, str], *, on_request: bool) -> dict[str, Meanings]:
    return {
        word: tuple(Meaning.of(Prefixed.read(unit), "everyday", on_request=on_request) for unit in units.split(", "))
        for words, units in table.items()
        for word in words.split()
    }


_DOUBTFUL: Final = _by_word(spellings.DOUBTFUL, on_request=False)
_ON_REQUEST: Final = _by_word(spellings.ON_REQUEST, on_request=True)


@lru_cache(maxsize=4096)
def strict_meanings(word: str, standard: Document) -> Meanings:
    """A document's own reading: no case is folded, no product split and no letter replaced."""
    if (word, standard) == ("Б", "ru879"):
        return (Meaning.of(Prefixed("bel"), "symbol"),)
    found = tuple(meaning for meaning in symbol_meanings(word, standard) if meaning.spelling in _STRICT)
    return found if any(meaning.spelling == "symbol" for meaning in found) else named(word) or found


@lru_cache(maxsize=4096)
def lenient_meanings(word: str, *, among_cyrillic: bool = False) -> Meanings:
    """`among_cyrillic` says that the unit has Russian letters, so that a Latin one may be a slip."""
    as_typed = _as_typed(word)
    if as_typed and all(meaning.spelling != "alphabet" for meaning in as_typed):
        twins = look_alikes(word) if among_cyrillic and not has_cyrillic(word) else ()
        return as_typed + twins + _ON_REQUEST.get(word, ())
    if len(word) > _LONGEST_SYMBOL:
        return ()
    twins = look_alikes(word) if among_cyrillic or has_cyrillic(word) else ()
    if twins and has_cyrillic(word) and not has_international(word):
        twins = _in_another_case(word) or twins  # КВ is a shouted kilovolt, not a Latin KB.
    mended = twins or as_typed or _usual_product(word) or _ON_REQUEST.get(word)
    return mended or _in_another_case(word) or _half_spelt(word)


def products_in(word: str) -> Meanings:
    """Each way to cut a word into two common symbols."""
    if len(word) > _LONGEST_SYMBOL:
        return ()
    return tuple(
        Meaning((first, second), "run-together")
        for cut in range(1, len(word))
        for first in _common_units(word[:cut])
        for second in _common_units(word[cut:])
    )


def _as_typed(word: str) -> Meanings:
    return _DOUBTFUL.get(word) or symbol_meanings(word) or named(word)


def _common_units(word: str) -> list[Prefixed]:
    sure = (each.parts[0] for each in symbol_meanings(word) if not each.on_request and each.spelling != "alphabet")
    return [unit for unit in sure if is_common(unit) and unit.entry and (unit.entry.is_si or _is_everyday(unit))]


def _is_everyday(unit: Prefixed) -> bool:
    return unit.unit in spellings.RUN_TOGETHER or unit.unit in ("hour", "minute", "day", "litre")


def _usual_product(word: str) -> Meanings:
    return tuple(
        meaning
        for meaning in products_in(word)
        if meaning.parts[1].unit in spellings.RUN_TOGETHER.get(meaning.parts[0].unit, "").split()
    )


def look_alikes(word: str) -> Meanings:
    twins = {word.translate(TO_CYRILLIC), word.translate(TO_LATIN)} - {word}
    in_one_alphabet = sorted(twin for twin in twins if not (has_cyrillic(twin) and has_international(twin)))
    meanings = (meaning for twin in in_one_alphabet for meaning in _as_typed(twin) or _usual_product(twin))
    return tuple(meaning._replace(spelling="alphabet") for meaning in meanings)


def _in_another_case(word: str) -> Meanings:
    """`Мпа` can only be the megapascal, but `мпа` may be the millipascal too."""
    matches = [match for match in in_any_case(word) if not match.meaning.on_request and not _is_far_fetched(match)]
    likely = [match for match in matches if is_common(match.meaning.parts[0])]
    if not word.isupper():
        same_size = [match for match in likely if not _swaps_milli_and_mega(word, match)]
        if not same_size:
            likely = matches if likely else []
        elif not word.islower():
            likely = [match for match in same_size if (match.prefix + match.symbol)[1:] == word[1:]] or same_size
    meanings = (each for match in likely for each in _DOUBTFUL.get(match.prefix + match.symbol, (match.meaning,)))
    return tuple(meaning._replace(spelling="case") for meaning in meanings)


def _half_spelt(word: str) -> Meanings:
    """A prefix by its symbol on a name, or by its name on a long symbol: `klux`, `micromol`."""
    splits = [(prefix.id, rest, named(rest)) for prefix, rest in split_prefix(word)]
    splits += [(prefix, rest, symbol_meanings(rest)) for prefix, rest in split_prefix_name(word)]
    return tuple(
        Meaning.of(unit._replace(prefix=prefix), "everyday")
        for prefix, rest, meanings in splits
        if prefix in _JOINED_TO_NAMES and len(rest) > 2
        for unit in (meaning.parts[0] for meaning in meanings if not meaning.on_request)
        if not unit.prefix and unit.entry and takes_prefix(unit.entry, PREFIXES[prefix])
    )


def _is_far_fetched(match: Match) -> bool:
    """`5 р`, `5 st` and `5 x` are no roentgens, stokes or X units: only short symbols in daily use are mended."""
    unit = match.meaning.parts[0]
    is_daily = unit.entry is None or unit.entry.is_si or unit.unit in spellings.IN_DAILY_USE
    return not match.prefix and len(match.symbol) <= 2 and not is_daily


def _swaps_milli_and_mega(word: str, match: Match) -> bool:
    return match.prefix in _MILLI_AND_MEGA and match.prefix != word[0]
