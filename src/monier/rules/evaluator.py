"""Evaluates the values and expressions of a pack for one case, and notes what it reads."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from monier.calc.bounds import bounds_error
from monier.calc.lookup import Facts, InvalidInputError, Values
from monier.calc.trace import GIVEN, RuleValue, Solved, Step, TraceEntry, weakest_status
from monier.calc.verdict import Message
from monier.rules.language import GIVEN_PREFIX
from monier.rules.names import MethodNames
from monier.rules.pack import (
    ByGrade,
    Cited,
    Computed,
    Conditional,
    Constant,
    Expression,
    Gap,
    Pack,
    PackFormula,
    Rule,
    RuleTable,
    UnresolvedError,
    folded,
)
from monier.rules.vocabulary import Meaning, are_compatible
from monier.units.dimensions import Dimension
from monier.units.display import Display
from monier.wording import did_you_mean, one_of

_TITLE = "from the rule pack"
_ROUNDING = 1e-3  # of a limit that was typed in another unit


class Overridden(NamedTuple):
    """The value that a pack has for a key which the case gives itself, and what that depends on."""

    rule: RuleValue | None
    readings: dict[tuple[str, bool], Any]


class PackEvaluator:
    def __init__(
        self,
        names: MethodNames,
        pack: Pack,
        case: Any,
        values: Values,
        facts: Facts,
        overridden: Callable[[str], Overridden],
    ) -> None:
        """`overridden` gives the pack's own value of a key, which the rulebook may have kept."""
        self._overridden = overridden
        self._names, self._pack, self._case = names, pack, case
        self._values, self._facts = values, facts
        # All that the answer depends on: by name, and by whether it stood on the sheet.
        self.readings: dict[tuple[str, bool], Any] = {}
        self._known: dict[str, Any] = {}
        self._resolved: dict[str, RuleValue | UnresolvedError | None] = {}
        self._steps: list[TraceEntry] = []
        self._messages: list[Message] = []
        self._depends_on_loads = False
        self._compares = True  # the case's own values with the pack's

    def _read(self, name: str, is_on_sheet: bool) -> Any:
        if name in self._names.load_dependent:
            self._depends_on_loads = True
        if is_on_sheet:
            value = self._values.get(name, self._facts.get(name))
        else:
            value = self._names.getters[name](self._case)
        self.readings[name, is_on_sheet] = value
        return value

    def _warn(self, name: str, text: str) -> None:
        self._messages.append(Message("warning", f"{name} by {self._pack.id}: {text}"))

    def _resolve(self, name: str) -> RuleValue | None:
        """Raises UnresolvedError where the pack has a rule that gives no value."""
        if name not in self._resolved:
            try:
                self._resolved[name] = self._from_case(name) or self._from_pack(name)
            except UnresolvedError as gap:
                self._resolved[name] = gap  # so that no dead end is tried twice
        if isinstance(found := self._resolved[name], UnresolvedError):
            raise found
        return found

    def _from_case(self, name: str) -> RuleValue | None:
        spec = self._names.spec
        kind = self._pack.means.get(name, "")
        if kind in spec.leaves and (exact := self._read(kind, False)):
            dimension = spec.leaves[kind][1].dimension
            return RuleValue(name, exact, dimension, f"the case ({spec.path(kind)})", GIVEN)
        if name not in spec.leaves or (value := self._read(name, False)) is None:
            return None
        path, rule = spec.path(name), self._pack.values.get(name)
        if rule is not None and not isinstance(rule, Gap) and self._compares:
            text = f"the case's own {name} is used, not that of {self._pack.id}"
            if how := self._departure(name, value):
                self._messages.append(Message("warning", f"{text}; {how}", path))
            else:
                self._messages.append(Message("info", text, path))
        return RuleValue(name, value, spec.leaves[name][1].dimension, f"the case ({path})", GIVEN)

    def overridden(self, name: str) -> Overridden:
        self._compares = False
        try:
            return Overridden(self._from_pack(name), self.readings)
        except (UnresolvedError, InvalidInputError):
            return Overridden(None, self.readings)

    def _departure(self, name: str, own: Any) -> str | None:
        """How the case's limit allows more than the pack's, or its convention is another."""
        key = self._names.spec.leaves[name][1]
        is_minimum = name.startswith("min_") or key.options.is_lower_limit
        is_limit = is_minimum or name.startswith("allowable_") or key.options.is_upper_limit
        is_convention = isinstance(own, bool) or isinstance(self._names.meanings.get(name), tuple)
        if not (is_convention or (is_limit and isinstance(own, float))):
            return None
        rule, readings = self._overridden(name)
        self.readings |= readings
        if rule is not None and is_convention:
            return None if rule.value == own else f"the pack has {str(rule.value).lower()}"
        if rule is None or not isinstance(rule.value, float) or rule.value <= 0:
            return None
        excess = (own / rule.value - 1) * (-1 if is_minimum else 1)
        if excess <= _ROUNDING:
            return None
        return f"it is {excess * 100:.3g} % {'lower' if is_minimum else 'higher'}"

    def _from_pack(self, name: str) -> RuleValue | None:
        if name not in self._pack.values:
            return None
        rule, meaning = self._choose(self._pack.values[name]), self._meaning(name)
        cited, kind = rule.cited, meaning if isinstance(meaning, Dimension) else None
        value: Any
        if isinstance(rule, Constant):
            value, status = rule.value, cited.status
        elif isinstance(rule, Computed):
            formula = rule.formula
            value = self._worked(name, kind, formula, cited) if kind else self._evaluate(formula)
            status = self._status(cited, formula)
        else:
            assert kind is not None
            argument = self._evaluate(rule.of)
            value, status = rule.read(argument), self._status(cited, rule.of)
            how, at = f"read from the table at {rule.of.text} = {{}}", [(argument, rule.argument)]
            self._steps.append(Solved(name, _TITLE, value, kind, how, cited.source, None, at))
        if kind:
            self._hold_to_bounds(name, value, kind)
        if cited.note:
            self._warn(name, cited.note)
        return RuleValue(name, value, kind, cited.source, status)

    def _hold_to_bounds(self, name: str, value: float, kind: Dimension) -> None:
        """A pack's value is held to the bounds of its key, like one in a case."""
        low, high = self._names.valid_ranges.get(name, (value, value))
        if low <= value <= high:
            return
        key = self._names.spec.rule_keys[name][1]
        if fault := bounds_error(value, kind, key.options, Display("si").show(value, kind)):
            if fault[0] == "error":
                raise UnresolvedError(fault[1])
            self._warn(name, fault[1])

    def _choose(self, rule: Rule) -> Constant | Computed | RuleTable:
        if isinstance(rule, Gap):
            raise UnresolvedError(rule.why)
        if isinstance(rule, Conditional):
            return self._choose(self._case_that_holds(rule))
        if isinstance(rule, ByGrade):
            return self._choose(self._entry_for_the_grade(rule))
        return rule

    def _case_that_holds(self, rule: Conditional) -> Rule:
        why = "none of its cases fits"
        for when, inner in rule.cases:
            if when is None and isinstance(inner, Gap):
                why = inner.why
            elif when is None or self._evaluate(when):
                return inner
        # What its conditions have asked for in vain is what would help.
        asked = [name for when, _ in rule.cases if when for name in when.names]
        absent = [n for n in asked if n.startswith(GIVEN_PREFIX) and not self._value_of(n)]
        raise UnresolvedError(why, [name.removeprefix(GIVEN_PREFIX) for name in absent])

    def _entry_for_the_grade(self, rule: ByGrade) -> Rule:
        pack = self._pack
        grade, known = str(self._value_of(rule.by)), pack.grades[rule.by]
        if (entry := rule.grades.get(folded(grade))) is not None:
            return entry[1]
        if pack.meanings[rule.by] is not str or folded(grade) in map(folded, known):
            raise UnresolvedError(f"it has no entry for {grade}")
        text = f"found '{grade}'; {pack.id} takes {one_of(known)}{did_you_mean(grade, known)}"
        raise InvalidInputError(self._names.spec.path(rule.by), text)

    def _worked(self, name: str, kind: Dimension, formula: Expression, cited: Cited) -> float:
        value = float(self._evaluate(formula))
        if formula.expr.args:
            arguments = [(n, self._value_of(n), self._pack.meanings[n]) for n in formula.names]
            printable = PackFormula(name, _TITLE, cited.source, kind, formula.expr)
            self._steps.append(Step(printable, arguments, value, None))
        return value

    def _evaluate(self, expression: Expression) -> Any:
        try:
            value = expression.evaluate(self._value_of)
            if isinstance(value, float) and not math.isfinite(value):
                raise OverflowError
        except (ArithmeticError, ValueError, RecursionError) as error:
            raise UnresolvedError(f"{expression.text} has no value for these numbers") from error
        return value

    def _status(self, cited: Cited, formula: Expression) -> str:
        """A value is no better supported than those that it is made from."""
        used = map(self._resolved.get, formula.names)
        return weakest_status(cited.status, *[r.status for r in used if type(r) is RuleValue])

    def _meaning(self, name: str) -> Meaning:
        meaning, own = self._pack.meanings[name], self._names.meanings.get(name)
        if own is not meaning and own is not None and not are_compatible(own, meaning):
            raise UnresolvedError(f"{self._names.method} means something else by {name}")
        return meaning

    def _value_of(self, name: str) -> Any:
        """What a name in an expression stands for."""
        if name in self._known:
            return self._known[name]
        if name.startswith(GIVEN_PREFIX):
            try:
                self._value_of(name.removeprefix(GIVEN_PREFIX))
            except UnresolvedError:
                return False
            return True
        meaning, value = self._meaning(name), self._find(name)
        if value is None:
            is_known = name in self._names.meanings
            lack = "" if is_known else f", which {self._names.method} does not have"
            raise UnresolvedError(f"it needs {name}{lack}", [name])
        if type(value) is str and isinstance(meaning, Dimension):
            raise UnresolvedError(f"it needs {name} as a number", [name])
        self._known[name] = value
        return value

    def _find(self, name: str) -> Any:
        names = self._names
        if name == "method":
            return names.method
        is_key, is_in_pack = name in names.spec.leaves, name in self._pack.values
        may_be_on_sheet = name in names.on_sheet or not (is_key or is_in_pack)
        if may_be_on_sheet and (value := self._read(name, True)) is not None:
            return value
        if not is_in_pack and name not in names.spec.rule_keys:
            return self._read(name, False) if is_key else None
        try:
            rule = self._resolve(name)
        except UnresolvedError as gap:
            raise UnresolvedError(str(gap), list(dict.fromkeys([*gap.needs, name]))) from None
        return rule and rule.value
