"""`read_csv`."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO, Any, Final, TypeVar

import numpy as np

from dimtypes._algebra.errors import DimensionError, ParseError
from dimtypes._tables.bulk_reading import CsvFormat, read_in_bulk
from dimtypes._tables.column_units import GivenUnits
from dimtypes._tables.columns import Cells
from dimtypes._tables.csv_text import Row, find_headings, rows_of
from dimtypes._tables.layout import Request
from dimtypes._tables.numerals import DecimalMark, Decimals
from dimtypes._tables.spreadsheet_text import unmarked
from dimtypes._text.files import DecodedFile, decode_file

Table = TypeVar("Table")

# A shorter file is read before pandas could be imported.
SMALLEST_FOR_PANDAS: Final = 500_000
_HEAD_BYTES: Final = 2**16
_SAMPLE_ROWS: Final = 50


def read_csv(
    path: str | os.PathLike[str] | IO[Any],
    table_type: type[Table],
    /,
    *,
    columns: Mapping[str, str] | None = None,
    units: GivenUnits = (),
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
) -> Table:
    """Fill a dataclass of array quantities from a CSV file, with a column for each field.

    `columns` gives the heading of a field that is named otherwise in the file. `units` gives the unit of a field that
    has none there, or lists units of your own that the file names. `decimal` and `encoding` are found from the file
    unless you give them.
    """
    if decimal not in (None, ".", ","):
        raise ValueError(f'`decimal` must be "." or ",", not {decimal!r}')
    request = Request(table_type, columns, units)
    if isinstance(path, str | os.PathLike):
        name, file = os.fspath(path), Path(path)
        if file.stat().st_size >= SMALLEST_FOR_PANDAS and (values := _in_bulk(file, request, decimal, encoding)):
            return table_type(**values)
        data = file.read_bytes()
    else:
        name, data = str(getattr(path, "name", "The file")), path.read()
    try:
        text = data if isinstance(data, str) else _decoded(data, encoding).text
    except ValueError as error:
        raise ParseError(f"{name}: {error}") from None
    return table_type(**_CsvTable(name, text, request, decimal).values())


def _decoded(data: bytes, encoding: str | None) -> DecodedFile:
    return DecodedFile(data.decode(encoding), encoding) if encoding else decode_file(data)


def _in_bulk(file: Path, request: Request, decimal: DecimalMark | None, encoding: str | None) -> dict[str, Any] | None:
    """Learn the format from the head of the file. A mistake is left for the careful reader to describe."""
    with file.open("rb") as opened:
        head = opened.read(_HEAD_BYTES)
    # The cut must not split a character, and a line break is two bytes in UTF-16.
    end = head.rfind(b"\n") + 1
    head = head[: end + (head[end : end + 1] == b"\0" and end % 2)]
    with suppress(ValueError, OverflowError, DimensionError):
        decoded = _decoded(head, encoding)
        return _CsvTable(str(file), decoded.text, request, decimal).values_in_bulk(file, decoded.encoding)
    return None


class _CsvTable:
    def __init__(self, name: str, text: str, request: Request, decimal: DecimalMark | None) -> None:
        self._name: Final = name
        # A DOS program ends its files with Ctrl-Z.
        self._text: Final = text.removeprefix("\ufeff").removesuffix("\x1a")
        self._decimal: Final = decimal
        self._delimiter, headings = find_headings(self._text, request, name)
        self._width: Final = len(headings.cells)
        self._columns: Final = request.columns_under(headings.cells, self._where(headings))
        self._data_start = headings.end
        under = next(self._data_rows(), None)
        if under and request.take_units_from(under.cells, self._columns, self._where(under)):
            self._data_start = under.end

    def values(self) -> dict[str, Any]:
        return self._values(*self._one_by_one(self._data_rows()))

    def values_in_bulk(self, file: Path, encoding: str) -> dict[str, Any] | None:
        """Read the whole file, of which this table's text is the head."""
        sample, decimals = self._one_by_one(islice(self._data_rows(), _SAMPLE_ROWS))
        above = self._text[: self._data_start].split("\n")
        # pandas counts lines in its own way where a quoted cell spans several.
        if decimals.mark is None or not sample[0] or any(line.count('"') % 2 for line in above):
            return None
        csv = CsvFormat(encoding, len(above) - 1, self._delimiter, decimals.mark, self._width)
        cells = read_in_bulk(file, csv, self._columns)
        if cells is None:
            return None
        for column, first, own in zip(self._columns, sample, cells, strict=True):
            expected = first if column.field.holds_text else column.numbers(first, decimals, self._locate)[0]
            if not np.array_equal(expected, own[: len(first)], equal_nan=not column.field.holds_text):
                return None
        return self._values(cells, decimals)

    def _values(self, cells: Sequence[Cells], decimals: Decimals) -> dict[str, Any]:
        return {
            column.field.name: column.value(
                list(map(unmarked, own)) if column.field.holds_text else own, decimals, self._locate
            )
            for column, own in zip(self._columns, cells, strict=True)
        }

    def _one_by_one(self, rows: Iterator[Row]) -> tuple[Sequence[Cells], Decimals]:
        needed = max(column.heading.place for column in self._columns) + 1
        cells: list[list[str]] = [[] for _ in self._columns]
        takers = [(own.append, column.heading.place) for own, column in zip(cells, self._columns, strict=True)]
        for row in rows:
            if len(row.cells) != self._width:
                self._check_width(row, needed)
            for take, place in takers:
                take(row.cells[place])
        if self._decimal:
            return cells, Decimals(self._decimal, is_stated=True)
        numeric = [own for own, column in zip(cells, self._columns, strict=True) if not column.field.holds_text]
        # Semicolons part the cells where the comma is the decimal mark.
        return cells, Decimals.shown_by(numeric, "," if self._delimiter == ";" else ".")

    def _check_width(self, row: Row, needed: int) -> None:
        if len(row.cells) < needed or "".join(row.cells[self._width :]).strip():
            cause = f"There are {self._width} headings, but the cells of this row number {len(row.cells)}"
            hint = ". A decimal comma needs quotation marks, or semicolons between the cells"
            is_split = self._delimiter == "," and len(row.cells) > self._width
            column = min(len(row.cells), self._width) + 1
            raise ParseError(f"{self._where(row)}, column {column}: {cause}{hint * is_split}")

    def _data_rows(self) -> Iterator[Row]:
        return (row for row in rows_of(self._text, self._delimiter, self._name) if row.end > self._data_start)

    def _locate(self, data_row: int) -> str:
        row = next(islice(self._data_rows(), data_row, None), None)
        return self._where(row) if row else self._name

    def _where(self, row: Row) -> str:
        return f"{self._name}, line {row.line}"
