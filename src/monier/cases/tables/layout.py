"""Tells a table's title rows, header and row of units from its cases."""

import re
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import NamedTuple

from monier.calc.groups import Number
from monier.cases.tables.actions import heads_action, may_head_input
from monier.cases.tables.joined_keys import joined_headings, make_keys_together
from monier.cases.tables.keys import ColumnHeading, Columns, Leaf, unit_problem
from monier.reading.tables.cells import (
    BLANKS,
    MOST_TITLE_ROWS,
    Date,
    Row,
    count_numbers,
    is_labelled_total,
    is_ruled_or_empty,
    starts_like_number,
)
from monier.reading.tables.headers import may_be_upper_row, unmerged, without_brackets
from monier.reading.text import UnreadableError
from monier.units.dimensions import LENGTH
from monier.units.spellings import is_unit
from monier.wording import some_of

_MOST_SYMBOL_ROWS = 5
_QUANTITY = re.compile(r"[-+−–]?\d+(?:[.,]\d+)?(?: ?[^\d\s.,/:-]\S{0,7})?")
_NO_HEADER = (
    "no header was found: a row that names at least two keys, such as method and width [cm], "
    "with a case in each row below it; for a table with headings of its own, `monier map` "
    "writes a project file that names them"
)


class TableLayout(NamedTuple):
    line: int
    headings: tuple[ColumnHeading, ...]
    clashes: tuple[int, ...] = ()  # columns whose header and row of units disagree
    letters: tuple[str, ...] = ()  # of the columns, where they do not stand in their order


class NoHeaderError(UnreadableError):
    def __init__(self, may_hold_cases: bool, headings: Sequence[str] = ()) -> None:
        listed = f"the headings {some_of(headings, 30)} are no keys, so " if headings else ""
        super().__init__(None, listed + _NO_HEADER)
        self.may_hold_cases = may_hold_cases


def keys_in_header(cells: Sequence[str], columns: Columns) -> int:
    """How many keys the row names; 0 if it is no header."""
    names = {columns.heading(cell).name for cell in set(cells) if cell} & columns.known.keys()
    return len(names) if len(names) > 1 and columns.member_keys(names) else 0


def case_rows(
    rows: Iterable[Row | UnreadableError], columns: Columns, warn: Callable[[int, str], None]
) -> Iterator[tuple[TableLayout, Row] | UnreadableError]:
    """Each case with the header above it. Raises NoHeaderError."""
    remaining = (
        row for row in rows if isinstance(row, UnreadableError) or not is_ruled_or_empty(row[1])
    )
    layout, header_rows = yield from _first_header(remaining, columns)
    header, keyed, may_be_units = layout.headings, _input_columns(layout, columns), True
    before: Row | None = header_rows[-1]  # a row that may be the upper half of a header
    last_case: list[str] = []
    symbols: list[tuple[TableLayout, Row]] = []  # they are cases after all, unless units follow
    for row in remaining:
        if isinstance(row, UnreadableError):
            yield row
            continue
        line, cells = row
        above, before, is_total = before, None, is_labelled_total(cells)
        if kind := _comment_or_total(layout, cells, columns, last_case, is_total):
            if _has_input(layout, cells, columns):
                warn(line, f"this row fills keys, but is skipped as {kind}")
            continue
        is_text = not any(map(starts_like_number, cells))
        if is_text and above and _is_lower_row(above, row, columns):
            header = joined_headings(above[1], cells, columns, is_header=True)
            layout, header_rows = TableLayout(line, header), [above, row]
            keyed, may_be_units, symbols = _input_columns(layout, columns), True, []
        elif is_text and len(header_rows) > 1 and any(cells == own for _, own in header_rows):
            may_be_units = True  # the same two rows again, as on a new page
        elif may_be_units and (with_units := _with_units(layout, cells, columns)):
            for _, (skipped, _) in symbols:
                warn(skipped, "this row is skipped as one of symbols, above the row of units")
            layout, may_be_units, symbols = with_units, False, []
            keyed = _input_columns(layout, columns)
        elif is_text and keys_in_header(cells, columns):
            yield from symbols
            before, header_rows = row, [row]
            # The same header again, as on a new page, keeps its units.
            if (again := tuple(map(columns.heading, unmerged(cells)))) != header:
                header, layout = again, TableLayout(line, again)
            keyed, may_be_units, symbols = _input_columns(layout, columns), True, []
        elif len(cells) > len(header) or any(cells[i] for i in keyed if i < len(cells)):
            may_be_units = may_be_units and len(symbols) < _MOST_SYMBOL_ROWS
            if may_be_units and not _has_input(layout, cells, columns):
                symbols.append((layout, row))
                continue
            yield from symbols
            may_be_units, symbols = False, []
            last_case = cells
            if is_total:
                warn(line, "this row is checked as a case; start it with # if it is a total")
            yield layout, row
        elif count_numbers(cells) > 2:
            yield UnreadableError(line, "this row has numbers, but none of them under a key")
    yield from symbols


def _is_lower_row(upper: Row, lower: Row, columns: Columns) -> bool:
    """Whether a row of texts is the second half of the header just above it."""
    if lower[0] != upper[0] + 1 or lower[1] == upper[1] or _names_method(lower[1], columns):
        return False
    return bool(keys_in_header(lower[1], columns)) or make_keys_together(
        upper[1], lower[1], columns
    )


