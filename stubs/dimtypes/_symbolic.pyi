"""How the mypy plugin holds a dimension. Its types are built from these classes so that they survive mypy's cache.

They are protocols, so that mypy compares two different ones by `_form`, whose type the plugin works out.
"""

from typing import Protocol, TypeVar

Name = TypeVar("Name")
Base = TypeVar("Base")
Exponent = TypeVar("Exponent")
Rest = TypeVar("Rest")

class Dimension(Protocol[Name]):
    """A dimension of SI's axes, by a literal name or SI unit: `Dimension[Literal["Speed"]]`."""

    _form: Name

class Own(Protocol[Base, Exponent, Rest]):
    """A power of a subclass of `BaseDimension`, times the rest of a dimension."""

    _form: tuple[Base, Exponent, Rest]

class Times(Protocol[Base, Exponent, Rest]):
    """A power of a type variable, times the rest of a dimension."""

    _form: tuple[Base, Exponent, Rest]
