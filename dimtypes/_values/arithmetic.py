"""Arithmetic and comparison of quantities, for any operands. Scalars and arrays share it.

The commonest operations first try the step that an earlier call has cached. `_speedups.c` does the same, sooner.
"""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._rules import wording
from dimtypes._values import rescaling
from dimtypes._values.core import Core, make
from dimtypes._values.interned_units import PURE, InternedUnit, coherent
from dimtypes._values.unit import Unit
from dimtypes._values.value_types import as_value, in_si, is_zero

Operation = Callable[[Any, Any], Any]


def multiply(left: Core, right: object) -> Any:
    if type(right) is float:
        return make(left._value * right, left._unit.scaled)
    if isinstance(right, Core):
        step = left._unit.products.get(right._unit) or rescaling.product(left._unit, right._unit)
        value = left._value * right._value
        return make(value if step.times == step.over else step.apply(value), step.unit)
    if isinstance(right, Unit):
        return left._relabelled(rescaling.compound_product(left._unit, right._unit))
    number = as_value(right)
    return NotImplemented if number is None else make(left._value * number, left._unit.scaled)


def divide(top: Core, bottom: object) -> Any:
    if isinstance(bottom, Core):
        step = top._unit.quotients.get(bottom._unit) or rescaling.quotient(top._unit, bottom._unit)
        value = top._value / bottom._value
        return make(value if step.times == step.over else step.apply(value), step.unit)
    if isinstance(bottom, Unit):
        return top._relabelled(rescaling.compound_quotient(top._unit, bottom._unit))
    number = as_value(bottom)
    return NotImplemented if number is None else make(top._value / number, top._unit.scaled)


def divide_number(top: object, bottom: Core) -> Any:
    number = as_value(top)
    return NotImplemented if number is None else divide(make(number, PURE), bottom)


def power(base: Core, exponent: object) -> Any:
    if (type(exponent) is int or type(exponent) is float) and (step := base._unit.powers.get(exponent)):
        return make(step.apply(base._value) ** exponent, step.unit)
    number = exponent._pure_value("An exponent") if isinstance(exponent, Core) else as_value(exponent)
    if number is None:
        return NotImplemented
    plain = exponent if type(exponent) is int else number  # NumPy squares faster for 2 than for 2.0.
    if base._unit.dimension == ONE:
        return make(in_si(base._value, base._unit) ** plain, PURE)
    if type(number) is not float:
        raise wording.not_one_exponent(base._unit.side).error()
    step = rescaling.power(base._unit, exponent if isinstance(exponent, int | Fraction) else number)
    return make(step.apply(base._value) ** plain, step.unit)


def power_of_number(base: object, exponent: Core) -> Any:
    number = as_value(base)
    return NotImplemented if number is None else number ** exponent._pure_value("An exponent")


def add(left: object, right: object) -> Any:
    if isinstance(left, Core) and isinstance(right, Core) and (step := left._unit.sums.get(right._unit)):
        return make(left._value + step.apply(right._value), step.unit)
    return _in_left_unit(operator.add, left, right, wording.ADD)


def subtract(left: object, right: object) -> Any:
    if isinstance(left, Core) and isinstance(right, Core) and (step := left._unit.sums.get(right._unit)):
        return make(left._value - step.apply(right._value), step.unit)
    return _in_left_unit(operator.sub, left, right, wording.SUBTRACT)


def remainder(left: object, right: object) -> Any:
    return _in_left_unit(operator.mod, left, right, wording.DIVIDE_WHOLE)


def whole_quotient(left: object, right: object) -> Any:
    operands = aligned(left, right, wording.DIVIDE_WHOLE)
    return NotImplemented if operands is None else make(operands[0] // operands[1], PURE)


def quotient_and_remainder(left: object, right: object) -> Any:
    whole = whole_quotient(left, right)
    return whole if whole is NotImplemented else (whole, remainder(left, right))


def compare(operation: Operation, left: Core, right: object) -> Any:
    if not isinstance(right, Core):
        pair = _as_quantities(left, right, wording.COMPARE)
        return NotImplemented if pair is None else compare(operation, *pair)
    first, second = left._value, right._value
    if left._unit is right._unit:
        return operation(first, second)
    step = left._unit.comparisons.get(right._unit) or rescaling.comparison(left._unit, right._unit)
    if step and type(first) is float and type(second) is float:
        rough = second * step.times / step.over
        size = abs(first) + abs(rough)
        # Then no rounding, overflow or underflow on the way to SI could change their order.
        if 1e-100 < size < 1e100 and abs(first - rough) > 1e-12 * size:
            return operation(first, rough)
    if left._unit.factor == right._unit.factor:
        return operation(first, second)
    return operation(in_si(first, left._unit), in_si(second, right._unit))


def equate(operation: Operation, left: Core, right: object) -> Any:
    """Test `==` or `!=`. What cannot be compared is simply unequal."""
    try:
        return compare(operation, left, right)
    except TypeError:
        return operation is operator.ne


def aligned(left: object, right: object, template: str) -> tuple[Any, Any, InternedUnit] | None:
    """Bring two operands, at least one of them a quantity, to the left one's unit."""
    pair = _as_quantities(left, right, template)
    if pair is None:
        return None
    first, second = pair
    step = rescaling.addition(first._unit, second._unit, template)
    if step is not None:
        return first._value, step.apply(second._value), step.unit
    unit = coherent(first._unit.dimension, kinds.of_sum(first._unit.kind, second._unit.kind))
    return in_si(first._value, first._unit), in_si(second._value, second._unit), unit


def _in_left_unit(operation: Operation, left: object, right: object, template: str) -> Any:
    operands = aligned(left, right, template)
    return NotImplemented if operands is None else make(operation(operands[0], operands[1]), operands[2])


def _as_quantities(left: object, right: object, template: str) -> tuple[Core, Core] | None:
    """A plain zero takes the other operand's unit. Any other number is dimensionless."""
    if isinstance(left, Core) and isinstance(right, Core):
        return left, right
    quantity, other = (left, right) if isinstance(left, Core) else (right, left)
    assert isinstance(quantity, Core)
    number = as_value(other)
    if number is None:
        return None
    unit = quantity._unit
    if unit.dimension != ONE and not is_zero(number):
        sides = (unit.side, wording.PLAIN) if quantity is left else (wording.PLAIN, unit.side)
        raise wording.mismatch(template, *sides).error()
    plain = make(number, unit if is_zero(number) else PURE)
    return (quantity, plain) if quantity is left else (plain, quantity)
