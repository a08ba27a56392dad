"""Continuous decks after Gilg's section 6: the stretch between two points of zero moment."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from monier.mechanics import continuous_moments
from monier.plugin import Length, Moment, Sheet
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate.deck import DeckLoading, Footprints
from monier_edge_beam_plate.names import MID_SPAN
from monier_edge_beam_plate.search import first_greatest
from monier_edge_beam_plate.series import Array

_STATIONS_PER_SPAN = 2000
_AT_THE_SUPPORT: dict[str, Any] = {
    "mx": f.slab_moment_at_the_support,
    "my": f.slab_moment_at_the_support,
    "nx": f.slab_force_at_the_support,
    "ny": f.slab_force_at_the_support,
    "beam_moment": f.beam_moment_at_the_support,
    "beam_force": f.beam_force_at_the_support,
}


class Stretch(NamedTuple):
    start: float  # from the first support
    length: float
    support_factor: float

    def of(self, loading: DeckLoading) -> DeckLoading:
        def cut(layout: Footprints) -> Footprints:
            moved = (each.moved(0.0, -self.start, self.length) for each in layout)
            return tuple(each for each in moved if each.end > each.start)

        return DeckLoading(cut(loading.permanent), tuple(map(cut, loading.variable)))


class _SubstituteBeam:
    def __init__(self, spans: Sequence[float]) -> None:
        self.spans = spans
        stations = np.linspace(0, len(spans), len(spans) * _STATIONS_PER_SPAN + 1)
        self.y = np.interp(stations, np.arange(len(spans) + 1), np.cumsum([0.0, *spans]))

    def moments(self, layout: Footprints) -> Array:
        """One row for what lies on each span."""
        rows = np.zeros((len(self.spans), len(self.y)))
        for each in layout:
            rows += each.per_length * continuous_moments(
                self.spans, self.y.tolist(), each.start, each.end
            )
        return rows


def governing_stretch(sheet: Sheet, spans: Sequence[float], loading: DeckLoading) -> Stretch:
    """That of the greatest sagging moment, with each variable load on the spans where it adds."""
    if loading.vehicle:
        text = "a vehicle is not moved over continuous spans; give its wheels as patch loads"
        sheet.out_of_range(text, "spans")
    beam = _SubstituteBeam(spans)
    permanent = beam.moments(loading.permanent).sum(axis=0)
    pieces = np.concatenate([0 * permanent[None], *map(beam.moments, loading.variable)])
    sagging = permanent + np.maximum(pieces, 0).sum(axis=0)
    peak = first_greatest(sagging)
    moments = permanent + pieces[pieces[:, peak] > 0].sum(axis=0)
    hogging = (permanent + np.minimum(pieces, 0).sum(axis=0))[::_STATIONS_PER_SPAN]
    first = peak // _STATIONS_PER_SPAN * _STATIONS_PER_SPAN
    moments[[0, -1]] = 0.0
    before, after = (
        np.flatnonzero(moments[first:peak] <= 0),
        np.flatnonzero(moments[peak : first + _STATIONS_PER_SPAN + 1] <= 0),
    )
    if moments[peak] <= 0 or not len(before) or not len(after):
        text = "Gilg's procedure needs a span that sags between two points of zero moment"
        sheet.out_of_range(text, "spans")

    def zero_after(index: int) -> float:
        (low, high), (m_low, m_high) = beam.y[index : index + 2], moments[index : index + 2]
        return float(low + (high - low) * m_low / (m_low - m_high))

    start, end = zero_after(first + before[-1]), zero_after(peak + after[0] - 1)
    sheet.heading("Substitute beam")
    how = (
        f"between the points of zero moment in span {first // _STATIONS_PER_SPAN + 1}, at "
        f"y = {sheet.show(start, Length)} and {sheet.show(end, Length)}"
    )
    sheet.solved("l", end - start, Length, how=how, source=f.CONTINUOUS, name="substitute_span")
    sizes = []
    for symbol, value, how in (
        ("M_support", hogging.min(), "the greatest hogging moment over any support"),
        ("M_span", moments[peak], "the greatest sagging moment in any span"),
    ):
        sizes.append(sheet.solved(symbol, float(value), Moment, how=how, source=f.CONTINUOUS))
        sheet.caption("moment of the continuous beam")
    return Stretch(start, end - start, sheet.value("support_factor", f.support_factor, *sizes))


def report_support(sheet: Sheet, stretch: Stretch) -> None:
    sheet.heading("Over the support, as published")
    in_span = sheet.values
    for name, (effect, _) in MID_SPAN.items():
        if effect in _AT_THE_SUPPORT and in_span[name]:
            formula = _AT_THE_SUPPORT[effect]
            sheet.published(f"support_{name}", None, formula, stretch.support_factor, in_span[name])
    sheet.incomplete(
        "the sections over the supports are not checked: against a shell model Gilg's slab moments "
        "there are 10-28 % too low, so the published_support values are not fit for a check",
        "spans",
    )
    sheet.warn(
        "all other results are those of the substitute span; there mx may be up to 21 % too low",
        "spans",
    )
