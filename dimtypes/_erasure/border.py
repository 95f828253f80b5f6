"""The parameters and result of a function, as a border between quantities and plain numbers."""

import inspect
from collections.abc import Callable, Iterable, Sequence
from inspect import Parameter
from types import FunctionType
from typing import Any, Final

from dimtypes._erasure.annotations import crossing_for, evaluated
from dimtypes._erasure.call import Call
from dimtypes._erasure.containers import Each, Table
from dimtypes._erasure.crossings import PLAIN, Crossing, Known
from dimtypes._erasure.refusal import Refusal
from dimtypes._values.quantity import Quantity
from dimtypes._values.value_types import in_si

Arguments = Sequence[Any]
Options = dict[str, Any]


class Border:
    def __init__(self, function: FunctionType, local_names: dict[str, Any], *, is_erased: bool) -> None:
        """Values enter an erased function as quantities. They leave erased code on their way into any other."""
        self._name: Final = function.__qualname__
        self._signature: Final = inspect.signature(function)
        parameters = self._signature.parameters
        local_names = local_names | {each.__name__: each for each in getattr(function, "__type_params__", ())}

        def read(annotation: Any, place: str, outward: bool) -> Crossing:
            if annotation is Parameter.empty and outward:
                raise Refusal(f"{place} has no annotation")
            try:
                return crossing_for(evaluated(annotation, function.__globals__, local_names), outward=outward)
            except Refusal as refusal:
                raise Refusal(f"in {place}, {refusal}") from None

        self._crossings: Final = {
            name: _for_kind(parameter, read(parameter.annotation, f"the parameter `{name}`", not is_erased))
            for name, parameter in parameters.items()
        }
        self.result: Final = read(self._signature.return_annotation, "the result", is_erased)
        positional = all(each.kind <= Parameter.POSITIONAL_OR_KEYWORD for each in parameters.values())
        self._simple_count: Final = len(parameters) if positional else None
        self._units: Final = [each.unit if isinstance(each, Known) else None for each in self._crossings.values()]

    def floats(self, arguments: Arguments) -> list[float] | None:
        """The quick way in, for scalar quantities in units that `strip` has seen. Otherwise None."""
        if len(arguments) != self._simple_count:
            return None
        numbers = []
        for value, wanted in zip(arguments, self._units):  # noqa: B905  # `strict` is slow.
            if type(value) is not Quantity or type(number := value._value) is not float:
                return None
            step = value._unit.conversions.get(wanted)  # type: ignore[arg-type]
            if step is None:
                return None
            numbers.append(number if step.times == step.over else in_si(number, value._unit))
        return numbers

    def strip(self, arguments: Arguments, options: Options, call: Call) -> tuple[Arguments, Options]:
        """Check the arguments of an erased function and its defaults, and give them as SI numbers."""
        if len(arguments) == self._simple_count and not options:
            return self._stripped(arguments, call), options
        bound = self._bind(arguments, options)
        bound.apply_defaults()
        bound.arguments.update(zip(self._crossings, self._stripped(bound.arguments.values(), call), strict=True))
        return bound.args, bound.kwargs

    def bridge(self, helper: Callable[..., Any], attributes: tuple[str, ...]) -> Callable[..., Any]:
        """Let erased code call a function that is not erased."""

        def bridged(*arguments: Any, **options: Any) -> Any:
            call = Call(attributes)
            bound = self._bind(arguments, options)
            for name, value in bound.arguments.items():
                bound.arguments[name] = self._crossings[name].dress(value, call)
            result = helper(*bound.args, **bound.kwargs)
            try:
                return self.result.strip(result, call)
            except TypeError as error:
                error.args = (f"The result of {self._name}(): {error}",)
                raise

        return bridged

    def _bind(self, arguments: Arguments, options: Options) -> inspect.BoundArguments:
        try:
            return self._signature.bind(*arguments, **options)
        except TypeError as error:
            raise TypeError(f"{self._name}() {error}") from None

    def _stripped(self, values: Iterable[Any], call: Call) -> list[Any]:
        plain = []
        try:
            for (call.name, crossing), value in zip(self._crossings.items(), values):  # noqa: B905  # `strict` is slow.
                plain.append(crossing.strip(value, call))
        except TypeError as error:
            error.args = (f"Argument `{call.name}` of {self._name}(): {error}",)
            raise
        call.name = "the result of a callback"
        return plain


def _for_kind(parameter: Parameter, crossing: Crossing) -> Crossing:
    if parameter.kind is Parameter.VAR_POSITIONAL:
        return Each(crossing)
    return Table(PLAIN, crossing) if parameter.kind is Parameter.VAR_KEYWORD else crossing
