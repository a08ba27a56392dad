"""The keys of a section of any outline, and the section that follows from them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Self

from monier.calc.inputs import Problem, inputs, key
from monier.mechanics.condition import after_loss, loss_key, remarks_on_loss, with_at_least
from monier.mechanics.outline.contours import Circle, Contour, Polygon
from monier.mechanics.outline.patterns import (
    PatternError,
    bars_on_circle,
    bars_on_rectangle,
    single_bars,
)
from monier.mechanics.outline.region import Region
from monier.mechanics.outline.section import CrossSection, PointBar
from monier.mechanics.outline.validity import hole_problems, polygon_fault
from monier.mechanics.reinforcement import doubt_about_the_share
from monier.units.bars import Bars
from monier.units.dimensions import Area, Length, Ratio

_SIZE = ("4 cm", "30 m")
_ORIGIN = (0.0, 0.0)


@inputs
class Corner:
    x: Length = key("To the right", sign="any")
    y: Length = key("Upwards", sign="any")


@inputs
class PlacedBar(Corner):
    area: Area = key("Area of the steel at this point, or the bar as drawn: 1Ø20")
    loss: Ratio | None = loss_key("its area")

    def doubts(self) -> Iterator[Problem]:
        return remarks_on_loss("loss", self.loss)


def _polygon(corners: Sequence[Corner]) -> Polygon:
    return Polygon.through([(corner.x, corner.y) for corner in corners])


def _outline_problems(corners: Sequence[Corner]) -> Iterator[Problem]:
    are_read = corners and not any(math.isnan(corner.x + corner.y) for corner in corners)
    if are_read and (fault := polygon_fault(_polygon(corners))):
        yield "outline", fault


@inputs
class Hole:
    outline: tuple[Corner, ...] = key("Its corners, in their order round the edge", default=())
    diameter: Length | None = key("Of a round hole, instead of outline", default=None)
    x: Length | None = key("Centre of a round hole; default 0", default=None, sign="any")
    y: Length | None = key("Centre of a round hole; default 0", default=None, sign="any")

    @property
    def contour(self) -> Contour:
        if self.diameter is None:
            return _polygon(self.outline)
        return Circle((self.x or 0.0, self.y or 0.0), self.diameter / 2)

    def problems(self) -> Iterator[Problem]:
        if bool(self.outline) == (self.diameter is not None):
            yield "outline", "give either outline or diameter"
        elif self.outline and (self.x, self.y) != (None, None):
            yield "outline", "x and y go with diameter; they do not move an outline"
        yield from _outline_problems(self.outline)


@inputs
class Ties:
    """The ties or the spiral of a column."""

    bar: Area = key("The bar of a tie or of the spiral, as drawn: Ø8", one_bar=True)
    spacing: Length = key("Distance between ties, or the spiral's pitch", usual=("2 cm", "1 m"))
    spiral: bool = key("Whether it is a spiral; default false", default=False)
    legs: int = key("Legs that cross the section each way; default 2", default=2, minimum=2)
    core_diameter: Length | None = key(
        "Outer diameter of a spiral; default: tight round the bars", default=None
    )
    loss: Ratio | None = loss_key("their area")

    def __post_init__(self) -> None:
        if self.loss is not None:
            object.__setattr__(self, "bar", after_loss(self.bar, self.loss))

    def doubts(self) -> Iterator[Problem]:
        return remarks_on_loss("loss", self.loss)

    @property
    def diameter(self) -> float:
        """The diameter of its bar."""
        assert isinstance(self.bar, Bars)
        return self.bar.largest_diameter

    def problems(self) -> Iterator[Problem]:
        if math.isnan(self.bar):
            return
        if not isinstance(self.bar, Bars) or [group.number for group in self.bar.groups] != [1]:
            yield "bar", "give one bar, as in Ø8, beside spacing and legs"
        elif self.spacing < self.diameter:
            yield "spacing", "the ties are thicker than their spacing"
        if self.core_diameter is not None and not self.spiral:
            yield "core_diameter", "this key goes with spiral: true"


@inputs
class OutlineSection:
    """A rectangle, a circle or a polygon, with bars at points."""

    width: Length | None = key("Side of a rectangle along x", default=None, usual=_SIZE)
    height: Length | None = key("Side of a rectangle along y", default=None, usual=_SIZE)
    diameter: Length | None = key("Diameter of a circle or a ring", default=None, usual=_SIZE)
    inner_diameter: Length | None = key("Diameter of a round hole at the origin", default=None)
    outline: tuple[Corner, ...] = key("Corners of a polygon, in their order", default=())
    holes: tuple[Hole, ...] = key("Openings in the section", default=())
    bars: tuple[PlacedBar, ...] = key("Bars, each at its place", default=())
    perimeter_bars: Area | None = key(
        "All bars round a rectangle or circle, as drawn: 8Ø20, or 4Ø25+4Ø20", default=None
    )
    edge_distance: Length | None = key(
        "From the faces to the centres of perimeter_bars", default=None, usual=("15 mm", "30 cm")
    )
    bars_along_width: int | None = key(
        "How many of perimeter_bars lie in the top row, with its corners; default in a square: "
        "as many as on every face",
        default=None,
        minimum=2,
    )
    steel_loss: Ratio | None = loss_key()

    @cached_property
    def cross_section(self) -> CrossSection:
        pattern = self._perimeter_bars
        if self.steel_loss:
            pattern = [bar._replace(area=after_loss(bar.area, self.steel_loss)) for bar in pattern]
        return CrossSection(self._concrete, self._placed_bars + pattern)

    def with_loss(self, loss: float) -> Self:
        """With at least this loss on all bars."""
        bars = (bar if bar.loss is None else with_at_least(bar, loss) for bar in self.bars)
        return replace(self, steel_loss=max(self.steel_loss or 0.0, loss), bars=tuple(bars))

    @cached_property
    def _concrete(self) -> Region:
        holes = [hole.contour for hole in self.holes]
        if self.inner_diameter:
            holes.append(Circle(_ORIGIN, self.inner_diameter / 2))
        if self.diameter:
            return Region(Circle(_ORIGIN, self.diameter / 2), holes)
        if self.width and self.height:
            x, y = self.width / 2, self.height / 2
            return Region(Polygon([(-x, -y), (x, -y), (x, y), (-x, y)]), holes)
        return Region(_polygon(self.outline), holes)

    @cached_property
    def _placed_bars(self) -> list[PointBar]:
        return [
            PointBar(
                bar.x,
                bar.y,
                after_loss(bar.area, self.steel_loss if bar.loss is None else bar.loss),
                [each.diameter for each in single_bars(bar.area, "bars")],
            )
            for bar in self.bars
        ]

    @cached_property
    def _perimeter_bars(self) -> list[PointBar]:
        steel, inset = self.perimeter_bars, self.edge_distance
        if steel is None or inset is None:
            return []
        if self.diameter:
            return bars_on_circle(steel, self.diameter / 2 - inset)
        assert self.width is not None
        assert self.height is not None
        right, top = self.width / 2 - inset, self.height / 2 - inset
        return bars_on_rectangle(steel, right, top, self.bars_along_width)

    def problems(self) -> Iterator[Problem]:
        faults = [*self._key_problems(), *_outline_problems(self.outline)]
        yield from faults
        if faults or not self._is_read or any(any(hole.problems()) for hole in self.holes):
            return
        for name, text in hole_problems(self._concrete) if self._concrete.holes else ():
            yield "inner_diameter" if name == f"holes[{len(self.holes)}]" else name, text
            return
        try:
            yield from self._steel_problems()
        except PatternError as error:
            yield error.key, str(error)

    @property
    def _is_read(self) -> bool:
        """Whether no size was refused, so that the geometry can be judged."""
        sizes = [self.width, self.height, self.diameter, self.inner_diameter, self.edge_distance]
        corners = [*self.outline, *self.bars]
        for hole in self.holes:
            sizes += hole.diameter, hole.x, hole.y
            corners += hole.outline
        for corner in corners:
            sizes += corner.x, corner.y
        return not math.isnan(sum(filter(None, sizes), self.perimeter_bars or 0.0))

    def _key_problems(self) -> Iterator[Problem]:
        is_rectangle = self.width is not None or self.height is not None
        forms = [is_rectangle, self.diameter is not None, bool(self.outline)]
        if forms.count(True) != 1:
            yield "", "give exactly one of: width and height, diameter, outline"
        elif is_rectangle and None in (self.width, self.height):
            name = "width" if self.width is None else "height"
            yield name, "this key is missing; a rectangle needs width and height"
        if self.perimeter_bars is None:
            for name in ("edge_distance", "bars_along_width"):
                if getattr(self, name) is not None:
                    yield name, "this key goes with perimeter_bars"
        elif self.outline:
            yield "perimeter_bars", "this key goes with a rectangle or a circle; give bars"
        elif self.edge_distance is None:
            yield "edge_distance", "this key is missing; perimeter_bars need it"
        elif self.bars_along_width is not None and not is_rectangle:
            yield "bars_along_width", "this key goes with a rectangle"

    def _steel_problems(self) -> Iterator[Problem]:
        concrete = self._concrete
        for index, bar in enumerate(self._placed_bars):
            if _sticks_out(bar, concrete):
                text = "it lies outside the concrete, wholly or in part"
                hint = "" if self.outline else "; x and y count from the centre of the section"
                yield f"bars[{index}]", text + hint
        if self._placed_bars and self.cross_section.steel_area >= self.cross_section.gross.area:
            yield "bars", "there is more steel than section"
        if not (pattern := self._perimeter_bars):
            return
        is_exposed = 2 * (self.edge_distance or 0.0) < pattern[0].diameters[0]  # the thickest
        if is_exposed or (concrete.holes and any(_sticks_out(bar, concrete) for bar in pattern)):
            yield "edge_distance", "at this distance, bars lie outside the concrete"

    def doubts(self) -> Iterator[Problem]:
        section, name = self.cross_section, "bars" if self.bars else "perimeter_bars"
        yield from remarks_on_loss("steel_loss", self.steel_loss)
        if section.bars and (
            doubt := doubt_about_the_share(section.steel_area, section.gross.area)
        ):
            yield name, doubt
        if self.bars and len({(bar.x, bar.y) for bar in section.bars}) < len(section.bars):
            yield name, "two bars lie at the same place, and both are counted"
        if self.bars and any(len(bar.diameters) > 1 for bar in section.bars):
            yield name, "several bars in one entry count as a bundle at that point, not as a row"


def _sticks_out(bar: PointBar, concrete: Region) -> bool:
    return concrete.depth_of((bar.x, bar.y)) <= max(bar.diameters, default=0.0) / 2 * (1 - 1e-9)
