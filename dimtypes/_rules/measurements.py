"""What may be the uncertainty of a value."""

from typing import Final

from dimtypes._rules import kinds, operations
from dimtypes._rules.operands import KELVINS, PURE, Operand, Role, Verdict
from dimtypes._rules.wording import Complaint, Fault

_MISMATCH: Final = "Cannot take {1} as the uncertainty of {0}"


def measure(value: Operand, uncertainty: Operand) -> Verdict:
    """An uncertainty must be something that could be added to the value. The result is the value."""
    for operand in (value, uncertainty):
        operations.require_not_unit(operand)
    message = _MISMATCH.format(value.side.quoted, uncertainty.side.quoted)
    if uncertainty.role is Role.POINT:
        advice = "An uncertainty is an interval: write it in `K` or `delta_degC`"
        raise Complaint(message, advice, Fault.CELSIUS).error()
    if uncertainty.is_zero:
        return Verdict(value)
    if uncertainty.role is Role.QUANTITY and uncertainty.dimension == PURE and value.dimension not in (None, PURE):
        raise Complaint(message, "For a relative uncertainty, write `abs(value) * share`").error()
    if value.is_zero:  # In a sum it would fit any unit, but it has none in which to hold an uncertainty.
        operations.require_fit(value, uncertainty, _MISMATCH)
    return Verdict(value, operations.align(spread_of(value), uncertainty, _MISMATCH).doubt)


def spread_of(value: Operand) -> Operand:
    """What the uncertainty of a value is."""
    return Operand(Role.QUANTITY, KELVINS, kinds.INTERVAL) if value.role is Role.POINT else value
