"""What pyproject.toml cannot say: two top-level folders install inside or beside `dimtypes`, and C is optional."""

from setuptools import Extension, find_packages, setup

MOVED = {"dimtypes._mypy_plugin": "mypy_plugin", "dimtypes-stubs": "stubs/dimtypes"}

setup(
    packages=[*find_packages(include=["dimtypes", "dimtypes.*"]), *MOVED],
    package_dir={"dimtypes": "dimtypes", **MOVED},
    ext_modules=[Extension("dimtypes._quantities._speedups", ["dimtypes/_quantities/_speedups.c"], optional=True)],
)
