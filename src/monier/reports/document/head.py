"""What the summary knows of a case, with the hash of its input."""

import hashlib
import json
from collections.abc import Sequence

from monier.calc.result import CaseResult, TitleBlock
from monier.calc.trace import Input
from monier.calc.worked import show_utilisation
from monier.reports.document.model import Head
from monier.reports.format import Run
from monier.reports.phrases import (
    not_checked_names,
    printable,
    rating_text,
    words,
)


def input_digest(inputs: Sequence[Input]) -> str:
    """Of the keys and values as typed; their order, comments and the file's layout do not count."""
    typed = json.dumps(sorted((item.path, item.typed) for item in inputs), separators=(",", ":"))
    return hashlib.sha256(typed.encode()).hexdigest() if inputs else ""


def _all_inputs(result: CaseResult) -> list[Input]:
    """With those of every row of forces; the governing row's stand among the case's too."""
    rows = [
        item._replace(path=f"{item.path}[{index}]")
        for index, situation in enumerate(result.situations)
        for item in situation.inputs
    ]
    return [*result.working.inputs, *rows]


def head_of(result: CaseResult, run: Run) -> Head:
    pack = f"under {result.rules}" if run.side_by_side and result.rules else None
    return Head(
        id=printable(result.id),
        title=printable(", ".join(filter(None, (pack, result.title)))),
        method=printable(result.method or ""),
        rules=printable(result.rules or ""),
        verdict=result.verdict,
        utilisation=show_utilisation(result.utilisation),
        governing=printable(words(result.governing or "")),
        rating=rating_text(result),
        warnings=sum(message.level == "warning" for message in result.messages),
        file=printable(result.source.file or ""),
        digest=input_digest(_all_inputs(result)),
        not_checked=printable(not_checked_names(result)),
        title_block=TitleBlock(*map(printable, run.title_block.over(result.title_block))),
    )
