"""The names that a header of two rows gives its columns: `Forces [kN]` above `N` and `Vz`."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import NamedTuple

from monier.cases.load_cases import PARTS
from monier.cases.projects.header import TableColumn, column_headed, header_columns, is_row_of_units
from monier.reading.tables.cells import Covered, Row, starts_like_number
from monier.reading.tables.headers import header_cells, may_be_upper_row, without_brackets
from monier.reading.tables.numbers import is_value
from monier.units.spellings import is_unit

HeaderScore = Callable[[Sequence[TableColumn]], int]  # how much some columns look like the header

_ALSO_SYMBOLS = ("N", "M", "T", "K", "MT", "Mp")
_LONGEST_SYMBOL = 8


class Header(NamedTuple):
    rows: list[Row]  # one or two
    columns: list[TableColumn]

    @property
    def line(self) -> int:
        return self.rows[-1][0]


def header_at(rows: Sequence[Row], index: int, score: HeaderScore) -> Header:
    """The header that has this row as its only, lower or upper one."""
    single = Header([rows[index]], header_columns(rows[index][1]))
    for top in (index - 1, index):
        if 0 <= top < len(rows) - 1 and _may_be_pair(rows[top : top + 3], top == index):
            (_, upper), (_, lower) = pair = list(rows[top : top + 2])
            columns = _joined(upper, lower)
            if score(columns) > score(single.columns) or _need_each_other(upper, lower):
                return Header(pair, columns)
    return single


def _may_be_pair(rows: Sequence[Row], may_be_data: bool) -> bool:
    """Whether the first two of these rows may be a header. The second is neither data nor units."""
    (line, upper), (next_line, lower), *rest = rows
    if next_line != line + 1 or not any(lower) or lower == upper:
        return False
    if any(map(starts_like_number, lower)) or not may_be_upper_row(upper, lower):
        return False
    if is_row_of_units(lower):
        units = [c for c in lower if is_unit(without_brackets(c)) and c not in _ALSO_SYMBOLS]
        if units or not _has_gaps(upper, lower):
            return False
    following = rest[0][1] if rest else []
    heads_numbers = any(
        cell and (is_value(below) or is_unit(below))
        for cell, below in zip(lower, following, strict=False)
    )
    return heads_numbers or not may_be_data


def _need_each_other(upper: Sequence[str], lower: Sequence[str]) -> bool:
    texts = [cell for cell in lower if cell]
    return (
        len(set(texts)) < len(texts)
        or any(type(cell) is Covered for cell in upper)
        or any(is_unit(c.unit) or c.name.lower() in PARTS for c in header_columns(upper))
        or any(above and not cell for above, cell in zip_longest(upper, lower))
        or _has_gaps(upper, lower)
    )


def _has_gaps(upper: Sequence[str], lower: Sequence[str]) -> bool:
    return any(cell and not above for above, cell in zip(upper, lower, strict=False))


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[TableColumn]:
    width = max(len(upper), len(lower))
    padded = ([*cells, *[""] * (width - len(cells))] for cells in (upper, lower))
    columns = []
    for position, (own, group, cell) in enumerate(header_cells(*padded)):
        above, below = column_headed(group, position), column_headed(cell, position)
        if not below.title or below.title == above.title:
            columns.append(above if own else below)
        # Unless cells are merged, nothing shows where a group ends; a long text is no part of it.
        elif not above.title or (
            not own and len(below.name) > _LONGEST_SYMBOL and not _is_part(above)
        ):
            columns.append(below)
        else:
            parts = (f"{below.name} {above.name}", below.title, below.name)
            columns.append(
                below._replace(
                    title=f"{above.name} {below.title}",
                    name=f"{above.name} {below.name}",
                    unit=below.unit or above.unit,
                    parts=(*parts, above.title, above.name) if own else parts,
                )
            )
    return columns


def _is_part(group: TableColumn) -> bool:
    return group.name.lower() in PARTS
