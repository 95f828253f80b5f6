"""The same few units in each library that is installed."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple


class Library(NamedTuple):
    kg: Any
    m: Any
    km: Any
    s: Any
    hour: Any
    value_in: str
    """Code for the number that the quantity `{0}` has in the unit `{1}`."""

    def quantity(self, value: Any, unit: Any) -> Any:
        return value * unit


class Cyquantx(Library):
    def quantity(self, value: Any, unit: Any) -> Any:
        """`array * unit` would give an array of objects."""
        return import_module("cyquant").Quantity(value, unit)


class Misu(Library):
    def quantity(self, value: Any, unit: Any) -> Any:
        return unit * value


BARE = Library(1.0, 1.0, 1000.0, 1.0, 3600.0, "{0} / {1}")


def _dimtypes() -> Library:
    from dimtypes.units import h, kg, km, m, s

    return Library(kg, m, km, s, h, "{0}.value_in({1})")


def _cyquantx() -> Library:
    si = import_module("cyquant.si")
    return Cyquantx(si.kilograms, si.meters, si.kilometers, si.seconds, si.hours, "{0}.get_as({1})")


def _misu() -> Library:
    misu = import_module("misu")
    return Misu(misu.kg, misu.m, misu.km, misu.s, 3600 * misu.s, "{0}.convert({1})")


def _astropy() -> Library:
    units = import_module("astropy.units")
    return Library(units.kg, units.m, units.km, units.s, units.hour, "{0}.to_value({1})")


def _pint() -> Library:
    units = import_module("pint").UnitRegistry()
    return Library(units.kg, units.m, units.km, units.s, units.hour, "{0}.m_as({1})")


_LOADERS: dict[str, tuple[str, Callable[[], Library]]] = {
    "dimtypes": ("dimtypes", _dimtypes),
    "cyquantx": ("cyquant", _cyquantx),
    "misu": ("misu", _misu),
    "astropy": ("astropy", _astropy),
    "pint": ("pint", _pint),
}


def installed() -> list[str]:
    return [name for name, (module, _) in _LOADERS.items() if find_spec(module)]


@cache
def library(name: str) -> Library:
    return BARE if name == "bare" else _LOADERS[name][1]()
