"""The cases in a CSV or TSV file, or in each sheet of a workbook that has a header."""

from collections.abc import Callable, Iterator
from functools import partial

from monier.cases.chunks import Chunk, refusal
from monier.cases.tables.keys import Columns
from monier.cases.tables.layout import NoHeaderError, keys_in_header
from monier.cases.tables.rows import ReadRows, TableFile, table_chunks
from monier.cases.tables.transposed import transposed, transposed_chunks
from monier.reading.tables.cells import Row
from monier.reading.tables.delimited import commonest_delimiter, delimited_rows, find_delimiter
from monier.reading.tables.workbook import Workbook
from monier.reading.text import Text, UnreadableError

_HOW_TO_SKIP = "if this sheet holds no cases, start its name with # to have it skipped"


def delimiter_of(start: str, columns: Columns) -> str | None:
    return find_delimiter(start, partial(keys_in_header, columns=columns))


def delimited_chunks(
    text: Text, file: str, stem: str, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    delimiter = delimiter_of(text.start(), columns) or commonest_delimiter(text.start())
    table = TableFile(file, stem, None, delimiter)
    return _chunks(table, lambda: delimited_rows(text.blocks(), delimiter), columns, notify)


def workbook_chunks(
    book: Workbook, file: str, stem: str, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    for name in book.names:
        table = TableFile(file, f"{stem}/{name}" if len(book.names) > 1 else stem, name)
        if name.startswith("#") and not name.lstrip("# ")[:1].isdigit():  # `#3` just counts
            notify(f"{table.name} is skipped: its name starts with #")
            continue
        try:
            rows = book.rows(name)
            if any(map(any, rows)):
                yield from _chunks(table, partial(_numbered, rows), columns, notify)
        except UnreadableError as error:
            if not isinstance(error, NoHeaderError) or len(book.names) == 1:
                yield refusal(file, error.line, table.stem, error, name)
            elif error.may_hold_cases:
                yield refusal(file, None, table.stem, f"{error}; {_HOW_TO_SKIP}", name)
            else:
                notify(f"{table.name} is skipped: it has no header that names keys")


def _chunks(
    table: TableFile, rows: ReadRows, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    """A case a row or, without such a header, a case a column. Raises NoHeaderError."""
    try:
        yield from table_chunks(table, rows, columns, notify)
    except NoHeaderError:
        if (found := transposed(rows(), columns)) is None:
            raise
        yield from transposed_chunks(table, found, columns, notify)


def _numbered(rows: list[list[str]]) -> Iterator[Row]:
    return enumerate(rows, 1)
