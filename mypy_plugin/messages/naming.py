"""What a message calls a dimension that may be unknown or hold variables."""

from dimtypes._algebra.kinds import Kind
from dimtypes._algebra.powers import write_product
from dimtypes._algebra.symbolic import Symbolic
from dimtypes._catalogue.coherent import coherent_spelling
from dimtypes._catalogue.lookup import QUANTITY_TYPES
from dimtypes._rules import wording


def side(dimension: Symbolic | None, kind: Kind = None) -> wording.Side:
    concrete = dimension.concrete if dimension else None
    if concrete is None:
        return wording.Side(f"Quantity[{formula(dimension)}]", None, kind)
    if isinstance(kind, str) and not _is_built_in(kind):
        return wording.Side(kind.rpartition(".")[2], concrete, kind)
    return wording.side(concrete, kind)


def formula(dimension: Symbolic | None) -> str:
    """Write variables by their names and the rest in SI units: `D²/s`."""
    if dimension is None:
        return "Any"
    variables = sorted((str(getattr(key, "name", key)), power) for key, power in dimension.variables)
    return write_product([*variables, *coherent_spelling(dimension.known)])


def _is_built_in(kind: str) -> bool:
    return kind in QUANTITY_TYPES and QUANTITY_TYPES[kind].kind == kind
