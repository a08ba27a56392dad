"""Tests the claim `Method.proportional`, by running lighter loads and scaling to them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from monier.calc.method import Method
from monier.calc.situation import Situation
from monier.calc.spec import spec_of
from monier.engine.proportion import Proportions
from monier.rules.names import MethodNames
from monier.testing.bench import Attempt
from monier.testing.scaling import rerun

_SHARES = (0.9, 0.3, 0.01)


def proportion_faults(method: Method, attempts: Iterable[Attempt]) -> Iterator[str]:
    spec = spec_of(method)
    if not method.proportional or spec.load_cases is None:
        return
    for attempt in attempts:
        for run in attempt.runs[:1]:
            proportions = Proportions(MethodNames(spec, tuple))
            proportions.learn(run.after._replace(situation=Situation(run.case)))
            loads = {
                name: getattr(run.case.actions, name) for name in spec.load_cases.actions.loads
            }
            for name, share in (
                (name, share) for name in loads if loads[name] for share in _SHARES
            ):
                actions = replace(run.case.actions, **{name: loads[name] * share})
                lighter = replace(run.case, actions=actions)
                if (scaled := proportions.scaled(Situation(lighter))) is None:
                    continue
                real = rerun(method, run._replace(case=lighter))
                where = f"at {share} times the {name} of {attempt.name}"
                if real.is_incomplete or real.has_failed:
                    yield f"the case no longer passes {where}"
                found = {check.name: check.utilisation for check in real.checks}
                for size, check in scaled:
                    if not math.isclose(found.pop(check, math.nan), size, abs_tol=1e-12):
                        yield f"{check} is not in proportion {where}"
                yield from (f"{check} is checked only {where}" for check in found)
