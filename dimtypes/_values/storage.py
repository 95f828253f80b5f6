"""A unit as plain data, for pickles. Every later release must read each version that was ever written."""

from fractions import Fraction
from typing import Any, Final

from dimtypes._algebra.dimension import Dimension
from dimtypes._algebra.exponents import tidy
from dimtypes._algebra.factor import Factor
from dimtypes._catalogue.lookup import PREFIXES, UNITS
from dimtypes._values.interned_units import InternedUnit, spelled
from dimtypes._values.prefixed_units import PrefixedUnit, prefixed_unit

VERSION: Final = 1


def to_plain(unit: InternedUnit) -> tuple[object, ...]:
    return VERSION, tuple((_prefixed_to_plain(prefixed), str(exponent)) for prefixed, exponent in unit.terms), unit.kind


def from_plain(state: tuple[Any, ...]) -> InternedUnit:
    if state[0] != VERSION:
        raise ValueError(f"This unit was stored in format {state[0]}, by a later dimtypes: upgrade to read it")
    _, terms, kind = state
    return spelled(
        tuple((_prefixed_from_plain(prefixed), tidy(Fraction(exponent))) for prefixed, exponent in terms), kind
    )


def _prefixed_to_plain(prefixed: PrefixedUnit) -> tuple[object, ...]:
    if not prefixed.users_own:
        return prefixed.name, prefixed.prefix_id
    exponents = tuple(map(str, prefixed.dimension.exponents))
    return (
        prefixed.name,
        exponents,
        prefixed.kind,
        prefixed.factor.ratio.as_integer_ratio(),
        str(prefixed.factor.pi_power),
    )


def _prefixed_from_plain(plain: tuple[Any, ...]) -> PrefixedUnit:
    if len(plain) == 2:
        unit_id, prefix_id = plain
        if unit_id not in UNITS or (prefix_id and prefix_id not in PREFIXES):
            raise ValueError(f"The stored unit {prefix_id + unit_id!r} is from a later dimtypes: upgrade to read it")
        return prefixed_unit(unit_id, prefix_id)
    symbol, exponents, kind, ratio, pi_power = plain
    factor = Factor(Fraction(*ratio), Fraction(pi_power))
    return PrefixedUnit(symbol, "", Dimension(map(Fraction, exponents)), kind, factor, users_own=True)
