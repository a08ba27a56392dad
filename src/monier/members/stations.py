"""Turns the `loads` of a beam into the situations in which its sections are checked.

Each cross-section is checked once for sagging and once for hogging: under the greatest such
moment that it gets anywhere, and the greatest shear that it gets where such a moment can act.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from monier.calc.case_sheet import CaseSheet
from monier.calc.drawings import Drawing
from monier.calc.load_factors import Combination, combination_name, load_combinations
from monier.calc.record import Record
from monier.calc.sheet import Sheet
from monier.calc.situation import PERMANENT_ALONE, Scenario, Situation, Station
from monier.members.beam import Beam
from monier.members.effects import Moving
from monier.members.envelope import BeamEnvelope, FactoredMoments, Factors
from monier.members.layout import Layout
from monier.members.loading import BeamLoading, loadings_of
from monier.members.pictures import Checked, draw_member
from monier.members.steel import fail_without_bars
from monier.members.survey import SectionDemand, Survey
from monier.units.dimensions import FORCE, LENGTH, MOMENT

_DECIMALS = 4  # of a station in mm


def beam_scenarios(case: Any, sheet: CaseSheet) -> list[Scenario]:
    beam = Beam(case.all_spans, case.supports)
    if not (loadings := loadings_of(case, sheet, beam.length)):
        return []
    if not beam.is_determinate:
        sheet.assume("The beam has one stiffness throughout, and rests on rigid supports.")
    layout = Layout(case, sheet, beam, loadings[0].loads)
    sheet.draw_at_the_end(_drawings)
    combinations = load_combinations(sheet) if sheet.is_strength else [Combination()]
    if sheet.is_strength:
        _warn_of_own_factors(case, sheet)
    permanent = BeamEnvelope(beam, [load for load in loadings[0].loads if not load.is_variable])
    permanent_part = _PermanentPart(cache(partial(Survey, permanent, layout.segments)), {})
    member = partial(_LoadedMember, case, sheet, layout, beam, permanent_part)
    return [
        Scenario(
            partial(_situations, list(_members(member, loading, combinations))),
            any(load.is_variable for load in loading.loads),
            name=loading.name,
            weight=loading.weight,
        )
        for loading in (loadings if combinations else ())
    ]


def _warn_of_own_factors(case: Any, sheet: CaseSheet) -> None:
    for index, load in enumerate(case.loads):
        if load.factor > 1 and not load.variable:
            text = (
                "the pack's load factors come on top of this one, and it also raises the load "
                "where that helps; leave it out if it is a load factor"
            )
            sheet.warn(text, f"loads[{index}].factor")


def _members(
    member: Callable[..., "_LoadedMember"],
    loading: BeamLoading,
    combinations: Sequence[Combination],
) -> Iterator["_LoadedMember"]:
    """One for each combination of load factors. Only the later ones are named."""
    for index, each in enumerate(combinations):
        if loads := tuple(load for load in loading.loads if each.variable or not load.is_variable):
            name = combination_name(each.harmful, each.variable) if index else None
            yield member(loading._replace(loads=loads), each, name)


def _situations(members: Sequence["_LoadedMember"], factor: float) -> list[Situation]:
    return [situation for member in members for situation in member.situations(factor)]


def _sign_name(moment: float) -> str:
    return "hogging" if moment < 0 else "sagging"


class _PermanentPart(NamedTuple):
    """The member under its permanent loads alone, which is the same for all vehicles."""

    survey: Callable[[], Survey]
    situations: dict[tuple[SectionDemand, Factors, bool], Situation]


class _LoadedMember:
    def __init__(
        self,
        case: Any,
        sheet: CaseSheet,
        layout: Layout,
        beam: Beam,
        permanent_part: _PermanentPart,
        loading: BeamLoading,
        combination: Combination,
        name: str | None,
    ) -> None:
        self._has_vehicle = any(isinstance(e, Moving) and e.is_variable for e in loading.loads)
        self.combination, self._name, self._permanent_part = combination, name, permanent_part
        self.case, self.sheet, self.layout, self.loading = case, sheet, layout, loading
        self.beam, self.survey = beam, Survey(BeamEnvelope(beam, loading.loads), layout.segments)
        self._sign = self._sign_that_is_covered()
        if self._sign and not (case.steel_face or sheet.sizes or beam.is_simple):
            face = "bottom" if self._sign > 0 else "top"
            sheet.assume(f"The steel that is given lies at the {face}; steel_face says otherwise.")
        if case.station is None:
            self._name_uplift()
        # What acts even without the variable loads is a gap in the case, not a limit to them.
        self._leaves_out = bool(self._sign) and (
            sheet.sizes or any(map(self._is_uncovered, self._demands(PERMANENT_ALONE)))
        )

    def factors(self, rating_factor: float) -> Factors:
        """The one place where load factors enter."""
        harmful, helpful, variable = self.combination
        return Factors(harmful, helpful, variable * rating_factor)

    def _demands(self, factor: float) -> list[SectionDemand]:
        factors = self.factors(factor)
        if factor == PERMANENT_ALONE and self._has_vehicle:
            demands = self._permanent_part.survey().demands(factors)
            if any(demand.moment for demand in demands):  # else the vehicle gives the signs
                return demands
        return self.survey.demands(factors)

    def _sign_that_is_covered(self) -> int:
        """1 or -1 where the section has the steel of one face only, else 0."""
        case, beam = self.case, self.beam
        if case.steel_face:
            return 1 if case.steel_face == "bottom" else -1
        if self.sheet.sizes:  # the steel is put where it is needed
            if case.station is not None:
                return 0
            return 1 if any(demand.moment >= 0 for demand in self._demands(1.0)) else -1
        if not getattr(getattr(case, "section", None), "effective_depth", None):
            return 0
        if case.station is not None:
            node = int(np.abs(beam.nodes - case.station).argmin())
            can_hog = 0 < node < len(beam.spans) or beam.supports[node] == "fixed"
            if can_hog and abs(beam.nodes[node] - case.station) <= 1e-4 * beam.length:
                return -1
        return 1

    def _name_uplift(self) -> None:
        sheet = self.sheet
        if lifting := self.survey.lifting_supports(self.factors(1.0)):
            place, pull = max(lifting, key=lambda each: round(each[1], 1))
            under = f" under {self.loading.name}" if self.loading.name else ""
            text = (
                f"uplift: the support at {sheet.show_station(place)} is taken to hold the member "
                f"down, with up to {sheet.show(pull, FORCE)}{under}"
            )
            sheet.not_checked("uplift", text)

    def _is_uncovered(self, demand: SectionDemand) -> bool:
        return demand.moment * self._sign < 0

    def situations(self, factor: float) -> list[Situation]:
        demands = self._demands(factor)
        if self._sign:
            demands = self._of_one_face(demands, is_given=factor == 1)
        has_both = len({demand.moment < 0 for demand in demands}) > 1
        if factor == 1:
            demands = sorted(demands, key=lambda d: (-abs(d.moment), -d.shear, d.moment_at))
        return [self._situation(demand, factor, has_both) for demand in demands]

    def _of_one_face(self, demands: list[SectionDemand], is_given: bool) -> list[SectionDemand]:
        """The steel of one face serves for all of the shear, and for moments of one sign."""

        def steel(demand: SectionDemand) -> Any:
            return self.layout.sections[demand.section].section

        covered: list[SectionDemand] = []
        for demand in sorted(demands, key=lambda demand: -abs(demand.moment)):
            is_repeated = self.sheet.sizes and steel(demand) in map(steel, covered)
            if not (self._is_uncovered(demand) or is_repeated):
                alike = (other for other in demands if steel(other) is steel(demand))
                worst = max(alike, key=lambda other: other.shear)
                covered.append(demand._replace(shear=worst.shear, shear_at=worst.shear_at))
        uncovered = list(filter(self._is_uncovered, demands))
        if not uncovered:
            return covered
        worst = max(uncovered, key=lambda demand: round(abs(demand.moment), 1))
        if not self._leaves_out or (is_given and not covered):
            return [*covered, worst]
        if is_given:
            self.sheet.incomplete(*self.why_unchecked(worst, is_given))
        return covered

    def why_unchecked(self, demand: SectionDemand, is_given: bool) -> tuple[str, str]:
        """The text and its key. Where a rating ends, the moment is just zero, and is not shown."""
        sheet, place = self.sheet, self.sheet.show_station(round(demand.moment_at, _DECIMALS))
        size = f" of {sheet.show(demand.moment, MOMENT)}" if is_given else ""
        moment = f"the {_sign_name(demand.moment)} moment{size} at {place}"
        if sheet.sizes:
            return f"{moment} is not sized for; add a case with that station", "station"
        face, other = ("bottom", "top") if self._sign > 0 else ("top", "bottom")
        cure = "give height and bars" if hasattr(self.case.section, "bars") else "give a station"
        text = (
            f"{moment} has no steel to carry it: the steel that is given lies at the {face}; "
            f"{cure} or, if it lies at the {other}, steel_face: {other}"
        )
        return text, "section.effective_depth"

    def _situation(self, demand: SectionDemand, factor: float, has_both: bool) -> Situation:
        names = self.loading.name, self._name, _sign_name(demand.moment) if has_both else None
        name = ", ".join(filter(None, names)) or None
        is_checked, factors = not self._is_uncovered(demand), self.factors(factor)
        # With the very same case and actions, a situation needs no second run.
        shared = self._permanent_part.situations if factor == PERMANENT_ALONE else {}
        if known := shared.get((demand, factors, is_checked)):
            return known._replace(name=name)
        places = [round(place, _DECIMALS) for place in (demand.moment_at, demand.shear_at)]
        if self.case.station is not None:
            places = [min(self.case.station, self.beam.length)] * 2
        moment = demand.moment if is_checked else 0.0  # else it would conflict with the others
        situation = shared[demand, factors, is_checked] = Situation(
            self.layout.case_at(demand.section, moment, demand.shear),
            name,
            Station.of(places[0], shear=places[1]) if is_checked else places[0],
            _ActionsWriter(self, demand, factors, (places[0], places[1]), is_checked),
        )
        return situation


@dataclass(frozen=True)
class _ActionsWriter:
    """Puts the actions of one situation on its sheet, before the method runs."""

    member: _LoadedMember
    demand: SectionDemand
    factors: Factors
    places: tuple[float, float]  # of the moment and of the shear
    is_checked: bool

    def __call__(self, sheet: Sheet) -> None:
        member, demand = self.member, self.demand
        beam, own = member.beam, member.layout.sections[demand.section]
        sheet.envelope = FactoredMoments(member.survey.envelope, self.factors)
        sheet.facts["span_count"] = float(len(beam.spans))
        sheet.heading("Loads")
        source = "statics" if beam.is_determinate else "slope-deflection equations"
        solved = partial(sheet.solved, source=source)
        of_moment, of_shear = map(self._how, self.places)
        solved("M", demand.moment, MOMENT, how=of_moment, name="moment")
        solved("V", demand.shear, FORCE, how=of_shear, name="shear")
        if member.layout.steel.has_no_bars(own.section):
            fail_without_bars(sheet)
        if not self.is_checked:
            sheet.out_of_range(*member.why_unchecked(demand, self.factors == member.factors(1)))
        if own.zero_moment_distance and demand.moment >= 0:
            how = (
                "the length of this span that sags under the permanent loads or, if none does, "
                "under a line load on it alone; it stands for options.zero_moment_distance"
            )
            solved("l_0", own.zero_moment_distance, LENGTH, how=how)
            sheet.caption("distance between the points of zero moment")

    def _how(self, place: float) -> str:
        where = f"at {self.member.layout.show_station(place)} from the left end"
        if self.member.case.station is None:
            where = f"the greatest on this cross-section, {where}"
        if self.member.sheet.is_strength:
            harmful, helpful, variable = self.member.combination
            where += f", under {combination_name(harmful, variable)} ({helpful:g} G where it helps)"
        if any(load.is_variable for load in self.member.loading.loads):
            return f"{where}, with the variable loads where they do most harm"
        return where


def _drawings(records: Sequence[Record], governing: Record) -> Iterator[Drawing]:
    """Of the member under the vehicle that governs."""
    worst = governing.situation.prepare if governing.situation else None
    if not isinstance(worst, _ActionsWriter):
        return
    member, checked = worst.member, [Checked(worst.demand, governing)]
    for record in records:
        actions = record.situation.prepare if record.situation else None
        if (
            isinstance(actions, _ActionsWriter)
            and actions.member is member
            and record is not governing
        ):
            checked.append(Checked(actions.demand, record))
    yield from draw_member(
        member.case, member.layout, member.survey, worst.factors, checked, member.loading.name
    )
