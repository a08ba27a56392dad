"""The sheet that a method calculates on. It notes every step, value, check and message.

Its base classes do the noting and checking. Here it is run, divided into parts and recorded.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from operator import attrgetter
from types import MappingProxyType
from typing import Any, Protocol, TypeVar

from msgspec import structs

from monier.calc.drawings import Drawing
from monier.calc.lookup import Lookup, NoRules, Rules
from monier.calc.record import Comparison, Note, Record, rule_values_in
from monier.calc.sheet_checks import CheckingSheet
from monier.calc.sheet_notes import Stop
from monier.calc.situation import Situation
from monier.calc.trace import Heading, RuleValue
from monier.calc.verdict import Message, NotChecked
from monier.units.dimensions import Dimension
from monier.units.display import Display

__all__ = ["Calculation", "Envelope", "Memory", "Sheet", "Stop"]

T = TypeVar("T")

# By function: the arguments of its earlier calls, each with its result and what it noted.
Memory = dict[Callable[..., Any], list[tuple[tuple[Any, ...], Any, "Sheet"]]]

Calculation = Callable[[Any, "Sheet"], object]  # of a case and its sheet

_CALLS_REMEMBERED = 32  # a girder has so many sections
_UTILISATION = attrgetter("utilisation")
_NO_RULES = NoRules()


class Envelope(Protocol):
    """The bending moments that a case's `loads` cause along its beam."""

    @property
    def length(self) -> float: ...
    def greatest_moment(self, position: float) -> float: ...


