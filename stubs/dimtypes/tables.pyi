"""Tables of quantities. A dataclass names the columns and their types, so data is typed from the moment it enters."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import IO, Any, ClassVar, Literal, Protocol, TypeAlias, TypeVar

import pandas as pd
from dimtypes._quantity import Unit

__all__ = ["from_pandas", "read_csv", "to_pandas", "write_csv"]

class _Dataclass(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

_Table = TypeVar("_Table", bound=_Dataclass)
_Units: TypeAlias = Mapping[str, object] | Iterable[Unit[Any, Any]]

def read_csv(
    path: str | PathLike[str] | IO[Any],
    table_type: type[_Table],
    /,
    *,
    columns: Mapping[str, str] | None = None,
    units: _Units = (),
    decimal: Literal[".", ","] | None = None,
    encoding: str | None = None,
) -> _Table:
    """Fill a dataclass of array quantities from a CSV file, with a column for each field.

    `columns` gives the heading of a field that is named otherwise in the file. `units` gives the unit of a field that
    has none there, or lists units of your own that the file names. `decimal` and `encoding` are found from the file
    unless you give them.
    """

def write_csv(path: str | PathLike[str] | IO[str], table: _Dataclass, /) -> None:
    """Write a dataclass of array quantities to a CSV file in UTF-8, with each unit in its heading."""

def from_pandas(
    frame: pd.DataFrame, table_type: type[_Table], /, *, columns: Mapping[str, str] | None = None, units: _Units = ()
) -> _Table:
    """Fill a dataclass of array quantities from a frame. `columns` and `units` are as for `read_csv`."""

def to_pandas(table: _Dataclass, /) -> pd.DataFrame:
    """Make a frame of bare numbers from a dataclass of array quantities, with each unit in its heading."""
