"""Code that would mean something else on plain numbers."""

import sys
from types import FunctionType

from dimtypes._erasure.annotations import evaluated, holds_quantities
from dimtypes._erasure.bytecode import usage_of
from dimtypes._erasure.hidden import is_unitless
from dimtypes._erasure.refusal import Refusal


def check_code(function: FunctionType) -> None:
    """Refuse what the code alone shows to be beyond erasing."""
    usage = usage_of(function.__code__)
    if method := _conversion_in(function):
        raise Refusal(f"it calls `.{method}()`, but its values are plain SI numbers. Convert the result outside it")
    if _returns_formatted_text(function):
        raise Refusal("the text that it returns would show SI numbers with no units. Format the result outside it")
    if usage.globals_written:
        raise Refusal(f"it assigns to the global `{usage.globals_written[0]}`. Return the new value")
    for module in usage.imports:
        if not is_unitless(module):
            raise Refusal(f"what it imports from `{module or '.'}` would keep its units. Import outside the function")


def check_names(function: FunctionType) -> None:
    """Refuse what shows only once the function's globals are defined."""
    if name := _default_tolerance_in(function):
        raise Refusal(f"on plain numbers np.{name}() takes all within 1e-8 SI units for equal. Give it an `atol=`")


def needs_units(helper: FunctionType) -> bool:
    """Whether a helper that names no units must be given quantities all the same."""
    if _conversion_in(helper):
        return True
    if not _returns_formatted_text(helper) and not _default_tolerance_in(helper):
        return False
    annotations = helper.__annotations__.values()
    return any(holds_quantities(evaluated(each, helper.__globals__, {})) for each in annotations)


def _conversion_in(function: FunctionType) -> str | None:
    return next((name for name in ("to", "value_in") if name in usage_of(function.__code__).attributes), None)


def _returns_formatted_text(function: FunctionType) -> bool:
    usage = usage_of(function.__code__)
    formats = usage.has_f_string or {"format", "repr", "str"} & {*usage.globals_read, *usage.attributes}
    return bool(formats) and function.__annotations__.get("return") in (str, "str")


def _default_tolerance_in(function: FunctionType) -> str | None:
    """On quantities the `atol` of these is 0 unless given."""
    numpy, usage, names = sys.modules.get("numpy"), usage_of(function.__code__), function.__globals__
    if numpy is None or "atol" in usage.keywords:
        return None
    for name in ("isclose", "allclose"):
        is_dotted = any(attribute == name and names.get(owner) is numpy for owner, attribute in usage.dotted)
        if is_dotted or any(names.get(each) is getattr(numpy, name) for each in usage.globals_read):
            return name
    return None
