"""Every operator, in each of its forms."""

import cmath
import math
from decimal import Decimal
from fractions import Fraction
from typing import Any, Final, Literal, NewType, assert_type

import numpy as np
from numpy.typing import NDArray

from dimtypes import (
    Angle, Area, Current, Dimensionless, Energy, Force, Frequency, Length, Mass, Pow, Quantity, Resistance, Speed,
    Time, Unit, Voltage, Volume, expect,
)
from dimtypes.math import atan2, cbrt, cos, exp, hypot, isclose, log, sin, sqrt
from dimtypes.units import Hz, N, V, deg, kg, km, m, ohm, one, percent, rad, s, sr

GAMMA: Final = 1.4
ZERO: Final = 0.0
Height = NewType("Height", Length)


class Gas:
    HALF: Final = 0.5

    def side(self, a: Area) -> Time:
        return a**self.HALF  # E plugin: got "Length"


def reflected(d: Length, t: Time) -> None:
    f: Frequency = 2 / t
    print(f, 2 * d, 2.5 * d, Fraction(1, 3) * d, d * Fraction(1, 3), d / Decimal(2), True * d)
    print(2 - t)  # E: Cannot subtract "Time" from a plain number  [dimtypes-mismatch]
    print(2.5 + t)  # E: write `2.5 * s`
    print(5 == d)  # E plugin: Cannot compare a plain number with "Length"
    print(d != 5)  # E plugin
    print(5 < d)  # E
    print(5 % d)  # E
    print(d == "far", d == None, d is None)
    print(d * "twice")  # E
    print(d + m)  # E: write `1 * unit`


def zeros(d: Length, near: bool) -> Length:
    print(d > 0, 0 < d, d > 0.0, 0.0 < d <= 3 * m, d == 0, 0 == d, 0.0 != d, d > -0, d >= ZERO, 0 + d, d - 0)
    print(d + 0.0, 0.0 - d, d + (d if near else 0), d + (0.0 if near else d))  # plugin only
    print(d + (d if near else 1))  # E
    print(0.0 < d < 2.5)  # E plugin
    force: Force = 0  # E: write `0 * N`
    return 0 - d


def one_mistake_one_error(d: Length, t: Time) -> Speed:
    total = 0.0
    total += d  # E
    wrong = d + t  # E
    print(wrong * 2, sqrt(wrong), wrong < t)
    return (d - t) / t  # E


