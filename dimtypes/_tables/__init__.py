"""Tables of quantities: a dataclass of columns, to and from CSV files and pandas frames."""
