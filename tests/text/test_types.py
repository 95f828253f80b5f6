"""Levels, tolerances and ranges are typed by their stubs alone."""

PROGRAM = """
    from typing import assert_type

    import numpy as np
    from numpy.typing import NDArray

    from dimtypes import CelsiusTemperature, Length, Mass, Power, Pressure, Voltage
    from dimtypes.levels import Gain, Level, Np, dB, dBm, dBV, dBW, gain, level, octave, power_sum
    from dimtypes.notation import check
    from dimtypes.text import format_range, format_tolerance, parse_range, parse_tolerance
    from dimtypes.units import Pa, V, W, degC, delta_degC, kg, m, mW, uPa

    def received(sent: Level[Power], loss: Gain) -> Level[Power]:
        return sent - 2 * loss + 3 * dB

    sound = level(0.2 * Pa, re=20 * uPa)
    pressure: Pressure = sound.quantity
    power: Power = received(10 * dBm, 1 * Np).quantity
    margin: Gain = 5 * dBm - level(1 * W, re=1 * mW)
    raised: Level[Power] = 3 * dB + power_sum(1 * dBm, 2 * dBW)
    made: Level[Pressure] = Level(80 * dB, re=20 * uPa)
    assert_type(raised.value_in(dBW), float)
    assert_type(gain((2 * V) / (1 * V), of="field").ratio(of="power"), float)
    print(margin < 3 * dB, 1 * dBm < 1 * dBW, sum([1 * dB, 2 * dB]), sound.format(lang="ru"))

    def spectrum(powers: Power[NDArray[np.float64]]) -> NDArray[np.float64]:
        return level(powers, re=1 * mW).value_in(dBm)

    voltage: Voltage = sound.quantity  # E
    not_a_gain: Gain = 10 * dBm  # E
    print(10 * dBm + 10 * dBm)  # E
    print(2 * sound)  # E
    print(3 * dB + 1 * octave)  # E
    print(1 * dBm - 1 * dBV)  # E
    print(raised.to(dBV))  # E
    print((3 * dB).to(dBm))  # E
    print(level(1 * V, re=1 * W))  # E
    received(1 * dBV, 1 * dB)  # E

    def read(line: str) -> None:
        nominal, deviation = parse_tolerance(line, Mass)
        start, end = parse_range(line, CelsiusTemperature)
        print(format_tolerance(nominal, deviation), format_tolerance(20 * degC, 1 * delta_degC))
        print(format_range(start, end))
        length: Length = nominal  # E
        print(format_range(1 * kg, 2 * m))  # E
        print(length, [finding.fix for finding in check(line, standard="iso")])  # E
"""


def test_mypy(mypy):
    mypy.agrees(PROGRAM)


def test_editors(editor):
    editor.agrees(PROGRAM)
