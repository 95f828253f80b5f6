"""Imports run one way, and other libraries stay where they belong."""

import ast
import sys

import pytest

from tests.checkers import ROOT

# Each may import only those before it.
LAYERS = [
    "_algebra", "_catalogue", "_rules", "_extras", "_values", "__init__", "constants", "dimensions", "ru", "units",
    "math", "_levels", "levels", "_text", "text", "_notation", "notation", "_documents", "_numpy", "_uncertainty",
    "uncertainty", "_erasure", "_adapters", "interop", "plotting", "testing", "_scipy", "scipy", "_tables", "tables",
    "mypy_plugin", "mypy", "_cli", "__main__",
]  # fmt: skip
# The one door upwards. It imports a module only when a value needs it.
DOOR = ROOT / "dimtypes" / "_values" / "deferred.py"
LIBRARIES = {
    "_documents": {"markdown_it", "pylatexenc"},
    "_numpy": {"dask", "numpy", "pandas", "xarray"},
    "_uncertainty": {"numpy", "uncertainties"},
    "_erasure": {"numba", "numpy"},
    "_adapters": {"astropy", "matplotlib", "numpy", "pandas", "pint", "pydantic", "pydantic_core", "xarray"},
    "testing": {"numpy"},
    "_scipy": {"numpy", "scipy"},
    "_tables": {"numpy", "pandas"},
    "mypy_plugin": {"lsprotocol", "mypy", "pygls"},
}
SOURCES = sorted([*ROOT.glob("dimtypes/**/*.py"), *ROOT.glob("mypy_plugin/**/*.py")])


def layer_of(path):
    top, second = path.relative_to(ROOT).parts[:2]
    return second.removesuffix(".py") if top == "dimtypes" else top


def imported_by(nodes):
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def faults(path):
    layer, tree = layer_of(path), ast.parse(path.read_text(encoding="utf-8"))
    for top, *rest in imported_by(ast.walk(tree)):
        target = rest[0] if rest and rest[0] in LAYERS else "__init__"
        if top == "dimtypes" and LAYERS.index(target) > LAYERS.index(layer) and path != DOOR:
            yield f"{path.relative_to(ROOT)} imports {target}"
    for top, *_ in imported_by(tree.body):
        if top not in {*sys.stdlib_module_names, "dimtypes", "typing_extensions", *LIBRARIES.get(layer, ())}:
            yield f"{path.relative_to(ROOT)} loads {top}"


@pytest.mark.parametrize("layer", sorted({layer_of(path) for path in SOURCES}))
def test_a_layer_imports_only_those_below_it(layer):
    assert layer in LAYERS
    assert [fault for path in SOURCES if layer_of(path) == layer for fault in faults(path)] == []
