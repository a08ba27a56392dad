"""Tests `proportional` and `proportional_rating`, by running other loads and scaling to them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from monier.calc.method import Method
from monier.calc.record import Record
from monier.calc.spec import spec_of
from monier.engine.proportion import scales
from monier.testing.bench import Attempt, MethodRun
from monier.testing.scaling import rerun

_LIGHTER = (0.9, 0.3, 0.01)


def proportion_faults(method: Method, attempts: Iterable[Attempt]) -> Iterator[str]:
    spec = spec_of(method)
    if not method.proportional or spec.load_cases is None:
        return
    loads = spec.load_cases.actions.loads
    for attempt in attempts:
        for run in attempt.runs[:1]:
            for name in sorted(loads) if scales(run.after, loads) else ():
                for multiple in (
                    _multiples(run.after, name) if method.proportional_rating else _LIGHTER
                ):
                    if getattr(run.case.actions, name):
                        where = f"at {multiple:.3g} times the {name} of {attempt.name}"
                        yield from _faults(method, run, name, multiple, where)


def _multiples(record: Record, load: str) -> list[float]:
    """Some lighter loads, and the heavier one up to which a rating would scale."""
    used = max((each.utilisation for each in record.checks if each.grows_with == load), default=0)
    return [*_LIGHTER, 1 / used] if 0 < used < 1 and not record.has_threshold else [*_LIGHTER]


def _faults(
    method: Method, run: MethodRun, load: str, multiple: float, where: str
) -> Iterator[str]:
    actions = replace(run.case.actions, **{load: getattr(run.case.actions, load) * multiple})
    real = rerun(method, run._replace(case=replace(run.case, actions=actions)))
    cure = "; call sheet.mark_threshold() where that can happen" if multiple > 1 else ""
    if real.is_incomplete or real.has_failed:
        yield f"the case no longer passes {where}{cure}"
    if method.proportional_rating:  # a pack may check a fact, and takes it to be constant
        for name in sorted({name for name, _ in real.facts.items() ^ run.after.facts.items()}):
            yield f"the fact {name} changes {where}; give it as a value"
    found = {check.name: check.utilisation for check in real.checks}
    for check in run.after.checks:
        scaled = check.utilisation * (multiple if check.grows_with == load else 1.0)
        if not math.isclose(found.pop(check.name, math.nan), scaled, abs_tol=1e-12):
            yield f"{check.name} is not in proportion {where}{cure}"
    yield from (f"{name} is checked only {where}{cure}" for name in found)
