"""A user's subclass of `BaseDimension` as an axis of the algebra, and the symbol of its base unit."""

from typing import Final, NamedTuple

from mypy.lookup import lookup_fully_qualified
from mypy.nodes import MypyFile, TypeInfo

from dimtypes._algebra.dimension import Axis

BASE_DIMENSION: Final = "dimtypes.dimensions.BaseDimension"


class _Identity(NamedTuple):
    declaration: TypeInfo
    base_symbol: str | None
    """With this in it, the daemon finds no cached dimension that has a symbol from before an edit."""


def axis_of(info: TypeInfo) -> Axis | None:
    if info.fullname == BASE_DIMENSION or not info.has_base(BASE_DIMENSION):
        return None
    symbol = info.metadata.get("dimtypes", {}).get("base_symbol")
    return Axis(_Identity(info, symbol), info.fullname, symbol)


def declaration_of(axis: Axis) -> TypeInfo:
    assert isinstance(axis.identity, _Identity)
    return axis.identity.declaration


def record_base_symbol(info: TypeInfo, symbol: str | None) -> None:
    """mypy keeps a class's metadata in its cache."""
    info.metadata["dimtypes"] = {"base_symbol": symbol}


def axis_named(modules: dict[str, MypyFile], name: str) -> Axis | None:
    """The axis that one of mypy's messages means by a short or full name, if only one can be meant."""
    if "." in name:
        symbols = [lookup_fully_qualified(name, modules)]
    else:
        symbols = [module.names.get(name) for module in modules.values()]
    axes = {axis_of(each.node) for each in symbols if each and isinstance(each.node, TypeInfo)} - {None}
    return axes.pop() if len(axes) == 1 else None
