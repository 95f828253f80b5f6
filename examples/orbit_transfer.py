"""A Hohmann transfer from a low Earth orbit to the geostationary one, and the propellant that it takes."""

from dataclasses import dataclass
from math import pi

from dimtypes import Length, Mass, Speed, Time
from dimtypes.constants import G, g_n
from dimtypes.math import cbrt, exp, sqrt
from dimtypes.units import h, kg, km, s

EARTH_MASS = 5.9722e24 * kg
EARTH_RADIUS = 6378.137 * km
SIDEREAL_DAY = 86164.0905 * s
MU = G * EARTH_MASS


@dataclass
class Transfer:
    first_burn: Speed
    second_burn: Speed
    duration: Time


def orbital_speed(radius: Length, semi_major_axis: Length) -> Speed:
    """The vis-viva equation."""
    return sqrt(MU * (2 / radius - 1 / semi_major_axis))


def period(semi_major_axis: Length) -> Time:
    return 2 * pi * sqrt(semi_major_axis**3 / MU)


def radius_with(period: Time) -> Length:
    return cbrt(MU * (period / (2 * pi)) ** 2)


def hohmann(low: Length, high: Length) -> Transfer:
    axis = (low + high) / 2
    return Transfer(
        first_burn=orbital_speed(low, axis) - orbital_speed(low, low),
        second_burn=orbital_speed(high, high) - orbital_speed(high, axis),
        duration=period(axis) / 2,
    )


def propellant(dry_mass: Mass, change: Speed, specific_impulse: Time) -> Mass:
    """The rocket equation."""
    return dry_mass * (exp(change / (specific_impulse * g_n)) - 1)


def main() -> None:
    transfer = hohmann(EARTH_RADIUS + 300 * km, radius_with(SIDEREAL_DAY))
    total = transfer.first_burn + transfer.second_burn
    print(f"Burns: {transfer.first_burn.to(km / s):.3f} and {transfer.second_burn.to(km / s):.3f}")
    print(f"Coast: {transfer.duration.to(h):.2f}")
    print(f"Propellant: {propellant(1500 * kg, total, 320 * s):.0f}")


if __name__ == "__main__":
    main()
