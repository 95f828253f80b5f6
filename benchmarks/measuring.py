"""Timing, child processes and tables."""

import os
import subprocess
import sys
import time
import timeit
from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import truediv
from pathlib import Path
from statistics import median
from typing import Any, Final

ROOT: Final = Path(__file__).parent.parent
ROUNDS: Final = 40
# Processor time leaves out what other programs take, but Windows counts it too coarsely.
CLOCK: Final = time.perf_counter if sys.platform == "win32" else time.thread_time

_SAMPLE_SECONDS: Final = 0.002
# A statement is repeated within the loop, or the loop's own cost would flatter every ratio to bare floats.
_COPIES: Final = 20

Case = tuple[str, dict[str, Any]]


def times_of(
    cases: Mapping[str, Case], *, copies: int = _COPIES, rounds: int = ROUNDS, clock: Callable[[], float] = CLOCK
) -> dict[str, float]:
    """The time that each statement takes, in seconds. The cases take turns, so noise falls on all alike."""
    timers = {}
    for name, (statement, variables) in cases.items():
        as_locals = "; ".join(f"{variable} = given[{variable!r}]" for variable in variables)
        timer = timeit.Timer("\n".join([statement] * copies), as_locals, clock, {"given": variables})
        timers[name] = timer, max(1, int(_SAMPLE_SECONDS / min(timer.repeat(3, 1))))
    samples: dict[str, list[float]] = {name: [] for name in cases}
    for _ in range(rounds):
        for name, (timer, number) in timers.items():
            timer.timeit(1)  # The case before has left the caches and the heap in its own state.
            samples[name].append(timer.timeit(number) / number / copies)
    return typical(samples)


def typical(samples: Mapping[str, Sequence[float]]) -> dict[str, float]:
    """The median time of the first case, and for the others that times their median ratio to it within a round.

    A shared machine changes speed from moment to moment, which ratios of best times would show and these do not.
    """
    first = next(iter(samples.values()))
    return {name: median(first) * median(map(truediv, times, first)) for name, times in samples.items()}


def python_output(*arguments: str, folder: Path = ROOT, **variables: str) -> str:
    child = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=os.environ | variables, capture_output=True, text=True
    )
    if child.returncode:
        raise RuntimeError(f"python {' '.join(arguments)} failed:\n{child.stdout[-2000:]}{child.stderr[-2000:]}")
    return child.stdout


def ratio(value: float | None) -> str:
    if value is None:
        return "–"
    return f"{value:.2f}×" if value < 10 else f"{value:,.0f}×"


def duration(seconds: float) -> str:
    size, unit = next(each for each in ((1.0, "s"), (1e-3, "ms"), (1e-6, "μs"), (1e-9, "ns")) if seconds >= each[0])
    return f"{seconds / size:.3g} {unit}"


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    rule = ["---", *["---:"] * (len(heads) - 1)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (heads, rule, *rows))
