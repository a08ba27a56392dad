"""Polygons and circles, and integration over a band of them.

A band lies between two levels of u, the coordinate along a unit vector; v runs across it. By
Green's theorem an integral over the band is one along its edge, to which the two cuts add nothing:

    ∫ f(u) v^j dA = Σ weight · f(u) · v^(j+1) / (j+1),  over the nodes (weight, u, v).

The nodes are Gauss points. They make the sum exact, to round-off, for every polynomial up to the
degree that is asked for. A stress that is a piecewise polynomial of the strain takes one band for
each of its pieces.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from numpy.polynomial.legendre import leggauss

from monier.calc.drawings import Point

GaussNode = tuple[float, float, float]
_ARC_NODES = 14  # with one more for each degree, the error on a half circle is below round-off
_DRAWN_CORNERS = 96


@cache
def gauss_points(count: int) -> list[tuple[float, float]]:
    """Places and weights between 0 and 1."""
    places, weights = leggauss(count)
    return [(float(t + 1) / 2, float(w) / 2) for t, w in zip(places, weights, strict=True)]


class Polygon(NamedTuple):
    points: Sequence[Point]  # anticlockwise

    @classmethod
    def through(cls, points: Sequence[Point]) -> "Polygon":
        """From corners in either order. One that repeats its neighbour is dropped."""
        kept = [point for index, point in enumerate(points) if point != points[index - 1]]
        x_0, y_0 = points[0]
        edges = cls([(x - x_0, y - y_0) for x, y in kept]).edges()
        is_clockwise = sum(x_1 * y_2 - x_2 * y_1 for (x_1, y_1), (x_2, y_2) in edges) < 0
        return cls(kept[::-1] if is_clockwise else kept)

    def edges(self) -> Iterator[tuple[Point, Point]]:
        return zip(self.points, [*self.points[1:], *self.points[:1]], strict=True)

    @property
    def centre(self) -> Point:
        """The mean of the corners."""
        xs, ys = zip(*self.points, strict=True)
        return sum(xs) / len(xs), sum(ys) / len(ys)

    def moved(self, right: float, up: float) -> "Polygon":
        return Polygon([(x + right, y + up) for x, y in self.points])

    def nodes(self, direction: Point, low: float, high: float, degree: int) -> list[GaussNode]:
        (cos, sin), (x, y) = direction, self.points[-1]
        gauss, nodes = gauss_points((degree + 3) // 2), []
        u_1, v_1 = x * cos + y * sin, y * cos - x * sin
        for x, y in self.points:
            u_2, v_2 = x * cos + y * sin, y * cos - x * sin
            start = low if u_1 < low else high if u_1 > high else u_1
            run = (low if u_2 < low else high if u_2 > high else u_2) - start
            if run:
                skipped, kept = (start - u_1) / (u_2 - u_1), run / (u_2 - u_1)
                v, rise = v_1 + skipped * (v_2 - v_1), kept * (v_2 - v_1)
                for t, weight in gauss:
                    nodes.append((-weight * run, start + t * run, v + t * rise))
            u_1, v_1 = u_2, v_2
        return nodes

    def farthest(self, direction: Point) -> Point:
        cos, sin = direction
        return max(self.points, key=lambda point: point[0] * cos + point[1] * sin)

    def depth_of(self, point: Point) -> float:
        """The distance of a point from the edge: positive inside, negative outside."""
        (x, y), nearest, is_inside = point, math.inf, False
        for (x_1, y_1), (x_2, y_2) in self.edges():
            run, rise, right, up = x_2 - x_1, y_2 - y_1, x - x_1, y - y_1
            along = (right * run + up * rise) / (run * run + rise * rise)
            along = 0.0 if along < 0 else 1.0 if along > 1 else along
            nearest = min(nearest, math.hypot(right - along * run, up - along * rise))
            if (y_1 > y) != (y_2 > y) and right < up * run / rise:
                is_inside = not is_inside
        return nearest if is_inside else -nearest

    def surrounds(self, point: Point) -> bool:
        """Whether a point lies strictly within the convex hull."""
        angles = sorted(math.atan2(y - point[1], x - point[0]) for x, y in self.points)
        following = [*angles[1:], angles[0] + math.tau]
        widest = max(after - before for before, after in zip(angles, following, strict=True))
        return widest < math.pi - 1e-9 and point not in self.points


class Circle(NamedTuple):
    centre: Point
    radius: float

    @property
    def points(self) -> Sequence[Point]:
        """Along the edge, close enough for a drawing. No result is taken from them."""
        angles = (math.tau * index / _DRAWN_CORNERS for index in range(_DRAWN_CORNERS))
        return [self.farthest((math.cos(angle), math.sin(angle))) for angle in angles]

    def moved(self, right: float, up: float) -> "Circle":
        return Circle((self.centre[0] + right, self.centre[1] + up), self.radius)

    def nodes(self, direction: Point, low: float, high: float, degree: int) -> list[GaussNode]:
        (cos, sin), (x, y), radius = direction, self.centre, self.radius
        u_0, v_0 = x * cos + y * sin, y * cos - x * sin
        start, end = (math.acos(max(-1.0, min(1.0, (u - u_0) / radius))) for u in (high, low))
        nodes = []
        for t, share in gauss_points(_ARC_NODES + degree) if end > start else ():
            angle = start + t * (end - start)
            u, half_chord = u_0 + radius * math.cos(angle), radius * math.sin(angle)
            weight = share * (end - start) * half_chord
            nodes += [(weight, u, v_0 + half_chord), (-weight, u, v_0 - half_chord)]
        return nodes

    def farthest(self, direction: Point) -> Point:
        (x, y), (cos, sin) = self.centre, direction
        return x + self.radius * cos, y + self.radius * sin

    def depth_of(self, point: Point) -> float:
        return self.radius - math.dist(point, self.centre)

    def surrounds(self, point: Point) -> bool:
        return self.depth_of(point) > 1e-9 * self.radius


Contour = Polygon | Circle
