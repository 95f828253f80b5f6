"""The oldest mypy that the plugin and the commands work with."""

import re
import sys
from typing import Final

# Before it, a reflected operator reached the hook of the wrong method.
_OLDEST: Final = (1, 16)


def require_recent(version: str) -> None:
    if tuple(map(int, re.findall(r"\d+", version)[:2])) < _OLDEST:
        print("dimtypes needs mypy {}.{} or later, and this is mypy {}".format(*_OLDEST, version), file=sys.stderr)
        raise SystemExit(2)
