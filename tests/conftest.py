import csv
import os
from pathlib import Path

import pytest

from tests import checkers, textbook
from tests.formulas import read

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shared():
    """The folder of outside data, which stands beside a developer's checkout."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the outside data in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def table(shared):
    def rows(name):
        with (shared / name).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))

    return rows


@pytest.fixture(scope="session")
def mypy_cache(pytestconfig):
    """It outlasts the run, since checking NumPy's stubs takes longer than most tests do."""
    return pytestconfig.cache.mkdir(f"mypy-{os.environ.get('PYTEST_XDIST_WORKER', 'gw0')}")


@pytest.fixture
def mypy(tmp_path, mypy_cache):
    """Strict mypy with the plugin, in an empty folder."""
    return checkers.Mypy(tmp_path, mypy_cache)


@pytest.fixture(params=["pyright", "ty"])
def editor(request, tmp_path):
    """Each checker that computes dimensions from the stubs alone."""
    return {"pyright": checkers.Pyright, "ty": checkers.Ty}[request.param](tmp_path)


@pytest.fixture(scope="session")
def feynman(table):
    return read(table("corpora/feynman.tsv"))


@pytest.fixture(scope="session", params=["textbook", "feynman"])
def formulas(request):
    """Our own formulas run everywhere. Feynman's need the outside data."""
    return list(textbook.formulas()) if request.param == "textbook" else request.getfixturevalue("feynman")


def pytest_collection_modifyitems(items):
    for item in items:
        if "mypy" in item.fixturenames or item.path.parent.name == "plugin":
            item.add_marker("plugin")
