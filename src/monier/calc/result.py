"""The outcome of one case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec import Struct

from monier.calc.drawings import Drawing
from monier.calc.record import Comparison, Note
from monier.calc.trace import Input, RuleValue
from monier.calc.verdict import PASS_LIMIT, Message, NotChecked, Verdict
from monier.units.dimensions import FORCE, LENGTH, Dimension, System
from monier.units.display import Display
from monier.units.registry import Quantity, factor, quantity

# These would outvote the unit of the section.
_ALONG_THE_MEMBER = (".from", ".to")


class Source(NamedTuple):
    file: str | None
    line: int | None
    sheet: str | None = None  # of a workbook


class TitleBlock(NamedTuple):
    """What a calculation report says at the head of each page."""

    project: str = ""
    prepared: str = ""
    checked: str = ""

    def over(self, other: "TitleBlock") -> "TitleBlock":
        """With its empty fields taken from the other."""
        return TitleBlock(*(own or theirs for own, theirs in zip(self, other, strict=True)))


NO_TITLE_BLOCK = TitleBlock()


def as_quantity(value: float, kind: Dimension) -> Quantity:
    unit = kind.unit("si")
    return quantity(value / factor(unit), unit)


def _station(position: float | None) -> "Quantity | None":
    return None if position is None else as_quantity(position, LENGTH)


@dataclass(slots=True)
class Check:
    """A check at its worst, with the situation in which that is."""

    name: str
    utilisation: float  # demand over limit; the check holds up to 1
    source: str  # of the limit
    comparison: Comparison = field(repr=False)  # for the reports
    situation: str | None = None  # its name
    position: float | None = field(default=None, repr=False)  # the station, in mm

    @property
    def demand(self) -> Quantity:
        """What the member must bear."""
        return as_quantity(self.comparison.demand, self.comparison.dimension)

    @property
    def limit(self) -> Quantity:
        """What is allowed or, for a minimum, what is required."""
        return as_quantity(self.comparison.limit, self.comparison.dimension)

    @property
    def station(self) -> "Quantity | None":
        """The place along the member at which the check is worst."""
        return _station(self.position)

    @property
    def verdict(self) -> Verdict:
        """Pass or fail, for this check alone."""
        return Verdict.PASS if self.utilisation <= PASS_LIMIT else Verdict.FAIL


@dataclass(slots=True)
class SituationResult:
    """How the member fares in one load case, or under one row of forces."""

    name: str | None
    verdict: Verdict
    utilisation: float | None
    governing: str | None
    position: float | None = field(default=None, repr=False)  # the station, in mm
    inputs: Sequence[Input] = field(default=(), repr=False)  # for the reports

    @property
    def station(self) -> "Quantity | None":
        return _station(self.position)


@dataclass(slots=True)
class VehicleRating:
    """How much of one vehicle the member can carry."""

    name: str
    rating_factor: float
    governing: str | None  # None where something other than a check ends it
    weight: float = field(default=0.0, repr=False)  # of the vehicle, in N
    position: float | None = field(default=None, repr=False)  # the station, in mm

    @property
    def rated_load(self) -> Quantity:
        return as_quantity(self.rating_factor * self.weight, FORCE)

    @property
    def station(self) -> "Quantity | None":
        return _station(self.position)


class Derivation(Struct, frozen=True):
    """The steps of a situation in which some check is at its worst."""

    situation: str | None
    position: float | None
    checks: Sequence[str]  # the names of those checks
    notes: Sequence[Note]


class Working(NamedTuple):
    """All that the reports need beyond the verdict. Floats are in N and mm."""

    inputs: Sequence[Input] = ()
    method_title: str = ""
    method_source: str = ""
    values: Mapping[str, float] = {}
    dimensions: Mapping[str, Dimension] = {}
    position: float | None = None  # the governing station
    rule_values: Sequence[RuleValue] = ()
    derivations: Sequence[Derivation] = ()  # the governing situation first
    conclusion: Sequence[Note] = ()  # steps that rest on all situations, such as the rating
    assumptions: Sequence[str] = ()
    drawings: Sequence[Drawing] = ()
    preamble: Sequence[Note] = ()  # steps that all situations rest on, such as the loads
    symbols: Mapping[str, str] = {}  # their meanings, as the method declares them


@dataclass(slots=True)
class CaseResult:
    """The data of a result. `monier.Result` adds the ways to show it."""

    id: str
    verdict: Verdict
    source: Source  # file, line and, for a workbook, sheet
    method: str | None = None
    rules: str | None = None  # the id of the pack that was used
    title: str | None = None
    utilisation: float | None = None  # of the governing check
    governing: str | None = None  # the name of that check
    load_case: str | None = None  # the name of the governing situation
    rating_governing: str | None = None  # the check that limits the rating factor
    checks: Sequence[Check] = ()  # each at its worst
    messages: Sequence[Message] = ()
    notes: Mapping[str, str] = field(default_factory=dict)  # a table's own columns
    situations: Sequence[SituationResult] = ()  # one for each load case or row of forces
    not_checked: Sequence[NotChecked] = ()  # what applies, but was not checked
    working: Working = field(default=Working(), repr=False)  # for the reports
    ratings: Sequence[VehicleRating] = ()  # one for each vehicle
    title_block: TitleBlock = field(default=NO_TITLE_BLOCK, repr=False)  # from its project file

    @property
    def values(self) -> Mapping[str, Quantity]:
        """Those of the governing situation."""
        kinds = self.working.dimensions
        return {name: as_quantity(size, kinds[name]) for name, size in self.working.values.items()}


def display_for(inputs: Sequence[Input], system: System | None) -> Display:
    """The given system or, without one, the units that the case was written in."""
    if system is not None:
        return Display(system)
    return Display.as_written(
        (kind, unit)
        for path, _, _, kind, unit in inputs
        if kind and unit and not (kind is LENGTH and path.endswith(_ALONG_THE_MEMBER))
    )
