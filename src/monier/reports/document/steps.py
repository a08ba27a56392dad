"""The calculation of a case: each step as formula, numbers put in, and result."""

import re
from collections.abc import Iterable, Sequence

from msgspec import structs

from monier.calc import trace
from monier.calc.record import steps_in
from monier.calc.result import Working
from monier.calc.worked import as_text, symbol_text, work
from monier.reports.document import maths
from monier.reports.document.model import PrintedStep, Steps
from monier.reports.phrases import (
    in_situation,
    keys_as_words,
    printable,
)
from monier.units.display import Display

_TitledSteps = tuple[str, list[trace.Step | trace.Solved]]

_COLUMN = 37.0  # the width of the formulas' column in ems, in both reports


def calculation(working: Working, display: Display) -> list[Steps]:
    return [
        Steps(printable(title), [_step(step, display) for step in steps])
        for title, steps in _shown(working, display)
    ]


def shown_steps(working: Working, display: Display) -> list[trace.Step | trace.Solved]:
    return [step for _, steps in _shown(working, display) for step in steps]


def _shown(working: Working, display: Display) -> list[_TitledSteps]:
    """The governing situation; then, of each other in which a check is worst, what differs."""
    groups = _groups(steps_in(working.preamble), "The whole member")
    shown: list[trace.TraceEntry] = []
    for index, derivation in enumerate(working.derivations):
        name, station, checks, notes = structs.astuple(derivation)
        own = _groups(steps_in(notes), "Calculation")
        if index:
            own = _up_to(checks, own)
            own = [(title, [s for s in steps if s not in shown]) for title, steps in own]
        if len(working.derivations) > 1:
            own = [(in_situation(title, name, station, display), steps) for title, steps in own]
        groups += own
        shown += [step for _, steps in own for step in steps]
    groups += _groups(steps_in(working.conclusion), "The whole member")
    return [(title, steps) for title, steps in groups if steps]


def _groups(entries: Iterable[trace.TraceEntry], first_title: str) -> list[_TitledSteps]:
    groups: list[_TitledSteps] = [(first_title, [])]
    for entry in entries:
        if isinstance(entry, trace.Heading):
            groups.append((entry.text, []))
        else:
            groups[-1][1].append(entry)
    return groups


def _up_to(checks: Sequence[str], groups: list[_TitledSteps]) -> list[_TitledSteps]:
    """Without what follows the last of these checks, if each of them has its step."""
    places = {
        step.name: index
        for index, (_, steps) in enumerate(groups)
        for step in steps
        if isinstance(step, trace.Step)
    }
    return groups[: max(places.get(name, len(groups)) for name in checks) + 1]


def _step(entry: trace.Step | trace.Solved, display: Display) -> PrintedStep:
    worked = work(entry, display)
    symbol, result = maths.symbol(worked.symbol), maths.whole(worked.result)
    room = max(_COLUMN - symbol.width, _COLUMN / 3)
    result = maths.row(maths.EQUALS, result)
    sides: list[list[maths.Node]] = []
    for expr in (worked.formula, worked.substituted):
        if expr is not None:
            side = maths.between([maths.EQUALS], maths.pieces(expr, room - maths.EQUALS.width))
            if side not in (*sides, [result]):  # a constant would be printed three times
                sides.append(side)
    joined = [piece for side in sides for piece in side]
    fits = sum(piece.width for piece in joined) + result.width <= room
    title, source, remark = map(printable, (worked.title, worked.source, keys_as_words(worked.how)))
    if not title:
        title, remark = remark, ""
    lines = [joined] if fits or not sides else sides
    written = (worked.formula, worked.substituted, worked.result)
    text = [symbol_text(worked.symbol), *(as_text(expr) for expr in written if expr is not None)]
    return PrintedStep(_capitalised(title), source, symbol, lines, result, remark, text)


def _capitalised(title: str) -> str:
    """Unless it starts with a symbol: my is not My."""
    starts_with_a_word = re.match(r"[a-z]*[aeiou]", title)
    return title[0].upper() + title[1:] if starts_with_a_word else title
