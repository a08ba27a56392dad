"""Tells a table's title rows, header and row of units from its cases."""

import re
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import NamedTuple

from monier.calc.spec import Number
from monier.cases.tables.actions import heads_action
from monier.cases.tables.keys import Columns, Heading, Leaf, unit_problem
from monier.reading.tables.cells import BLANKS, MOST_TITLE_ROWS, Date, Row, starts_like_number
from monier.reading.text import UnreadableError
from monier.units.dimensions import LENGTH

_MOST_SYMBOL_ROWS = 5
_QUANTITY = re.compile(r"[-+−–]?\d+(?:[.,]\d+)?(?: ?[^\d\s.,/:-]\S{0,7})?")
_TOTALS = ("total", "totals", "sum", "summe")
_NO_HEADER = (
    "no header was found: a row that names at least two keys, such as method and width [cm], "
    "with a case in each row below it; for a table with headings of its own, `monier map` "
    "writes a project file that names them"
)


class Layout(NamedTuple):
    line: int
    headings: tuple[Heading, ...]
    clashes: tuple[int, ...] = ()  # columns whose header and row of units disagree
    letters: tuple[str, ...] = ()  # of the columns, where they do not stand in their order


class NoHeaderError(UnreadableError):
    def __init__(self, may_hold_cases: bool) -> None:
        super().__init__(None, _NO_HEADER)
        self.may_hold_cases = may_hold_cases


def keys_in_header(cells: Sequence[str], columns: Columns) -> int:
    """How many keys the row names; 0 if it is no header."""
    names = {columns.heading(cell).name for cell in set(cells) if cell} & columns.known.keys()
    is_about_members = names - {"id", "title", "rules"}
    return len(names) if len(names) > 1 and is_about_members else 0


def case_rows(
    rows: Iterable[Row | UnreadableError], columns: Columns, warn: Callable[[int, str], None]
) -> Iterator[tuple[Layout, Row] | UnreadableError]:
    """Each case with the header above it. Raises NoHeaderError."""
    remaining = (row for row in rows if isinstance(row, UnreadableError) or _has_content(row[1]))
    layout = yield from _first_header(remaining, columns)
    header, keyed, may_be_units = layout.headings, _keyed(layout, columns), True
    symbols: list[tuple[Layout, Row]] = []  # they are cases after all, unless units follow
    for row in remaining:
        if isinstance(row, UnreadableError):
            yield row
            continue
        line, cells = row
        if kind := _comment_or_total(layout, cells, columns):
            if _has_input(layout, cells, columns):
                warn(line, f"this row fills keys, but is skipped as {kind}")
            continue
        if may_be_units and (with_units := _with_units(layout, cells, columns)):
            for _, (above, _) in symbols:
                warn(above, "this row is skipped as one of symbols, above the row of units")
            layout, may_be_units, symbols = with_units, False, []
            keyed = _keyed(layout, columns)
        elif not any(map(starts_like_number, cells)) and keys_in_header(cells, columns):
            yield from symbols
            # The same header again, as on a new page, keeps its units.
            if (again := tuple(map(columns.heading, cells))) != header:
                header, layout = again, Layout(line, again)
            keyed, may_be_units, symbols = _keyed(layout, columns), True, []
        elif len(cells) > len(header) or any(cells[i] for i in keyed if i < len(cells)):
            may_be_units = may_be_units and len(symbols) < _MOST_SYMBOL_ROWS
            if may_be_units and not _has_input(layout, cells, columns):
                symbols.append((layout, row))
                continue
            yield from symbols
            may_be_units, symbols = False, []
            yield layout, row
        elif _count_numbers(cells) > 2:
            yield UnreadableError(line, "this row has numbers, but none of them under a key")
    yield from symbols


def _first_header(
    rows: Iterator[Row | UnreadableError], columns: Columns
) -> Generator[UnreadableError, None, Layout]:
    above: list[Row] = []
    for _, row in zip(range(MOST_TITLE_ROWS), rows, strict=False):
        if isinstance(row, UnreadableError):
            yield row
        elif keys := keys_in_header(row[1], columns):
            for line, cells in above:
                if _looks_like_case(cells, keys, columns):
                    text = (
                        f"this row looks like a case, but the header is below it, in row {row[0]}"
                    )
                    yield UnreadableError(line, text)
            return Layout(row[0], tuple(map(columns.heading, row[1])))
        else:
            above.append(row)
    names = {columns.heading(cell).name for _, cells in above for cell in cells[:100] if cell}
    has_keys = len(names & columns.known.keys()) > 2
    raise NoHeaderError(has_keys or _look_like_members([cells for _, cells in above], columns))


