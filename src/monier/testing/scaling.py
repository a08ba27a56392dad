"""Runs a method again in other base units, which shows any size that is hidden in its code.

The factors are powers of two, so that a sound method repeats its arithmetic almost to the bit.
"""

import math
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from msgspec import structs

from monier.calc.groups import Group, Items, Kind, Number, Variants, group_of
from monier.calc.lookup import Facts, Lookup, NoRules, Values
from monier.calc.method import Method
from monier.calc.record import Record
from monier.calc.sheet import Envelope, Sheet, Stop
from monier.calc.spec import spec_of
from monier.mechanics.bar_choice import BAR_VALUES
from monier.testing.bench import Attempt, MethodRun
from monier.units.bars import BarGroup, Bars, StripArea
from monier.units.dimensions import AREA, LENGTH, MOMENT, Dimension, dimension_of
from monier.units.display import Display

_TOLERANCE = 1e-6
_NOISE = 1e-9  # of the greatest value of the same dimension


@dataclass(frozen=True)
class _BaseUnits:
    name: str
    force: float  # how many of the new unit make a newton
    length: float  # and a millimetre

    def factor(self, kind: Dimension) -> float:
        force, length = kind.powers
        return self.force**force * self.length**length

    def number(self, value: Any, kind: Dimension | None) -> Any:
        if kind is None or isinstance(value, str | bool | None):
            return value
        if isinstance(value, Bars):
            share = self.factor(kind) / self.factor(AREA)  # bars may be per width
            groups = (
                BarGroup(number * share, diameter * self.length, area * self.factor(AREA))
                for number, diameter, area in value.groups
            )
            return Bars(groups, value.is_spread)
        if isinstance(value, StripArea):
            return StripArea(value * self.factor(kind))
        return value * self.factor(kind)

    def data(self, value: Any, kind: Kind) -> Any:
        if value is None:
            return None
        if isinstance(kind, Number) and kind.group and isinstance(value, kind.group.build):
            kind = kind.group
        if isinstance(kind, Number):
            return self.number(value, kind.dimension)
        if isinstance(kind, Items):
            return tuple(self.data(item, kind.item) for item in value)
        if isinstance(kind, Group | Variants):
            declared: Any = type(value)
            keys = group_of(declared).keys.values()
            return replace(
                value, **{k.attribute: self.data(getattr(value, k.attribute), k.kind) for k in keys}
            )
        return value


_SAME_UNITS = _BaseUnits("the same units", 1.0, 1.0)
# Both ways, so that a hidden threshold is crossed from whichever side the case lies on.
_OTHER_UNITS = (
    _BaseUnits("a larger unit of force", 2.0**-14, 1.0),
    _BaseUnits("a smaller unit of force", 2.0**14, 1.0),
    _BaseUnits("a larger unit of length", 1.0, 2.0**-6),
    _BaseUnits("a smaller unit of length", 1.0, 2.0**6),
)


class _Replayed(NoRules):
    """The answers that the rules gave the first time, in their order and in other units."""

    def __init__(self, lookups: Iterable[Lookup], units: _BaseUnits) -> None:
        self._answers: dict[str, deque[Lookup]] = {}
        for found in lookups:
            scaled = structs.replace(found, value=units.number(found.value, found.dimension))
            self._answers.setdefault(found.name, deque()).append(scaled)

    def look_up(self, name: str, values: Values, facts: Facts) -> Lookup:
        if not (answers := self._answers.get(name)):
            return super().look_up(name, values, facts)
        return answers.popleft() if len(answers) > 1 else answers[0]


@dataclass(frozen=True)
class _ScaledEnvelope:
    envelope: Envelope
    units: _BaseUnits

    @property
    def length(self) -> float:
        return self.envelope.length * self.units.factor(LENGTH)

    def greatest_moment(self, position: float) -> float:
        moment = self.envelope.greatest_moment(position / self.units.factor(LENGTH))
        return moment * self.units.factor(MOMENT)


def scaling_faults(
    method: Method, attempts: Iterable[Attempt], absolute: Collection[str]
) -> Iterator[str]:
    seen = {*absolute, *BAR_VALUES}  # bars are made in fixed sizes
    for attempt in attempts:
        for run in attempt.runs[:2]:  # the rest only seek the rating factor
            for units in _OTHER_UNITS:
                try:
                    differences = list(_differences(run.after, rerun(method, run, units), units))
                except Exception as error:
                    differences = [("the run", f"breaks with {type(error).__name__}: {error}")]
                for name, how in differences:
                    if name not in seen:
                        seen.add(name)
                        yield (
                            f"in {units.name}, {name} {how} ({attempt.name}); "
                            "is there a constant in N or mm, or an argument of the wrong kind?"
                        )


def rerun(method: Method, run: MethodRun, units: _BaseUnits = _SAME_UNITS) -> Record:
    """The method once more, with the answers in `run.lookups` for its rules."""
    sheet = Sheet(_Replayed(run.lookups, units), lambda: Display(run.units))
    for name, kind in run.before.dimensions.items():
        sheet.give(name, units.number(run.before.values[name], kind), kind)
    for message in run.before.messages:
        sheet.say(message)
    for name, fact in run.before.facts.items():
        declared = method.facts.get(name, str)
        sheet.facts[name] = units.number(
            fact, None if declared in (str, bool) else dimension_of(declared)
        )
    if run.envelope:
        sheet.envelope = _ScaledEnvelope(run.envelope, units)
    with suppress(Stop):
        method.run(units.data(run.case, spec_of(method).own), sheet)
    return sheet.record()


def _differences(first: Record, again: Record, units: _BaseUnits) -> Iterator[tuple[str, str]]:
    for name in sorted(first.values.keys() ^ again.values.keys()):
        yield name, "is no longer given" if name in first.values else "is given as well"
    for name, value in first.values.items():
        if name in again.values:
            kind = first.dimensions[name]
            alike = (
                abs(v) for n, v in first.values.items() if first.dimensions[n].powers == kind.powers
            )
            back = again.values[name] / units.factor(kind)
            if _differs(value, back, _NOISE * max(alike)):
                yield name, f"comes to {back:.6g}, not {value:.6g} {kind.base_unit}".rstrip()
    before, after = ({c.name: c.utilisation for c in notes.checks} for notes in (first, again))
    for name in sorted(before.keys() ^ after.keys()):
        yield name, "is no longer checked" if name in before else "is checked as well"
    for name in sorted(before.keys() & after.keys()):
        if _differs(before[name], after[name], _NOISE):
            yield name, f"has a utilisation of {after[name]:.6g}, not {before[name]:.6g}"
    if first.has_failed != again.has_failed:
        yield "the member", "no longer fails" if first.has_failed else "fails"
    if first.is_incomplete != again.is_incomplete:
        yield "the case", "is no longer incomplete" if first.is_incomplete else "is incomplete"


def _differs(one: float, other: float, noise: float) -> bool:
    is_close = math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=noise)
    return math.isfinite(one) and not is_close  # what is not finite is reported as such
