"""Declining the Russian names of units."""

from typing import Final, Literal, TypeAlias

Form: TypeAlias = Literal["one", "few", "many", "part", "object"]
"""The forms after 1, after 2, after 5, after a fraction, and after на or в."""

ORDINALS: Final = ("первой", "второй", "третьей", "четвертой", "пятой", "шестой", "седьмой", "восьмой", "девятой")
"""As they stand before степени."""

_FORMS: Final[tuple[Form, ...]] = ("one", "few", "many", "part", "object")

# The endings of each declension: those of the five forms, then those that are only read.
_NOUNS: Final = {
    "ия": ("ия ии ий ии ию", "ией иям иями иях"),
    "ие": ("ие ия ий ия ие", "ию ием ии иям иями иях"),
    "а": ("а ы - ы у", "е ой ам ами ах"),
    "я": ("я и ь и ю", "е ей ям ями ях"),
    "ь": ("ь я ей я ь", "ю ем е и ям ями ях"),
    "й": ("й я й я й", "ю ем е и ев ям ями ях"),
    "": ("- а ов а -", "у ом е ы и ам ами ах"),
}
_ADJECTIVES: Final = {
    "ая": ("ая ые ых ой ую", "ым ыми"),
    "ый": ("ый ых ых ого ый", "ому ым ом ые ыми"),
    "ий": ("ий ых ых ого ий", "ому ым ом ые ыми"),
    "ой": ("ой ых ых ого ой", "ому ым ом ые ыми"),
}
_INVARIABLE: Final = ("генри", "кюри", "промилле", "дарси", "денье", "хартри", "янски")
_IRREGULAR: Final = {
    "сутки": ("сутки суток суток суток сутки", "суткам сутками сутках"),
    "день": ("день дня дней дня день", "дню днем дни дням днями днях"),
    "год": ("год года лет года год", "году годы годов годам годах"),
    "месяц": ("месяц месяца месяцев месяца месяц", "месяцы месяце месяцам месяцах"),
    "узел": ("узел узла узлов узла узел", "узлу узлом узле узлы узлам узлами узлах"),
    "виток": ("виток витка витков витка виток", "витку витком витке витки виткам витками витках"),
    "скорость": ("скорость скорости скоростей скорости скорость", "скоростью скоростям скоростями скоростях"),
    "сотка": ("сотка сотки соток сотки сотку", "сотке соткой соткам сотками сотках"),
    "доля": ("доля доли долей доли долю", "доле долям долями долях"),
    **{word: (" ".join([word] * len(_FORMS)), "") for word in _INVARIABLE},
}
# These count with a bare stem: 5 вольт, not 5 вольтов.
_BARE_WHEN_MANY: Final = (
    "ампер", "ангстрем", "байт", "бар", "бел", "бит", "бод", "бэр", "вар", "ватт", "вольт", "гал", "гаусс", "герц",
    "гран", "карат", "микрон", "ом", "рад", "радиан", "рентген", "торр", "фарад", "эрг", "эрстед",
)  # fmt: skip


def form_after(number: str) -> Form:
    """The form that a written number takes: 21 метр, 22 метра, 25 метров, 2,5 метра."""
    digits = number.lstrip("+-").replace(" ", "")
    if not digits.isascii() or not digits.isdigit():
        return "part" if digits.replace(",", "").replace(".", "").isdecimal() else "many"
    last, tens = digits[-1], digits[-2:-1]
    return "many" if tens == "1" else "one" if last == "1" else "few" if last in "234" else "many"


def is_adjective(word: str) -> bool:
    return word[-2:] in _ADJECTIVES


def head_of(words: list[str]) -> int:
    """The place of the noun that the other words of a name depend on."""
    return next(place for place, word in enumerate(words) if not is_adjective(word))


def declined(name: str, form: Form) -> str:
    """Decline the head noun and the adjectives before it. Of a hyphenated noun, only the last part changes."""
    words = name.split()
    head = head_of(words)
    for place in range(head + 1):
        first, hyphen, last = words[place].rpartition("-")
        words[place] = first + hyphen + forms_of(last)[_FORMS.index(form)]
    return " ".join(words)


def agreeing(adjective: str, name: str) -> str:
    """Put an adjective, given in the masculine, before a name."""
    words = name.split()
    feminine = words[head_of(words)].endswith(("а", "я"))
    return f"{adjective[:-2] + 'ая' if feminine else adjective} {name}"


def forms_of(word: str) -> list[str]:
    """The five forms of a word, then the rest of its cases."""
    for noun, paradigm in _IRREGULAR.items():
        if word.endswith(noun):
            return [word.removesuffix(noun) + form for form in " ".join(paradigm).split()]
    declensions = _ADJECTIVES if is_adjective(word) else _NOUNS
    ending = next(ending for ending in declensions if word.endswith(ending))
    stem = word.removesuffix(ending)
    endings = [each.strip("-") for each in " ".join(declensions[ending]).split()]
    if stem.endswith(("к", "г", "х")):
        endings = [each.replace("ы", "и", 1) for each in endings]
    forms = [stem + each for each in endings]
    if word.endswith(_BARE_WHEN_MANY):
        forms.append(forms[2])
        forms[2] = word
    return forms
