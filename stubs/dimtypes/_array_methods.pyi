"""What quantities and temperatures offer when their value is an array."""

from typing import Generic, TypeVar

D = TypeVar("D")
V = TypeVar("V", covariant=True)
K = TypeVar("K")

class ArrayMethods(Generic[D, V, K]): ...
class PointArrayMethods(Generic[V]): ...
