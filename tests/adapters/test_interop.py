"""Conversion to and from pint and astropy."""

import inspect
import math
import operator

import numpy as np
import pint
import pytest
from astropy import constants
from astropy import units as u
from astropy.units import imperial

import dimtypes.constants
from dimtypes import AngularVelocity, CelsiusTemperature, DimensionError, Frequency, Speed, Unit, expect, units
from dimtypes._catalogue.lookup import UNITS
from dimtypes._values.named import catalogue_unit
from dimtypes.interop import from_astropy, from_pint, to_astropy, to_pint
from dimtypes.testing import assert_close
from dimtypes.units import Hz, J, K, N, W, deg, degC, degF, delta_degC, h, kg, km, m, minute, percent, rad, rev, rpm, s

REGISTRY = pint.UnitRegistry()
Q = REGISTRY.Quantity


def test_units_that_both_have_are_kept():
    assert repr(from_pint(Q(90, "km/h"), Speed)) == repr(from_astropy(90 * u.km / u.h, Speed)) == repr(90 * km / h)
    assert str(to_pint(90 * km / h, REGISTRY).units) == "kilometer / hour"
    assert to_astropy(90 * km / h).unit == u.km / u.h
    assert to_pint(3 * m) + pint.Quantity(1, "m") == pint.Quantity(4, "m")


@pytest.mark.parametrize("unit_id", [unit.id for unit in UNITS.values() if unit.factor and not unit.zero])
def test_every_unit_keeps_its_size(unit_id):
    ours = 3 * catalogue_unit(unit_id)
    size = 3 * float(ours._unit.factor.rational())
    in_astropy = to_astropy(ours).decompose()

    assert to_pint(ours, REGISTRY).to_base_units().magnitude == pytest.approx(size, rel=1e-12)
    assert in_astropy.value * in_astropy.unit.scale == pytest.approx(size, rel=1e-12)
    ours = ours * 1 if unit_id == "var" else ours  # Neither has the var, so it comes back as the watt.
    assert_close(from_pint(to_pint(ours, REGISTRY)), ours, rel_tol=1e-12)
    assert_close(from_astropy(to_astropy(ours)), ours, rel_tol=1e-12)


def test_every_pint_unit_keeps_its_size_or_is_refused():
    converted = 0
    for name in dir(REGISTRY):
        try:
            theirs = Q(3.0, name)
            ours = from_pint(
                theirs, AngularVelocity if "rpm" in name or "rps" in name or "revolutions" in name else None
            )
        except (pint.PintError, DimensionError):
            continue
        if not isinstance(ours, CelsiusTemperature):
            size = ours._value * float(ours._unit.factor.rational())
            assert size == pytest.approx(theirs.to_base_units().magnitude, rel=1e-12), name
            converted += 1

    assert converted > 500


def test_every_astropy_unit_keeps_its_size_or_is_refused():
    converted = 0
    for unit in {each for each in (*vars(u).values(), *vars(imperial).values()) if isinstance(each, u.UnitBase)}:
        try:
            ours = from_astropy(3 * unit)
        except DimensionError:
            continue
        if not isinstance(ours, CelsiusTemperature) and unit != imperial.deg_R:
            size = ours._value * float(ours._unit.factor.rational())
            assert size == pytest.approx(3 * unit.decompose().scale, rel=1e-12), unit
            converted += 1

    assert converted > 1000


def test_the_type_is_checked_and_gives_its_kind():
    with pytest.raises(DimensionError, match='Expected "Speed", got "Length"'):
        from_pint(Q(3, "m"), Speed)
    with pytest.raises(DimensionError):
        from_astropy(3 * u.Bq, Frequency)
    with pytest.raises(DimensionError):
        from_astropy(3 * u.N * u.m, dimtypes.Torque) + 1 * J


def test_angles():
    assert from_pint(Q(30, "deg")) == from_astropy(30 * u.deg) == 30 * deg
    assert to_astropy(30 * deg) == 30 * u.deg
    assert to_astropy(expect(3 / s, AngularVelocity)) == 3 * u.rad / u.s
    assert_close(from_astropy(1 * u.hourangle / u.h, AngularVelocity), 15 * deg / h)
    with pytest.raises(DimensionError, match="2π"):
        from_astropy(1 * u.rad / u.s, Frequency)
    with pytest.raises(DimensionError, match="2π"):
        from_pint(Q(1, "Hz"), AngularVelocity)


