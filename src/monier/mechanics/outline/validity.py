"""What makes an outline impossible: edges that cross, and holes that are not within it."""

from collections.abc import Iterator
from itertools import combinations

from monier.calc.drawings import Point
from monier.calc.inputs import Problem
from monier.mechanics.outline.contours import Circle, Contour, Polygon
from monier.mechanics.outline.region import Region

_EdgeEnds = tuple[Point, Point]


def polygon_fault(polygon: Polygon) -> str | None:
    count = len(polygon.points)
    if count < 3:
        return "an outline needs at least three different corners"
    for one, other in _meeting_edges(list(polygon.edges())):
        if (one - other) % count not in (1, count - 1):
            return "its edges cross or touch; list the corners in their order round the edge"
    x, y = polygon.points[0]
    region = Region(polygon.moved(-x, -y))
    width = max(region.extent((1.0, 0.0)), region.extent((0.0, 1.0)))
    return "its corners lie on one line" if region.moments().area <= 1e-9 * width**2 else None


def hole_problems(region: Region) -> Iterator[Problem]:
    for index, hole in enumerate(region.holes):
        if not _is_within(hole, region.edge):
            yield (
                f"holes[{index}]",
                "it must lie wholly inside the section; draw a notch in outline",
            )
    for (first, one), (second, other) in combinations(enumerate(region.holes), 2):
        if not _are_apart(one, other):
            yield f"holes[{second}]", f"it meets holes[{first}]; draw the two as one hole"


def _is_within(inner: Contour, outer: Contour) -> bool:
    if isinstance(inner, Circle):
        return outer.depth_of(inner.centre) > inner.radius
    if isinstance(outer, Circle):
        return all(outer.depth_of(point) > 0 for point in inner.points)
    return outer.depth_of(inner.points[0]) > 0 and not _cross(inner, outer)


def _are_apart(one: Contour, other: Contour) -> bool:
    if isinstance(one, Circle):
        return other.depth_of(one.centre) < -one.radius
    if isinstance(other, Circle):
        return _are_apart(other, one)
    are_outside = one.depth_of(other.points[0]) < 0 and other.depth_of(one.points[0]) < 0
    return are_outside and not _cross(one, other)


def _cross(one: Polygon, other: Polygon) -> bool:
    count, edges = len(one.points), [*one.edges(), *other.edges()]
    return any((first < count) != (second < count) for first, second in _meeting_edges(edges))


def _meeting_edges(edges: list[_EdgeEnds]) -> Iterator[tuple[int, int]]:
    """A sweep from left to right, so that only edges above one another are compared."""
    spans = sorted((min(a[0], b[0]), max(a[0], b[0]), i) for i, (a, b) in enumerate(edges))
    passing: list[tuple[float, int]] = []
    for left, right, index in spans:
        passing = [each for each in passing if each[0] >= left]
        yield from ((index, other) for _, other in passing if _meet(edges[index], edges[other]))
        passing.append((right, index))


def _meet(one: _EdgeEnds, other: _EdgeEnds) -> bool:
    """For edges whose ranges of x overlap."""
    (a, b), (c, d) = one, other
    if max(a[1], b[1]) < min(c[1], d[1]) or max(c[1], d[1]) < min(a[1], b[1]):
        return False
    return _side(a, b, c) * _side(a, b, d) <= 0 and _side(c, d, a) * _side(c, d, b) <= 0


def _side(start: Point, end: Point, point: Point) -> float:
    (x, y), (x_1, y_1), (x_2, y_2) = point, start, end
    return (x_2 - x_1) * (y - y_1) - (y_2 - y_1) * (x - x_1)
