"""From the rows of a table to cases."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from monier.calc.result import Source
from monier.calc.spec import Number
from monier.cases.chunks import Chunk, refusal
from monier.cases.raw import RawCase
from monier.cases.tables.actions import holds_number, is_action
from monier.cases.tables.keys import Columns
from monier.cases.tables.layout import TableLayout, case_rows
from monier.cases.tables.plan import AS_NOTE, HOW_TO_MAP, ColumnUse, Keyed, Noted, Refused, plan_for
from monier.cases.tables.values import cell_value, unit_clash
from monier.reading.decimal_mark import TEXT_KEYS, FileMark, decimal_mark_of, mark_of_table
from monier.reading.entries import in_chunks
from monier.reading.places import Fault, KeyPath, Marks, Place, locate
from monier.reading.tables.cells import (
    BLANKS,
    Broken,
    Date,
    Numeric,
    Row,
    as_shown,
    doubt_about,
    letters,
    starts_like_number,
)
from monier.reading.text import UnreadableError
from monier.units.numbers import DecimalMark

Rows = Callable[[], Iterable[Row | UnreadableError]]  # may be gone through twice


class TableFile(NamedTuple):
    file: str
    stem: str
    sheet: str | None = None
    delimiter: str | None = None

    @property
    def name(self) -> str:
        return self.file if self.sheet is None else f"{self.file} [{self.sheet}]"


def table_chunks(
    table: TableFile, rows: Rows, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    """Raises NoHeaderError."""
    decimal_mark = FileMark(lambda: _decimal_mark(table, rows, columns))
    position = 1
    found = case_rows(rows(), columns, lambda line, text: notify(f"{table.name}:{line}: {text}"))
    for start, run in groupby(found, _layout_or_error):
        if isinstance(start, UnreadableError):
            yield refusal(table.file, start.line, f"{table.stem}#{position}", start, table.sheet)
            position += 1
            continue
        for some in in_chunks(each[1] for each in run if isinstance(each, tuple)):
            yield RowChunk(table, start, some, position, decimal_mark)
            position += len(some)


def _layout_or_error(
    found: tuple[TableLayout, Row] | UnreadableError,
) -> TableLayout | UnreadableError:
    return found if isinstance(found, UnreadableError) else found[0]


def _decimal_mark(table: TableFile, rows: Rows, columns: Columns) -> DecimalMark:
    def typed_numbers() -> Iterator[str]:
        layout, numeric = None, []
        for found in case_rows(rows(), columns, lambda line, text: None):
            if isinstance(found, tuple):
                if found[0] is not layout:
                    layout = found[0]
                    leaves = [columns.known.get(heading.name) for heading in layout.headings]
                    numeric = [bool(leaf and isinstance(leaf.kind, Number)) for leaf in leaves]
                for is_numeric, cell in zip(numeric, found[1][1], strict=False):
                    if is_numeric:
                        yield cell

    return mark_of_table(decimal_mark_of(typed_numbers()), table.delimiter)


class RowChunk(NamedTuple):
    table: TableFile
    layout: TableLayout
    rows: list[Row]
    first_position: int
    decimal_mark: FileMark

    @property
    def size(self) -> int:
        return sum(len(",".join(cells)) + 1 for _, cells in self.rows)

    def cases(self, columns: Columns) -> Iterator[RawCase]:
        table, layout = self.table, self.layout
        naming = [i for i, heading in enumerate(layout.headings) if heading.name == "method"]
        plans: dict[str | None, list[ColumnUse | None]] = {}
        for offset, (line, cells) in enumerate(self.rows):
            named = (cells[i] for i in naming if i < len(cells))
            typed = next((cell for cell in named if cell not in BLANKS), None)
            name = typed.lower() if typed and typed.lower() in columns.methods else typed
            if name not in plans:
                method = columns.methods.get(name or columns.default_method or "")
                plans[name] = plan_for(layout, method, columns)
            row = _RowReader(line)
            row.read(cells, plans[name], table.delimiter)
            if row.unknown:
                row.announce_notes(layout.line)
            if "method" in row.data:
                row.data["method"] = str(name)
            source = Source(table.file, line, table.sheet)
            default_id = f"{table.stem}#{self.first_position + offset}"
            yield RawCase(
                row.data, row.marks, source, default_id, self.decimal_mark, row.faults, row.notes
            )


class _RowReader:
    def __init__(self, line: int) -> None:
        self.line = line
        self.data: dict[Any, Any] = {}  # until the end, a list is a dict by index
        self.marks: Marks = {None: line}
        self.faults: list[Fault] = []
        self.notes: dict[str, str] = {}
        self.has_lists = False
        self.unknown: list[Noted] = []  # the columns that are notes without being marked so
        self.last_taken = ""

    def fault(self, path: KeyPath, column: str | None, text: str, level: Any = "error") -> None:
        self.faults.append(Fault(path, Place(self.line, column), text, level))

    def read(self, cells: list[str], plan: list[ColumnUse | None], delimiter: str | None) -> None:
        if len(cells) != len(plan):
            self.check_length(cells, plan, delimiter)
        for cell, use in zip(cells, plan, strict=False):
            if type(use) is Keyed:
                if cell not in BLANKS:
                    self.take(cell, use)
            elif type(use) is Refused:
                if cell not in BLANKS:
                    self.fault(use.path, use.column, use.cause)
            elif type(use) is Noted:
                if cell:
                    self.note(cell, use)
                if not use.is_declared:
                    self.unknown.append(use)
        if self.has_lists:
            self.data, self.marks = self.listed(self.data, self.marks, ())
        for cell, use in zip(cells, plan, strict=False):
            if cell in BLANKS and type(use) is Keyed:
                self.point_at_empty(use)
        if sum(map(bool, cells)) == 1 and self.data.keys() <= {"id", "title", "method"}:
            self.fault((), None, "this row has one cell only; start it with # if it is a heading")

    def check_length(
        self, cells: list[str], plan: list[ColumnUse | None], delimiter: str | None
    ) -> None:
        count = f"this row has {len(cells)} cells, and the header {len(plan)}"
        if len(cells) < len(plan):
            if any(isinstance(use, Keyed) for use in plan[len(cells) :]):
                self.fault((), None, f"{count}; the last are taken as empty", "warning")
            return
        is_split = delimiter == "," and any(
            starts_like_number(left) and left[-1].isdigit() and right[:1].isdigit()
            for left, right in pairwise(cells)
        )
        if is_split or any(cells[len(plan) :]):
            hint = '; a number with a comma needs quotes, as in "1,5"' if is_split else ""
            self.fault((), letters(len(plan)), count + hint)

    def take(self, cell: str, use: Keyed) -> None:
        column, path, kind, unit = use
        if type(cell) is not str and not self.accepts(cell, use):
            return None
        data, marks = self.data, self.marks
        for part in path[:-1]:
            if part not in data:
                data[part], marks[part] = {}, {None: self.line}
            data, marks = data[part], marks[part]
        if path[-1] in data:
            if type(cell) is Numeric and cell is self.last_taken:  # merged, like its heading
                return None
            text = f"column {marks[path[-1]].column} gives this key too"
            return self.fault(path, column, f"{text}; give each a heading of its own")
        data[path[-1]], marks[path[-1]] = (
            cell_value(cell, kind, unit, path[-1] in TEXT_KEYS),
            Place(self.line, column),
        )
        self.last_taken = cell
        self.has_lists = self.has_lists or int in map(type, path)
        return None

    def accepts(self, cell: str, use: Keyed) -> bool:
        """Whether a workbook's cell has a value that can be used."""
        column, path, kind, unit = use
        problem = str(cell) if type(cell) is Broken else None
        if isinstance(kind, Number):
            date = f"this cell holds the date or time {cell}; type it anew"
            problem = date if type(cell) is Date else problem or unit_clash(cell, unit)
        if problem:
            self.fault(path, column, problem)
        elif doubt := doubt_about(cell):
            self.fault(path, column, doubt, "warning")
        return not problem

    def point_at_empty(self, use: Keyed) -> None:
        """So that `this key is missing` can name the column."""
        marks: Any = self.marks
        for part in use.path[:-1]:
            marks = marks.get(part) if isinstance(part, str) else None
            if not isinstance(marks, dict):
                return
        marks.setdefault(use.path[-1], Place(self.line, use.column))

    def listed(self, data: Any, marks: Any, path: KeyPath) -> tuple[Any, Any]:
        if not isinstance(data, dict):
            return data, marks
        names = [name for name in data if isinstance(name, str)]
        indices = sorted(data.keys() - set(names))
        if names and indices:
            column = locate(marks, (names[0],)).column
            self.fault(path, column, "this row fills columns with an index and columns without")
        elif indices:
            # A layer of bars may be left out, but a missing span would shift the others.
            if not isinstance(data[indices[0]], dict) and indices[-1] - indices[0] >= len(indices):
                self.fault(path, marks[indices[-1]].column, "a cell in this list is left empty")
            items = [self.listed(data[i], marks[i], (*path, n)) for n, i in enumerate(indices)]
            places = {n: mark for n, (_, mark) in enumerate(items)}
            return [item for item, _ in items], {None: self.line, **places}
        for name in names:
            data[name], marks[name] = self.listed(data[name], marks[name], (*path, name))
        return {name: data[name] for name in names}, marks

    def note(self, cell: str, use: Noted) -> None:
        if use.key and use.key.fits(cell):
            self.take(cell, use.key)
            return
        self.notes[use.title] = as_shown(cell)
        if use.is_declared or cell in BLANKS:
            return
        if use.may_be_action or is_action(cell):
            text = f"unknown key, and an action must not be dropped; {HOW_TO_MAP}"
            self.fault((use.title,), use.column, text)
        elif use.may_be_input and holds_number(cell):
            text = f"unknown key, and these numbers may be an action or a limit; {HOW_TO_MAP}"
            self.fault((use.title,), use.column, text)
        # A column without a heading is not announced, and the first often just counts the rows.
        elif use.title == f"column {use.column}" != "column A" and starts_like_number(cell):
            text = "this number is under no heading, so it is only kept as a note"
            self.fault((use.title,), use.column, text, "warning")

    def announce_notes(self, header_line: int) -> None:
        """Said with every case, since a report may show only some of them."""
        said = {fault.place.column for fault in self.faults}
        for use in self.unknown:
            is_sure = use.key is None and use.title != f"column {use.column}"
            if use.column not in said and (is_sure or use.title in self.notes):
                self.faults.append(_kept_as_note(use.title, header_line, use.column))


@lru_cache(maxsize=256)
def _kept_as_note(title: str, line: int, column: str) -> Fault:
    text = (
        f"the column '{title}' is no key, so it is only kept as a note; "
        f"head it with its key if it is input, or {AS_NOTE}"
    )
    return Fault((title,), Place(line, column), text, "warning")
