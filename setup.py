"""What pyproject.toml cannot say: two top-level folders install inside or beside `dimtypes`, and C is optional."""

from setuptools import Extension, find_packages, setup

PLUGIN = {
    name.replace("mypy_plugin", "dimtypes._mypy_plugin"): name.replace(".", "/")
    for name in find_packages(include=["mypy_plugin", "mypy_plugin.*"])
}
MOVED = {**PLUGIN, "dimtypes-stubs": "stubs/dimtypes"}

setup(
    packages=[*find_packages(include=["dimtypes", "dimtypes.*"]), *MOVED],
    package_dir={"dimtypes": "dimtypes", **MOVED},
    ext_modules=[Extension("dimtypes._values._speedups", ["dimtypes/_values/_speedups.c"], optional=True)],
)
