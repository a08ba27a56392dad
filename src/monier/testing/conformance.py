"""Puts a method through every test of the kit, and reports all of its faults at once."""

import pickle
import re
from collections.abc import Collection, Iterator

import jsonschema

from monier.calc.method import Method
from monier.calc.result import CaseResult
from monier.calc.spec import spec_of
from monier.calc.trace import Solved
from monier.calc.verdict import Verdict
from monier.cases.declaration import DeclarationError, validate_method
from monier.cases.schema import method_schema
from monier.reference.keys import key_rows
from monier.reports.json_report import case_record
from monier.rules.files import PackError
from monier.rules.vocabulary import names_of
from monier.testing.bench import Attempt, Bench, CaseSource, package_of
from monier.testing.formulas import formula_faults
from monier.testing.proportion import proportion_faults
from monier.testing.rules import rule_faults
from monier.testing.scaling import scaling_faults
from monier.units.dimensions import dimension_of

_MOST_OF_A_KIND = 5


def assert_conforms(
    method: Method, *cases: CaseSource, absolute: Collection[str] = (), variations: int = 200
) -> None:
    """Raise AssertionError, naming every fault, unless the method keeps Monier's promises.

    It is tried on its starter case, on variations of that, and on `cases`: mappings, files or
    folders, which should reach each of its branches. `absolute` names the values and checks that
    rightly depend on a fixed size, such as one taken from a catalogue of profiles. A slow method
    may ask for fewer `variations`.
    """
    __tracebackhide__ = True
    try:
        validate_method(method)
    except DeclarationError as error:
        raise AssertionError(f"{method.name} does not conform:\n  declaration: {error}") from None
    bench = Bench(method)
    starter, *given = bench.given(cases)
    varied = bench.variations(starter, variations) if starter.result.verdict in _CALCULATED else []
    attempts = [starter, *given, *varied]
    faults = {
        "schema": _schema_faults(method),
        "starter": _verdict_faults(starter, {Verdict.PASS}),
        "cases": (text for attempt in given for text in _verdict_faults(attempt, _CALCULATED)),
        "finite": (
            text
            for attempt in varied
            for text in _verdict_faults(attempt, {*_CALCULATED, Verdict.INVALID})
        ),
        "formulas": formula_faults(package_of(method), attempts),
        "sources": _missing_sources(method, attempts),
        "values": _undeclared(method, attempts),
        "rules": rule_faults(method, bench.catalogue, attempts),
        "loads": _ignored_loads(starter, attempts),
        "order": _order_faults(bench, attempts),
        "scaling": scaling_faults(method, attempts, absolute),
        "proportion": proportion_faults(method, attempts),
        "pickling": _pickling_faults([starter, *given]),
        "rule packs": _pack_faults(bench),
    }
    lines = [
        f"  {test}: {text}"
        for test, texts in faults.items()
        for text in list(dict.fromkeys(texts))[:_MOST_OF_A_KIND]
    ]
    if lines:
        raise AssertionError("\n".join([f"{method.name} does not conform:", *lines]))


_CALCULATED = {Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE}


def _verdict_faults(attempt: Attempt, allowed: Collection[Verdict]) -> Iterator[str]:
    result = attempt.result
    if result.verdict not in allowed:
        causes = [
            ": ".join(filter(None, (message.path, message.text)))
            for message in result.messages
            if message.level == "error" or message.decisive
        ]
        cause = "; ".join(causes) or f"{result.governing} does not hold"
        yield f"{attempt.name} gives the verdict {result.verdict}: {cause}"


def _schema_faults(method: Method) -> Iterator[str]:
    try:
        jsonschema.Draft202012Validator.check_schema(method_schema(method))
    except jsonschema.SchemaError as error:
        yield f"it is not valid at {error.json_path}: {error.message}"
    for row in key_rows(spec_of(method).own.keys.values()):
        if not row.description:
            yield f'the key {row.path} has no description; declare it with key("...")'


def _missing_sources(method: Method, attempts: list[Attempt]) -> Iterator[str]:
    cited = [("the method", method.source)]
    for result in (attempt.result for attempt in attempts):
        cited += [(f"the check {check.name}", check.source) for check in result.checks]
        solves = (
            entry
            for each in result.working.derivations
            for entry in each.notes
            if isinstance(entry, Solved)
        )
        cited += [(f"the solve for {solve.symbol}", solve.source) for solve in solves]
    return (f"{what} has no source" for what, source in cited if not (source or "").strip())


def _undeclared(method: Method, attempts: list[Attempt]) -> Iterator[str]:
    known = names_of(spec_of(method))
    for run in (run for attempt in attempts for run in attempt.runs):
        for name, kind in run.after.dimensions.items():
            if name in run.before.values:
                continue
            # Of numbered values, point_1_moment stands for all.
            names = name, name.removeprefix("published_"), re.sub(r"_\d+(?=_|$)", "_1", name)
            declared = next((method.values[n] for n in names if n in method.values), None)
            if declared is None:
                yield f"{name} is given, but is not in Method.values"
            elif (wanted := dimension_of(declared)).powers != kind.powers:
                yield f"{name} is declared as {wanted.name}, but given as {kind.name}"
        for name in run.after.facts:
            if name not in run.before.facts and name not in known:
                yield f"the fact {name} is noted, but is not in Method.facts"


def _ignored_loads(starter: Attempt, attempts: list[Attempt]) -> Iterator[str]:
    for attempt in attempts:
        if (
            attempt.raised_load
            and attempt.runs
            and not _differences(starter.result, attempt.result)
        ):
            yield f"{attempt.raised_load} is ignored: ten times as much changes nothing"


def _order_faults(bench: Bench, attempts: list[Attempt]) -> Iterator[str]:
    for attempt in reversed(attempts):
        if differing := _differences(
            attempt.result, bench.attempt(attempt.name, attempt.raw).result
        ):
            yield f"{attempt.name} gives other {differing} when the cases come in another order"


def _differences(one: CaseResult, other: CaseResult) -> str:
    first, second = case_record(one), case_record(other)
    parts = ("values", "checks", "messages")
    return " and ".join(part for part in parts if repr(first[part]) != repr(second[part]))


def _pickling_faults(attempts: list[Attempt]) -> Iterator[str]:
    for attempt in attempts:
        try:
            pickle.loads(pickle.dumps(attempt.result))
        except Exception as error:
            yield (
                f"a result cannot be sent to another process ({error}); "
                "define formulas at the top of a module, and keep drawings to plain data"
            )


def _pack_faults(bench: Bench) -> Iterator[str]:
    catalogue = bench.catalogue
    for pack, plugin in catalogue.plugin_of_pack.items():
        if plugin == catalogue.plugin_of[bench.method.name]:
            try:
                bench.packs.get(pack, method=bench.method.name)
            except PackError as error:
                yield from str(error).splitlines()
