"""Hides the errors that mypy finds between two spellings of one dimension, where no hook has reduced them."""

from mypy.errors import ErrorInfo, Errors, ErrorWatcher

from dimtypes._algebra import kinds
from dimtypes._algebra.symbolic import solve

from .quoted_types import QuotedType, compared_types, quoted_types_in, replace_quoted_types


class Unreduced:
    def __init__(self, errors: Errors) -> None:
        self._errors = errors
        self._watcher = ErrorWatcher(errors, filter_errors=self._hide)
        self._hidden: tuple[str, int, int] | None = None

    def watch(self) -> None:
        if self._watcher not in self._errors._watchers:
            self._errors._watchers.insert(1, self._watcher)

    def _hide(self, file: str, info: ErrorInfo) -> bool:
        place = (file, info.line, info.column)
        if info.severity == "note":
            return place == self._hidden
        got, wanted = compared_types(info.message)
        is_override = "supertype defines the argument type" in info.message and "Times[" in info.message
        self._hidden = place if is_override or _fits_once_reduced(got, wanted) else None
        return self._hidden is not None


def _fits_once_reduced(got: str, wanted: str) -> bool:
    """Where mypy substitutes a variable with no hook to reduce the result, it sees a difference that is not there."""
    if not any(sign in got + wanted for sign in ("Times[", "Quantity[Quantity[", "Unit[Quantity[")):
        return False
    return any(_same(got, choice) for choice in (wanted, wanted.removesuffix(" | None")))


def _same(got: str, wanted: str) -> bool:
    given, needed = list(quoted_types_in(got)), list(quoted_types_in(wanted))
    if _skeleton(got) != _skeleton(wanted):
        return False
    if got.startswith("Callable["):  # A generic function fits if its variables can be solved for.
        pairs = [(a.dimension, b.dimension) for a, b in zip(given, needed, strict=True) if a.dimension and b.dimension]
        own = {key for left, _ in pairs for key, _ in left.variables} - {
            key for _, b in pairs for key, _ in b.variables
        }
        solution = solve(pairs, list(own))
        given = [each._replace(dimension=each.dimension and each.dimension.substitute(solution)) for each in given]
    return all(map(_fits, given, needed))


def _skeleton(text: str) -> str:
    return replace_quoted_types(text, lambda _: "\0")


def _fits(one: QuotedType, other: QuotedType) -> bool:
    same_class = one.head == other.head or {one.head, other.head} == {"Dimension", "Times"}
    same_value = one.value == other.value or "Any" in (one.value, other.value)
    same_dimension = one.dimension is None or other.dimension is None or one.dimension == other.dimension
    return same_class and same_value and same_dimension and kinds.compatible(one.kind, other.kind)
