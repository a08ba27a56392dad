"""Opens a table file of any kind, for a reader that knows its own header."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, NamedTuple

from monier.reading.folders import OTHER_SPREADSHEETS, WORKBOOK_SUFFIXES, suffix_of
from monier.reading.tables.cells import Row
from monier.reading.tables.delimited import commonest_delimiter, delimited_rows, find_delimiter
from monier.reading.tables.workbook import OLD_OFFICE, ZIP, Workbook
from monier.reading.text import Text, UnreadableError


class RowSource(NamedTuple):
    """A sheet of a workbook, or all of a text file."""

    sheet: str | None
    delimiter: str | None
    rows: Callable[[], Iterator[Row | UnreadableError]]
    encoding: str | None = None  # of a text that is not Unicode
    warning: str = ""  # about a guessed encoding


def is_workbook(path: str, start: bytes) -> bool:
    """`start` is the file's first bytes. Raises UnreadableError for a kind that is not read."""
    suffix = suffix_of(path)
    if suffix in OTHER_SPREADSHEETS:
        raise UnreadableError(None, "save this workbook as .xlsx")
    # Many programs export a text with tabs under the name .xls.
    return start.startswith((ZIP, OLD_OFFICE)) or (suffix in WORKBOOK_SUFFIXES and suffix != ".xls")


def row_sources(
    file: IO[bytes],
    path: str,
    score: Callable[[list[str]], int],
    encoding: str | None = None,
    fallback: str | None = None,
) -> list[RowSource]:
    """`score` tells how much a row looks like the header, and so finds the delimiter.

    The encodings are as for `Text`.
    """
    if is_workbook(path, file.read(len(ZIP))):
        book = Workbook(file)
        return [RowSource(name, None, partial(_numbered, book, name)) for name in book.names]
    text = Text(file, encoding, fallback)
    start = text.start()
    delimiter = find_delimiter(start, score) or commonest_delimiter(start)
    legacy = None if text.encoding.startswith("utf") else text.encoding

    def rows() -> Iterator[Row | UnreadableError]:
        return delimited_rows(text.blocks(), delimiter)

    return [RowSource(None, delimiter, rows, legacy, text.warning)]


def _numbered(book: Workbook, name: str) -> Iterator[Row | UnreadableError]:
    try:
        yield from enumerate(book.rows(name), 1)
    except UnreadableError as error:  # the other sheets may still be read
        yield error
