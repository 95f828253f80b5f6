"""What arithmetic does to kinds, by the catalogue's table. A dimension of None is one that is not known."""

from typing import Final

from dimtypes._algebra.dimension import ONE, TIME, Dimension
from dimtypes._algebra.kinds import (
    ANGLE,
    ANGULAR_VELOCITY,
    FREQUENCY,
    INFORMATION,
    INFORMATION_RATE,
    INTERVAL,
    Kind,
    compatible,
)
from dimtypes._catalogue.kinds import KINDS
from dimtypes._catalogue.lookup import dimension_of, kind_of

__all__ = [
    "ANGLE", "ANGULAR_VELOCITY", "FREQUENCY", "INFORMATION", "INFORMATION_RATE", "INTERVAL", "Kind", "compatible",
    "of_product", "of_quotient", "of_scaled", "of_sum",
]  # fmt: skip

_KEPT_WHEN_SCALED: Final = frozenset(entry.name for entry in KINDS if entry.kept_when_scaled)
_RATES: Final[dict[Kind, Kind]] = {entry.rate_of: entry.name for entry in KINDS if entry.rate_of}


def of_scaled(kind: Kind) -> Kind:
    """The kind that is left after multiplying or dividing by a pure number."""
    return kind if kind in _KEPT_WHEN_SCALED else None


def of_sum(left: Kind, right: Kind) -> Kind:
    """The kind of a sum of compatible kinds. A temperature plus an interval is no interval."""
    if left == right:
        return left
    either = left or right
    return None if either == INTERVAL else either


def of_product(left: Dimension | None, left_kind: Kind, right: Dimension | None, right_kind: Kind) -> Kind:
    sides = ((left, left_kind, right, right_kind), (right, right_kind, left, left_kind))
    for dimension, kind, other, other_kind in sides:
        for entry in KINDS:
            for first, second in entry.product_of:
                if other_kind == kind_of(second) and _may_be(first, dimension, kind):
                    return entry.name
        if other == ONE and other_kind is None and of_scaled(kind):
            return kind
    return None


def of_quotient(top: Dimension | None, top_kind: Kind, bottom: Dimension | None, bottom_kind: Kind) -> Kind:
    if bottom == TIME:
        return _RATES.get(top_kind)
    return of_scaled(top_kind) if bottom == ONE and bottom_kind is None else None


def _may_be(quantity: str, dimension: Dimension | None, kind: Kind) -> bool:
    return dimension == dimension_of(quantity) and compatible(kind, kind_of(quantity))
