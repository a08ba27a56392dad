"""Evaluates the values and expressions of a pack for one case, and notes what it reads."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from monier.calc.bounds import bounds_error
from monier.calc.lookup import Facts, InvalidInputError, Values
from monier.calc.trace import GIVEN, RuleValue, Solved, Step, TraceEntry, weakest_status
from monier.calc.verdict import Message
from monier.rules.language import GIVEN_PREFIX
from monier.rules.origins import NameOrigin, NameOrigins, ValueReader
from monier.rules.pack import (
    ByGrade,
    Cited,
    Computed,
    Conditional,
    Constant,
    Expression,
    Gap,
    PackFormula,
    Rule,
    RuleTable,
    UnresolvedError,
    folded,
)
from monier.units.dimensions import Dimension
from monier.units.display import Display
from monier.wording import did_you_mean, one_of

_TITLE = "from the rule pack"
_FINAL = (Constant, Computed, RuleTable)  # the rules that give a value themselves
_ROUNDING = 1e-3  # of a limit that was typed in another unit


class Overridden(NamedTuple):
    """The value that a pack has for a key which the case gives itself, and what that depends on."""

    rule: RuleValue | None
    readings: dict[ValueReader, Any]
    depends_on_loads: bool = False  # the answer that asks for it will say so


class PackEvaluator:
    def __init__(
        self,
        origins: NameOrigins,
        case: Any,
        values: Values,
        facts: Facts,
        overridden: Callable[[str], Overridden],
    ) -> None:
        """`overridden` gives the pack's own value of a key, which the rulebook may have kept."""
        self._origins, self._names, self._pack = origins, origins.names, origins.pack
        self._case, self._values, self._facts = case, values, facts
        self._overridden = overridden
        self.readings: dict[ValueReader, Any] = {}  # all that the answer depends on
        self._known: dict[str, Any] = {"method": origins.names.method}
        self._resolved: dict[str, RuleValue | None] = {}
        # So that none is tried twice. The errors themselves would keep their frames alive.
        self._dead_ends: dict[str, tuple[str, list[str]]] = {}
        self._steps: list[TraceEntry] = []
        self._messages: list[Message] = []
        self._compares = True  # the case's own values with the pack's

    def _read_key(self, read: Any) -> Any:
        value = self.readings[read] = read[1](self._case)
        return value

    def _warn(self, name: str, text: str) -> None:
        self._messages.append(Message("warning", f"{name} by {self._pack.id}: {text}"))

    def _resolve(self, name: str) -> RuleValue | None:
        """Raises UnresolvedError where the pack has a rule that gives no value."""
        if name in self._resolved:
            return self._resolved[name]
        if name in self._dead_ends:
            raise UnresolvedError(*self._dead_ends[name])
        origin, found = self._origins[name], None
        if origin.exact_kind and (exact := self._read_key(origin.exact_kind)):
            found = self._given(name, exact, origin.exact_kind[0])
        elif origin.in_case and (own := self._read_key(origin.in_case)) is not None:
            if origin.rule and not isinstance(origin.rule, Gap) and self._compares:
                self._note_override(name, own)
            found = self._given(name, own, name)
        elif origin.rule:
            try:
                found = self._from_pack(name, origin)
            except UnresolvedError as gap:
                self._dead_ends[name] = str(gap), gap.needs
                raise
        self._resolved[name] = found
        return found

    def _given(self, name: str, value: Any, key: str) -> RuleValue:
        spec = self._names.spec
        source = f"the case ({spec.path(key)})"
        return RuleValue(name, value, spec.leaves[key][1].dimension, source, GIVEN)

    def _note_override(self, name: str, own: Any) -> None:
        path = self._names.spec.path(name)
        text = f"the case's own {name} is used, not that of {self._pack.id}"
        if how := self._departure(name, own):
            self._messages.append(Message("warning", f"{text}; {how}", path))
        else:
            self._messages.append(Message("info", text, path))

    def overridden(self, name: str) -> Overridden:
        self._compares = False
        try:
            return Overridden(self._from_pack(name, self._origins[name]), self.readings)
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
        rule, readings, _ = self._overridden(name)
        self.readings |= readings
        if rule is not None and is_convention:
            return None if rule.value == own else f"the pack has {str(rule.value).lower()}"
        if rule is None or not isinstance(rule.value, float) or rule.value <= 0:
            return None
        excess = (own / rule.value - 1) * (-1 if is_minimum else 1)
        if excess <= _ROUNDING:
            return None
        return f"it is {excess * 100:.3g} % {'lower' if is_minimum else 'higher'}"

    def _from_pack(self, name: str, origin: NameOrigin) -> RuleValue:
        rule, kind = origin.rule, origin.dimension
        while type(rule) not in _FINAL:
            if type(rule) is Conditional:
                rule = self._case_that_holds(rule)
            elif type(rule) is ByGrade:
                rule = self._entry_for_the_grade(rule)
            elif type(rule) is Gap:
                raise UnresolvedError(rule.why)
        if origin.is_misread:
            raise self._misread(name)
        value: Any
        if type(rule) is Constant:
            cited, value, status = rule.cited, rule.value, rule.cited.status
        elif type(rule) is Computed:
            cited, formula = rule.cited, rule.formula
            value = self._worked(name, kind, formula, cited) if kind else self._evaluate(formula)
            status = self._status(cited, formula)
        else:
            assert kind is not None and type(rule) is RuleTable
            cited, argument = rule.cited, self._evaluate(rule.of)
            value, status = rule.read(argument), self._status(cited, rule.of)
            how, at = f"read from the table at {rule.of.text} = {{}}", [(argument, rule.argument)]
            self._steps.append(Solved(name, _TITLE, value, kind, how, cited.source, None, at))
        low, high = origin.valid_range
        if kind and not low <= value <= high:
            self._hold_to_bounds(name, value, kind)
        if cited.note:
            self._warn(name, cited.note)
        return RuleValue(name, value, kind, cited.source, status)

    def _hold_to_bounds(self, name: str, value: float, kind: Dimension) -> None:
        """A pack's value is held to the bounds of its key, like one in a case."""
        key = self._names.spec.rule_keys[name][1]
        if fault := bounds_error(value, kind, key.options, Display("si").show(value, kind)):
            if fault[0] == "error":
                raise UnresolvedError(fault[1])
            self._warn(name, fault[1])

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
            meanings = self._pack.meanings
            arguments = [(n, self._value_of(n), meanings[n]) for n in formula.names]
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
        status = cited.status
        for name in formula.names:
            if used := self._resolved.get(name):
                status = weakest_status(status, used.status)
        return status

    def _misread(self, name: str) -> UnresolvedError:
        return UnresolvedError(f"{self._names.method} means something else by {name}")

    def _value_of(self, name: str) -> Any:
        """What a name in an expression stands for."""
        if name in self._known:
            return self._known[name]
        if name.startswith(GIVEN_PREFIX):
            return self._is_given(name.removeprefix(GIVEN_PREFIX))
        if (value := self._find(name)) is None:
            is_known = name in self._names.meanings
            lack = "" if is_known else f", which {self._names.method} does not have"
            raise UnresolvedError(f"it needs {name}{lack}", [name])
        return value

    def _is_given(self, name: str) -> bool:
        try:
            return name in self._known or self._find(name) is not None
        except UnresolvedError:
            return False

    def _find(self, name: str) -> Any:
        origin, value = self._origins[name], None
        if origin.is_misread:
            raise self._misread(name)
        if origin.on_sheet:
            value = self._values[name] if name in self._values else self._facts.get(name)
            self.readings[origin.on_sheet] = value
        if value is None and origin.is_rule:
            try:
                rule = self._resolve(name)
            except UnresolvedError as gap:
                raise UnresolvedError(str(gap), list(dict.fromkeys([*gap.needs, name]))) from None
            value = rule and rule.value
        elif value is None and origin.in_case:
            value = self._read_key(origin.in_case)
        if type(value) is str and origin.dimension:
            raise UnresolvedError(f"it needs {name} as a number", [name])
        if value is not None:
            self._known[name] = value
        return value
