"""`read_csv`."""

import os
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import IO, Any, Final, TypeVar

from dimtypes._algebra.errors import ParseError
from dimtypes._tables.bulk_reading import read_in_bulk
from dimtypes._tables.column_units import GivenUnits
from dimtypes._tables.columns import Cells
from dimtypes._tables.csv_text import Row, find_headings, rows_of
from dimtypes._tables.layout import Request
from dimtypes._tables.numerals import DecimalMark, Decimals
from dimtypes._tables.spreadsheet_text import unmarked
from dimtypes._text.files import decode_file

Table = TypeVar("Table")

# A shorter file is read before pandas could be imported.
SMALLEST_FOR_PANDAS: Final = 500_000
_SAMPLE_ROWS: Final = 200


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
    name = os.fspath(path) if isinstance(path, str | os.PathLike) else str(getattr(path, "name", "The file"))
    return table_type(**_CsvTable(name, _text_of(path, name, encoding), request, decimal).values())


def _text_of(path: str | os.PathLike[str] | IO[Any], name: str, encoding: str | None) -> str:
    data = Path(path).read_bytes() if isinstance(path, str | os.PathLike) else path.read()
    try:
        text: str = data if isinstance(data, str) else data.decode(encoding) if encoding else decode_file(data).text
    except ValueError as error:
        raise ParseError(f"{name}: {error}") from None
    # A DOS program ends its files with Ctrl-Z.
    return text.removeprefix("\ufeff").removesuffix("\x1a")


class _CsvTable:
    def __init__(self, name: str, text: str, request: Request, decimal: DecimalMark | None) -> None:
        self._name: Final = name
        self._text: Final = text
        self._decimal: Final = decimal
        self._delimiter, headings = find_headings(text, request, name)
        self._width: Final = len(headings.cells)
        self._columns: Final = request.columns_under(headings.cells, self._where(headings))
        self._data_start = headings.end
        under = next(self._data_rows(), None)
        if under and request.take_units_from(under.cells, self._columns, self._where(under)):
            self._data_start = under.end

    def values(self) -> dict[str, Any]:
        cells, decimals = self._in_bulk() or self._one_by_one(self._data_rows())
        return {
            column.field.name: column.value(
                list(map(unmarked, own)) if column.field.holds_text else own, decimals, self._locate
            )
            for column, own in zip(self._columns, cells, strict=True)
        }

    def _in_bulk(self) -> tuple[Sequence[Cells], Decimals] | None:
        if len(self._text) < SMALLEST_FOR_PANDAS:
            return None
        sample, decimals = self._one_by_one(islice(self._data_rows(), _SAMPLE_ROWS))
        if decimals.mark is None or any(column.field.dtype.kind == "c" for column in self._columns):
            return None
        body = self._text[self._data_start :]
        cells = read_in_bulk(body, self._delimiter, decimals.mark, self._width, self._columns)
        if cells is None:
            return None
        for column, own in zip(self._columns, sample, strict=True):
            if not column.field.holds_text:
                column.numbers(own, decimals, self._locate)  # pandas would take True for 1.
        return cells, decimals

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
            cause = f"The row has {len(row.cells)} cells, but there are {self._width} headings"
            hint = ". A decimal comma needs quotation marks, or semicolons between the cells"
            is_split = self._delimiter == "," and len(row.cells) > self._width
            column = min(len(row.cells), self._width) + 1
            raise ParseError(f"{self._where(row)}, column {column}: {cause}{hint * is_split}")

    def _data_rows(self) -> Iterator[Row]:
        return (row for row in rows_of(self._text, self._delimiter, self._name) if row.end > self._data_start)

    def _locate(self, data_row: int) -> str:
        return self._where(next(islice(self._data_rows(), data_row, None)))

    def _where(self, row: Row) -> str:
        return f"{self._name}, line {row.line}"
