"""Rows and cells. Every cell is a text; those of a workbook have types that tell more."""

import re
from collections.abc import Sequence
from typing import Self

from monier.units.numbers import narrowed

Row = tuple[int, list[str]]  # its number, and its cells without spaces around them

MOST_TITLE_ROWS = 200
_TOTALS = ("total", "totals", "sum", "summe", "gesamt", "totale", "итого", "合計", "รวม")

is_bare_number = re.compile(r"[-+−–]?[-\d\s.,'’·/⁄]*[\d¼-¾⅐-⅞]\.?(?:[eE][-+]?\d+)?").fullmatch
DASHES = ("-", "–", "—")
BLANKS = frozenset(("", *DASHES))

starts_like_number = re.compile(r"[-+−–]?[.,]?\d").match


class Cell(str):
    """A cell whose value is not all that there is to know of it."""

    shown = ""  # what the user sees, where that differs
    doubt = ""  # why the value may be wrong

    def showing(self, text: str) -> Self:
        self.shown = text
        return self


class Numeric(Cell):
    """A workbook's number. Its point is a decimal mark, whatever the texts around it use."""


class WithUnit(Cell):
    """A workbook's number, a space, and the unit that its number format shows."""


class Covered(Cell):
    """An empty cell, which shows the text that is merged over it from the left."""


class Date(str):
    """A workbook's date or time, which it may have made of `1/2` or `4-20`."""


class Broken(str):
    """Why a workbook's cell has no value."""


def text_cell(text: str) -> str:
    """Full-width characters are read as plain ones, and shown as typed."""
    plain = narrowed(text := text.strip())
    return text if plain == text else Cell(plain).showing(text)


def as_shown(cell: str) -> str:
    """For an id, a name or a note."""
    return cell.shown if isinstance(cell, Cell) and cell and cell.shown else str(cell)


def doubt_about(cell: str) -> str:
    return cell.doubt if isinstance(cell, Cell) else ""


def unmerged(cells: Sequence[str]) -> list[str]:
    """A row of headings or units, with each merged text in all of its columns."""
    return [cell.shown if type(cell) is Covered else cell for cell in cells]


def groups_in(cells: Sequence[str]) -> list[str]:
    """The upper row of a header. Without merged cells, a text holds up to the next one."""
    if any(type(cell) is Covered for cell in cells):
        return unmerged(cells)
    groups: list[str] = []
    for cell in cells:
        groups.append(cell or (groups[-1] if groups else ""))
    return groups


def may_be_upper_row(upper: Sequence[str], lower: Sequence[str]) -> bool:
    """Whether a row may be the upper half of a header. A title stands alone, at the left."""
    filled = [index for index, cell in enumerate(upper) if cell]
    first = next((index for index, cell in enumerate(lower) if cell), 0)
    if any(starts_like_number(cell) or cell.endswith(":") for cell in upper):
        return False
    return len(filled) > 1 or (bool(filled) and filled[0] > first)


def is_labelled_total(cells: Sequence[str]) -> bool:
    return next(filter(None, cells), "").lower().rstrip(":") in _TOTALS


def letters(index: int) -> str:
    """A column as spreadsheets name it: 0 is A, 26 is AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
