"""A section of any outline as the solvers see it: concrete and bars about their gross centroid."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain
from typing import Literal, NamedTuple

from monier.calc.drawings import Point
from monier.calc.outline_drawing import OutlineDrawing
from monier.mechanics.condition import loss_of
from monier.mechanics.outline.contours import Circle, Polygon
from monier.mechanics.outline.region import AreaMoments, Region

_SAME_PLACE = 1e-3  # of the section's size; drawings round their coordinates
_LONGEST_EDGES = 12  # those along which the least side is sought


class PointBar(NamedTuple):
    x: float
    y: float
    area: float
    diameters: Sequence[float] = ()  # of each bar at this point, if they were given as bars


class CrossSection:
    """Concrete of any outline, with bars at points."""

    def __init__(self, concrete: Region, bars: Sequence[PointBar] = ()) -> None:
        """Both are moved, so that the centroid of the gross concrete becomes the origin."""
        x, y = concrete.edge.centre  # a far origin would cost digits
        whole = concrete.moved(-x, -y).moments()
        self.gross = gross = whole.about_the_centroid()
        self.size = math.sqrt(6 * (gross.xx + gross.yy) / gross.area)  # of a square, its side
        if math.hypot(whole.x, whole.y) > 1e-14 * self.size * whole.area:
            x, y = x + whole.x / whole.area, y + whole.y / whole.area
        self.centroid: Point = x, y  # where it was
        self.concrete = concrete.moved(-x, -y)
        self.bars = [bar._replace(x=bar.x - x, y=bar.y - y) for bar in bars] if x or y else bars
        self.steel_area = sum([bar.area for bar in bars], 0.0)
        drawn = [bar.diameters for bar in bars]
        # Of all bars; empty if any steel was given only as an area.
        self.diameters = list(chain.from_iterable(drawn)) if all(drawn) else []

    def with_steel(self, concrete: AreaMoments, factors: Sequence[float]) -> AreaMoments:
        """Adds each bar, counted as many times as its factor says."""
        area, first_x, first_y, xx, xy, yy = concrete
        for (x, y, bar_area, _), factor in zip(self.bars, factors, strict=True):
            counted = factor * bar_area
            area += counted
            first_x += counted * x
            first_y += counted * y
            xx += counted * x * x
            xy += counted * x * y
            yy += counted * y * y
        return AreaMoments(area, first_x, first_y, xx, xy, yy)

    def uncracked(self, factor: float) -> AreaMoments:
        """Of the transformed section, in which all steel counts `factor` times."""
        return self.with_steel(self.gross, [factor] * len(self.bars))

    @cached_property
    def shape(self) -> Literal["rectangle", "circle", "other"]:
        """A rectangle is solid, with its sides along x and y; a circle is solid."""
        concrete = self.concrete
        if isinstance(concrete.edge, Circle):
            return "other" if concrete.holes else "circle"
        box = concrete.extent((1.0, 0.0)) * concrete.extent((0.0, 1.0))
        return "rectangle" if math.isclose(box, self.gross.area, rel_tol=1e-9) else "other"

    @cached_property
    def least_side(self) -> float:
        """A diameter or the least width, but no more than that of an equally slender rectangle."""
        edge = self.concrete.edge
        if self.shape == "circle":
            return self.concrete.extent((1.0, 0.0))
        widths = [math.sqrt(12 * self.gross.least_second_moment / self.gross.area)]
        normals = [(1.0, 0.0)]
        if isinstance(edge, Polygon):
            edges = sorted(edge.edges(), key=lambda ends: -math.dist(*ends))[:_LONGEST_EDGES]
            normals = [
                ((end[1] - start[1]) / length, (start[0] - end[0]) / length)
                for start, end in edges
                if (length := math.dist(start, end))
            ]
        return min(widths + [self.concrete.extent(normal) for normal in normals])

    @cached_property
    def has_centred_steel(self) -> bool:
        steel = self.uncracked(1.0)
        return math.hypot(steel.x, steel.y) <= _SAME_PLACE * self.size * self.steel_area

    @cached_property
    def bar_circle_diameter(self) -> float | None:
        """Where all bars lie on one circle about the centroid."""
        radii = [math.hypot(bar.x, bar.y) for bar in self.bars]
        if not radii or max(radii) - min(radii) > 10 * _SAME_PLACE * self.size:
            return None
        return 2 * min(radii)

    def rows(self, direction: Point) -> list[tuple[float, float]]:
        """The area and depth of each row of bars, from the face that lies in this direction."""
        face, (cos, sin) = self.concrete.reach(direction), direction
        rows: list[tuple[float, float]] = []
        for depth, area in sorted((face - b.x * cos - b.y * sin, b.area) for b in self.bars):
            if rows and depth - rows[-1][1] <= _SAME_PLACE * self.size:
                rows[-1] = rows[-1][0] + area, rows[-1][1]
            else:
                rows.append((area, depth))
        return rows

    def drawing(
        self,
        title: str,
        plane: tuple[float, float, float],
        concrete_stress: float,
        bar_stresses: Iterable[float],
    ) -> OutlineDrawing:
        """For `sheet.draw`. The arguments are as in an `OutlineState`."""
        bars = zip(self.bars, bar_stresses, strict=True)
        return OutlineDrawing(
            title,
            self.concrete.edge.points,
            [hole.points for hole in self.concrete.holes],
            [(bar.x, bar.y, float(bar.area), stress) for bar, stress in bars],
            plane,
            concrete_stress,
            [loss_of(bar.area) for bar in self.bars],
        )
