"""The drawings of a whole member: its elevation, its envelopes, and the loads that govern."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from monier.calc.drawings import (
    Axis,
    BarRun,
    Chart,
    Drawing,
    DrawnLoad,
    Elevation,
    Point,
    Series,
    WebRun,
)
from monier.calc.record import Record
from monier.members.beam import Beam
from monier.members.effects import Moving
from monier.members.envelope import HOGGING, NEGATIVE_SHEAR, POSITIVE_SHEAR, SAGGING, Factors
from monier.members.layout import Layout
from monier.members.polynomials import Array
from monier.members.survey import SectionDemand, Survey
from monier.units.dimensions import FORCE, LENGTH, MOMENT

_ALONG = Axis("distance from the left end", LENGTH, is_station=True)
_BREAK = (math.nan, math.nan)
_AROUND_A_STATION = 0.02  # of the length: how far its resistance is drawn


class Checked(NamedTuple):
    demand: SectionDemand
    record: Record

    def resistance(self, action: str) -> float:
        """The size of that action at which the first check that grows with it is at its limit."""
        checks = self.record.checks
        highest = max((c.utilisation for c in checks if c.grows_with == action), default=0.0)
        return abs(getattr(self.demand, action)) / highest if highest else math.nan


def draw_member(
    case: Any,
    layout: Layout,
    survey: Survey,
    factors: Factors,
    checked: Sequence[Checked],
    vehicle: str | None,
) -> Iterator[Drawing]:
    """The first of `checked` governs."""
    envelope, (demand, record) = survey.envelope, checked[0]
    is_shear = record.governing is not None and record.governing.grows_with == "shear"
    place = demand.shear_at if is_shear else demand.moment_at
    standing = [load.drawn() for load in envelope.loads if not isinstance(load, Moving)]
    yield _elevation(case, envelope.beam, standing)
    yield from _placed_loads(survey, factors, demand, is_shear, vehicle)
    whole = survey if case.station is None else Survey(envelope, layout.whole_length())
    whole.demands(factors)  # for the stations at its peaks
    curves, under = whole.curves(factors), f" under {vehicle}" if vehicle else ""
    moment_limits, shear_limits = _resistances(survey, factors, checked)
    for name, kind, high, low, limits in (
        ("moment", MOMENT, SAGGING, HOGGING, moment_limits),
        ("shear", FORCE, POSITIVE_SHEAR, NEGATIVE_SHEAR, shear_limits),
    ):
        sides = {"greatest": curves[high], "least": -curves[low]}
        if np.allclose(*sides.values()):
            sides = {name: curves[high]}
        series = [Series(label, _points(whole.x, y), "filled") for label, y in sides.items()]
        if any(math.isfinite(y) for _, y in limits):
            series.append(Series("resistance", limits, "limit"))
        yield Chart(
            ("Shear force" if name == "shear" else "Bending moment") + under,
            _ALONG,
            Axis(name, kind),
            series,
            downward=name == "moment",
            marks=[(place, "governs")] if is_shear == (name == "shear") else [],
        )


def _points(x: Array, y: Array) -> list[Point]:
    return list(zip(x.tolist(), y.tolist(), strict=True))


def _resistances(
    survey: Survey, factors: Factors, checked: Sequence[Checked]
) -> tuple[list[Point], list[Point]]:
    """Against moment and against shear, each in both directions."""
    x, curves = survey.x, survey.curves(factors)
    moments, shear = np.full((2, len(x)), np.nan), np.full(len(x), np.nan)
    sagging, hogging = curves[[SAGGING, HOGGING]] > survey.noise(curves)
    for each in checked:
        own, hogs = survey.sections == each.demand.section, each.demand.moment < 0
        moments[int(hogs), own] = each.resistance("moment")
        acts = own & (hogging if hogs else sagging | ~hogging)
        shear[acts] = np.fmin(shear[acts], each.resistance("shear"))
    length = survey.envelope.beam.length
    if len(x) <= 2:  # one station
        x = np.clip(x[0] + np.array([-1, 1]) * _AROUND_A_STATION * length, 0, length)
        moments, shear = moments[:, [0, -1]], shear[[0, -1]]
    return (
        [*_points(x, moments[0]), _BREAK, *_points(x, -moments[1])],
        [*_points(x, shear), _BREAK, *_points(x, -shear)],
    )


def _supports(beam: Beam) -> list[tuple[float, str]]:
    return list(zip(beam.nodes.tolist(), beam.supports, strict=True))


def _elevation(case: Any, beam: Beam, loads: Sequence[DrawnLoad]) -> Elevation:
    section, length = getattr(case, "section", None), beam.length
    depth = getattr(section, "effective_depth", None)
    height = getattr(section, "height", None) or (1.1 * depth if depth else length / 15)
    bars = [
        BarRun(bar.from_ or 0.0, bar.to or length, bar.depth, bar.area)
        for bar in getattr(section, "bars", ())
    ]
    if depth and (area := getattr(section, "steel_area", None)) and case.station is None:
        bars = [BarRun(0.0, length, height - depth if case.steel_face == "top" else depth, area)]
    web_steel = [
        WebRun(each.from_ or 0.0, each.to or length, each.spacing, each.angle, each.area)
        for each in getattr(section, "web_steel", ())
    ]
    marks = [] if case.station is None else [(case.station, "checked")]
    title = "The member and the loads that stand on it"
    return Elevation(title, _supports(beam), loads, marks, height, bars, web_steel)


def _placed_loads(
    survey: Survey, factors: Factors, demand: SectionDemand, is_shear: bool, vehicle: str | None
) -> Iterator[Elevation]:
    envelope = survey.envelope
    x = np.array([demand.shear_at if is_shear else demand.moment_at])
    line, curves = envelope.beam.lines(x, np.array([not is_shear])), envelope.curves(x, factors)
    if is_shear:
        effect, side = "shear", int(curves[NEGATIVE_SHEAR, 0] > curves[POSITIVE_SHEAR, 0])
    else:
        effect, side = ("hogging moment", 1) if demand.moment < 0 else ("sagging moment", 0)
    moving = [load for load in envelope.loads if isinstance(load, Moving)]
    if vehicle and len(moving) == 1 and len(moving[0].patterns) > 1:
        vehicle += f" ({moving[0].worst_pattern(line, side).name})"
    free = [load for load in envelope.loads if load.is_variable or isinstance(load, Moving)]
    if placed := [each for load in free for each in load.placed(line, side)]:
        title = f"The variable loads, placed for the {effect} that governs"
        if vehicle:
            title = f"{vehicle}, placed for the {effect} that governs, with share and impact"
        yield Elevation(title, _supports(envelope.beam), placed, [(float(x[0]), effect)])
