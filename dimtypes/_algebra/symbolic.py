"""A dimension that may hold variables, such as D²/T in a generic function."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Final, TypeAlias

from dimtypes._algebra.dimension import ONE, Dimension
from dimtypes._algebra.exponents import Exponent
from dimtypes._algebra.powers import collect, raise_all

# A program has few dimensions, and a checker multiplies them again and again.
_product: Final = lru_cache(maxsize=4096)(Dimension.__mul__)
_power: Final = lru_cache(maxsize=4096)(Dimension.__pow__)


class Symbolic:
    """A known dimension times powers of variables."""

    __slots__ = ("known", "variables")

    def __init__(self, known: Dimension = ONE, variables: tuple[tuple[Hashable, Exponent], ...] = ()) -> None:
        self.known: Final = known
        self.variables: Final = variables

    @classmethod
    def variable(cls, key: Hashable) -> "Symbolic":
        return cls(ONE, ((key, 1),))

    @property
    def concrete(self) -> Dimension | None:
        """The dimension, if it holds no variable."""
        return None if self.variables else self.known

    def substitute(self, values: Mapping[Hashable, "Symbolic"]) -> "Symbolic":
        result = Symbolic(self.known)
        for key, exponent in self.variables:
            result *= values.get(key, Symbolic.variable(key)) ** exponent
        return result

    def __mul__(self, other: "Symbolic") -> "Symbolic":
        variables = self.variables + other.variables
        return Symbolic(_product(self.known, other.known), variables and collect(variables))

    def __truediv__(self, other: "Symbolic") -> "Symbolic":
        return self * other**-1

    def __pow__(self, exponent: Exponent) -> "Symbolic":
        return Symbolic(_power(self.known, exponent), self.variables and raise_all(self.variables, exponent))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Symbolic) and self.known == other.known and set(self.variables) == set(other.variables)

    def __hash__(self) -> int:
        return hash((self.known, frozenset(self.variables)))


Equation: TypeAlias = tuple[Symbolic, Symbolic]


def solve(equations: Iterable[Equation], unknowns: Sequence[Hashable]) -> dict[Hashable, Symbolic]:
    """Eliminate one unknown with each equation, the simplest first. One that contradicts those before is skipped."""
    solution: dict[Hashable, Symbolic] = {}

    def difficulty(equation: Equation) -> tuple[int, int, bool]:
        left, right = equation
        return sum(key in unknowns for key, _ in right.variables), len(left.variables), left.known != ONE

    for left, right in sorted(equations, key=difficulty):
        residue = (left / right).substitute(solution)
        for key, exponent in residue.variables:
            if key in unknowns:
                value = {key: (residue / Symbolic.variable(key) ** exponent) ** (-1 / Fraction(exponent))}
                solution = {other: known.substitute(value) for other, known in solution.items()} | value
                break
    return solution
