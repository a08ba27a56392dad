"""Everything that a report says of one case."""

from collections.abc import Iterable, Sequence
from itertools import chain

from monier.calc.result import CaseResult, Check, SituationResult, Working, display_for
from monier.calc.spec import NAMING_KEYS
from monier.calc.trace import GIVEN, Input, RuleValue
from monier.calc.verdict import Message, Verdict
from monier.calc.worked import show_rating, show_utilisation, situation_label
from monier.reports.document.head import head_of
from monier.reports.document.model import (
    Column,
    Figure,
    Figures,
    Page,
    PagePart,
    Remark,
    Remarks,
    Table,
)
from monier.reports.document.paths import with_relative_paths
from monier.reports.document.steps import calculation, shown_steps
from monier.reports.document.symbols import symbol_list
from monier.reports.format import Run
from monier.reports.phrases import (
    governing_check,
    located,
    place,
    printable,
    rating_cells,
    words,
)
from monier.reports.svg import draw
from monier.reports.svg.numbers import typeset
from monier.units.display import DIGITS, Display
from monier.version import __version__
from monier.wording import typed_text

_MOST_DIGITS = 12
_HALF_A_PAGE = 72  # characters in a row of a table
_OTHER_COLUMNS = [Column("Column", "key"), Column("As typed")]
_WITHOUT_A_CHECK = {
    Verdict.FAIL: "The case fails, for the reasons below.",
    Verdict.INCOMPLETE: "Not everything could be checked, so the case cannot pass.",
    Verdict.INVALID: "The input is wrong, so nothing was checked.",
    Verdict.ERROR: "The calculation broke, so nothing was checked.",
}


def case_page(result: CaseResult, run: Run) -> Page:
    working = result.working
    display = display_for(working.inputs, run.units)
    head = head_of(result, run)
    about = _remarks(
        ("Method", ": ".join(filter(None, (result.method, working.method_title)))),
        ("After", working.method_source),
        ("Rules", result.rules),
        ("Governing situation", situation_label(result.load_case, working.position, display)),
        ("Input", place(result.source)),
    )
    remarks = [message for message in result.messages if message.level == "info"]
    warnings = [message for message in result.messages if message.level != "info"]
    warnings.sort(key=lambda message: (message.level != "error", not message.decisive))
    parts: list[PagePart | None] = [
        _ratings(result, display),
        _input(result, display),
        _table("Other columns", _OTHER_COLUMNS, result.notes.items(), is_narrow=True),
        _rule_values(working, display, run),
        _drawings(working, display),
        *calculation(working, display),
        _checks(result.checks, display),
        _situations(result.situations, display),
        _published(working, display),
        _values(working, display),
        Remarks("Notes", _with_short_paths(_messages(result, remarks), run)) if remarks else None,
        _assumptions(working),
        _symbols(working, display),
    ]
    record = _remarks(("Program", f"Monier {__version__}"), ("SHA-256 of this input", head.digest))
    finding = printable(_finding(result, display))
    beside = _messages(result, warnings)
    beside += _remarks(*(("not checked", item.text) for item in result.not_checked))
    about, beside = _with_short_paths(about, run), _with_short_paths(beside, run)
    return Page(head, about, finding, beside, [*filter(None, parts)], record)


def _with_short_paths(notes: list[Remark], run: Run) -> list[Remark]:
    return [Remark(label, with_relative_paths(text, run.folder)) for label, text in notes]


def _remarks(*pairs: tuple[str, str | None]) -> list[Remark]:
    return [Remark(label, printable(text)) for label, text in pairs if text]


def _messages(result: CaseResult, messages: Sequence[Message]) -> list[Remark]:
    def label(message: Message) -> str:
        if message.decisive:
            return "fails" if message.level == "error" else "incomplete"
        return "–" if message.level == "info" else message.level

    return _remarks(
        *((label(m), located(result.source, m) if m.path or m.line else m.text) for m in messages)
    )


def _finding(result: CaseResult, display: Display) -> str:
    """A check that holds is never the first thing said of a case that does not pass."""
    if (check := governing_check(result)) is None:
        return _WITHOUT_A_CHECK.get(result.verdict, "")
    demand, limit = _sides(check, display)
    bound = "at least" if check.comparison.is_minimum else "at most"
    figures = (
        f"{words(check.name)}, {demand} against {bound} {limit}: "
        f"utilisation {show_utilisation(check.utilisation)}."
    )
    if check.verdict is result.verdict:
        return f"Governing check: {figures}"
    return f"{_WITHOUT_A_CHECK[result.verdict]} Highest of the checks made: {figures}"


def _sides(check: Check, display: Display) -> tuple[str, str]:
    """Demand and limit, with enough digits to differ where the check fails."""
    is_deviation = check.name.startswith("stated_")

    def show(value: float, digits: int) -> str:
        if is_deviation:
            return f"{round(value * 100, digits - 3):.12g} %"
        return display.show(value, check.comparison.dimension, digits)

    for digits in range(DIGITS, _MOST_DIGITS):
        demand, limit = show(check.comparison.demand, digits), show(check.comparison.limit, digits)
        if demand != limit or check.verdict is Verdict.PASS:
            break
    return typeset(f"{demand} off" if is_deviation else demand), typeset(limit)


def _table(
    title: str, columns: list[Column], rows: Iterable[Sequence[str]], is_narrow: bool = False
) -> Table | None:
    cells = [[printable(cell) for cell in row] for row in rows]
    half = (len(cells) + 1) // 2
    characters = sum(max(map(len, column)) for column in zip(*cells, strict=True))
    is_split = is_narrow and len(cells) > 1 and characters <= _HALF_A_PAGE
    panels = [cells[:half], cells[half:]] if is_split else [cells]
    return Table(title, columns, panels) if cells else None


