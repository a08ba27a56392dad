"""The PDF report. The template gets the content as data, so users' text is never read as markup."""

import json
from collections.abc import Iterable
from importlib.resources import files
from itertools import islice
from typing import Any, BinaryIO, NamedTuple

from monier.calc.result import CaseResult
from monier.reports.document.model import Head
from monier.reports.document.page import case_page
from monier.reports.document.summary import summarise
from monier.reports.format import Run

# typst holds all pages at once, at about 9 MB a case.
_MOST_CASES = 500


class Piece(NamedTuple):
    head: Head
    page: str  # as JSON


def _json(content: Any) -> str:
    return json.dumps(content, default=vars, ensure_ascii=False, separators=(",", ":"))


def render(result: CaseResult, run: Run) -> Piece:
    page = case_page(result, run)
    return Piece(page.head, _json(page))


def write(pieces: Iterable[Piece], out: BinaryIO, run: Run) -> None:
    import typst  # noqa: PLC0415

    cases = list(islice(pieces, _MOST_CASES + 1))
    if len(cases) > _MOST_CASES:
        raise RuntimeError(
            f"a PDF report holds at most {_MOST_CASES} cases; "
            "choose some with --select, or write an HTML report"
        )
    content = {
        "summary": _json(summarise([case.head for case in cases], run)),
        "cases": f"[{','.join(case.page for case in cases)}]",
    }
    template = (files(__name__) / "report.typ").read_bytes()
    try:
        document = typst.compile(
            template, sys_inputs=content, ignore_system_fonts=True, pdf_tags=False
        )
    except RuntimeError as error:
        raise RuntimeError(f"typst could not set the PDF report: {error}") from error
    out.write(document)
