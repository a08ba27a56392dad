"""The one place where a rule is looked up: the case's own value first, then its pack's."""

from collections.abc import Iterator
from typing import Any

from msgspec import structs

from monier.calc.groups import Plain
from monier.calc.load_factors import FACTORED_ACTIONS
from monier.calc.lookup import NO_REMARKS, Facts, PackCheck, PackRemarks, Values
from monier.calc.verdict import Message
from monier.rules.answers import Branching, KeptAnswers
from monier.rules.names import MethodNames
from monier.rules.origins import NameOrigins
from monier.rules.pack import Constant, Pack
from monier.rules.resolver import Resolver
from monier.units.dimensions import STRESS

_NO_PACK = Pack("", "", None, "", "", {}, {}, {}, {})
_OVERRIDDEN = None  # after a name, it asks for the pack's value where the case has its own
_REMARKS = ()  # the question for what a pack says beside its values and checks


def fixed_word(pack: Pack, name: str) -> str | None:
    """A pack's value that is needed before the case is read. None unless it is a constant."""
    rule = pack.values.get(name)
    return str(rule.value) if isinstance(rule, Constant) else None


class Rulebook:
    """A pack as one method reads it."""

    def __init__(self, names: MethodNames, pack: Pack | None) -> None:
        self.names, self.pack = names, pack or _NO_PACK
        self._origins, self.kept = NameOrigins(names, self.pack), KeptAnswers(names, self.pack)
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
        is_checked = not self.pack.is_strength and FACTORED_ACTIONS not in names.spec.repeated_names
        self._are_factored = names.getters.get(FACTORED_ACTIONS) if is_checked else None
        self.has_remarks = bool(self.pack.not_checked or self.pack.contradictions)
        reads_term = "term" in self.pack.meanings or "term" in names.spec.repeated_names
        self.unused_term = None if reads_term else names.getters.get("term")

    def resolve(self, rules: "CaseRules", question: Any, values: Values, facts: Facts) -> Any:
        """Find an answer that is not kept yet, and keep it."""
        is_rule = type(question) is str
        if is_rule and question not in self.pack.values:
            self.names.require_known(question)

        def overridden(name: str) -> Any:
            return rules.look_up((name, _OVERRIDDEN), values, facts)

        resolver = Resolver(self._origins, rules.case, values, facts, overridden)
        found: Any
        if is_rule:
            found = resolver.answer(question)
        elif question is _REMARKS:
            found = resolver.remarks()
        elif _OVERRIDDEN in question:
            found = resolver.overridden(question[0])
        else:
            found = resolver.check(*question)
        self.kept.keep(rules.trees, question, resolver.readings, found)
        return found

    def warnings(self, case: Any) -> Iterator[Message]:
        """What every result under this pack says."""
        pack = self.pack
        if pack.note:
            yield Message("warning", f"{pack.id}: {pack.note}", "rules")
        if self._are_factored and self._are_factored(case):
            text = "allowable stresses go with unfactored actions, but these are taken as they are"
            yield Message("warning", text, self.names.spec.path(FACTORED_ACTIONS))
        for name in self._unused_grades:
            if self.names.getters[name](case):
                text = f"{pack.id} has no such grades, so this is not used"
                yield Message("warning", text, self.names.spec.path(name))
        for grade, name in self._unused_strengths:
            if self.names.getters[name](case) and self.names.getters[grade](case):
                text = f"{pack.id} goes by the grade alone; make sure that this strength reaches it"
                yield Message("warning", text, self.names.spec.path(name))


class CaseRules:
    """The rules of one case."""

    def __init__(self, book: Rulebook, case: Any) -> None:
        answers = book.kept.for_case(case)
        self._book, self.case, self.ready, self.trees = book, case, answers.ready, answers.trees
        self.depend_on_loads = False

    def look_up(self, name: Any, values: Values, facts: Facts) -> Any:
        """A Lookup for the name of a rule, or a PackCheck for that of a check in a tuple."""
        node, is_ready = self.trees.get(name), True
        while type(node) is Branching:
            if not node.is_shared:
                is_ready = False
            if of_case := node.of_case:
                node = node.then.get(of_case(self.case))
            else:
                read = node.name
                node = node.then.get(values[read] if read in values else facts.get(read))
        found = node or self._book.resolve(self, name, values, facts)
        if found.depends_on_loads:
            self.depend_on_loads = True
        elif node and is_ready:
            self.ready[name] = found
        return found

    def checks(self, values: Values, facts: Facts, is_part: bool) -> list[PackCheck]:
        """On a part of a member, only those whose demand the part has worked out."""
        if not (checks := self._book.pack.checks):
            return []
        return [
            self.look_up((name,), values, facts)
            for name, check in checks.items()
            if not is_part or any(n in values or n in facts for n in check.demand.names)
        ]

    def remarks(self, values: Values, facts: Facts) -> PackRemarks:
        book, case = self._book, self.case
        said: PackRemarks = NO_REMARKS
        if book.has_remarks:
            said = self.look_up(_REMARKS, values, facts)
        if book.unused_term and book.unused_term(case) == "short":
            lack = f"{book.pack.id} has no rule for it" if book.pack.id else "there is no rule pack"
            text = f"short changes no limit here, since {lack}"
            unused = Message("warning", text, book.names.spec.path("term"))
            return structs.replace(said, messages=(*said.messages, unused))
        return said
