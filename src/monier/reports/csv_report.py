"""CSV: a row a case."""

import codecs
import csv
import sys
from collections.abc import Iterable
from typing import Any, BinaryIO

from monier.calc.result import CaseResult
from monier.reports.format import ReportFormat, Run
from monier.reports.phrases import printable
from monier.reports.records import FlatRecord, RecordSpool, summary_record


def _cell(value: Any) -> Any:
    """A spreadsheet would run a text that starts like a formula, unless an apostrophe leads."""
    if not isinstance(value, str):
        return value
    text = printable(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _render(result: CaseResult, run: Run) -> FlatRecord:
    return summary_record(result, run.units)


def _is_ascii(records: Iterable[FlatRecord]) -> bool:
    texts = (text for record in records for pair in record.items() for text in pair)
    return all(text.isascii() for text in texts if isinstance(text, str))


def _write(records: Iterable[FlatRecord], out: BinaryIO, run: Run) -> None:
    writer = csv.writer(codecs.getwriter("utf-8")(out), lineterminator="\n")
    with RecordSpool() as spool:
        spool.extend(records)
        if out is not getattr(sys.stdout, "buffer", None) and not _is_ascii(spool):
            out.write(codecs.BOM_UTF8)  # or Excel would read the file in the machine's code page
        if spool:
            writer.writerow(map(_cell, spool.columns))
        writer.writerows(map(_cell, row) for row in spool.rows())


FORMAT = ReportFormat(name="csv", extension=".csv", render=_render, write=_write, has_steps=False)
