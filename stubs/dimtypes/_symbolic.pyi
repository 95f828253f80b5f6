"""How the mypy plugin holds a dimension. Its types are built from these classes so that they survive mypy's cache."""

from typing import Generic, TypeVar

Name = TypeVar("Name")
Base = TypeVar("Base")
Exponent = TypeVar("Exponent")
Rest = TypeVar("Rest")

class Dimension(Generic[Name]):
    """A known dimension, by a literal name or SI unit: `Dimension[Literal["Speed"]]`."""

class Own(Generic[Base, Exponent, Rest]):
    """A power of a subclass of `BaseDimension`, times the rest of a dimension."""

class Times(Generic[Base, Exponent, Rest]):
    """A power of a type variable, times the rest of a dimension."""
