"""Measured values, against GTC and the GUM's own example."""

import math
import random

import GTC
import numpy as np
import pytest

from dimtypes.math import cos, sin, sqrt
from dimtypes.uncertainty import budget, correlated, correlation, measured, nominal, uncertainty
from dimtypes.units import V, cm, m, mA, mm, mrad, mV, ohm, rad, s, uA


@pytest.mark.parametrize("seed", range(20))
def test_a_formula_agrees_with_gtc(seed):
    a, b, t = (random.Random(seed + step).uniform(1, 9) for step in (0, 100, 200))
    x, y, time = measured(a * m, 2 * mm), measured(100 * b * cm, 3 * cm), measured(t * s, 0.1 * s)
    ours = sqrt(x * y) * sin(x / y) / time + x / time
    x, y, time = GTC.ureal(a, 0.002), GTC.ureal(b, 0.03), GTC.ureal(t, 0.1)
    theirs = GTC.sqrt(x * y) * GTC.sin(x / y) / time + x / time

    assert nominal(ours).value_in(m / s) == pytest.approx(theirs.x)
    assert uncertainty(ours).value_in(m / s) == pytest.approx(theirs.u)


def test_example_h2_of_the_gum():
    voltage, current, phase = correlated(
        (4.9990 * V, 19.6610 * mA, 1.04446 * rad),
        (3.2 * mV, 9.5 * uA, 0.75 * mrad),
        [[1, -0.36, 0.86], [-0.36, 1, -0.65], [0.86, -0.65, 1]],
    )
    resistance, reactance = voltage / current * cos(phase), voltage / current * sin(phase)

    assert uncertainty(resistance).value_in(ohm) == pytest.approx(0.071, abs=0.002)
    assert correlation(resistance, reactance) == pytest.approx(-0.588, abs=0.005)


def test_a_value_less_itself_is_exact():
    x = measured(1 * m, 2 * mm)
    assert uncertainty(x - x) == 0


def test_a_budget_has_the_largest_part_first():
    parts = budget(measured(1 * m, 3 * mm, name="rule") + measured(1 * m, 4 * mm, name="tape"))
    assert [(name, round(part.value_in(mm), 9)) for name, part in parts.items()] == [("tape", 4), ("rule", 3)]


def test_what_cannot_hold_an_uncertainty_refuses():
    with pytest.raises(TypeError, match="array"):
        measured(np.ones(2) * m, 1 * mm)
    with pytest.raises(TypeError):
        math.exp(measured(1 * m, 1 * mm) / m)
