"""The loads as the statics sees them, and what each does at the stations of some lines.

`harm` gives the greatest effect in each direction, as sizes, with the load placed for it or
absent. `placed` says where the load then lies, for one line.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from monier.calc.drawings import DrawnLoad
from monier.members.influence import Lines
from monier.members.patterns import Pattern
from monier.members.polynomials import Array
from monier.members.trains import SIGNS, Train, greatest_effects, worst_placing

_TOUCHING = 1e-7  # of the beam's length


def both_ways(effect: Array) -> Array:
    return np.maximum([effect, -effect], 0)


class Concentrated(NamedTuple):
    force: float
    at: float
    is_variable: bool

    def effect(self, lines: Lines) -> Array:
        return self.force * lines.under_a_force(self.at)

    def harm(self, lines: Lines) -> Array:
        return both_ways(self.effect(lines))

    def drawn(self) -> DrawnLoad:
        return DrawnLoad(self.at, self.at, self.force, self.is_variable)

    def placed(self, line: Lines, side: int) -> list[DrawnLoad]:
        return [self.drawn()] if self.harm(line)[side, 0] else []


class Distributed(NamedTuple):
    intensity: float
    start: float
    end: float
    is_variable: bool

    def effect(self, lines: Lines) -> Array:
        pieces = lines.under_a_line_load(self.start, self.end)
        return np.asarray(self.intensity * pieces.sum(axis=1))

    def harm(self, lines: Lines) -> Array:
        _, areas = lines.lengths_of_one_sign(self.start, self.end)
        return np.asarray(both_ways(self.intensity * areas).sum(axis=(1, 3)))

    def drawn(self) -> DrawnLoad:
        return DrawnLoad(self.start, self.end, self.intensity, self.is_variable)

    def placed(self, line: Lines, side: int) -> list[DrawnLoad]:
        cuts, areas = line.lengths_of_one_sign(self.start, self.end)
        is_loaded = SIGNS[side] * self.intensity * areas > _TOUCHING * np.abs(
            self.intensity * areas
        ).max(initial=0)
        loads: list[DrawnLoad] = []
        for start, end in sorted(zip(cuts[:-1][is_loaded], cuts[1:][is_loaded], strict=True)):
            joins = loads and start - loads[-1].end < _TOUCHING * (self.end - self.start)
            first = loads.pop().start if joins else float(start)
            loads.append(DrawnLoad(first, float(end), self.intensity, self.is_variable))
        return loads


class Moving(NamedTuple):
    patterns: tuple[Pattern, ...]  # whichever is worse
    length: float  # of the beam
    is_variable: bool
    # Where impact grows as less of a span is loaded: such lengths, each with its factor on shear.
    shear_gains: tuple[tuple[float, float], ...] = ()

    def harm(self, lines: Lines) -> Array:
        sizes = np.max([self._harm_of(each, lines) for each in self.patterns], axis=0)
        return np.asarray(sizes * self._gains(lines) if self.shear_gains else sizes)

    def _gains(self, lines: Lines) -> Array:
        lengths, gains = zip(*self.shear_gains, strict=True)
        return np.where(lines.is_moment, 1.0, np.interp(lines.to_the_span_ends(), lengths, gains))

    def worst_pattern(self, line: Lines, side: int) -> Pattern:
        return max(self.patterns, key=lambda pattern: self._harm_of(pattern, line)[side, 0])

    def placed(self, line: Lines, side: int) -> list[DrawnLoad]:
        gain = float(self._gains(line)[side, 0]) if self.shear_gains else 1.0
        pattern = self.worst_pattern(line, side).times(gain, gain)
        loads = self._lane(pattern).placed(line, side)
        for own_side, (force,), (place,), (ordinate,) in _lane_forces(pattern, line):
            if own_side == side and force * ordinate > 0:
                loads.append(DrawnLoad(place, place, force, self.is_variable))
        if pattern.forces:
            for force, length, start in worst_placing(line, self._train(pattern), side):
                size = force / length if length else force
                loads.append(DrawnLoad(start, start + length, size, self.is_variable))
        return loads

    def _harm_of(self, pattern: Pattern, lines: Lines) -> Array:
        sizes = np.zeros((2, len(lines.stations)))
        if pattern.forces:
            sizes += greatest_effects(lines, self._train(pattern))
        if pattern.lane_load:
            sizes += self._lane(pattern).harm(lines)
        for side, forces, _, ordinates in _lane_forces(pattern, lines):
            sizes[side] += forces * ordinates
        if pattern.hogging_only:
            sizes[0], sizes[1] = 0, np.where(lines.is_moment, sizes[1], 0)
        return sizes

    def _lane(self, pattern: Pattern) -> Distributed:
        return Distributed(pattern.lane_load, 0.0, self.length, self.is_variable)

    def _train(self, pattern: Pattern) -> Train:
        forces, gaps = pattern.forces, pattern.spacings
        lengths = (pattern.track_length,) * len(forces)
        if pattern.trailing_load:
            forces, lengths = (
                (*forces, pattern.trailing_load * self.length),
                (*lengths, self.length),
            )
            gaps = (*gaps, (pattern.trailing_gap, pattern.trailing_gap))
        if 0 < pattern.following_gap < self.length:
            forces, lengths = forces * 2, lengths * 2
            gaps = (*gaps, (pattern.following_gap, 1.01 * self.length), *gaps)
        return Train(forces, lengths, gaps)


Load = Concentrated | Distributed | Moving


def _lane_forces(pattern: Pattern, lines: Lines) -> Iterator[tuple[int, Array, Array, Array]]:
    """The forces that go with a lane load: the side, and by line their size, place and ordinate."""
    if not (pattern.moment_force or pattern.shear_force):
        return
    rows = np.arange(len(lines.stations))
    forces = np.where(lines.is_moment, pattern.moment_force, pattern.shear_force)
    for side, (places, sizes) in enumerate(zip(*lines.peaks(), strict=True)):
        first = sizes.argmax(axis=1)
        yield side, forces, places[rows, first], sizes[rows, first]
        if pattern.second_force and SIGNS[side] < 0:
            elsewhere = np.where(lines.spans == lines.spans[rows, first][:, None], 0.0, sizes)
            second = elsewhere.argmax(axis=1)
            in_bending = np.where(lines.is_moment, pattern.moment_force, 0.0)
            yield side, in_bending, places[rows, second], elsewhere[rows, second]
