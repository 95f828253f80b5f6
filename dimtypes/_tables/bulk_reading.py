"""Reading a large and regular CSV file with pandas, which is many times quicker than the `csv` module.

It gives up at anything unusual. The careful reader then takes over, and can say where a mistake is.
"""

import io
import re
from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any

import numpy as np

from dimtypes._tables.columns import Cells, Column
from dimtypes._tables.numerals import MISSING, DecimalMark


def read_in_bulk(
    body: str, delimiter: str, mark: DecimalMark, width: int, columns: Sequence[Column]
) -> list[Cells] | None:
    places = [column.heading.place for column in columns]
    if find_spec("pandas") is None or len(set(places)) < len(places) or mark == delimiter:
        return None
    frame = _frame(body, delimiter, mark, columns)
    if frame is None or frame.shape[1] != width:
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
    has_all_delimiters = not gaps[places.index(max(places))].any() or (
        '"' not in body and body.count(delimiter) == len(frame) * (width - 1)
    )
    return list(cells) if has_all_delimiters else None


def _frame(body: str, delimiter: str, mark: DecimalMark, columns: Sequence[Column]) -> Any:
    import pandas as pd

    options: dict[str, Any] = {}
    if tuple(map(int, re.findall(r"\d+", pd.__version__)[:2])) < (3, 1):
        # Its usual converter may miss the last digit, and this one takes a point beside decimal commas.
        options["float_precision"] = "round_trip"
        if mark == "," and "." in body:
            return None
    numeric = [column for column in columns if not column.field.holds_text]
    dtypes: dict[int, Any] = {column.heading.place: object for column in columns if column.field.holds_text}
    dtypes |= {column.heading.place: float for column in numeric if not column.field.holds_integers}
    options["na_values"] = {column.heading.place: list(MISSING) for column in numeric}
    try:
        return pd.read_csv(
            io.BytesIO(body.encode()),
            sep=delimiter,
            decimal=mark,
            header=None,
            dtype=dtypes,
            keep_default_na=False,
            skipinitialspace=True,
            low_memory=False,
            **options,
        )
    except (ValueError, OverflowError):
        return None
