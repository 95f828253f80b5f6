"""Quantities and units as text."""

from typing import Any

from dimtypes._algebra.powers import write_product
from dimtypes._quantities.scale import Scale


def write_value(value: Any, spec: str, *, lang: str, names: bool, slash: bool, markup: str) -> str:
    number, unit = format(value._value, spec or ".15g"), str(value.unit)
    return number if unit == "1" else f"{number} {unit}"


def write_unit(scale: Scale) -> str:
    return write_product(
        ((atom.prefix.symbol if atom.prefix else "") + (atom.entry.symbol if atom.entry else atom.name), exponent)
        for atom, exponent in scale.terms
    )
