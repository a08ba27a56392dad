"""The one place where a rule is looked up: the case's own value first, then its pack's."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from monier.calc.lookup import NO_REMARKS, Facts, Lookup, PackCheck, PackRemarks, Values
from monier.calc.spec import Plain
from monier.calc.verdict import Message
from monier.rules.names import MethodNames
from monier.rules.pack import Constant, Pack
from monier.rules.resolver import Resolver
from monier.units.dimensions import STRESS

_NO_PACK = Pack("", "", None, "", "", {}, {}, {}, {})
_MOST_ANSWERS = 4096
_FACTORED = "factored_actions"
_OVERRIDDEN = None  # after a name, it asks for the pack's value where the case has its own
_REMARKS = ()  # the question for what a pack says beside its values and checks


def fixed_word(pack: Pack, name: str) -> str | None:
    """A pack's value that is needed before the case is read. None unless it is a constant."""
    rule = pack.values.get(name)
    return str(rule.value) if isinstance(rule, Constant) else None


class _Read(NamedTuple):
    """What the resolver read next, and for each value that it got, how it went on."""

    name: str
    of_case: Callable[[Any], Any] | None  # None where it read the sheet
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
        # Strengths, such as steel_yield, that the pack ignores since it goes by a grade.
        self._unused_strengths = [
            (grade, name)
            for grade in self.pack.grades
            for name, (_, key) in names.spec.rule_keys.items()
            if grade in names.getters and name.startswith(f"{grade}_") and key.dimension is STRESS
            if name not in self.pack.meanings and name in names.getters
        ]
        # Says that the actions are factored, which they must not be for allowable stresses.
        is_checked = not self.pack.is_strength and _FACTORED not in names.spec.repeated_names
        self._are_factored = names.getters.get(_FACTORED) if is_checked else None
        self.has_remarks = bool(self.pack.not_checked or self.pack.contradictions)
        reads_term = "term" in self.pack.meanings or "term" in names.spec.repeated_names
        self.unused_term = None if reads_term else names.getters.get("term")

    def answer(self, case: Any, question: Any, values: Values, facts: Facts) -> Any:
        """A Lookup for the name of a rule, or a PackCheck for that of a check in a tuple."""
        node = self._trees.get(question)
        while type(node) is _Read:
            name, of_case, then = node
            if of_case:
                node = then.get(of_case(case))
            else:
                node = then.get(values[name] if name in values else facts.get(name))
        return node or self._resolve(question, case, values, facts)

    def _resolve(self, question: Any, case: Any, values: Values, facts: Facts) -> Any:
        names, is_rule = self.names, isinstance(question, str)
        if is_rule and question not in self.pack.values:
            names.require_known(question)

        def overridden(name: str) -> Any:
            return self.answer(case, (name, _OVERRIDDEN), values, facts)

        resolver = Resolver(names, self.pack, case, values, facts, overridden)
        found: Any
        if question is _REMARKS:
            found = resolver.remarks()
        elif is_rule:
            found = resolver.answer(question)
        elif _OVERRIDDEN in question:
            found = resolver.overridden(question[0])
        else:
            found = resolver.check(*question)
        if self._size >= _MOST_ANSWERS:
            self._trees, self._size = {}, 0
        self._size += 1
        branches, branch = self._trees, question
        for (name, is_on_sheet), value in resolver.readings.items():
            if branch not in branches:
                branches[branch] = _Read(name, None if is_on_sheet else names.getters[name], {})
            branches, branch = branches[branch].then, value
        branches[branch] = found
        return found

    def warnings(self, case: Any) -> Iterator[Message]:
        """What every result under this pack says."""
        pack = self.pack
        if pack.note:
            yield Message("warning", f"{pack.id}: {pack.note}", "rules")
        if self._are_factored and self._are_factored(case):
            text = "allowable stresses go with unfactored actions, but these are taken as they are"
            yield Message("warning", text, self.names.spec.path(_FACTORED))
        for name in self._unused_grades:
            if self.names.getters[name](case):
                text = f"{pack.id} has no such grades, so this is not used"
                yield Message("warning", text, self.names.spec.path(name))
        for grade, name in self._unused_strengths:
            if self.names.getters[name](case) and self.names.getters[grade](case):
                text = f"{pack.id} goes by the grade alone; make sure that this strength reaches it"
                yield Message("warning", text, self.names.spec.path(name))


class CaseRules(NamedTuple):
    """The rules of one case, in one situation."""

    book: Rulebook
    case: Any

    @property
    def look_up(self) -> Callable[[str, Values, Facts], Lookup]:
        """A sheet keeps this function, and calls it dozens of times in a run."""
        return partial(self.book.answer, self.case)

    def checks(self, values: Values, facts: Facts, is_part: bool) -> list[PackCheck]:
        """On a part of a member, only those whose demand the part has worked out."""
        return [
            self.book.answer(self.case, (name,), values, facts)
            for name, check in self.book.pack.checks.items()
            if not is_part or any(n in values or n in facts for n in check.demand.names)
        ]

    def remarks(self, values: Values, facts: Facts) -> PackRemarks:
        book, case = self
        said: PackRemarks = NO_REMARKS
        if book.has_remarks:
            said = book.answer(case, _REMARKS, values, facts)
        if book.unused_term and book.unused_term(case) == "short":
            lack = f"{book.pack.id} has no rule for it" if book.pack.id else "there is no rule pack"
            text = f"short changes no limit here, since {lack}"
            unused = Message("warning", text, book.names.spec.path("term"))
            return said._replace(messages=(*said.messages, unused))
        return said