def _look_like_members(rows: list[list[str]], columns: Columns) -> bool:
    """A cover sheet has numbers too, but as dates, in prose, or one to a row."""
    counts = [
        sum(1 for cell in set(cells) if type(cell) is not Date and _QUANTITY.fullmatch(cell))
        for cells in rows
    ]
    return (
        any(count > 2 for count in counts)
        or counts.count(2) > 2
        or any(_count_numbers(cells) > 2 and _names_method(cells, columns) for cells in rows)
    )


def _looks_like_case(cells: list[str], keys: int, columns: Columns) -> bool:
    least = 1 if _names_method(cells, columns) else max(3, min(keys, 10) // 2)
    return _count_numbers(cells) >= least


def _names_method(cells: list[str], columns: Columns) -> bool:
    return any(cell.lower() in columns.methods for cell in cells)


def _count_numbers(cells: list[str]) -> int:
    """A title that is merged over many cells counts once."""
    return sum(1 for cell in set(cells) if starts_like_number(cell))


def _keyed(layout: Layout, columns: Columns) -> list[int]:
    """The columns that make a row a case: keys, and actions that lack theirs."""
    return [
        index
        for index, heading in enumerate(layout.headings)
        if heading.name in columns.known or (heading.name and heads_action(heading))
    ]


def _numbers_under_keys(layout: Layout, cells: list[str], columns: Columns) -> Iterator[Leaf]:
    for heading, cell in zip(layout.headings, cells, strict=False):
        leaf = columns.known.get(heading.name)
        if leaf and isinstance(leaf.kind, Number) and starts_like_number(cell.lstrip("Ø#")):
            yield leaf


def _has_input(layout: Layout, cells: list[str], columns: Columns) -> bool:
    return any(_numbers_under_keys(layout, cells, columns)) or _names_method(cells, columns)


def _comment_or_total(layout: Layout, cells: list[str], columns: Columns) -> str | None:
    if cells[0][:1] == "#" and _is_comment(cells):
        is_in_note = layout.headings[0].name not in columns.known
        return None if is_in_note and _has_input(layout, cells, columns) else "a comment"
    if next(filter(None, cells)).lower().rstrip(":") in _TOTALS:
        has_sizes = any(
            path[0] == "section" and isinstance(kind, Number) and kind.dimension is LENGTH
            for path, kind in _numbers_under_keys(layout, cells, columns)
        )
        return None if has_sizes or _names_method(cells, columns) else "a total"
    return None


def _is_comment(cells: list[str]) -> bool:
    """`#3` and `# 3` may well be ids."""
    return not any(cells[1:]) or (cells[0][1:2] == " " and cells[0][2:3].isalpha())


def _has_content(cells: list[str]) -> bool:
    """A row of dashes is a ruled line."""
    return any(cell.strip("-–—=_") for cell in cells)


def _with_units(layout: Layout, cells: list[str], columns: Columns) -> Layout | None:
    """The layout with these units, if the row is one of units."""
    headings, clashes, fits = list(layout.headings), [], []
    for index, (heading, cell) in enumerate(zip(layout.headings, cells, strict=False)):
        unit = cell.strip("[]() ")
        if unit in BLANKS or " ".join(cell.split()) == heading.title:
            continue
        kind = leaf.kind if (leaf := columns.known.get(heading.name)) else None
        if cell in columns.methods or (isinstance(kind, Number) and starts_like_number(cell)):
            return None
        if isinstance(kind, Number):
            fits.append(not unit_problem(unit, kind.dimension))
            clashes += [index] * (heading.unit not in ("", unit))
        headings[index] = heading._replace(unit=unit)
    are_units = any(fits) and 2 * sum(fits) >= len(fits)  # the symbol N alone is no newton
    return Layout(layout.line, tuple(headings), tuple(clashes)) if are_units else None
