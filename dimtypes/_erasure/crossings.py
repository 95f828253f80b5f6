"""How a quantity or plain value crosses the border of erased code: `strip` on the way in, `dress` on the way out."""

from fractions import Fraction
from typing import Any, Final, TypeVar

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._algebra.errors import DimensionError
from dimtypes._algebra.kinds import Kind
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._erasure.call import Call
from dimtypes._erasure.hidden import ATOMS, refuse_hidden
from dimtypes._erasure.refusal import HIDDEN_ADVICE, Refusal
from dimtypes._rules import wording
from dimtypes._values import rescaling
from dimtypes._values.core import Core, make
from dimtypes._values.expecting import expect
from dimtypes._values.interned_units import PURE, InternedUnit, coherent
from dimtypes._values.quantity import Quantity
from dimtypes._values.types import QuantityType
from dimtypes._values.value_types import as_value, in_si


class Crossing:
    """A type with no units. Its values cross as they are, and must hide no quantity."""

    def strip(self, value: Any, call: Call) -> Any:
        if type(value) in ATOMS:
            call.only_floats &= type(value) is not complex
            return value
        if isinstance(value, Core):
            if value._unit.dimension != ONE:
                raise DimensionError(f"Got {value._unit.side.quoted} where the annotation names no quantity type")
            return call.in_si(value)
        call.only_floats = False
        refuse_hidden(value, call.name, call.attributes)
        call.watch(value)
        return value

    def dress(self, value: Any, call: Call) -> Any:
        return _number(value) if isinstance(value, Core) else value


PLAIN: Final = Crossing()


class Known(Crossing):
    """A quantity type such as `Speed`."""

    def __init__(self, annotation: QuantityType, unit: InternedUnit) -> None:
        self._annotation: Final = annotation
        self.unit: Final = unit

    def strip(self, value: Any, call: Call) -> Any:
        if not isinstance(value, Core):
            value = expect(value, self._annotation)
        rescaling.conversion(value._unit, self.unit, wording.EXPECT)  # The check, cached.
        return call.in_si(value)

    def dress(self, value: Any, call: Call) -> Any:
        return make(value if type(value) is float else _number(value), self.unit)


class Generic(Crossing):
    """A quantity type with variables in its dimension, which the arguments settle."""

    def __init__(self, dimension: Symbolic, kind: Kind, kind_variable: TypeVar | None) -> None:
        self.dimension: Final = dimension
        self._kind: Final = kind
        self._kind_variable: Final = kind_variable
        whole = dimension.known == ONE and [power for _, power in dimension.variables] == [1]
        self._variable: Final = dimension.variables[0][0] if whole else None

    def strip(self, value: Any, call: Call) -> Any:
        if not isinstance(value, Core):
            number = as_value(value)
            value = expect(value, Quantity) if number is None else make(number, PURE)
        unit = value._unit
        wanted = self.dimension.substitute(call.dimensions)
        if len(wanted.variables) > 1:
            raise Refusal(f"the dimensions in the type of {call.name} do not follow from the parameters before it")
        for variable, power in wanted.variables:
            call.dimensions[variable] = Symbolic((unit.dimension / wanted.known) ** (1 / Fraction(power)))
            wanted = Symbolic(unit.dimension)
        rescaling.require_fit(unit, coherent(wanted.known, self._kind), wording.EXPECT)
        if self._kind_variable is not None:
            kind = call.kinds.get(self._kind_variable, unit.kind)
            rescaling.require_fit(unit, coherent(unit.dimension, kind), wording.EXPECT)
            call.kinds[self._kind_variable] = kinds.of_sum(kind, unit.kind)
        elif self._variable is not None:
            # A frequency or an interval must come out as one, or a later conversion could be off by 2π or 273.15.
            kept = kinds.of_scaled(unit.kind)
            kind = call.kinds.get(self._variable, kept)
            rescaling.require_fit(unit, coherent(unit.dimension, kind), wording.EXPECT)
            call.kinds[self._variable] = kinds.of_sum(kind, kept)
        return call.in_si(value)

    def dress(self, value: Any, call: Call) -> Any:
        dimension = self.dimension.substitute(call.dimensions).concrete
        if dimension is None:
            raise Refusal("no argument settles the dimension of the result")
        kind = self._kind or call.kinds.get(self._kind_variable or self._variable)
        return make(_number(value), coherent(dimension, kind))


class Variable(Crossing):
    """A bare type variable. It stands for a quantity type if a quantity is given for it."""

    def __init__(self, variable: TypeVar) -> None:
        self._variable: Final = variable
        self._as_quantity: Final = Generic(Symbolic.variable(variable), None, variable)

    def strip(self, value: Any, call: Call) -> Any:
        if isinstance(value, Core) or self._variable in call.kinds:
            return self._as_quantity.strip(value, call)
        call.dimensions[self._variable] = Symbolic(ONE)
        return PLAIN.strip(value, call)

    def dress(self, value: Any, call: Call) -> Any:
        is_plain = self._variable in call.dimensions and self._variable not in call.kinds
        return (PLAIN if is_plain else self._as_quantity).dress(value, call)


def _number(value: Any) -> Any:
    """Check a number that erased code has computed."""
    if isinstance(value, Core):
        if value._unit.dimension != ONE:
            raise Refusal(f"its body met a quantity that was not erased, and came to {value}. {HIDDEN_ADVICE}")
        return in_si(value._value, value._unit)
    number = None if isinstance(value, list | tuple) else as_value(value)
    if number is None:
        raise TypeError(f"Expected a number or an array from erased code, got {value!r}")
    return number.copy() if hasattr(number, "flags") and not number.flags.writeable else number
