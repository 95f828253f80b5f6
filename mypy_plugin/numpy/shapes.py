"""Whether a result of a NumPy call is a scalar or an array, and of what numbers."""

from mypy.types import ProperType

from dimtypes._rules.numpy.rows import Result, Shape

from ..typeops.encoding import unknown
from . import values as numpy_values
from .binding import Binding


def value_of(binding: Binding, result: Result, own_letter: str) -> ProperType:
    rule, modules = binding.rule, binding.call.modules
    letters = {letter for letter, _ in result.powers}
    sources = [
        argument
        for parameter, argument in binding.pairs
        if parameter.role and (not result.keeps_unit or parameter.role in (*letters, own_letter))
    ] or [argument for parameter, argument in binding.pairs if parameter.role]
    numbers = binding.call.value_of(*(operand for argument in sources for operand in argument.operands))
    if any(argument.is_vague for argument in sources):
        numbers = unknown()
    numbers = numpy_values.changed(modules, numbers, rule.numbers)
    is_array_result = _is_array(binding, result)
    if "dtype" in binding.named and not binding.named["dtype"].is_none:
        return (
            numpy_values.of_any_element(modules, numpy_values.as_array(modules, numbers))
            if is_array_result
            else unknown()
        )
    if is_array_result is None:
        return unknown()
    return (numpy_values.as_array if is_array_result else numpy_values.as_scalar)(modules, numbers)


def _is_array(binding: Binding, result: Result) -> bool | None:
    """None if only the shapes, which have no types, can tell."""
    rule, named = binding.rule, binding.named
    if rule.shape is Shape.EITHER or (result.is_difference and result not in rule.results):
        return None
    if rule.shape is Shape.ARRAY:
        # Along every axis of a table, a gradient is a tuple of arrays.
        is_by_step = rule.each and rule.each.is_step_if_scalar and len(binding.pairs) <= 2 and "axis" not in named
        return None if is_by_step and not (binding.pairs[1:] and binding.pairs[1][1].is_array) else True
    if rule.follows:
        deciding = [named[rule.follows]] if rule.follows in named else []
    else:
        deciding = [argument for _, argument in binding.pairs] if rule.shape is Shape.ELEMENTWISE else []
    if any(argument.is_array for argument in deciding):
        return True
    if rule.shape is Shape.TOTAL:
        if "keepdims" in named and named["keepdims"].truth(binding.call) is not False:
            return None
        if "axis" in named and not named["axis"].is_none:
            return None
    values = [operand.value for argument in deciding for operand in argument.operands]
    is_vague = any(argument.is_vague for argument in deciding) or not all(map(numpy_values.is_scalar, values))
    return None if is_vague else False
