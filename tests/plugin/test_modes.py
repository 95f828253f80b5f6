"""The output is the same cold, from the cache, in parallel and under the daemon."""

import pytest
from mypy.version import __version__ as mypy_version

from tests.checkers import PROGRAMS, Mypy

MODULES = {
    "base.py": """\
        from typing import Final, Literal, TypeVar
        from dimtypes import Div, Pow, Quantity, Time
        from dimtypes.units import m, s

        D = TypeVar("D")
        CUBE: Final = 3
        HALF: Final = 0.5
        g = 9.8 * m / s**2
        odd = 2 * m**5 / s**3
        root = odd**0.5

        def rate(x: Quantity[D], t: Time) -> Div[Quantity[D], Time]:
            return x / t

        def side(x: Pow[Quantity[D], Literal[2]]) -> Quantity[D]:
            return x**0.5
        """,
    "again.py": "from base import *\nfrom base import g as g\n",
    "user.py": """\
        from again import CUBE, HALF, g, odd, rate, root, side
        from dimtypes import Acceleration, Length
        from dimtypes.units import s

        fine: Acceleration = g
        wrong: Length = odd
        print(side(odd) + root, rate(g, 1 * s) + g)
        print(g**CUBE + g)
        print(odd**HALF + root)
        """,
    "plain.py": "import again\nnumber: int = again.g\n",
}
EXPECTED = [
    ("plain.py", 2, 'expression has type "Acceleration", variable has type "int"'),
    ("user.py", 6, 'expression has type "m⁵/s³", variable has type "Length"'),
    ("user.py", 7, 'Cannot add "m/s³" and "Acceleration"'),
    ("user.py", 8, 'Cannot add "m³/s⁶" and "Acceleration"'),
]
EDITS = [
    ("user.py", MODULES["user.py"] + "print(2 - g)\n"),
    ("base.py", MODULES["base.py"].replace("9.8 * m / s**2", "9.8 * m / s")),
    ("base.py", MODULES["base.py"].replace("CUBE: Final = 3", "CUBE: Final = 1")),
    ("base.py", MODULES["base.py"].replace("CUBE: Final = 3", "CUBE: Final = 1").replace("= 0.5", "= 0.25")),
    ("plain.py", None),
    ("base.py", MODULES["base.py"]),
]


@pytest.fixture
def project(mypy):
    for name, source in MODULES.items():
        mypy.write(name, source)
    return mypy


def edited(project):
    yield
    for name, source in EDITS:
        project.write(name, source) if source else (project.folder / name).unlink()
        yield


def cold(project):
    return sorted(project.check(".", "--cache-dir", "/dev/null"))


def test_dimensions_cross_modules(project):
    errors = [message for message in cold(project) if message.severity == "error"]
    assert [(each.file, each.line) for each in errors] == [place[:2] for place in EXPECTED]
    assert all(words in each.text for each, (*_, words) in zip(errors, EXPECTED, strict=True))


def test_the_cache_and_the_daemon_follow_edits(project):
    try:
        for _ in edited(project):
            expected = cold(project)
            assert sorted(project.check(".")) == expected
            assert sorted(project.check(".")) == expected
            assert sorted(Mypy.parse(project.run("mypy.dmypy", "run", "--", "."))) == expected
    finally:
        project.run("mypy.dmypy", "kill")


@pytest.mark.skipif(mypy_version.startswith("1."), reason="this mypy has no parallel workers")
def test_parallel_workers(project):
    for name, source in PROGRAMS.items():
        project.write(f"program_{name}.py", source)
    assert sorted(project.check(".", "-n", "2", "--cache-dir", "parallel")) == cold(project)
