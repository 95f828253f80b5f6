"""Quantities on Matplotlib axes. Importing this module registers the converter."""

from typing import Any, Final, NamedTuple

import numpy as np
from matplotlib import ticker, units

from dimtypes._text.characters import Language, has_cyrillic
from dimtypes._text.printing.spelling import spell_scale, spell_unit
from dimtypes._values.core import make
from dimtypes._values.interned_units import RADIAN
from dimtypes._values.points import VALUE_CLASSES, CelsiusTemperature, TemperatureScale, make_point
from dimtypes._values.quantity import Quantity
from dimtypes._values.targets import target_of
from dimtypes._values.unit import unit_of

_RADIAN: Final = unit_of(RADIAN)


class Caption(NamedTuple):
    """What `label_axis` was told. It is kept on the axis, so that the label follows a change of unit."""

    name: str
    lang: Language


class CommaFormatter(ticker.ScalarFormatter):
    """Tick labels with a decimal comma, whatever the process's locale."""

    def __call__(self, x: float, pos: int | None = None) -> str:
        return _with_comma(super().__call__(x, pos))

    def get_offset(self) -> str:
        return _with_comma(super().get_offset())


class Converter(units.ConversionInterface):
    @staticmethod
    def default_units(x: Any, axis: Any) -> Any:
        first = _first_quantity(x)
        if first is None:
            return None
        unit = _RADIAN if _is_polar_angle(axis) else axis.units
        if unit is not None:
            # Refuse here: Matplotlib would hide the reason, were it left to `convert`.
            _sample(first).to(unit)
        return first.unit if unit is None else unit

    @staticmethod
    def convert(obj: Any, unit: Any, axis: Any) -> Any:
        if isinstance(obj, VALUE_CLASSES):
            if unit is None and axis is not None:
                axis.update_units(obj)
                unit = axis.units
            value = obj.value_in(_RADIAN if _is_polar_angle(axis) else obj.unit if unit is None else unit)
            return value.compute() if hasattr(value, "compute") else value
        if isinstance(obj, list | tuple) or (isinstance(obj, np.ndarray) and obj.dtype == object):
            if isinstance(obj, np.ndarray) and not obj.ndim:
                return Converter.convert(obj.item(), unit, axis)
            return np.array([Converter.convert(each, getattr(axis, "units", unit), axis) for each in obj], dtype=float)
        return obj

    @staticmethod
    def axisinfo(unit: Any, axis: Any) -> units.AxisInfo | None:
        if unit is None or _is_polar_angle(axis):
            return None
        in_russian = isinstance(unit, str) and has_cyrillic(unit)
        caption = getattr(axis, "_dimtypes_caption", None) or Caption("", "ru" if in_russian else "en")
        if caption.lang == "ru" and type(axis.get_major_formatter()) is ticker.ScalarFormatter:
            axis.set_major_formatter(CommaFormatter())
        elif caption.lang != "ru" and type(axis.get_major_formatter()) is CommaFormatter:
            axis.set_major_formatter(ticker.ScalarFormatter())
        # A name and its unit are parted by a comma, as in the heading of a table.
        label = ", ".join(part for part in (caption.name, _symbol(unit, caption.lang)) if part)
        return units.AxisInfo(label=label)  # type: ignore[no-untyped-call]


def label_axis(axis: Any, name: str, unit: Any, lang: Language) -> None:
    if lang not in ("en", "ru"):
        raise ValueError(f'`lang` must be "en" or "ru", not {lang!r}')
    if unit is not None:
        target_of(unit)
        if axis.units is not None:
            _one(axis.units).to(unit)
        if axis.units is not None and axis.units != unit and (axis.axes.collections or axis.axes.patches):
            raise ValueError("Matplotlib cannot convert the points and bars that it has drawn: set the unit first")
    axis._dimtypes_caption = Caption(name, lang)
    axis.set_label_text(name)
    axis.isDefault_label = True
    if unit is not None:
        axis.set_units(unit)
    if axis.units is not None:
        axis.update_units(_one(axis.units))
        axis._update_axisinfo()


def _symbol(unit: Any, lang: Language) -> str:
    target = target_of(unit)
    if isinstance(target, TemperatureScale):
        return spell_scale(target, lang, None, "text")
    return spell_unit(target, lang) if target.terms else ""


def _one(unit: Any) -> Any:
    target = target_of(unit)
    return make_point(1.0, target) if isinstance(target, TemperatureScale) else make(1.0, target)


def _sample(quantity: Any) -> Any:
    return (make_point if isinstance(quantity, CelsiusTemperature) else make)(1.0, quantity._unit)


def _first_quantity(data: Any) -> Any:
    if isinstance(data, VALUE_CLASSES):
        return data
    if isinstance(data, np.ndarray):
        data = data.ravel() if data.dtype == object else ()
    if isinstance(data, list | tuple | np.ndarray):
        return next((found for found in map(_first_quantity, data) if found is not None), None)
    return None


def _is_polar_angle(axis: Any) -> bool:
    """A polar plot takes radians, whatever it writes at its ticks."""
    return getattr(axis, "axis_name", "") == "theta"


def _with_comma(text: str) -> str:
    return text.replace(".", "{,}" if "$" in text else ",")


units.registry[Quantity] = units.registry[CelsiusTemperature] = Converter()
