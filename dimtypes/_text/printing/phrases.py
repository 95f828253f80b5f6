"""A compound unit in words: metres per second, метров в секунду."""

from dimtypes._algebra.dimension import TIME
from dimtypes._algebra.exponents import Exponent
from dimtypes._algebra.powers import raise_all
from dimtypes._text.characters import Language
from dimtypes._text.lexicon import english, russian
from dimtypes._text.lexicon.meanings import Prefixed
from dimtypes._text.lexicon.names import name_of
from dimtypes._text.lexicon.russian import Form
from dimtypes._values.prefixed_units import PrefixedUnit, Terms


def in_words(terms: Terms, language: Language, form: Form) -> str:
    """In English, every form but `one` is the plural."""
    above = tuple(term for term in terms if term[1] > 0)
    below = raise_all((term for term in terms if term[1] < 0), -1)
    if language == "en":
        return f"{_english(above, form)} per {_english(below, 'one')}" if above and below else _english(terms, form)
    if not above or not below:
        return _russian(terms, form)
    per_time = len(below) == 1 and below[0][0].dimension == TIME and below[0][1] == 1
    return f"{_russian(above, form)} {'в' if per_time else 'на'} {_russian(below, 'object')}"


def _english(terms: Terms, form: Form) -> str:
    *first, last = terms
    return " ".join([*(_english_power(*term, "one") for term in first), _english_power(*last, form)])


def _english_power(prefixed: PrefixedUnit, exponent: Exponent, form: Form) -> str:
    name = name_of(Prefixed(prefixed.name, prefixed.prefix_id), "en")
    name = name if form == "one" else english.plural(name)
    if exponent in (2, 3):
        before, after = ("square", "squared") if exponent == 2 else ("cubic", "cubed")
        return f"{before} {name}" if _is_length(prefixed) else f"{name} {after}"
    return name if exponent == 1 else f"reciprocal {name}" if exponent == -1 else f"{name} to the power {exponent}"


def _russian(terms: Terms, form: Form) -> str:
    """A hyphen marks a product, and only its last part is declined."""
    *first, last = terms
    return "-".join([*(_russian_power(*term, "one") for term in first), _russian_power(*last, form)])


def _russian_power(prefixed: PrefixedUnit, exponent: Exponent, form: Form) -> str:
    name = name_of(Prefixed(prefixed.name, prefixed.prefix_id), "ru")
    if exponent in (2, 3) and _is_length(prefixed):
        return russian.declined(russian.agreeing("квадратный" if exponent == 2 else "кубический", name), form)
    name = russian.declined(name, form)
    if exponent in (1, 2, 3):
        return name + ("", " в квадрате", " в кубе")[int(exponent) - 1]
    if exponent.denominator == 1 and abs(exponent.numerator) <= len(russian.ORDINALS):
        return f"{name} в {'минус ' * (exponent < 0)}{russian.ORDINALS[abs(exponent.numerator) - 1]} степени"
    return f"{name} в степени {exponent}"


def _is_length(prefixed: PrefixedUnit) -> bool:
    return prefixed.entry is not None and prefixed.entry.measures == "Length"
