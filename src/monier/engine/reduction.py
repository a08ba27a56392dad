"""Reduces the records of a case's situations to each check at its worst."""

import re
from collections.abc import Callable, Iterator, Sequence

from msgspec import Struct

from monier.calc.lookup import Lookup
from monier.calc.record import Comparison, Record
from monier.calc.result import Check, Derivation, SituationResult
from monier.calc.situation import Situation, Station, place_of
from monier.calc.trace import RuleValue
from monier.calc.verdict import Message, NotChecked
from monier.calc.worked import situation_label
from monier.units.display import Display

_NUMBERS = re.compile(r"-?\d[\d.]*")
_UNNAMED = Situation(None)


class Reduction(Struct, frozen=True):
    governing: Record
    checks: list[Check]
    rules_used: Sequence[Lookup | RuleValue]  # in all derivations
    derivations: list[Derivation]  # of the governing record, and of those with a check at its worst
    messages: Sequence[Message]
    not_checked: Sequence[NotChecked]
    assumptions: Sequence[str]


def reduce_records(records: Sequence[Record], display: Callable[[], Display]) -> Reduction:
    if len(records) == 1:
        (only,) = records
        _, name, station, _, _ = only.situation or _UNNAMED
        checks = [Check(c.name, c.utilisation, c.source, c, name, station) for c in only.checks]
        if type(station) is Station:
            checks = [_check(comparison, only) for comparison in only.checks]
        derivations = [Derivation(name, station, (), only.notes)]
        return Reduction(
            only,
            checks,
            only.rules_used,
            derivations,
            only.messages,
            only.not_checked,
            only.assumptions,
        )
    governing = max(records, key=lambda record: record.severity)
    worst: dict[str, tuple[Comparison, Record]] = {}
    for record in (governing, *records):
        for check in record.checks:
            rival = worst.get(check.name)
            if rival is None or check.utilisation > rival[0].utilisation:
                worst[check.name] = check, record
    kept = list({id(each): each for each in [governing, *(r for _, r in worst.values())]}.values())
    return Reduction(
        governing,
        [_check(comparison, record) for comparison, record in worst.values()],
        [rule for each in kept for rule in each.rules_used],
        [
            Derivation(*_label(each), [c.name for c, r in worst.values() if r is each], each.notes)
            for each in kept
        ],
        [*governing.messages, *_messages_of_others(governing, records, display)],
        [item for record in records for item in record.not_checked],
        list(dict.fromkeys(text for record in records for text in record.assumptions)),
    )


def _check(comparison: Comparison, record: Record) -> Check:
    name, station = _label(record)
    place = place_of(station, comparison.grows_with)
    return Check(
        comparison.name, comparison.utilisation, comparison.source, comparison, name, place
    )


def _label(record: Record) -> tuple[str | None, float | None]:
    situation = record.situation or _UNNAMED
    return situation.name, situation.station


def _messages_of_others(
    governing: Record, records: Sequence[Record], display: Callable[[], Display]
) -> Iterator[Message]:
    """Their warnings and errors. Of those that differ only in numbers, that of the worst stands."""
    alike: dict[Message, list[tuple[Record, Message]]] = {}
    for record in records:
        for message in record.messages:
            if message.level != "info" and message not in governing.messages:
                pattern = message._replace(text=_NUMBERS.sub("", message.text))
                alike.setdefault(pattern, []).append((record, message))
    for group in alike.values():
        worst = max((record for record, _ in group), key=lambda record: record.severity)
        label = situation_label(*_label(worst), display())
        if label and any(record is not worst for record, _ in group):
            label += " and others"
        for record, message in group:
            if record is worst:
                yield message._replace(text=f"{label}: {message.text}") if label else message


def situation_result(record: Record) -> SituationResult:
    _, name, station, _, inputs = record.situation or _UNNAMED
    check = record.governing
    utilisation, governing = (check.utilisation, check.name) if check else (None, None)
    place = place_of(station, check.grows_with if check else None)
    return SituationResult(name, record.verdict, utilisation, governing, place, inputs)


def worst_of_each_name(results: Sequence[SituationResult]) -> list[SituationResult]:
    """A vehicle is listed at its worst section, not at each."""
    alike: dict[str | None, list[SituationResult]] = {}
    for result in results:
        alike.setdefault(result.name, []).append(result)
    return list(map(worst_of, alike.values()))


def worst_of(results: Sequence[SituationResult]) -> SituationResult:
    return max(results, key=lambda each: (each.verdict.severity, each.utilisation or 0.0))
