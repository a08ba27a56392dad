"""The sheet that a method calculates on. It notes every step, value, check and message."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from math import isfinite
from operator import attrgetter
from types import MappingProxyType
from typing import Any, Literal, NoReturn, ParamSpec, Protocol, TypeVar

from monier.calc.drawings import Drawing
from monier.calc.formula import Formula
from monier.calc.lookup import NO_REMARKS, Lookup, NoRules, Rules
from monier.calc.record import Comparison, Note, Record, rule_values_in
from monier.calc.situation import Situation
from monier.calc.trace import GIVEN, Heading, Solved, weakest_status
from monier.calc.verdict import Message, NotChecked
from monier.units.dimensions import Dimension, System, dimension_of
from monier.units.display import Display

P = ParamSpec("P")
T = TypeVar("T")

# The side of the exact value on which a published one is unsafe.
Unsafe = Literal["below", "above"] | None
# By function: the arguments of its earlier calls, each with its result and what it noted.
Memory = dict[Callable[..., Any], list[tuple[tuple[Any, ...], Any, "Sheet"]]]

Run = Callable[[Any, "Sheet"], object]  # of a case and its sheet

_UNSAFE_BY = 0.01
_CALLS_REMEMBERED = 4
_UTILISATION = attrgetter("utilisation")
_NO_RULES = NoRules()


class Stop(Exception):
    """Ends a method early. The sheet already holds the reason."""


class Envelope(Protocol):
    """The bending moments that a case's `loads` cause along its beam."""

    @property
    def length(self) -> float: ...
    def greatest_moment(self, position: float) -> float: ...


