"""The catalogue's units and constants, as objects."""

from collections.abc import Callable
from functools import cache
from typing import Any

from dimtypes._algebra.factor import Factor
from dimtypes._algebra.powers import read_product
from dimtypes._catalogue.entries import ConstantEntry
from dimtypes._catalogue.lookup import COHERENT_SYMBOLS, UNITS, kind_of
from dimtypes._catalogue.python_names import Names
from dimtypes._values.core import make
from dimtypes._values.interned_units import spelled
from dimtypes._values.points import TEMPERATURE_SCALES, TemperatureScale
from dimtypes._values.prefixed_units import catalogue_terms, prefixed_unit
from dimtypes._values.unit import Unit, unit_of


@cache
def catalogue_unit(unit_id: str, prefix_id: str = "") -> Unit | TemperatureScale:
    if unit_id in TEMPERATURE_SCALES:
        return TEMPERATURE_SCALES[unit_id]
    return unit_of(spelled(catalogue_terms(unit_id, prefix_id), kind_of(UNITS[unit_id].measures)))


def constant(entry: ConstantEntry) -> Any:
    terms = tuple((prefixed_unit(COHERENT_SYMBOLS[symbol].id), power) for symbol, power in read_product(entry.unit))
    kind = terms[0][0].kind if entry.unit in COHERENT_SYMBOLS else None
    return make(float(Factor.read(entry.value).rational()), spelled(terms, kind))


def lazy_units(namespace: dict[str, Any], names: Names) -> Callable[[str], Any]:
    """There are thousands of names, and a program uses a few."""

    def unit_named(name: str) -> Unit | TemperatureScale:
        prefix, unit = names[name]
        return catalogue_unit(unit.id, prefix.id if prefix else "")

    return lazy_names(namespace, list(names), unit_named)


def lazy_names(namespace: dict[str, Any], names: list[str], build: Callable[[str], Any]) -> Callable[[str], Any]:
    """Add names to a module's `__all__`, and make the `__getattr__` that builds each on first use."""
    known = frozenset(names)
    public = namespace["__all__"] = [*namespace.get("__all__", ()), *names]
    namespace["__dir__"] = lambda: public

    def module_getattr(name: str) -> Any:
        if name not in known:
            raise AttributeError(f"module {namespace['__name__']!r} has no attribute {name!r}", name=name)
        return namespace.setdefault(name, build(name))

    return module_getattr
