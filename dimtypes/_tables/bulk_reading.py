"""Reading a large and regular CSV file with pandas, which is many times quicker than the `csv` module.

It gives up at anything unusual. The careful reader then takes over, and can say where a mistake is.
"""

import re
import warnings
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from dimtypes._tables.columns import Column
from dimtypes._tables.numerals import MISSING, DecimalMark


class CsvFormat(NamedTuple):
    """What the start of a file has shown."""

    encoding: str
    lines_above_data: int
    delimiter: str
    mark: DecimalMark
    width: int


def read_in_bulk(path: Path, csv: CsvFormat, columns: Sequence[Column]) -> list[Any] | None:
    """An array for each column. Giving up is a result of None or a `ValueError`."""
    places = [column.heading.place for column in columns]
    if find_spec("pandas") is None or len(set(places)) < len(places) or csv.mark == csv.delimiter:
        return None
    frame = _frame(path, csv, columns)
    if frame is None or frame.shape[1] != csv.width:
        return None
    cells = [frame[place].to_numpy() for place in places]
    for column, values in zip(columns, cells, strict=True):
        # An infinity may be a number that overflowed, and whole numbers among floats may have been rounded.
        if (values.dtype.kind == "f" and np.isinf(values).any()) or (
            column.field.holds_integers and values.dtype.kind != "i"
        ):
            return None
    gaps = [values == "" if values.dtype.kind == "O" else np.isnan(values) for values in cells]
    if np.logical_and.reduce(gaps).any():  # It may be an empty row.
        return None
    # pandas pads a short row, so a gap at the end is trusted only if every delimiter is there.
    if gaps[places.index(max(places))].any():
        data = _data_text(path, csv)
        if '"' in data or data.count(csv.delimiter) != len(frame) * (csv.width - 1):
            return None
    return cells


def _data_text(path: Path, csv: CsvFormat) -> str:
    return path.read_text(csv.encoding).split("\n", csv.lines_above_data)[-1]


def _frame(path: Path, csv: CsvFormat, columns: Sequence[Column]) -> Any:
    import pandas as pd

    options: dict[str, Any] = {}
    if tuple(map(int, re.findall(r"\d+", pd.__version__)[:2])) < (3, 1):
        # Its usual converter may miss the last digit, and this one takes a point beside decimal commas.
        options["float_precision"] = "round_trip"
        if csv.mark == "," and "." in _data_text(path, csv):
            return None
    numeric = [column for column in columns if not column.field.holds_text]
    dtypes: dict[int, Any] = {column.heading.place: object for column in columns if column.field.holds_text}
    dtypes |= {column.heading.place: float for column in numeric if not column.field.holds_integers}
    options["na_values"] = {column.heading.place: list(MISSING) for column in numeric}
    with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
        return pd.read_csv(
            path.absolute(),
            compression=None,
            encoding=csv.encoding,
            skiprows=csv.lines_above_data,
            header=None,
            sep=csv.delimiter,
            # It is slow, and matters only before a quoted text.
            skipinitialspace=len(numeric) < csv.width,
            decimal=csv.mark,
            dtype=dtypes,
            keep_default_na=False,
            **options,
        )
