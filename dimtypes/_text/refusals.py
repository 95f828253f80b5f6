"""Why text cannot be read, and where."""

from collections.abc import Iterable
from typing import Final

from dimtypes._algebra.errors import ParseError

_MOST_SHOWN: Final = 60


class Refusal(Exception):
    """A fault in some part of a text. The function that was given the whole text makes it a `ParseError`."""

    def __init__(self, cause: str, start: int = 0, end: int = 0) -> None:
        super().__init__(cause)
        self.cause, self.start, self.end = cause, start, end

    def moved(self, offset: int) -> "Refusal":
        return Refusal(self.cause, self.start + offset, self.end + offset)

    def error(self, text: str) -> ParseError:
        """The first line stands alone; the next two point at the place."""
        message = f"Cannot read {quoted(text)}: {self.cause}"
        if self.end > self.start:
            first = max(0, self.start - _MOST_SHOWN // 2)
            line = _visible(text[first : first + _MOST_SHOWN])
            marks = "^" * min(self.end - self.start, _MOST_SHOWN // 2)
            message += f"\n    {line}\n    {' ' * (self.start - first)}{marks}"
        return ParseError(message)


def quoted(text: str) -> str:
    return f'"{_visible(text[:_MOST_SHOWN])}{"…" if len(text) > _MOST_SHOWN else ""}"'


def either(choices: Iterable[str]) -> str:
    *others, last = dict.fromkeys(choices)
    return f"{', '.join(others)} or {last}" if others else last


def _visible(text: str) -> str:
    return "".join(character if character.isprintable() else "\ufffd" for character in text)
