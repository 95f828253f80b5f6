"""Plant a mistake in a real program and let mypy find it. Then check and run the right version."""

import subprocess
import sys
import tempfile
from pathlib import Path

PROGRAM = Path(__file__).with_name("orbit_transfer.py")
RIGHT, WRONG = "semi_major_axis**3 / MU", "semi_major_axis**2 / MU"


def run(source: str, title: str, *command: str) -> int:
    print(f"\n{title}", flush=True)
    Path(folder, PROGRAM.name).write_text(source, encoding="utf-8")
    return subprocess.run([sys.executable, *command, PROGRAM.name], cwd=folder, check=False).returncode


with tempfile.TemporaryDirectory() as folder:
    Path(folder, "pyproject.toml").write_text('[tool.mypy]\nplugins = ["dimtypes.mypy"]\n')
    # The two versions are of one size, which is all that the cache could tell them apart by within a second.
    mypy = ("-m", "mypy", "--strict", "--pretty", "--no-incremental")
    right = PROGRAM.read_text(encoding="utf-8")
    statuses = [
        run(right.replace(RIGHT, WRONG), "mypy, with a square in place of the cube in Kepler's third law:", *mypy),
        run(right, "mypy, on the right version:", *mypy),
        run(right, "The right version, running:"),
    ]
sys.exit(statuses != [1, 0, 0])
