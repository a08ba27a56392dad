"""The cells of xlsx, xlsb, xls and ods workbooks, those in hidden sheets and rows too."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Protocol
from zipfile import ZipFile

from monier.reading import limits
from monier.reading.tables.cells import Date, Numeric, text_cell
from monier.reading.tables.grid import TOO_LARGE, Package, SheetSurvey
from monier.reading.tables.number_formats import formatted_number, plain_number
from monier.reading.tables.ods import OdsBook
from monier.reading.tables.survey import survey_xlsx
from monier.reading.tables.xlsb import survey_xlsb
from monier.reading.text import UnreadableError

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"  # how such files start


class _BookReader(Protocol):
    names: list[str]

    def rows(self, name: str) -> list[list[str]]: ...


class Workbook:
    """Raises UnreadableError, here and in its methods."""

    def __init__(self, file: IO[bytes]) -> None:
        with _refusing_damage():
            self._book = _opened(file)
        self.names = self._book.names
        self._latest: tuple[str, list[list[str]]] | None = None

    def first_row(self) -> list[str]:
        with suppress(UnreadableError):  # which is reported if the sheet is read
            return next(iter(self.rows(self.names[0])), [])
        return []

    def rows(self, name: str) -> list[list[str]]:
        if self._latest is None or self._latest[0] != name:
            self._latest = None  # one sheet in memory is enough
            with _refusing_damage():
                self._latest = name, self._book.rows(name)
        return self._latest[1]


def _opened(file: IO[bytes]) -> _BookReader:
    file.seek(0)
    if file.read(len(OLD_OFFICE)) == OLD_OFFICE:
        from monier.reading.tables.xls import XlsBook  # noqa: PLC0415

        file.seek(0)
        if len(content := file.read(limits.LARGEST_WORKBOOK + 1)) > limits.LARGEST_WORKBOOK:
            raise UnreadableError(None, TOO_LARGE)
        try:
            return XlsBook(content)
        except Exception as error:  # a locked xlsx file starts like an xls file
            text = "this workbook is locked or damaged; save it as .xlsx, without a password"
            raise UnreadableError(None, text) from error
    with ZipFile(file) as archive:
        package = Package(archive)
        if "content.xml" in package:
            return OdsBook(package)
        surveys = (survey_xlsb if "xl/workbook.bin" in package else survey_xlsx)(package)
    return _CalamineBook(file, surveys)


class _CalamineBook:
    def __init__(self, file: IO[bytes], surveys: dict[str, SheetSurvey]) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum  # noqa: PLC0415

        file.seek(0)
        self._book, self._surveys = CalamineWorkbook.from_filelike(file), surveys
        sheets = self._book.sheets_metadata
        self.names = [sheet.name for sheet in sheets if sheet.typ == SheetTypeEnum.WorkSheet]

    def rows(self, name: str) -> list[list[str]]:
        found = self._surveys[name]
        found.require_size()
        values = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        values.reverse()  # each row of values is freed as soon as it has become cells
        rows = found.padded([list(map(_cell, values.pop())) for _ in range(len(values))])
        for (row, column), code in found.formats.items():
            if type(cell := rows[row][column]) is Numeric:
                rows[row][column] = formatted_number(float(cell), code)
        return found.completed(rows)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (UnreadableError, KeyboardInterrupt, SystemExit, MemoryError):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        cause = " ".join(str(error).split())[:120]
        raise UnreadableError(None, f"this is no workbook, or is damaged: {cause}") from error


def _cell(value: object) -> str:
    if isinstance(value, str):
        return text_cell(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return plain_number(value)
    return Date(value.isoformat() if isinstance(value, datetime.date) else value)
