"""Influence lines: what a unit load, wherever it stands, does at each of some stations."""

from typing import NamedTuple

import numpy as np

from monier.members.polynomials import (
    Array,
    Indices,
    Mask,
    integral,
    quadratic_roots,
    turning_places,
    value_at,
    within,
)


class Lines(NamedTuple):
    """One line a row. Each is a cubic on every span, and its station cuts one span in two."""

    stations: Array
    is_moment: Mask  # the others are of shear
    edges: Array  # of the pieces, measured from the station
    spans: Indices  # on which each piece lies
    cubics: list[Array]  # in the distance from the piece's left edge

    def rows(self, chosen: slice | Mask) -> "Lines":
        stations, is_moment, edges, spans, cubics = self
        terms = [term[chosen] for term in cubics]
        return Lines(stations[chosen], is_moment[chosen], edges[chosen], spans[chosen], terms)

    @property
    def starts(self) -> Array:
        """Of the pieces, from the left end of the beam."""
        return self.edges[:, :-1] + self.stations[:, None]

    @property
    def widths(self) -> Array:
        return self.edges[:, 1:] - self.edges[:, :-1]

    def to_the_span_ends(self) -> Array:
        """From each station to the right end of its span, and to the left end."""
        rows, own = np.arange(len(self.stations)), (np.diff(self.spans) == 0).argmax(axis=1)
        return np.array([self.edges[rows, own + 2], -self.edges[rows, own]])

    def under_a_force(self, place: float) -> Array:
        rows, distance = np.arange(len(self.stations)), place - self.stations
        piece = (self.edges[:, 1:-1] <= distance[:, None]).sum(axis=1)
        cubic = [term[rows, piece] for term in self.cubics]
        return value_at(cubic, distance - self.edges[rows, piece])

    def under_a_line_load(self, start: float, end: float) -> Array:
        """What a unit line load does on each piece."""
        low, high = self._covered(start, end)
        area = integral(self.cubics)
        return value_at(area, high) - value_at(area, low)

    def lengths_of_one_sign(self, start: float, end: float) -> tuple[Array, Array]:
        """Four cuts in each piece, and what a unit line load does between each two."""
        low, high = self._covered(start, end)
        # A piece that can change its sign is zero at a support. Without that root it is quadratic.
        width, (at_start, c1, c2, c3) = self.widths, self.cubics
        zero = np.where(np.abs(at_start) <= np.abs(value_at(self.cubics, width)), 0.0, width)
        linear = c2 + zero * c3
        roots = [within(t, low, high) for t in quadratic_roots([c1 + zero * linear, linear, c3])]
        cuts = np.array([low, np.minimum(*roots), np.maximum(*roots), high])
        return cuts + self.starts, np.diff(value_at(integral(self.cubics), cuts), axis=0)

    def peaks(self) -> tuple[Array, Array]:
        """The place and the size of the greatest ordinate, by sign, line and piece."""
        widths = self.widths
        places = turning_places(self.cubics, 0 * widths, widths)
        ordinates = value_at(self.cubics, places)
        best = np.array([ordinates.argmax(axis=0), ordinates.argmin(axis=0)])
        sizes = np.maximum([ordinates.max(axis=0), -ordinates.min(axis=0)], 0)
        return np.take_along_axis(places, best, axis=0) + self.starts, sizes

    def _covered(self, start: float, end: float) -> tuple[Array, Array]:
        starts, width = self.starts, self.widths
        return within(start - starts, 0, width), within(end - starts, 0, width)
