"""Labels for Matplotlib axes. Quantities plot without this module; it adds names and Russian symbols."""

from typing import Any, Literal, Protocol

from dimtypes._operands import Operand

__all__ = ["label_axis"]

class _Axis(Protocol):
    def get_units(self) -> Any: ...

def label_axis(
    axis: _Axis, name: str = "", *, unit: Operand | str | None = None, lang: Literal["en", "ru"] = "en"
) -> None:
    """Label `ax.xaxis` or `ax.yaxis` as "name, unit". The unit is that of the first series, unless one is given."""
