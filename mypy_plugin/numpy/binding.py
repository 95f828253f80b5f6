"""Matching the arguments of one call to a row of the NumPy table, and checking them, as `arrays.operands` does."""

from collections.abc import Iterator
from contextlib import contextmanager

from mypy.nodes import StrExpr

from dimtypes._algebra import kinds
from dimtypes._rules import wording
from dimtypes._rules.numpy import rows
from dimtypes._rules.numpy.rows import Parameter, Rule
from dimtypes._rules.numpy.table import UNASKED

from .. import codes
from ..messages.reporting import Mistake, mismatch
from ..typeops import rules
from ..typeops.calls import Call
from ..typeops.constants import number_in
from ..typeops.encoding import PURE, unknown
from ..typeops.operands import KELVINS, Operand, Role
from . import values
from .arguments import Argument, is_nonfinite


def require_storable(value: Operand, array: Operand) -> None:
    rules.require_not_unit(value)
    is_alike = (value.role is Role.POINT) == (array.role is Role.POINT)
    if not is_nonfinite(value) and not (is_alike and (value.is_zero or rules.fits(value, array))):
        raise mismatch(rows.STORE, value.side, array.side)


class Binding:
    """After a mistake a dimension is unknown, so that one mistake gives one error."""

    def __init__(self, call: Call, rule: Rule, arguments: list[Argument]) -> None:
        self.call, self.rule = call, rule
        self.pairs = [(self._parameter(place, argument), argument) for place, argument in enumerate(arguments)]
        self.named = {parameter.name: argument for parameter, argument in self.pairs}
        self.each_letters = [parameter.role for parameter, _ in self.pairs if parameter.role[1:].isdigit()]
        self._has_failed = False

    def settle(self) -> dict[str, Operand]:
        """Check the arguments, and give what each letter stands for."""
        for parameter, argument in self.pairs:
            with self.reporting():
                self._check(parameter, argument)
        shared = {}
        for letter in dict.fromkeys(parameter.role for parameter, _ in self.pairs if parameter.role[:1].isupper()):
            shared[letter] = Operand(Role.QUANTITY, unknown(), None)
            with self.reporting():
                shared[letter] = self._shared_by(letter)
        return shared

    def holds(self, condition: str) -> bool | None:
        """None if a flag is not written out. A number that is not written out is taken not to be zero."""
        option, tests_for_zero, _ = condition.partition("=")
        if option not in self.named:
            return False
        if tests_for_zero:
            return number_in(self.call.checker, self.named[option].expression) == 0
        return self.named[option].truth(self.call)

    def reaches_the_runtime(self) -> bool:
        """NumPy looks for quantities among the arguments, but not inside lists, except where it joins arrays."""
        unasked = UNASKED.get(self.rule.name)
        for parameter, argument in self.pairs:
            is_seen = parameter.name != unasked and (parameter.is_sequence or not argument.is_container)
            if is_seen and (argument.ours or (argument.is_vague and parameter.role)):
                return True
        for operand in (operand for _, argument in self.pairs for operand in argument.ours):
            if operand.dimension not in (None, PURE):
                self.call.report(Mistake(rows.stripped(operand.side), codes.USAGE))
                break
        return False

    @contextmanager
    def reporting(self) -> Iterator[None]:
        try:
            yield
        except Mistake as mistake:
            if not self._has_failed:
                self.call.report(mistake)
            self._has_failed = True

    def _parameter(self, place: int, argument: Argument) -> Parameter:
        parameter = self.rule.parameter_named(argument.name) if argument.name else self.rule.parameter_at(place)
        if parameter is self.rule.each:
            is_scalar = not argument.is_container and all(values.is_scalar(each.value) for each in argument.operands)
            return parameter._replace(
                role=f"{parameter.role}{place}", is_difference=parameter.is_step_if_scalar and is_scalar
            )
        is_count = not argument.ours and not argument.is_array
        if parameter.may_be_option and (is_count or isinstance(argument.expression, StrExpr)):
            return Parameter(parameter.name)
        return parameter

    def _check(self, parameter: Parameter, argument: Argument) -> None:
        rule = self.rule
        for condition in rule.refuses:
            if condition.partition("=")[0] == parameter.name and self.holds(condition):
                raise Mistake(rule.option_refused(condition), codes.USAGE)
        for operand in argument.ours:
            rules.require_not_unit(operand)
            if parameter.role == rows.ANGLE:
                rules.require_angle(rule.taker(parameter), operand)
            elif parameter.role == rows.PURE:
                rules.require_pure(rule.taker(parameter), operand)
            elif not parameter.role and parameter.name != "out":
                raise Mistake(rule.not_an_option(parameter, operand.side), codes.USAGE)

    def _shared_by(self, letter: str) -> Operand:
        rule = self.rule
        given = [(parameter, argument) for parameter, argument in self.pairs if parameter.role == letter]
        found = [
            (operand, parameter.is_difference)
            for parameter, argument in given
            for operand in argument.operands
            if not is_nonfinite(operand)
        ]
        if any(operand.role is Role.POINT for operand, _ in found):
            self._check_points(letter, found)
            return Operand(Role.POINT, unknown(), KELVINS)
        operands = [operand for operand, _ in found if not operand.is_zero]
        shared = rules.shared_by(self.call, operands, rule.template, mixes_kinds=rule.mixes_kinds)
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
