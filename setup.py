"""What pyproject.toml cannot say: two top-level folders install inside or beside `dimtypes`, and C is optional."""

from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

PLUGIN = {
    name.replace("mypy_plugin", "dimtypes._mypy_plugin"): name.replace(".", "/")
    for name in find_packages(include=["mypy_plugin", "mypy_plugin.*"])
}
MOVED = {**PLUGIN, "dimtypes-stubs": "stubs/dimtypes"}


class BuildWhatCompiles(build_ext):
    """Forget an extension that did not compile, or an editable install would try to link to it."""

    def build_extensions(self) -> None:
        super().build_extensions()
        self.extensions = [each for each in self.extensions if Path(self.get_ext_fullpath(each.name)).exists()]


setup(
    cmdclass={"build_ext": BuildWhatCompiles},
    packages=[*find_packages(include=["dimtypes", "dimtypes.*"]), *MOVED],
    package_dir={"dimtypes": "dimtypes", **MOVED},
    ext_modules=[Extension("dimtypes._values._speedups", ["dimtypes/_values/_speedups.c"], optional=True)],
)
