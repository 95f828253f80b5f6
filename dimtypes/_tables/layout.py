"""Matching the fields to a row of headings, and finding each column's unit above its data."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Final

from dimtypes._algebra.errors import ParseError
from dimtypes._rules.wording import Complaint
from dimtypes._tables.column_units import NO_UNIT, GivenUnits, UnitReader, own_units_in
from dimtypes._tables.columns import Column
from dimtypes._tables.fields import Field, fields_of, require_field_names
from dimtypes._tables.headings import Heading, headings_for, without_brackets
from dimtypes._tables.numerals import MISSING, numeral_in
from dimtypes._text.refusals import quoted
from dimtypes._values.warning import warn

_NO_UNIT_MARKS: Final = frozenset({"", "-", "–", "—"})
# These start a unit, where any other number starts a value.
_UNIT_WITH_A_NUMBER: Final = re.compile(r"1$|1 ?/ ?\D|10(?:\^|\*\*|[⁻⁰¹²³⁴-⁹])")
_MOST_HEADINGS_SHOWN: Final = 12


class Request:
    """What the caller asks for: the fields, and the `columns` and `units` options."""

    def __init__(self, table_type: type, columns: Mapping[str, str] | None, units: GivenUnits) -> None:
        self.fields: Final = fields_of(table_type)
        self._names: Final = dict(columns or {})
        self._units: Final[dict[str, Any]] = dict(units) if isinstance(units, Mapping) else {}
        self._own_units: Final = own_units_in(self._units.values() if isinstance(units, Mapping) else units)
        require_field_names("columns", self._names, self.fields)
        require_field_names("units", self._units, [field for field in self.fields if field.quantity_type])

    def fields_found_in(self, row: Sequence[str]) -> list[Field]:
        return [field for field in self.fields if headings_for(field, row, self._names)]

    def fields_missing_from(self, row: Sequence[str]) -> list[Field]:
        found = self.fields_found_in(row)
        needed = [field for field in self.fields if field.is_required or field.name in self._names]
        return [field for field in needed if field not in found] or ([] if found else self.fields)

    def columns_under(self, row: Sequence[str], where: str) -> list[Column]:
        if missing := self.fields_missing_from(row):
            name = missing[0].name
            shown = ", ".join(quoted(text.strip()) for text in row[:_MOST_HEADINGS_SHOWN])
            raise ParseError(
                f"{where}: no heading matches {quoted(self._names.get(name, name))} among {shown or 'none'}. "
                f'Name its column with `columns={{"{name}": ...}}`'
            )
        columns = [
            self._column(field, self._one_heading(field, row, where), where) for field in self.fields_found_in(row)
        ]
        owners: dict[int, Field] = {}
        for column in columns:
            first = owners.setdefault(column.heading.place, column.field)
            if first != column.field and not self._names.keys() >= {first.name, column.field.name}:
                with column.blamed():
                    raise ParseError(f"It matches both {first.name} and {column.field.name}. Give `columns=`")
        return columns

    def take_units_from(self, row: Sequence[Any], columns: Sequence[Column], where: str) -> bool:
        """Read the row under the headings if it is a row of units, and say whether it was."""
        cells = [(column, row[column.heading.place]) for column in columns if column.heading.place < len(row)]
        numeric = [(column, without_brackets(str(cell))) for column, cell in cells if not column.field.holds_text]
        if any(numeral_in(text) and not _UNIT_WITH_A_NUMBER.match(text) for _, text in numeric):
            return False
        words = [(column, text) for column, text in numeric if text not in MISSING and text != "1"]
        if not any(self._is_unit(text, column) for column, text in words):
            return False
        for column, text in numeric:
            name = column.field.name
            if name in self._units and text not in _NO_UNIT_MARKS and not self._is_unit(text, column):
                warn(Complaint(f"{where}: cannot read {quoted(text)}, so nothing confirms the unit given for {name}"))
                continue
            with column.blamed(where):
                _take_unit(column, text, f'`units={{"{name}": ...}}`')
        return True

    def _is_unit(self, text: str, column: Column) -> bool:
        """Whether this is a unit, even one of the wrong dimension."""
        any_unit = UnitReader(column.field._replace(quantity_type=None), self._own_units)
        return bool(column.units.unit_if_any(text) or any_unit.unit_if_any(text))

    def _one_heading(self, field: Field, row: Sequence[str], where: str) -> Heading:
        first, *others = headings_for(field, row, self._names)
        if others:
            places = " and ".join(f"{each.place + 1} ({quoted(each.text)})" for each in (first, others[0]))
            raise ParseError(f"{where}: columns {places} both match {field.name}. Name one in full with `columns=`")
        return first

    def _column(self, field: Field, heading: Heading, where: str) -> Column:
        column = Column(field, heading, where, UnitReader(field, self._own_units))
        with column.blamed():
            if field.name in self._units:
                column.state_unit(column.units.unit(self._units[field.name]))
            # Where the user named the whole heading and its unit, what looks like a unit may be part of the name.
            is_settled = heading.is_named_whole and (column.unit is not None or field.quantity_type is None)
            is_doubtful = field.quantity_type is not None and _may_have_lost_its_case(heading, column)
            if not is_settled or (field.quantity_type and column.units.unit_if_any(heading.unit) and not is_doubtful):
                cure = f'`columns={{"{field.name}": "{heading.text}"}}` and `units={{"{field.name}": ...}}`'
                _take_unit(column, heading.unit, cure)
        if is_doubtful and field.name not in self._units:
            doubt = f"{where}: {quoted(heading.text)} is in capitals, so its M, which is read as mega, may be milli"
            warn(Complaint(doubt, f'Give `columns={{"{field.name}": "{heading.text}"}}` and `units=`'))
        return column


def _may_have_lost_its_case(heading: Heading, column: Column) -> bool:
    has_a_word = sum(map(str.isalpha, heading.text)) - sum(map(str.isalpha, heading.unit)) > 2
    is_mega = heading.text.isupper() and heading.unit.startswith(("M", "М")) and has_a_word
    return is_mega and column.units.unit_if_any(heading.unit[0].lower() + heading.unit[1:]) is not None


def _take_unit(column: Column, text: str, cure: str) -> None:
    field = column.field
    if text in _NO_UNIT_MARKS:
        return
    if field.quantity_type is None:
        unit = column.units.unit_if_any(text) if field.dtype.kind in "fc" else None
        if unit and not unit.is_same_as(NO_UNIT):
            raise ParseError(f"The plain field {field.name} would lose the unit {text}. Give it a quantity type")
        return
    try:
        unit = column.units.unit(text)
    except ParseError as error:
        raise ParseError(f"{error}\nTo say what the unit is, give {cure}") from None
    column.state_unit(unit)
