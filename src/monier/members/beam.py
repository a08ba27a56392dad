"""The statics of a beam of constant stiffness on rigid supports, by slope-deflection."""

from collections.abc import Sequence

import numpy as np

from monier.members.influence import Lines
from monier.members.polynomials import Array, Indices, Mask, shifted

_BESIDE = 1e-11  # of the beam's length: how close to a support or a load a section is taken


class Beam:
    def __init__(self, spans: Sequence[float], supports: Sequence[str] = ()) -> None:
        """Each of `supports` is pinned, fixed or free; by default all are pinned."""
        self.spans = np.array(spans, dtype=float)
        self.supports = tuple(supports) or ("pinned",) * (len(spans) + 1)
        self.nodes: Array = np.concatenate([[0.0], np.cumsum(self.spans)])
        self._key = tuple(spans), self.supports
        self.length = float(self.nodes[-1])
        self.gap = self.length * _BESIDE
        self._left, self._right = self._end_moments()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Beam) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @property
    def is_determinate(self) -> bool:
        return self.supports.count("pinned") + 2 * self.supports.count("fixed") == 2

    @property
    def is_simple(self) -> bool:
        return self.supports == ("pinned", "pinned")

    def span_at(self, x: Array) -> Indices:
        return np.searchsorted(self.nodes[1:-1], x, side="right")

    def _end_moments(self) -> tuple[Array, Array]:
        """At the ends of each span (axis 0): cubics (2) in the place of a load on a span (1)."""
        count = len(self.spans)
        left, right = np.zeros((2, count, count, 4))
        stiffness = 2 / self.spans
        for span, length in enumerate(self.spans):  # with both ends held
            if self.supports[span] == "free":
                stiffness[span], right[span, span] = 0, (-length, 1, 0, 0)
            elif self.supports[span + 1] == "free":
                stiffness[span], left[span, span] = 0, (0, -1, 0, 0)
            else:
                left[span, span] = 0, -1, 2 / length, -1 / length**2
                right[span, span] = 0, 0, -1 / length, 1 / length**2
        unbalanced = np.zeros((count + 1, count, 4))
        unbalanced[:-1] -= left
        unbalanced[1:] += right
        matrix = np.diag(2 * np.convolve(stiffness, [1, 1]))
        matrix += np.diag(stiffness, 1) + np.diag(stiffness, -1)
        pinned = np.flatnonzero([support == "pinned" for support in self.supports])
        turns = np.zeros_like(unbalanced)
        if len(pinned):
            flexibility = np.linalg.inv(matrix[np.ix_(pinned, pinned)])
            turns[pinned] = np.tensordot(flexibility, unbalanced[pinned], 1)
        k = stiffness[:, None, None]
        return left + k * (2 * turns[:-1] + turns[1:]), right - k * (turns[:-1] + 2 * turns[1:])

    def lines(self, x: Array, is_moment: Mask) -> Lines:
        """The influence line of the moment, or else of the shear, at each station."""
        rows, own = np.arange(len(x)), self.span_at(x)
        length, inside = self.spans[own], x - self.nodes[own]
        of_left = np.where(is_moment, 1 - inside / length, -1 / length)
        of_right = np.where(is_moment, inside / length, 1 / length)
        by_span = of_left[:, None, None] * self._left[own]
        by_span += of_right[:, None, None] * self._right[own]
        by_span[rows, own, 1] += of_left  # the simple span, with the load left of the station
        order = np.arange(len(self.nodes) + 1)
        before = order - (order > own[:, None])
        cubics = by_span[rows[:, None], before[:, :-1]]
        beyond = shifted(list(cubics[rows, own].T), inside)
        beyond[0], beyond[1] = beyond[0] + ~is_moment, beyond[1] - is_moment
        cubics[rows, own + 1] = np.transpose(beyond)
        edges = self.nodes[before] - x[:, None]
        edges[rows, own + 1] = 0.0
        return Lines(x, is_moment, edges, before[:, :-1], list(np.moveaxis(cubics, 2, 0).copy()))

    def moment_lines(self, x: Array) -> Lines:
        return self.lines(x, np.ones(len(x), dtype=bool))


def continuous_moments(
    spans: Sequence[float], places: Sequence[float], start: float, end: float
) -> Array:
    """The moments at `places` of a continuous beam under a unit line load from `start` to `end`.

    There is one row for the part of the load on each span.
    """
    lines = Beam(spans).moment_lines(np.array(places, dtype=float))
    rows = np.zeros((len(spans), len(places)))
    np.add.at(
        rows, (lines.spans, np.arange(len(places))[:, None]), lines.under_a_line_load(start, end)
    )
    return rows
