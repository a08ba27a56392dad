"""The two ways to give a section's steel, and the section that follows from them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Self

from monier.calc.inputs import Problem, inputs, key
from monier.mechanics.condition import (
    Corrodible,
    after_loss,
    loss_key,
    remarks_on_loss,
    sound_area,
)
from monier.mechanics.section import Bar, Layer, Overhang, Section
from monier.mechanics.shear import WebSteel
from monier.members.extent import Extent
from monier.members.shapes import FOOT, METRE, SLAB_WIDTH
from monier.units.bars import Bars, is_per_width
from monier.units.dimensions import Area, Length, Ratio

_DEPTH = ("2 cm", "6 m")
_DEPTH_OF_A_BEAM = 500.0  # mm; stands in for a depth that is still to be found
_ROUNDED_BY = 2.0  # mm, of a depth on a drawing
CLEAR_GAP = 20.0  # mm between bars, or one diameter if that is more


def doubt_about_the_share(steel_area: float, concrete_area: float) -> str | None:
    share = steel_area / concrete_area
    if 0.0003 < share < 0.12:
        return None
    return f"the steel is {share * 100:.3g} % of the section; check number and unit"


@inputs
class BarLayer(Corrodible, Extent):
    """One entry of `bars`: a layer of steel at its depth."""

    area: Area = key("Area of the layer, or its bars as drawn: 4Ø20")
    depth: Length = key("Depth of its centre, from the top")


@inputs
class Reinforcement:
    """The steel of a section: one area at the effective depth, or layers of bars."""

    height: Length | None = key("Overall depth; needed with bars", default=None, usual=_DEPTH)
    effective_depth: Length | None = key(
        "From the compressed face to the tension steel", default=None, usual=_DEPTH
    )
    steel_area: Area | None = key("Tension steel: its area, or bars as drawn: 4Ø20", default=None)
    cover: Length | None = key(
        "Clear cover of the outermost steel; with height and bars as drawn, for effective_depth",
        default=None,
        usual=("5 mm", "15 cm"),
    )
    bars: tuple[BarLayer, ...] = key(
        "Layers of steel, instead of steel_area and effective_depth", default=()
    )
    web_steel: tuple[WebSteel, ...] = key("Stirrups and bent-up bars", default=())
    steel_loss: Ratio | None = loss_key()

    def __post_init__(self) -> None:
        if self.cover and self.effective_depth is None and self.height and not self.bars:
            object.__setattr__(self, "effective_depth", self._depth_under_the_cover())
        if self.steel_loss is not None:
            self._take_off(self.steel_loss)

    def _take_off(self, loss: float) -> None:
        if self.steel_area:
            object.__setattr__(self, "steel_area", after_loss(self.steel_area, loss))
        bars = (
            replace(layer, loss=loss) if layer and layer.loss is None else layer
            for layer in self.bars or ()
        )
        object.__setattr__(self, "bars", tuple(bars))

    def with_loss(self, loss: float) -> Self:
        """With at least this loss on all steel."""
        return replace(
            self,
            steel_loss=max(self.steel_loss or 0.0, loss),
            bars=tuple(layer.with_loss(loss) for layer in self.bars),
            web_steel=tuple(each.with_loss(loss) for each in self.web_steel),
        )

    def _depth_under_the_cover(self) -> float | None:
        """Of one row of bars, which lies inside the stirrups. All have their largest size."""
        if not (self.cover and self.height and isinstance(self.steel_area, Bars)):
            return None
        return self.height - self.cover - self._stirrup() - self.steel_area.largest_diameter / 2

    def _stirrup(self) -> float:
        """The diameter of the thickest. One that is only an area is taken to have two legs."""
        areas = [sound_area(each.area) for each in self.web_steel or () if each and each.is_upright]
        return max(
            (
                a.largest_diameter if isinstance(a, Bars) else math.sqrt(2 * a / math.pi)
                for a in areas
            ),
            default=0.0,
        )

    @property
    def depth(self) -> float:
        """The height or, where that is not given, the effective depth."""
        depth = self.effective_depth if self.height is None else self.height
        assert depth is not None
        return depth

    def steel_from_compressed_face(self) -> list[Bar]:
        """The steel of the short form; a section with more keys adds to it."""
        assert self.steel_area is not None
        assert self.effective_depth is not None
        return [Bar(self.steel_area, self.effective_depth)]

    def section(
        self, layers: Sequence[Layer], is_hogging: bool, flange: Overhang | None = None
    ) -> Section:
        """`layers` run from the top down, and together are `depth` thick."""
        if self.bars:
            bars = [Bar(layer.area, layer.depth) for layer in self.bars]
            return Section(layers, bars, self.web_steel, None, flange)
        bars = self.steel_from_compressed_face()
        if self.steel_loss:
            bars = [bar._replace(area=after_loss(bar.area, self.steel_loss)) for bar in bars]
        if is_hogging:
            bars = [bar._replace(depth=self.depth - bar.depth) for bar in bars]
        if self.height is not None:
            return Section(layers, bars, self.web_steel, None, flange)
        return Section(layers, bars, self.web_steel, "top" if is_hogging else "bottom", flange)

    def concrete_area(self) -> float:
        """Of the outline, to tell whether the steel fits into it."""
        raise NotImplementedError

    def _all_steel(self) -> float:
        return sum(layer.area for layer in self.bars) if self.bars else self.steel_area or 0.0

    def _problems_of_the_cover(self, cover: float) -> Iterator[Problem]:
        bars, depth = self.steel_area, self.effective_depth
        if depth is None and not self.bars:
            text = "to give the effective depth, it needs height, and steel_area as bars: 4Ø20"
            yield "cover", text
        elif depth is not None and depth <= 0:
            yield "cover", "it leaves no room for the bars; it must be less than height"
        elif isinstance(bars, Bars) and depth == self._depth_under_the_cover():
            count = sum(group.number for group in bars.groups)
            row = sum(group.number * group.diameter for group in bars.groups)
            row += (count - 1) * max(CLEAR_GAP, bars.largest_diameter)
            width = getattr(self, "web_width", None) or getattr(self, "width", math.inf)
            if not bars.is_spread and row + 2 * (cover + self._stirrup()) > width * (1 + 1e-9):
                text = "these bars do not fit in one row; give effective_depth, or each row in bars"
                yield "cover", text
        elif self.height is not None:
            layers = [(layer.area, layer.depth) for layer in self.bars] or [
                (bars or 0.0, depth or 0.0)
            ]
            deepest = max(
                centre + (area.largest_diameter / 2 - _ROUNDED_BY if isinstance(area, Bars) else 0)
                for area, centre in layers
            )
            if deepest > (self.height - cover) * (1 + 1e-9):
                yield "cover", "the steel lies within this cover, so a depth or the cover is wrong"

    def problems(self) -> Iterator[Problem]:
        short_form = {"effective_depth": self.effective_depth, "steel_area": self.steel_area}
        if self.cover:
            yield from self._problems_of_the_cover(self.cover)
            if self.effective_depth is None:
                del short_form["effective_depth"]
        for name, value in short_form.items():
            if self.bars and value is not None:
                yield name, "give either bars, or steel_area with effective_depth, not both"
            elif not self.bars and value is None:
                yield name, "this key is missing; give it, or give height and bars"
        if self.height is None and self.bars:
            yield "height", "this key is missing; bars need the height of the section"
        if self.height is not None:
            if self.effective_depth is not None and self.effective_depth >= self.height:
                yield (
                    "effective_depth",
                    "the steel lies outside the section; it must be less than height",
                )
            for index, layer in enumerate(self.bars):
                if layer.depth >= self.height:
                    text = "the bars lie outside the section; it must be less than height"
                    yield f"bars[{index}].depth", text
        steel = self._all_steel()
        if (self.height or self.effective_depth) and steel >= self.concrete_area():
            yield "bars" if self.bars else "steel_area", "there is more steel than section"

    def doubts(self) -> Iterator[Problem]:
        steel = self._all_steel()
        if self.steel_loss:
            yield from remarks_on_loss("steel_loss", self.steel_loss)
        if doubt := doubt_about_the_share(steel, self.concrete_area()):
            yield "bars" if self.bars else "steel_area", doubt
        if (
            self.cover
            and self.effective_depth
            and self.effective_depth == self._depth_under_the_cover()
        ):
            if self._stirrup():
                yield "cover", "the bars are taken to lie in one row, inside the stirrups"
            elif not is_per_width(steel):
                text = "the bars are taken to lie in one row, directly on this cover"
                yield "cover", f"{text}; if stirrups lie between, give web_steel"


@inputs
class Strip:
    """The width of a rectangle, which may be a strip of slab."""

    width: Length = key(
        "Width; 1 m if left out and values are given per width",
        default=1000.0,
        strip=True,
        usual=("4 cm", "30 m"),
    )

    def per_width_problem(self, case: Any) -> str | None:
        """A floor load times the width of a beam would leave out most of the floor."""
        member = getattr(getattr(case, "options", None), "member", None)
        if member == "slab" or (member is None and self._may_be_a_strip()):
            return None
        return (
            "a value per width belongs to a slab, and this is taken to be a beam; give the value "
            "for the whole beam, with all the floor that it carries, or give options.member: slab"
        )

    def _may_be_a_strip(self) -> bool:
        width, is_a_foot = self.width, math.isclose(self.width, FOOT)
        depth = getattr(self, "height", None) or getattr(self, "effective_depth", None)
        if depth is None:
            return is_a_foot or width >= _DEPTH_OF_A_BEAM
        if not depth <= width < SLAB_WIDTH * depth:
            return bool(width >= depth)
        # A square or shallow beam has this shape too, so the steel decides.
        steel = [layer.area for layer in getattr(self, "bars", ())]
        steel = steel or [getattr(self, "steel_area", None) or 0.0]
        if any(map(is_per_width, steel)):
            return True
        if any(each.is_upright for each in getattr(self, "web_steel", ())):
            return False
        is_counted = any(isinstance(area, Bars) for area in steel)
        return math.isclose(width, METRE) or width >= 2 * depth or (is_a_foot and not is_counted)


@inputs
class Rectangle(Strip, Reinforcement):
    """A rectangular section or a strip of slab, with its steel."""

    def concrete_area(self) -> float:
        """Its width times its depth."""
        return self.width * self.depth

    def rectangle(self, is_hogging: bool) -> Section:
        """The `Section` to solve, for a moment of this sign."""
        return self.section([Layer(self.width, self.depth)], is_hogging)
