"""The header of a user's own table: the name and the unit of each column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from monier.reading.tables.cells import BLANKS, Broken, is_bare_number, letters, starts_like_number
from monier.units.bars import looks_like_bars
from monier.units.spellings import readings

_IN_BRACKETS = re.compile(r"(?i)(.+?) ?[\[(] ?(?:in )?(?!\d+ ?\])([^\[\]()]*?) ?[\])]")
_LAST_WORD = re.compile(r"(.+?)(?: in |, ?|[ _])(\S{2,}|m)")
_NUMBER_AND_UNIT = re.compile(r"([-+−–]?[\d.,]+(?:[eE][-+]?\d+)?) ?(\D.{0,18})")
_MARKED_NUMBER = re.compile(r"[(±~≈<>≤≥ +/-]*[\d.,]*[1-9][\d.,]*[)*?! ]*")


class TableColumn(NamedTuple):
    position: int
    title: str  # as typed
    name: str  # without its unit
    unit: str
    other_unit: str = ""  # that of the heading, where the row of units names another

    @property
    def letter(self) -> str:
        return letters(self.position)

    @property
    def label(self) -> str:
        return self.name or f"column {self.letter}"

    def holds_number(self, cell: str) -> bool:
        """Other than zero. Under a unit, anything counts that is not plainly zero."""
        if type(cell) is Broken or cell.startswith(("#", "=")) or is_number_other_than_zero(cell):
            return True
        return not is_value(cell) and bool(is_unit(self.unit) or _MARKED_NUMBER.fullmatch(cell))


def is_value(cell: str) -> bool:
    """A number, alone or with a unit."""
    match = _NUMBER_AND_UNIT.fullmatch(cell)
    return bool(is_bare_number(match[1] if match and is_unit(match[2]) else cell))


def is_unit(text: str) -> bool:
    """A ton counts, though no key takes it, so that the message can say why."""
    if not 0 < len(text) < 20 or text == "#":
        return False
    is_other = text in ("%", "°", "deg", "rad") or re.match(r"(?i)tons?\b", text) is not None
    return is_other or bool(readings(text) or readings(text.lower()))


def are_same_unit(one: str, other: str) -> bool:
    first, second = ({u.code for u in readings(t) or readings(t.lower())} for t in (one, other))
    return one == other or bool(first & second)


def is_row_of_units(cells: Sequence[str]) -> bool:
    has_unit = any(is_unit(cell.strip("[]() ")) for cell in cells)
    return has_unit and not any(map(starts_like_number, cells))


def header_columns(cells: Sequence[str], units: Sequence[str] = ()) -> list[TableColumn]:
    columns = []
    for index, cell in enumerate(cells):
        name = title = " ".join(cell.split())
        unit = ""
        match = _IN_BRACKETS.fullmatch(title)
        if match or ((match := _LAST_WORD.fullmatch(title)) and is_unit(match[2])):
            name, unit = match.groups()
        below = units[index].strip("[]() ") if index < len(units) else ""
        if below in BLANKS or below == title or (is_unit(unit) and not is_unit(below)):
            columns.append(TableColumn(index, title, name, unit))
        else:
            other = unit if is_unit(unit) and not are_same_unit(unit, below) else ""
            columns.append(TableColumn(index, title, name, below, other))
    return columns


def columns_named(name: str, columns: Sequence[TableColumn]) -> list[TableColumn]:
    """The closest matches; `b` and `B` may be two columns. Any may be named `column C`."""
    name = " ".join(name.split())
    for fold in (str, str.casefold):
        for names in (
            [c.title for c in columns],
            [c.name for c in columns],
        ):
            if found := [
                c for c, own in zip(columns, names, strict=True) if fold(own) == fold(name)
            ]:
                return found
    return [column for column in columns if name == f"column {column.letter}"]


def is_number_other_than_zero(cell: str) -> bool:
    """A number, alone or with a unit, or bars as drawn."""
    match = _NUMBER_AND_UNIT.fullmatch(cell)
    number = match[1] if match and is_unit(match[2]) else cell
    if is_bare_number(number):
        return re.search("[1-9¼-¾⅐-⅞]", re.split("[eE]", number)[0]) is not None
    # T1 and R2 are more often names than bars.
    return looks_like_bars(cell) and not re.fullmatch(r"[A-Z]\d+", cell)
