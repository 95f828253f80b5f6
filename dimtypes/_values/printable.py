"""The text forms that quantities and temperature points share."""

from typing import Any, Literal

from dimtypes._values import deferred
from dimtypes._values.value_types import is_array, is_scalar


class Printable:
    __slots__ = ()

    def format(
        self: Any,
        spec: str = "",
        *,
        lang: Literal["en", "ru"] = "en",
        names: bool = False,
        slash: bool = True,
        markup: Literal["text", "ascii", "latex", "html"] = "text",
    ) -> str:
        """Write the number by `spec`, as for a float, and the unit as the standards do."""
        is_measured = not is_scalar(self._value) and not is_array(self._value)
        writer = deferred.uncertainty if is_measured else deferred.writing
        return str(writer.write_value(self, spec, lang=lang, names=names, slash=slash, markup=markup))

    def __format__(self, spec: str) -> str:
        return self.format(spec)

    def __str__(self) -> str:
        return self.format()

    def _repr_latex_(self) -> str:
        return f"${self.format(markup='latex')}$"