def whole_division(d: Length, t: Time) -> None:
    count: Dimensionless = d // (2 * m)
    rest: Length = d % (2 * km)
    whole, left = divmod(d, d)
    print(count, rest, int(whole), left + d)
    print(d // t)  # E
    print(d % t)  # E
    print(divmod(d, t))  # E
    print(d // 2)  # E


def exponents(x: Length, v: Volume, ratio: Dimensionless, n: float, k: Literal[2]) -> None:
    exact: Dimensionless = x**0.1 * x**0.2 / x**0.3
    third: Length = v ** (2 / 3.0) / x
    by_fraction: Length = v ** Fraction(1, 3)
    adiabatic: Pow[Volume, Literal[2], Literal[5]] = v ** (GAMMA - 1)
    pure: Dimensionless = ratio**n * ratio**ratio * (x / x) ** -n
    square: Area = x**k
    built_in: Area = pow(x, 2)
    nothing: Dimensionless = x**0
    plain: float = 2**ratio + math.e**-ratio
    print(exact, third, by_fraction, adiabatic, pure, square, built_in, nothing, plain, cbrt(v) + x)
    empirical: Length = x**0.79  # E plugin: "m^(79/100)"
    huge: Length = x**999999999  # E plugin: "m⁹⁹⁹⁹⁹⁹⁹⁹⁹"
    endless: Length = x**9**9**9 + x ** (1 / 0) + x**1e999
    print(x**x)  # E: An exponent must be a pure number
    print(x**1j)  # E: must be one real number
    seventh: Length = x**7  # E


def plain_powers(radius: Length, slope: float, n: int) -> Speed:
    root = slope**0.5
    print(range(2**n), [0] * 2**n, radius * 2**slope + radius)
    a: Time = radius * root  # E plugin: has type "Length"
    b: Time = math.pi**0.5 * radius  # E plugin
    c: Time = radius * (-1) ** n  # E plugin
    d: Time = radius / pow(slope, 0.5)  # E plugin
    e: Time = radius * 10**slope  # E plugin
    f: Time = np.sqrt(2) * radius * np.cos(slope)  # E plugin
    return radius ** (2 / 3) * slope**0.5 / (0.013 * s / m ** (1 / 3))


def plain_arrays(x: Length, weights: NDArray[np.float64], slope: float) -> Length:
    a: Time = x * weights[0]  # E plugin: has type "Length"
    b: Time = weights.max() * x  # E plugin
    c: Time = np.dot(weights, weights) * m  # E plugin
    d: Time = x / np.maximum(slope, 1.0)  # E plugin
    print(weights[0] * weights[1] * x, int(weights[0] * 2), weights[0] * (weights[1] * x) + x)
    return weights[0] * x


def pure_numbers(ratio: Dimensionless, d: Length, t: Time, angle: Angle, items: list[Length]) -> None:
    mixed: Dimensionless = 1 - ratio + 0.5 + 5 * percent
    print(mixed > 1, 1 < mixed, mixed == 1.0, round(mixed, 2), int(mixed), math.floor(mixed), math.sin(angle))
    print(log(d / d, 2), log(8, ratio), exp(1), sqrt(2) + 1, cos(30 * deg) + 1, atan2(d, d) + angle, cmath.exp(ratio))
    print(isclose(d, 1 * km, abs_tol=1 * m), isclose(ratio, 1), isclose(1.0, 2.0), hypot(3, 4) + 1, hypot(d, d, d) + d)
    print(round(d))  # E plugin
    print(int(d))  # E plugin
    print(complex(d))  # E plugin
    print(math.floor(d))  # E plugin
    print(math.fsum(items))  # E plugin
    print(math.hypot(d, d))  # E plugin: Use `dimtypes.math.hypot`
    print(math.radians(angle))  # E plugin: a second time
    print(sin(d))  # E: must be an angle or a pure number, not "Length"
    print(sin(2 * sr))  # E plugin: [dimtypes-kind]
    print(log(ratio, d))  # E
    print(hypot(d, t))  # E
    print(atan2(d, t))  # E
    print(isclose(d, t))  # E
    print(isclose(d, d, abs_tol=1e-9))  # E
    print(sqrt("four"))  # E: takes numbers, quantities and arrays, not "str"
    number: float = ratio  # E: Write `float(x)`
    bare: float = d  # E: `x.value_in(unit)`


def built_ins(ds: list[Length], d: Length, t: Time, ratio: Dimensionless) -> None:
    total: Length = sum(ds)  # plugin only
    squares: Area = sum((x * x for x in ds), 0 * m**2)
    print(total, squares, max(d, 2 * m) + d, min(ds) + d, abs(d) + d, sorted(ds), max(ds, key=abs))
    print(max(ratio, 0.5) * d + d)  # plugin only
    print(sum(ds, 0 * s))  # E plugin: Cannot add "Time" and "Length"
    print(sum([d, t]))  # E: Cannot add "Length" and "Time"
    print(d[0])  # E: "Length" holds one number, and "__getitem__" needs an array
    print(d.magnitude)  # E: `x.value_in(unit)`
    print(m ^ 2)  # E: Write a power with `**`
    print(max(d, t))  # E plugin: Cannot compare "Length" with "Time"
    print(max(d, 0))  # E plugin: write `0 * m`
    longest: Time = max(d, d)  # E: has type "Length"
    size: Time = abs(d)  # E: has type "Length"
    summed: Time = sum(x for x in ds)  # E: has type "Length"
    print(sorted(ds, key=lambda x: x + t))  # E


def complex_values(r: Resistance, u: Voltage) -> None:
    z: Resistance[complex] = r + 3j * ohm
    i: Current[complex] = u / z
    size: Current = abs(i)
    parts: Resistance = z.real + z.imag
    print(size, parts, (i * i.conjugate() * z).real, cmath.phase(z.value_in(ohm)), exp(1j * (r / r)).imag)
    real: Current = u / z  # E: has type "Current[complex]"
    print(z < r)  # E plugin: Complex values have no order


def units(d: Length, f: Frequency) -> None:
    furlong = Unit.define("fur", 201.168 * m)
    far: Length = 3 * furlong
    made: Speed = Quantity(3, km / s)
    named: Length = Length(3, km)
    print(far.to(d.unit), made, named, f.to(1 / s), (2 * V / sqrt(Hz)).to(V * s**0.5), (d / d).value_in(one))
    print(furlong == m, d.compact() + d, f"{d:.2f}", d.format(".1f", lang="ru"), (m / 2 + m * 2) * N / rad)
    print(Length(3, s))  # E
    not_mass: Mass = Quantity(3, km)  # E
    unit: Length = km  # E: Give the unit a number
    print(d.value_in(kg))  # E: Cannot convert "Length" to "Mass"


def related_types(h: Height, either: Length | Time, maybe: Length | None, q: Quantity[Any], loose: Any) -> None:
    area: Area = h * h
    doubled: Length | Time = either * 2
    print(area, doubled, expect(either, Length) + h, expect(loose, Length) + h, sqrt(loose), h * loose)
    print(h + 1 * s)  # E
    print(either + h)  # E
    print(h + either)  # E
    print(maybe * 2)  # E
    settled: Time = q + h  # E plugin
    print(expect(h, Energy))  # E plugin: Expected "Energy", got "Length"
    print(expect(q, int))  # E plugin: Expected a quantity type
    assert_type(h.value_in(m), float)
    assert_type(h > h, bool)
