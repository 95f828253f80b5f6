"""Generic dimensions: both sides of a signature, classes, callbacks and solving."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple, Protocol, TypeVar

from dimtypes import (
    Acceleration, Area, Dimensionless, Div, Energy, Force, Length, Mass, Mul, Pow, Quantity, Speed, Time, erased,
    expect,
)
from dimtypes.dimensions import L1, M1, Dim, DimOf
from dimtypes.math import exp, sqrt
from dimtypes.units import m, s

D = TypeVar("D")
X = TypeVar("X")
V = TypeVar("V")
Q = TypeVar("Q", bound=Quantity[Any])

Rate = Div[Quantity[D], Time]
Snap = Div["Jerk", Time]
Jerk = Div[Acceleration, Time]


def cancels(x: Quantity[D], y: Quantity[X]) -> Quantity[D]:
    return x * y / y


def commutes(x: Quantity[D], y: Quantity[X]) -> Mul[Quantity[X], Quantity[D]]:
    return x * y


def mixes(x: Quantity[D], y: Quantity[X], d: Length) -> None:
    print(exp(x / x), x > 0, expect(x, Length) + d)
    print(x + y)  # E: Cannot add "Quantity[D]" and "Quantity[X]"
    print(x + d)  # E
    print(exp(x))  # E
    print(x * x + x)  # E plugin: "Quantity[D²]"


def side(square: Pow[Quantity[D], Literal[2]]) -> Quantity[D]:
    return sqrt(square)


def square(x: Quantity[D]) -> Pow[Quantity[D], Literal[2]]:
    return x * x


def midpoint(a: Quantity[D], b: Quantity[D]) -> Quantity[D]:
    return (a + b) / 2


def advance(rate: Rate[D], start: Quantity[D], dt: Time) -> Quantity[D]:
    return start + rate * dt


def other_factor(product: Mul[Quantity[D], Quantity[X]], factor: Quantity[X]) -> Quantity[D]:
    return product / factor


def euler(f: Callable[[Time, Quantity[D]], Div[Quantity[D], Time]], y: Quantity[D], dt: Time) -> Quantity[D]:
    return y + f(0 * s, y) * dt


def accumulate(f: Callable[[Quantity[X]], Div[Quantity[D], Quantity[X]]], x: Quantity[X]) -> Quantity[D]:
    return f(x) * x


def derivative(f: Callable[[Quantity[X]], Quantity[D]]) -> Callable[[Quantity[X]], Div[Quantity[D], Quantity[X]]]:
    def slope(x: Quantity[X]) -> Div[Quantity[D], Quantity[X]]:
        return (f(x * 1.001) - f(x)) / (x * 0.001)

    return slope


def variance(xs: Sequence[Quantity[D]]) -> Pow[Quantity[D], Literal[2]]:
    return sum((x * x for x in xs[1:]), square(xs[0])) / len(xs)


def roots(x: Quantity[D], depth: int) -> Pow[Quantity[D], Literal[1], Literal[2]]:
    return sqrt(x) if depth else sqrt(roots(x * x, depth + 1))


def any_value(x: Length[V], t: Time) -> Div[Length[V], Time]:
    return x / t


def position(t: Time) -> Length:
    return 3 * m / s * t


def apply(f: Callable[[Quantity[X]], Quantity[D]], x: Quantity[X]) -> Quantity[D]:
    return f(x)


def calls(d: Length, a: Area, v: Speed, t: Time, e: Energy, f: Force, q: Quantity[Any], jerk: Jerk) -> None:
    print(side(a) + d, side(square=v * v) + v, side(d) * side(d) + d, side(q) + t, side(square(side(a))) + d)
    print(advance(v, d, t) + d, other_factor(e, d) + f, variance([d, d]) + a, any_value(d, t) + v)
    print(euler(lambda time, y: -y / t, d, t) + d, accumulate(lambda x: f, d) + e, derivative(position)(t) + v)
    areas: list[Area] = list(map(square, [d, d]))
    applied: Area = apply(square, d)
    snap: Snap = jerk / t
    by_alias: Rate[Dim[L1]] = v
    print(areas, applied, snap, by_alias, expect(q, Div[Length, Time]) + v, expect(q, Jerk) + jerk)
    print(side(a) + t)  # E plugin
    print(advance(a, d, t))  # E plugin: Argument 1 to "advance" has incompatible type "Area"; expected "Speed"
    print(midpoint(d, t))  # E: Argument 2 to "midpoint" has incompatible type "Time"; expected "Length"
    print(sqrt(midpoint(a, a)) + t)  # E
    not_speed: Speed = midpoint(d, d)  # E: has type "Length"
    print(accumulate(lambda x: f, d) + f)  # E plugin
    print(euler(lambda time, y: y * t, d, t))  # E plugin: got "m·s", expected "Speed"
    print(derivative(position)(t) + d)  # E plugin
    not_applied: Length = apply(square, d)  # E plugin
    concrete: Callable[[Length], Area] = square
    print(concrete)
    not_snap: Snap = jerk  # E plugin
    print(expect(q, Div[Length, Time]) + d)  # E plugin
    print(expect(q, Jerk) + d)  # E plugin

    def local(rate: Div[Quantity[D], Time]) -> Quantity[D]:
        return rate * t

    print(local(v) + d)
    print(local(v) + t)  # E plugin


@dataclass
class State(Generic[D]):
    value: Quantity[D]
    rate: Div[Quantity[D], Time]

    @property
    def squared(self) -> Pow[Quantity[D], Literal[2]]:
        return self.value**2

    def after(self, dt: Time) -> State[D]:
        return State(self.value + self.rate * dt, self.rate)

    def scaled(self, factor: Quantity[X]) -> State[DimOf[Mul[D, X]]]:
        return State(self.value * factor, self.rate * factor)

    def __truediv__(self, other: Quantity[X]) -> State[DimOf[Div[D, X]]]:
        return self.scaled(1 / other)

    def push(self, rate: Div[Quantity[D], Time]) -> None:
        self.rate += rate


class Fit(NamedTuple, Generic[D, X]):
    slope: Div[Quantity[D], Quantity[X]]
    intercept: Quantity[D]


def fit(y: Quantity[D], x: Quantity[X]) -> Fit[D, X]:
    return Fit(y / x, y)


def classes(d: Length, v: Speed, t: Time, mass: Mass) -> None:
    state = State(d, v).after(t)
    speed: Speed = state.rate
    area: Area = state.squared
    moment: State[Dim[L1, M1]] = state.scaled(mass)
    moving: State[DimOf[Speed]] = state / t
    slope, intercept = fit(d, t)
    fitted: Speed = slope
    state.rate = v
    state.push(v)
    print(speed, area, moment, moving, fitted, intercept + d, fit(d, t).slope + v)
    print(State(d, d))  # E plugin
    state.push(d)  # E plugin
    state.rate = d  # E plugin
    not_speed: Speed = state.squared  # E plugin
    by_quantity: State[Length] = state  # E: write `DimOf[...]`
    not_moving: State[DimOf[Speed]] = state  # E plugin: has type "State[DimOf[Length]]"


class Law(Protocol[D]):
    def __call__(self, y: Quantity[D]) -> Div[Quantity[D], Time]: ...


class Model(Generic[D]):
    def rate(self, y: Quantity[D]) -> Div[Quantity[D], Time]:
        return y / (1 * s)

    def push(self, rate: Div[Quantity[D], Time]) -> None: ...


class Drift(Model[Dim[L1]]):
    def rate(self, y: Length) -> Speed:
        return y / (2 * s)

    def push(self, rate: Speed) -> None: ...


class WrongDrift(Model[Dim[L1]]):
    def rate(self, y: Length) -> Area:  # E plugin
        return y * y


@erased
def follow(law: Law[D], y: Quantity[D]) -> Quantity[D]:
    return y + law(y) * (1 * s)


def protocols(d: Length, t: Time) -> None:
    print(follow(Drift().rate, d) + d, follow.raw)
    print(follow(Drift().rate, d) + t)  # E plugin
    print(follow(WrongDrift().rate, d))  # E plugin: Argument 1 to "follow"


def mean(a: Q, b: Q) -> Q:
    return (a + b) / 2  # plugin only


def per_second(a: Q) -> Div[Q, Time]:
    return abs(a).to(a.unit) / (1 * s)


def not_kept(a: Q) -> Q:
    return a * a  # E plugin


def whole_types(d: Length, v: Speed, t: Time) -> None:
    speed: Speed = per_second(mean(d, d))
    ratio: Dimensionless = speed / v
    print(ratio, per_second(d) + d)  # E plugin
    print(mean(d, t))  # E plugin: expected "Length"


too_few: Mul[Length]  # E: write Mul[Force, Time]
not_quantities: Div[Length, str]  # E plugin
not_literal: Pow[Length, int]  # E plugin: one whole Literal
by_zero: Pow[Length, Literal[1], Literal[0]]  # E plugin
out_of_order: Quantity[Dim[M1, L1]]  # E plugin: in this order
