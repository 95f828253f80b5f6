"""Saying which extra brings a library that is missing."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def needs_extra(extra: str, feature: str) -> Iterator[None]:
    """Put this around the imports of an optional feature."""
    try:
        yield
    except ModuleNotFoundError as error:
        if not error.name or error.name.partition(".")[0] == "dimtypes":
            raise
        message = f'{feature} needs {error.name.partition(".")[0]}: install dimtypes with the extra "dimtypes[{extra}]"'
        raise ModuleNotFoundError(message, name=error.name) from error
