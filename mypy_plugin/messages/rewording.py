"""Putting mypy's own messages in a physicist's words: `got "Momentum", expected "Energy"`.

mypy has no hook for this, so a watcher sits at the bottom of its stack of error watchers. Without it the checking
is the same, and messages spell types out as `Quantity[Dimension[Literal['Momentum']], float, Any]`.
"""

import re
from collections.abc import Callable
from typing import Any, Final

from mypy.errors import ErrorInfo, Errors, ErrorWatcher

from dimtypes._algebra import kinds
from dimtypes._algebra.symbolic import solve

from .advice import in_plain_words, way_out
from .quoted_types import Mention, mentions_in

# The forms in which mypy says that one type stands where another should.
_GOT_AND_WANTED: Final = (
    re.compile(
        r'(?:\(got|expression has type|incompatible (?:item )?type|default has type|actual type) "([^"]+)"[,;] '
        r'(?:expected(?: type)?|[\w "]+? (?:has type|defined the type as)) "([^"]+)"'
    ),
    re.compile(r"incompatible type \w+\[(.+)\]; expected \w+\[(.+)\]$"),
    re.compile(r'^Return type "([^"]+)" of .* incompatible with return type "([^"]+)"'),
)
_NUMBER: Final = re.compile(r"-?[\d.][\d._]*(?:[eE][-+]?\d+)?")


class Reworder:
    def __init__(self, errors: Errors) -> None:
        self._errors = errors
        self._watcher = ErrorWatcher(errors, filter_errors=self._replace)
        self._replacing = False
        self._dropped: tuple[str, int, int] | None = None

    def watch(self) -> None:
        """The daemon empties the stack before each run."""
        watchers = getattr(self._errors, "_watchers", None)
        if watchers is not None and (not watchers or watchers[0] is not self._watcher):
            watchers.insert(0, self._watcher)

    def _replace(self, file: str, info: ErrorInfo) -> bool:
        """Reword a message in place. True tells mypy that it has been dealt with."""
        if self._replacing:
            return False
        place = (file, info.line, info.column)
        if info.severity == "note" and place == self._dropped:
            return True
        self._dropped = None
        if not any(mentions_in(info.message)):
            return False
        pairs = [found.groups() for form in _GOT_AND_WANTED if (found := form.search(info.message))]
        got, wanted = pairs[0] if pairs and info.severity == "error" else ("", "")
        if self._is_no_new_mistake(file, info, got, wanted):
            self._dropped = place
            return True
        advice = way_out(info, got, wanted, lambda: self._number_at(file, info)) if info.severity == "error" else ""
        if not got or reworded(got) != reworded(wanted):
            info.message = in_plain_words(reworded(info.message))
        if not advice or file != self._errors.file:
            return False
        # The note must follow the error, so the error is logged here.
        lines = _ignorable_lines(info)
        self._replacing = True
        try:
            self._errors.add_error_info(info)
            self._add_note(info, advice, lines)
        finally:
            self._replacing = False
        return True

    def _is_no_new_mistake(self, file: str, info: ErrorInfo, got: str, wanted: str) -> bool:
        if not got:
            # This names only the parameter's type, so whether the override differs once reduced cannot be told.
            return "supertype defines the argument type" in info.message and "Times[" in info.message
        earlier = [each for each in self._errors.error_info_map.get(file, [])[-2:] if each.line == info.line]
        if reworded(got) == "Quantity[Any]" and any(each.code and each.code.category == "dimtypes" for each in earlier):
            return True  # This is what a refused operation gave.
        # mypy blames a wrong lambda twice: for what it returns, and then as an argument.
        returned = re.fullmatch(r"Callable\[\[.*\], (.*)\]", reworded(got))
        if returned and any(f'return value type (got "{returned[1]}"' in each.message for each in earlier):
            return True
        return _fits_once_reduced(got, wanted)

    def _number_at(self, file: str, info: ErrorInfo) -> str | None:
        lines = self._errors.read_source(file) if self._errors.read_source else None
        line = lines[info.line - 1] if lines and 0 < info.line <= len(lines) and info.end_line == info.line else ""
        written = line.encode()[info.column : info.end_column].decode(errors="replace")
        return written if _NUMBER.fullmatch(written) else None

    def _add_note(self, error: ErrorInfo, text: str, lines: list[int]) -> None:
        self._errors.report(
            error.line,
            error.column,
            text,
            error.code,
            severity="note",
            origin_span=lines,
            end_line=error.end_line,
            end_column=error.end_column,
        )


def reworded(message: str) -> str:
    return _replacing_mentions(message, lambda mention: mention.name)


def _replacing_mentions(text: str, replacement: Callable[[Mention], str]) -> str:
    for mention in reversed(list(mentions_in(text))):
        text = text[: mention.start] + replacement(mention) + text[mention.end :]
    return text


def _ignorable_lines(info: ErrorInfo) -> list[int]:
    """The lines where `type: ignore` silences an error. mypy may hold them in an iterator, so they are put back."""
    held: Any = info
    if hasattr(held, "origin_span"):
        lines = held.origin_span = list(held.origin_span)
    else:  # Before mypy 2
        lines = list(held.origin[1])
        held.origin = (held.origin[0], lines)
    return lines


def _fits_once_reduced(got: str, wanted: str) -> bool:
    """Where mypy substitutes a variable with no hook to reduce the result, it sees a difference that is not there."""
    if not any(sign in got + wanted for sign in ("Times[", "Quantity[Quantity[", "Unit[Quantity[")):
        return False
    return any(_same(got, choice) for choice in (wanted, wanted.removesuffix(" | None")))


def _same(got: str, wanted: str) -> bool:
    given, needed = list(mentions_in(got)), list(mentions_in(wanted))
    if _skeleton(got) != _skeleton(wanted):
        return False
    if got.startswith("Callable["):  # A generic function fits if its variables can be solved for.
        pairs = [(a.dimension, b.dimension) for a, b in zip(given, needed, strict=True) if a.dimension and b.dimension]
        own = {key for left, _ in pairs for key, _ in left.variables} - {
            key for _, b in pairs for key, _ in b.variables
        }
        solution = solve(pairs, list(own))
        given = [each._replace(dimension=each.dimension and each.dimension.substitute(solution)) for each in given]
    return all(map(_fits, given, needed))


def _skeleton(text: str) -> str:
    return _replacing_mentions(text, lambda _: "\0")


def _fits(one: Mention, other: Mention) -> bool:
    same_class = one.head == other.head or {one.head, other.head} == {"Dimension", "Times"}
    same_value = one.value == other.value or "Any" in (one.value, other.value)
    same_dimension = one.dimension is None or other.dimension is None or one.dimension == other.dimension
    return same_class and same_value and same_dimension and kinds.compatible(one.kind, other.kind)
