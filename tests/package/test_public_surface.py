import subprocess
import sys
from pathlib import Path

from tests.checkers import ENVIRONMENT


def test_nothing_is_lost_and_nothing_slips_in():
    command, pure = [sys.executable, "-m", "tests.package.surface"], {**ENVIRONMENT, "DIMTYPES_PURE_PYTHON": "1"}
    present = set(subprocess.check_output(command, env=pure, encoding="utf-8").splitlines())
    pinned = set(Path(__file__).with_name("public_surface.txt").read_text(encoding="utf-8").splitlines())
    assert pinned - present == set(), "programs that use these would break"
    assert present - pinned == set(), "make these private, or pin them as surface.py says"
