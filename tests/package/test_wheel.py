"""The installed wheel, as a new user meets it."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile

import pytest

from tests.checkers import PROGRAMS, ROOT

CLEAN = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "MYPYPATH")}


def run(*command, cwd=None, check=True):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=CLEAN, capture_output=True, encoding="utf-8")
    assert not check or done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_checkout(target):
    leftovers = shutil.ignore_patterns(".*", "build", "dist", "site", "*.egg-info", "__pycache__", "*.so", "*.pyd")
    return shutil.copytree(ROOT, target, ignore=leftovers)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """A wheel built from the source distribution, which shows that the latter is whole."""
    folder = tmp_path_factory.mktemp("wheel")
    copy_checkout(folder / "source")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, folder / "source")
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def python(wheel):
    """An environment with the wheel first on its path, and this one's other packages behind it."""
    home = wheel.parent / "environment"
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--target", paths["purelib"], wheel)
    (home / paths["purelib"] / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return shutil.which("python", path=paths["scripts"])


def test_it_adds_two_names_and_needs_one_package(wheel):
    with zipfile.ZipFile(wheel) as archive:
        tops = {name.partition("/")[0] for name in archive.namelist()}
        (about,) = [top for top in tops if top.endswith(".dist-info")]
        metadata = archive.read(f"{about}/METADATA").decode().splitlines()
    assert tops - {about} == {"dimtypes", "dimtypes-stubs"}
    required = [line for line in metadata if line.startswith("Requires-Dist") and "extra ==" not in line]
    assert required == ["Requires-Dist: typing_extensions>=4.12"]


def test_importing_loads_neither_mypy_nor_numpy(python, tmp_path):
    program = "import sys, dimtypes; from dimtypes.units import km; print(2 * km, {'mypy', 'numpy'} & set(sys.modules))"
    assert run(python, "-c", program, cwd=tmp_path) == "2 km set()\n"


def test_the_demo_reports_its_mistake_and_runs(python, tmp_path):
    said = " ".join(run(python, ROOT / "examples" / "demo.py", cwd=tmp_path).split())
    assert 'error: Incompatible return value type (got "s/m^(1/2)", expected "Time")' in said
    assert "Success: no issues found" in said
    assert "Coast: 5.28 h" in said


def test_an_editor_finds_the_installed_stubs(python, tmp_path):
    (tmp_path / "case.py").write_text(PROGRAMS["core"], encoding="utf-8")
    (tmp_path / "pyrightconfig.json").write_text('{"typeCheckingMode": "standard"}')
    said = run(sys.executable, "-m", "basedpyright", "--pythonpath", python, "case.py", cwd=tmp_path, check=False)
    for number, line in enumerate(PROGRAMS["core"].splitlines(), 1):
        assert line.endswith("# E plugin") or (f"case.py:{number}:" in said) == line.endswith("# E"), line


@pytest.mark.skipif(os.name == "nt", reason="MSVC is not chosen through CC")
def test_an_editable_install_needs_no_compiler(tmp_path):
    source = copy_checkout(tmp_path / "source")
    program = "from setuptools.build_meta import build_editable; build_editable('..')"
    subprocess.run([sys.executable, "-c", program], cwd=source, env=CLEAN | {"CC": "false"}, check=True)
    (links,) = source.glob("build/__editable__*")
    assert (links / "dimtypes-stubs" / "units.pyi").exists()
    assert not list(source.rglob("*.so"))


def test_an_upgrade_of_the_catalogue_drops_the_stored_verdicts(wheel, tmp_path):
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    (tmp_path / "mypy.ini").write_text("[mypy]\nplugins = dimtypes.mypy\n")
    (tmp_path / "case.py").write_text('from dimtypes import Length, parse\nx: Length = parse("1 smoot")\n')

    def verdict():
        environment = CLEAN | {"PYTHONPATH": str(tmp_path / "site")}
        return subprocess.run([sys.executable, "-m", "mypy", "case.py"], cwd=tmp_path, env=environment).returncode

    assert verdict() == 1
    with (tmp_path / "site" / "dimtypes" / "_catalogue" / "spellings.py").open("a", encoding="utf-8") as spellings:
        spellings.write('EVERYDAY["metre"] = "smoot"\n')
    assert verdict() == 0
