"""The independent sources of uncertainty, on which measured numbers depend."""

import os
from collections.abc import Sequence
from typing import Any, Final, TypeAlias
from weakref import WeakValueDictionary

from dimtypes._extras import needs_extra

with needs_extra("uncertainty", "dimtypes.uncertainty"):
    import numpy as np
    from uncertainties import core as package
    from uncertainties import umath

__all__ = ["Derivatives", "Input", "contributions", "correlated_derivatives", "package", "umath"]

# How much a number changes with each input.
Derivatives: TypeAlias = dict[Any, float]

# How far rounding may take a matrix of correlations from being one.
_SLACK: Final = 1e-8


class Input(package.Variable):  # type: ignore[misc]
    """A variable whose standard deviation is 1, so that a derivative by it is a contribution to an uncertainty.

    Its key tells it apart in every process, so a value that comes back from a pickle keeps its correlations.
    """

    __slots__ = ("__weakref__", "in_budget", "key")

    def __init__(self, name: str | None, deviation: float = 1.0, in_budget: bool = True, key: bytes = b"") -> None:
        super().__init__(0.0, deviation, name)
        self.in_budget: Final = in_budget
        self.key: Final = key or os.urandom(16)
        _alive.setdefault(self.key, self)

    def to_plain(self) -> tuple[object, ...]:
        return self.tag, self.std_dev, self.in_budget, self.key

    @staticmethod
    def from_plain(plain: tuple[Any, ...]) -> "Input":
        candidate = Input(*plain)
        return _alive[candidate.key]


_alive: Final[WeakValueDictionary[bytes, Input]] = WeakValueDictionary()


def correlated_derivatives(correlations: Any, count: int, names: Sequence[str] | None) -> list[Derivatives]:
    """The derivatives of `count` numbers that have these correlations, and an uncertainty of 1 each."""
    matrix = _checked(correlations, count)
    numbers = package.correlated_values_norm([(0.0, 1.0)] * count, matrix) if count else ()
    # The package builds them from independent variables, which mean nothing to a reader of the budget.
    variables = {variable for number in numbers for variable in number.derivatives}
    inputs = {variable: Input(None, in_budget=names is None) for variable in variables}
    rows = [
        {inputs[variable]: float(part) for variable, part in _signed_contributions(number).items()}
        for number in numbers
    ]
    # So a named number also gets an input that adds no uncertainty, and only records how much a result leans on it.
    for row, name in zip(rows, names or (), strict=False):
        row[Input(name, deviation=0.0)] = 1.0
    return rows


def contributions(derivatives: Derivatives) -> list[tuple[str | None, float]]:
    """What each input that belongs in a budget adds to an uncertainty, with its name."""
    listed = []
    for variable, derivative in derivatives.items():
        if not isinstance(variable, Input):  # It was made with the package itself.
            listed.append((None if variable.tag is None else str(variable.tag), derivative * variable.std_dev))
        elif variable.in_budget:
            listed.append((variable.tag, derivative))
    return listed


def _signed_contributions(number: Any) -> Derivatives:
    return {variable: derivative * variable.std_dev for variable, derivative in number.derivatives.items()}


def _checked(correlations: Any, count: int) -> Any:
    expected = f"The correlations of {count} values must be {count} rows of {count} numbers"
    try:
        matrix = np.array(correlations, dtype=float)
    except (TypeError, ValueError) as error:
        raise ValueError(expected) from error
    if not count and not matrix.size:
        return matrix
    if matrix.shape != (count, count):
        raise ValueError(f"{expected}, not an array of shape {matrix.shape}")
    if not np.all(abs(np.diag(matrix) - 1) <= _SLACK):
        raise ValueError("The diagonal of the correlations must hold ones: give correlations, not covariances")
    if not np.all(abs(matrix) <= 1 + _SLACK):
        raise ValueError("A correlation must lie between -1 and 1")
    if not np.all(abs(matrix - matrix.T) <= _SLACK):
        raise ValueError("The matrix of correlations must be symmetric")
    if np.linalg.eigvalsh(matrix)[0] < -_SLACK * count:
        raise ValueError("No values can have these correlations: their matrix is not positive semidefinite")
    return matrix
