"""Room on the heap for the temporary arrays of a formula.

NumPy reuses a temporary array in place, but not one inside a quantity, so a formula here has more of them at once.
glibc hands free memory back to the system once it exceeds twice the largest block yet freed (mallopt(3)), and then
every run of the formula would fault its pages in anew, at several times the cost of the arithmetic.
"""

from typing import Final

import numpy as np

# A larger block does not move glibc's limit.
_LARGEST_BLOCK: Final = 31 * 2**20

_served = 0


def reserve_for(size: int) -> None:
    """Free one block of four times this many bytes. It is never written to, so it takes no memory and no time."""
    global _served
    if _served < size <= _LARGEST_BLOCK:
        _served = size
        np.empty(min(4 * size, _LARGEST_BLOCK), np.uint8)
