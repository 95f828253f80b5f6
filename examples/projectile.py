"""A baseball in flight with air drag. The vector and the Runge-Kutta step work for any dimension."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import pi
from typing import Generic, TypeVar

from dimtypes import Acceleration, Angle, Div, Length, Mul, Quantity, Speed, Time
from dimtypes.constants import g_n
from dimtypes.dimensions import DimOf
from dimtypes.math import cos, hypot, sin
from dimtypes.units import deg, g, kg, m, mm, ms, s

D = TypeVar("D")
X = TypeVar("X")


@dataclass(frozen=True)
class Vector(Generic[D]):
    x: Quantity[D]
    y: Quantity[D]

    def __add__(self, other: Vector[D]) -> Vector[D]:
        return Vector(self.x + other.x, self.y + other.y)

    def __mul__(self, factor: Quantity[X]) -> Vector[DimOf[Mul[D, X]]]:
        return Vector(self.x * factor, self.y * factor)

    def __abs__(self) -> Quantity[D]:
        return hypot(self.x, self.y)


def runge_kutta(
    acceleration: Callable[[Vector[DimOf[Div[D, X]]]], Vector[DimOf[Div[D, Mul[X, X]]]]],
    y: Vector[D],
    v: Vector[DimOf[Div[D, X]]],
    step: Quantity[X],
) -> tuple[Vector[D], Vector[DimOf[Div[D, X]]]]:
    """One fourth-order step of y″ = acceleration(y′)."""
    a1 = acceleration(v)
    a2 = acceleration(v2 := v + a1 * (step / 2))
    a3 = acceleration(v3 := v + a2 * (step / 2))
    a4 = acceleration(v4 := v + a3 * step)
    return (
        y + (v + v4) * (step / 6) + (v2 + v3) * (step / 3),
        v + (a1 + a4) * (step / 6) + (a2 + a3) * (step / 3),
    )


def flight(speed: Speed, angle: Angle, drag_coefficient: float) -> tuple[Length, Time]:
    mass, radius, air_density = 145 * g, 36.6 * mm, 1.2 * kg / m**3
    drag = air_density * drag_coefficient * pi * radius**2 / (2 * mass)

    def acceleration(v: Vector[DimOf[Speed]]) -> Vector[DimOf[Acceleration]]:
        return Vector(0 * g_n, -g_n) + v * (-drag * abs(v))

    position, velocity = Vector(0 * m, 0 * m), Vector(speed * cos(angle), speed * sin(angle))
    elapsed, step = 0 * s, 1 * ms
    while position.y >= 0:
        position, velocity = runge_kutta(acceleration, position, velocity, step)
        elapsed += step
    return position.x, elapsed


def main() -> None:
    for medium, drag_coefficient in (("a vacuum", 0.0), ("air", 0.35)):
        distance, duration = flight(45 * m / s, 35 * deg, drag_coefficient)
        print(f"In {medium}: {distance:.0f} in {duration:.2f}")


if __name__ == "__main__":
    main()
