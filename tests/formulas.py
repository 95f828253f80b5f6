"""Formulas and their mutants as typed functions, judged by arithmetic of this file's own."""

import ast
import copy
from fractions import Fraction
from typing import NamedTuple

AXES = ("L", "M", "T", "I", "Th", "N", "J")
PURE = (0,) * 7
HEADER = """\
from math import pi
from dimtypes import Quantity
from dimtypes import dimensions as dims
from dimtypes.math import acos as arccos, asin as arcsin, cos, exp, log, log as ln, sin, sqrt, tanh
"""
_SWAPS = {ast.Add: ast.Mult, ast.Sub: ast.Div, ast.Mult: ast.Div, ast.Div: ast.Mult}


class Formula(NamedTuple):
    id: str
    tree: ast.expr
    variables: dict
    result: tuple

    @property
    def is_right(self):
        return dimension(self.tree, self.variables) == self.result

    def as_function(self, number):
        parameters = ", ".join(f"{name}: {spelled(exponents)}" for name, exponents in self.variables.items())
        result = spelled(self.result) + (" | float" if self.result == PURE else "")
        return f"def f{number}({parameters}) -> {result}: return {ast.unparse(self.tree)}\n"


def read(rows):
    def exponents(text):
        return tuple(map(int, text.split()))

    return [
        Formula(
            row["id"],
            ast.parse(row["formula"], mode="eval").body,
            {pair.split("=")[0]: exponents(pair.split("=")[1]) for pair in row["variables"].split(";")},
            exponents(row["output_dim"]),
        )
        for row in rows
    ]


def mutants(formula):
    """Swap each operator, and each variable for the next one."""
    names = list(formula.variables)
    for place, node in enumerate(ast.walk(formula.tree)):
        tree = copy.deepcopy(formula.tree)
        changed = list(ast.walk(tree))[place]
        if isinstance(node, ast.BinOp) and type(node.op) in _SWAPS:
            changed.op = _SWAPS[type(node.op)]()
        elif isinstance(node, ast.Name) and node.id in names:
            changed.id = names[(names.index(node.id) + 1) % len(names)]
        else:
            continue
        yield formula._replace(tree=tree)


def reported(checker, formulas, *flags):
    """Tell for each formula whether a checker reports it."""
    source = HEADER + "".join(each.as_function(place) for place, each in enumerate(formulas))
    lines = checker.error_lines(source, *flags)
    first = HEADER.count("\n") + 1
    assert all(line >= first for line in lines)
    return [first + place in lines for place in range(len(formulas))]


def spelled(exponents):
    names = (f"dims.{axis}{exponent}".replace("-", "_") for axis, exponent in zip(AXES, exponents, strict=True))
    return f"Quantity[dims.Dim[{', '.join(names)}]]"


def dimension(node, variables):
    """Seven exponents, or None where the formula is inconsistent."""
    if isinstance(node, ast.Name | ast.Constant):
        return variables.get(getattr(node, "id", None), PURE)
    if isinstance(node, ast.UnaryOp):
        return dimension(node.operand, variables)
    if isinstance(node, ast.Call):
        argument = dimension(node.args[0], variables)
        if node.func.id == "sqrt":
            return argument and tuple(Fraction(each, 2) for each in argument)
        return PURE if argument == PURE else None
    left, right = dimension(node.left, variables), dimension(node.right, variables)
    if left is None or right is None:
        return None
    if isinstance(node.op, ast.Add | ast.Sub):
        return left if left == right else None
    if isinstance(node.op, ast.Pow):
        if left == PURE or right != PURE:
            return PURE if right == PURE else None
        return tuple(each * _number(node.right) for each in left)
    sign = 1 if isinstance(node.op, ast.Mult) else -1
    return tuple(a + sign * b for a, b in zip(left, right, strict=True))


def _number(node):
    if isinstance(node, ast.UnaryOp):
        return -_number(node.operand)
    if isinstance(node, ast.BinOp):
        return _number(node.left) * _number(node.right) ** (1 if isinstance(node.op, ast.Mult) else -1)
    return Fraction(str(node.value))
