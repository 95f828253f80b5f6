"""Calling a NumPy function by its row of the table."""

import operator
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, Final

import numpy as np

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE, TEMPERATURE
from dimtypes._algebra.exponents import tidy
from dimtypes._catalogue import wording
from dimtypes._integrations import numpy_rules
from dimtypes._integrations.arrays.classes import ArrayMethods, make, make_point, require_inexact
from dimtypes._integrations.arrays.plain import side_of
from dimtypes._integrations.numpy_rules import Parameter, Result, Rule
from dimtypes._integrations.numpy_table import RULES
from dimtypes._quantities import steps
from dimtypes._quantities.core import Core
from dimtypes._quantities.points import CelsiusTemperature, TemperatureScale
from dimtypes._quantities.scale import PURE, Scale, coherent
from dimtypes._quantities.unit import Unit
from dimtypes._quantities.values import as_value, in_si, is_zero, refuse_foreign

# The unit of the arguments that share a letter. Plain numbers have none.
Shared = Scale | TemperatureScale | None

_OURS: Final = (Core, CelsiusTemperature)
_RADIAN: Final = coherent(ONE, kinds.ANGLE)
_KELVIN: Final = coherent(TEMPERATURE)
_OF_ONE_VALUE: Final = frozenset(
    name
    for name, rule in RULES.items()
    if rule.parameter_at(0).role in ("A", numpy_rules.PURE, numpy_rules.ANGLE)
    and not (rule.each or rule.results[1:] or rule.results[0].is_sequence)
)