def _understood(item: Input | RuleValue, display: Display) -> str:
    if item.dimension is not None:
        return typeset(display.show(float(item.value), item.dimension))
    return typed_text(item.value)


def _input(result: CaseResult, display: Display) -> Table | None:
    in_head = {(key, getattr(result, key)) for key in NAMING_KEYS}
    rows = (
        (item.path, item.typed, _understood(item, display))
        for item in result.working.inputs
        if (item.path, item.typed) not in in_head
    )
    title = "Input, as far as it could be read" if result.verdict is Verdict.INVALID else "Input"
    columns = [Column("Key", "key"), Column("As typed"), Column("As understood")]
    return _table(title, columns, rows, is_narrow=True)


def _rule_values(working: Working, display: Display, run: Run) -> Table | None:
    columns = [
        Column("Rule", "key"),
        Column("Value", "number"),
        Column("Status", "key"),
        Column("Source", "aside"),
    ]
    rows = (
        (
            words(rule.name),
            _understood(rule, display),
            rule.status,
            with_relative_paths(rule.source, run.folder),
        )
        for rule in sorted(working.rule_values, key=lambda rule: rule.status == GIVEN)
    )
    return _table("Rule values", columns, rows)


def _drawings(working: Working, display: Display) -> Figures | None:
    figures = [Figure(*draw(drawing, display)) for drawing in working.drawings]
    return Figures("Drawings", figures) if figures else None


def _checks(checks: Sequence[Check], display: Display) -> Table | None:
    columns = [
        Column("Check", "key"),
        Column("Worst in"),
        Column("Demand", "number"),
        Column("Limit", "number"),
        Column("Utilisation", "bar"),
        Column("Verdict", "verdict"),
        Column("Source", "aside"),
    ]

    def row(check: Check) -> Sequence[str]:
        demand, limit = _sides(check, display)
        limit = f"{'≥' if check.comparison.is_minimum else '≤'} {limit}"
        utilisation = show_utilisation(check.utilisation)
        where = situation_label(check.situation, check.position, display)
        return words(check.name), where, demand, limit, utilisation, check.verdict, check.source

    return _filled_columns("Checks", columns, [row(check) for check in checks])


def _ratings(result: CaseResult, display: Display) -> Table | None:
    columns = [
        Column("Vehicle"),
        Column("Rating factor", "number"),
        Column("Rated load", "number"),
        Column("Governing", "key"),
        Column("Place"),
    ]
    cells = (rating_cells(each, display) for each in result.ratings)
    rows = [(name, factor, typeset(load), *limit) for name, factor, load, *limit in cells]
    return _filled_columns("Ratings", columns, rows)


def _situations(situations: Sequence[SituationResult], display: Display) -> Table | None:
    if len(situations) < 2:
        return None
    typed = [{item.path.partition(".")[2]: item.typed for item in s.inputs} for s in situations]
    keys = [key for key in dict.fromkeys(chain(*typed)) if key not in ("name", "station")]
    columns = [
        Column("Situation"),
        *(Column(words(key).capitalize(), "number") for key in keys),
        Column("Governing", "key"),
        Column("Utilisation", "bar"),
        Column("Verdict", "verdict"),
    ]
    rows = [
        (
            situation_label(each.name, each.position, display),
            *(own.get(key, "") for key in keys),
            words(each.governing or ""),
            show_utilisation(each.utilisation),
            each.verdict,
        )
        for each, own in zip(situations, typed, strict=True)
    ]
    return _filled_columns("Situations", columns, rows)


def _filled_columns(
    title: str, columns: list[Column], rows: Sequence[Sequence[str]]
) -> Table | None:
    kept = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    return _table(title, [columns[i] for i in kept], ([row[i] for i in kept] for row in rows))


def _published_names(working: Working) -> dict[str, str]:
    """The name of each exact value that has a published one, by the name of that."""
    names = {name: name.removeprefix("published_") for name in working.values}
    return {name: exact for name, exact in names.items() if exact != name and exact in names}


def _published(working: Working, display: Display) -> Table | None:
    def row(name: str, exact_name: str) -> Sequence[str]:
        published, exact = working.values[name], working.values[exact_name]
        kind = working.dimensions[exact_name]
        excess = round((published / exact - 1) * 100, 1) if exact else None
        deviation = "" if excess is None else f"{excess:+.1f} %" if excess else "0.0 %"
        shown = display.show(published, kind), display.show(exact, kind), deviation
        return words(exact_name), *map(typeset, shown)

    numbers = [Column(title, "number") for title in ("Published", "Exact", "Deviation")]
    rows = (row(*pair) for pair in _published_names(working).items())
    return _table("Published beside exact", [Column("Value", "key"), *numbers], rows)


def _values(working: Working, display: Display) -> Table | None:
    paired = _published_names(working)
    rows = (
        (
            words(name),
            show_rating(v)
            if name == "rating_factor"
            else typeset(display.show(v, working.dimensions[name])),
        )
        for name, v in working.values.items()
        if name not in paired
    )
    return _table("Values", [Column("Name", "key"), Column("Value", "number")], rows, True)


def _symbols(working: Working, display: Display) -> Table | None:
    rows = symbol_list(shown_steps(working, display), working.symbols)
    return _table("Symbols", [Column("Symbol", "symbol"), Column("Meaning", "symbol")], rows, True)


def _assumptions(working: Working) -> Remarks | None:
    notes = _remarks(*((f"{n}.", text) for n, text in enumerate(working.assumptions, 1)))
    return Remarks("Assumptions", notes) if notes else None
