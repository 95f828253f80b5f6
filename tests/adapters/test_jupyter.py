"""What a notebook shows."""

import dask
import dask.array
import numpy as np
import pytest
from IPython.core.formatters import DisplayFormatter
from matplotlib.mathtext import MathTextParser

from dimtypes.units import degC, km, m, ohm, percent, s, um


def shown(value):
    return DisplayFormatter().format(value)[0]


@pytest.mark.parametrize(
    ("value", "parts"),
    [
        (9.81 * m / s**2, ["9.81", "^{2}"]),
        (1.5e-20 * um, ["10^{-20}"]),
        (5 * percent, [r"\%"]),
        (3 * ohm, [r"\Omega"]),
        (20 * degC, ["20", r"\circ"]),
        (np.array([1.5, 2]) * km, ["1.5", "km"]),
    ],
    ids=repr,
)
def test_quantities_are_typeset(value, parts):
    forms = shown(value)

    assert forms["text/plain"] == repr(value)
    assert all(part in forms["text/latex"] for part in parts), forms
    assert MathTextParser("path").parse(forms["text/latex"]).width > 0


def test_a_huge_array_is_cut_short():
    assert len(shown(np.arange(10**6).reshape(1000, 1000) * m)["text/latex"]) < 2000


def test_showing_a_dask_array_computes_nothing():
    calls = []
    with dask.config.set(scheduler=lambda *given, **_: calls.append(given)):
        forms = shown(dask.array.ones(4) * km)

    assert "km" in forms["text/plain"]
    assert not calls
