"""Levels and gains."""

from dimtypes import Power, Pressure, parse
from dimtypes.levels import Gain, Level, dB, dBm, level, power_sum
from dimtypes.units import Pa, W, m


def levels(line: str) -> None:
    gain: Gain = parse(line, Gain)
    power: Power = (power_sum(10 * dBm, 10 * dBm) + gain).quantity
    noise: Level[Pressure] = level(1 * Pa)
    print(power, noise, parse("3 dB") + gain)
    print(10 * dBm + 10 * dBm)  # E: `power_sum(a, b)`
    print(noise > 85 * dB)  # E plugin: a level with a reference
    print((3 * dBm).to(W))  # E: Convert its `quantity`
    print([1.0, 2.0] * m)  # E: `np.array(values) * unit`
