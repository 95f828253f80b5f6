"""The type of the numbers that a NumPy function returns."""

from mypy.lookup import lookup_fully_qualified
from mypy.nodes import TypeAlias, TypeInfo
from mypy.types import Instance, ProperType, Type

from .encoding import Modules, instance, unknown
from .value_types import NDARRAY, array_of, combined, is_array, is_complex, real_number, real_part, truth


def is_scalar(value: ProperType) -> bool:
    return isinstance(value, Instance) and not is_array(value)


def as_scalar(modules: Modules, value: ProperType) -> ProperType:
    """One element. That of a Dask array is still an array, and that of a type variable is unknown."""
    if not is_scalar(value) and not _is_ndarray(value):
        return unknown()
    return instance(modules, "builtins.complex") if is_complex(value) else real_number(modules)


def as_array(modules: Modules, value: ProperType) -> ProperType:
    """An array of such numbers, of any shape."""
    if is_scalar(value):
        return array_of(modules, _element(modules, "complex128" if is_complex(value) else "float64"))
    if isinstance(value, Instance) and value.type.fullname == NDARRAY:
        return value.copy_modified(args=[array_of(modules, unknown()).args[0], value.args[1]])
    return unknown() if isinstance(value, Instance) else value


def of_any_element(modules: Modules, value: ProperType) -> ProperType:
    return array_of(modules, unknown()) if _is_ndarray(value) else unknown()


def changed(modules: Modules, value: ProperType, numbers: str) -> ProperType:
    if numbers == "either":
        return of_any_element(modules, value)
    if numbers == "real":
        return real_part(modules, value)
    return combined(modules, value, instance(modules, "builtins.complex")) if numbers == "complex" else value


def counted(modules: Modules, value: ProperType, sort: str) -> Type:
    """Truth values or indices, as many as `value` has numbers."""
    if sort == "bool":
        return truth(modules, value)
    if is_scalar(value):
        return instance(modules, "builtins.int")
    return array_of(modules, _element(modules, "intp")) if _is_ndarray(value) else unknown()


def _element(modules: Modules, name: str) -> Type:
    """One of NumPy's scalar types. Which are classes and which are aliases depends on its version."""
    symbol = lookup_fully_qualified(f"numpy.{name}", modules)
    node = symbol.node if symbol else None
    return (
        node.target if isinstance(node, TypeAlias) else Instance(node, []) if isinstance(node, TypeInfo) else unknown()
    )


def _is_ndarray(value: ProperType) -> bool:
    return isinstance(value, Instance) and value.type.has_base(NDARRAY)