def _first_header(
    rows: Iterator[Row | UnreadableError], columns: Columns
) -> Generator[UnreadableError, None, tuple[TableLayout, list[Row]]]:
    """The layout, and the one or two rows that it is made of."""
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
            if above and above[-1][0] == row[0] - 1 and may_be_upper_row(above[-1][1], row[1]):
                headings = joined_headings(above[-1][1], row[1], columns, is_header=False)
                return TableLayout(row[0], headings), [above[-1], row]
            return TableLayout(row[0], tuple(map(columns.heading, unmerged(row[1])))), [row]
        else:
            above.append(row)
    names = {columns.heading(cell).name for _, cells in above for cell in cells[:100] if cell}
    has_keys = len(names & columns.known.keys()) > 2
    table = [cells for _, cells in above]
    raise NoHeaderError(has_keys or _look_like_members(table, columns), _headings_in(table))


def _headings_in(rows: list[list[str]]) -> list[str]:
    """The fullest row of texts above the first row with several numbers."""
    first = next((index for index, cells in enumerate(rows) if count_numbers(cells) > 1), 0)
    texts = ([cell[:40] for cell in cells if cell] for cells in rows[:first])
    headings = max(texts, key=len, default=[])
    return headings if len(headings) > 1 else []


def _look_like_members(rows: list[list[str]], columns: Columns) -> bool:
    """A cover sheet has numbers too, but as dates, in prose, or one to a row."""
    counts = [
        sum(1 for cell in set(cells) if type(cell) is not Date and _QUANTITY.fullmatch(cell))
        for cells in rows
    ]
    return (
        any(count > 2 for count in counts)
        or counts.count(2) > 2
        or sum(map(_is_label_with_quantity, rows)) > 2
        or any(count_numbers(cells) > 2 and _names_method(cells, columns) for cells in rows)
    )


def _is_label_with_quantity(cells: list[str]) -> bool:
    """A line of a form: a number, and a unit in the label, in the value or beside it."""
    words = (word for cell in cells[:20] for word in re.split(r"[\[\]() ]", cell)[1:] or [cell])
    has_number = any(type(cell) is not Date and _QUANTITY.fullmatch(cell) for cell in cells)
    return has_number and any(word != "in" and is_unit(word) for word in words)


def _looks_like_case(cells: list[str], keys: int, columns: Columns) -> bool:
    least = 1 if _names_method(cells, columns) else max(3, min(keys, 10) // 2)
    return count_numbers(cells) >= least


def _names_method(cells: list[str], columns: Columns) -> bool:
    return any(cell.lower() in columns.methods for cell in cells)


def _input_columns(layout: TableLayout, columns: Columns) -> list[int]:
    """The columns that make a row a case: keys, and actions that lack theirs."""
    return [
        index
        for index, heading in enumerate(layout.headings)
        if heading.name in columns.known
        or (heading.name and (heads_action(heading) or may_head_input(heading)))
    ]


def _numbers_under_keys(layout: TableLayout, cells: list[str], columns: Columns) -> Iterator[Leaf]:
    for heading, cell in zip(layout.headings, cells, strict=False):
        leaf = columns.known.get(heading.name)
        if leaf and isinstance(leaf.kind, Number) and starts_like_number(cell.lstrip("Ø#")):
            yield leaf


def _has_input(layout: TableLayout, cells: list[str], columns: Columns) -> bool:
    return any(_numbers_under_keys(layout, cells, columns)) or _names_method(cells, columns)


def _comment_or_total(
    layout: TableLayout, cells: list[str], columns: Columns, last_case: list[str], is_total: bool
) -> str | None:
    """A row of sums has sizes too; but unlike the case above it, it names no method."""
    if cells[0][:1] == "#" and _is_comment(cells):
        is_in_note = layout.headings[0].name not in columns.known
        return None if is_in_note and _has_input(layout, cells, columns) else "a comment"
    if is_total:
        has_sizes = not _names_method(last_case, columns) and any(
            path[0] == "section" and isinstance(kind, Number) and kind.dimension is LENGTH
            for path, kind in _numbers_under_keys(layout, cells, columns)
        )
        return None if has_sizes or _names_method(cells, columns) else "a total"
    return None


def _is_comment(cells: list[str]) -> bool:
    """`#3` and `# 3` may well be ids."""
    return not any(cells[1:]) or (cells[0][1:2] == " " and cells[0][2:3].isalpha())


def _with_units(layout: TableLayout, cells: list[str], columns: Columns) -> TableLayout | None:
    """The layout with these units, if the row is one of units."""
    headings, clashes, fits = list(layout.headings), [], []
    for index, (heading, cell) in enumerate(zip(layout.headings, unmerged(cells), strict=False)):
        unit = without_brackets(cell)
        if unit in BLANKS or " ".join(cell.split()) == heading.title:
            continue
        dimension = columns.dimension(heading.name)
        if cell in columns.methods or (dimension and starts_like_number(cell)):
            return None
        if dimension:
            fits.append(not unit_problem(unit, dimension))
            if heading.unit not in ("", unit):
                clashes.append(index)
        headings[index] = heading._replace(unit=unit)
    are_units = any(fits) and 2 * sum(fits) >= len(fits)  # the symbol N alone is no newton
    return TableLayout(layout.line, tuple(headings), tuple(clashes)) if are_units else None
