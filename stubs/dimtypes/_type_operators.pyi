"""Only the mypy plugin computes these. To other checkers their dimension is unknown."""

from typing import Any, Literal

from dimtypes._quantity import Quantity
from typing_extensions import TypeAliasType, TypeVar

A = TypeVar("A")
B = TypeVar("B")
Root = TypeVar("Root", default=Literal[1])

Mul = TypeAliasType("Mul", Quantity[Any, Any], type_params=(A, B))
"""The product of two quantity types: `Mul[Force, Time]`."""
Div = TypeAliasType("Div", Quantity[Any, Any], type_params=(A, B))
"""The quotient of two quantity types: `Div[Length, Time]`."""
Pow = TypeAliasType("Pow", Quantity[Any, Any], type_params=(A, B, Root))
"""A power of a quantity type: `Pow[Length, Literal[2]]`. `Pow[Area, Literal[1], Literal[2]]` is a square root."""
