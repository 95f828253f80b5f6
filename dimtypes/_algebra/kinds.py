"""Kinds keep apart quantities that share a dimension, such as energy and torque."""

from typing import Final, TypeAlias

from dimtypes._algebra.dimension import ONE, PER_TIME, TIME, Dimension

# A built-in kind is the name of its quantity type, a user's kind is a class, and None fits every kind.
Kind: TypeAlias = str | type | None

ANGLE: Final = "Angle"
ANGULAR_VELOCITY: Final = "AngularVelocity"
ENERGY: Final = "Energy"
FREQUENCY: Final = "Frequency"
INFORMATION: Final = "Information"
INFORMATION_RATE: Final = "InformationRate"
INTERVAL: Final = "TemperatureInterval"

# Losing one of these would let a number go wrong by 2π or by 273.15.
_KEPT_WHEN_SCALED: Final = (FREQUENCY, ANGULAR_VELOCITY, INTERVAL)
_RATES: Final[dict[Kind, Kind]] = {ANGLE: ANGULAR_VELOCITY, INFORMATION: INFORMATION_RATE}


def compatible(left: Kind, right: Kind) -> bool:
    return left is None or right is None or left == right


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
    """The kind of a product. A dimension of None is one that is not known."""
    sides = ((left, left_kind, right, right_kind), (right, right_kind, left, left_kind))
    for dimension, kind, other, other_kind in sides:
        if other_kind == ANGLE and dimension == PER_TIME and compatible(kind, FREQUENCY):
            return ANGULAR_VELOCITY
        if other == ONE and other_kind is None and of_scaled(kind):
            return kind
    return None


def of_quotient(top_kind: Kind, bottom: Dimension | None, bottom_kind: Kind) -> Kind:
    if bottom == TIME:
        return _RATES.get(top_kind)
    return of_scaled(top_kind) if bottom == ONE and bottom_kind is None else None
