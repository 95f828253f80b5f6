"""The catalogue holds all that the three documents list, and its names are sound."""

import builtins
import math

import pytest

import dimtypes
import dimtypes.ru
import dimtypes.units
from dimtypes._algebra.factor import Factor
from dimtypes._catalogue.lookup import PREFIXES, QUANTITY_TYPES, UNITS, dimension_of
from dimtypes._catalogue.python_names import international_names


def exponents(text):
    return tuple(map(int, text.split()))


def test_units(table):
    for row in table("standards/units.tsv"):
        if row["kind"] != "logarithmic":
            unit = UNITS[row["id"]]
            assert dimension_of(unit.measures).exponents == exponents(row["dimension"]), unit.id
            assert unit.listings, unit.id
            assert not row["factor"] or Factor.read(unit.factor) == Factor.read(row["factor"]), unit.id


def test_prefixes(table):
    for row in table("standards/prefixes.tsv"):
        prefix = PREFIXES[row["id"]]
        assert (prefix.base, prefix.exponent) == (int(row["base"]), int(row["exponent"]))
        assert (prefix.symbol, prefix.symbol_ru) == (row["symbol_intl"], row["symbol_ru"])


def test_quantities(table):
    for row in table("standards/quantities.tsv"):
        if row["type_name"]:
            assert hasattr(dimtypes, row["type_name"])
            assert dimension_of(row["type_name"]).exponents == exponents(row["dimension"])


@pytest.mark.parametrize("name", ["yd", "mi", "lb", "oz", "lbf", "psi", "gallon", "BTU", "hp", "atm", "degF"])
def test_customary_units_are_marked_as_outside_the_documents(name):
    assert international_names()[name][1].listings == {}


def test_synonyms_are_one_type():
    assert dimtypes.Work == dimtypes.Energy != dimtypes.Torque
    assert all(getattr(dimtypes, name) == getattr(dimtypes, entry.name) for name, entry in QUANTITY_TYPES.items())


@pytest.mark.parametrize("module", [dimtypes.units, dimtypes.ru])
def test_star_import_gives_every_name_and_shadows_no_builtin(module):
    namespace = {}
    exec(f"from {module.__name__} import *", namespace)
    assert set(module.__all__) <= set(namespace)
    assert not set(module.__all__) & set(vars(builtins))


def test_names_by_symbol_in_full_and_in_russian():
    units, ru = dimtypes.units, dimtypes.ru
    assert units.km == units.kilometre == units.kilometer == ru.км
    assert (units.uF, units.kWh, units.h) == (units.microfarad, ru.кВт * ru.ч, ru.ч)
    assert (1 * units.rev).value_in(units.rad) == 2 * math.pi
    with pytest.raises(AttributeError, match="kmm"):
        units.kmm  # noqa: B018
