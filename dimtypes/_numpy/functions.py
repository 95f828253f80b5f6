"""Calling a NumPy function by its row of the table."""

import operator
from collections.abc import Callable
from functools import cache
from typing import Any, Final

import numpy as np

from dimtypes._algebra.dimension import ONE
from dimtypes._numpy.operands import (
    Member,
    Shared,
    as_interned_unit,
    in_unit,
    members_of,
    pure_value,
    shared_unit,
    side_of,
)
from dimtypes._numpy.plain import is_wrapper, require_inexact
from dimtypes._numpy.results import store, with_unit
from dimtypes._rules.numpy import rows
from dimtypes._rules.numpy.rows import Parameter, Result, Rule
from dimtypes._rules.numpy.table import RULES
from dimtypes._values.core import Core
from dimtypes._values.interned_units import KELVIN, coherent
from dimtypes._values.points import VALUE_CLASSES, TemperatureScale
from dimtypes._values.unit import Unit
from dimtypes._values.value_types import refuse_foreign

_OF_ONE_VALUE: Final = frozenset(
    name
    for name, rule in RULES.items()
    if rule.parameter_at(0).role in ("A", rows.PURE, rows.ANGLE)
    and not (rule.each or rule.results[1:] or rule.results[0].is_sequence)
)


def apply_function(function: Any, types: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    if len(types) > 1 and any(is_wrapper(cls, "__array_function__") for cls in types):
        return NotImplemented
    rule = _rules_by_function().get(function)
    if rule is None:
        module = function.__module__.replace("numpy", "np", 1)
        raise rows.unsupported(f"{module}.{function.__name__}()").error()
    return apply_rule(rule, function, arguments, options)


def apply_rule(rule: Rule, function: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    is_alone = len(arguments) == 1 and isinstance(arguments[0], Core) and (not options or options.keys() == {"axis"})
    if not is_alone or rule.name not in _OF_ONE_VALUE:
        return Call(rule, arguments, options).run(function)
    # The commonest call has nothing to line up, and on a short array lining up costs far more than NumPy does.
    quantity, parameter = arguments[0], rule.positional[0]
    value = quantity._value if parameter.role == "A" else pure_value(rule, parameter, quantity)
    return with_unit(function(value, **options), rule.results[0], {"A": quantity._unit})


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
        self.results = next((rule.when[condition] for condition in rule.when if self._holds(condition)), rule.results)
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
                is_step = parameter.is_step_if_scalar and np.ndim(self.given[key]) == 0
                self.parameters[key] = parameter._replace(role=self.each_letters[-1], is_difference=is_step)
            elif parameter.may_be_option and isinstance(self.given[key], int | np.integer | str):
                self.parameters[key] = Parameter(parameter.name)

    def _holds(self, condition: str) -> bool:
        option, tests_for_zero, _ = condition.partition("=")
        given = self.named.get(option)
        return bool(given == 0 if tests_for_zero else given)

    def _check_options(self) -> None:
        for condition in filter(self._holds, self.rule.refuses):
            raise self.rule.option_refused(condition).error()
        if self.named.get("dtype") is not None and self.results[0].powers:
            require_inexact(self.named["dtype"])

    def _settle_units(self) -> None:
        members: dict[str, list[Member]] = {}
        for key, parameter in self.parameters.items():
            if parameter.role[:1].isupper():
                members.setdefault(parameter.role, []).extend(members_of(self.given[key], parameter))
        self.units = {letter: shared_unit(self.rule, letter, found) for letter, found in members.items()}
        if self._is_tolerant():  # Relative closeness needs a true zero, and NumPy's default `atol` a pure value.
            unit = self.units.get("A")
            if isinstance(unit, TemperatureScale):
                self.units["A"] = KELVIN
            elif unit is not None and unit.dimension == ONE:
                self.units["A"] = coherent(ONE, unit.kind)

    def _bare(self, parameter: Parameter, given: Any) -> Any:
        if parameter.name == "out" or given is None:
            return None
        if type(given) in (list, tuple):
            return type(given)(self._bare(parameter, each) for each in given)
        if isinstance(given, Unit | TemperatureScale):
            raise TypeError(f"np.{self.rule.name}() takes quantities, not the unit {given}: write `1 * unit`")
        if not isinstance(given, VALUE_CLASSES):
            refuse_foreign(given)
        if parameter.role in (rows.PURE, rows.ANGLE):
            return pure_value(self.rule, parameter, given)
        if parameter.role:
            return in_unit(given, self.units[parameter.role])
        if isinstance(given, VALUE_CLASSES):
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
        return with_unit(value, result, units)

    def _is_tolerant(self) -> bool:
        return "atol" in self.rule.parameters

    def _has_dimension(self, letter: str) -> bool:
        unit = as_interned_unit(self.units.get(letter))
        return unit is not None and unit.dimension != ONE
