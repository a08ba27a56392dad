"""Finds the ways in which a method would get the wrong rule, or lose what a rule's status says."""

from collections.abc import Iterator, Sequence

from msgspec import structs

from monier.calc.lookup import Lookup
from monier.calc.method import Method
from monier.calc.spec import spec_of
from monier.calc.trace import STATUSES
from monier.catalogue import Catalogue
from monier.rules.proof import describe
from monier.rules.vocabulary import are_compatible, names_of
from monier.testing.bench import Attempt, MethodRun
from monier.testing.scaling import rerun

_NUDGE = 1.0001


def rule_faults(method: Method, catalogue: Catalogue, attempts: Sequence[Attempt]) -> Iterator[str]:
    spec = spec_of(method)
    for name in sorted(spec.repeated_names):
        yield f"two groups have a key {name}, so a rule pack cannot tell them apart; rename one"
    yield from _clashes(method, catalogue)
    for attempt in attempts:
        if attempt.runs and not attempt.is_variation:
            yield from _lost_statuses(method, attempt.runs[0])


def _clashes(method: Method, catalogue: Catalogue) -> Iterator[str]:
    """One pack cannot serve two methods that mean different things by a rule's name."""
    spec = spec_of(method)
    own = names_of(spec)
    for other in catalogue.specs:
        theirs = names_of(other)
        for name in sorted(own.keys() & theirs.keys() & {*spec.rule_keys, *other.rule_keys}):
            if not are_compatible(own[name], theirs[name]):
                meanings = f"{describe(own[name])} here, but {describe(theirs[name])}"
                yield f"{name} is {meanings} in {other.method.name}; give it another name"
                return


def _lost_statuses(method: Method, run: MethodRun) -> Iterator[str]:
    """Changes one rule at a time. A limit that follows must take over that rule's status."""
    limits = {check.name: check.limit for check in run.after.checks}
    for name in dict.fromkeys(f.name for f in run.lookups if f.dimension and f.value):
        lookups = [_doubted(found) if found.name == name else found for found in run.lookups]
        for check in rerun(method, run._replace(lookups=lookups)).checks:
            is_proportional = abs(check.limit / (limits.get(check.name) or 1e300) - _NUDGE) < 1e-9
            if is_proportional and check.status != STATUSES[-1]:
                yield (
                    f"the limit of {check.name} follows from {name}, so a result must say when "
                    f'that is not confirmed; pass rests_on="{name}" to compare'
                )


def _doubted(found: Lookup) -> Lookup:
    return structs.replace(found, value=found.value and found.value * _NUDGE, status=STATUSES[-1])
