"""A series RLC circuit, with complex impedance."""

from dataclasses import dataclass
from math import pi

from dimtypes import Angle, Capacitance, Current, Dimensionless, Frequency, Inductance, Power, Resistance, Voltage
from dimtypes.math import atan2, sqrt
from dimtypes.units import Hz, V, W, deg, mH, ohm, uF


@dataclass
class Circuit:
    resistance: Resistance
    inductance: Inductance
    capacitance: Capacitance

    @property
    def resonance(self) -> Frequency:
        return 1 / (2 * pi * sqrt(self.inductance * self.capacitance))

    @property
    def quality(self) -> Dimensionless:
        return sqrt(self.inductance / self.capacitance) / self.resistance

    def impedance(self, f: Frequency) -> Resistance[complex]:
        return self.resistance + 2j * pi * f * self.inductance + 1 / (2j * pi * f * self.capacitance)


def phase(current: Current[complex]) -> Angle:
    return atan2(current.imag, current.real)


def active_power(voltage: Voltage, current: Current[complex]) -> Power:
    return (voltage * current.conjugate()).real


def main() -> None:
    circuit, supply = Circuit(10 * ohm, 100 * mH, 10 * uF), 12 * V
    print(f"Resonance at {circuit.resonance.to(Hz):.1f}, Q = {circuit.quality:.0f}")
    for f in (150 * Hz, circuit.resonance.to(Hz), 170 * Hz):
        current = supply / circuit.impedance(f)
        power = active_power(supply, current)
        print(f"{f:.1f}: {abs(current):.3f} at {phase(current).to(deg):z.1f}, {power.to(W):.2f}")


if __name__ == "__main__":
    main()