class Sheet:
    # Few runs need these, so they are not set for each.
    _has_parts = False
    _recheck: Run | None = None
    # The engine's way to run a check in every situation of a case that is being sized.
    run_everywhere: Callable[[Run], Iterable[Record]] | None = None

    def __init__(
        self,
        rules: Rules,
        display: Callable[[], Display],
        draws: bool = False,
        memory: Memory | None = None,
    ) -> None:
        self._rules, self._look_up = rules, rules.look_up
        self._display = display
        self._draws = draws
        self._memory = memory
        self._values: dict[str, float] = {}
        self._dimensions: dict[str, Dimension] = {}
        self._notes: list[Note] = []
        self._checks: list[Comparison] = []
        self._used: dict[str, Lookup] = {}
        self._messages: tuple[Message, ...] = ()
        self._not_checked: tuple[NotChecked, ...] = ()
        self._assumptions: tuple[str, ...] = ()
        self._drawings: tuple[Drawing, ...] = ()
        self._checked_on_parts: tuple[str, ...] = ()  # of the pack's own checks
        self._is_incomplete = self._has_failed = False
        # Numbers that rule packs may use, but that are no part of the result.
        self.facts: dict[str, float | str | bool] = {}
        self.envelope: Envelope | None = None

    @classmethod
    def blank(cls) -> "Sheet":
        """A sheet with no case and no rules behind it."""
        return cls(_NO_RULES, lambda: Display("si"))

    # Steps and values

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula as an intermediate step."""
        noted = formula.positional(args, kwargs) if kwargs else args
        result = formula.function(*noted)
        self._notes.append((formula, noted, result, None))
        return result

    def value(self, name: str, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula, and report its result under `name`."""
        noted = formula.positional(args, kwargs) if kwargs else args
        result = self._values[name] = formula.function(*noted)
        self._dimensions[name] = formula.dimension
        self._notes.append((formula, noted, result, name))
        return result

    def give(self, name: str, value: float, kind: object) -> float:
        """Report a value that needs no step of its own."""
        self._values[name], self._dimensions[name] = value, dimension_of(kind)
        return value

    def solved(
        self,
        symbol: str,
        value: float,
        kind: object,
        *,
        how: str,
        source: str,
        residual: float | None = None,
        name: str | None = None,
        figures: Iterable[tuple[float, object]] = (),
    ) -> float:
        """Note an iterative or matrix solve as one step, with its relative residual.

        Each of `figures`, a value and its kind, is printed in place of a `{}` in `how`.
        """
        title, shown = (name or "").replace("_", " "), [(x, dimension_of(k)) for x, k in figures]
        kind = dimension_of(kind)
        self._notes.append(Solved(symbol, title, value, kind, how, source, residual, shown))
        return self.give(name, value, kind) if name else value

    def published(
        self, name: str, unsafe: Unsafe, formula: Formula[P], *args: P.args, **kwargs: P.kwargs
    ) -> float:
        """Evaluate a publication's own formula, and report it beside the exact value `name`.

        It warns if the result lies over 1 % on the `unsafe` side of that value.
        """
        value = self.value("published_" + name, formula, *args, **kwargs)
        if unsafe is None or not (exact := self._values.get(name)):
            return value
        excess = (value - exact) / abs(exact)
        if (excess if unsafe == "above" else -excess) > _UNSAFE_BY:
            self.warn(
                f"the published {name} ({formula.source}) is {abs(excess) * 100:.1f} % {unsafe} "
                "the exact one, on the unsafe side; the verdict rests on the exact one"
            )
        return value

    def heading(self, text: str) -> None:
        self._notes.append(text)

    def caption(self, text: str) -> None:
        """Give the last step a title of its own, where one formula serves several purposes."""
        index = -1
        while type(last := self._notes[index]) is Lookup:
            index -= 1
        if type(last) is tuple:
            self._notes[index] = (*last[:3], text)
        elif isinstance(last, Solved):
            self._notes[index] = last._replace(title=text)

    def withdraw(self, names: Collection[str]) -> None:
        """Take back values, and their steps, that have no meaning after all."""
        self._values = {name: v for name, v in self._values.items() if name not in names}
        self._notes = [n for n in self._notes if not (type(n) is tuple and n[3] in names)]

    @property
    def values(self) -> Mapping[str, float]:
        return self._values.copy()

    # Rules

    def look_up(self, name: str) -> Lookup:
        """The value of a rule, or its gap. Unlike `rule`, it notes nothing on the sheet."""
        return self._look_up(name, self._values, self.facts)

    def _use(self, name: str) -> Lookup:
        found = self._look_up(name, self._values, self.facts)
        if self._used.get(name) is not found:
            self._used[name] = found
            self._notes.append(found)
            for message in found.messages:
                self.say(message)
        return found

    def rule(self, name: str, default: Any = None) -> Any:
        """The case's value for an optional key, else the pack's, else `default`.

        If the pack has a rule that it cannot apply, or names a gap, the case is incomplete.
        """
        value = self._use(name).value
        return default if value is None else value

    def knows(self, name: str) -> bool:
        """Whether `rule` would give a value. Here a gap does not make the case incomplete."""
        return self._look_up(name, self._values, self.facts).value is not None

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
            self._notes.append(limit)
            for message in limit.messages:
                self.say(message)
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
            made = [check.name for check in self._checks]
            self._not_checked = tuple([n for n in self._not_checked if n.name not in made])

    # Words and drawings

    def say(self, message: Message) -> None:
        """Add a message. A decisive error fails the case; a decisive warning leaves it open."""
        if message not in self._messages:
            self._messages += (message,)
            if message.decisive:
                self._has_failed |= message.level == "error"
                self._is_incomplete |= message.level != "error"

    def note(self, text: str, path: str | None = None) -> None:
        self.say(Message("info", text, path))

    def warn(self, text: str, path: str | None = None) -> None:
        self.say(Message("warning", text, path))

    def incomplete(self, text: str, path: str | None = None) -> None:
        """Something that the input calls for cannot be checked, so the case cannot pass."""
        self.say(Message("warning", text, path, decisive=True))

    def out_of_range(self, text: str, path: str | None = None) -> NoReturn:
        """The method does not cover this case: end here, as incomplete."""
        self.incomplete(text, path)
        raise Stop

    def fail(self, text: str, path: str | None = None) -> None:
        """The member fails in a way that has no utilisation."""
        self.say(Message("error", text, path, decisive=True))

    def not_checked(self, name: str, text: str) -> None:
        """Name something that applies to this member and is left out. The case can still pass."""
        self._not_checked += (NotChecked(name, text),)

    def assume(self, text: str) -> None:
        """State an assumption that holds for this case only."""
        if text not in self._assumptions:
            self._assumptions += (text,)

    def draw(self, describe: Callable[[], Drawing]) -> None:
        """`describe` is called only if a report will show drawings."""
        if self._draws:
            self._drawings += (describe(),)

    def show(self, value: float, kind: object) -> str:
        """A value with its unit, for a message."""
        return self._display().show(value, dimension_of(kind))

    @property
    def units(self) -> System:
        """The system in which this case is reported: si, technical or us."""
        return self._display().system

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
        part._draws = self._draws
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
        self._checks += [check._replace(name=prefix + check.name) for check in part.checks]
        self._drawings += tuple(replace(drawing, title=title) for drawing in part.drawings)
        known = rule_values_in(self._notes)
        for rule in part.rule_values:
            rivals = [other for other in known if other.name == rule.name]
            if rule not in rivals:  # a limit may differ between the parts
                self._notes.append(rule._replace(name=prefix + rule.name) if rivals else rule)
        for message in part.messages:  # one about a key holds for all parts, and is said once
            self.say(message if message.path else message._replace(text=f"{title}: {message.text}"))
        self._not_checked += tuple(part.not_checked)
        for text in part.assumptions:
            self.assume(text)

    def sized(self, check: Run) -> None:
        """Say how to check the section just found. The engine does so in the other situations."""
        self._recheck = check

    def trials(self, check: Run) -> Iterable[Record]:
        """Run `check(case, sheet)` in every situation of a case that is being sized."""
        return self.run_everywhere(check) if self.run_everywhere else ()

    def run(self, method: Run, situation: Situation) -> Record:
        """Run a method in one situation, and make the pack's own checks after it."""
        try:
            if situation.prepare:
                situation.prepare(self)
            method(situation.case, self)
        except Stop:
            return self.record(situation, was_stopped=True)
        if not (self._checks or self._is_incomplete or self._has_failed):
            self.incomplete("no check was made")
        self._make_pack_checks(is_part=False)
        self._note_pack_remarks(is_part=False)
        return self.record(situation)

    @property
    def is_blank(self) -> bool:
        """Whether nothing has been noted yet."""
        noted = self._notes or self._values or self._checks or self._messages or self._not_checked
        return not (noted or self._assumptions or self._drawings)

    def record(self, situation: Situation | None = None, was_stopped: bool = False) -> Record:
        """All that the sheet holds now."""
        return Record(
            situation,
            MappingProxyType(self._values.copy()),
            MappingProxyType(self._dimensions.copy()),
            MappingProxyType(self.facts.copy()),
            tuple(self._checks),
            max(self._checks, key=_UTILISATION) if self._checks else None,
            self._messages,
            self._not_checked,
            tuple(self._notes),
            self._assumptions,
            self._drawings,
            self._is_incomplete,
            self._has_failed,
            was_stopped,
            self._recheck,
        )
