"""Scales the checks of a run to other loads, where the method says that they scale.

Most rows of a force table are lighter than some other row of their member, and need no run. What
is scaled is never worse than the run that it comes from, so it decides no verdict. A rating factor
follows from one run likewise, if the method says that heavier loads scale too.
"""

from collections.abc import Collection, Mapping, Sequence
from math import copysign, inf
from operator import attrgetter, le
from typing import Any, NamedTuple

from monier.calc.record import Record
from monier.calc.situation import Situation, place_of
from monier.calc.verdict import PASS_LIMIT
from monier.engine.rating import LARGEST_FACTOR, Rating
from monier.rules.names import MethodNames

Utilisations = list[tuple[float, str]]  # each with the name of its check
_LEAST = 1e-6  # a smaller rating factor may be rounding
_MOST_BASES = 8  # of one kind


class _Basis(NamedTuple):
    loads: Sequence[float]
    # For each check its name, its utilisation, and which load it grows with; -1 for none.
    checks: Sequence[tuple[str, float, int]]


def scales(record: Record, loads: Collection[str]) -> bool:
    """Whether all of a run scales down, if its method is proportional."""
    if record.is_incomplete or record.has_failed or record.was_stopped:
        return False
    if record.has_rules_that_vary:
        return False
    return not any(c.grows_with not in loads and c.dimension.shape.force for c in record.checks)


def rating_by_proportion(
    records: Sequence[Record], variable_shares: Mapping[str, float], loads: Collection[str]
) -> Rating | None:
    """None where it takes more runs to tell, or where the permanent part leaves no room."""
    least, governing, station = inf, None, None
    for record in records:
        if not scales(record, loads):
            return None
        for check in record.checks:
            action, used = check.grows_with, check.utilisation
            if action and action in variable_shares and used:
                reserve = 0.0 if 1 < used <= PASS_LIMIT else 1 / used - 1
                factor = 1 + reserve / variable_shares[action]
                if factor < least:
                    least, governing = factor, check
                    station = record.situation.station if record.situation else None
            elif used > PASS_LIMIT:
                return None
    if governing is None or not _LEAST < least < LARGEST_FACTOR:
        return None
    if least > 1 and any(record.has_threshold for record in records):
        return None
    return Rating(least, governing.name, None, place_of(station, governing.grows_with))


class Proportions:
    def __init__(self, names: MethodNames) -> None:
        assert names.spec.load_cases is not None
        actions = names.spec.load_cases.actions
        self._names = sorted(actions.loads)
        self._index: dict[str | None, int] = {name: i for i, name in enumerate(self._names)}
        self._member = names.member
        self._settings = attrgetter("__class__", *actions.settings)
        self._bases: dict[Any, list[_Basis]] = {}

    def loads(self, situation: Situation) -> list[float]:
        actions = situation.case.actions
        return [abs(getattr(actions, name) or 0.0) for name in self._names]

    def _kind(self, situation: Situation) -> Any:
        """The same for situations that differ only in the sizes of their loads."""
        case = situation.case
        loads = [getattr(case.actions, name) for name in self._names]
        signs = [load and copysign(1.0, load) for load in loads]  # or None, or zero
        return self._member(case), self._settings(case.actions), *signs

    def learn(self, record: Record) -> None:
        """Keep a run as a basis, if all of it scales."""
        if record.situation is None or not scales(record, self._names):
            return
        checks = [(c.name, c.utilisation, self._index.get(c.grows_with, -1)) for c in record.checks]
        bases = self._bases.setdefault(self._kind(record.situation), [])
        bases[_MOST_BASES - 1 :] = [_Basis(self.loads(record.situation), checks)]

    def scaled(self, situation: Situation) -> Utilisations | None:
        """None unless a run with the same signs was at least as heavy in every load."""
        if situation.prepare or not (bases := self._bases.get(self._kind(situation))):
            return None
        loads = self.loads(situation)
        for basis in bases:
            if all(map(le, loads, basis.loads)):
                shares = [
                    *(own / (full or 1.0) for own, full in zip(loads, basis.loads, strict=True)),
                    1.0,
                ]
                return [(size * shares[index], name) for name, size, index in basis.checks]
        return None
