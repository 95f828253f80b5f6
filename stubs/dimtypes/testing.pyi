"""Assertions for tests. They need no test framework, and NumPy only for arrays."""

from dimtypes._operands import Array, Operand, Real

__all__ = ["assert_close"]

def assert_close(
    actual: Operand | Real | complex | Array,
    expected: Operand | Real | complex | Array,
    *,
    rel_tol: Operand | float = 1e-9,
    abs_tol: Operand | float = 0,
    nan_ok: bool = False,
) -> None:
    """Fail unless two values are close, in any units, by the test of `dimtypes.math.isclose`.

    Arrays must have one shape, unless `expected` is a scalar. With `nan_ok`, a NaN matches a NaN.
    """
