"""Kinds, built in and of one's own, and temperatures on a scale."""

import math

from dimtypes import (
    Angle, AngularVelocity, ApparentPower, CelsiusTemperature, Dimensionless, Div, Energy, Frequency, Information,
    InformationRate, Length, Power, ReactivePower, SpecificHeatCapacity, Temperature, TemperatureInterval, Time,
    Torque, expect,
)
from dimtypes.math import atan2, cos, exp, hypot, isclose
from dimtypes.units import Hz, J, K, N, W, degC, degF, delta_degC, kg, m, minute, one, rad, rev, rpm, s


def rotation(f: Frequency, omega: AngularVelocity, angle: Angle, t: Time, size: Information) -> None:
    back: Frequency = omega / rev
    turning: AngularVelocity = 3 * rev / minute + angle / t + angle * f
    rate: InformationRate = size / t
    declared: Div[Angle, Time] = omega
    print(back, turning, rate, declared, (120 * rpm).to(Hz), omega.to(1 / s), -f + abs(f))
    print((3000 * rpm / 4).to(rad / s))  # E plugin: write `f * rev`
    unturned: AngularVelocity = 2 * f  # E plugin: `2 * pi * f`
    turned: AngularVelocity = 2 * math.pi * f  # plugin only
    still: AngularVelocity = f.to(1 / s)  # E
    negated: AngularVelocity = -f  # E
    as_declared: Div[Angle, Time] = f  # E plugin
    print(hypot(f, omega))  # E plugin
    print(f < omega)  # E: [dimtypes-kind]
    print(f == omega)  # E plugin


def power(apparent: ApparentPower, active: Power, reactive: ReactivePower, phi: Angle, work: Energy) -> None:
    real: Power = apparent * cos(phi)
    torque: Torque = work / phi
    print(real, torque, atan2(reactive, active), active + apparent * 0.5, work.to(N * m))
    print(sum([active, reactive]))  # E: [dimtypes-kind]
    print(active + reactive)  # E
    whole: ApparentPower = hypot(active, reactive)
    print(whole, active + 1j * reactive)
    print(torque.to(J))  # E


class Reynolds: ...


class Prandtl: ...


ReynoldsNumber = Dimensionless[float, Reynolds]
PrandtlNumber = Dimensionless[float, Prandtl]


def nusselt(re: ReynoldsNumber, pr: PrandtlNumber) -> Dimensionless:
    return 0.023 * re**0.8 * pr**0.4


def own_kinds(re: ReynoldsNumber, pr: PrandtlNumber, d: Length) -> None:
    print(nusselt(re, pr), nusselt(d / d, 0.7 * one), re > 2300, re * pr, nusselt(expect(d / d, ReynoldsNumber), pr))
    print(nusselt(pr, pr))  # E: has incompatible type "Prandtl"; expected "Reynolds"
    print(nusselt(re + re, re + re))  # E
    print(re + pr)  # E: Cannot add "Reynolds" and "Prandtl"  [dimtypes-kind]


def points(inside: CelsiusTemperature, outside: CelsiusTemperature, absolute: Temperature) -> CelsiusTemperature:
    drop: TemperatureInterval = inside - outside
    middle: CelsiusTemperature = outside + drop / 2
    capacity: SpecificHeatCapacity = 4186 * J / (kg * degC)
    print(middle.to(degF), 5 * delta_degC + inside, inside - 3 * K, absolute.to(degC) < inside, 3 * W / degC, 1e-5 / degC)
    print(capacity, (absolute + drop).to(degC), max(inside, outside), isclose(inside, outside), inside == outside)
    print(inside.value_in(K) + 1, absolute.value_in(degC) + 1, drop.to(delta_degC), degC * 20)
    print(2 * inside)  # E: write `.to(K)`
    print(inside / 2)  # E: [dimtypes-celsius]
    print(inside / outside)  # E
    print(inside**4)  # E
    print(-inside)  # E: write `.to(K)`
    print(abs(inside))  # E
    print(inside + 5)  # E
    print(inside + 5 * m)  # E
    print(absolute - inside)  # E
    print(inside < absolute)  # E
    print(inside > 0)  # E
    print(inside == absolute)  # E plugin
    print(float(inside))  # E plugin
    print(exp(inside))  # E
    print(sum([inside, outside]))  # E
    print(drop.to(degC))  # E plugin: `delta_degC`
    print(inside.to(delta_degC))  # E plugin: Subtract two points
    print(inside.to(m))  # E
    point: CelsiusTemperature = absolute  # E
    return inside + outside  # E
