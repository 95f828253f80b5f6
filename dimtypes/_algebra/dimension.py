"""A dimension: seven rational exponents (GOST 8.417, table 1)."""

from collections.abc import Iterable
from typing import Final

from dimtypes._algebra.exponents import Exponent, tidy
from dimtypes._algebra.powers import read_product, write_product

AXES: Final = ("L", "M", "T", "I", "Θ", "N", "J")


class Dimension:
    """An immutable product of powers of the base dimensions."""

    __slots__ = ("_hash", "exponents")

    def __init__(self, exponents: Iterable[Exponent] = ()) -> None:
        given = tuple(map(tidy, exponents))
        self.exponents: Final = given + (0,) * (len(AXES) - len(given))
        self._hash = hash(self.exponents)

    @classmethod
    def read(cls, formula: str) -> "Dimension":
        """Read a formula such as `L²·M/T²`."""
        powers = {AXES.index(axis): exponent for axis, exponent in read_product(formula)}
        return cls(powers.get(index, 0) for index in range(len(AXES)))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(a + b for a, b in zip(self.exponents, other.exponents, strict=True))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(a - b for a, b in zip(self.exponents, other.exponents, strict=True))

    def __pow__(self, exponent: Exponent) -> "Dimension":
        return Dimension(a * exponent for a in self.exponents)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dimension) and self.exponents == other.exponents

    def __hash__(self) -> int:
        return self._hash

    def __str__(self) -> str:
        return write_product((axis, power) for axis, power in zip(AXES, self.exponents, strict=True) if power)

    def __repr__(self) -> str:
        return f"Dimension.read({str(self)!r})"


ONE: Final = Dimension()
TIME: Final = Dimension.read("T")
PER_TIME: Final = TIME**-1
TEMPERATURE: Final = Dimension.read("Θ")
