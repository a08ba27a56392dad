"""The worked calculation in the terminal: the page of the printed reports, as text."""

import io
from collections.abc import Iterable, Sequence
from typing import BinaryIO

from rich.console import Console
from rich.padding import Padding
from rich.table import Table as Grid
from rich.text import Text

from monier.calc.result import CaseResult
from monier.calc.verdict import Verdict
from monier.reports.document.model import Page, PrintedStep, Remarks, Steps, Table
from monier.reports.document.page import case_page
from monier.reports.format import ReportFormat, Run
from monier.reports.terminal import VERDICT_STYLES, console_on

_UNBROKEN = 28  # characters, up to which a column is never folded
_TEXT_WIDTH = 100


def calculation_text(result: CaseResult, run: Run) -> str:
    out = io.StringIO()
    console = Console(
        file=out,
        width=_TEXT_WIDTH,
        markup=False,
        emoji=False,
        color_system=None,
        force_jupyter=False,
    )
    _print_page(console, case_page(result, run))
    return "\n".join(line.rstrip() for line in out.getvalue().rstrip().splitlines())


def _write(pages: Iterable[Page], out: BinaryIO, run: Run) -> None:
    console = console_on(out)
    for page in pages:
        _print_page(console, page)


def _print_page(console: Console, page: Page) -> None:
    head = page.head
    console.print(": ".join(filter(None, (head.id, head.title))), style="bold underline")
    fields = zip(head.title_block._fields, head.title_block, strict=True)
    _print_grid(console, [*((name.title(), text) for name, text in fields if text), *page.about])
    for part in page.parts:
        if isinstance(part, Table | Steps | Remarks):
            console.print(f"\n{part.title}", style="bold")
        if isinstance(part, Table):
            _print_table(console, part)
        elif isinstance(part, Steps):
            for step in part.steps:
                _print_step(console, step)
        elif isinstance(part, Remarks):
            _print_grid(console, part.notes)
    console.print(f"\nVerdict: {head.verdict}", style=VERDICT_STYLES[head.verdict])
    console.print(f"  {page.finding}", soft_wrap=True)
    _print_grid(console, page.warnings)
    console.print()


def _print_table(console: Console, table: Table) -> None:
    def cell(text: str, role: str) -> Text:
        return Text(text, VERDICT_STYLES[Verdict(text)] if role == "verdict" else "")

    roles = [column.role for column in table.columns]
    rows = [list(map(cell, row, roles)) for panel in table.panels for row in panel]
    _print_grid(console, [[Text(column.title, "dim") for column in table.columns], *rows])


def _print_grid(console: Console, rows: Sequence[Sequence[str | Text]]) -> None:
    if rows:
        grid = Grid.grid(padding=(0, 2))
        for cells in zip(*rows, strict=True):
            is_short = max(map(len, cells)) <= _UNBROKEN and len(grid.columns) < len(rows[0]) - 1
            grid.add_column(overflow="fold", no_wrap=is_short)
        for row in rows:
            grid.add_row(*(Text(cell) if isinstance(cell, str) else cell for cell in row))
        console.print(Padding(grid, (0, 0, 0, 2), expand=False))


def _print_step(console: Console, step: PrintedStep) -> None:
    symbol, *sides, result = step.text
    console.print(Text.assemble(f"  {step.title} ", (f"[{step.source}]", "dim")))
    for side in sides:
        console.print(f"    {symbol} = {side}", soft_wrap=True)
        symbol = " " * len(symbol)
    remark = f"  ({step.remark})" if step.remark else ""
    console.print(Text.assemble(f"    {symbol} = ", (result, "bold"), remark), soft_wrap=True)


FORMAT = ReportFormat(name="explain", render=case_page, write=_write)
