"""The mypy plugin. Users enable it as `dimtypes.mypy`."""
