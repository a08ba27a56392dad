"""A workbook with sheets for the cases, their checks and their situations. No text is ever run."""

import io
import math
import traceback
import warnings
from collections.abc import Iterable
from contextlib import ExitStack
from functools import cache
from itertools import islice
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from monier.calc.result import CaseResult
from monier.calc.worked import show_rating, show_utilisation
from monier.reports.format import ReportFormat, Run
from monier.reports.phrases import printable
from monier.reports.records import (
    SHEETS,
    FlatRecord,
    RecordSpool,
)
from monier.units.display import show_number
from monier.wording import Notice

_ROWS_A_SHEET = 1_000_000
_MOST_COLUMNS, _LONGEST_TEXT = 16_384, 32_767
_CUT = " [cut]"
_FILLS = {"pass": "#DFF0DF", "incomplete": "#FFF2CC", "fail": "#F8D0D0"}
_BROKEN_FILL = "#E6D5F2"
_WIDTHS = {"id": 24, "title": 32, "governing": 22, "check": 26, "source": 50, "messages": 90}


_RecordsBySheet = list[list[FlatRecord]]  # for each of SHEETS
_ALWAYS = ("Summary", "Checks")


def _render(result: CaseResult, run: Run) -> _RecordsBySheet:
    return [records(result, run.units) for records in SHEETS.values()]


def _write(pieces: Iterable[_RecordsBySheet], out: BinaryIO, run: Run) -> None:
    import xlsxwriter  # noqa: PLC0415

    with ExitStack() as stack:
        spools = {title: stack.enter_context(RecordSpool()) for title in SHEETS}
        for piece in pieces:
            for spool, records in zip(spools.values(), piece, strict=True):
                spool.extend(records)
        # If the disk fills up, XlsxWriter leaves its temporary files behind and its archive open.
        options = {
            "constant_memory": True,
            "tmpdir": stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)),
        }
        packed = io.BytesIO()
        try:
            with xlsxwriter.Workbook(packed, options) as book:
                for title, spool in spools.items():
                    if spool or title in _ALWAYS:
                        _add_sheets(book, title, spool)
        except xlsxwriter.exceptions.FileCreateError as error:
            (cause,) = error.args
            traceback.clear_frames(cause.__traceback__)  # this closes the archive
            raise cause from None
        out.write(packed.getbuffer())


def _add_sheets(book: Any, title: str, spool: RecordSpool) -> None:
    style = cache(lambda **properties: book.add_format(properties))
    columns, rows = spool.columns, spool.rows()
    if len(columns) > _MOST_COLUMNS:
        _warn_of_limit(
            f"{_MOST_COLUMNS} columns, so {title} ends before '{columns[_MOST_COLUMNS]}'"
        )
        columns = columns[:_MOST_COLUMNS]
    for page, start in enumerate(range(0, len(spool) or 1, _ROWS_A_SHEET), 1):
        sheet = book.add_worksheet(title if page == 1 else f"{title} {page}")
        sheet.freeze_panes(1, 1)
        for index, name in enumerate(columns):
            sheet.set_column(index, index, _WIDTHS.get(name, max(len(name) + 3, 12)))
            _write_text(sheet, 0, index, name, style(bold=True, bottom=1))
        for number, row in enumerate(islice(rows, _ROWS_A_SHEET), 1):
            for index, (name, value) in enumerate(zip(columns, row, strict=False)):
                if name == "verdict":
                    fill = style(bg_color=_FILLS.get(value, _BROKEN_FILL))
                    sheet.write_string(number, index, value, fill)
                elif isinstance(value, str) or (value is not None and not math.isfinite(value)):
                    _write_text(sheet, number, index, str(value))
                elif value is not None and name.partition(":")[0] == "rating_factor":
                    shown = float(show_rating(value))  # a format would round it up
                    sheet.write_number(number, index, shown, style(num_format="0.000"))
                elif value is not None:
                    sheet.write_number(number, index, value, style(num_format=_digits(name, value)))
        if columns:
            sheet.autofilter(0, 0, min(len(spool) - start, _ROWS_A_SHEET), len(columns) - 1)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    text = printable(text)
    # Excel counts in UTF-16, where a character may take two places.
    if (
        len(text) > _LONGEST_TEXT // 2
        and len(units := text.encode("utf-16-le")) > 2 * _LONGEST_TEXT
    ):
        _warn_of_limit(
            f"{_LONGEST_TEXT} characters in a cell, so longer texts in {sheet.name} are cut"
        )
        text = units[: 2 * (_LONGEST_TEXT - len(_CUT))].decode("utf-16-le", "ignore") + _CUT
    sheet.write_string(row, column, text, style)


def _warn_of_limit(limit: str) -> None:
    warnings.warn(f"xlsx holds at most {limit}; a .json output has it all", Notice, stacklevel=1)


def _digits(column: str, value: float) -> str:
    """The number format that shows what the other reports print."""
    shown = show_utilisation(value) if column.startswith("utilisation") else show_number(value)
    if "e" in shown:
        return "0.0000E+00"
    return f"0.{'0' * len(shown.partition('.')[2])}".rstrip(".")


FORMAT = ReportFormat(
    name="xlsx", extension=".xlsx", render=_render, write=_write, is_text=False, has_steps=False
)
