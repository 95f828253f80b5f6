"""What arithmetic does to dimensions and kinds. Each rule mirrors its namesake in the runtime."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import partial, reduce
from typing import Final

from mypy.types import TupleType, Type

from dimtypes._algebra import kinds
from dimtypes._algebra.exponents import exact_exponent
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._rules import wording

from .. import codes
from ..messages.reporting import Mistake, mismatch, misuse
from .calls import Call
from .encoding import PURE, instance, unknown
from .operands import KELVINS, Operand, Role, type_of
from .value_types import is_array, is_complex, real_number, truth

_UNITS: Final = (Role.UNIT, Role.SCALE)
# An exponent past this could not be written into a type: Python refuses to print so long a number.
_MOST_EXPONENT_BITS: Final = 10_000


def multiply(call: Call, left: Operand, right: Operand) -> Operand:
    _refuse_points(wording.MULTIPLY, left, right)
    value = call.value_of(left, right)
    if Role.NUMBER in (left.role, right.role):
        other = right if left.role is Role.NUMBER else left
        if other.role is Role.SCALE:
            return Operand(Role.POINT, value, KELVINS)
        return _scaled(other)._replace(value=value)
    dimension = left.dimension * right.dimension if left.dimension and right.dimension else None
    kind = kinds.of_product(left.concrete, left.kind, right.concrete, right.kind)
    return Operand(_role_of_product(left, right), value, dimension, kind)


def divide(call: Call, top: Operand, bottom: Operand) -> Operand:
    _refuse_points(wording.DIVIDE, top, bottom)
    value = call.value_of(top, bottom)
    if bottom.role is Role.NUMBER:
        if top.role is Role.SCALE:
            raise Mistake(wording.point_misused(wording.DIVIDE_SCALE), codes.CELSIUS)
        return _scaled(top)._replace(value=value)
    dimension = top.dimension / bottom.dimension if top.dimension and bottom.dimension else None
    kind = kinds.of_quotient(top.kind, bottom.concrete, bottom.kind)
    return Operand(_role_of_product(top, bottom), value, dimension, kind)


def power(call: Call, base: Operand, exponent: Operand) -> Operand:
    if base.role is Role.POINT:
        raise Mistake(wording.point_misused(wording.POWER), codes.CELSIUS)
    require_pure("An exponent", exponent)
    role = Role.UNIT if base.role is Role.SCALE else base.role
    value = call.value_of(base, exponent)
    if base.dimension is None or base.dimension == PURE:
        return Operand(role, value, base.dimension)
    if is_array(exponent.value) or is_complex(exponent.value):
        raise Mistake(wording.not_one_exponent(base.side))
    dimension = _raised(base.dimension, exponent.constant)
    if dimension is None:
        call.report_unknown(
            f"The dimension of this power of {base.side.quoted} is unknown",
            "Write the exponent as a literal or a `Final` name, or make the base a pure number",
        )
    return Operand(role, value, dimension)


def add(call: Call, left: Operand, right: Operand) -> Operand:
    if right.role is Role.POINT and left.role is not Role.POINT:
        return _moved(call, right, left, mismatch(wording.ADD, left.side, right.side))
    if left.role is Role.POINT:
        return _moved(call, left, right, mismatch(wording.ADD, left.side, right.side))
    return aligned(call, left, right, wording.ADD)


def subtract(call: Call, left: Operand, right: Operand) -> Operand:
    if left.role is right.role is Role.POINT:
        return Operand(Role.QUANTITY, call.value_of(left, right), KELVINS, kinds.INTERVAL)
    if left.role is Role.POINT:
        return _moved(call, left, right, mismatch(wording.SUBTRACT, left.side, right.side))
    return aligned(call, left, right, wording.SUBTRACT)


def remainder(call: Call, left: Operand, right: Operand) -> Operand:
    return aligned(call, left, right, wording.DIVIDE_WHOLE)


def whole_quotient(call: Call, left: Operand, right: Operand) -> Operand:
    return Operand(Role.QUANTITY, remainder(call, left, right).value)


def quotient_and_remainder(call: Call, left: Operand, right: Operand) -> Type:
    parts = [type_of(call.modules, rule(call, left, right)) for rule in (whole_quotient, remainder)]
    return TupleType(parts, instance(call.modules, "builtins.tuple", unknown()))


def equate(call: Call, left: Operand, right: Operand) -> Type:
    if not (left.role is right.role is Role.POINT):
        aligned(call, left, right, wording.COMPARE)
    return truth_of(call, left, right)


def compare(call: Call, left: Operand, right: Operand) -> Type:
    result = equate(call, left, right)
    if is_complex(call.value_of(left, right)):
        raise misuse("Complex values have no order", "Compare `abs(x)` or `x.real`")
    return result


def truth_of(call: Call, *operands: Operand) -> Type:
    return truth(call.modules, call.value_of(*operands))


def aligned(call: Call, left: Operand, right: Operand, template: str) -> Operand:
    """Check that two operands may be added or compared, and give their sum."""
    _refuse_points(template, left, right)
    for operand in (left, right):
        require_not_unit(operand)
    value = call.value_of(left, right)
    if left.is_zero or right.is_zero:
        return (right if left.is_zero else left)._replace(value=value, constant=None)
    if not fits(left, right):
        raise mismatch(template, left.side, right.side)
    role = Role.NUMBER if left.role is right.role is Role.NUMBER else Role.QUANTITY
    return Operand(role, value, left.dimension or right.dimension, kinds.of_sum(left.kind, right.kind))


def shared_by(call: Call, operands: Sequence[Operand], template: str, *, mixes_kinds: bool) -> Operand:
    """Check that several operands have one dimension. Some functions let them differ in kind, as P and Q do."""
    if mixes_kinds and len({operand.kind for operand in operands} - {None}) > 1:
        operands = [operand._replace(kind=kinds.of_scaled(operand.kind)) for operand in operands]
    zero = Operand(Role.NUMBER, real_number(call.modules), constant=0)
    return reduce(partial(aligned, call, template=template), operands, zero)


def fits(left: Operand, right: Operand) -> bool:
    same = left.dimension is None or right.dimension is None or left.dimension == right.dimension
    return same and kinds.compatible(left.kind, right.kind)


def require_pure(taker: str, operand: Operand) -> None:
    require_not_unit(operand)
    if operand.dimension not in (None, PURE):
        code = codes.CELSIUS if operand.role is Role.POINT else codes.MISMATCH
        raise Mistake(wording.not_a_pure_number(taker, operand.side), code)


def require_angle(taker: str, operand: Operand) -> None:
    if operand.role is Role.QUANTITY and not fits(operand, Operand(Role.QUANTITY, unknown(), PURE, kinds.ANGLE)):
        code = codes.KIND if operand.dimension == PURE else codes.MISMATCH
        raise Mistake(wording.not_an_angle(taker, operand.side), code)
    require_pure(taker, operand)


def require_not_unit(operand: Operand) -> None:
    if operand.role in _UNITS:
        raise misuse(f"A unit of {operand.side.quoted} is not a quantity", wording.UNIT_ADVICE)


def _scaled(operand: Operand) -> Operand:
    """A number gives a unit's kind to the quantity that it makes, and takes most kinds from a quantity."""
    if operand.role is Role.UNIT:
        return operand._replace(role=Role.QUANTITY)
    return operand._replace(kind=kinds.of_scaled(operand.kind), constant=None)


def _role_of_product(left: Operand, right: Operand) -> Role:
    return Role.UNIT if left.role in _UNITS and right.role in _UNITS else Role.QUANTITY


def _raised(dimension: Symbolic, number: float | Fraction | None) -> Symbolic | None:
    if number is None or (isinstance(number, float) and not math.isfinite(number)):
        return None
    raised = dimension ** exact_exponent(number)
    exponents = (*raised.known.exponents, *(exponent for _, exponent in raised.variables))
    bits = max(part.bit_length() for exponent in exponents for part in exponent.as_integer_ratio())
    return raised if bits < _MOST_EXPONENT_BITS else None


def _moved(call: Call, point: Operand, step: Operand, refusal: Mistake) -> Operand:
    if step.role is not Role.QUANTITY or not fits(step, Operand(Role.QUANTITY, step.value, KELVINS, kinds.INTERVAL)):
        raise refusal
    return point._replace(value=call.value_of(point, step))


def _refuse_points(template: str, left: Operand, right: Operand) -> None:
    if Role.POINT in (left.role, right.role):
        complaint = wording.Complaint(template.format(left.side.quoted, right.side.quoted), wording.POINT_ADVICE)
        raise Mistake(complaint, codes.CELSIUS)
