"""Sizes a section for one situation, and checks it in all the others."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from types import MappingProxyType

from msgspec import structs

from monier.calc.record import Record
from monier.calc.result import SituationResult
from monier.calc.sheet import Calculation, Sheet
from monier.calc.situation import PERMANENT_ALONE, Scenario, Situation, named_as_permanent
from monier.calc.verdict import PASS_LIMIT, Verdict
from monier.engine.reduction import situation_result
from monier.engine.runner import Runner
from monier.units.dimensions import AREA

Trials = Callable[[Calculation], Iterable[Record]]

_MOST_DESIGNS = 6  # that are tried in all situations


def size(
    scenarios: Sequence[Scenario], runner: Runner, sheet: Sheet
) -> tuple[list[Record], list[SituationResult]]:
    """The section must also hold where the variable part is absent."""
    given = [each for scenario in scenarios for each in scenario.at(1.0)]
    alone = [
        named_as_permanent(each)
        for scenario in scenarios
        if scenario.may_relieve
        for each in scenario.at(PERMANENT_ALONE)
    ]
    situations = [*given, *alone]

    def run_everywhere(check: Calculation) -> Iterator[Record]:
        return (_run(runner, check, each) for each in situations)

    def design(situation: Situation, trials: Trials) -> Record:
        prepare = partial(_prepare, situation, trials)
        return structs.replace(runner.run(situation._replace(prepare=prepare)), situation=situation)

    if len(situations) == 1:
        only = design(situations[0], run_everywhere)
        return [only], [situation_result(only)]
    drafts = [design(each, lambda check: ()) for each in situations]
    if (best := _best(drafts, len(given), runner)) is None:
        records = drafts[: len(given)]
        turns = any(scenario.turning_points for scenario in scenarios)
        _ask_for_one_situation(drafts, len(given), turns, sheet)
        return records, list(map(situation_result, records))
    sized = design(situations[best], run_everywhere)
    records = _in_all(sized, best, drafts, runner)
    # The permanent part is listed only where it decides something.
    records = [
        record
        for index, record in enumerate(records)
        if index < len(given) or index == best or _is_worse(record, records[: len(given)])
    ]
    return _with_the_sizes_first(sized, records), list(map(situation_result, records))


def _prepare(situation: Situation, trials: Trials, sheet: Sheet) -> None:
    sheet.run_everywhere = trials
    if situation.prepare:
        situation.prepare(sheet)


def _run(runner: Runner, check: Calculation, situation: Situation) -> Record:
    return Sheet(runner.rules(situation.case), runner.display).run(check, situation)


def _in_all(sized: Record, index: int, drafts: Sequence[Record], runner: Runner) -> list[Record]:
    """The section of one situation, checked in each."""
    assert sized.recheck is not None
    return [
        sized if place == index else _run(runner, sized.recheck, draft.situation)
        for place, draft in enumerate(drafts)
        if draft.situation is not None
    ]


def _best(drafts: Sequence[Record], given: int, runner: Runner) -> int | None:
    """The situation whose section does best in all; None if there is no section to check."""
    if any(each.has_failed and not each.recheck for each in drafts[:given]):
        return None  # no section will do there
    found = [index for index, draft in enumerate(drafts) if draft.recheck]
    found.sort(key=lambda index: -sum(size for _, size in _areas(drafts[index])))
    best: tuple[int, float, int] | None = None
    for index in found[:_MOST_DESIGNS]:
        records = _in_all(drafts[index], index, drafts, runner)
        verdict = max(each.verdict.severity for each in records)
        if verdict == Verdict.PASS.severity:
            return index
        score = verdict, max(each.severity for each in records), index
        if best is None or score[0] < best[0] or score[1] * PASS_LIMIT < best[1]:
            best = score
    return best[2] if best else None


def _is_worse(alone: Record, given: Sequence[Record]) -> bool:
    if alone.verdict is Verdict.INCOMPLETE:
        said = {message for each in given for message in each.messages}
        return any(message.decisive and message not in said for message in alone.messages)
    return alone.severity > max(1.0, *[each.severity for each in given]) * PASS_LIMIT


def _with_the_sizes_first(sized: Record, records: Sequence[Record]) -> list[Record]:
    """The sizes belong to the result, whichever situation governs it."""
    worst = max(records, key=lambda record: record.severity)
    others = [record for record in records if record is not sized and record is not worst]
    if worst.severity <= sized.severity:
        return [sized, *others, *([] if worst is sized else [worst])]
    notes = [m for m in sized.messages if m.level == "info" and m not in worst.messages]
    governing = structs.replace(
        worst,
        values=MappingProxyType(sized.values | worst.values),
        dimensions=MappingProxyType(sized.dimensions | worst.dimensions),
        messages=(*notes, *worst.messages),
    )
    return [governing, sized, *others]


def _ask_for_one_situation(drafts: Sequence[Record], given: int, turns: bool, sheet: Sheet) -> None:
    """For a method that does not say how to check its section in another situation."""
    if not any(draft.checks for draft in drafts[:given]):
        return
    if given > 1:
        text = "sizing takes one load case; size for the worst, then check the result for all"
        sheet.incomplete(text, "actions")
    elif turns or any(_needs_more(each, drafts[0]) for each in drafts[1:]):
        text = "the permanent part alone may need more than the sum; size for each on its own"
        sheet.incomplete(text, "actions")


def _areas(record: Record) -> Iterator[tuple[str, float]]:
    return ((name, size) for name, size in record.values.items() if record.dimensions[name] is AREA)


def _needs_more(one: Record, other: Record) -> bool:
    if one.severity > max(other.severity, 1.0) * PASS_LIMIT:
        return True
    return any(size > other.values.get(name, size) * PASS_LIMIT for name, size in _areas(one))
