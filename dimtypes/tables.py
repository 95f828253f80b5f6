"""Tables of quantities. A dataclass names the columns and their types, so data is typed from the moment it enters."""

from dimtypes._extras import needs_extra as _needs_extra

with _needs_extra("tables", "dimtypes.tables"):
    from dimtypes._tables.csv_reading import read_csv
    from dimtypes._tables.frames import from_pandas, to_pandas
    from dimtypes._tables.writing import write_csv

__all__ = ["from_pandas", "read_csv", "to_pandas", "write_csv"]
