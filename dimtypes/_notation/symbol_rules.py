"""The rules on symbols and on how they are joined (GOST 8.417, 4.10 and section 8)."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Final

from dimtypes._notation.faults import Fault
from dimtypes._notation.written import Word, WrittenUnit
from dimtypes._text.characters import RAISED_DIGITS, has_cyrillic, has_international
from dimtypes._text.lexicon.diagnosis import why_unknown
from dimtypes._text.lexicon.names import named
from dimtypes._text.parsing.assembling import with_rotation_rate
from dimtypes._text.parsing.tokens import Token
from dimtypes._text.refusals import Refusal, quoted

_SIGNS: Final = "/·*×^⁻" + RAISED_DIGITS


def symbol_faults(unit: WrittenUnit) -> Iterator[Fault]:
    fix = unit.rewritten()
    for word in unit.words:
        yield from _misspelt(unit, word, fix)
    yield from _mixed(unit, fix)
    if any(not word.is_name for word in unit.words):
        yield from _products(unit, fix)
        yield from _powers(unit, fix)
        yield from _slashes(unit, fix)


def _misspelt(unit: WrittenUnit, word: Word, fix: str | None) -> Iterator[Fault]:
    spellings = {meaning.spelling for meaning in word.meanings}
    token, shown = word.mention.token, quoted(word.text)
    if not word.meanings and not word.misprefixed:
        yield Fault("symbol-standard", why_unknown(word.text))
    elif spellings == {"run-together"}:
        yield Fault("product", f"The symbols in {shown} must be parted by a centred dot", fix)
    elif "alphabet" in spellings:
        yield Fault("alphabet-single", f"{shown} holds a letter of the other alphabet", fix)
    elif spellings and not spellings & {"symbol", "name"}:
        is_litre = word.meaning is not None and word.meaning.parts[0].unit == "litre" and word.text != "cc"
        cause = "is in the wrong letter case" if "case" in spellings else "is not a listed symbol"
        yield Fault("litre-symbol" if is_litre else "symbol-standard", f"{shown} {cause}", fix)
    elif word.is_name and (symbol := _symbol_in_another_case(word)):
        # ом is the name of the ohm, but Bar is neither a name nor a symbol.
        message = f"The symbol is {quoted(symbol)}, not {shown}"
        yield Fault("symbol-standard", message, fix, advice=word.text.islower())
    if unit.text.startswith(".", token.end) and token.end not in unit.product_signs and not word.is_name:
        yield Fault("no-full-stop", f"No full stop follows {shown}", unit.replaced(token.end, token.end + 1, ""))


def _symbol_in_another_case(word: Word) -> str:
    meant = word.meaning.parts[0] if word.meaning else None
    if meant is None or meant.entry is None or meant.prefix:
        return ""
    symbol = meant.entry.symbol_ru if has_cyrillic(word.text) else meant.entry.symbol
    return symbol if symbol.lower() == word.text.lower() or word.text == "Ohm" else ""


def _mixed(unit: WrittenUnit, fix: str | None) -> Iterator[Fault]:
    """Signs, °C and a word that is both a name and a symbol go with anything."""
    lettered = [word for word in unit.words if word.text[0].isalpha() and word.text != "Å"]
    is_told = any(meaning.spelling == "alphabet" for word in lettered for meaning in word.meanings)
    letters = "".join(word.text for word in lettered)
    if has_cyrillic(letters) and has_international(letters) and not is_told:
        yield Fault("alphabet-single", "International and Russian symbols are mixed", fix)
    in_words = [token for token in unit.tokens if token.kind in ("slash", "power", "before") and _is_word(token)]
    has_name = any(word.is_name for word in unit.words) or bool(in_words)
    has_symbol = any(word.meanings and not word.is_name and not named(word.text) for word in lettered)
    has_sign = any(token.kind in ("slash", "power", "times") and token.text[0] in _SIGNS for token in unit.tokens)
    if has_name and (has_symbol or has_sign):
        yield Fault("names-or-symbols", "A compound unit is written all in symbols, or all in words", fix)


def _products(unit: WrittenUnit, fix: str | None) -> Iterator[Fault]:
    if any(word.is_name for word in unit.words) or all(named(word.text) for word in unit.words):
        return
    for before, token in pairwise(unit.tokens):
        if token.kind == "times" and token.text != "·":
            is_typescript = (token.text, unit.standard) == (".", "gost")
            message = f"A product takes a centred dot, not {quoted(token.text)}"
            yield Fault("product", message + ", except in typescript" * is_typescript, fix, advice=is_typescript)
        has_no_sign = before.kind in ("unit", "power", "close") and token.kind in ("unit", "open")
        if has_no_sign and (before.end == token.start or unit.standard == "by2007"):
            yield Fault("product", f"A centred dot is missing before {quoted(token.text)}", fix)


def _powers(unit: WrittenUnit, fix: str | None) -> Iterator[Fault]:
    """The documents have no fractional powers, so any way of writing one passes."""
    for token in unit.tokens:
        is_power = token.kind in ("power", "before") and token.value.denominator == 1
        if is_power and not _is_word(token) and token.text[-1] not in RAISED_DIGITS:
            yield Fault("symbol-standard", f"A power is written as a raised number, not as {quoted(token.text)}", fix)
        elif token.kind == "slash" and token.text == "\\":
            yield Fault("symbol-standard", "A quotient takes a forward slash", fix)
    try:
        with_rotation_rate(unit.parts)
    except Refusal:
        yield Fault("symbol-standard", "Of revolutions over time, only r/s and r/min are listed")


def _slashes(unit: WrittenUnit, fix: str | None) -> Iterator[Fault]:
    slashes = [token for token in unit.tokens if token.text == "/"]
    if len(slashes) > 1:
        yield Fault("one-slash", "A unit has one slash at most", fix)
    if slashes and any(token.kind == "power" and token.value < 0 for token in unit.tokens):
        yield Fault("negative-power", "A unit with a negative power has no slash", fix)
    elif slashes and unit.tokens[0].text in ("1", "/"):
        yield Fault("negative-power", "A reciprocal unit is better written with a negative power", fix, advice=True)
    if slashes and unit.formula.loose:
        yield Fault("slash-layout", "A product after a slash must be in brackets", fix)


def _is_word(token: Token) -> bool:
    """Whether it is written in full, unlike `кв.` and `²`."""
    return token.text[0].isalpha() and token.text.rstrip(".").lower() not in ("кв", "куб", "sq", "cu", "sqrt", "rt")
