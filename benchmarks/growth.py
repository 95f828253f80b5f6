"""Memory over very many different products of units."""

from collections.abc import Iterable
from pathlib import Path
from typing import Final

from benchmarks.measuring import python_output, table
from dimtypes import Unit
from dimtypes.units import m, s

_STATUS: Final = Path("/proc/self/status")
_LEFT: Final = [Unit.define("span", (number + 2) * m) for number in range(1000)]
_RIGHT: Final = [s ** (number + 1) for number in range(1000)]


def multiply_new_pairs(numbers: Iterable[int]) -> None:
    """Each number up to a million gives a product of units that no other does."""
    for number in numbers:
        row, column = divmod(number, 1000)
        for _ in range(2):  # The second time, the C extension copies the step.
            2.0 * _LEFT[column] * _RIGHT[row]


def peak_megabytes() -> float:
    """`getrusage` would count the peak of the parent process too."""
    return int(_STATUS.read_text().partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def report() -> str:
    if not _STATUS.exists():
        return "Peak memory is measured on Linux only."
    counts = (0, 10_000, 100_000, 1_000_000)
    code = f"""if True:
        from itertools import pairwise
        from benchmarks.growth import peak_megabytes, multiply_new_pairs
        for start, stop in pairwise((0, *{counts})):
            multiply_new_pairs(range(start, stop))
            print(f"{{peak_megabytes():.0f}} MB")
    """
    peaks = python_output("-c", code).splitlines()
    return table(["Different products of units", *(f"{count:,}" for count in counts)], [["Peak memory", *peaks]])
