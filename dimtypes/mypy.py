"""The mypy plugin's entry point: `plugins = ["dimtypes.mypy"]`."""

from importlib import import_module
from importlib.util import find_spec
from types import ModuleType

__all__ = ["plugin"]

# A wheel holds the plugin inside this package; a checkout holds it alongside.
_PACKAGE = "dimtypes._mypy_plugin" if find_spec("dimtypes._mypy_plugin") else "mypy_plugin"


def plugin(version: str) -> type:
    """Give mypy the plugin's class."""
    _plugin_module("tools.mypy_version").require_recent(version)
    plugin_class: type = _plugin_module("plugin").DimensionPlugin
    return plugin_class


def _plugin_module(name: str) -> ModuleType:
    return import_module(f"{_PACKAGE}.{name}")
