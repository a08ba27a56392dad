"""The table that `monier check` prints: a row a case, then what needs attention."""

import heapq
from collections.abc import Iterable
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from monier.calc.result import CaseResult, display_for
from monier.calc.verdict import Verdict
from monier.calc.worked import show_utilisation
from monier.reports.details import detail_lines
from monier.reports.format import ReportFormat, Run
from monier.reports.phrases import (
    governing_check,
    in_situation,
    located,
    printable,
    rating_text,
    tally,
    words,
)
from monier.reports.repeats import Repeats, without_figures
from monier.reports.terminal import LEVEL_STYLES, VERDICT_STYLES, console_on
from monier.units.display import show_number

if TYPE_CHECKING:
    from rich.console import Console

# Up to this many cases all are listed; beyond it, only the worst.
_ALL_UP_TO, _WORST = 100, 25
_NAMED = 5  # cases after a warning that a large run repeats


class WarningLine(NamedTuple):
    path: str | None
    text: str
    line: str  # with its place and key


class CaseRow(NamedTuple):
    id: str
    method: str
    rules: str
    verdict: Verdict
    utilisation: float | None
    governing: str
    figures: str
    rating: str
    messages: list[tuple[str, str]]  # level and text
    warnings: list[WarningLine]
    not_checked: list[str]


def _row(result: CaseResult, run: Run) -> CaseRow:
    working = result.working
    display = display_for(working.inputs, run.units)
    figures, lines = "", detail_lines(result, display)
    if check := governing_check(result):
        made = check.comparison
        shown = show_number(display.magnitude(made.demand, made.dimension), 4)
        figures = f"{shown} / {display.show(made.limit, made.dimension, 4)}"
    lines += [
        (message.level, printable(located(result.source, message)))
        for message in result.messages
        if message.level == "error"
    ]
    warnings = [
        WarningLine(message.path, message.text, printable(located(result.source, message)))
        for message in result.messages
        if message.level == "warning"
    ]
    governing = result.governing and in_situation(
        words(result.governing), result.load_case, working.position, display
    )
    return CaseRow(
        printable(result.id),
        printable(result.method or ""),
        printable(result.rules or ""),
        result.verdict,
        result.utilisation,
        printable(governing or ""),
        figures,
        rating_text(result),
        lines,
        warnings,
        [printable(item.text) for item in result.not_checked],
    )


def _name(row: CaseRow, run: Run) -> str:
    return f"{row.id} under {row.rules}" if run.side_by_side else row.id


class _Gathered:
    """The warnings and omissions of some cases. With `alike`, their figures may differ."""

    def __init__(self, alike: bool) -> None:
        named = _NAMED if alike else _ALL_UP_TO
        self._alike, self.warnings, self.not_checked = alike, Repeats(named), Repeats(_NAMED)

    def key(self, warning: WarningLine) -> tuple[str | None, str]:
        return warning.path, without_figures(warning.text) if self._alike else warning.text

    def add(self, row: CaseRow, name: str) -> None:
        for key, warning in {self.key(each): each for each in reversed(row.warnings)}.items():
            self.warnings.add(key, warning.text, warning.line, name)
        for text in row.not_checked:
            self.not_checked.add(text, text, text, name)


def _write(rows: Iterable[CaseRow], out: BinaryIO, run: Run) -> None:
    kept: list[tuple[int, float, int, CaseRow]] = []
    exact, alike, with_warnings = _Gathered(alike=False), _Gathered(alike=True), 0
    for index, row in enumerate(rows):
        with_warnings += bool(row.warnings)
        alike.add(row, _name(row, run))
        if index < _ALL_UP_TO:
            exact.add(row, _name(row, run))
        entry = row.verdict.severity, row.utilisation or 0.0, -index, row
        (heapq.heappush if index < _ALL_UP_TO else heapq.heappushpop)(kept, entry)
    if not kept:
        return
    console, total = console_on(out), run.counts.total()
    if total > _ALL_UP_TO:
        console.print(f"The worst {_WORST} of {total} cases; -o FILE keeps them all.", style="bold")
        shown, gathered = [entry[-1] for entry in heapq.nlargest(_WORST, kept)], alike
    else:
        shown, gathered = [entry[-1] for entry in sorted(kept, key=lambda entry: -entry[2])], exact
    _print_table(console, shown)
    _print_messages(console, shown, gathered, run)
    omissions = [
        f"{each.line} ({each.who(total)})" for _, each in gathered.not_checked.commonest_first()
    ]
    _print_lines(console, "Not checked", [("", text) for text in omissions])
    worst = max(run.counts, key=lambda verdict: verdict.severity)
    console.print(f"\n{tally(run.counts, with_warnings)}", style=VERDICT_STYLES[worst])


def _print_table(console: "Console", rows: list[CaseRow]) -> None:
    from rich import box  # noqa: PLC0415
    from rich.table import Table  # noqa: PLC0415
    from rich.text import Text  # noqa: PLC0415

    columns = {
        "case": [Text(row.id) for row in rows],
        "method": [Text(row.method) for row in rows],
        "rules": [Text(row.rules) for row in rows],
        "verdict": [Text(row.verdict, VERDICT_STYLES[row.verdict]) for row in rows],
        "util.": [Text(show_utilisation(r.utilisation), VERDICT_STYLES[r.verdict]) for r in rows],
        "governing": [Text(row.governing) for row in rows],
        "demand / limit": [Text(row.figures) for row in rows],
        "rating": [Text(row.rating) for row in rows],
    }
    columns = {name: cells for name, cells in columns.items() if any(cells)}

    def width() -> int:
        return sum(max(len(name), *map(len, cells)) + 2 for name, cells in columns.items())

    for dispensable in ("method", "demand / limit"):  # better than folding every row
        if width() > console.width:
            columns.pop(dispensable, None)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for name in columns:
        is_number = name in ("util.", "rating")
        whole = is_number or name == "verdict"
        table.add_column(
            name, justify="right" if is_number else "left", no_wrap=whole, overflow="fold"
        )
    for cells in zip(*columns.values(), strict=True):
        table.add_row(*cells)
    console.print(table)


def _print_messages(console: "Console", rows: list[CaseRow], gathered: _Gathered, run: Run) -> None:
    """Under each case what it alone says; then every other warning of the run, once."""
    said: set[object] = set()
    for row in rows:
        own = [each for each in row.warnings if gathered.warnings.count(gathered.key(each)) == 1]
        said.update(map(gathered.key, own))
        lines = [*row.messages, *(("warning", each.line) for each in own)]
        _print_lines(console, _name(row, run), lines)
    total = run.counts.total()
    others = [each for key, each in gathered.warnings.commonest_first() if key not in said]
    lines = [("warning", f"{each.line} ({each.who(total)})") for each in others]
    _print_lines(console, "Warnings", lines)


def _print_lines(console: "Console", heading: str, lines: list[tuple[str, str]]) -> None:
    from rich.padding import Padding  # noqa: PLC0415
    from rich.text import Text  # noqa: PLC0415

    if lines:
        console.print(f"\n{heading}", style="bold")
    for level, text in lines:
        line = Text.assemble((level, LEVEL_STYLES.get(level, "")), f" {text}" if level else text)
        if console.is_terminal:
            console.print(Padding(line, (0, 0, 0, 2), expand=False))
        else:  # one message a line, for grep
            console.print(Text("  ") + line, soft_wrap=True)


FORMAT = ReportFormat(name="table", render=_row, write=_write, has_steps=False)
