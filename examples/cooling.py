"""A mug of tea cools: read a config with pydantic, simulate with arrays, and draw a plot.

Run `python examples/cooling.py examples/cooling.toml cooling.png`.
"""

import sys
import tomllib
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from pydantic import BaseModel

from dimtypes import (
    Area,
    CelsiusTemperature,
    Energy,
    HeatTransferCoefficient,
    Mass,
    Power,
    SpecificHeatCapacity,
    Time,
)
from dimtypes.plotting import label_axis
from dimtypes.units import W, degC, kJ, minute

Floats = NDArray[np.float64]


class Mug(BaseModel):
    mass: Mass
    specific_heat: SpecificHeatCapacity
    area: Area
    heat_transfer: HeatTransferCoefficient
    start: CelsiusTemperature
    room: CelsiusTemperature
    duration: Time


def temperatures(mug: Mug, times: Time[Floats]) -> CelsiusTemperature[Floats]:
    """Newton's law of cooling."""
    time_constant = mug.mass * mug.specific_heat / (mug.heat_transfer * mug.area)
    return mug.room + (mug.start - mug.room) * np.exp(-times / time_constant)


def heat_flow(mug: Mug, tea: CelsiusTemperature[Floats]) -> Power[Floats]:
    return mug.heat_transfer * mug.area * (tea - mug.room)


def draw(times: Time[Floats], tea: CelsiusTemperature[Floats], flow: Power[Floats], mug: Mug) -> Figure:
    figure = Figure(layout="constrained")
    top = figure.add_subplot(2, 1, 1)
    bottom = figure.add_subplot(2, 1, 2, sharex=top)
    label_axis(top.xaxis, "Time", unit=minute)
    label_axis(bottom.xaxis, "Time", unit=minute)
    label_axis(top.yaxis, "Temperature", unit=degC)
    label_axis(bottom.yaxis, "Heat flow", unit=W)
    top.plot(times, tea, label="tea")
    top.axhline(mug.room, linestyle="--", color="grey", label="room")
    top.legend()
    bottom.fill_between(times, flow, alpha=0.5)
    return figure


def main(config: Path, picture: Path) -> None:
    mug = Mug.model_validate(tomllib.loads(config.read_text(encoding="utf-8")))
    times = np.linspace(0, mug.duration, 500)
    tea = temperatures(mug, times)
    flow = heat_flow(mug, tea)
    lost: Energy = np.trapezoid(flow, times)
    print(f"After {mug.duration} the tea is at {tea[-1].to(degC):.1f}, and has lost {lost.to(kJ):.1f}.")
    draw(times, tea, flow, mug).savefig(picture)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("Usage: cooling.py CONFIG.toml PICTURE.png")
    main(Path(sys.argv[1]), Path(sys.argv[2]))
