"""What one run of a method leaves behind. All numbers are in N and mm."""

import math
from collections.abc import Callable, Iterator, Sequence
from types import MappingProxyType
from typing import Any

from msgspec import Struct

from monier.calc.drawings import Drawing
from monier.calc.lookup import Facts, Lookup
from monier.calc.situation import Situation
from monier.calc.trace import GIVEN, Heading, RuleValue, Solved, Step, TraceEntry
from monier.calc.verdict import PASS_LIMIT, Message, NotChecked, Verdict
from monier.units.dimensions import Dimension

# A formula's step is noted as a plain tuple and a heading as a text, since few are ever shown.
Note = TraceEntry | Lookup | tuple[Any, ...] | str


class Comparison(Struct, frozen=True):
    """One check in one situation."""

    name: str
    utilisation: float
    demand: float
    limit: float
    dimension: Dimension
    source: str
    status: str
    is_minimum: bool = False  # the demand must reach the limit, not stay under it
    grows_with: str | None = None  # the action that the demand is proportional to


class Record(Struct, frozen=True):
    """The values, checks, messages and steps of one situation. It cannot be changed."""

    situation: Situation | None
    values: "MappingProxyType[str, float]"
    dimensions: "MappingProxyType[str, Dimension]"  # of the values
    facts: Facts
    checks: Sequence[Comparison]
    governing: Comparison | None  # the check with the highest utilisation
    messages: Sequence[Message]
    not_checked: Sequence[NotChecked]
    notes: Sequence[Note]  # in their order; read them through `steps`
    rules_used: Sequence[Lookup | RuleValue]  # read them through `rule_values`
    assumptions: Sequence[str]
    drawings: Sequence[Drawing]
    is_incomplete: bool
    has_failed: bool  # in a way that has no utilisation
    was_stopped: bool
    has_rules_that_vary: bool  # with the loads
    has_threshold: bool  # see `Sheet.mark_threshold`
    recheck: Callable[[Any, Any], object] | None = None  # see `Sheet.sized`

    @property
    def verdict(self) -> Verdict:
        """The verdict in this situation alone."""
        check = self.governing
        if self.has_failed or (check and check.utilisation > PASS_LIMIT):
            return Verdict.FAIL
        is_whole = check and not self.is_incomplete and not self.was_stopped
        return Verdict.PASS if is_whole else Verdict.INCOMPLETE

    @property
    def severity(self) -> float:
        """Orders records from best to worst; negative where nothing was checked."""
        check = self.governing
        return math.inf if self.has_failed else check.utilisation if check else -1.0

    @property
    def steps(self) -> list[TraceEntry]:
        """The headings and steps of the calculation, in their order."""
        return list(steps_in(self.notes))

    @property
    def rule_values(self) -> list[RuleValue]:
        """The limits and constants that were used, with their sources."""
        return rule_values_in(self.rules_used)


def steps_in(notes: Sequence[Note]) -> Iterator[TraceEntry]:
    """Rules may build on the same value, whose steps are then shown once."""
    shown: list[TraceEntry] = []
    for note in notes:
        if isinstance(note, Lookup):
            new = [step for step in note.steps if step not in shown]
            shown += new
            yield from new
        elif isinstance(note, Step | Solved | Heading):
            yield note
        elif isinstance(note, str):
            yield Heading(note)
        else:
            yield Step(*note)


def rule_values_in(used: Sequence[Lookup | RuleValue]) -> list[RuleValue]:
    rules: list[RuleValue] = []
    cited = set()
    for each in used:
        if isinstance(each, Lookup):
            rules += each.rule_values
        else:
            rules.append(each)
            if each.status != GIVEN:
                cited.add(each[:2])
    if cited:  # a value that an analysis hands to a run as an input is cited by that analysis alone
        rules = [rule for rule in rules if rule.status != GIVEN or rule[:2] not in cited]
    return list(dict.fromkeys(rules))
