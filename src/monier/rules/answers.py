"""Keeps a pack's answers for other cases.

An answer depends only on the keys, values and facts that were read to find it. Most read only a
case's settings: its grades and options, and which of its limits it leaves to the pack. So answers
are kept by those, each in a tree of what else was read.
"""

from collections.abc import Callable, Iterable, Mapping
from operator import attrgetter
from typing import Any

from msgspec import Struct

from monier.calc.groups import Group
from monier.calc.lookup import Lookup
from monier.calc.spec import RULE_GROUPS
from monier.rules.names import MethodNames
from monier.rules.origins import ValueReader
from monier.rules.pack import Pack

_MOST_KEPT = 1024


class Branching(Struct):
    """What was read next, and for each value that it had, how the search went on."""

    name: str
    of_case: Callable[[Any], Any] | None  # None where the sheet was read
    is_shared: bool  # it is in a group that cases share
    then: dict[Any, Any]


class Answers(Struct):
    """For the cases that have the same settings, and share their materials and options."""

    trees: dict[Any, Any]  # by question; other materials with the same settings have them too
    ready: dict[str, Lookup]  # those that depend on nothing else


class KeptAnswers:
    def __init__(self, names: MethodNames, pack: Pack) -> None:
        spec = names.spec
        paths = {n: p for n, p in names.paths.items() if n in spec.rule_keys or n in pack.meanings}
        self._words = {name for name in paths if not spec.leaves[name][1].dimension}
        self._limits = (paths.keys() & spec.rule_keys.keys()) - self._words
        groups = [
            name
            for name, key in spec.own.keys.items()
            if name in RULE_GROUPS and isinstance(key.kind, Group) and key.kind.can_be_shared
        ]
        self._shared = {name for name, (group, _) in spec.leaves.items() if group in groups}
        self._settings_of = _reader(map(paths.get, self._words), map(paths.get, self._limits))
        self._identity_of = _reader(
            [*groups, *map(paths.get, self._words - self._shared)],
            map(paths.get, self._limits - self._shared),
        )
        self._forget()

    def _forget(self) -> None:
        self._trees: dict[tuple[Any, ...], dict[Any, Any]] = {}
        self._answers: dict[tuple[Any, ...], Answers] = {}
        self._size = 0

    def _count(self) -> None:
        self._size += 1
        if self._size > _MOST_KEPT:
            self._forget()

    def for_case(self, case: Any) -> Answers:
        if case is None:
            return Answers({}, {})
        identity = self._identity_of(case)
        if (answers := self._answers.get(identity)) is None:
            self._count()
            trees = self._trees.setdefault(self._settings_of(case), {})
            answers = self._answers[identity] = Answers(trees, {})
        return answers

    def keep(
        self, trees: dict[Any, Any], question: Any, readings: Mapping[ValueReader, Any], answer: Any
    ) -> None:
        self._count()
        branches, branch = trees, question
        for (name, of_case), value in readings.items():
            if of_case and (name in self._words or (value is None and name in self._limits)):
                continue  # the settings tell that
            if branch not in branches:
                is_shared = of_case is not None and name in self._shared
                branches[branch] = Branching(name, of_case, is_shared, {})
            branches, branch = branches[branch].then, value
        branches[branch] = answer


def _reader(whole: Iterable[Any], optional: Iterable[Any]) -> Callable[[Any], tuple[Any, ...]]:
    """Gives what a case has at the paths in `whole`, and whether it has the `optional` ones."""
    # With the class twice in front, each gives a tuple however few paths there are.
    values, present = (attrgetter("__class__", "__class__", *paths) for paths in (whole, optional))
    return lambda case: (*values(case), *map(type, present(case)))
