"""A false alarm that only mypy 1.16 raises, and the one case where the text of an error decides whether it stands.

That release runs no hook when it compares a generic function with the callable type that it is passed as, so it sees
two spellings of one dimension as different. This module can go when support for that release does.
"""

from dimtypes._algebra.symbolic import solve
from dimtypes._rules import kinds

from .quoted_types import QuotedType, compared_types, quoted_types_in, replace_quoted_types


def is_false_alarm(message: str) -> bool:
    got, wanted = compared_types(message)
    return "Times[" in got + wanted and any(_same(got, choice) for choice in (wanted, wanted.removesuffix(" | None")))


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
