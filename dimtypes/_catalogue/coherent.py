"""How a coherent SI unit is spelled: with the fewest symbols (GOST 8.417, 5.2.6)."""

from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations
from typing import Final, TypeAlias

from dimtypes._algebra.dimension import PER_TIME, Dimension
from dimtypes._algebra.exponents import Exponent
from dimtypes._algebra.kinds import Kind
from dimtypes._algebra.powers import read_product
from dimtypes._catalogue.entries import QuantityEntry
from dimtypes._catalogue.lookup import ALL_QUANTITIES, COHERENT_SYMBOLS, QUANTITY_TYPES, dimension_of
from dimtypes._catalogue.quantities import QUANTITIES

Spelling: TypeAlias = tuple[tuple[str, Exponent], ...]

# In the order that they are written, each with the place of its exponent.
_BASE_UNITS: Final = {"kg": 1, "m": 0, "mol": 5, "s": 2, "A": 3, "K": 4, "cd": 6}
# Units such as Hz, Gy and lx are left out: they would claim a kind that the value may not have.
_DERIVED_UNITS: Final = ("N", "J", "W", "Pa", "V", "C", "Ω", "F", "H", "T", "Wb", "S")
# For the same reason, k/m is in s⁻² and not in rad/s².
_TELLING_UNITS: Final = ("rad", "sr", "Gy")
# The documents list these dimensions under acoustics.
_COMMONER_THAN_THE_FIRST: Final = ("MassFlowRate", "VolumeFlowRate")


def quantity_for(dimension: Dimension, kind: Kind = None) -> QuantityEntry | None:
    """The quantity that lends its name and unit to values of this dimension and kind."""
    if isinstance(kind, str) and kind in ALL_QUANTITIES:
        return ALL_QUANTITIES[kind]
    # Calling every reciprocal time a frequency would invite a mistake of 2π.
    return None if dimension == PER_TIME else _first_quantities().get(dimension)


def coherent_spelling(dimension: Dimension, kind: Kind = None) -> Spelling:
    """The base units of a user's own dimensions come first, as in EUR/J."""
    if dimension.others:
        return _own_spelling(dimension) + _si_spelling(dimension.si_part, None)
    return _si_spelling(dimension, kind)


def base_spelling(dimension: Dimension) -> Spelling:
    exponents = dimension.exponents
    in_si = tuple((symbol, exponents[place]) for symbol, place in _BASE_UNITS.items() if exponents[place])
    return _own_spelling(dimension) + in_si


def dimension_of_spelling(spelling: Spelling) -> Dimension:
    result = Dimension()
    for symbol, exponent in spelling:
        result *= dimension_of(COHERENT_SYMBOLS[symbol].measures) ** exponent
    return result


def _own_spelling(dimension: Dimension) -> Spelling:
    return tuple((axis.symbol, power) for axis, power in dimension.others)


@lru_cache(maxsize=1024)
def _si_spelling(dimension: Dimension, kind: Kind) -> Spelling:
    quantity = quantity_for(dimension, kind)
    if quantity is None or (kind is None and any(symbol in quantity.unit for symbol in _TELLING_UNITS)):
        return min(_spellings(dimension), key=_clumsiness)
    # The documents print the watt as the SI unit of all three powers, but it would read back as active power.
    own_unit = quantity.recommended if quantity.unit == "W" and quantity.kind not in (None, "Power") else quantity.unit
    return read_product(own_unit)


@cache
def _first_quantities() -> dict[Dimension, QuantityEntry]:
    preferred = [QUANTITY_TYPES[name] for name in _COMMONER_THAN_THE_FIRST]
    return {dimension_of(entry.name): entry for entry in [*reversed(QUANTITIES), *preferred]}


def _spellings(dimension: Dimension) -> Iterator[Spelling]:
    plain = base_spelling(dimension)
    yield plain
    if len(plain) > 1:
        for derived, derived_dimension in _derived_products():
            yield derived + base_spelling(dimension / derived_dimension)


@cache
def _derived_products() -> list[tuple[Spelling, Dimension]]:
    singles: list[Spelling] = [((symbol, power),) for power in (1, -1, 2, -2) for symbol in _DERIVED_UNITS]
    pairs: list[Spelling] = [
        ((first, a), (second, b)) for first, second in combinations(_DERIVED_UNITS, 2) for a in (1, -1) for b in (1, -1)
    ]
    return [(spelling, dimension_of_spelling(spelling)) for spelling in singles + pairs]


def _clumsiness(spelling: Spelling) -> tuple[int, int, Exponent]:
    derived = sum(symbol not in _BASE_UNITS for symbol, _ in spelling)
    return len(spelling), derived, sum(max(exponent, -exponent) for _, exponent in spelling)
