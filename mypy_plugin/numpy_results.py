"""What a row of the NumPy table gives for one call. This mirrors `Call` in the runtime's `arrays.functions`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial, reduce
from typing import Final

from mypy.lookup import lookup_fully_qualified
from mypy.nodes import StrExpr, TypeInfo
from mypy.typeops import make_simplified_union
from mypy.types import ProperType, TupleType, Type, get_proper_type

from dimtypes._algebra import kinds
from dimtypes._catalogue import wording
from dimtypes._integrations import numpy_rules
from dimtypes._integrations.numpy_rules import Parameter, Result, Rule, Shape
from dimtypes._integrations.numpy_table import UNASKED

from . import codes, numpy_values, rules
from .calls import Call
from .constants import number_in
from .encoding import PURE, instance, unknown
from .numpy_arguments import Argument
from .operands import KELVINS, Operand, Role, type_of
from .reporting import Mistake, mismatch
from .value_types import is_array, real_number

OPERATORS: Final[dict[str, Callable[[Call, Operand, Operand], Operand | Type]]] = {
    "add": rules.add, "sub": rules.subtract, "mul": rules.multiply, "truediv": rules.divide, "pow": rules.power,
    "floordiv": rules.whole_quotient, "mod": rules.remainder, "divmod": rules.quotient_and_remainder,
    **dict.fromkeys(("eq", "ne"), rules.equate), **dict.fromkeys(("lt", "le", "gt", "ge"), rules.compare),
}  # fmt: skip
_EIGEN: Final = "dimtypes._numpy_results.Eigen"


def require_storable(value: Operand, array: Operand) -> None:
    rules.require_not_unit(value)
    is_alike = (value.role is Role.POINT) == (array.role is Role.POINT)
    if not is_alike or not (value.is_zero or rules.fits(value, array)):
        raise mismatch(numpy_rules.STORE, value.side, array.side)


class Evaluation:
    """After a mistake a dimension is unknown, so that one mistake gives one error."""

    def __init__(self, call: Call, rule: Rule, arguments: list[Argument]) -> None:
        self.call, self.rule, self.modules = call, rule, call.modules
        self.has_failed = False
        self.has_stars = any(argument.is_starred for argument in arguments)
        self.bound = [(self._parameter(place, argument), argument) for place, argument in enumerate(arguments)]
        self.named = {parameter.name: argument for parameter, argument in self.bound}
        self.each_letters = [parameter.role for parameter, _ in self.bound if parameter.role[1:].isdigit()]
        self.shared: dict[str, Operand] = {}

    def result(self) -> Type:
        if self.has_stars or not self._reaches_the_runtime():
            return unknown()
        if self.rule.operator:
            return self._of_operator()
        for parameter, argument in self.bound:
            with self._reporting():
                self._check(parameter, argument)
        for letter in dict.fromkeys(parameter.role for parameter, _ in self.bound if parameter.role[:1].isupper()):
            self.shared[letter] = Operand(Role.QUANTITY, unknown(), None)
            with self._reporting():
                self.shared[letter] = self._shared_by(letter)
        return self._of_results()

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except Mistake as mistake:
            if not self.has_failed:
                self.call.report(mistake)
            self.has_failed = True

    def _parameter(self, place: int, argument: Argument) -> Parameter:
        parameter = self.rule.parameter_named(argument.name) if argument.name else self.rule.parameter_at(place)
        if parameter is self.rule.each:
            # To `gradient` a scalar is a step, where an array gives the coordinates.
            is_step = self.rule.name == "gradient" and not argument.is_container
            is_step = is_step and all(numpy_values.is_scalar(operand.value) for operand in argument.operands)
            return parameter._replace(role=f"{parameter.role}{place}", is_difference=is_step)
        is_count = not argument.ours and not argument.is_container and not self._holds_array(argument)
        if parameter.may_be_option and (is_count or isinstance(argument.expression, StrExpr)):
            return Parameter(parameter.name)
        return parameter

    def _reaches_the_runtime(self) -> bool:
        """NumPy looks for quantities among the arguments, but not inside lists, except where it joins arrays."""
        unasked = UNASKED.get(self.rule.name)
        for parameter, argument in self.bound:
            is_seen = parameter.name != unasked and (parameter.is_sequence or not argument.is_container)
            if is_seen and (argument.ours or (argument.is_vague and parameter.role)):
                return True
        for operand in (operand for _, argument in self.bound for operand in argument.ours):
            if operand.dimension not in (None, PURE):
                self.call.report(Mistake(numpy_rules.stripped(operand.side), codes.USAGE))
                break
        return False

    def _of_operator(self) -> Type:
        given = [argument for parameter, argument in self.bound if parameter.role]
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
        return operand._replace(value=numpy_values.as_array(self.modules, operand.value), constant=None)

    def _check(self, parameter: Parameter, argument: Argument) -> None:
        rule = self.rule
        is_count = rule.name == "linalg.norm" and parameter.name == "ord"
        if is_count and number_in(self.call.checker, argument.expression) == 0:
            raise Mistake(rule.option_refused(parameter.name), codes.USAGE)
        if parameter.name in rule.refuses and argument.truth(self.call):
            raise Mistake(rule.option_refused(parameter.name), codes.USAGE)
        for operand in argument.ours:
            rules.require_not_unit(operand)
            if parameter.role == numpy_rules.ANGLE and operand.role is Role.QUANTITY:
                if not rules.fits(operand, Operand(Role.QUANTITY, unknown(), PURE, kinds.ANGLE)):
                    code = codes.KIND if operand.dimension == PURE else codes.MISMATCH
                    raise Mistake(wording.not_an_angle(rule.taker(parameter), operand.side), code)
            elif parameter.role in (numpy_rules.PURE, numpy_rules.ANGLE):
                rules.require_pure(rule.taker(parameter), operand)
            elif not parameter.role and parameter.name != "out":
                raise Mistake(rule.not_an_option(parameter, operand.side), codes.USAGE)

    def _shared_by(self, letter: str) -> Operand:
        rule = self.rule
        given = [(parameter, argument) for parameter, argument in self.bound if parameter.role == letter]
        found = [(operand, parameter.is_difference) for parameter, argument in given for operand in argument.operands]
        if any(operand.role is Role.POINT for operand, _ in found):
            self._check_points(letter, found)
            return Operand(Role.POINT, unknown(), KELVINS)
        operands = [operand for operand, _ in found if not operand.is_zero]
        if rule.mixes_kinds:
            operands = [operand._replace(kind=kinds.of_scaled(operand.kind)) for operand in operands]
        zero = Operand(Role.NUMBER, real_number(self.modules), constant=0)
        shared = reduce(partial(rules.aligned, self.call, template=rule.template), operands, zero)
        if shared.role is Role.NUMBER and any(argument.is_vague for _, argument in given):
            return Operand(Role.QUANTITY, unknown(), None)
        return shared

    def _check_points(self, letter: str, found: list[tuple[Operand, bool]]) -> None:
        interval = Operand(Role.QUANTITY, unknown(), KELVINS, kinds.INTERVAL)
        for operand, is_difference in found:
            if operand.role is Role.POINT:
                if is_difference or letter[0] not in self.rule.points:
                    raise Mistake(self.rule.point_misused(), codes.CELSIUS)
            elif not is_difference or not (operand.is_zero or rules.fits(operand, interval)):
                raise mismatch(self.rule.template, wording.POINT, operand.side)

    def _check_out(self, result: Operand) -> None:
        for out in self.named["out"].operands if "out" in self.named else ():
            require_storable(result, out)

    def _of_results(self) -> Type:
        rule, modules = self.rule, self.modules
        flags = {name: self.named[name].truth(self.call) for name in rule.when if name in self.named}
        if None in flags.values():
            return unknown()
        chosen = [rule.when[name] for name, is_set in flags.items() if is_set]
        results = (*chosen[0], *(each[-1] for each in chosen[1:])) if chosen else rule.results
        if len(self.each_letters) > 1 or (self.each_letters and results[0].is_sequence):
            return self._tuple([self._type_of(results[0], letter) for letter in self.each_letters])
        if results[0].is_sequence:
            return instance(modules, "builtins.list", self._type_of(results[0]))
        types = [self._type_of(result, *self.each_letters) for result in results]
        return types[0] if len(types) == 1 else self._tuple(types)

    def _tuple(self, items: list[Type]) -> Type:
        named = lookup_fully_qualified(_EIGEN, self.modules) if self.rule.name.startswith("linalg.eig") else None
        if named and isinstance(named.node, TypeInfo):
            return TupleType(items, instance(self.modules, _EIGEN, *items))
        return TupleType(items, instance(self.modules, "builtins.tuple", make_simplified_union(items)))

    def _type_of(self, result: Result, own_letter: str = "") -> Type:
        if result.text == "plain":
            return unknown()
        value = self._value(result, own_letter)
        if result.text in ("bool", "index"):
            return numpy_values.counted(self.modules, value, result.text)
        operand = self._dimension(result, own_letter)._replace(value=value, constant=None)
        if operand.role is Role.NUMBER and result.powers:  # With no weights, these are counts.
            return numpy_values.of_any_element(self.modules, value)
        with self._reporting():
            self._check_out(operand)
        return type_of(self.modules, operand)

    def _dimension(self, result: Result, own_letter: str) -> Operand:
        number = Operand(Role.NUMBER, real_number(self.modules))
        if not result.powers:
            return Operand(Role.QUANTITY, unknown(), PURE, kinds.ANGLE) if result.text == numpy_rules.ANGLE else number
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

    def _value(self, result: Result, own_letter: str) -> ProperType:
        """The type of the numbers in a result."""
        rule, modules = self.rule, self.modules
        letters = {letter for letter, _ in result.powers}
        sources = [
            argument
            for parameter, argument in self.bound
            if parameter.role and (not result.keeps_unit or parameter.role in (*letters, own_letter))
        ] or [argument for parameter, argument in self.bound if parameter.role]
        numbers = self.call.value_of(*(operand for argument in sources for operand in argument.operands))
        if any(argument.is_vague for argument in sources):
            numbers = unknown()
        numbers = numpy_values.changed(modules, numbers, rule.numbers)
        is_array_result = self._is_array(result)
        if "dtype" in self.named and not self.named["dtype"].is_none:
            return (
                numpy_values.of_any_element(modules, numpy_values.as_array(modules, numbers))
                if is_array_result
                else unknown()
            )
        if is_array_result is None:
            return unknown()
        return (numpy_values.as_array if is_array_result else numpy_values.as_scalar)(modules, numbers)

    def _is_array(self, result: Result) -> bool | None:
        """None if only the shapes, which have no types, can tell."""
        rule, named = self.rule, self.named
        if rule.shape is Shape.EITHER or (result.is_difference and result not in rule.results):
            return None
        if rule.shape is Shape.ARRAY:
            # Along every axis of a table, a gradient is a tuple of arrays.
            is_by_step = rule.name == "gradient" and len(self.bound) <= 2 and "axis" not in named
            return None if is_by_step and not (self.bound[1:] and self._holds_array(self.bound[1][1])) else True
        if rule.follows:
            deciding = [named[rule.follows]] if rule.follows in named else []
        else:
            deciding = [argument for _, argument in self.bound] if rule.shape is Shape.ELEMENTWISE else []
        if any(argument.is_container or self._holds_array(argument) for argument in deciding):
            return True
        if rule.shape is Shape.TOTAL:
            if "keepdims" in named and named["keepdims"].truth(self.call) is not False:
                return None
            if "axis" in named and not named["axis"].is_none:
                return None
        values = [operand.value for argument in deciding for operand in argument.operands]
        is_vague = any(argument.is_vague for argument in deciding) or not all(map(numpy_values.is_scalar, values))
        return None if is_vague else False

    def _holds_array(self, argument: Argument) -> bool:
        return any(is_array(get_proper_type(operand.value)) for operand in argument.operands)
