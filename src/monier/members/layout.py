"""Cuts a member into segments, and says which cross-section the method gets in each."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from monier.calc.case_sheet import CaseSheet
from monier.calc.trace import RuleValue
from monier.members.beam import Beam
from monier.members.effects import Concentrated, Distributed, Load, Moving
from monier.members.envelope import SAGGING, BeamEnvelope, Factors
from monier.members.shapes import least_effective_depth
from monier.members.steel import SteelSchedule, note_partial_steel
from monier.members.survey import Segment
from monier.units.dimensions import LENGTH

_SAME_PLACE = 1e-8  # of the beam's length
_STATIONS_FOR_ZEROS = 400
_FAR_FOR_SHEAR = 3  # times the effective depth


class LocalSection(NamedTuple):
    """All that the method can tell apart between two places."""

    section: Any
    span: float
    zero_moment_distance: float | None  # only where a flange rule needs it


class Layout:
    def __init__(self, case: Any, sheet: CaseSheet, beam: Beam, loads: Sequence[Load]) -> None:
        """Of the `loads`, only those that stand still matter."""
        self._case, self._beam = case, beam
        self.show_station = cache(sheet.show_station)  # most situations lie at a few places
        self._loads = [load for load in loads if not isinstance(load, Moving)]
        self.steel = SteelSchedule(getattr(case, "section", None))
        self._numbers: dict[LocalSection, int] = {}
        self._zero_distances: dict[int, float] | None = {} if self._needs_zeros(sheet) else None
        if self.steel.changes:
            note_partial_steel(sheet, "section")
        if case.station is None:
            self.segments = self.whole_length(list(self._shear_zones(sheet)))
        else:
            self.segments = self._at(min(case.station, beam.length))
        self.sections = list(self._numbers)
        for span, distance in (self._zero_distances or {}).items():
            if "free" not in beam.supports[span : span + 2]:
                source = f"the analysis of the member: the length of span {span + 1} that sags"
                sheet.cite(RuleValue("zero_moment_distance", distance, LENGTH, source, "inferred"))

    def case_at(self, number: int, moment: float, shear: float) -> Any:
        case, (section, span, zero_distance) = self._case, self.sections[number]
        changes = {"span": span, "actions": replace(case.actions, moment=moment, shear=shear)}
        if section is not None:
            changes["section"] = section
        if zero_distance and moment >= 0:
            changes["options"] = replace(case.options, zero_moment_distance=zero_distance)
        return replace(case, **changes)

    def whole_length(self, zones: Sequence[tuple[float, float]] = ()) -> list[Segment]:
        """Each of `zones` runs from a support to the place whose shear counts for it."""
        beam, cuts = self._beam, self._beam.nodes.tolist()
        others = [*self.steel.changes, *(edge for _, edge in zones)]
        for load in self._loads:
            others += _places(load)
        for place in others:
            if min(abs(place - cut) for cut in cuts) > _SAME_PLACE * beam.length:
                cuts.append(place)
        segments = []
        for start, end in pairwise(sorted(cuts)):
            middle = (start + end) / 2
            segment = Segment(start + beam.gap, end - beam.gap, self._number([middle], middle))
            for support, edge in zones:
                if min(support, edge) < middle < max(support, edge):
                    cut = min(cuts, key=lambda each: abs(each - edge))
                    inward = beam.gap if support < edge else -beam.gap
                    segment = segment._replace(shear_from=cut - inward)
            segments.append(segment)
        return segments

    def _at(self, station: float) -> list[Segment]:
        """Both sides, since shear and steel may change there."""
        gap, length = self._beam.gap, self._beam.length
        sides = sorted({min(max(station + step, gap), length - gap) for step in (-gap, gap)})
        if sides[-1] - sides[0] < gap:
            del sides[1:]
        return [Segment(side, side, self._number(sides, side)) for side in sides]

    def _number(self, around: Sequence[float], place: float) -> int:
        """Over a support, rules that need the span get the shorter of the two."""
        spans = self._beam.spans
        index = min(self._beam.span_at(np.array(around)).tolist(), key=spans.__getitem__)
        own = LocalSection(self.steel.section_at(place), float(spans[index]), self._zeros(index))
        return self._numbers.setdefault(own, len(self._numbers))

    def _needs_zeros(self, sheet: CaseSheet) -> bool:
        options = getattr(self._case, "options", None)
        if self._beam.is_simple or getattr(options, "zero_moment_distance", 0.0) is not None:
            return False
        if getattr(self._case.section, "effective_width", None):
            return False
        rule = sheet.look_up("zero_moment_distance")
        width = sheet.look_up_for(replace(self._case, span=self._beam.length), "effective_width")
        return bool(rule.value or rule.gap or "zero_moment_distance" in (width.gap or ""))

    def _zeros(self, span: int) -> float | None:
        """The length that sags under the permanent loads or, if none does, under its own load."""
        beam, known = self._beam, self._zero_distances
        if known is None:
            return None
        if span not in known:
            start, end = beam.nodes[span : span + 2].tolist()
            x, step = np.linspace(
                start + beam.gap, end - beam.gap, _STATIONS_FOR_ZEROS + 1, retstep=True
            )
            permanent = [load for load in self._loads if not load.is_variable]
            known[span] = end - start  # an overhang never sags
            for loads in (permanent, [Distributed(1.0, start, end, False)]):
                moments = BeamEnvelope(beam, loads).curves(x, Factors())[SAGGING]
                if moments.max() > 1e-6 * np.abs(moments).max():
                    sagging, sizes = np.maximum(moments, 0), np.abs(moments)
                    shares = (sagging[:-1] + sagging[1:]) / (sizes[:-1] + sizes[1:] + 1e-300)
                    known[span] = round(float(shares.sum() * step), 1)
                    break
        return known[span]

    def _shear_zones(self, sheet: CaseSheet) -> Iterator[tuple[float, float]]:
        if depth := least_effective_depth(getattr(self._case, "section", None)):
            sheet.facts["effective_depth"] = depth
        beam, distance = self._beam, sheet.rule_of(self._case, "shear_distance").value
        if not distance:
            return
        if depth and distance > _FAR_FOR_SHEAR * depth:
            text = f"it is {distance / depth:.3g} times the effective depth; check it and its unit"
            sheet.warn(text, "shear_distance")
        sheet.assume(
            f"Within {sheet.show_station(distance)} of a support, the shear at that distance "
            "counts, also under moving axles. That is not so where a load in between stands at a "
            "point, starts, ends or acts upward. The supports push from below."
        )
        for index, (start, end) in enumerate(pairwise(beam.nodes.tolist())):
            for node, support, way in ((index, start, 1), (index + 1, end, -1)):
                is_clear = self._is_evenly_loaded(support, way, distance)
                if beam.supports[node] != "free" and is_clear and 2 * distance < end - start:
                    yield support, support + way * distance

    def _is_evenly_loaded(self, support: float, way: int, distance: float) -> bool:
        """Whether all that stands so near to the support is spread over that length, downward."""
        near = _SAME_PLACE * self._beam.length
        for load in self._loads:
            if any(near < way * (place - support) <= distance for place in _places(load)):
                return False
            is_upward = isinstance(load, Distributed) and load.intensity < 0
            if is_upward and min(_places(load)) < support + way * distance < max(_places(load)):
                return False
        return True


def _places(load: Concentrated | Distributed) -> list[float]:
    return [load.at] if isinstance(load, Concentrated) else [load.start, load.end]
