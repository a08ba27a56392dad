"""Results as HTML tables, for Jupyter. The notebook's own style sheet lays them out."""

from collections.abc import Iterable, Sequence
from html import escape

from monier.calc.result import CaseResult
from monier.calc.verdict import Verdict
from monier.calc.worked import show_utilisation
from monier.reports.phrases import (
    not_checked_names,
    rating_text,
    words,
)

_COLOURS = {Verdict.PASS: "#1a7f37", Verdict.INCOMPLETE: "#9a6700"}
_OTHER_COLOUR = "#d1242f"
_HEADER = (
    "case",
    "method",
    "rules",
    "verdict",
    "utilisation",
    "governing",
    "rating",
    "not checked",
    "attention",
)


def _cell(content: object) -> str:
    text = escape("" if content is None else str(content))
    if isinstance(content, Verdict):
        text = f'<b style="color: {_COLOURS.get(content, _OTHER_COLOUR)}">{text}</b>'
    return text


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Without the columns that are empty."""
    cells = [[_cell(content) for content in row] for row in rows]
    kept = [index for index in range(len(header)) if any(row[index] for row in cells)]

    def line(tag: str, row: Sequence[str]) -> str:
        parts = (f'<{tag} style="text-align: left">{row[index]}</{tag}>' for index in kept)
        return f"<tr>{''.join(parts)}</tr>"

    body = "\n".join(line("td", row) for row in cells)
    head = line("th", header)
    return f"<table><thead>{head}</thead><tbody>\n{body}</tbody></table>" if kept else ""


def summary_html(results: Iterable[CaseResult], caption: str) -> str:
    rows = (
        (
            r.id,
            r.method,
            r.rules,
            r.verdict,
            show_utilisation(r.utilisation),
            words(r.governing or ""),
            rating_text(r),
            not_checked_names(r),
            _first_problem(r),
        )
        for r in results
    )
    return f"{_table(_HEADER, rows)}<p>{escape(caption)}</p>"


def _first_problem(result: CaseResult) -> str:
    texts = [
        ": ".join(filter(None, (message.path, message.text)))
        for message in sorted(result.messages, key=lambda m: not (m.decisive or m.level == "error"))
        if message.level != "info"
    ]
    return f"{texts[0]} (and {len(texts) - 1} more)" if len(texts) > 1 else "".join(texts)
