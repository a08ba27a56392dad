"""The header of a user's own table: the name and the unit of each column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from monier.cases.tables.keys import UNIT_IN_BRACKETS
from monier.reading.tables.cells import BLANKS, letters, starts_like_number
from monier.reading.tables.headers import unmerged, without_brackets
from monier.units.numbers import without_full_width
from monier.units.spellings import are_same_unit, is_unit

_LAST_WORD = re.compile(r"(.+?)(?: in |, ?|[ _])(\S{2,}|m)")


class TableColumn(NamedTuple):
    position: int
    title: str  # as typed
    name: str  # without its unit
    unit: str
    other_unit: str = ""  # that of the heading, where the row of units names another
    parts: tuple[str, ...] = ()  # in a header of two rows, the other names that it goes by

    @property
    def letter(self) -> str:
        return letters(self.position)

    @property
    def titles(self) -> tuple[str, ...]:
        return self.title, self.name, *self.parts

    @property
    def label(self) -> str:
        return self.name or f"column {self.letter}"

    @property
    def label_with_unit(self) -> str:
        return self.title or self.label


def is_row_of_units(cells: Sequence[str]) -> bool:
    has_unit = any(is_unit(without_brackets(cell)) for cell in cells)
    return has_unit and not any(map(starts_like_number, cells))


def header_columns(cells: Sequence[str]) -> list[TableColumn]:
    return [column_headed(cell, position) for position, cell in enumerate(unmerged(cells))]


def column_headed(cell: str, position: int) -> TableColumn:
    name = title = " ".join(cell.split())
    unit = ""
    match = UNIT_IN_BRACKETS.fullmatch(title)
    if match or ((match := _LAST_WORD.fullmatch(title)) and is_unit(match[2])):
        name, unit = match.groups()
    return TableColumn(position, title, name, unit)


def with_units(columns: Sequence[TableColumn], units: Sequence[str]) -> list[TableColumn]:
    """With those of the row of units."""
    changed = list(columns)
    for column, cell in zip(columns, unmerged(units), strict=False):
        below = without_brackets(cell)
        # In `Ties at`, the last word is not the unit of pressure.
        has_unit = is_unit(column.unit) and not column.title.endswith(" at")
        if below in BLANKS or cell in (column.title, *column.parts):
            continue
        if is_unit(below) or not has_unit:
            other = column.unit if has_unit and not are_same_unit(column.unit, below) else ""
            changed[column.position] = column._replace(unit=below, other_unit=other)
    return changed


def columns_named(name: str, columns: Sequence[TableColumn]) -> list[TableColumn]:
    """The closest matches; `b` and `B` may be two columns. Any may be named `column C`."""
    name = " ".join(without_full_width(name).split())
    for fold in (str, str.casefold):
        for names in (
            [(c.title,) for c in columns],
            [(c.name,) for c in columns],
            [c.parts for c in columns],
        ):
            pairs = zip(columns, names, strict=True)
            if found := [column for column, own in pairs if fold(name) in map(fold, own)]:
                return found
    return [column for column in columns if name == f"column {column.letter}"]
