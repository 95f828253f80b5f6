"""A unit as plain data, for pickles. Every later release must read each version that was ever written."""

from fractions import Fraction
from typing import Any, Final

from dimtypes._algebra.dimension import Dimension
from dimtypes._algebra.exponents import tidy
from dimtypes._algebra.factor import Factor
from dimtypes._catalogue.lookup import PREFIXES, UNITS
from dimtypes._values.interned_units import Scale, spelled
from dimtypes._values.prefixed_units import Atom, catalogue_atom

VERSION: Final = 1


def to_plain(scale: Scale) -> tuple[object, ...]:
    return VERSION, tuple((_atom_to_plain(atom), str(exponent)) for atom, exponent in scale.terms), scale.kind


def from_plain(state: tuple[Any, ...]) -> Scale:
    if state[0] != VERSION:
        raise ValueError(f"This unit was stored in format {state[0]}, by a later dimtypes: upgrade to read it")
    _, terms, kind = state
    return spelled(tuple((_atom_from_plain(atom), tidy(Fraction(exponent))) for atom, exponent in terms), kind)


def _atom_to_plain(atom: Atom) -> tuple[object, ...]:
    if not atom.users_own:
        return atom.name, atom.prefix_id
    exponents = tuple(map(str, atom.dimension.exponents))
    return atom.name, exponents, atom.kind, atom.factor.ratio.as_integer_ratio(), str(atom.factor.pi_power)


def _atom_from_plain(plain: tuple[Any, ...]) -> Atom:
    if len(plain) == 2:
        unit_id, prefix_id = plain
        if unit_id not in UNITS or (prefix_id and prefix_id not in PREFIXES):
            raise ValueError(f"The stored unit {prefix_id + unit_id!r} is from a later dimtypes: upgrade to read it")
        return catalogue_atom(unit_id, prefix_id)
    symbol, exponents, kind, ratio, pi_power = plain
    factor = Factor(Fraction(*ratio), Fraction(pi_power))
    return Atom(symbol, "", Dimension(map(Fraction, exponents)), kind, factor, users_own=True)
