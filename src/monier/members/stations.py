"""Turns the `loads` of a beam into the actions on the section that is checked."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from monier.calc.drawings import Axis, Chart, Series
from monier.calc.sheet import Sheet
from monier.calc.situation import Scenario, Situation
from monier.members.beam import Beam, Effect
from monier.units.dimensions import FORCE, LENGTH, MOMENT

_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class _Loaded:
    """A beam with its variable loads times a factor."""

    beam: Beam
    factor: float

    @property
    def length(self) -> float:
        return self.beam.length

    def moments(self, position: float) -> tuple[float, float]:
        high, low = self.beam.extremes("moment", np.array([position]), self.factor)
        return float(high[0]), float(low[0])

    def greatest_moment(self, position: float) -> float:
        return self.moments(position)[0]

    def chart(self, effect: Effect, place: float) -> Chart:
        beam = self.beam
        x = beam.stations if effect == "moment" else beam.beside(beam.stations)
        high, low = beam.extremes(effect, x, self.factor)
        curves = {effect: high} if np.allclose(high, low) else {"greatest": high, "least": low}
        return Chart(
            "Bending moment" if effect == "moment" else "Shear force",
            Axis("distance from the first support", LENGTH),
            Axis(effect, MOMENT if effect == "moment" else FORCE),
            [
                Series(name, list(zip(x.tolist(), y.tolist(), strict=True)), "filled")
                for name, y in curves.items()
            ],
            downward=effect == "moment",
            marks=[(place, "checked")] if effect == "moment" else [],
        )


def beam_scenario(case: Any) -> Scenario:
    beam = Beam(case.all_spans, case.loads)

    def at(factor: float) -> list[Situation]:
        loaded = _Loaded(beam, factor)
        if case.station is None:
            place, moment = beam.peak_moment(factor)
            if moment <= 0:
                place, moment = beam.peak_moment(factor, hogging=True)
            moments, shear = [moment], beam.greatest_shear(beam.stations, factor)
        else:
            place = min(case.station, beam.length)
            high, low = loaded.moments(place)
            shear = beam.greatest_shear(np.array([place]), factor)
            noise = _NEGLIGIBLE * shear * beam.length * min(factor, 1)
            moments = [m for m in (max(high, 0), min(low, 0)) if abs(m) > noise] or [0.0]
        # Over a support, rules that need the span get the shorter of the two.
        span = float(beam.spans[beam.span_at(beam.beside(np.array([place])))].min())
        return [
            Situation(
                replace(case, span=span, actions=replace(case.actions, moment=moment, shear=shear)),
                None if len(moments) == 1 else "sagging" if moment > 0 else "hogging",
                place,
                partial(_prepare, loaded, place, moment, shear, case.station is None),
            )
            for moment in moments
        ]

    return Scenario(at, any(load.variable for load in case.loads))


def _prepare(
    loaded: _Loaded, place: float, moment: float, shear: float, is_default: bool, sheet: Sheet
) -> None:
    beam = loaded.beam
    source = "statics" if len(beam.spans) == 1 else "three-moment equation"
    where = f"at {sheet.show(place, LENGTH)} from the first support"
    worst = "with the loads placed span by span for the worst effect"
    sheet.envelope = loaded
    sheet.facts["span_count"] = float(len(beam.spans))
    sheet.heading("Loads")
    sheet.solved("M", moment, MOMENT, how=f"{where}, {worst}", source=source, name="moment")
    how = f"{'the greatest along the beam' if is_default else where}, {worst}"
    sheet.solved("V", shear, FORCE, how=how, source=source, name="shear")
    if len(beam.spans) > 1:
        sheet.assume("The beam has one stiffness throughout, and rests on rigid supports.")
    if is_default and moment > 0:
        hogging = beam.extremes("moment", beam.stations, loaded.factor).low
        if hogging.min() < -_NEGLIGIBLE * moment:
            size = sheet.show(float(hogging.min()), MOMENT)
            station = sheet.show(float(beam.stations[hogging.argmin()]), LENGTH)
            sheet.incomplete(
                f"the hogging moment of {size} is not checked; give this case the station "
                f"{sheet.show(place, LENGTH)}, and add one with the station {station}",
                "station",
            )
    sheet.draw(lambda: loaded.chart("moment", place))
    sheet.draw(lambda: loaded.chart("shear", place))
