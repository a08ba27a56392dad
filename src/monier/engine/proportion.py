"""Scales the checks of a run down to a lighter load case, where the method says that they scale.

Most rows of a force table are lighter than some other row of their member, and need no run. What
is scaled is never worse than the run that it comes from, so it decides no verdict.
"""

from collections.abc import Sequence
from math import copysign
from operator import attrgetter, le
from typing import Any, NamedTuple

from monier.calc.lookup import Lookup
from monier.calc.record import Record
from monier.calc.situation import Situation
from monier.rules.names import MethodNames

Utilisations = list[tuple[float, str]]  # each with the name of its check
_MOST_BASES = 8  # of one kind


class _Basis(NamedTuple):
    loads: Sequence[float]
    # For each check its name, its utilisation, and which load it grows with; -1 for none.
    checks: Sequence[tuple[str, float, int]]


class Proportions:
    def __init__(self, names: MethodNames) -> None:
        assert names.spec.load_cases is not None
        actions = names.spec.load_cases.actions
        self._names = sorted(actions.loads)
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
        if record.is_incomplete or record.has_failed or record.situation is None:
            return
        if any(type(note) is Lookup and note.depends_on_loads for note in record.notes):
            return
        checks = []
        for check in record.checks:
            if check.grows_with in self._names:
                checks.append((check.name, check.utilisation, self._names.index(check.grows_with)))
            elif check.dimension.shape.force:
                return
            else:
                checks.append((check.name, check.utilisation, -1))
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
