"""Keeping text as text in a spreadsheet, which would run `=A1` as a formula and read `007` as 7."""

import re
from typing import Final

# A leading apostrophe is the spreadsheets' own mark for text. It also keeps spaces that reading would trim.
_NEEDS_MARK: Final = re.compile(r"'*(?:[-=+@\s]|[0-9.,][-+0-9.,eE%]*\Z|.*\s\Z)|'+\Z", re.DOTALL)
EMPTY_TEXT: Final = "'"


def marked(text: str) -> str:
    return f"'{text}" if _NEEDS_MARK.match(text) else text


def unmarked(cell: str) -> str:
    has_mark = cell == EMPTY_TEXT or (cell.startswith("'") and _NEEDS_MARK.match(cell, 1))
    return cell[1:] if has_mark else cell.strip()
