"""Checked programs that only mypy with the plugin can follow. They carry the marks of `tests/checkers.py`."""

from pathlib import Path

FOLDER = Path(__file__).parent / "programs"
OWN_PROGRAMS = {path.stem: path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("*.py"))}
