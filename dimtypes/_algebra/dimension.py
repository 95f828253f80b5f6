"""A dimension: seven rational exponents (GOST 8.417, table 1), and those of any base dimensions of a user's own."""

import operator
from collections.abc import Iterable
from typing import Any, ClassVar, Final, TypeAlias

from dimtypes._algebra.exponents import Exponent, tidy
from dimtypes._algebra.powers import collect, raise_all, read_product, write_product

AXES: Final = ("L", "M", "T", "I", "Θ", "N", "J")


class Axis:
    """A base dimension beyond the seven. Its identity is the class that declares it, or mypy's view of that class."""

    __slots__ = ("base_symbol", "full_name", "identity", "name")

    def __init__(self, identity: object, full_name: str, base_symbol: str | None = None) -> None:
        self.identity: Final = identity
        self.full_name: Final = full_name
        self.name: Final = full_name.rpartition(".")[2].partition("@")[0]  # mypy marks a local class with its line.
        self.base_symbol = base_symbol

    @property
    def symbol(self) -> str:
        """The symbol of its base unit or, while it has none, its name."""
        return self.base_symbol or self.name

    def name_base_unit(self, symbol: str) -> None:
        if self.base_symbol not in (None, symbol):
            raise ValueError(". ".join(self.second_base_unit(symbol)))
        self.base_symbol = symbol

    def second_base_unit(self, symbol: str) -> tuple[str, str]:
        """The refusal and the way out. A second base unit would equal the first: one dollar would be one euro."""
        return (
            f'The base unit of {self.name} is "{self.base_symbol}", so it cannot be "{symbol}"',
            "Give a second unit its size with `Unit.define`, or give it a base dimension of its own",
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Axis) and self.identity == other.identity

    def __hash__(self) -> int:
        return hash(self.identity)

    def __repr__(self) -> str:
        return f"<Axis {self.name}>"


AxisPowers: TypeAlias = tuple[tuple[Axis, Exponent], ...]


class BaseDimension:
    """Subclass this for a base dimension of your own, such as money: `class Currency(BaseDimension): ...`.

    `Quantity[Currency]` is then a quantity type, and `Unit.base("EUR", Currency)` makes its first unit.
    """

    __module__ = "dimtypes.dimensions"

    _axis: ClassVar[Axis]

    def __init_subclass__(cls, **keywords: Any) -> None:
        super().__init_subclass__(**keywords)
        cls._axis = Axis(cls, f"{cls.__module__}.{cls.__qualname__}")


def axis_declared_by(declaration: object) -> Axis | None:
    """The axis of a subclass of `BaseDimension`. Anything else has none."""
    if isinstance(declaration, type) and issubclass(declaration, BaseDimension) and declaration is not BaseDimension:
        return declaration._axis
    return None


class Dimension:
    """An immutable product of powers of the base dimensions. `others` holds the axes that are not SI's."""

    __slots__ = ("_hash", "_key", "exponents", "others")

    def __init__(self, exponents: Iterable[Exponent] = (), others: AxisPowers = ()) -> None:
        given = tuple(map(tidy, exponents))
        self.exponents: Final = given + (0,) * (len(AXES) - len(given))
        self.others: Final[AxisPowers] = others and tuple(sorted(collect(others), key=lambda power: power[0].full_name))
        # Two axes may share a name, so their order cannot be relied on.
        self._key: Final = (self.exponents, frozenset(self.others)) if self.others else self.exponents
        self._hash: Final = hash(self._key)

    @classmethod
    def read(cls, formula: str) -> "Dimension":
        """Read a formula such as `L²·M/T²`."""
        powers = {AXES.index(axis): exponent for axis, exponent in read_product(formula)}
        return cls(powers.get(index, 0) for index in range(len(AXES)))

    @classmethod
    def along(cls, axis: Axis) -> "Dimension":
        return cls((), ((axis, 1),))

    @property
    def si_part(self) -> "Dimension":
        """What is left without the other axes."""
        return Dimension(self.exponents) if self.others else self

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(map(operator.add, self.exponents, other.exponents), self.others + other.others)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        below = other.others and raise_all(other.others, -1)
        return Dimension(map(operator.sub, self.exponents, other.exponents), self.others + below)

    def __pow__(self, exponent: Exponent) -> "Dimension":
        return Dimension((a * exponent for a in self.exponents), self.others and raise_all(self.others, exponent))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dimension) and self._key == other._key

    def __hash__(self) -> int:
        return self._hash

    def __str__(self) -> str:
        powers = [*((axis.name, power) for axis, power in self.others), *zip(AXES, self.exponents, strict=True)]
        return write_product((name, power) for name, power in powers if power)

    def __repr__(self) -> str:
        return f"<Dimension {self}>"


ONE: Final = Dimension()
TIME: Final = Dimension.read("T")
PER_TIME: Final = TIME**-1
TEMPERATURE: Final = Dimension.read("Θ")
