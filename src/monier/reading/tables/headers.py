"""The rows above a table's data: a header of one or two rows, and a row of units."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from monier.reading.tables.cells import Covered, starts_like_number


class HeaderCells(NamedTuple):
    """What a header of two rows has for one column."""

    above: str  # directly, or merged over it
    group: str  # the same, or else the nearest text to the left
    below: str


def header_cells(upper: Sequence[str], lower: Sequence[str]) -> Iterator[HeaderCells]:
    columns = zip_longest(unmerged(upper), _groups(upper), unmerged(lower), fillvalue="")
    return map(HeaderCells._make, columns)


def unmerged(cells: Sequence[str]) -> list[str]:
    """A row of headings or units, with each merged text in all of its columns."""
    return [cell.shown if type(cell) is Covered else cell for cell in cells]


def _groups(cells: Sequence[str]) -> list[str]:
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


def without_brackets(cell: str) -> str:
    """The unit in a cell of a row of units."""
    return cell.strip("[]() ")


def different_units(title: str) -> str:
    return f"'{title}' and the row of units below it name different units"
