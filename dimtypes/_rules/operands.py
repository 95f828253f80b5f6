"""What a rule takes and what it gives. The runtime builds operands from values, and the plugin from types."""

import math
from collections.abc import Callable
from enum import Enum, auto
from fractions import Fraction
from typing import Final, NamedTuple, Protocol

from dimtypes._algebra.dimension import ONE, TEMPERATURE, Dimension
from dimtypes._algebra.factor import Factor
from dimtypes._algebra.kinds import INTERVAL, Kind
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._rules import wording

PURE: Final = Symbolic(ONE)
KELVINS: Final = Symbolic(TEMPERATURE)


class Role(Enum):
    NUMBER = auto()
    """A plain number or array."""
    QUANTITY = auto()
    UNIT = auto()
    POINT = auto()
    """A Celsius temperature."""
    SCALE = auto()
    """`degC` or `degF`."""


class KnownUnit(Protocol):
    """The unit that an operand is held in."""

    @property
    def factor(self) -> Factor: ...


def _catalogue_name(dimension: Symbolic | None, kind: Kind) -> wording.Side:
    concrete = dimension.concrete if dimension else None
    return wording.Side("Quantity", None, kind) if concrete is None else wording.side(concrete, kind)


class Operand(NamedTuple):
    role: Role
    dimension: Symbolic | None = PURE
    """None if it is unknown."""
    kind: Kind = None
    constant: float | Fraction | None = None
    """The value of a plain number, if it is known."""
    unit: KnownUnit | None = None
    """The runtime always knows it; the plugin, only where it is written out. Doubts depend on it."""
    naming: Callable[[Symbolic | None, Kind], wording.Side] = _catalogue_name
    """How messages name it. The plugin knows more names than the catalogue does."""

    @property
    def concrete(self) -> Dimension | None:
        return self.dimension.concrete if self.dimension else None

    @property
    def is_zero(self) -> bool:
        return self.role is Role.NUMBER and self.constant == 0

    @property
    def is_infinite(self) -> bool:
        return self.role is Role.NUMBER and self.constant in (math.inf, -math.inf)

    @property
    def is_nan(self) -> bool:
        return self.role is Role.NUMBER and self.constant != self.constant

    @property
    def side(self) -> wording.Side:
        if self.role is Role.NUMBER:
            return wording.plain(self.constant)
        return wording.POINT if self.role is Role.POINT else self.naming(self.dimension, self.kind)


class Verdict(NamedTuple):
    """What a rule gives when it allows an operation. When it does not, it raises a `DimensionError`."""

    result: Operand
    doubt: wording.Complaint | None = None
    """Why the operation is usually a mistake, if it is."""


NUMBER: Final = Operand(Role.NUMBER)
POINT: Final = Operand(Role.POINT, KELVINS)
SCALE: Final = Operand(Role.SCALE, KELVINS, INTERVAL)
