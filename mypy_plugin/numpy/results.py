"""What a row of the NumPy table gives for one call. This mirrors the runtime's `arrays.results`."""

from collections.abc import Callable
from typing import Final

from mypy.lookup import lookup_fully_qualified
from mypy.nodes import TypeInfo
from mypy.typeops import make_simplified_union
from mypy.types import TupleType, Type

from dimtypes._algebra import kinds
from dimtypes._rules.numpy import rows
from dimtypes._rules.numpy.rows import Result, Rule

from ..typeops import rules
from ..typeops.calls import Call
from ..typeops.encoding import PURE, instance, unknown
from ..typeops.operands import KELVINS, Operand, Role, type_of
from ..typeops.value_types import real_number
from . import values
from .arguments import Argument
from .binding import Binding, require_storable
from .shapes import value_of

OPERATORS: Final[dict[str, Callable[[Call, Operand, Operand], Operand | Type]]] = {
    "add": rules.add, "sub": rules.subtract, "mul": rules.multiply, "truediv": rules.divide, "pow": rules.power,
    "floordiv": rules.whole_quotient, "mod": rules.remainder, "divmod": rules.quotient_and_remainder,
    **dict.fromkeys(("eq", "ne"), rules.equate), **dict.fromkeys(("lt", "le", "gt", "ge"), rules.compare),
}  # fmt: skip
_EIGEN: Final = "dimtypes._numpy_results.Eigen"


class Evaluation:
    def __init__(self, call: Call, rule: Rule, arguments: list[Argument]) -> None:
        self.call, self.rule, self.modules = call, rule, call.modules
        self.binding = Binding(call, rule, arguments)
        self.shared: dict[str, Operand] = {}

    def result(self) -> Type:
        if any(argument.is_starred for _, argument in self.binding.pairs) or not self.binding.reaches_the_runtime():
            return unknown()
        if self.rule.operator:
            return self._of_operator()
        self.shared = self.binding.settle()
        return self._of_results()

    def _of_operator(self) -> Type:
        given = [argument for parameter, argument in self.binding.pairs if parameter.role]
        if len(given) != 2 or any(argument.is_vague or not argument.operands for argument in given):
            return unknown()
        choices = [[self._as_one(argument, operand) for operand in argument.operands] for argument in given]

        def stored(call: Call, left: Operand, right: Operand) -> Operand | Type:
            for operand in (left, right):
                rules.require_not_unit(operand)
            result = OPERATORS[self.rule.operator](call, left, right)
            if isinstance(result, Operand):
                self._check_out(result)
            return result

        is_truth = self.rule.results[0].text == "bool"
        return self.call.apply(stored, choices, rules.truth_of if is_truth else None)

    def _as_one(self, argument: Argument, operand: Operand) -> Operand:
        if not argument.is_container:
            return operand
        return operand._replace(value=values.as_array(self.modules, operand.value), constant=None)

    def _check_out(self, result: Operand) -> None:
        for out in self.binding.named["out"].operands if "out" in self.binding.named else ():
            require_storable(result, out)

    def _of_results(self) -> Type:
        rule, modules, each_letters = self.rule, self.modules, self.binding.each_letters
        flags = {condition: self.binding.holds(condition) for condition in rule.when}
        if None in flags.values():
            return unknown()
        chosen = [rule.when[condition] for condition, holds in flags.items() if holds]
        results = (*chosen[0], *(each[-1] for each in chosen[1:])) if chosen else rule.results
        if len(each_letters) > 1 or (each_letters and results[0].is_sequence):
            return self._tuple([self._type_of(results[0], letter) for letter in each_letters])
        if results[0].is_sequence:
            return instance(modules, "builtins.list", self._type_of(results[0]))
        types = [self._type_of(result, *each_letters) for result in results]
        return types[0] if len(types) == 1 else self._tuple(types)

    def _tuple(self, items: list[Type]) -> Type:
        named = lookup_fully_qualified(_EIGEN, self.modules) if self.rule.name.startswith("linalg.eig") else None
        if named and isinstance(named.node, TypeInfo):
            return TupleType(items, instance(self.modules, _EIGEN, *items))
        return TupleType(items, instance(self.modules, "builtins.tuple", make_simplified_union(items)))

    def _type_of(self, result: Result, own_letter: str = "") -> Type:
        if result.text == "plain":
            return unknown()
        value = value_of(self.binding, result, own_letter)
        if result.text in ("bool", "index"):
            return values.counted(self.modules, value, result.text)
        operand = self._dimension(result, own_letter)._replace(value=value, constant=None)
        if operand.role is Role.NUMBER and result.powers:  # With no weights, these are counts.
            return values.of_any_element(self.modules, value)
        with self.binding.reporting():
            self._check_out(operand)
        return type_of(self.modules, operand)

    def _dimension(self, result: Result, own_letter: str) -> Operand:
        number = Operand(Role.NUMBER, real_number(self.modules))
        if not result.powers:
            return Operand(Role.QUANTITY, unknown(), PURE, kinds.ANGLE) if result.text == rows.ANGLE else number
        product = number
        for letter, power in result.powers:
            factor = self.shared.get(own_letter if own_letter.startswith(letter) else letter, number)
            if factor.role is Role.POINT and (result.is_difference or not result.keeps_unit):
                factor = Operand(Role.QUANTITY, unknown(), KELVINS, kinds.INTERVAL)
            if result.keeps_unit:
                return factor
            if abs(power) != 1:
                product = rules.power(self.call, factor, number._replace(constant=power))
            elif product is number and power == 1 and factor.role is not Role.NUMBER:
                product = factor
            elif factor.role is not Role.NUMBER:
                product = (rules.multiply if power == 1 else rules.divide)(self.call, product, factor)
        is_scaled = any(product is factor for factor in self.shared.values())
        return product._replace(kind=kinds.of_scaled(product.kind)) if is_scaled else product
