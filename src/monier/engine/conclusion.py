"""Draws the verdict of a valid case from the records of its situations."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from monier.calc.record import Record, rule_values_in
from monier.calc.result import CaseResult, Check, Working
from monier.calc.sheet import Sheet
from monier.calc.situation import place_of
from monier.calc.spec import CaseSpec
from monier.calc.trace import GIVEN
from monier.calc.verdict import PASS_LIMIT, Message, NotChecked, Verdict
from monier.cases.binding import BoundCase
from monier.cases.scenarios import scenarios_of
from monier.engine.assessment import assess
from monier.engine.margin import find_margin
from monier.engine.reduction import reduce_records
from monier.engine.runner import Runner
from monier.engine.stated import compare_stated
from monier.rules.rulebook import Rulebook

_SUSPICIOUSLY_LOW = 0.005
_NOTHING = Sheet.blank().record()


def conclude(
    result: CaseResult,
    bound: BoundCase,
    book: Rulebook,
    runner: Runner,
    obstacles: Sequence[Message] = (),
) -> None:
    """Completes a result that so far only names its case. A decisive obstacle stops its run."""
    spec, sheet = book.names.spec, runner.sheet(bound.case)
    sheet.file, sheet.sizes = result.source.file, spec.method.sizes
    for message in obstacles:
        sheet.say(message)
    is_held_up = obstacles and any(message.decisive for message in obstacles)
    scenarios = () if is_held_up else scenarios_of(bound, spec, sheet)
    preamble = () if sheet.is_blank else sheet.record().notes
    records, situations, result.rating_governing, result.ratings = assess(
        scenarios, runner, spec, sheet
    )
    worst, checks, notes, derivations, messages, not_checked, assumptions = reduce_records(
        records or [_NOTHING], runner.display
    )
    _require_finite(worst.values)
    for message in book.warnings(bound.case) if records else ():
        sheet.say(message)
    _warn_of_the_governing_check(worst, spec, sheet)
    for group in spec.with_margins if records else ():
        for margin in getattr(bound.case, group).margins(bound.case):
            verdict = _verdict(worst, sheet.record(), [each.verdict for each in situations])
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
    result.verdict = _verdict(worst, whole, [each.verdict for each in situations])
    result.load_case, result.checks, result.situations = (
        derivations[0].situation,
        checks,
        situations,
    )
    result.messages = [*result.messages, *messages, *whole.messages]
    if omitted := [*bound.not_checked, *not_checked, *whole.not_checked, *result.not_checked]:
        result.not_checked = _first_of_each_name(omitted)
    method, station = spec.method, derivations[0].position
    model = method.strength if sheet.is_strength and method.strength else method
    if station is not None:
        station = place_of(station, worst.governing.grows_with if worst.governing else None)
    result.working = Working(
        [*bound.inputs, *worst.situation.inputs] if worst.situation else bound.inputs,
        method.title,
        method.source,
        worst.values | whole.values,
        worst.dimensions | whole.dimensions,
        station,
        rule_values_in((*notes, *whole.notes)),
        derivations,
        whole.notes[len(preamble) :],
        (*model.assumptions, *assumptions, *whole.assumptions),
        (*sheet.late_drawings(records, worst), *worst.drawings, *whole.drawings),
        preamble,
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


def _verdict(worst: Record, whole: Record, situations: Sequence[Verdict]) -> Verdict:
    if whole.severity > PASS_LIMIT or worst.severity > PASS_LIMIT:
        return Verdict.FAIL
    is_open = whole.is_incomplete or not situations or Verdict.INCOMPLETE in situations
    return Verdict.INCOMPLETE if is_open else Verdict.PASS


def _first_of_each_name(items: Sequence[NotChecked]) -> list[NotChecked]:
    first: dict[str, NotChecked] = {}
    for item in items:
        first.setdefault(item.name, item)
    return list(first.values())