def test_revolutions_per_minute():
    assert from_pint(Q(120, "rpm")) == from_pint(Q(120, "rpm"), Frequency) == 2 * Hz
    assert_close(from_pint(Q(120, "rpm"), AngularVelocity), 4 * math.pi * rad / s)
    assert_close(from_pint(Q(60, "N*m*rpm")), 2 * math.pi * W)
    assert to_pint(120 * rpm, REGISTRY).m_as("Hz") == to_astropy(120 * rpm).to_value(u.Hz) == 2
    assert to_pint(120 * rev / minute, REGISTRY).m_as("rpm") == pytest.approx(120)
    assert to_astropy(120 * rev / minute).to_value(u.rad / u.s) == pytest.approx(4 * math.pi)


def test_celsius():
    assert from_pint(Q(20, "degC"), CelsiusTemperature) == from_astropy(68 * imperial.deg_F) == 20 * degC
    assert from_pint(Q(30, "degC") - Q(20, "degC")) == 10 * delta_degC
    assert from_astropy(10 * u.deg_C, dimtypes.TemperatureInterval) == 10 * K
    assert from_pint(Q(1, "J/kg/degC")) == from_astropy(1 * u.J / u.kg / u.deg_C) == 1 * J / (kg * K)
    assert_close(from_pint(Q(80, "degRe")), Q(80, "degRe").m_as("K") * K)
    assert to_pint(68 * degF, REGISTRY).m_as("K") == pytest.approx(293.15)
    assert to_pint(10 * delta_degC, REGISTRY).m_as("K") == to_astropy(10 * delta_degC).to_value(u.K) == 10
    assert to_astropy(20 * degC).to_value(u.K, u.temperature()) == 293.15
    with pytest.raises(DimensionError, match="point on a scale"):
        from_pint(Q(20, "degC"), dimtypes.Temperature)


def test_a_shared_name_is_not_trusted():
    own = pint.UnitRegistry(on_redefinition="ignore", filename=None)
    own.load_definitions(["meter = [length]", "foot = 0.3 * meter"])

    assert from_pint(own.Quantity(10, "foot")) == 3 * m
    assert to_pint(1 * units.ft, own).m_as("meter") == 0.3048
    assert from_pint(Q(1, "cal")) == 4.184 * J
    assert to_pint(1 * Unit.define("m", 2 * m), REGISTRY).m_as("m") == 2


def test_arrays_are_copied_both_ways():
    theirs = np.array([1, 2], "float32") * u.N
    ours = from_astropy(theirs)
    back = [to_astropy(ours), to_pint(ours, REGISTRY)]
    theirs[0] = back[0][0] = 9 * u.N
    back[1][0] = Q(9, "N")

    assert ours.value_in(N).tolist() == [1, 2]
    assert ours.dtype == back[0].dtype == np.float32


def test_constants_and_scaled_units():
    assert from_astropy(constants.c) == dimtypes.constants.c
    assert from_astropy(2 * u.Unit("1000 m")) == 2 * km


@pytest.mark.parametrize("foreign", [Q(3, "dB"), Q(3, "dBm"), Q(1, "pixel"), 3 * u.mag, 3 * u.ABmag, 3 * u.ct / u.s])
def test_units_outside_the_si_are_refused(foreign):
    with pytest.raises(DimensionError, match="SI unit"):
        (from_pint if isinstance(foreign, Q) else from_astropy)(foreign)


def test_the_wrong_object_is_refused():
    for convert in (from_pint, from_astropy, to_pint, to_astropy):
        with pytest.raises(TypeError, match="got float"):
            convert(3.0)


@pytest.mark.parametrize(
    "operation", [operator.add, operator.mul, operator.truediv, operator.lt, np.multiply, np.hypot]
)
@pytest.mark.parametrize("foreign", [Q(2.0, "m"), Q(np.ones(2), ""), 2 * u.m, np.ones(2) * u.one], ids=str)
@pytest.mark.parametrize("ours", [2 * m, 50 * percent, np.ones(2) * m, 20 * degC], ids=repr)
def test_foreign_quantities_are_refused_on_either_side(operation, foreign, ours):
    with pytest.raises(TypeError):
        operation(ours, foreign)
    if operation is operator.lt and isinstance(foreign, Q):
        return  # pint settles this one itself, and never asks us.
    with pytest.raises(TypeError):
        operation(foreign, ours)


@pytest.mark.parametrize("foreign", [Q(2.0, "m"), REGISTRY.m, 2 * u.m, u.m], ids=str)
def test_foreign_quantities_take_no_unit_of_ours(foreign):
    for mix in (lambda: foreign * s, lambda: s * foreign, lambda: foreign * degC, lambda: (1 * m).to(foreign)):
        with pytest.raises(TypeError, match="interop"):
            mix()


@pytest.mark.parametrize("ours", [2 * m, m, degC, 20 * degC, np.ones(2) * m], ids=repr)
def test_the_guard_against_pint_lets_members_be_listed(ours):
    assert "__mul__" in dict(inspect.getmembers(ours))
