"""Answers one question to a pack: for a value, for a check, or for its remarks."""

from contextlib import suppress
from operator import itemgetter
from typing import Any

from monier.calc.lookup import Lookup, PackCheck, PackRemarks
from monier.calc.trace import GIVEN
from monier.calc.verdict import Message, NotChecked
from monier.rules.evaluator import PackEvaluator
from monier.rules.pack import (
    ExtraCheck,
    UnresolvedError,
)
from monier.units.dimensions import Dimension


class Resolver(PackEvaluator):
    """Answers one question, and changes nothing."""

    def answer(self, name: str) -> Lookup:
        try:
            rule = self._resolve(name)
        except UnresolvedError as gap:
            self._ask(f"{self._pack.id} gives no {name} here: {gap}", [*gap.needs, name])
            return self._lookup(name, gap=str(gap))
        if rule is None:
            path = self._names.spec.path(name)
            lack = f"{self._pack.id} has no {name}" if self._pack.id else f"there is no {name}"
            text = f"{lack}; give {path or 'it in a rule pack'}"
            return Lookup(name, request=Message("warning", text, path, decisive=True))
        return self._lookup(name, rule.value, rule.dimension, rule.source, rule.status)

    def check(self, name: str) -> PackCheck:
        """One of the pack's own checks, if the method has what it speaks of."""
        check, demand, is_foreign = self._pack.checks[name], None, False
        try:
            if check.when is None or self._evaluate(check.when):
                demand = self._worked(name, check.dimension, check.demand, check.cited)
                return PackCheck(self._limit(name, check), demand, check.at_least)
        except UnresolvedError as gap:
            title, known = f"{name} of {self._pack.id}", self._names.meanings
            # What only the limit lacks is asked for: the check does speak of this member.
            subject = [*check.demand.names, *gap.needs[:1]] if demand is None else []
            lacking = [n for n in subject if n not in known and n not in self._pack.values]
            if is_foreign := bool(lacking):
                text = f"the check {title} does not apply: {self._names.method} has no {lacking[0]}"
                self._messages.append(Message("info", text))
            else:
                self._ask(f"the check {title} cannot be made: {gap}", gap.needs)
        return PackCheck(self._lookup(name), is_foreign=is_foreign)

    def remarks(self) -> PackRemarks:
        pack, applying, undecided, messages = self._pack, [], [], []
        for name, item in pack.not_checked.items():
            try:
                if item.when is None or self._evaluate(item.when):
                    applying.append(NotChecked(name, item.text))
            except UnresolvedError as gap:
                if all(n in self._names.meanings or n in pack.values for n in gap.needs[:1]):
                    undecided.append(NotChecked(name, item.text))
        self._messages.clear()  # only what settles a contradiction bears on the verdict
        for item in pack.contradictions.values():
            assert item.when is not None
            with suppress(UnresolvedError):  # what is not there contradicts nothing
                if self._evaluate(item.when):
                    keys = filter(None, map(self._names.spec.path, item.when.names))
                    messages.append(Message("warning", item.text, next(keys, None), decisive=True))
        said = *messages, *self._messages
        return PackRemarks(tuple(applying), tuple(undecided), said, self._vary(self._reads()))

    def _limit(self, name: str, check: ExtraCheck) -> Lookup:
        kind, cited = check.dimension, check.cited
        limit = self._worked(f"{name}_limit", kind, check.limit, cited)
        if cited.note:
            self._warn(name, cited.note)
        return self._lookup(name, limit, kind, cited.source, self._status(cited, check.limit))

    def _lookup(
        self,
        name: str,
        value: Any = None,
        kind: Dimension | None = None,
        source: str = "",
        status: str = GIVEN,
        gap: str | None = None,
    ) -> Lookup:
        used, reads = tuple(filter(None, self._resolved.values())), self._reads()
        noted = used, tuple(self._steps), tuple(self._messages)
        return Lookup(
            name, value, kind, source, status, gap, *noted, None, self._vary(reads), reads
        )

    def _reads(self) -> frozenset[str]:
        return frozenset(map(itemgetter(0), self.readings))

    def _vary(self, reads: frozenset[str]) -> bool:
        """Whether any of these changes with the loads."""
        return not reads.isdisjoint(self._names.load_dependent)

    def _ask(self, why: str, names: list[str]) -> None:
        """The case is incomplete, and any one of these names would help, if it is a key."""
        keys = list(dict.fromkeys(filter(None, map(self._names.spec.path, names))))
        text = f"{why}; give {' or '.join(keys)}" if keys else why
        self._messages.append(Message("warning", text, keys[0] if keys else None, decisive=True))
