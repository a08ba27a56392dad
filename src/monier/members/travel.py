"""What groups of axles and tracks do as they travel along influence lines.

A group's effect is a polynomial in its place, until an axle passes a support or the station. So
the extremes are found exactly, and nothing is moved in steps. All groups travel in the same
arrays, since for a few stations numpy's calls cost more than their work.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from monier.members.influence import Lines
from monier.members.polynomials import Array, integral, shifted, turning_places, value_at

_MOST_PEAKS = 24  # of a group, that are tried with those of the next group
_FLAT = 1e-12  # of the greatest effect: a smaller rise or fall is rounding


class AxleGroup(NamedTuple):
    """Forces at fixed distances."""

    forces: tuple[float, ...]
    lengths: tuple[float, ...]  # over which each force is spread; zero for an axle
    offsets: tuple[float, ...]

    @property
    def length(self) -> float:
        return self.offsets[-1] + self.lengths[-1]

    def points(self) -> list[tuple[float, float, float]]:
        """Each as its offset, its factor on the line, and its factor on the line's integral.

        A track acts like its two ends on that integral.
        """
        points = []
        for force, length, offset in zip(*self, strict=True):
            if length:
                points += [(offset, 0.0, -force / length), (offset + length, 0.0, force / length)]
            else:
                points.append((offset, force, 0.0))
        return points


class Peaks(NamedTuple):
    """By peak, sign of the effect and line. Spare ones have a size of minus infinity."""

    places: Array  # from the station
    sizes: Array


class Travel(NamedTuple):
    """By place in a piece, group, line and piece. Between two places the effect is monotonic."""

    places: Array
    effects: Array

    def greatest(self, groups: slice) -> Array:
        """The size that any of these groups causes, by sign and line."""
        effects = self.effects[:, groups]
        by_piece = np.array([effects.max(axis=(0, 1)), -effects.min(axis=(0, 1))])
        return np.asarray(by_piece.max(axis=2))

    def peaks(self, groups: slice) -> list[Peaks]:
        """For each group, the highest points after which the size of its effect falls."""
        _, count, lines, pieces = self.effects[:, groups].shape
        # Before its first piece and after its last, a group is off the beam.
        places, effects = both = np.zeros((2, count * lines, 4 * pieces + 2))
        for index in range(4):
            for rows, own in zip(both, self, strict=True):
                rows[:, index + 1 : -1 : 4] = own[index, groups].reshape(-1, pieces)
        places[:, 0] = places[:, 1]
        rise = effects[:, 1:] - effects[:, :-1]
        flat = _FLAT * np.abs(effects).max(axis=1, keepdims=True)
        changes = np.flatnonzero(np.abs(rise) > flat)
        row, rises = changes // rise.shape[1], rise.take(changes) > 0
        is_turn = np.ones(len(changes), dtype=bool)
        is_turn[1:] = (rises[1:] != rises[:-1]) | (row[1:] != row[:-1])
        row, side = row[is_turn], rises[is_turn].astype(np.intp)
        cells = changes[is_turn] + row
        rank = (np.arange(len(row)) - np.searchsorted(row, row)) // 2  # the two signs take turns
        found = np.zeros((2, rank.max(initial=0) + 1, 2, count * lines))
        found[1] = -np.inf
        found[:, rank, side, row] = places.take(cells), effects.take(cells) * (1 - 2 * side)
        if found.shape[1] > _MOST_PEAKS:
            highest = np.argpartition(-found[1:], _MOST_PEAKS, axis=1)[:, :_MOST_PEAKS]
            found = np.take_along_axis(found, highest, axis=1)
        return [Peaks(*found[..., own * lines : (own + 1) * lines]) for own in range(count)]


class Convoy:
    """Groups that each travel on their own, but are worked out together."""

    def __init__(self, groups: Sequence[AxleGroup]) -> None:
        points = [group.points() for group in groups]
        most = max(map(len, points))
        padded = [own + [(own[-1][0], 0.0, 0.0)] * (most - len(own)) for own in points]
        offsets, of_line, of_integral = np.array(padded).transpose(2, 0, 1)[:, :, None]
        self.point_count = offsets.size
        self._offsets, self._has_tracks = offsets, bool(of_integral.any())
        # What each row of `_jumps` adds to each term of the effect, as each point passes an edge.
        unit = np.eye(9 if self._has_tracks else 4)[:, :, None]
        terms = [row * of_line for row in unit[:4]]
        if self._has_tracks:
            terms = [a + b * of_integral for a, b in zip([*terms, 0], unit[4:], strict=True)]
        self._factors = np.array(shifted(terms, offsets))

    def travel(self, lines: Lines) -> Travel:
        edges, (terms, groups, _, points) = lines.edges, self._factors.shape
        changes = self._jumps(lines).T @ self._factors
        events = edges.repeat(points, axis=1) - np.tile(self._offsets, edges.shape[1])
        order = events.argsort(axis=2)
        order += np.arange(0, events.size, events.shape[2]).reshape(groups, -1, 1)
        pieces = list(changes.reshape(terms, -1).take(order[..., :-1], axis=1).cumsum(axis=3))
        places = turning_places(pieces, events.take(order[..., :-1]), events.take(order[..., 1:]))
        return Travel(places, value_at(pieces, places))

    def _jumps(self, lines: Lines) -> Array:
        """By how much each term of the lines changes at each edge; then those of the integral."""
        edges = lines.edges
        terms = np.zeros((4, len(edges), edges.shape[1] + 1))
        terms[:, :, 1:-1] = shifted(lines.cubics, -edges[:, :-1])
        jumps = terms[:, :, 1:] - terms[:, :, :-1]
        if self._has_tracks:
            areas = integral(list(jumps))
            areas[0] = -value_at(areas, edges)
            jumps = np.array([*jumps, *areas])
        return jumps.reshape(len(jumps), -1)
