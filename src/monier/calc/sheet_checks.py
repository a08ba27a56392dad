"""The second layer of a sheet: rules, and the checks against them."""

from collections.abc import Collection, Mapping
from math import isfinite
from operator import attrgetter
from typing import Any

from monier.calc.lookup import NO_REMARKS, Lookup, Rules
from monier.calc.record import Comparison
from monier.calc.sheet_notes import NotingSheet, Stop
from monier.calc.trace import GIVEN, RuleValue, weakest_status
from monier.units.dimensions import Dimension, dimension_of

_NAME = attrgetter("name")


class CheckingSheet(NotingSheet):
    # `Sheet` sets these.
    facts: dict[str, float | str | bool]
    _rules: Rules
    _ready: Mapping[str, Lookup]
    _used: dict[str, Lookup]  # the latest answer to each name
    _rules_used: list[Lookup | RuleValue]
    _checks: list[Comparison]
    _checked_on_parts: tuple[str, ...]  # of the pack's own checks
    _has_parts = _has_threshold = False

    # Rules

    def look_up(self, name: str) -> Lookup:
        """The value of a rule, or its gap. Unlike `rule`, it notes nothing on the sheet."""
        return self._ready.get(name) or self._rules.look_up(name, self._values, self.facts)

    def _use(self, name: str) -> Lookup:
        found = self._ready.get(name) or self._rules.look_up(name, self._values, self.facts)
        if self._used.get(name) is not found:
            self._used[name] = found
            if found.rule_values or found.messages or found.steps:
                self._note_rule(found)
        return found

    def _note_rule(self, found: Lookup) -> None:
        if found.rule_values:
            self._rules_used.append(found)
        if found.steps and self._keeps_steps:
            self._notes.append(found)
        for message in found.messages:
            self.say(message)

    def rule(self, name: str, default: Any = None) -> Any:
        """The case's value for an optional key, else the pack's, else `default`.

        If the pack has a rule that it cannot apply, or names a gap, the case is incomplete.
        """
        value = self._use(name).value
        return default if value is None else value

    def knows(self, name: str) -> bool:
        """Whether `rule` would give a value. Here a gap does not make the case incomplete."""
        found = self._ready.get(name) or self._rules.look_up(name, self._values, self.facts)
        return found.value is not None

    def limit(self, name: str) -> float | None:
        """Like `rule`, but without a value the case is incomplete and the key is asked for."""
        found = self._use(name)
        if found.request:
            self.say(found.request)
        value: float | None = found.value
        return value

    def need(self, name: str) -> float:
        """Like `limit`, but without a value the calculation ends here."""
        value = self.limit(name)
        if value is None:
            raise Stop
        return value

    # Checks

    def check(
        self, name: str, limit: str, *, demand: float | None = None, grows_with: str | None = None
    ) -> None:
        """Check the size of the value `name`, or of `demand`, against the limit of that key.

        `grows_with` names the action that it is proportional to; see `Method.proportional`.
        """
        rule = self._use(limit)
        if rule.request:
            self.say(rule.request)
        elif rule.value is not None:
            kind = rule.dimension
            assert kind is not None
            if demand is None:
                demand = self._values[name]
                if (own := self._dimensions[name]) is not kind and own.powers != kind.powers:
                    raise TypeError(f"{name} and {limit} differ in dimension")
            self._compare(
                name, abs(demand), rule.value, kind, rule.source, rule.status, False, grows_with
            )

    def compare(
        self,
        name: str,
        demand: float,
        limit: float,
        kind: object,
        *,
        source: str,
        at_least: bool = False,
        rests_on: str | Collection[str] | None = None,
        grows_with: str | None = None,
        status: str = GIVEN,
    ) -> None:
        """Check against a limit that the method has worked out.

        `rests_on` names the rules in that limit, which is no better supported than they are.
        Left out, it stands for every rule that the method has used so far. `status` is that of
        the check itself, as where a limit is carried over from a neighbouring case.
        """
        names = [rests_on] if isinstance(rests_on, str) else rests_on
        used = self._used.values() if names is None else map(self._use, names)
        status = weakest_status(status, *[rule.status for rule in used])
        self._compare(name, demand, limit, dimension_of(kind), source, status, at_least, grows_with)

    def mark_threshold(self) -> None:
        """Say that heavier actions could prevent a pass before any check is at its limit.

        A method with `proportional_rating` is then rated by running it again, not by scaling.
        """
        self._has_threshold = True

    def _compare(
        self,
        name: str,
        demand: float,
        limit: float,
        kind: Dimension,
        source: str,
        status: str,
        at_least: bool,
        grows_with: str | None = None,
    ) -> None:
        if not isfinite(demand + limit):  # NaN would be neither over the limit nor under it
            raise ArithmeticError(f"{name} is not a finite number")
        over, under = (limit, demand) if at_least else (demand, limit)
        if under > 0:
            ratio = over / under if over > 0 else 0.0
            self._checks.append(
                Comparison(name, ratio, demand, limit, kind, source, status, at_least, grows_with)
            )
        elif over > under:
            sides = f"{self.show(demand, kind)} against {self.show(limit, kind)}"
            self.fail(f"{name} does not hold: {sides}")

    def _make_pack_checks(self, is_part: bool) -> None:
        for limit, demand, at_least, is_foreign in self._rules.checks(
            self._values, self.facts, is_part
        ):
            name, kind = limit.name, limit.dimension
            if is_part:
                self._checked_on_parts += (name,)
            elif is_foreign and name in self._checked_on_parts:
                continue
            self._note_rule(limit)
            if kind is not None:
                self._compare(name, demand, limit.value, kind, limit.source, limit.status, at_least)

    def _note_pack_remarks(self, is_part: bool) -> None:
        """What some check has covered is no longer listed as not checked."""
        remarks = self._rules.remarks(self._values, self.facts)
        if remarks is not NO_REMARKS:
            self._not_checked += remarks.not_checked
            if not (is_part or self._has_parts):
                self._not_checked += remarks.undecided
            for message in () if is_part else remarks.messages:
                self.say(message)
        if self._not_checked:
            made = set(map(_NAME, self._checks))
            if not made.isdisjoint(map(_NAME, self._not_checked)):
                self._not_checked = tuple(n for n in self._not_checked if n.name not in made)
