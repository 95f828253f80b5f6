"""Base dimensions of one's own."""

from typing import Generic, Literal, TypeVar

from dimtypes import Div, Energy, Length, Mul, Pow, Power, Quantity, Time, Unit, expect, parse
from dimtypes.dimensions import BaseDimension, DimOf
from dimtypes.math import exp, sqrt
from dimtypes.units import h, kW, kWh, mm

D = TypeVar("D")
X = TypeVar("X")


class Currency(BaseDimension): ...


class Pixels(BaseDimension): ...


class Cattle(BaseDimension): ...


Money = Quantity[Currency]
Tariff = Div[Money, Energy]
EUR, px = Unit.base("EUR", Currency), Unit.base("px", Pixels)
cent = Unit.define("ct", 0.01 * EUR)


def bill(tariff: Tariff, load: Power, t: Time) -> Money:
    return tariff * load * t


def wrong_bill(tariff: Tariff, load: Power) -> Money:
    return tariff * load  # E plugin: got "EUR/s"


def shopping(price: Money, width: Quantity[Pixels], side: Length, herd: Quantity[Cattle]) -> None:
    price = bill(30 * cent / kWh, 2 * kW, 3 * h) + 5 * EUR
    price = sqrt(price * price)
    side = width * (0.2 * mm / px)
    both: Mul[Money, Quantity[Pixels]] = width * price
    bare: Mul[Pixels, Currency] = both
    print(price / price + 1, exp(price / EUR), bare, price.to(cent), price.to("EUR"), price.value_in(cent))
    price = expect(parse("3 EUR", Money), Money) + parse("3 ct", Money, units=[cent])
    price = width  # E: "px"
    side = price  # E
    print(price + width)  # E: Cannot add "EUR" and "px"
    print(price + herd)  # E: "Cattle"
    print(price + 1)  # E plugin
    print(price.to(px))  # E
    print(price.to("px"))  # E plugin
    print(exp(price))  # E
    print(expect(width, Money))  # E plugin
    Unit.base("USD", Currency)  # E plugin: The base unit of Currency is "EUR"
    Unit.base("m", Length)  # E


def per(amount: Quantity[D], count: Quantity[X]) -> Div[D, X]:
    return amount / count


def deviation(variance: Pow[Quantity[D], Literal[2]]) -> Quantity[D]:
    return sqrt(variance)


class Meter(Generic[D]):
    def total(self, t: Time) -> Mul[D, Time]:
        raise NotImplementedError


class Taximeter(Meter[DimOf[Div[Money, Time]]]):
    def total(self, t: Time) -> Money:
        return 30 * EUR / h * t


def generic(price: Money, work: Energy, x: Quantity[D]) -> Quantity[D]:
    tariff: Tariff = per(price, work)
    price = deviation(price**2) + per(price * price, price) + tariff * work
    price = per(work, price)  # E plugin: "J/EUR"
    return x * price / price
