"""The two calculation reports, as formats. Their code is imported only when one is asked for."""

from collections.abc import Iterable
from functools import partial
from importlib import import_module
from typing import Any, BinaryIO

from monier.calc.result import CaseResult
from monier.reports.format import ReportFormat, Run


def _render(name: str, result: CaseResult, run: Run) -> Any:
    return import_module(f"monier.reports.{name}").render(result, run)


def _write(name: str, pieces: Iterable[Any], out: BinaryIO, run: Run) -> None:
    import_module(f"monier.reports.{name}").write(pieces, out, run)


HTML, PDF = (
    ReportFormat(
        name=name,
        extension=f".{name}",
        render=partial(_render, name),
        write=partial(_write, name),
        is_text=False,
        has_drawings=True,
    )
    for name in ("html", "pdf")
)
