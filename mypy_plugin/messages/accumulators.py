"""Advice for a running sum or maximum that starts at a plain zero."""

import re
from collections.abc import Iterable
from typing import Final

from mypy.nodes import (
    AssignmentStmt,
    Expression,
    FloatExpr,
    FuncDef,
    IntExpr,
    MypyFile,
    NameExpr,
    OperatorAssignmentStmt,
    ReturnStmt,
    Statement,
)

from ..typeops.assignments import assignments_to, statements_around

_UNIT_FOR_A_NUMBER: Final = re.compile(r"ive the number a unit: write `x ([^`]+)`")


def for_accumulator(advice: str, module: MypyFile, line: int, suspects: Iterable[Expression] = ()) -> str | None:
    """Turn the advice to give some number a unit into advice about its start, if it is an accumulator.

    The number is one of the suspects, or what the statement on the line sets or returns.
    """
    unit, around = _UNIT_FOR_A_NUMBER.search(advice), statements_around(module, line)
    if unit is None or not around:
        return None
    function = next((each for each in around if isinstance(each, FuncDef)), None)
    body = [function.body] if function else module.defs
    for name in (each for each in suspects or _subjects_of(around[-1]) if isinstance(each, NameExpr)):
        assignments = assignments_to(name, body)
        start = assignments[0].value if len(assignments) > 1 else None
        if isinstance(start, IntExpr | FloatExpr) and start.value == 0:
            return f"Start at `0 {unit[1]}` on line {start.line}, where {name.name} becomes a plain number"
    return None


def _subjects_of(statement: Statement) -> list[Expression]:
    if isinstance(statement, AssignmentStmt):
        return list(statement.lvalues)
    if isinstance(statement, OperatorAssignmentStmt):
        return [statement.lvalue]
    return [statement.expr] if isinstance(statement, ReturnStmt) and statement.expr else []
