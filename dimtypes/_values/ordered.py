"""The order comparisons of values that are not quantities."""

import operator
from collections.abc import Callable
from typing import Any


class Ordered:
    __slots__ = ()

    def _compare(self, operation: Callable[[Any, Any], Any], other: Any) -> Any:
        raise NotImplementedError

    def __lt__(self, other: object) -> Any:
        return self._compare(operator.lt, other)

    def __le__(self, other: object) -> Any:
        return self._compare(operator.le, other)

    def __gt__(self, other: object) -> Any:
        return self._compare(operator.gt, other)

    def __ge__(self, other: object) -> Any:
        return self._compare(operator.ge, other)
