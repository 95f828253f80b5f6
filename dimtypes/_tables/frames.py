"""`from_pandas` and `to_pandas`."""

from collections.abc import Mapping
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from dimtypes._extras import needs_extra
from dimtypes._tables.column_units import GivenUnits
from dimtypes._tables.columns import Cells, Column
from dimtypes._tables.layout import Request
from dimtypes._tables.numerals import Decimals
from dimtypes._tables.writing import bare_table

if TYPE_CHECKING:
    import pandas as pd

Table = TypeVar("Table")


def from_pandas(
    frame: "pd.DataFrame",
    table_type: type[Table],
    /,
    *,
    columns: Mapping[str, str] | None = None,
    units: GivenUnits = (),
) -> Table:
    """Fill a dataclass of array quantities from a frame. `columns` and `units` are as for `read_csv`."""
    if not hasattr(frame, "columns") or not hasattr(frame, "iloc"):
        raise TypeError(f"Expected a pandas DataFrame, got {type(frame).__name__}")
    request = Request(table_type, columns, units)
    named_levels: list[Any] = [name for name in frame.index.names if name is not None and name not in frame.columns]
    series: list[Any] = [frame.iloc[:, place] for place in range(frame.shape[1])]
    series += [frame.index.get_level_values(name).to_series() for name in named_levels]
    found = request.columns_under([_heading(label) for label in (*frame.columns, *named_levels)], "The frame")
    first_row = [each.iloc[0] if each.notna().iloc[0] else "" for each in series] if len(frame) else []
    start = 1 if request.take_units_from(first_row, found, "The frame, first row") else 0
    index = frame.index[start:]
    cells = [_cells(series[column.heading.place].iloc[start:], column) for column in found]
    texts = [
        [cell for cell in own if isinstance(cell, str)]
        for own, column in zip(cells, found, strict=True)
        if isinstance(own, list) and not column.field.holds_text
    ]
    decimals = Decimals.shown_by(texts, ".")
    values = {
        column.field.name: column.value(own, decimals, lambda row: f"The frame, row {index[row]}", index)
        for column, own in zip(found, cells, strict=True)
    }
    return table_type(**values)


def to_pandas(table: object, /) -> "pd.DataFrame":
    """Make a frame of bare numbers from a dataclass of array quantities, with each unit in its heading."""
    with needs_extra("pandas", "to_pandas"):
        import pandas as pd

    columns, labels = bare_table(table)
    return pd.DataFrame(columns, index=labels, copy=True)


def _heading(label: object) -> str:
    """Two rows of headings are a name and a unit. pandas calls an empty heading "Unnamed"."""
    if not isinstance(label, tuple):
        return str(label)
    name, *others = [str(each) for each in label if each == each and not str(each).startswith("Unnamed: ")] or [""]
    return " / ".join([name, *filter(None, others)])


def _cells(series: Any, column: Column) -> Cells:
    if series.dtype.kind == "m" and column.field.quantity_type:
        with column.blamed():
            column.state_unit(column.units.unit("s"))
        return np.array(series / np.timedelta64(1, "s"), float)
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fciu" and not column.field.holds_text:
        return np.array(series)
    cells = ["" if is_missing else cell for cell, is_missing in zip(series.tolist(), series.isna(), strict=True)]
    return list(map(str if column.field.holds_text else _number_or_text, cells))


def _number_or_text(cell: object) -> float | str:
    """A quantity from any library goes through its text, so that its unit is read too."""
    if isinstance(cell, bool) or not isinstance(cell, Real):
        return str(cell)
    return int(cell) if isinstance(cell, Integral) else float(cell)
