"""Rows and cells. Every cell is a text; those of a workbook have types that tell more."""

import re
from collections.abc import Sequence
from typing import Self

from monier.units.numbers import without_full_width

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
    plain = without_full_width(text := text.strip())
    return text if plain == text else Cell(plain).showing(text)


def as_shown(cell: str) -> str:
    """For an id, a name or a note."""
    return cell.shown if isinstance(cell, Cell) and cell and cell.shown else str(cell)


def doubt_about(cell: str) -> str:
    return cell.doubt if isinstance(cell, Cell) else ""


def is_labelled_total(cells: Sequence[str]) -> bool:
    return next(filter(None, cells), "").lower().rstrip(":") in _TOTALS


def is_ruled_or_empty(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip("-–—=_")


def count_numbers(cells: Sequence[str]) -> int:
    """A title that is merged over many cells counts once."""
    return sum(1 for cell in set(cells) if starts_like_number(cell))


def wrong_length(cells: int, columns: int, may_be_split: bool = False) -> str:
    """`may_be_split` tells that a decimal comma may have made two cells of one number."""
    hint = '; a number with a comma needs quotes, as in "1,5"' if may_be_split else ""
    return f"this row has {cells} cells, and the header {columns}{hint}"


def table_name(file: str, sheet: str | None) -> str:
    return f"{file} [{sheet}]" if sheet else file


def letters(index: int) -> str:
    """A column as spreadsheets name it: 0 is A, 26 is AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
