"""Opens a table file of any kind, for a reader that knows its own header."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, NamedTuple

from monier.reading.folders import OTHER_SPREADSHEETS, WORKBOOK_SUFFIXES, suffix_of
from monier.reading.tables.cells import Row
from monier.reading.tables.delimited import delimited_rows, find_delimiter
from monier.reading.tables.workbook import Workbook
from monier.reading.text import Text, UnreadableError

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class RowSource(NamedTuple):
    """A sheet of a workbook, or all of a text file."""

    sheet: str | None
    delimiter: str | None
    rows: Callable[[], Iterator[Row | UnreadableError]]


def is_workbook(path: str, start: bytes) -> bool:
    """`start` is the file's first bytes. Raises UnreadableError for a kind that is not read."""
    suffix = suffix_of(path)
    if start.startswith(_OLD_OFFICE) or suffix in OTHER_SPREADSHEETS:
        raise UnreadableError(None, "save this workbook as .xlsx, without a password")
    return start.startswith(_ZIP) or suffix in WORKBOOK_SUFFIXES


def row_sources(
    file: IO[bytes], path: str, encoding: str | None, score: Callable[[list[str]], int]
) -> list[RowSource]:
    """`score` tells how much a row looks like the header, and so finds the delimiter."""
    if is_workbook(path, file.read(len(_ZIP))):
        book = Workbook(file)
        return [RowSource(name, None, partial(_numbered, book, name)) for name in book.names]
    text = Text(file, encoding)
    start = text.start()
    delimiter = find_delimiter(start, score) or max(",;\t|", key=start.count)
    return [RowSource(None, delimiter, lambda: delimited_rows(text.blocks(), delimiter))]


def _numbered(book: Workbook, name: str) -> Iterator[Row]:
    return enumerate(book.rows(name), 1)
