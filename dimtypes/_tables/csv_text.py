"""The rows of a CSV file, and where its table starts."""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from typing import Final, NamedTuple

from dimtypes._algebra.errors import ParseError
from dimtypes._tables.layout import Request

# A comma comes last, since it also stands in headings and numbers: `Время, мс;Напряжение, В`.
_DELIMITERS: Final = "\t;|,"
# No text holds this, so each line is one cell.
_ONE_COLUMN: Final = "\x1f"
_MOST_ROWS_ABOVE_HEADINGS: Final = 1000
_LINE: Final = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_UNIT_AFTER_A_COMMA: Final = re.compile(r"[^,]+, [^,]+")


class Row(NamedTuple):
    cells: list[str]
    line: int
    """The number of its first line."""
    end: int
    """Where the next row starts in the text."""


def rows_of(text: str, delimiter: str, name: str) -> Iterator[Row]:
    """The rows that are not empty."""
    end = 0

    def lines() -> Iterator[str]:
        nonlocal end
        for match in _LINE.finditer(text):
            end = match.end()
            yield match[0]

    # Unless it is strict, the reader lets a stray quotation mark swallow the rest of the file.
    reader, line = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True), 1
    try:
        for cells in reader:
            if any(cells) and not "".join(cells).isspace():
                yield Row(cells, line, end)
            line = reader.line_num + 1
    except csv.Error as error:
        raise ParseError(f"{name}, line {line}: a quoted cell is not closed as it should be ({error})") from None


def find_headings(text: str, request: Request, name: str) -> tuple[str, Row]:
    """The delimiter and the first row that names every field or, failing that, the row that comes nearest."""
    candidates: list[tuple[tuple[bool, int, int], str, Row]] = []
    refusals = []
    last_line = _MOST_ROWS_ABOVE_HEADINGS
    for delimiter in (*(each for each in _DELIMITERS if each in text[:1_000_000]), _ONE_COLUMN):
        try:
            for row in islice(rows_of(text, delimiter, name), _MOST_ROWS_ABOVE_HEADINGS):
                if row.line > last_line:
                    break
                if len(row.cells) == 1 and delimiter != _ONE_COLUMN:
                    continue
                is_whole = not request.fields_missing_from(row.cells)
                candidates.append(((is_whole, len(request.fields_found_in(row.cells)), -row.line), delimiter, row))
                if is_whole:
                    last_line = row.line
        except ParseError as refusal:
            refusals.append(refusal)
    if not candidates:
        raise refusals[0] if refusals else ParseError(f"{name}: the file is empty")
    best = max(rank for rank, _, _ in candidates)
    found = {delimiter: row for rank, delimiter, row in candidates if rank == best}
    if _ONE_COLUMN in found and _is_one_heading(found[_ONE_COLUMN].cells[0], request):
        return _ONE_COLUMN, found[_ONE_COLUMN]
    return next(iter(found.items()))


def _is_one_heading(line: str, request: Request) -> bool:
    """Whether a line such as `Время, мс` is a name and its unit, and not two headings."""
    try:
        return bool(_UNIT_AFTER_A_COMMA.fullmatch(line) and request.columns_under([line], "")[0].unit)
    except (ParseError, TypeError):
        return False
