"""Draws the verdict of a valid case from the records of its situations."""

from collections.abc import Mapping, Sequence
from math import isfinite
from typing import Any

from monier.calc.record import Record, rule_values_in
from monier.calc.result import Check, Working
from monier.calc.sheet import Sheet
from monier.calc.trace import GIVEN
from monier.calc.verdict import PASS_LIMIT, NotChecked, Verdict
from monier.cases.binding import BoundCase
from monier.cases.scenarios import scenarios_of
from monier.engine.assessment import assess
from monier.engine.reduction import reduce_records
from monier.engine.runner import Runner
from monier.engine.stated import compare_stated
from monier.rules.rulebook import Rulebook

_SUSPICIOUSLY_LOW = 0.005


def conclude(
    bound: BoundCase, book: Rulebook, runner: Runner, left_out: Sequence[NotChecked]
) -> dict[str, Any]:
    """The fields of the result that follow from the calculation."""
    spec, sheet = book.names.spec, runner.sheet(bound.case)
    scenarios = scenarios_of(bound, spec, sheet)
    records, situations, rating_check = assess(scenarios, runner, spec, sheet)
    reduced = reduce_records(records or [Sheet.blank().record()], runner.display)
    worst, checks = reduced.governing, reduced.checks
    _require_finite(worst.values)
    for message in book.warnings(bound.case):
        sheet.say(message)
    if governing := worst.governing:
        if 0 < governing.utilisation < _SUSPICIOUSLY_LOW and spec.load_cases:
            sheet.warn("the member is hardly stressed; check the numbers and units of the actions")
        if governing.status not in (GIVEN, "confirmed"):
            sheet.warn(
                f"the governing limit, for {governing.name}, is not confirmed: "
                f"its status is {governing.status}"
            )
    whole = sheet.record()
    values, dimensions = worst.values | whole.values, worst.dimensions | whole.dimensions
    if "stated" in bound.common:
        compare_stated(bound.common, values, dimensions, sheet)
        whole = sheet.record()
    checks += [Check(check.name, check.utilisation, check.source, check) for check in whole.checks]
    # A stated figure governs only if it is wrong and the member itself holds.
    member_holds = governing is None or governing.utilisation <= PASS_LIMIT
    if member_holds and whole.governing and whole.governing.utilisation > PASS_LIMIT:
        governing = whole.governing
    method = spec.method
    name, station, _, own_inputs = (
        worst.situation[1:] if worst.situation else (None, None, None, ())
    )
    omissions = [*reduced.not_checked, *whole.not_checked, *left_out]
    return {
        "verdict": _verdict(worst, whole, [each.verdict for each in situations]),
        "utilisation": governing.utilisation if governing else None,
        "governing": governing.name if governing else None,
        "load_case": name,
        "rating_governing": rating_check,
        "checks": checks,
        "messages": [*reduced.messages, *whole.messages],
        "situations": situations,
        "not_checked": _first_of_each_name(omissions) if omissions else omissions,
        "working": Working(
            [*bound.inputs, *own_inputs],
            method.title,
            method.source,
            values,
            dimensions,
            station,
            rule_values_in([note for each in (*reduced.kept, whole) for note in each.notes]),
            reduced.derivations,
            whole.notes,
            (*method.assumptions, *reduced.assumptions, *whole.assumptions),
            (*worst.drawings, *whole.drawings),
        ),
    }


def _require_finite(values: Mapping[str, float]) -> None:
    if not all(map(isfinite, values.values())):
        name = next(name for name, value in values.items() if not isfinite(value))
        raise ArithmeticError(f"{name} is not a finite number")


def _verdict(worst: Record, whole: Record, situations: Sequence[Verdict]) -> Verdict:
    if Verdict.FAIL in (worst.verdict, whole.verdict):
        return Verdict.FAIL
    is_open = whole.is_incomplete or not situations or Verdict.INCOMPLETE in situations
    return Verdict.INCOMPLETE if is_open else Verdict.PASS


def _first_of_each_name(items: Sequence[NotChecked]) -> list[NotChecked]:
    first: dict[str, NotChecked] = {}
    for item in items:
        first.setdefault(item.name, item)
    return list(first.values())
