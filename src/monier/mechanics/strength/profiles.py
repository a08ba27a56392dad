"""A section seen from its compressed face, and the forces of a plane of strain in it."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple, Protocol

from monier.calc.drawings import Point
from monier.mechanics.outline.contours import gauss_points
from monier.mechanics.outline.section import CrossSection
from monier.mechanics.section import Section
from monier.mechanics.strength.laws import Law, Laws

# An area, its depth, and its first moment across the direction of bending.
AreaPart = tuple[float, float, float]
UP = (0.0, 1.0)


class Profile(Hashable, Protocol):
    @property
    def height(self) -> float: ...
    @property
    def centre(self) -> float:
        """The depth of the point that moments are about."""

    @property
    def bars(self) -> Sequence[AreaPart]: ...
    def strips(self, start: float, end: float, degree: int) -> list[AreaPart]:
        """Their sum integrates a polynomial of this degree over the concrete between two depths."""


# Gives the profile whose compressed face lies in a direction.
ProfileFacing = Callable[[Point], Profile]


class Stack(NamedTuple):
    """Stacked rectangles, which bend about the horizontal axis only."""

    height: float
    centre: float
    bars: tuple[AreaPart, ...]
    layers: tuple[tuple[float, float, float], ...]  # top, bottom and width

    @classmethod
    def of(cls, section: Section, centre: float, direction: Point = UP) -> "Stack":
        if direction[1] < 0:
            section, centre = section.upside_down(), section.height - centre
        layers, top = [], 0.0
        for width, thickness, _, _ in section.layers:
            layers.append((top, top + thickness, width))
            top += thickness
        bars = [(float(bar.area), bar.depth, 0.0) for bar in section.bars]
        return cls(top, centre, tuple(bars), tuple(layers))

    def strips(self, start: float, end: float, degree: int) -> list[AreaPart]:
        strips, gauss = [], gauss_points(degree // 2 + 1)
        for top, bottom, width in self.layers:
            upper = start if start > top else top
            if (run := (end if end < bottom else bottom) - upper) > 0:
                for place, weight in gauss:
                    strips.append((weight * run * width, upper + place * run, 0.0))
        return strips


class TurnedOutline:
    """Any outline. Across is a quarter turn anticlockwise from the direction."""

    def __init__(self, section: CrossSection, direction: Point) -> None:
        self.direction, self._concrete = direction, section.concrete
        self.centre = centre = section.concrete.reach(direction)
        self.height = section.concrete.extent(direction)
        cos, sin = direction
        self.bars = [
            (float(area), centre - x * cos - y * sin, area * (y * cos - x * sin))
            for x, y, area, _ in section.bars
        ]

    def strips(self, start: float, end: float, degree: int) -> list[AreaPart]:
        centre = self.centre
        nodes = self._concrete.nodes(self.direction, centre - end, centre - start, degree)
        return [(weight * v, centre - u, weight * v * v / 2) for weight, u, v in nodes]


def concrete_forces(
    profile: Profile, law: Law, top_strain: float, curvature: float
) -> tuple[float, float, float]:
    """The force, its moment about the centre, and its moment across."""
    force = first_moment = across = 0.0
    for start, end, stress_of, degree in law:
        if top_strain <= start:
            break
        if curvature:
            depths = (top_strain - end) / curvature, (top_strain - start) / curvature
        elif top_strain <= end:
            depths = 0.0, profile.height
        else:
            continue
        for area, depth, area_across in profile.strips(*depths, degree + 1):
            stress = stress_of(top_strain - curvature * depth)
            force += stress * area
            first_moment += stress * area * depth
            across += stress * area_across
    return force, force * profile.centre - first_moment, across


def section_forces(
    profile: Profile, laws: Laws, top_strain: float, curvature: float
) -> tuple[float, float, float]:
    """The same, of concrete and steel together."""
    force, moment, across = concrete_forces(profile, laws.concrete, top_strain, curvature)
    centre = profile.centre
    for area, depth, area_across in profile.bars:
        stress = laws.net_steel_stress(top_strain - curvature * depth)
        force += stress * area
        moment += stress * area * (centre - depth)
        across += stress * area_across
    return force, moment, across
