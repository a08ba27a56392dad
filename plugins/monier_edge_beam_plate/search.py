"""Finds the place, the vehicle's position and the variable loads at which something is worst.

Every choice of variable loads is tried on a grid of places and positions. The grid moves with the
wheels, since moments peak under them and shears at their sides. Its highest peaks are then climbed
in shrinking steps.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from monier_edge_beam_plate.deck import Deck, DeckLoading, Footprints, Side
from monier_edge_beam_plate.names import BEAM_EFFECTS, SLAB_EFFECTS
from monier_edge_beam_plate.responses import GridStep, SearchArea, Window, responses_to
from monier_edge_beam_plate.series import Array

# Scores the effects, which come by name, with "x" for the place. It must grow with the load.
Measure = Callable[[Mapping[str, Array]], Array]

_PEAKS, _PEAK_BAND, _CANDIDATES = 3, 0.1, 400  # how many are climbed, and how far below the best
_FINEST = 1 / 40  # of the smallest patch
_MOST_ROUNDS = 60
_MOST_CELLS = 8_000_000  # times the loads; about 600 MB
_BATCH = 16_000  # scores at a time: they then stay in the processor's cache
_SAME = 1e-9


class Found(NamedTuple):
    score: float
    x: float
    y: float
    across: float  # the vehicle's origin
    along: float
    direction: int
    acting: tuple[bool, ...]  # for each variable load
    effects: dict[str, float]


def most_variable_loads(loading: DeckLoading) -> int:
    """Beyond this, there are too many combinations to try."""
    return 5 if loading.vehicle else 10


def first_greatest(scores: Array) -> int:
    """Of mirror images the first, whatever their last digits say."""
    top = scores.max()
    return int(np.argmax(scores >= top - abs(top) * _SAME / 10))


class Search:
    def __init__(self, deck: Deck, loading: DeckLoading, harmonics: int) -> None:
        self.deck, self.loading = deck, loading
        self.responses, sizes = responses_to(deck, loading, harmonics)
        count = len(loading.variable)
        choices: Iterable[tuple[bool, ...]] = product((True, False), repeat=count)
        if count > most_variable_loads(loading):
            choices = [(True,) * count, (False,) * count]
        self._choices = list(choices)
        self._weights = np.array([(True, *choice, True) for choice in self._choices]) * sizes
        self._steps = _shrinking_steps(self.responses.spacing, loading.least_size(deck))

    def area(self, side: Side | None) -> SearchArea:
        """An edge beam, or without a side the slab."""
        if side is None:
            return SearchArea(tuple(SLAB_EFFECTS), 0.0, self.deck.width)
        return SearchArea(tuple(BEAM_EFFECTS), self.deck.x_of(side), self.deck.x_of(side))

    @property
    def is_too_large(self) -> bool:
        cells = (len(each.x) * len(each.y) for each in self.responses.grids(self.area(None)))
        return sum(cells) * len(self._weights[0]) > _MOST_CELLS

    def roughly(self, measure: Measure, side: Side | None = None) -> float:
        """The greatest score on the grid."""
        area = self.area(side)
        windows = self.responses.grids(area)
        return max(float(self._scores(measure, area, window).max()) for window in windows)

    def worst(self, measure: Measure, side: Side | None = None, floor: float = 0.0) -> Found:
        """Scores up to `floor` are taken for nothing, and are not climbed."""
        area = self.area(side)
        grids = self.responses.grids(area)
        peaks = [peak for window in grids for peak in self._peaks(measure, area, window)]
        top = max(abs(peak.score) for peak in peaks) or 1.0
        peaks.sort(key=lambda peak: -round(peak.score / top, 9))
        if peaks[0].score <= floor:
            return peaks[0]
        best = self._climb(measure, area, peaks[0])
        for peak in peaks[1:_PEAKS]:
            if peak.score < peaks[0].score * (1 - _PEAK_BAND):
                break
            rival = self._climb(measure, area, peak)
            best = rival if rival.score > best.score + abs(best.score) * _SAME else best
        return best

    def wheels(self, across: float, along: float, direction: int) -> Footprints:
        """Those on the deck, with the vehicle in this position."""
        wheels = self.loading.vehicle.facing(direction) if self.loading.vehicle else ()
        moved = (each.moved(across, along, self.deck.span) for each in wheels)
        return tuple(each for each in moved if each.end - each.start > _SAME * self.deck.span)

    def _scores(self, measure: Measure, area: SearchArea, window: Window) -> Array:
        """At each place, for the worst choice of loads."""
        units, x = self.responses.at(area, window), np.array(window.x)[:, None]
        rows = max(1, _BATCH // (len(self._weights) * len(window.y)))
        batches = (slice(first, first + rows) for first in range(0, len(x), rows))
        combined = (_Combined(area.names, units[:, :, i], self._weights, x[i]) for i in batches)
        return np.concatenate([measure(each).max(axis=0) for each in combined])

    def _found(self, measure: Measure, area: SearchArea, window: Window, cell: int) -> Found:
        i, j = divmod(cell, len(window.y))
        units = self.responses.at(area, window)[:, :, i : i + 1, j : j + 1]
        combined = _Combined(area.names, units, self._weights, np.array([[window.x[i]]]))
        scores = measure(combined).ravel()
        choice = first_greatest(scores)
        values = units[:, :, 0, 0] @ self._weights[choice]
        effects = dict(zip(area.names, values.tolist(), strict=True))
        place = window.x[i], window.y[j], window.across[i], window.along[j], window.direction
        return Found(float(scores[choice]), *place, self._choices[choice], effects)

    def _peaks(self, measure: Measure, area: SearchArea, window: Window) -> list[Found]:
        scores = self._scores(measure, area, window).ravel()
        top = float(scores.max())
        cells = np.flatnonzero(scores >= top - abs(top) * _PEAK_BAND)
        rank = np.round(scores[cells] / (abs(top) or 1.0), 9)  # mirror images rank alike
        cells = cells[np.argsort(-rank, kind="stable")][: _CANDIDATES if top > 0 else 1]
        i, j = np.divmod(cells, len(window.y))
        dx, dy = self.responses.spacing
        is_close = np.tri(len(cells), k=-1, dtype=bool)
        axes = (window.x, i, dx), (window.across, i, dx), (window.y, j, dy), (window.along, j, dy)
        for values, index, spacing in axes:
            places = np.array(values)[index]
            is_close &= np.abs(places[:, None] - places) <= 1.01 * spacing
        summits = cells[~is_close.any(axis=1)]
        # Of mirror images, which score alike, one is enough.
        distinct = summits[np.diff(scores[summits], prepend=np.inf) < -_SAME * abs(top)]
        return [self._found(measure, area, window, cell) for cell in distinct[:_PEAKS].tolist()]

    def _climb(self, measure: Measure, area: SearchArea, found: Found) -> Found:
        def better(steps: Sequence[GridStep]) -> Found | None:
            window = self.responses.around(area, found[1:5], found.direction, steps)
            scores = self._scores(measure, area, window)
            if scores.max() > found.score * (1 + _SAME):
                return self._found(measure, area, window, first_greatest(scores))
            return None

        # Many peaks lie on the grid. With no vehicle to move too, one look shows that.
        if self.loading.vehicle is None and not better(self._steps):
            return found
        steps = self._steps
        for _ in range(_MOST_ROUNDS):
            if higher := better(steps[:1]):
                found = higher
            elif not (steps := steps[1:]):
                break
        return found


def _shrinking_steps(spacing: GridStep, least_size: float) -> list[GridStep]:
    """The longer step shrinks first, so that both end alike."""
    steps = [(spacing[0] / 2, spacing[1] / 2)]
    finest = min(least_size * _FINEST, max(steps[0]) / 16)
    while (longer := max(steps[-1])) > finest:
        dx, dy = steps[-1]
        steps.append((min(dx, longer / 2), min(dy, longer / 2)))
    return steps


class _Combined(dict[str, Array]):
    """The effects under some choices of loads, each summed only when a measure asks for it."""

    def __init__(self, names: tuple[str, ...], units: Array, weights: Array, x: Array) -> None:
        super().__init__(x=x)
        self._names, self._units, self._weights = names, units, weights

    def __missing__(self, name: str) -> Array:
        units = self._units[self._names.index(name)]
        summed = self._weights @ units.reshape(len(units), -1)
        self[name] = summed.reshape(-1, *units.shape[1:])
        return self[name]
