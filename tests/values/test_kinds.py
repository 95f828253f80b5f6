"""Kinds, and temperatures on a scale."""

import math

import pytest

from dimtypes import CelsiusTemperature, DimensionError, Dimensionless, Energy, Temperature, Torque, expect
from dimtypes.units import Bq, Gy, Hz, J, K, N, Sv, W, degC, degF, delta_degC, kg, m, minute, one, rad, rev, rpm, s, var


@pytest.mark.parametrize(("value", "unit"), [(1 * Hz, Bq), (1 * Gy, Sv), (1 * W, var), (1 * rad / s, Hz)])
def test_two_kinds_do_not_mix(value, unit):
    assert value != 1 * unit
    for action in (lambda: value.to(unit), lambda: value + 1 * unit, lambda: value < 1 * unit):
        with pytest.raises(DimensionError):
            action()


def test_a_factor_drops_the_kind():
    assert (20 * (2 * Gy)).value_in(Sv) == 40
    assert ((2 * N) * (3 * m)).value_in(J) == 6


def test_no_silent_two_pi():
    assert (120 * rpm).value_in(Hz) == 2
    assert (120 * rpm * rev).value_in(rad / s) == pytest.approx(4 * math.pi)
    assert (60 * rev / minute / rev).value_in(Hz) == 1
    for frequency in (120 * rpm, 120 * rpm / 4, 6 * (2 * Hz)):
        with pytest.raises(DimensionError, match=r"f \* rev"):
            frequency.to(rad / s)


def test_expect_gives_a_kind_and_a_unit_that_suits_it():
    torque = expect((2 * N) * (3 * m), Torque)
    assert str(torque) == "6 N·m"
    with pytest.raises(DimensionError, match='Expected "Energy", got "Torque"'):
        expect(torque, Energy)


def test_a_kind_of_ones_own():
    class Reynolds: ...

    class Prandtl: ...

    reynolds = expect(2300 * one, Dimensionless[float, Reynolds])
    assert reynolds + reynolds == 4600
    with pytest.raises(DimensionError, match='Expected "Prandtl", got "Reynolds"'):
        expect(reynolds, Dimensionless[float, Prandtl])


def test_points():
    assert isinstance(20 * degC, CelsiusTemperature)
    assert ((20 * degC).value_in(K), (212 * degF).value_in(degC), (273.15 * K).value_in(degC)) == (293.15, 100, 0)
    assert 25 * degC - 20 * degC == 5 * K == 5 * delta_degC
    assert 20 * degC + 5 * K == 5 * K + 20 * degC == 77 * degF > 20 * degC
    assert hash(25 * degC) == hash(77 * degF)
    assert expect(25 * degC - 20 * degC, Temperature) == 5 * K
    assert 4186 * J / (kg * degC) == 4186 * J / (kg * K)


@pytest.mark.parametrize(
    "text",
    ["t + t", "2 * t", "t / 2", "t**2", "-t", "abs(t)", "t + 1", "t > 0", "t < 300 * K", "300 * K - t", "float(t)"],
)
def test_a_point_is_no_quantity(text):
    with pytest.raises(DimensionError, match=r"\.to\(K\)"):
        eval(text, {"t": 20 * degC, "K": K})


def test_an_interval_is_no_point():
    for interval in (25 * degC - 20 * degC, (25 * degC - 20 * degC) / 2):
        with pytest.raises(DimensionError, match="delta_degC"):
            interval.to(degC)
