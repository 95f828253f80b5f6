"""The number in a cell. A file has one decimal mark, and a number that depends on which is never guessed."""

import re
from collections.abc import Sequence
from typing import Final, Literal, NamedTuple, TypeAlias

DecimalMark: TypeAlias = Literal[".", ","]

MISSING: Final = frozenset(
    {"", "-", "–", "—", "NaN", "nan", "NAN", "NA", "N/A", "n/a", "#N/A", "null", "NULL", "None", "н/д", "#Н/Д"}
)

_GROUPS: Final = r"[1-9][0-9]{{0,2}}(?:{0}[0-9]{{3}}){1}"
_SPACED_GROUPS: Final = _GROUPS.format("[ '’]", "+")
_NUMERAL: Final = re.compile(
    r"(?P<sign>[-+−]?)(?:"
    rf"(?P<comma_groups>{_GROUPS.format(',', '+')}\.[0-9]+|{_GROUPS.format(',', '{2,}')})"
    rf"|(?P<point_groups>{_GROUPS.format('[.]', '+')},[0-9]+|{_GROUPS.format('[.]', '{2,}')})"
    rf"|(?P<digits>(?:{_SPACED_GROUPS}|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+|(?i:inf(?:inity)?\b))"
    r")(?![0-9.,])(?P<exponent>[eEеЕ][-+−]?[0-9]+)? ?(?P<rest>.*)",
    re.DOTALL,
)
_DECIMALS_OR_THOUSANDS: Final = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_AS_PYTHON_WRITES: Final = str.maketrans({",": ".", "−": "-", "е": "e", "Е": "e", " ": "", "'": "", "’": ""})


class Numeral(NamedTuple):
    text: str
    """As `float` reads it, if its mark is a decimal one."""
    mark: str
    """The decimal mark that it uses or implies, if any."""
    is_doubtful: bool
    """Whether that mark could instead part thousands, as in 1,500."""
    rest: str

    def under(self, mark: DecimalMark) -> str:
        return self.text.replace(".", "") if self.is_doubtful and self.mark != mark else self.text


def numeral_in(cell: str) -> Numeral | None:
    match = _NUMERAL.fullmatch(" ".join(cell.split()))
    if match is None:
        return None
    if match["comma_groups"]:
        digits, mark = match["comma_groups"].replace(",", ""), "."
    elif match["point_groups"]:
        digits, mark = match["point_groups"].replace(".", ""), ","
    else:
        digits = match["digits"]
        mark = "," if "," in digits else "." if "." in digits else ""
    is_doubtful = not match["exponent"] and bool(_DECIMALS_OR_THOUSANDS.fullmatch(match["digits"] or ""))
    text = f"{match['sign']}{digits}{match['exponent'] or ''}".translate(_AS_PYTHON_WRITES)
    return Numeral(text, mark, is_doubtful, match["rest"])


class Decimals(NamedTuple):
    """How a table writes its numbers."""

    mark: DecimalMark | None
    """None where the table uses both."""
    is_stated: bool = False

    @classmethod
    def shown_by(cls, columns: Sequence[Sequence[str]], usual: DecimalMark) -> "Decimals":
        """Find the mark from the numbers that can be read in one way only."""
        marks = {mark for mark in ".," if any(_shows(mark, cells) for cells in columns)}
        return cls(None if len(marks) > 1 else "," if "," in (marks or {usual}) else ".")

    def read(self, numeral: Numeral) -> str:
        """The number as `float` reads it. Raises `ValueError` where it has two readings."""
        if self.mark and self.is_stated:
            return numeral.under(self.mark)
        if numeral.is_doubtful and numeral.mark != self.mark:
            readings = f"{numeral.text} or {numeral.text.replace('.', '')}"
            raise ValueError(f'it may be {readings}. Give the decimal mark, as `decimal="."` or `decimal=","`')
        return numeral.text


def _shows(mark: str, cells: Sequence[str]) -> bool:
    # 1,234,567 shows a decimal point without holding one.
    other = "," if mark == "." else "."
    numerals = (numeral_in(cell) for cell in cells if mark in cell or cell.count(other) > 1)
    return any(numeral and numeral.mark == mark and not numeral.is_doubtful for numeral in numerals)
