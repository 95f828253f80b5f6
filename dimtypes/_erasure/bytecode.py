"""What the code of a function names. This needs no source, so it also works at a prompt."""

import dis
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from types import CodeType
from typing import Any, NamedTuple


class Usage(NamedTuple):
    """It covers the functions, lambdas and comprehensions inside, too."""

    globals_read: tuple[str, ...]
    globals_written: tuple[str, ...]
    cells_written: tuple[str, ...]
    attributes: tuple[str, ...]
    attributes_written: tuple[str, ...]
    dotted: tuple[tuple[str, str], ...]
    """Each global that is followed by an attribute, such as `np.isclose`."""
    keywords: frozenset[str]
    """Those of its calls, among other words."""
    imports: tuple[str, ...]
    has_complex_literal: bool
    has_f_string: bool


@lru_cache(maxsize=1024)
def usage_of(code: CodeType) -> Usage:
    instructions = list(_instructions(code, set(code.co_freevars)))
    constants = list(_constants(code))

    def operands(*operations: str) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(each.argval for each in instructions if each.opname in operations))

    return Usage(
        globals_read=operands("LOAD_GLOBAL", "LOAD_NAME", "LOAD_FROM_DICT_OR_GLOBALS"),
        globals_written=operands("STORE_GLOBAL", "DELETE_GLOBAL"),
        cells_written=operands("STORE_DEREF", "DELETE_DEREF"),
        attributes=operands("LOAD_ATTR", "LOAD_METHOD", "LOAD_SUPER_ATTR", "STORE_ATTR"),
        attributes_written=operands("STORE_ATTR"),
        dotted=tuple(
            (first.argval, second.argval)
            for first, second in pairwise(instructions)
            if first.opname == "LOAD_GLOBAL" and second.opname in ("LOAD_ATTR", "LOAD_METHOD")
        ),
        keywords=frozenset(word for each in constants if type(each) is tuple for word in each if type(word) is str),
        imports=operands("IMPORT_NAME"),
        has_complex_literal=any(map(_holds_complex, constants)),
        has_f_string=any(each.opname.startswith("FORMAT_") for each in instructions),
    )


def _instructions(code: CodeType, outer_cells: set[str]) -> Iterator[dis.Instruction]:
    """Leave out the use of cells that belong to the function itself."""
    for instruction in dis.get_instructions(code):
        if not instruction.opname.endswith("_DEREF") or instruction.argval in outer_cells:
            yield instruction
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant, outer_cells & set(constant.co_freevars))


def _constants(code: CodeType) -> Iterator[object]:
    for constant in code.co_consts:
        yield from _constants(constant) if isinstance(constant, CodeType) else (constant,)


def _holds_complex(constant: object) -> bool:
    return any(map(_holds_complex, constant)) if isinstance(constant, tuple) else isinstance(constant, complex)
