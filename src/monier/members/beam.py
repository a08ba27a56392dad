"""Moments and shears of a beam of constant stiffness on rigid supports, by three moments."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from monier.calc.search import find_maximum
from monier.members.loads import AxleTrain, BeamLoad, LineLoadOnBeam, PointLoad

Array = NDArray[np.float64]
Effect = Literal["moment", "shear"]

_STATIONS_PER_SPAN, _PLACINGS_PER_SPAN = 40, 24
_ZOOM_POINTS = 17  # each round narrows the search eightfold
_GAUSS_POINTS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)
_BESIDE = 1e-11  # of the beam's length: how close to a support or a load a shear is taken


class Extremes(NamedTuple):
    """The greatest and the least effect at each station."""

    high: Array
    low: Array


class Beam:
    def __init__(self, spans: Sequence[float], loads: Sequence[BeamLoad]) -> None:
        self.spans = np.array(spans)
        self.supports = np.concatenate([[0.0], np.cumsum(self.spans)])
        self.length = float(self.supports[-1])
        self.loads = loads
        # Support moments from the load terms of the three-moment equation; the ends stay zero.
        inner = self.spans[1:-1]
        matrix = np.diag(2 * (self.spans[:-1] + self.spans[1:]))
        if len(spans) > 2:
            matrix += np.diag(inner, 1) + np.diag(inner, -1)
        self._flexibility = np.pad(-np.linalg.inv(matrix), 1)
        grids = map(
            np.linspace, self.supports, self.supports[1:], [_STATIONS_PER_SPAN + 1] * len(spans)
        )
        under_loads = [min(load.at, self.length) for load in loads if isinstance(load, PointLoad)]
        self.stations: Array = np.unique(np.concatenate([*grids, under_loads]))
        self._known: dict[tuple[Effect, bytes], tuple[Extremes, Extremes]] = {}

    def span_at(self, x: Array) -> NDArray[np.intp]:
        return np.clip(np.searchsorted(self.supports, x, side="right") - 1, 0, len(self.spans) - 1)

    def _continuity(
        self, effect: Effect, x: Array, span: NDArray[np.intp], terms: tuple[Array, Array]
    ) -> Array:
        """What the support moments add at x, for load terms at the two ends of `span`."""
        own = self.span_at(x)
        left, right = (
            self._flexibility[end, span] * terms[0] + self._flexibility[end, span + 1] * terms[1]
            for end in (own, own + 1)
        )
        slope: Array = (right - left) / self.spans[own]
        moment: Array = left + slope * (x - self.supports[own])
        return np.asarray(slope if effect == "shear" else moment)

    def _unit_load(self, effect: Effect, x: Array, at: Array) -> Array:
        span, own = self.span_at(at), self.span_at(x)
        length, a, u = self.spans[span], at - self.supports[span], x - self.supports[own]
        b = length - a
        if effect == "moment":
            simple = np.minimum(u * b, a * (length - u)) / length
        else:
            simple = np.where(at > x, b, -a) / length
        terms = a * b * (length + b) / length, a * b * (length + a) / length
        total = np.where(span == own, simple, 0.0) + self._continuity(effect, x, span, terms)
        return np.where((at >= 0) & (at <= self.length), total, 0.0)

    def _unit_line_loads(self, effect: Effect, x: Array) -> Array:
        """One row for a unit load on each span."""
        span, own = np.arange(len(self.spans))[:, None], self.span_at(x)
        length, u = self.spans[span], x - self.supports[own]
        simple = u * (length - u) / 2 if effect == "moment" else length / 2 - u
        term = length**3 / 4
        return np.where(span == own, simple, 0.0) + self._continuity(effect, x, span, (term, term))

    def moments_under_a_strip(self, x: Array, start: float, end: float) -> Array:
        """One row for each span: the moments at x from a unit line load on its part of a strip."""
        rows = np.zeros((len(self.spans), len(x)))
        for row, left, right in zip(rows, self.supports, self.supports[1:], strict=False):
            low, high = max(start, left), min(end, right)
            # The influence line is a cubic on either side of x, so two Gauss points are exact.
            split = np.clip(x, low, high)
            halves = (np.full_like(x, low), split), (split, np.full_like(x, high))
            for a, b in halves if high > low else ():
                for point in _GAUSS_POINTS:
                    row += (b - a) / 2 * self._unit_load("moment", x, a + (b - a) * point)
        return rows

    def _train(self, effect: Effect, x: Array, train: AxleTrain, sign: float) -> Array:
        """The greatest of `sign` times the effect, wherever the train stands."""
        forces = np.array(train.forces)
        behind = np.concatenate([[0.0], np.cumsum(train.spacings)])
        best, rows = np.zeros(len(x)), np.arange(len(x))
        step = float(self.spans.min()) / _PLACINGS_PER_SPAN
        count = min(int((self.length + behind[-1]) / step) + 2, 2000)
        for offsets in (behind, behind[-1] - behind):

            def placed(fronts: Array, offsets: Array = offsets) -> Array:
                axles = zip(forces, offsets, strict=True)
                each = (p * self._unit_load(effect, x[:, None], fronts - e) for p, e in axles)
                return np.asarray(sign * sum(each))

            # The peaks of an influence line lie at the station; between them it is smooth.
            for side in (-1, 1):
                at_station = x[:, None] + offsets + side * self.length * _BESIDE / 10
                best = np.maximum(best, placed(at_station).max(axis=1))
            grid, reach = np.linspace(0, self.length + behind[-1], count, retstep=True)
            fronts = np.broadcast_to(grid, (len(x), count))
            for _ in range(5 if len(self.spans) > 1 else 0):
                values = placed(fronts)
                best = np.maximum(best, values.max(axis=1))
                centre = fronts[rows, values.argmax(axis=1)]
                fronts = centre[:, None] + np.linspace(-reach, reach, _ZOOM_POINTS)
                reach /= 8
        return best

    def _parts(self, effect: Effect, x: Array) -> tuple[Extremes, Extremes]:
        """Of the permanent and of the variable loads. A variable load is absent where it helps."""
        parts = np.zeros((2, 2, len(x)))
        for load in self.loads:
            high, low = parts[int(load.variable)]
            if isinstance(load, AxleTrain):
                high += self._train(effect, x, load, 1)
                low -= self._train(effect, x, load, -1)
                continue
            if isinstance(load, LineLoadOnBeam):
                pieces = load.intensity * self._unit_line_loads(effect, x)
            else:
                pieces = load.force * self._unit_load(
                    effect, x, np.array([[min(load.at, self.length)]])
                )
            high += (np.maximum(pieces, 0) if load.variable else pieces).sum(axis=0)
            low += (np.minimum(pieces, 0) if load.variable else pieces).sum(axis=0)
        return Extremes(*parts[0]), Extremes(*parts[1])

    def extremes(self, effect: Effect, x: Array, factor: float) -> Extremes:
        """With the variable loads times `factor`."""
        known = effect, x.tobytes()
        if known not in self._known:
            self._known[known] = self._parts(effect, x)
        permanent, variable = self._known[known]
        return Extremes(
            permanent.high + factor * variable.high, permanent.low + factor * variable.low
        )

    def beside(self, x: Array) -> Array:
        """Each station twice, just left and just right of it, since shear may jump there."""
        gap = self.length * _BESIDE
        return np.clip((x[:, None] + [-gap, gap]).ravel(), gap, self.length - gap)

    def greatest_shear(self, x: Array, factor: float) -> float:
        high, low = self.extremes("shear", self.beside(x), factor)
        return float(max(high.max(), -low.min()))

    def peak_moment(self, factor: float, hogging: bool = False) -> tuple[float, float]:
        """The place and the size of the greatest sagging or hogging moment."""

        def sizes(x: Array) -> list[float]:
            high, low = self.extremes("moment", x, factor)
            return list(map(float, -low if hogging else high))

        place, moment = find_maximum(
            lambda x: sizes(np.array([x]))[0], self.stations.tolist(), sizes(self.stations)
        )
        return place, -moment if hogging else moment


def continuous_moments(
    spans: Sequence[float], places: Sequence[float], start: float, end: float
) -> Array:
    """The moments at `places` of a continuous beam under a unit line load from `start` to `end`.

    There is one row for the part of the load on each span.
    """
    return Beam(spans, ()).moments_under_a_strip(np.array(places), start, end)
