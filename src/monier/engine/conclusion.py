"""Draws the verdict of a valid case from the records of its situations."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from msgspec import Struct

from monier.calc.case_sheet import CaseSheet
from monier.calc.record import Note, Record, rule_values_in
from monier.calc.result import CaseResult, Check, SituationResult, Working
from monier.calc.sheet import Sheet
from monier.calc.situation import place_of
from monier.calc.spec import CaseSpec
from monier.calc.trace import GIVEN
from monier.calc.verdict import PASS_LIMIT, Message, NotChecked, Verdict
from monier.cases.binding import BoundCase
from monier.cases.scenarios import scenarios_of
from monier.engine.assessment import Assessment, assess
from monier.engine.margin import find_margin
from monier.engine.reduction import reduce_records
from monier.engine.runner import Runner
from monier.engine.stated import compare_stated

_SUSPICIOUSLY_LOW = 0.005
_NOTHING = Sheet.blank().record()


class CaseRuns(Struct, frozen=True):
    """A case that has been run in all of its situations."""

    runner: Runner
    sheet: CaseSheet
    preamble: Sequence[Note]  # the steps that were on the sheet before the runs
    assessed: Assessment


def run_case(
    result: CaseResult, bound: BoundCase, runner: Runner, obstacles: Sequence[Message]
) -> CaseRuns:
    """A decisive obstacle leaves it without situations."""
    spec, sheet = runner.book.names.spec, runner.sheet(bound.case)
    sheet.file, sheet.sizes = result.source.file, spec.method.sizes
    for message in obstacles:
        sheet.say(message)
    is_held_up = obstacles and any(message.decisive for message in obstacles)
    scenarios = () if is_held_up else scenarios_of(bound, spec, sheet)
    if runner.is_brief and sheet.has_late_drawings:
        runner.draws_situations = False
    preamble = sheet.notes_so_far()
    return CaseRuns(runner, sheet, preamble, assess(scenarios, runner, spec, sheet))


def conclude(result: CaseResult, bound: BoundCase, runs: CaseRuns) -> None:
    """Completes a result that so far only names its case."""
    runner, sheet, assessed = runs.runner, runs.sheet, runs.assessed
    book, spec = runner.book, runner.book.names.spec
    records, situations = assessed.records, assessed.situations
    result.rating_governing, result.ratings = assessed.rating_check, assessed.ratings
    reduced = reduce_records(records or [_NOTHING], runner.display)
    worst, checks, derivations = reduced.governing, reduced.checks, reduced.derivations
    _require_finite(worst.values)
    for message in book.warnings(bound.case) if records else ():
        sheet.say(message)
    _warn_of_the_governing_check(worst, spec, sheet)
    for group in spec.with_margins if records and not runner.is_brief else ():
        for margin in getattr(bound.case, group).margins(bound.case):
            verdict = _verdict(worst, sheet.record(), situations)
            find_margin(margin, bound, spec, runner, sheet, verdict)
    if "stated" in bound.common:
        _compare_stated(bound.common, worst, sheet)
    whole = _NOTHING if sheet.is_blank else sheet.record()
    governing = worst.governing
    if whole.governing:
        checks += [Check(each.name, each.utilisation, each.source, each) for each in whole.checks]
        # A stated figure governs only if it is wrong and the member itself holds.
        member_holds = governing is None or governing.utilisation <= PASS_LIMIT
        if member_holds and whole.governing.utilisation > PASS_LIMIT:
            governing = whole.governing
    if governing:
        result.utilisation, result.governing = governing.utilisation, governing.name
    result.verdict = _verdict(worst, whole, situations)
    result.load_case, result.checks, result.situations = (
        derivations[0].situation,
        checks,
        situations,
    )
    result.messages = [*result.messages, *reduced.messages, *whole.messages]
    omitted = _by_name([*bound.not_checked, *reduced.not_checked, *whole.not_checked])
    if result.not_checked:  # what a table says of an omission is the more particular
        omitted |= _by_name(result.not_checked)
    result.not_checked = list(omitted.values()) if omitted else ()
    method, station = spec.method, derivations[0].position
    model = method.strength if sheet.is_strength and method.strength else method
    if station is not None:
        station = place_of(station, worst.governing.grows_with if worst.governing else None)
    drawings = *worst.drawings, *whole.drawings
    if runner.draws:
        drawings = *sheet.late_drawings(records, worst), *drawings
    result.working = Working(
        [*bound.inputs, *worst.situation.inputs] if worst.situation else bound.inputs,
        method.title,
        method.source,
        worst.values | whole.values,
        worst.dimensions | whole.dimensions,
        station,
        rule_values_in((*reduced.rules_used, *whole.rules_used)),
        derivations,
        whole.notes[len(runs.preamble) :],
        (*model.assumptions, *reduced.assumptions, *whole.assumptions),
        drawings,
        runs.preamble,
        method.symbols,
    )


def _require_finite(values: Mapping[str, float]) -> None:
    if not isfinite(sum(values.values())):
        for name, value in values.items():
            if not isfinite(value):
                raise ArithmeticError(f"{name} is not a finite number")


def _warn_of_the_governing_check(worst: Record, spec: CaseSpec, sheet: Sheet) -> None:
    if check := worst.governing:
        if 0 < check.utilisation < _SUSPICIOUSLY_LOW and spec.load_cases:
            sheet.warn("the member is hardly stressed; check the numbers and units of the actions")
        if check.status not in (GIVEN, "confirmed"):
            sheet.warn(
                f"the governing limit, for {check.name}, is not confirmed: "
                f"its status is {check.status}"
            )


def _compare_stated(common: dict[str, Any], worst: Record, sheet: Sheet) -> None:
    whole = sheet.record()
    compare_stated(common, worst.values | whole.values, worst.dimensions | whole.dimensions, sheet)


def _verdict(worst: Record, whole: Record, situations: Sequence[SituationResult]) -> Verdict:
    if whole.severity > PASS_LIMIT or worst.severity > PASS_LIMIT:
        return Verdict.FAIL
    for each in situations:
        if each.verdict is Verdict.INCOMPLETE:
            return Verdict.INCOMPLETE
    return Verdict.PASS if situations and not whole.is_incomplete else Verdict.INCOMPLETE


def _by_name(items: Sequence[NotChecked]) -> dict[str, NotChecked]:
    """The first of each name."""
    first: dict[str, NotChecked] = {}
    for item in items:
        first.setdefault(item.name, item)
    return first
