"""Words that stand side by side as symbols do, and are no product: `km in h`, `kg C`, `a.s.l.`"""

import re
from collections.abc import Collection
from itertools import pairwise
from typing import Final

from dimtypes._text.parsing.tokens import Token
from dimtypes._text.refusals import Refusal, quoted

# The are, the pond and the micron are rarer in a product than an article or a prefix that has come loose.
_SELDOM_FACTORS: Final = ("a", "p", "р", "μ", "мк")
_PREPOSITIONS: Final = ("in", "с")
_MASSES: Final = ("μg", "ug", "mg", "g", "kg", "t", "Mt", "Gt", "Tg", "Pg")
_ELEMENTS: Final = ("C", "N", "P", "S")
_DEGREES: Final = ("deg", "degree", "degrees")
_PER_RATE: Final = re.compile(r"/(?:°|deg)/(?:s|sec|с|сек)$")
_ABBREVIATION: Final = re.compile(r"(?:[a-zа-я]\.){2,}")


def refuse_false_products(tokens: list[Token], text: str, own_symbols: Collection[str]) -> None:
    if len(tokens) > 1 and _ABBREVIATION.fullmatch(text):
        raise Refusal(f'{quoted(text)} is not a unit; for a product, write "·"', 0, len(text))
    if rate := _PER_RATE.search(text):  # A gyroscope's mV/°/s.
        cause = f'{quoted(text)} is ambiguous: it may end in "/(°/s)" or "/(°·s)". Write the brackets'
        raise Refusal(cause, *rate.span())
    tokens = [token for token in tokens if token.text != "."]
    for place, (first, second) in enumerate(pairwise(tokens)):
        are_neighbours = first.kind == second.kind == "unit"
        if are_neighbours and first.text not in own_symbols and second.text not in own_symbols:
            after = tokens[place + 2] if place + 2 < len(tokens) else None
            has_negative_power = after is not None and after.kind == "power" and after.value < 0
            if not has_negative_power and _is_doubtful(first.text, second.text, after, text[first.end : second.start]):
                cause = f'{quoted(text[first.start : second.end])} is seldom a product; if it is one, write "·"'
                raise Refusal(cause, first.start, second.end)


def _is_doubtful(first: str, second: str, after: Token | None, gap: str) -> bool:
    if first in _SELDOM_FACTORS or second in _SELDOM_FACTORS:
        return True
    if gap == ".":
        return False
    if second in _PREPOSITIONS:
        return after is not None and after.kind == "unit" and first not in ("lbf", "ozf", "Н", "Па")
    return (first in _MASSES and second in _ELEMENTS) or (first in _DEGREES and second in ("N", "S", "W"))
