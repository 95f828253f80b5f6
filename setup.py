"""What pyproject.toml cannot say: two top-level folders install inside or beside `dimtypes`."""

from setuptools import find_packages, setup

MOVED = {"dimtypes._mypy_plugin": "mypy_plugin", "dimtypes-stubs": "stubs/dimtypes"}

setup(
    packages=[*find_packages(include=["dimtypes", "dimtypes.*"]), *MOVED],
    package_dir={"dimtypes": "dimtypes", **MOVED},
)
