"""Runs a case in all of its situations, with and without the variable loads, and rates it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from operator import attrgetter, itemgetter
from typing import NamedTuple

from msgspec import Struct, structs

from monier.calc.case_sheet import CaseSheet
from monier.calc.record import Record
from monier.calc.result import SituationResult, VehicleRating
from monier.calc.sheet import Sheet
from monier.calc.situation import (
    PERMANENT_ALONE,
    PERMANENT_PART,
    Scenario,
    Situation,
    named_as_permanent,
)
from monier.calc.spec import CaseSpec
from monier.calc.verdict import PASS_LIMIT, Verdict
from monier.calc.worked import show_rating, show_utilisation
from monier.cases.scenarios import conflicts_among
from monier.engine.proportion import rating_by_proportion
from monier.engine.rating import Rating, Trial, rate, trial_of
from monier.engine.reduction import situation_result, worst_of, worst_of_each_name
from monier.engine.runner import Runner
from monier.engine.sizing import size
from monier.units.dimensions import RATIO


class Assessment(Struct, frozen=True):
    records: Sequence[Record]  # all that count for the verdict
    situations: Sequence[SituationResult]  # one for each that the case gives
    rating_check: str | None = None
    ratings: Sequence[VehicleRating] = ()


class _Runs(NamedTuple):
    """A scenario with variable loads, as given and without them."""

    scenario: Scenario
    first: int  # the index of its first situation
    given: list[Record]
    alone: list[Record]


def assess(
    scenarios: Sequence[Scenario], runner: Runner, spec: CaseSpec, sheet: CaseSheet
) -> Assessment:
    """`sheet` takes what only shows when the situations are seen together."""
    if spec.method.sizes:
        return Assessment(*size(scenarios, runner, sheet))
    if len(scenarios) != 1:
        return _assess_together(scenarios, [s.at(1.0) for s in scenarios], [], runner, spec, sheet)
    (scenario,), done = scenarios, []
    situations = scenario.at(1.0)
    if len(situations) == 1:  # as in most cases
        if not scenario.is_variable:
            done.append(runner.run(situations[0]))
            return Assessment(done, [situation_result(done[0])])
        if runner.rates_by_proportion and scenario.variable_shares:
            done.append(runner.run(situations[0]))
            if rating := _rating_without_runs(scenario, done, runner, spec):
                _note_rating(sheet, rating, None, sheet.is_incomplete)
                return Assessment(done, [situation_result(done[0])], rating.check)
    return _assess_together(scenarios, [situations], done, runner, spec, sheet)


def _rating_without_runs(
    scenario: Scenario, given: Sequence[Record], runner: Runner, spec: CaseSpec
) -> Rating | None:
    if runner.rates_by_proportion and scenario.variable_shares and spec.load_cases:
        return rating_by_proportion(given, scenario.variable_shares, spec.load_cases.actions.loads)
    return None


def _assess_together(
    scenarios: Sequence[Scenario],
    as_given: Sequence[Sequence[Situation]],
    done: list[Record],
    runner: Runner,
    spec: CaseSpec,
    sheet: CaseSheet,
) -> Assessment:
    """`done` has the record of the only situation, if that has been run."""
    runner.expect_several(done)
    situations: list[Situation] = []
    variable: list[_Runs] = []
    load_cases: list[slice] = []  # of the situations that are listed as one
    for scenario, own in zip(scenarios, as_given, strict=True):
        if scenario.is_variable:
            given = done or list(map(runner.run, own))
            variable.append(_Runs(scenario, len(situations), given, []))
        if scenario.is_one_load_case:
            load_cases.append(slice(len(situations), len(situations) + len(own)))
        situations += own
    known = {runs.first + i: record for runs in variable for i, record in enumerate(runs.given)}
    records, listed = runner.run_all(situations, known)
    if all(record.severity < 0 for record in records):  # nothing could be checked
        variable = []
    unloaded = [runs.scenario.at(PERMANENT_ALONE) for runs in variable]
    seen = [*situations, *chain.from_iterable(unloaded)]
    conflicts = list(conflicts_among(seen, spec))
    for path, text in conflicts:
        sheet.incomplete(text, path)
    if not variable:
        return Assessment(records, _as_load_cases(listed, situations, load_cases))
    rated = set(map(id, known.values()))
    has_gaps = any(record.is_incomplete for record in records)
    # What no factor changes must hold too.
    fixed = trial_of(0.0, [r for r in records if id(r) not in rated], False)
    least = unrated = Rating(math.inf, None) if fixed.holds else fixed.failure()
    ratings, vehicle = [], None
    already_run: dict[tuple[int, int], Record] = {}
    for (scenario, _, given, alone), without in zip(variable, unloaded, strict=True):
        bound = unrated if scenario.name else least  # a vehicle's own factor is wanted too
        if (rating := _rating_without_runs(scenario, given, runner, spec)) is None:
            permanent = _scaled_trial(runner, PERMANENT_ALONE, without)
            if permanent is None or not permanent.holds:
                alone += (_run_once(runner, each, already_run) for each in without)
                permanent = trial_of(PERMANENT_ALONE, alone, gaps_count=False)
            if runner.is_brief and permanent.holds:  # only a rating of 0 bears on the verdict
                continue
            others = [] if conflicts else seen
            trial_at = partial(_trial, scenario, runner, spec, others, not has_gaps)
            whole = trial_of(1.0, given, not has_gaps)
            rating = rate(trial_at, permanent, whole, scenario.turning_points, bound.factor)
        rating = rating if rating.factor < bound.factor else bound
        if rating.factor < least.factor:
            least, vehicle = rating, scenario.name
        if scenario.name and rating.factor < math.inf:
            factor, check, _, station = rating
            ratings.append(VehicleRating(scenario.name, factor, check, scenario.weight, station))
    if any(runs.alone for runs in variable):
        _add_permanent_parts(records, listed, variable, sheet)
    if least.factor == 0 or not runner.is_brief:
        _note_rating(sheet, least, vehicle, has_gaps or sheet.is_incomplete)
    listed = _as_load_cases(listed, situations, load_cases)
    return Assessment(
        records, worst_of_each_name(listed) if ratings else listed, least.check, ratings
    )


def _run_once(runner: Runner, situation: Situation, done: dict[tuple[int, int], Record]) -> Record:
    """Vehicles share their permanent part. Those of its situations differ only in their names."""
    key = id(situation.case), id(situation.prepare)
    if key in done:
        return structs.replace(done[key], situation=situation)
    return done.setdefault(key, runner.run(situation))


def _as_load_cases(
    listed: list[SituationResult], situations: Sequence[Situation], load_cases: Sequence[slice]
) -> list[SituationResult]:
    """Each at the worst of its load factors, under its own name."""
    for own in reversed(load_cases):
        listed[own] = [replace(worst_of(listed[own]), name=situations[own.start].name)]
    return listed


def _trial(
    scenario: Scenario,
    runner: Runner,
    spec: CaseSpec,
    seen: Sequence[Situation],
    gaps_count: bool,
    factor: float,
) -> Trial:
    """A factor does not hold if its situations conflict with those `seen` so far."""
    situations = scenario.at(factor)
    trial = _scaled_trial(runner, factor, situations) or trial_of(
        factor, [runner.run(each, is_trial=True) for each in situations], gaps_count
    )
    if (
        seen
        and factor > 1
        and (conflict := next(conflicts_among([*seen, *situations], spec), None))
    ):
        return trial._replace(obstacle=conflict[1], holds=False)
    return trial


def _scaled_trial(runner: Runner, factor: float, situations: Sequence[Situation]) -> Trial | None:
    if len(situations) != 1 or (scaled := runner.scaled(situations[0])) is None:
        return None
    utilisations = {(0, name): size for size, name in sorted(scaled, key=itemgetter(0))}
    holds = max(utilisations.values()) <= PASS_LIMIT
    return Trial(factor, utilisations, None, holds, (), situations[0].station)


def _add_permanent_parts(
    records: list[Record], listed: list[SituationResult], variable: Sequence[_Runs], sheet: Sheet
) -> None:
    """A variable load that helps may be absent. Where the rest then fails, that counts."""
    worst = max(records, key=lambda record: record.severity)
    for scenario, first, given, alone in variable:
        for record in alone:
            if record.verdict is Verdict.FAIL and _fails_worse(record, given):
                assert record.situation is not None
                named = named_as_permanent(record.situation)
                records.append(structs.replace(record, situation=named))
                if scenario.is_one_load_case:
                    listed[first] = worst_of([listed[first], situation_result(records[-1])])
                elif len(given) == 1 and record.severity > given[0].severity:
                    listed[first] = situation_result(records[-1])
            elif scenario.may_relieve:
                # Under several load factors, only the worst of them is worth a warning.
                others = [each for each in alone if each is not record]
                rival = max(worst, *others, key=attrgetter("severity")) if others else worst
                _note_permanent_part(record, given, rival, sheet)


def _fails_worse(alone: Record, given: Sequence[Record]) -> bool:
    def highest(name: str) -> float:
        same = (check.utilisation for each in given for check in each.checks if check.name == name)
        return max([1.0, *same]) * PASS_LIMIT

    if alone.has_failed and not any(each.has_failed for each in given):
        return True
    return any(check.utilisation > highest(check.name) for check in alone.checks)


def _note_permanent_part(
    alone: Record, given: Sequence[Record], worst: Record, sheet: Sheet
) -> None:
    """What cannot be checked without the variable part is missing from the case too."""
    if (check := alone.governing) and check.utilisation > worst.severity * PASS_LIMIT:
        size = show_utilisation(check.utilisation)
        sheet.warn(f"the {PERMANENT_PART} is worse: {check.name} is at {size}")
    for message in alone.messages if alone.is_incomplete else ():
        is_new = not any(message in each.messages for each in given)
        if message.decisive and message.level == "warning" and is_new:
            sheet.incomplete(f"under the {PERMANENT_PART}, {message.text}", message.path)


def _note_rating(sheet: CaseSheet, rating: Rating, vehicle: str | None, has_gaps: bool) -> None:
    if rating.factor == math.inf:
        sheet.warn("there is no rating factor: no check grows with the variable part")
        return
    limit = rating.cause
    if rating.check and rating.station is not None:
        limit += f" at {sheet.show_station(rating.station)}"
    if vehicle:
        limit += f", under {vehicle}"
    if rating.factor == 0:
        cause = rating.obstacle or rating.check
        sheet.fail(f"the {PERMANENT_PART} fails ({cause}), so the rating factor is 0")
    else:
        say = sheet.note if rating.check else sheet.warn
        say(f"the rating factor is {show_rating(rating.factor)}; {limit}")
    if has_gaps:
        sheet.warn("the rating factor rests only on the checks that could be made")
    sheet.heading("Rating")
    how = f"the multiple of the variable part up to which every check holds; {limit}"
    sheet.solved(
        "RF", rating.factor, RATIO, how=how, source="the checks above", name="rating_factor"
    )
