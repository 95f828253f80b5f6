"""How the rest of a unit bears on what one of its words may mean."""

from functools import cached_property
from itertools import pairwise
from typing import Final

from dimtypes._catalogue.entries import Document
from dimtypes._text.characters import has_cyrillic
from dimtypes._text.lexicon.diagnosis import prefix_alone, why_unknown
from dimtypes._text.lexicon.meanings import Meaning, Meanings, Prefixed
from dimtypes._text.lexicon.words import lenient_meanings, products_in, strict_meanings
from dimtypes._text.parsing.grammar import Mention
from dimtypes._text.refusals import quoted

_OF_HEAT: Final = {"joule", "watt", "calorie"}
_OF_LENGTHS_ONLY: Final = ("кв", "куб", "sq", "cu")
_AS_FORCES: Final = {"pound": "pound_force", "ounce": "ounce_force"}


class Context:
    """The words of one unit."""

    def __init__(self, words: list[Mention]) -> None:
        self._words = words
        self._among_cyrillic = any(has_cyrillic(word.token.text) for word in words)
        self._words_below = sum(word.exponent < 0 for word in words)
        self._following = {first.token: second for first, second in pairwise(words)}

    def meanings_of(self, mention: Mention, standard: Document | None) -> Meanings:
        word = mention.token.text
        meanings = strict_meanings(word, standard) if standard else self._lenient(mention)
        if not meanings:
            raise mention.token.refusal(why_unknown(word))
        self._refuse_prefixed_degree(mention)
        if word in ("B", "Б") and mention.exponent == 1 and "second" in self._units:  # B/s is a listed symbol.
            meanings = tuple(each for each in meanings if each.parts[0].unit == "byte") or meanings
        if mention.power and mention.power.text.lower().rstrip(".") in _OF_LENGTHS_ONLY:
            meanings = tuple(each for each in meanings if (unit := each.parts[-1].entry) and unit.measures == "Length")
            if not meanings:
                raise mention.token.refusal(f"{quoted(mention.power.text)} must go with a unit of length")
        return meanings

    @cached_property
    def _units(self) -> set[str]:
        """The ids of all that the words may mean."""
        return {meaning.parts[0].unit for word in self._words for meaning in lenient_meanings(word.token.text)}

    def _refuse_prefixed_degree(self, mention: Mention) -> None:
        """`m°C` is no product, though `W/m°C` is."""
        following = self._following.get(mention.token)
        if following is None or following.token.start != mention.token.end or mention.exponent < 0:
            return
        if following.token.text.startswith("°") and prefix_alone(mention.token.text):
            raise mention.token.refusal(f'{following.token.text} takes no prefix; for a product, write "·"')

    def _lenient(self, mention: Mention) -> Meanings:
        word = mention.token.text
        meanings = lenient_meanings(word, among_cyrillic=self._among_cyrillic)
        is_mended = word == "kgs" or all(meaning.spelling in ("case", "run-together") for meaning in meanings)
        if mention.own < 0 and is_mended:
            return products_in(word) or meanings  # Wm⁻², gcm-3
        if mention.own == 2 and not meanings:
            return tuple(each for each in products_in(word) if each.parts[0].unit in ("gram", "kilogram"))  # kgm²
        return self._settled(mention, meanings) or meanings + self._also_meant(mention)

    def _settled(self, mention: Mention, meanings: Meanings) -> Meanings:
        """The one meaning that the neighbours leave, if they do."""
        word, is_below = mention.token.text, mention.exponent < 0
        if word == "c" and is_below and "electronvolt" in self._units:
            return _everyday("speed_of_light")
        if word == "M" and mention.own < 0:  # M⁻¹·s⁻¹
            return _everyday("molar")
        if meanings and meanings[0].parts[0].unit in _AS_FORCES and self._is_torque:
            return _everyday(_AS_FORCES[meanings[0].parts[0].unit])
        may_be_celsius = word.startswith("гр") or (word == "С" and len(self._words) > 2)
        if may_be_celsius and len(meanings) > 1 and is_below and self._units & _OF_HEAT:
            return tuple(each._replace(on_request=each.parts[0].unit != "degree_celsius") for each in meanings)
        return ()

    @cached_property
    def _is_torque(self) -> bool:
        """Engineers write `ft-lb` and `oz-in`, where `lb·ft` would be a mass times a length."""
        if len(self._words) != 2 or any(word.exponent != 1 for word in self._words):
            return False
        return self._words[1].after_hyphen and bool(self._units & {"foot", "inch"})

    def _also_meant(self, mention: Mention) -> Meanings:
        """What people often mean by a word that has a sound meaning of its own."""
        word, is_below = mention.token.text, mention.exponent < 0
        if word in ("mK", "мК") and is_below:
            return _as_product(word, is_likely=len(self._words) == 2 and "watt" in self._units)
        if word in ("ms", "мс", "Tm") and mention.own < 0:
            return _as_product(word, is_likely=is_flat(mention))
        if word in ("Nm", "Нм", "нм") and mention.own == 3:
            return _everyday("normal metre") if word != "нм" or is_flat(mention) or len(self._words) > 1 else ()
        if word == "a" and is_below:
            return _everyday("julian_year")
        if word in ("b", "б") and not is_below and "second" in self._units:
            return _everyday("bit", "byte")
        if word == "с" and is_below and len(self._words) == 2 and self._words[0].token.text in ("МэВ", "ГэВ"):
            return _everyday("speed_of_light")
        if word == "C" and mention.exponent == -1:
            is_thermal = self._words_below > 1 and self._units & _OF_HEAT
            return _everyday("degree_celsius") if is_thermal or self._units & {"part_per_million", "percent"} else ()
        return ()


def is_flat(mention: Mention) -> bool:
    return mention.power is not None and mention.power.text.lstrip("-") in "123456789"


def _everyday(*units: str) -> Meanings:
    return tuple(Meaning.of(Prefixed(unit), "everyday") for unit in units)


def _as_product(word: str, *, is_likely: bool) -> Meanings:
    """`W/mK` and `ms-1` seldom hold a millikelvin or a millisecond."""
    return tuple(each._replace(on_request=not is_likely) for each in products_in(word))
