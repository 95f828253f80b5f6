"""Caches are bounded, and a formula on arrays reuses its memory."""

import gc
import platform
import subprocess
import sys

import pytest

from benchmarks.growth import multiply_new_pairs
from dimtypes._values import interned_units
from tests.checkers import ENVIRONMENT


def test_memory_stops_growing(monkeypatch):
    monkeypatch.setattr(interned_units, "MOST_REMEMBERED", 500)

    def blocks_after(numbers):
        multiply_new_pairs(numbers)
        gc.collect()
        return sys.getallocatedblocks()

    # The first run fills the caches that have fixed sizes.
    filled, later = blocks_after(range(10_000)), blocks_after(range(10_000, 30_000))

    assert later - filled < 10_000  # To keep one object for each product would take twice as many.


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="other allocators keep memory by other rules")
def test_a_formula_does_not_fault_its_pages_in_at_every_run():
    code = """if True:
        import resource
        import numpy as np
        from dimtypes.units import kg, m, s
        mass, v, h = (np.ones(100_000) * unit for unit in (kg, m / s, m))
        g = 9.8 * m / s**2
        for run in range(103):
            0.5 * mass * v**2 + mass * g * h
            if run in (2, 102):
                print(resource.getrusage(resource.RUSAGE_SELF).ru_minflt)
    """
    before, after = map(int, subprocess.check_output([sys.executable, "-c", code], env=ENVIRONMENT).split())

    assert after - before < 2_000  # One array is 200 pages.
