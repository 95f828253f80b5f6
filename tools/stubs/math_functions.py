"""The stub of `dimtypes.math`, with the overloads from which editors work out each function's result."""

from collections.abc import Iterable, Iterator
from textwrap import indent

import dimtypes.math
from tools.stubs.exponents import over_axes
from tools.stubs.operators import NEW, kept_from_pyrefly, raised


def template_parts() -> dict[str, str]:
    """What fills each place in `math.pyi.template`."""
    math = dimtypes.math
    return {
        "ALL": repr(math.__all__),
        "FUNCTIONS": "\n".join(math_overloads()),
        **{function.__name__.upper(): str(function.__doc__) for function in (math.hypot, math.atan2, math.isclose)},
    }


def math_overloads() -> Iterator[str]:
    for name, root in (("sqrt", "Root2"), ("cbrt", "Root3")):
        yield "if not MYPY:"
        for parameter, result in (
            ("Quantity[Unknown, _V]", "Quantity[Any, _V]"),
            ("Unit[Unknown]", "Unit[Any]"),
            (f"HasUnit[View[{over_axes(root + '[@_new]')}]]", f"Unit[{NEW}]"),
            (raised(root, "_V"), f"Quantity[{NEW}, _V]"),
        ):
            yield indent(kept_from_pyrefly(f"@overload\ndef {name}(x: {parameter}, /) -> {result}: ..."), "    ")
        others = [
            ("Real", "float"),
            ("Quantity[Any, _V]", "Quantity[Any, _V]"),
            ("Unit[Any]", "Unit[Any]"),
            ("complex", "complex"),
        ]
        yield from _function(name, [*others, ("WholeArray", "Any"), ("_A", "_A")])
    for name in ("exp", "log", "log10", "sin", "cos", "tan", "sinh", "cosh", "tanh", "asin", "acos", "atan"):
        result = "_Angle[{}]" if name.startswith("a") else "{}"
        values = [
            ("Real", "float"),
            ("Quantity[Dim, _V]", "_V"),
            ("complex", "complex"),
            ("WholeArray", "Any"),
            ("_A", "_A"),
        ]
        yield from _function(name, [(parameter, result.format(value)) for parameter, value in values])


def _function(name: str, forms: Iterable[tuple[str, str]]) -> Iterator[str]:
    base = ", base: _Pure | None = None" if name == "log" else ""
    for place, (parameter, result) in enumerate(forms):
        body = f'\n    """{getattr(dimtypes.math, name).__doc__}"""' if not place else " ..."
        yield f"@overload\ndef {name}(x: {parameter}{base}, /) -> {result}:{body}"
