"""What tells mypy that its stored verdicts came from another dimtypes."""

import sys
import zlib
from functools import cache
from pathlib import Path
from typing import Final

import dimtypes

# Their stubs have no formulas and name no quantity, so an upgrade leaves them in the cache.
_UNAFFECTED: Final = sys.stdlib_module_names | {"_typeshed", "matplotlib", "numpy", "optype", "pandas", "scipy"}


def cache_key(module: str, path: str) -> str | None:
    return None if path.endswith(".pyi") and module.partition(".")[0] in _UNAFFECTED else _fingerprint()


@cache
def _fingerprint() -> str:
    """Verdicts rest on the catalogue, the rules and the parser too. Two installs may differ and share a version."""
    folders = (Path(dimtypes.__file__).parent, Path(__file__).parent)
    checksum = 0
    for path in sorted({path for folder in folders for path in folder.rglob("*.py")}):
        checksum = zlib.crc32(path.read_bytes(), checksum)
    return f"{dimtypes.__version__}+{checksum:x}"
