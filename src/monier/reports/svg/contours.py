"""Contour lines of values on a grid, by marching squares."""

import math
from collections.abc import Sequence
from itertools import pairwise

from monier.calc.drawings import Point

_GridNode = tuple[int, int]
_GridEdge = tuple[_GridNode, _GridNode]  # from a node at or above the level to one below it


def rings(
    xs: Sequence[float], ys: Sequence[float], values: Sequence[Sequence[float]], level: float
) -> list[list[Point]]:
    """The closed borders of the region at or above `level`; they follow the grid's edge too."""
    # A row of nodes is a number with a bit for each one that is inside. One more node all round,
    # which is not, closes every ring.
    rows = [sum([2 << j for j, v in enumerate(row) if v >= level]) for row in values]
    following: dict[_GridEdge, _GridEdge] = {}
    for i, (near, far) in enumerate(pairwise([0, *rows, 0]), -1):
        cut = (near ^ far) | (near ^ far >> 1) | (near ^ near >> 1)  # the cells with a border
        while cut:
            j = (cut & -cut).bit_length() - 2
            cut &= cut - 1
            corners = (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)
            within = near >> j + 1 & 1, far >> j + 1 & 1, far >> j + 2 & 1, near >> j + 2 & 1
            for k in range(4):
                if within[k - 1] and not within[k]:
                    back = next(m for m in range(k + 1, k + 4) if within[m % 4])
                    entry = corners[back % 4], corners[(back - 1) % 4]
                    following[corners[k - 1], corners[k]] = entry

    def crossing(edge: _GridEdge) -> Point:
        (i, j), (k, m) = edge
        if not (0 <= k < len(xs) and 0 <= m < len(ys) and math.isfinite(values[k][m])):
            return xs[i], ys[j]
        part = (values[i][j] - level) / (values[i][j] - values[k][m])
        return xs[i] + part * (xs[k] - xs[i]), ys[j] + part * (ys[m] - ys[j])

    found = []
    while following:
        edge, ring = next(iter(following)), []
        while edge in following:
            ring.append(crossing(edge))
            edge = following.pop(edge)
        found.append(ring)
    return found
