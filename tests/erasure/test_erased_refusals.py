"""What cannot be erased gets an error that names the cause, never a number."""

import functools
from dataclasses import dataclass
from enum import Enum
from types import SimpleNamespace
from typing import Any, TypeVar

import numpy as np
import pytest
from numpy import allclose

from dimtypes import CelsiusTemperature, Length, Quantity, Temperature, Time, Unit, erased, expect, units
from dimtypes.units import K, degC, km, m

D = TypeVar("D")
ROOM = 20 * degC
SETTINGS = SimpleNamespace(inner=SimpleNamespace(reach=1 * km))
CASES = []


@dataclass
class Rod:
    length: Length

    @property
    def doubled(self):
        return 2 * self.length


@dataclass(slots=True)
class Slim:
    length: Length


class Mark(Enum):
    FAR = 1 * km


def untyped(x):
    return x == 1 * km


def reach():
    return 1 * km


@functools.cache
@erased
def cached() -> Length:
    return 1 * km


def refused(cause, *arguments):
    def register(function):
        CASES.append(pytest.param(function, arguments or (1 * km,), cause, id=function.__name__))
        return function

    return register


@refused(r"\.to\(\)")
def converts(x: Length) -> Length:
    return x.to(km)


@refused(r"\.value_in\(\)")
def takes_a_number_in_a_lambda(x: Length) -> float:
    return max([x], key=lambda each: each.value_in(km))


@refused(r"no `\.unit`")
def asks_for_the_unit(x: Length) -> Length:
    return 2 * x.unit


@refused("`degC`.*point on a scale")
def names_a_scale(x: Length) -> Temperature:
    return 20 * degC + 1 * K


@refused("`units.degC`.*point on a scale")
def names_a_scale_in_a_module(x: Length) -> Temperature:
    return 20 * units.degC + 1 * K


@refused("`ROOM`.*point on a scale")
def names_a_point(x: Length) -> bool:
    return ROOM > ROOM


@refused("`t`.*point on a scale", ROOM)
def takes_a_point(t: CelsiusTemperature) -> float:
    return 1.0


@refused("`rod.length` has units", Rod(1 * km), 1 * km)
def reads_a_field(rod: Rod, x: Length) -> bool:
    return rod.length == x


@refused("`rod.length` has units", Slim(1 * km), 1 * km)
def reads_a_slot(rod: Slim, x: Length) -> bool:
    return rod.length == x


@refused("`rod.length` has units", Rod(1 * km), 2 * km)
def reads_a_property(rod: Rod, x: Length) -> bool:
    return rod.doubled == x


@refused(r"`rods\[...\].length` has units", [Rod(1 * km)], 1 * km)
def reads_a_field_in_a_list(rods: list[Rod], x: Length) -> bool:
    return rods[0].length == x


@refused("`SETTINGS.inner.reach` has units")
def reads_a_global_object(x: Length) -> bool:
    return SETTINGS.inner.reach == x


@refused("`Mark.*` has units")
def reads_an_enum(x: Length) -> bool:
    return Mark.FAR.value == x


@refused("was not erased, and came to 2 km", Rod(1 * km), "length")
def reads_a_field_by_name(rod: Rod, name: str) -> Length:
    return 2 * getattr(rod, name)


@refused("`untyped`.*not erased.*`x` has no annotation")
def calls_an_untyped_helper(x: Length) -> bool:
    return untyped(x)


@refused("`cached` has units")
def calls_through_a_cache(x: Length) -> Length:
    return cached()


@refused("`expect`")
def checks_at_run_time(x: Length) -> Length:
    return expect(x, Length)


@refused("`Quantity` only as an annotation")
def asks_for_the_class(x: Length) -> bool:
    return isinstance(x, Quantity)


@refused("`Length` only as an annotation")
def makes_a_quantity(x: Length) -> bool:
    return x == Length(1, "km")


