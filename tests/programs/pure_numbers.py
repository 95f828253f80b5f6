"""`PureNumber`, and what may pass for a float."""

import statistics
from typing import SupportsFloat, SupportsInt

from dimtypes import (
    Density, Dimensionless, Div, DynamicViscosity, Frequency, Length, Mul, PureNumber, Speed, Time, expect, parse,
)
from dimtypes.math import exp
from dimtypes.units import percent


def reynolds(rho: Density, v: Speed, d: Length, mu: DynamicViscosity) -> PureNumber:
    return rho * v * d / mu


def not_reynolds(rho: Density, v: Speed, mu: DynamicViscosity) -> PureNumber:
    return rho * v / mu  # E


def stretched(d: Length, strain: PureNumber = 0.01) -> Length:
    return d * (1 + strain) * exp(-strain)


def uses(d: Length, t: Time, ratio: PureNumber, anything: object) -> None:
    stretched(d, 2)
    stretched(d, 5 * percent)
    stretched(d, d / d)
    stretched(d, expect(anything, PureNumber) + expect(0.5, PureNumber) + expect(ratio, PureNumber))
    read: Dimensionless = parse("5 %", PureNumber)
    scaled: Mul[Length, PureNumber] = d
    rate: Div[PureNumber, Time] = ratio / t
    print(read, scaled, rate, float(ratio))
    stretched(d, d)  # E
    expect(d, PureNumber)  # E plugin: got "Length"
    not_float: float = expect(anything, PureNumber)  # E
    not_rate: Frequency = ratio * t  # E
    print(not_float, not_rate)


def as_float(x: SupportsFloat) -> None: ...


def as_int(x: SupportsInt) -> None: ...


def through_float(d: Length, ds: list[Length]) -> None:
    as_float(d / d)
    as_int(d / d)
    print("%.2f" % (d / d), statistics.fmean(x / d for x in ds))
    as_float(d)  # E
    as_int(d)  # E
    statistics.fmean(ds)  # E
    print("%.2f" % d)  # E plugin
