"""Where a train of axles and tracks does the most harm.

Its effect is a polynomial in its place, until an axle passes a support or the station. So the
extremes are found exactly, and no train is moved in steps.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from monier.members.influence import Lines
from monier.members.polynomials import Array, integral, shifted, turning_places, value_at

SIGNS = (1, -1)
_PIECES_AT_ONCE = 12_000  # so many stay in the processor's cache
_MOST_PEAKS = 24  # of a group of axles, that are tried with those of the next group
_LEVEL = 1e-12


class Train(NamedTuple):
    forces: tuple[float, ...]
    lengths: tuple[float, ...]  # over which each force is spread; zero for an axle
    gaps: tuple[tuple[float, float], ...]  # the least and the greatest between each two

    def turned(self) -> "Train":
        return Train(self.forces[::-1], self.lengths[::-1], self.gaps[::-1])


class Placing(NamedTuple):
    """For each of SIGNS and each line."""

    sizes: Array  # of the effect, never below zero
    starts: Array  # where each force begins, from the left end of the beam
    is_turned: Array  # 1 where the forces stand in reverse order


class _Group(NamedTuple):
    """Forces at fixed distances."""

    forces: tuple[float, ...]
    lengths: tuple[float, ...]
    offsets: tuple[float, ...]


def worst_placing(lines: Lines, train: Train) -> Placing:
    """Over both directions of travel, and all spacings that the train may have."""
    count = len(lines.stations)
    best = Placing(
        np.zeros((2, count)), np.zeros((2, count, len(train.forces))), np.zeros((2, count))
    )
    step = max(_PIECES_AT_ONCE // (lines.edges.shape[1] * len(train.forces)), 1)
    for first in range(0, count, step):
        rows = slice(first, first + step)
        some = lines.rows(rows)
        for is_turned, facing in enumerate(dict.fromkeys([train, train.turned()])):
            for groups, gaps in _arrangements(facing):
                travels = [_travel(some, group) for group in groups]
                for side, sign in enumerate(SIGNS):
                    signed = [(places, sign * effects) for places, effects in travels]
                    sizes, starts = _best_together(groups, gaps, signed)
                    better = sizes > best.sizes[side, rows]
                    best.sizes[side, rows][better] = sizes[better]
                    best.starts[side, rows][better] = (starts + some.stations[:, None])[better]
                    best.is_turned[side, rows][better] = is_turned
    return best


def _arrangements(train: Train) -> Iterator[tuple[list[_Group], list[tuple[float, float]]]]:
    """At the worst, a gap is at a bound, or the groups on both sides are each at a peak."""
    choices = [(low,) if low == high else (low, high, None) for low, high in train.gaps]
    for chosen in product(*choices):
        open_gaps: list[tuple[float, float]] = []
        groups, first, offsets = [], 0, [0.0]
        for index, gap in enumerate((*chosen, None)):
            if gap is not None:
                offsets.append(offsets[-1] + train.lengths[index] + gap)
                continue
            own = slice(first, index + 1)
            groups.append(_Group(train.forces[own], train.lengths[own], tuple(offsets)))
            open_gaps += train.gaps[index : index + 1]
            first, offsets = index + 1, [0.0]
        yield groups, open_gaps


def _travel(lines: Lines, group: _Group) -> tuple[Array, Array]:
    """Rising places of the group, with its effect there. Between two, the effect is monotonic."""
    edges, count = lines.edges, len(lines.stations)
    nothing = np.zeros((count, 1))
    jumps = [
        np.diff(term, prepend=nothing, append=nothing)
        for term in shifted(lines.cubics, -edges[:, :-1])
    ]
    forces, lengths, offsets = map(np.array, group)
    if (is_track := lengths > 0).any():  # a track acts like its two ends on the line's integral
        areas = integral(jumps)
        areas[0] = -value_at(areas, edges)
        intensities = forces[is_track] / lengths[is_track]
        of_axles = np.concatenate([np.where(is_track, 0.0, forces), 0 * intensities])
        of_tracks = np.concatenate([np.zeros(len(forces)), intensities])
        of_tracks[np.flatnonzero(is_track)] = -intensities
        offsets = np.concatenate([offsets, (offsets + lengths)[is_track]])
        changes = [
            jump[:, None] * of_axles[:, None] + area[:, None] * of_tracks[:, None]
            for jump, area in zip([*jumps, 0 * edges], areas, strict=True)
        ]
    else:
        changes = [jump[:, None] * forces[:, None] for jump in jumps]
    events = (edges[:, None] - offsets[:, None]).reshape(count, -1)
    order = events.argsort(axis=1) + np.arange(count)[:, None] * events.shape[1]
    events = events.take(order)
    sums = [term.take(order[:, :-1]).cumsum(axis=1) for term in shifted(changes, offsets[:, None])]
    pieces = shifted(sums, events[:, :-1])
    inside = turning_places(pieces, np.diff(events))
    places, effects = np.zeros((2, count, 4 * events.shape[1] - 2))
    places[:, 0], places[:, -1] = events[:, 0], events[:, -1]
    for index, t in enumerate(inside, 1):
        places[:, index:-1:4], effects[:, index:-1:4] = events[:, :-1] + t, value_at(pieces, t)
    return places, effects


def _peaks(places: Array, effects: Array) -> tuple[Array, Array]:
    """The highest points after which the effect falls. Spare columns hold minus infinity."""
    rise = np.diff(effects)
    rise[np.abs(rise) <= _LEVEL * np.abs(effects).max(axis=1, keepdims=True)] = 0
    last_change = np.maximum.accumulate(np.where(rise != 0, np.arange(rise.shape[1]), 0), axis=1)
    is_peak = rise < 0
    is_peak[:, 1:] &= np.take_along_axis(rise, last_change, axis=1)[:, :-1] >= 0
    heights = np.where(is_peak, effects[:, :-1], -np.inf)
    count = min(max(int(is_peak.sum(axis=1).max()), 1), _MOST_PEAKS)
    kept = np.argpartition(-heights, count - 1, axis=1)[:, :count]
    return np.take_along_axis(places, kept, axis=1), np.take_along_axis(heights, kept, axis=1)


def _best_together(
    groups: Sequence[_Group],
    gaps: Sequence[tuple[float, float]],
    travels: Sequence[tuple[Array, Array]],
) -> tuple[Array, Array]:
    """The greatest sum of the groups' effects within the gaps, and where each force then starts."""
    if gaps:
        travels = [_peaks(*travel) for travel in travels]
    (places, totals), links = travels[0], []
    for group, (low, high), (following, effects) in zip(groups, gaps, travels[1:], strict=False):
        gap = following[:, :, None] - places[:, None] - (group.offsets[-1] + group.lengths[-1])
        allowed = np.where((low <= gap) & (gap <= high), totals[:, None], -np.inf)
        links.append(allowed.argmax(axis=2))
        places, totals = following, effects + allowed.max(axis=2)
    rows, chosen = np.arange(len(totals)), [totals.argmax(axis=1)]
    for link in reversed(links):
        chosen.insert(0, link[rows, chosen[0]])
    starts = [
        travel[0][rows, column][:, None] + group.offsets
        for group, travel, column in zip(groups, travels, chosen, strict=True)
    ]
    return totals[rows, chosen[-1]], np.concatenate(starts, axis=1)
