"""Results as flat records, with each unit in the name of its column."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from monier.calc.result import CaseResult, Check, display_for
from monier.calc.spec import NAMING_KEYS
from monier.calc.worked import rated_load, situation_label
from monier.reports.phrases import located
from monier.spool import Spool
from monier.units.dimensions import FORCE, Dimension, System
from monier.units.display import Display
from monier.units.registry import factor

FlatRecord = dict[str, Any]

_LAST = "messages"


def _column(name: str, kind: Dimension, display: Display) -> str:
    unit = display.unit(kind)
    return f"{name} [{unit}]" if unit else name


def summary_record(result: CaseResult, units: System | None = None) -> FlatRecord:
    """One case with its values; without `units`, in those that it was written in."""
    display = display_for(result.working.inputs, units)
    record: FlatRecord = {
        "id": result.id,
        "title": result.title,
        "method": result.method,
        "rules": result.rules,
        "verdict": result.verdict.value,
        "utilisation": result.utilisation,
        "governing": result.governing,
        "load_case": result.load_case,
        "file": result.source.file,
        "line": result.source.line,
    }
    working = result.working
    for name, value in working.values.items():
        kind = working.dimensions[name]
        record[_column(name, kind, display)] = display.magnitude(value, kind)
    for check in result.checks:
        record[f"utilisation: {check.name}"] = check.utilisation
        if label := situation_label(check.situation, check.position, display):
            record[f"situation: {check.name}"] = label
    for rating in result.ratings:  # two loads may name the same vehicle
        name = f"rating_factor: {rating.name}"
        record[name] = min(rating.rating_factor, record.get(name, math.inf))
    if result.not_checked:
        record["not_checked"] = " | ".join(item.text for item in result.not_checked)
    for name, text in result.notes.items():
        record[f"note: {name}"] = text
    messages = (message for message in result.messages if message.level != "info")
    record[_LAST] = " | ".join(f"{m.level}: {located(result.source, m)}" for m in messages)
    return record


def input_record(result: CaseResult, units: System) -> FlatRecord:
    """The keys as they were understood, with the actions of the governing situation."""
    display, record = Display(units), FlatRecord()
    for path, _, value, kind, _ in result.working.inputs:
        if kind is not None:
            record[_column(f"input: {path}", kind, display)] = display.magnitude(float(value), kind)
        elif path not in NAMING_KEYS:
            record[f"input: {path}"] = value
    return record


def check_records(result: CaseResult, units: System | None = None) -> list[FlatRecord]:
    display = display_for(result.working.inputs, units)

    def record(check: Check) -> FlatRecord:
        made = check.comparison
        demand, limit, kind = made.demand, made.limit, made.dimension
        return {
            "id": result.id,
            "rules": result.rules,
            "check": check.name,
            "verdict": check.verdict.value,
            "utilisation": check.utilisation,
            "situation": check.situation,
            **_station(check.position, display),
            "source": check.source,
            _column("demand", kind, display): display.magnitude(demand, kind),
            _column("limit", kind, display): display.magnitude(limit, kind),
        }

    return list(map(record, result.checks))


def situation_records(result: CaseResult, units: System | None = None) -> list[FlatRecord]:
    """Nothing for a case with one situation, of which the summary tells all."""
    if len(result.situations) < 2:
        return []
    display = display_for(result.working.inputs, units)
    return [
        {
            "id": result.id,
            "rules": result.rules,
            "situation": each.name,
            **_station(each.position, display),
            "verdict": each.verdict.value,
            "utilisation": each.utilisation,
            "governing": each.governing,
        }
        for each in result.situations
    ]


def rating_records(result: CaseResult, units: System | None = None) -> list[FlatRecord]:
    if not result.ratings:
        return []
    display = display_for(result.working.inputs, units)
    return [
        {
            "id": result.id,
            "rules": result.rules,
            "vehicle": each.name,
            "rating_factor": each.rating_factor,
            _column("rated_load", FORCE, display): display.magnitude(
                rated_load(each.rating_factor, each.weight), FORCE
            ),
            "governing": each.governing,
            **_station(each.position, display),
            "case verdict": result.verdict.value,
        }
        for each in result.ratings
    ]


def _station(position: float | None, display: Display) -> FlatRecord:
    unit = display.station_unit
    return {} if position is None else {f"station [{unit}]": position / factor(unit)}


class RecordSpool(Spool[FlatRecord]):
    """Keeps records on disk until the last one has shown which columns there are."""

    def __init__(self) -> None:
        super().__init__()
        self._columns: dict[str, None] = {}

    def add(self, item: FlatRecord) -> None:
        self._columns.update(dict.fromkeys(item))
        super().add(item)

    @property
    def columns(self) -> list[str]:
        return sorted(self._columns, key=lambda name: name == _LAST)

    def rows(self) -> Iterator[list[Any]]:
        columns = self.columns
        return ([record.get(name) for name in columns] for record in self)


# The sheets of a workbook, each with the records that it takes of one result.
SHEETS: dict[str, Callable[[CaseResult, System | None], list[FlatRecord]]] = {
    "Summary": lambda result, units: [summary_record(result, units)],
    "Checks": check_records,
    "Situations": situation_records,
    "Ratings": rating_records,
}
