"""The concrete of a section: one contour less its holes, and the moments of its area."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from monier.calc.drawings import Point
from monier.mechanics.outline.contours import Contour, GaussNode


class Plane(NamedTuple):
    """A strain or a stress that is linear over the section; compression is positive."""

    at_origin: float
    slope_x: float
    slope_y: float

    def at(self, point: Point) -> float:
        return self.at_origin + self.slope_x * point[0] + self.slope_y * point[1]

    @property
    def slope(self) -> float:
        return math.hypot(self.slope_x, self.slope_y)

    @property
    def direction(self) -> Point:
        """The unit vector along which it grows; upwards if it is level."""
        slope = self.slope
        return (self.slope_x / slope, self.slope_y / slope) if slope else (0.0, 1.0)


class AreaMoments(NamedTuple):
    """The integrals of 1, x, y, x², xy and y² over an area."""

    area: float
    x: float
    y: float
    xx: float
    xy: float
    yy: float

    def about_the_centroid(self) -> "AreaMoments":
        area, x, y, xx, xy, yy = self
        return AreaMoments(area, 0.0, 0.0, xx - x * x / area, xy - x * y / area, yy - y * y / area)

    @property
    def least_second_moment(self) -> float:
        """About the weak principal axis."""
        _, _, _, xx, xy, yy = self.about_the_centroid()
        return (xx + yy) / 2 - math.hypot((xx - yy) / 2, xy)


class Region(NamedTuple):
    edge: Contour
    holes: Sequence[Contour] = ()

    def moved(self, right: float, up: float) -> "Region":
        if not (right or up):
            return self
        return Region(self.edge.moved(right, up), [hole.moved(right, up) for hole in self.holes])

    def nodes(self, direction: Point, low: float, high: float, degree: int) -> list[GaussNode]:
        """For integrals over the band between two levels; see `contours`."""
        nodes = self.edge.nodes(direction, low, high, degree)
        for hole in self.holes:
            nodes += [(-weight, u, v) for weight, u, v in hole.nodes(direction, low, high, degree)]
        return nodes

    def moments(self, direction: Point = (0.0, 1.0), low: float = -math.inf) -> AreaMoments:
        """Of the part beyond the level `low`; by default, of the whole."""
        area = u_1 = v_1 = uu = uv = vv = 0.0
        for weight, u, v in self.nodes(direction, low, math.inf, 2):
            strip = weight * v
            along, across = strip * u, strip * v
            area += strip
            u_1 += along
            v_1 += across
            uu += along * u
            uv += along * v
            vv += across * v
        (cos, sin), v_1, uv, vv = direction, v_1 / 2, uv / 2, vv / 3
        return AreaMoments(
            area,
            cos * u_1 - sin * v_1,
            sin * u_1 + cos * v_1,
            cos * cos * uu - 2 * cos * sin * uv + sin * sin * vv,
            cos * sin * (uu - vv) + (cos * cos - sin * sin) * uv,
            sin * sin * uu + 2 * cos * sin * uv + cos * cos * vv,
        )

    def compressed_moments(self, plane: Plane) -> AreaMoments:
        at_origin, slope_x, slope_y = plane
        if slope := math.hypot(slope_x, slope_y):
            return self.moments((slope_x / slope, slope_y / slope), -at_origin / slope)
        return self.moments() if at_origin > 0 else AreaMoments(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    def reach(self, direction: Point) -> float:
        """How far it extends from the origin along a unit vector."""
        x, y = self.edge.farthest(direction)
        return x * direction[0] + y * direction[1]

    def extent(self, direction: Point) -> float:
        return self.reach(direction) + self.reach((-direction[0], -direction[1]))

    def depth_of(self, point: Point) -> float:
        """The distance of a point from the nearest face; negative outside the concrete."""
        return min([self.edge.depth_of(point), *(-hole.depth_of(point) for hole in self.holes)])
