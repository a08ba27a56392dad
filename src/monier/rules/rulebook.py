"""The one place where a rule is looked up: the case's own value first, then its pack's."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from monier.calc.lookup import Facts, Lookup, PackCheck, Values
from monier.calc.spec import Plain
from monier.calc.verdict import Message
from monier.rules.names import MethodNames
from monier.rules.pack import Pack
from monier.rules.resolver import Resolver

_NO_PACK = Pack("", "", None, "", "", {}, {}, {}, {})
_MOST_ANSWERS = 4096


class _Read(NamedTuple):
    """What the resolver read next, and for each value that it got, how it went on."""

    name: str
    is_on_sheet: bool
    then: dict[Any, Any]


class Rulebook:
    """A pack as one method reads it.

    An answer depends only on the keys, values and facts that were read to find it. So answers are
    kept in a tree of those readings, and serve every case and situation that reads the same.
    """

    def __init__(self, names: MethodNames, pack: Pack | None) -> None:
        self.names, self.pack = names, pack or _NO_PACK
        self._trees: dict[Any, Any] = {}
        self._size = 0
        self._unused_grades = [
            name
            for name, (group, key) in names.spec.rule_keys.items()
            if pack
            and name not in pack.meanings
            and group == "materials"
            and name in names.shared()
            if isinstance(key.kind, Plain) and key.kind.type is str and not key.kind.words
        ]

    def answer(self, question: Any, case: Any, values: Values, facts: Facts) -> tuple[Any, bool]:
        """The answer, and whether it holds in all load cases and at every stage of a run.

        A question is the name of a rule, or the name of a check in a tuple.
        """
        node, key = self._trees.get(question), self.names.key
        while type(node) is _Read:
            name, is_on_sheet, then = node
            node = then.get(values.get(name, facts.get(name)) if is_on_sheet else key(case, name))
        return node or self._resolve(question, case, values, facts)

    def _resolve(self, question: Any, case: Any, values: Values, facts: Facts) -> tuple[Any, bool]:
        names = self.names
        readings: dict[tuple[str, bool], Any] = {}

        def read(name: str, is_on_sheet: bool) -> Any:
            value = values.get(name, facts.get(name)) if is_on_sheet else names.key(case, name)
            return readings.setdefault((name, is_on_sheet), value)

        resolver = Resolver(names, self.pack, read)
        if isinstance(question, str) and question not in self.pack.values:
            names.require_known(question)
        found = (
            resolver.answer(question) if isinstance(question, str) else resolver.check(*question)
        )
        is_fixed = not any(on_sheet or name in names.actions for name, on_sheet in readings)
        if self._size >= _MOST_ANSWERS:
            self._trees, self._size = {}, 0
        self._size += 1
        branches, branch = self._trees, question
        for (name, is_on_sheet), value in readings.items():
            if branch not in branches:
                branches[branch] = _Read(name, is_on_sheet, {})
            branches, branch = branches[branch].then, value
        branches[branch] = found, is_fixed
        return found, is_fixed

    def warnings(self, case: Any) -> Iterator[Message]:
        """What every result under this pack says."""
        pack = self.pack
        if pack.note:
            yield Message("warning", f"{pack.id}: {pack.note}", "rules")
        for name in self._unused_grades:
            if self.names.key(case, name):
                text = f"{pack.id} has no such grades, so this is not used"
                yield Message("warning", text, self.names.spec.path(name))


class CaseRules:
    """The rules of one case, in one situation."""

    def __init__(self, book: Rulebook, case: Any, fixed: dict[str, Lookup]) -> None:
        """Situations that differ only in their actions may share `fixed`, which starts empty."""
        self._book, self._case, self._fixed = book, case, fixed

    def look_up(self, name: str, values: Values, facts: Facts) -> Lookup:
        found = self._fixed.get(name)
        if found is None:
            found, is_fixed = self._book.answer(name, self._case, values, facts)
            if is_fixed:
                self._fixed[name] = found
        return found

    def checks(self, values: Values, facts: Facts, is_part: bool) -> list[PackCheck]:
        """On a part of a member, only those whose demand the part has worked out."""
        return [
            self._book.answer((name,), self._case, values, facts)[0]
            for name, check in self._book.pack.checks.items()
            if not is_part or any(n in values or n in facts for n in check.demand.names)
        ]
