"""Reading a large CSV file, beside pandas."""

import tempfile
import time
from dataclasses import make_dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

import dimtypes
from benchmarks.measuring import duration, ratio, table, times_of
from dimtypes.tables import read_csv

_HEADINGS = {"time": "ms", "voltage": "mV", "current": "μA"}


def reading() -> str:
    types = (dimtypes.Time, dimtypes.Voltage, dimtypes.Current)
    run = make_dataclass(
        "Run", [(name, each[NDArray[np.float64]]) for name, each in zip(_HEADINGS, types, strict=True)]
    )
    rows: list[list[str]] = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "run.csv")
        for count, options in ((10**6, {}), (3 * 10**6, {}), (10**6, {"sep": ";", "decimal": ","})):
            numbers = np.random.default_rng(0).normal(scale=100, size=(count, len(_HEADINGS))).round(5)
            frame = pd.DataFrame(numbers, columns=[f"{name} ({unit})" for name, unit in _HEADINGS.items()])
            frame.to_csv(path, index=False, sep=options.get("sep", ","), decimal=options.get("decimal", "."))
            assert (read_csv(path, run).voltage.value_in("mV") == numbers[:, 1]).all()
            cases = {
                "pandas": ("read(path, **options)", {"read": pd.read_csv, "path": path, "options": options}),
                "dimtypes": ("read(path, run)", {"read": read_csv, "path": path, "run": run}),
            }
            # pandas reads in several threads, so this is time on the clock.
            times = times_of(cases, copies=1, rounds=7, clock=time.perf_counter)
            name = f"{count:,} rows{', decimal commas' if options else ''}"
            rows.append([name, duration(times["pandas"]), ratio(times["dimtypes"] / times["pandas"])])
    return table(["CSV file of three columns", "pandas", "`read_csv`"], rows)
