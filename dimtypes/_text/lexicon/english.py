"""The plurals of the English names of units."""

from typing import Final

ORDINALS: Final = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")

_INVARIABLE: Final = ("hertz", "siemens", "lux", "stokes", "gauss", "tex", "percent", "mille", "horsepower", "torr")
_IRREGULAR: Final = {
    "foot": "feet",
    "inch": "inches",
    "henry": "henries",
    "century": "centuries",
    "millennium": "millennia",
}
_AFTER_THE_HEAD: Final = ("of", "per", "Celsius", "Fahrenheit", "Kelvin", "Rankine")


def head_of(words: list[str]) -> int:
    """The place of the noun that takes the plural and the prefix."""
    return next((place - 1 for place, word in enumerate(words) if place and word in _AFTER_THE_HEAD), len(words) - 1)


def plural(name: str) -> str:
    words = name.split()
    head = head_of(words)
    noun, force, _ = words[head].partition("-force")
    words[head] = _plural_noun(noun) + force
    return " ".join(words)


def _plural_noun(noun: str) -> str:
    for singular, irregular in _IRREGULAR.items():
        if noun.endswith(singular):
            return noun.removesuffix(singular) + irregular
    return noun if noun.endswith(_INVARIABLE) else noun + "s"