class Sheet(CheckingSheet):
    """What a method calculates on. It notes each step, value, check and message."""

    # Few runs need these, so they are not set for each.
    _recheck: Calculation | None = None
    # The engine's way to run a check in every situation of a case that is being sized.
    run_everywhere: Callable[[Calculation], Iterable[Record]] | None = None

    def __init__(
        self,
        rules: Rules,
        display: Callable[[], Display],
        draws: bool = False,
        memory: Memory | None = None,
        keeps_steps: bool = True,
    ) -> None:
        self._rules, self._ready = rules, rules.ready
        self._display = display
        self._draws, self._keeps_steps = draws, keeps_steps
        self._memory = memory
        self._values: dict[str, float] = {}
        self._dimensions: dict[str, Dimension] = {}
        self._notes: list[Note] = []
        self._checks: list[Comparison] = []
        self._used: dict[str, Lookup] = {}
        self._rules_used: list[Lookup | RuleValue] = []
        self._messages: tuple[Message, ...] = ()
        self._not_checked: tuple[NotChecked, ...] = ()
        self._assumptions: tuple[str, ...] = ()
        self._drawings: tuple[Drawing, ...] = ()
        self._checked_on_parts: tuple[str, ...] = ()
        self._is_incomplete = self._has_failed = False
        # Numbers that rule packs may use, but that are no part of the result.
        self.facts: dict[str, float | str | bool] = {}
        self.envelope: Envelope | None = None

    @classmethod
    def blank(cls) -> "Sheet":
        """A sheet with no case and no rules behind it."""
        return cls(_NO_RULES, lambda: Display("si"))

    # Other sheets

    def scratch(self) -> "Sheet":
        """A sheet under the same rules, for trials that are not to be reported."""
        sheet = Sheet(self._rules, self._display)
        sheet.facts.update(self.facts)
        return sheet

    def reuse(self, function: Callable[..., T], *args: Any) -> T:
        """Call `function(sheet, *args)`, or repeat its steps if another situation has just done so.

        The function must depend on its arguments alone, and leave only steps, values and facts.
        """
        if self._memory is None:
            return function(self, *args)
        calls = self._memory.setdefault(function, [])
        for call in calls:
            if call[0] == args:
                break
        else:
            inner = Sheet(_NO_RULES, self._display)
            call = args, function(inner, *args), inner
            calls[:] = [call, *calls[: _CALLS_REMEMBERED - 1]]
        result: T = call[1]
        inner = call[2]
        self._values.update(inner._values)
        self._dimensions.update(inner._dimensions)
        if self._keeps_steps:
            self._notes += inner._notes
        self.facts.update(inner.facts)
        return result

    @contextmanager
    def part(self, prefix: str, title: str, keep: Collection[str] = ()) -> Iterator["Sheet"]:
        """A sheet for one of several sections, with its own values, facts and limits.

        On leaving, its steps, checks and messages are taken over, with the values that were checked
        or are named in `keep`. Values and checks get `prefix` before their names.
        """
        part = self.scratch()
        part._draws, part._keeps_steps = self._draws, self._keeps_steps
        try:
            yield part
            part._make_pack_checks(is_part=True)
            part._note_pack_remarks(is_part=True)
        finally:
            self._has_parts = True
            self._checked_on_parts += part._checked_on_parts
            self._take_over(part.record(), prefix, title, keep)

    def _take_over(self, part: Record, prefix: str, title: str, keep: Collection[str]) -> None:
        self.heading(title)
        self._notes += [step for step in part.steps if not isinstance(step, Heading)]
        for name, value in part.values.items():
            if name in keep or any(check.name == name for check in part.checks):
                self.give(prefix + name, value, part.dimensions[name])
        self._checks += [structs.replace(check, name=prefix + check.name) for check in part.checks]
        self._has_threshold |= part.has_threshold
        self._drawings += tuple(replace(drawing, title=title) for drawing in part.drawings)
        known = rule_values_in(self._rules_used)
        for rule in part.rule_values:
            rivals = [other for other in known if other.name == rule.name]
            if rule not in rivals:  # a limit may differ between the parts
                self._rules_used.append(rule._replace(name=prefix + rule.name) if rivals else rule)
        for message in part.messages:  # one about a key holds for all parts, and is said once
            self.say(message if message.path else message._replace(text=f"{title}: {message.text}"))
        self._not_checked += tuple(part.not_checked)
        for text in part.assumptions:
            self.assume(text)

    def sized(self, check: Calculation) -> None:
        """Say how to check the section just found. The engine does so in the other situations."""
        self._recheck = check

    def trials(self, check: Calculation) -> Iterable[Record]:
        """Run `check(case, sheet)` in every situation of a case that is being sized."""
        return self.run_everywhere(check) if self.run_everywhere else ()

    def run(self, method: Calculation, situation: Situation) -> Record:
        """Run a method in one situation, and make the pack's own checks after it."""
        try:
            if situation.prepare:
                situation.prepare(self)
            method(situation.case, self)
        except Stop:
            return self._record(situation, was_stopped=True)
        if not (self._checks or self._is_incomplete or self._has_failed):
            self.incomplete("no check was made")
        self._make_pack_checks(is_part=False)
        self._note_pack_remarks(is_part=False)
        return self._record(situation)

    @property
    def is_blank(self) -> bool:
        """Whether nothing has been noted yet."""
        noted = self._notes or self._values or self._checks or self._messages or self._not_checked
        return not (noted or self._rules_used or self._assumptions or self._drawings)

    def record(self) -> Record:
        """All that the sheet holds now."""
        return structs.replace(
            self._record(None),
            values=MappingProxyType(self._values.copy()),
            dimensions=MappingProxyType(self._dimensions.copy()),
            facts=MappingProxyType(self.facts.copy()),
        )

    def _record(self, situation: Situation | None, was_stopped: bool = False) -> Record:
        """It shares the sheet's values and facts, so it is for a sheet that is finished."""
        return Record(
            situation,
            MappingProxyType(self._values),
            MappingProxyType(self._dimensions),
            MappingProxyType(self.facts),
            tuple(self._checks),
            max(self._checks, key=_UTILISATION) if self._checks else None,
            self._messages,
            self._not_checked,
            tuple(self._notes),
            tuple(self._rules_used),
            self._assumptions,
            self._drawings,
            self._is_incomplete,
            self._has_failed,
            was_stopped,
            self._rules.depend_on_loads,
            self._has_threshold,
            self._recheck,
        )