def apply_function(function: Any, types: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    rule = _rules_by_function().get(function)
    if rule is None:
        module = function.__module__.replace("numpy", "np", 1)
        raise numpy_rules.unsupported(f"{module}.{function.__name__}()").error()
    return apply_rule(rule, function, arguments, options)


def apply_rule(rule: Rule, function: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    is_alone = len(arguments) == 1 and isinstance(arguments[0], Core) and (not options or options.keys() == {"axis"})
    if not is_alone or rule.name not in _OF_ONE_VALUE:
        return Call(rule, arguments, options).run(function)
    # The commonest call has nothing to line up, and on a short array lining up costs far more than NumPy does.
    quantity, parameter = arguments[0], rule.positional[0]
    value = quantity._value if parameter.role == "A" else _pure(rule, parameter, quantity)
    return _with_unit(function(value, **options), rule.results[0], {"A": quantity._scale})


@cache
def _rules_by_function() -> dict[Any, Rule]:
    return {operator.attrgetter(name)(np): rule for name, rule in RULES.items()}


class Call:
    """One call: it takes the units off the arguments, and puts the right ones on the results."""

    def __init__(self, rule: Rule, arguments: tuple[Any, ...], options: dict[str, Any]) -> None:
        self.rule = rule
        self.given: dict[int | str, Any] = {**dict(enumerate(arguments)), **options}  # type: ignore[dict-item]
        self.parameters = {key: self._parameter(key) for key in self.given}
        self.named = {self.parameters[key].name: value for key, value in self.given.items()}
        self.results = next((rule.when[name] for name in rule.when if self.named.get(name)), rule.results)
        self.units: dict[str, Shared] = {}
        self.each_letters: list[str] = []
        self._sort_into_letters()

    def run(self, function: Callable[..., Any]) -> Any:
        self._check_options()
        self._settle_units()
        bare = {key: self._bare(self.parameters[key], value) for key, value in self.given.items()}
        arguments = [value for key, value in bare.items() if type(key) is int]
        options = {key: value for key, value in bare.items() if isinstance(key, str)}
        if self._is_tolerant() and "atol" not in self.named and self._has_dimension("A"):
            options["atol"] = 0.0  # NumPy's 1e-8 would mean something else in every unit.
        result = self._labelled(function(*arguments, **options))
        out = self.named.get("out")
        return result if out is None else store(result, out)

    def _parameter(self, key: int | str) -> Parameter:
        return self.rule.parameter_named(key) if isinstance(key, str) else self.rule.parameter_at(key)

    def _sort_into_letters(self) -> None:
        for key, parameter in self.parameters.items():
            if parameter is self.rule.each:
                self.each_letters.append(f"{parameter.role}{key}")
                # To `gradient` a scalar is a step, where an array gives the coordinates.
                is_step = self.rule.name == "gradient" and np.ndim(self.given[key]) == 0
                self.parameters[key] = parameter._replace(role=self.each_letters[-1], is_difference=is_step)
            elif parameter.may_be_option and isinstance(self.given[key], int | np.integer | str):
                self.parameters[key] = Parameter(parameter.name)

    def _check_options(self) -> None:
        rule, named = self.rule, self.named
        for option in rule.refuses:
            if named.get(option):
                raise rule.option_refused(option).error()
        if rule.name == "linalg.norm" and named.get("ord") == 0:  # That one is a count.
            raise rule.option_refused("ord").error()
        if rule.name == "diff" and named.get("n") == 0 and isinstance(named["a"], CelsiusTemperature):
            raise rule.point_misused().error()
        if named.get("dtype") is not None and self.results[0].powers:
            require_inexact(named["dtype"])

    def _settle_units(self) -> None:
        members: dict[str, list[tuple[Any, bool]]] = {}
        for key, parameter in self.parameters.items():
            if parameter.role[:1].isupper():
                found = members.setdefault(parameter.role, [])
                found += ((leaf, parameter.is_difference) for leaf in _leaves(self.given[key]))
        self.units = {letter: self._shared_unit(letter, found) for letter, found in members.items()}
        if self._is_tolerant():  # Relative closeness needs a true zero, and NumPy's default `atol` a pure value.
            unit = self.units.get("A")
            if isinstance(unit, TemperatureScale):
                self.units["A"] = _KELVIN
            elif unit is not None and unit.dimension == ONE:
                self.units["A"] = coherent(ONE, unit.kind)

    def _shared_unit(self, letter: str, members: list[tuple[Any, bool]]) -> Shared:
        """The unit of the first argument, once every other has been found to fit it."""
        rule = self.rule
        point = next((leaf for leaf, _ in members if isinstance(leaf, CelsiusTemperature)), None)
        if point is not None:
            self._check_points(letter, point._scale, members)
            return point._scale
        if not any(isinstance(leaf, Core) for leaf, _ in members):
            return None
        shared: Scale | None = None
        side = wording.PLAIN
        for leaf, _ in members:
            if isinstance(leaf, Core):
                scale = leaf._scale.scaled if rule.mixes_kinds else leaf._scale
            elif _is_plain_zero(leaf):
                continue
            else:
                scale = PURE
            if shared is not None and scale is not shared:
                if not shared.fits(scale):
                    sides = (side if shared is PURE else shared.side), _side(leaf)
                    raise wording.mismatch(rule.template, *sides).error()
                scale = shared.with_kind(kinds.of_sum(shared.kind, scale.kind))
            elif shared is None and scale is PURE:
                side = _side(leaf)
            shared = scale
        return shared

    def _check_points(self, letter: str, scale: TemperatureScale, members: list[tuple[Any, bool]]) -> None:
        if letter[0] not in self.rule.points:
            raise self.rule.point_misused().error()
        for leaf, is_difference in members:
            if isinstance(leaf, CelsiusTemperature):
                if is_difference:
                    raise self.rule.point_misused().error()
            elif not is_difference or not _fits(leaf, scale._interval._scale):
                raise wording.mismatch(self.rule.template, wording.POINT, _side(leaf)).error()

    def _bare(self, parameter: Parameter, given: Any) -> Any:
        if parameter.name == "out" or given is None:
            return None
        if type(given) in (list, tuple):
            return type(given)(self._bare(parameter, each) for each in given)
        if isinstance(given, Unit | TemperatureScale):
            raise TypeError(f"np.{self.rule.name}() takes quantities, not the unit {given}: write `1 * unit`")
        if not isinstance(given, _OURS):
            refuse_foreign(given)
        if parameter.role in (numpy_rules.PURE, numpy_rules.ANGLE):
            return _pure(self.rule, parameter, given)
        if parameter.role:
            return _in_unit(given, self.units[parameter.role])
        if isinstance(given, _OURS):
            raise self.rule.not_an_option(parameter, side_of(given)).error()
        return given

    def _labelled(self, returned: Any) -> Any:
        results = self.results
        if not isinstance(returned, tuple | list) or results[0].text == "plain":
            return self._label(returned, results[0], 0)
        # A function such as `split` returns any number of like values.
        parts = [self._label(part, results[min(place, len(results) - 1)], place) for place, part in enumerate(returned)]
        return returned._make(parts) if hasattr(returned, "_make") else type(returned)(parts)

    def _label(self, value: Any, result: Result, place: int) -> Any:
        units = self.units
        if self.rule.each and self.each_letters:
            units = {**units, self.rule.each.role: units[self.each_letters[min(place, len(self.each_letters) - 1)]]}
        return _with_unit(value, result, units)

    def _is_tolerant(self) -> bool:
        return "atol" in self.rule.parameters

    def _has_dimension(self, letter: str) -> bool:
        unit = _as_scale(self.units.get(letter))
        return unit is not None and unit.dimension != ONE


def store(result: Any, out: Any, where: Any = True) -> Any:
    """Serve `out=`. The array keeps its unit, so the result is converted, or refused."""
    if isinstance(out, ArrayMethods):
        np.copyto(out._value, out._storable(result), where=where)
    elif not isinstance(out, np.ndarray):
        raise TypeError(f"`out` must be an array, not {type(out).__name__}")
    elif isinstance(result, CelsiusTemperature) or (isinstance(result, Core) and result._scale.dimension != ONE):
        advice = "Give the array a unit first, or write `a = a * b` in place of `a *= b`"
        raise wording.Complaint(f"Cannot store {side_of(result).quoted} in a plain array", advice).error()
    else:
        np.copyto(out, result._pure_value("A result") if isinstance(result, Core) else result, where=where)
    return out


def _pure(rule: Rule, parameter: Parameter, given: Any) -> Any:
    if not isinstance(given, _OURS):
        return given
    if parameter.role == numpy_rules.ANGLE and isinstance(given, Core) and not given._scale.fits(_RADIAN):
        raise wording.not_an_angle(rule.taker(parameter), given._scale.side).error()
    if isinstance(given, Core) and given._scale.dimension == ONE:
        return in_si(given._value, given._scale)
    raise wording.not_a_pure_number(rule.taker(parameter), side_of(given)).error()


def _with_unit(value: Any, result: Result, units: dict[str, Shared]) -> Any:
    if not result.powers:
        return make(value, _RADIAN) if result.text == numpy_rules.ANGLE else value
    if not result.keeps_unit:
        return _product(value, [(_as_scale(units.get(letter)), power) for letter, power in result.powers])
    unit = units.get(result.powers[0][0])
    if isinstance(unit, TemperatureScale):
        return make(value, unit._interval._scale) if result.is_difference else make_point(value, unit)
    return value if unit is None else make(value, unit)


@lru_cache(maxsize=1024)
def _raising(scale: Scale, numerator: int, denominator: int) -> steps.Step:
    """Unlike `steps.power`, this applies to the result, which NumPy has already worked out in the given unit."""
    power = tidy(Fraction(numerator, denominator))
    times, over, _ = (scale.factor**power).multiplier()
    return steps.Step(coherent(scale.dimension**power), times, over)


def _product(value: Any, factors: list[tuple[Scale | None, Any]]) -> Any:
    """Label a product of powers as the operators would: scaling keeps the unit, and all else is in coherent SI."""
    result = None
    for scale, power in factors:
        if scale is None:
            continue
        if power not in (1, -1):
            step = _raising(scale, power.numerator, power.denominator)
        elif result is None and power == 1:
            result = scale
            continue
        else:
            step = (steps.product if power == 1 else steps.quotient)(result or PURE, scale)
        value, result = step.apply(as_value(value)), step.scale
    if result is None:
        return value
    is_scaled = [power for scale, power in factors if scale is not None] == [1]
    return make(value, result.scaled if is_scaled else result)


def _in_unit(given: Any, unit: Shared) -> Any:
    if unit is None or _is_plain_zero(given):
        return given
    if isinstance(given, CelsiusTemperature):
        if given._scale is unit:
            return given._value
        return given.value_in(unit) if isinstance(unit, TemperatureScale) else given._kelvins()
    target = _as_scale(unit)
    assert target is not None
    value, source = (given._value, given._scale) if isinstance(given, Core) else (as_value(given), PURE)
    if value is None:
        raise TypeError(f"Expected a number, a quantity or an array, got {type(given).__name__}")
    if source is target:
        return value
    return steps.conversion(source if source.fits(target) else source.scaled, target).apply(value)


def _as_scale(unit: Shared) -> Scale | None:
    return unit._interval._scale if isinstance(unit, TemperatureScale) else unit


def _leaves(given: Any) -> Iterator[Any]:
    if type(given) in (list, tuple):
        for each in given:
            yield from _leaves(each)
    elif given is not None:
        if not isinstance(given, _OURS):
            refuse_foreign(given)
        yield given


def _is_plain_zero(given: Any) -> bool:
    return isinstance(given, int | float | complex | np.number) and is_zero(as_value(given))


def _fits(given: Any, scale: Scale) -> bool:
    return given._scale.fits(scale) if isinstance(given, Core) else _is_plain_zero(given)


def _side(given: Any) -> wording.Side:
    return side_of(given) if isinstance(given, _OURS) else wording.PLAIN
