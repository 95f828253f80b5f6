"""Timing, child processes and tables."""

import os
import subprocess
import sys
import time
import timeit
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Final

ROOT: Final = Path(__file__).parent.parent
ROUNDS: Final = 40

_SAMPLE_SECONDS: Final = 0.002
# A statement is repeated within the loop, or the loop's own cost would flatter every ratio to bare floats.
_COPIES: Final = 20

Case = tuple[str, dict[str, Any]]


def best_times(cases: Mapping[str, Case], *, copies: int = _COPIES, rounds: int = ROUNDS) -> dict[str, float]:
    """The least time that each statement takes, in seconds. The cases take turns, so noise falls on all alike."""
    timers = {}
    for name, (statement, variables) in cases.items():
        as_locals = "; ".join(f"{variable} = given[{variable!r}]" for variable in variables)
        timer = timeit.Timer("\n".join([statement] * copies), as_locals, time.perf_counter, {"given": variables})
        timers[name] = timer, max(1, int(_SAMPLE_SECONDS / min(timer.repeat(3, 1))))
    best = dict.fromkeys(cases, float("inf"))
    for _ in range(rounds):
        for name, (timer, number) in timers.items():
            best[name] = min(best[name], timer.timeit(number) / number / copies)
    return best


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
