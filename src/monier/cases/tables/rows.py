"""From the rows of a table to cases."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from monier.calc.result import Source
from monier.cases.chunks import Chunk, refusal
from monier.cases.raw import RawCase
from monier.cases.tables.keys import Columns
from monier.cases.tables.layout import TableLayout, case_rows
from monier.cases.tables.plan import ColumnUse, plan_for
from monier.cases.tables.row_reader import RowReader
from monier.reading.decimal_mark import FileMark, decimal_mark_of, mark_of_table
from monier.reading.entries import in_chunks
from monier.reading.tables.cells import (
    BLANKS,
    Row,
    table_name,
)
from monier.reading.text import UnreadableError
from monier.units.numbers import DecimalMark

ReadRows = Callable[[], Iterable[Row | UnreadableError]]  # may be gone through twice


class TableFile(NamedTuple):
    file: str
    stem: str
    sheet: str | None = None
    delimiter: str | None = None

    @property
    def name(self) -> str:
        return table_name(self.file, self.sheet)


def table_chunks(
    table: TableFile, rows: ReadRows, columns: Columns, notify: Callable[[str], None]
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


def _decimal_mark(table: TableFile, rows: ReadRows, columns: Columns) -> DecimalMark:
    def typed_numbers() -> Iterator[str]:
        layout, numeric = None, []
        for found in case_rows(rows(), columns, lambda line, text: None):
            if isinstance(found, tuple):
                if found[0] is not layout:
                    layout = found[0]
                    numeric = [bool(columns.dimension(each.name)) for each in layout.headings]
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
            row = RowReader(line)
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
