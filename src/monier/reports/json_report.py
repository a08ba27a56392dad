"""JSON and JSON Lines. Numbers are unrounded, in SI units unless others are asked for."""

import json
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice, repeat
from typing import Any, BinaryIO

import msgspec

from monier.calc.result import CaseResult, Check, VehicleRating
from monier.calc.trace import RuleValue
from monier.calc.verdict import Verdict
from monier.reports.format import ReportFormat, Run
from monier.spool import Spool
from monier.units.dimensions import FORCE, LENGTH, RATIO, SYSTEMS, Dimension, System
from monier.units.registry import factor
from monier.version import __version__

RESULT_FORMAT = 1
_LINES_A_WRITE = 16

_encode = msgspec.json.Encoder(enc_hook=float).encode  # the hook is for Bars and numpy


class _Units(dict[Dimension, tuple[str, float]]):
    """The name and size of each kind's unit in one system."""

    def __init__(self, system: System) -> None:
        self.system = system

    def __missing__(self, kind: Dimension) -> tuple[str, float]:
        return self.setdefault(kind, (kind.unit(self.system), factor(kind.unit(self.system))))


_UNITS = {system: _Units(system) for system in SYSTEMS}


class _JsonQuantity(msgspec.Struct, gc=False):
    value: float
    unit: str


class _JsonCheck(msgspec.Struct, gc=False):
    name: str
    demand: float
    limit: float
    unit: str
    utilisation: float
    verdict: Verdict
    source: str
    situation: str | None
    station: _JsonQuantity | None


class _JsonSituation(msgspec.Struct, gc=False):
    name: str | None
    verdict: Verdict
    utilisation: float | None
    governing: str | None
    station: _JsonQuantity | None


class _JsonRuleValue(msgspec.Struct, gc=False):
    name: str
    value: float | str | bool
    unit: str
    source: str
    status: str


class _JsonMessage(msgspec.Struct, gc=False, omit_defaults=True):
    level: str
    path: str | None
    line: int | None
    text: str
    file: str | None = None
    column: str | None = None


class _JsonCase(msgspec.Struct, gc=False):
    id: str
    title: str | None
    method: str | None
    rules: str | None
    source: dict[str, Any]
    verdict: Verdict
    utilisation: float | None
    governing: str | None
    load_case: str | None
    rating_governing: str | None
    values: dict[str, _JsonQuantity]
    checks: list[_JsonCheck]
    situations: list[_JsonSituation]
    not_checked: list[dict[str, str]]
    ratings: Sequence[dict[str, Any]]
    rule_values: list[_JsonRuleValue]
    messages: list[_JsonMessage]
    notes: dict[str, str]


@lru_cache(maxsize=256)  # most recur in case after case
def _rule_value(rule: RuleValue, system: System) -> _JsonRuleValue:
    name, value, kind, source, status = rule
    unit, size = _UNITS[system][kind or RATIO]
    return _JsonRuleValue(name, float(value) / size if kind else value, unit, source, status)


def _station(position: float | None, units: _Units) -> _JsonQuantity | None:
    if position is None:
        return None
    unit, size = units[LENGTH]
    return _JsonQuantity(position / size, unit)


def _check(check: Check, units: _Units) -> _JsonCheck:
    made = check.comparison
    unit, size = units[made.dimension]
    return _JsonCheck(
        made.name,
        made.demand / size,
        made.limit / size,
        unit,
        made.utilisation,
        check.verdict,
        made.source,
        check.situation,
        None if check.position is None else _station(check.position, units),
    )


def _rating(rating: VehicleRating, units: _Units) -> dict[str, Any]:
    unit, size = units[FORCE]
    return {
        "name": rating.name,
        "rating_factor": rating.rating_factor,
        "rated_load": _JsonQuantity(rating.rating_factor * rating.weight / size, unit),
        "governing": rating.governing,
        "station": _station(rating.position, units),
    }


def _record(result: CaseResult, system: System = "si") -> _JsonCase:
    working, (file, line, sheet), units = result.working, result.source, _UNITS[system]
    values, dimensions = {}, working.dimensions
    for name, number in working.values.items():
        unit, size = units[dimensions[name]]
        values[name] = _JsonQuantity(number / size, unit)
    source = {"file": file, "line": line}
    if sheet:
        source["sheet"] = sheet
    return _JsonCase(
        result.id,
        result.title,
        result.method,
        result.rules,
        source,
        result.verdict,
        result.utilisation,
        result.governing,
        result.load_case,
        result.rating_governing,
        values,
        [_check(check, units) for check in result.checks],
        [
            _JsonSituation(
                s.name, s.verdict, s.utilisation, s.governing, _station(s.position, units)
            )
            for s in result.situations
        ],
        [{"name": name, "text": text} for name, text in result.not_checked],
        [_rating(each, units) for each in result.ratings] if result.ratings else (),
        list(map(_rule_value, working.rule_values, repeat(system))),
        [_JsonMessage(m.level, m.path, m.line, m.text, m.file, m.column) for m in result.messages],
        dict(result.notes),
    )


def case_record(result: CaseResult) -> dict[str, Any]:
    record: dict[str, Any] = json.loads(_line(result, Run()))
    return record


def _line(result: CaseResult, run: Run) -> bytes:
    record = _record(result, run.units or "si")
    try:
        return _encode(record)
    except UnicodeEncodeError:  # a file name that is not valid text can only be written escaped
        return json.dumps(msgspec.to_builtins(record, enc_hook=float)).encode()


def _write_lines(lines: Iterable[bytes], out: BinaryIO, run: Run) -> None:
    waiting = iter(lines)
    while some := list(islice(waiting, _LINES_A_WRITE)):  # standard output may be unbuffered
        out.write(b"\n".join([*some, b""]))


def _write_document(lines: Iterable[bytes], out: BinaryIO, run: Run) -> None:
    with Spool[bytes]() as cases:  # the summary comes first, and only the last case settles it
        cases.extend(lines)
        engine = json.dumps({"version": __version__, "plugins": dict(run.plugins)})
        summary = json.dumps({verdict.value: run.counts[verdict] for verdict in _SUMMARY_ORDER})
        start = f'{{"format": {RESULT_FORMAT},\n "engine": {engine},\n'
        out.write(f'{start} "summary": {summary},\n "cases": ['.encode())
        out.writelines((b",\n  " if i else b"\n  ") + line for i, line in enumerate(cases))
    out.write(b"\n ]}\n")


_SUMMARY_ORDER = (Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE, Verdict.INVALID, Verdict.ERROR)

JSON = ReportFormat(
    name="json", extension=".json", render=_line, write=_write_document, has_steps=False
)
JSONL = ReportFormat(
    name="jsonl", extension=".jsonl", render=_line, write=_write_lines, has_steps=False
)