@refused("imports from `dimtypes.units`")
def imports_a_unit(x: Length) -> bool:
    from dimtypes.units import mm

    return x == 1 * mm


@refused("global `ROOM`")
def assigns_a_global(x: Length) -> None:
    global ROOM
    ROOM = x


@refused("cannot change a list", [1 * km])
def changes_a_list(lengths: list[Length]) -> None:
    lengths.append(1 * m)


@refused("result has no annotation")
def has_no_result_type(x: Length):
    return x


@refused("`Any` does not say")
def returns_any(x: Length) -> Any:
    return x


@refused("`tuple` does not say")
def returns_a_bare_tuple(x: Length) -> tuple:
    return x, x


@refused("Rod would hold bare numbers")
def returns_an_object(x: Length) -> Rod:
    return Rod(x)


@refused("cannot be told apart")
def returns_either(x: Length) -> Length | Time:
    return x


@refused("cannot be told apart")
def takes_either(x: Length | float) -> bool:
    return isinstance(x, float)


@refused("no checker can vouch")
def takes_an_unknown_dimension(x: Quantity[Any]) -> Length:
    return x + 1 * m


@refused("`x`.*names no quantity type")
def has_no_parameter_type(x) -> Length:
    return x


@refused("Unit has no plain form", km)
def takes_a_unit(unit: Unit) -> Length:
    return 2 * unit


@refused("no argument settles", [])
def has_nothing_to_go_by(values: list[Quantity[D]]) -> Quantity[D]:
    return sum(values)


@refused("'Missing' cannot be read")
def names_a_missing_type(x: "Missing") -> float:  # noqa: F821
    return 1.0


@refused("Expected a number.*None")
def returns_nothing(x: Length) -> Length:
    return None


@refused("with no units")
def returns_a_label(x: Length) -> str:
    return f"{x:.1f}"


@refused(r"result of reach\(\).*names no quantity type")
def calls_a_helper_with_no_result_type(x: Length) -> bool:
    return x == reach()


@refused("isclose.*atol")
def trusts_the_default_tolerance(x: Length) -> bool:
    return bool(np.isclose(x, 2 * x))


@refused("allclose.*atol")
def trusts_it_under_another_name(x: Length) -> bool:
    return allclose(x, 2 * x)


@refused("async")
async def waits(x: Length) -> Length:
    return x


@pytest.mark.parametrize(("function", "arguments", "cause"), CASES)
def test_it_is_refused(function, arguments, cause):
    with pytest.raises(TypeError, match=cause):
        erased(function)(*arguments)


def test_a_quantity_outside_cannot_be_assigned():
    total = 0 * m

    @erased
    def add(x: Length) -> None:
        nonlocal total
        total += x

    with pytest.raises(TypeError, match="assigns to `total`"):
        add(1 * km)


@pytest.mark.parametrize("wrong", [functools.cache(untyped), staticmethod(untyped), Rod, 3])
def test_only_a_function_can_be_erased(wrong):
    with pytest.raises(TypeError, match="directly above a `def`"):
        erased(wrong)


@pytest.mark.parametrize("rod", [Rod(None), Slim(None), SimpleNamespace()], ids=repr)
def test_no_bare_number_is_left_in_an_object(rod):
    @erased
    def cut(rod: object, x: Length) -> None:
        rod.length = x / 2

    with pytest.raises(TypeError, match=r"sets `rod\.length`"):
        cut(rod, 1 * km)
    assert rod.length is None


def test_a_change_to_overlapping_copies_is_refused():
    @erased
    def spread(left: Length, right: Length) -> None:
        left += right

    x = np.array([1, 2, 3]) * km
    with pytest.raises(TypeError, match="overlaps"):
        spread(x[1:], x[:-1])
    assert x.value_in(km).tolist() == [1, 2, 3]

    spread(x[:1], x[2:])
    assert x.value_in(km).tolist() == [4, 2, 3]
