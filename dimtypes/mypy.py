"""The mypy plugin's entry point: `plugins = ["dimtypes.mypy"]`."""

import re
import sys
from importlib import import_module
from importlib.util import find_spec

__all__ = ["plugin"]

# Before it, a reflected operator reached the hook of the wrong method.
_OLDEST_MYPY = (1, 16)
# A wheel holds the plugin inside this package; a checkout holds it alongside.
_PACKAGE = import_module("dimtypes._mypy_plugin" if find_spec("dimtypes._mypy_plugin") else "mypy_plugin")


def plugin(version: str) -> type:
    """Give mypy the plugin's class."""
    if tuple(map(int, re.findall(r"\d+", version)[:2])) < _OLDEST_MYPY:
        print("dimtypes needs mypy {}.{} or later, and this is mypy {}".format(*_OLDEST_MYPY, version), file=sys.stderr)
        raise SystemExit(2)
    plugin_class: type = import_module(f"{_PACKAGE.__name__}.plugin").DimensionPlugin
    return plugin_class
