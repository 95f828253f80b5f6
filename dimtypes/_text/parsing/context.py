"""How the rest of a unit bears on what one of its words may mean."""

from typing import Final

from dimtypes._catalogue.entries import Document
from dimtypes._text.characters import has_cyrillic
from dimtypes._text.lexicon.diagnosis import prefix_alone, why_unknown
from dimtypes._text.lexicon.meanings import Meaning, Meanings, Prefixed
from dimtypes._text.lexicon.words import lenient_meanings, products_in, strict_meanings
from dimtypes._text.parsing.grammar import Mention
from dimtypes._text.refusals import quoted

_OF_HEAT: Final = ("joule", "watt", "calorie")
_OF_LENGTHS_ONLY: Final = ("кв", "куб", "sq", "cu")
_PRODUCTS_IN_DISGUISE: Final = ("mK", "мК", "ms", "мс")


def meanings_in_context(mention: Mention, others: list[Mention], standard: Document | None) -> Meanings:
    word = mention.token.text
    meanings = strict_meanings(word, standard) if standard else _lenient(mention, others)
    if not meanings:
        raise mention.token.refusal(why_unknown(word))
    _refuse_prefixed_degree(mention, others)
    if word in ("B", "Б") and mention.exponent == 1 and _mentions(others, ("second",)):  # B/s is a listed symbol.
        meanings = tuple(each for each in meanings if each.parts[0].unit == "byte") or meanings
    if mention.power and mention.power.text.lower().rstrip(".") in _OF_LENGTHS_ONLY:
        meanings = tuple(each for each in meanings if (entry := each.parts[-1].entry) and entry.measures == "Length")
        if not meanings:
            raise mention.token.refusal(f"{quoted(mention.power.text)} must go with a unit of length")
    return meanings


def _refuse_prefixed_degree(mention: Mention, others: list[Mention]) -> None:
    """`m°C` is no product, though `W/m°C` is."""
    for other in others:
        touches = other.token.start == mention.token.end and other.token.text.startswith("°")
        if touches and mention.exponent > 0 and prefix_alone(mention.token.text):
            raise mention.token.refusal(f'{other.token.text} takes no prefix; for a product, write "·"')


def _lenient(mention: Mention, others: list[Mention]) -> Meanings:
    word = mention.token.text
    meanings = lenient_meanings(word, among_cyrillic=any(has_cyrillic(other.token.text) for other in others))
    if mention.own < 0 and all(meaning.spelling in ("case", "run-together") for meaning in meanings):
        return products_in(word) or meanings  # Wm⁻², gcm-3
    if word in _PRODUCTS_IN_DISGUISE:
        return meanings + _disguised_product(mention, others)
    if word in ("Nm", "Нм", "нм") and mention.own == 3 and (word != "нм" or is_flat(mention) or len(others) > 1):
        return (*meanings, Meaning.of(Prefixed("normal metre"), "everyday"))
    if word == "a" and mention.exponent < 0:
        return (*meanings, Meaning.of(Prefixed("julian_year"), "everyday"))
    if word in ("b", "б") and mention.exponent > 0 and _mentions(others, ("second",)):
        return (*meanings, *(Meaning.of(Prefixed(unit), "everyday") for unit in ("bit", "byte")))
    if len(meanings) > 1 and mention.exponent < 0 and word.startswith("град") and _mentions(others, _OF_HEAT):
        return tuple(each._replace(on_request=each.parts[0].unit != "degree_celsius") for each in meanings)
    return meanings


def _disguised_product(mention: Mention, others: list[Mention]) -> Meanings:
    """`W/mK` and `ms-1` seldom hold a millikelvin or a millisecond."""
    if mention.token.text.endswith(("K", "К")):
        possible, likely = mention.exponent < 0, len(others) == 2 and _mentions(others, ("watt",))
    else:
        possible, likely = mention.own < 0, is_flat(mention)
    return tuple(each._replace(on_request=not likely) for each in products_in(mention.token.text)) if possible else ()


def is_flat(mention: Mention) -> bool:
    return mention.power is not None and mention.power.text.lstrip("-") in "123456789"


def _mentions(mentions: list[Mention], units: tuple[str, ...]) -> bool:
    words = {mention.token.text for mention in mentions}
    return any(meaning.parts[0].unit in units for word in words for meaning in lenient_meanings(word))
