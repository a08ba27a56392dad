"""Where a train of axles and tracks does the most harm.

Both directions of travel are tried, and all spacings that the train may have.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from monier.members.influence import Lines
from monier.members.polynomials import Array
from monier.members.travel import AxleGroup, Convoy, Peaks

SIGNS = (1, -1)
_PIECES_AT_ONCE = 12_000  # so many stay in the processor's cache
_SAME = 1e-10

_SpacingRange = tuple[float, float]  # the least and the greatest


class Train(NamedTuple):
    forces: tuple[float, ...]
    lengths: tuple[float, ...]  # over which each force is spread; zero for an axle
    gaps: tuple[_SpacingRange, ...]  # between each two

    def turned(self) -> "Train":
        return Train(self.forces[::-1], self.lengths[::-1], self.gaps[::-1])


class _Arrangement(NamedTuple):
    groups: list[AxleGroup]
    gaps: list[_SpacingRange]  # between each two


class _Candidates(NamedTuple):
    arrangements: list[_Arrangement]
    groups: list[AxleGroup]  # of all of them, each once
    unsplit: int  # so many groups come first, and each is the whole train
    convoy: Convoy


def greatest_effects(lines: Lines, train: Train) -> Array:
    """For each of SIGNS and each line, as sizes that are never below zero."""
    arrangements, groups, unsplit, convoy = _candidates(train)
    sizes = np.zeros((2, len(lines.stations)))
    step = max(_PIECES_AT_ONCE // (lines.edges.shape[1] * convoy.point_count), 1)
    for first in range(0, len(lines.stations), step):
        rows = slice(first, first + step)
        travel, best = convoy.travel(lines.rows(rows)), sizes[:, rows]
        np.maximum(best, travel.greatest(slice(unsplit)), out=best)
        if unsplit < len(groups):
            peaks = dict(zip(groups[unsplit:], travel.peaks(slice(unsplit, None)), strict=True))
            for each in arrangements:
                if each.gaps:
                    totals, _ = _greatest_sums(each, [peaks[group] for group in each.groups])
                    np.maximum(best, totals.max(axis=0), out=best)
    return sizes


def worst_placing(line: Lines, train: Train, side: int) -> list[tuple[float, float, float]]:
    """Each force with its length and its start, from the left end. Empty if it does no harm."""
    arrangements, groups, _, convoy = _candidates(train)
    peaks = dict(zip(groups, convoy.travel(line).peaks(slice(None)), strict=True))
    best = 0.0
    placing: list[tuple[float, float, float]] = []
    for each in arrangements:
        totals, choices = _greatest_sums(each, [peaks[group] for group in each.groups])
        chosen = [totals[:, side, 0].argmax()]
        if totals[chosen[0], side, 0] > best * (1 + _SAME):
            best, placing = totals[chosen[0], side, 0], []
            for choice in reversed(choices):
                chosen.insert(0, choice[chosen[0], :, side, 0].argmax())
            for group, peak in zip(each.groups, chosen, strict=True):
                starts = peaks[group].places[peak, side, 0] + line.stations + group.offsets
                placing += zip(group.forces, group.lengths, starts.tolist(), strict=True)
    return placing


@lru_cache(maxsize=64)
def _candidates(train: Train) -> _Candidates:
    facings = dict.fromkeys([train, train.turned()])
    arrangements = [each for facing in facings for each in _arrangements(facing)]
    unsplit = dict.fromkeys(each.groups[0] for each in arrangements if not each.gaps)
    groups = list(unsplit | dict.fromkeys(group for each in arrangements for group in each.groups))
    return _Candidates(arrangements, groups, len(unsplit), Convoy(groups))


def _arrangements(train: Train) -> Iterator[_Arrangement]:
    """At the worst, a gap is at a bound, or the groups on both sides are each at a peak."""
    choices = [(low,) if low == high else (low, high, None) for low, high in train.gaps]
    for chosen in product(*choices):
        open_gaps: list[_SpacingRange] = []
        groups, first, offsets = [], 0, [0.0]
        for index, gap in enumerate((*chosen, None)):
            if gap is not None:
                offsets.append(offsets[-1] + train.lengths[index] + gap)
                continue
            own = slice(first, index + 1)
            groups.append(AxleGroup(train.forces[own], train.lengths[own], tuple(offsets)))
            open_gaps += train.gaps[index : index + 1]
            first, offsets = index + 1, [0.0]
        yield _Arrangement(groups, open_gaps)


def _greatest_sums(arrangement: _Arrangement, peaks: Sequence[Peaks]) -> tuple[Array, list[Array]]:
    """The greatest sum of the groups' effects within the gaps, for each peak of the last group.

    Also, at each gap, the sum so far by the peak that follows it and the peak before it.
    """
    (places, totals), choices = peaks[0], []
    for group, (low, high), (following, sizes) in zip(*arrangement, peaks[1:], strict=False):
        gap = following[:, None] - places - group.length
        choices.append(np.where((low <= gap) & (gap <= high), totals, -np.inf))
        places, totals = following, sizes + choices[-1].max(axis=1)
    return totals, choices
