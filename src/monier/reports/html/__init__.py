"""The HTML report: one file that needs no network, and no script to be read."""

import base64
import hashlib
import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Any, BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from monier.calc.result import CaseResult
from monier.reports.document.model import RenderedCase
from monier.reports.document.page import case_page
from monier.reports.document.summary import summarise
from monier.reports.format import Run
from monier.reports.html.mathml import mathml
from monier.reports.svg.numbers import marked_up
from monier.spool import Spool

# In a longer report a case is folded, and the browser builds its page only when it is opened.
_UNFOLDED_UP_TO = 40


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader(__name__, ""),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.filters["mathml"] = mathml
    templates.filters["raised"] = lambda text: Markup(marked_up(text, "<sup>{}</sup>"))
    templates.filters["lowered"] = _lowered
    return templates


def _lowered(text: str) -> Markup:
    """Escaped, with the subscript of each symbol set low."""
    return Markup(re.sub(r"_(\w+(?:,\w+)*)", r"<sub>\1</sub>", marked_up(text, "<sup>{}</sup>")))


def render(result: CaseResult, run: Run) -> RenderedCase:
    page = case_page(result, run)
    macros: Any = _templates().get_template("parts.html.j2").module
    return RenderedCase(page.head, str(macros.case_body(page)))


def write(pieces: Iterable[RenderedCase], out: BinaryIO, run: Run) -> None:
    heads = []
    with Spool[RenderedCase]() as cases:  # the summary comes before them
        for piece in pieces:
            heads.append(piece.head)
            cases.add(piece)
        script = _text_of("report.js")
        report = _templates().get_template("report.html.j2")
        for text in report.generate(
            summary=summarise(heads, run),
            heads=heads,
            cases=cases,
            is_folded=len(heads) > _UNFOLDED_UP_TO,
            style=_text_of("report.css"),
            font=_font(),
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        ):
            out.write(text.encode())


def fragment(result: CaseResult, run: Run) -> str:
    """One case for another page, such as a notebook. Its style reaches nothing outside it."""
    head, body = render(result, run)
    template = _templates().get_template("fragment.html.j2")
    return template.render(head=head, body=body, style=_text_of("report.css"), font=_font())


def _font() -> str:
    return base64.b64encode((files(__name__) / "brackets.woff").read_bytes()).decode()


def _text_of(name: str) -> str:
    return (files(__name__) / name).read_text(encoding="utf-8")
