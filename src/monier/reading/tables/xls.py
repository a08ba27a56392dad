"""The sheets of an xls workbook. xlrd reads them, since calamine gives no number formats."""

import io
from typing import Any

import xlrd

from monier.reading.tables.cells import Broken, Date, text_cell
from monier.reading.tables.grid import SheetSurvey, holds_error
from monier.reading.tables.number_formats import formatted_number


class XlsBook:
    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        self.names: list[str] = self._book.sheet_names()

    def rows(self, name: str) -> list[list[str]]:
        sheet, found = self._book.sheet_by_name(name), SheetSurvey()
        rows = [list(map(self._cell, row)) for row in sheet.get_rows()]
        for index, cells in enumerate(rows):
            while cells and not cells[-1]:  # a cell that has only a border or a colour
                cells.pop()
            if cells:
                found.include(index, len(cells) - 1)
        found.require_size()
        for top, below, left, beyond in sheet.merged_cells:
            found.merged.append(((top, left), (below - 1, beyond - 1)))
        self._book.unload_sheet(name)
        return found.completed(rows[: found.rows])

    def _cell(self, cell: Any) -> str:
        book = self._book
        match cell.ctype:
            case xlrd.XL_CELL_NUMBER:
                shown_by = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                return formatted_number(cell.value, (shown_by and shown_by.format_str) or "General")
            case xlrd.XL_CELL_DATE:
                date = xlrd.xldate_as_datetime(min(abs(cell.value), 2e6), book.datemode)
                return Date(date.isoformat().removesuffix("T00:00:00"))
            case xlrd.XL_CELL_BOOLEAN:
                return "true" if cell.value else "false"
            case xlrd.XL_CELL_ERROR:
                error = xlrd.error_text_from_code.get(cell.value, "")
                return Broken(holds_error(error))
        return text_cell(cell.value)
