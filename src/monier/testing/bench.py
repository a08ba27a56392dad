"""Runs a method through the real engine, and keeps what happens on each sheet."""

import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from itertools import count
from os import PathLike, fspath
from typing import Any, NamedTuple

from monier.calc.lookup import Facts, Lookup, PackCheck, PackRemarks, Rules, Values
from monier.calc.method import Method
from monier.calc.record import Record
from monier.calc.result import CaseResult
from monier.calc.sheet import Envelope, Sheet
from monier.calc.trace import Input
from monier.cases.mappings import mapping_chunks
from monier.cases.raw import RawCase
from monier.cases.sources import path_cases
from monier.cases.tables.keys import Columns
from monier.catalogue import Catalogue, load_catalogue
from monier.engine.checker import Checker
from monier.engine.runner import Runner, Wanted
from monier.reading.yaml.documents import documents
from monier.reference.starter import starter_case
from monier.units.dimensions import System
from monier.units.registry import factor

CaseSource = str | PathLike[str] | Mapping[str, Any]

# Each number of the starter is tried at these multiples; the engine refuses those out of bounds.
_MULTIPLES = {0.0: "at zero", -1.0: "reversed", 0.1: "at a tenth", 10.0: "at ten times"}


class MethodRun(NamedTuple):
    """One call of a method's `run`. A case that is rated has several."""

    case: Any
    envelope: Envelope | None
    units: System
    lookups: list[Lookup]  # the answers that the rules gave, in their order
    before: Record
    after: Record


class Attempt(NamedTuple):
    name: str
    raw: RawCase
    result: CaseResult
    runs: list[MethodRun]
    is_variation: bool = False
    raised_load: str | None = None  # the key, in a variation that makes a load greater


class _Variation(NamedTuple):
    path: str
    text: str | None  # None leaves the key out
    how: str
    raises_a_load: bool = False


@dataclass
class _WatchedRules:
    rules: Rules
    lookups: list[Lookup]
    ready: Mapping[str, Lookup] = field(default_factory=dict)  # none, so that all are seen

    @property
    def depend_on_loads(self) -> bool:
        return self.rules.depend_on_loads

    def look_up(self, name: str, values: Values, facts: Facts) -> Lookup:
        self.lookups.append(self.rules.look_up(name, values, facts))
        return self.lookups[-1]

    def checks(self, values: Values, facts: Facts, is_part: bool) -> Iterable[PackCheck]:
        """Those on a part would be taken for the method's own work."""
        return () if is_part else self.rules.checks(values, facts, is_part)

    def remarks(self, values: Values, facts: Facts) -> PackRemarks:
        return self.rules.remarks(values, facts)


class _WatchedRunner(Runner):
    lookups: list[Lookup]

    def rules(self, case: Any) -> Rules:
        return _WatchedRules(super().rules(case), self.lookups)


class Bench(Checker[CaseResult]):
    def __init__(self, method: Method) -> None:
        super().__init__(_catalogue_with(method, replace(method, run=self._run)), CaseResult)
        self.method = method
        self._runs: list[MethodRun] = []
        self._lookups: list[Lookup] = []

    def runner(self, *arguments: Any) -> Runner:
        runner = _WatchedRunner(*arguments)
        runner.lookups = self._lookups
        return runner

    def _run(self, case: Any, sheet: Sheet) -> None:
        before = sheet.record()
        self._lookups.clear()
        try:
            self.method.run(case, sheet)
        finally:
            after = sheet.record()
            self._runs.append(
                MethodRun(case, sheet.envelope, sheet.units, self._lookups[:], before, after)
            )

    def attempt(self, name: str, raw: RawCase) -> Attempt:
        self._runs = []
        (result,) = self.check([raw], [None], Wanted(drawings=True))
        return Attempt(name, raw, result, self._runs)

    def given(self, sources: Iterable[CaseSource]) -> Iterator[Attempt]:
        """The starter case, then this method's cases in the sources."""
        name, ids = self.method.name, (f"case#{position}" for position in count(1))
        (starter,) = documents(starter_case(self.method))
        yield self.attempt("the starter case", *self._cases(starter.data, ids))
        for source in sources:
            if isinstance(source, Mapping):
                named = source if "cases" in source else {"method": name, **source}
                raws = self._cases(named, ids)
            else:
                raws = path_cases(fspath(source), methods=self.catalogue.methods)
            own = [raw for raw in raws if (raw.data or {}).get("method", name) == name]
            if not own:
                raise AssertionError(f"there is no case of {name} in {source}")
            yield from (self.attempt(raw.id, raw) for raw in own)

    def _cases(self, mapping: Mapping[str, Any], ids: Iterator[str]) -> Iterator[RawCase]:
        columns = Columns(self.catalogue.methods)
        return (
            raw for chunk in mapping_chunks(mapping, ids, columns) for raw in chunk.cases(columns)
        )

    def variations(self, attempt: Attempt, most: int) -> list[Attempt]:
        """The case with one change each; if there are too many, an even spread of them."""
        changes = list(_changes(attempt.result.working.inputs))
        number = min(most, len(changes))
        return [self._changed(attempt, changes[i * len(changes) // number]) for i in range(number)]

    def _changed(self, attempt: Attempt, change: _Variation) -> Attempt:
        path, text, how, raises_a_load = change
        data = deepcopy(attempt.raw.data)
        *groups, last = (int(s) if s.isdigit() else s for s in re.findall(r"[^.\[\]]+", path))
        holder: Any = data
        for step in groups:
            holder = holder[step]
        if text is None:
            del holder[last]
        else:
            holder[last] = text
        varied = self.attempt(f"{attempt.name} with {path} {how}", replace(attempt.raw, data=data))
        return varied._replace(is_variation=True, raised_load=path if raises_a_load else None)


def _changes(inputs: Iterable[Input]) -> Iterator[_Variation]:
    for path, _, value, kind, *_ in inputs:
        if path == "method" or re.search(r"\[(?![01]\])", path):  # two entries of a list do
            continue
        yield _Variation(path, None, "left out")
        if kind is None:
            continue
        unit, is_load = kind.unit("si"), path.startswith(("actions", "loads")) and kind.shape.force
        for multiple, how in _MULTIPLES.items():
            text = f"{float(value) * multiple / factor(unit):.9e} {unit}".strip()
            yield _Variation(path, text, how, bool(is_load and value and multiple > 1))


def _catalogue_with(method: Method, stand_in: Method) -> Catalogue:
    """What is installed, and the method's own plugin even if that is not."""
    installed, catalogue = load_catalogue(), Catalogue()
    for table in ("methods", "packs", "plugin_of", "plugin_of_pack"):
        getattr(catalogue, table).update(getattr(installed, table))
    catalogue.bundled += installed.bundled
    if installed.methods.get(method.name) is not method:
        package = package_of(method)
        catalogue.add(package, "", lambda: sys.modules[package])
        catalogue.plugin_of[method.name] = package
    catalogue.methods[method.name] = stand_in
    return catalogue


def package_of(method: Method) -> str:
    """The package, or the single module, that a method is written in."""
    run = getattr(method.run, "func", method.run)  # through a partial
    return str(run.__module__).partition(".")[0]
