import subprocess
import sys

import pytest

from tests.checkers import ENVIRONMENT

pytestmark = pytest.mark.plugin

HEAD = "import json\nfrom dimtypes.units import m, s\n"


@pytest.mark.parametrize(
    ("line", "exit_code", "said"),
    [
        ("speed = 2 * m / s; other: int = 'not about quantities'", 0, "checked"),
        ("total = 2 * m + 3 * s", 1, "[dimtypes-mismatch]"),
        ("total = 2 * m + json.loads('1')", 1, "[dimtypes-unknown]"),
    ],
)
def test_only_findings_about_quantities_are_shown(tmp_path, line, exit_code, said):
    (tmp_path / "program.py").write_text(f"{HEAD}{line}\n", encoding="utf-8")
    command = [sys.executable, "-m", "dimtypes", "check", "program.py"]
    run = subprocess.run(command, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, encoding="utf-8")

    assert run.returncode == exit_code, run.stdout + run.stderr
    assert said in run.stdout
