"""The example that joins pydantic, NumPy and Matplotlib."""

import math
import subprocess
import sys
from pathlib import Path

import pytest

from tests.checkers import ENVIRONMENT
from tests.numpy.numpy_cases import NUMPY_2_0

EXAMPLE = Path(__file__).parents[2] / "examples" / "cooling.py"


def test_it_runs_and_conserves_energy(tmp_path):
    command = [sys.executable, "-X", "utf8", EXAMPLE, EXAMPLE.with_suffix(".toml"), tmp_path / "cooling.png"]
    output = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, env=ENVIRONMENT).stdout
    capacity = 0.25 * 4190
    end = 20 + 70 * math.exp(-5400 * 18 * 0.022 / capacity)

    assert f"at {end:.1f} °C, and has lost {capacity * (90 - end) / 1000:.1f} kJ" in " ".join(output.split())
    assert (tmp_path / "cooling.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.skipif(NUMPY_2_0, reason="its stubs lack np.trapezoid")
def test_it_passes_strict_mypy_and_a_slip_does_not(mypy):
    source = EXAMPLE.read_text(encoding="utf-8")

    assert mypy(source) == []
    assert len(mypy.error_lines(source.replace("np.trapezoid(flow, times)", "np.sum(flow)"))) == 1
