"""The cells of xlsx workbooks, those in hidden sheets and rows too."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from typing import IO, Any

from monier.reading.tables.cells import Broken, Date, Numeric, starts_like_number
from monier.reading.tables.survey import SheetSurvey, survey
from monier.reading.text import UnreadableError


class Workbook:
    """Raises UnreadableError, here and in its methods."""

    def __init__(self, file: IO[bytes]) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum  # noqa: PLC0415

        with _refusing_damage():
            self._surveys = survey(file)
            file.seek(0)
            self._book = CalamineWorkbook.from_filelike(file)
            sheets = self._book.sheets_metadata
        self.names = [sheet.name for sheet in sheets if sheet.typ == SheetTypeEnum.WorkSheet]

    def first_row(self) -> list[str]:
        with _refusing_damage():
            rows = self._book.get_sheet_by_name(self.names[0]).to_python(nrows=1)
        return list(map(_cell, rows[0])) if rows else []

    def rows(self, name: str) -> list[list[str]]:
        with _refusing_damage():
            found, sheet = self._surveys[name], self._book.get_sheet_by_name(name)
            rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
            rows += [[] for _ in range(found.rows - len(rows))]
            for row in rows:
                row[:] = [*map(_cell, row), *[""] * (found.columns - len(row))]
            for (row_index, column), cause in found.broken.items():
                rows[row_index][column] = Broken(cause)
            _spread_merged(rows, sheet.merged_cell_ranges or [], found)
        return rows


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (UnreadableError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        cause = " ".join(str(error).split())[:120]
        raise UnreadableError(None, f"this is no xlsx workbook, or is damaged: {cause}") from error


def _cell(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Numeric(f"{value:.15g}")  # the digits that a spreadsheet keeps
    return Date(value.isoformat() if isinstance(value, datetime.date) else value)


def _spread_merged(rows: list[list[str]], ranges: list[Any], found: SheetSurvey) -> None:
    """A value merged over several rows holds for each of them. Left empty, a default would win."""
    budget = found.rows * found.columns
    for (top, left), (bottom, right) in ranges:
        if top < found.rows and left < found.columns and (value := rows[top][left]):
            across = right if starts_like_number(value) else left  # a title stays one cell
            down, along = range(top, min(bottom + 1, found.rows)), range(left, across + 1)
            for row, column in product(down, along[: found.columns - left]):
                rows[row][column] = value
                if (budget := budget - 1) < 0:
                    raise ValueError("its merged cells overlap")
