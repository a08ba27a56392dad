"""The two ways to give a section's steel, and the section that follows from them."""

from collections.abc import Iterator, Sequence

from monier.calc.inputs import Problem, inputs, key
from monier.mechanics.section import Bar, Layer, Overhang, Section
from monier.mechanics.shear import WebSteel
from monier.members.extent import Extent
from monier.units.dimensions import Area, Length

_DEPTH = ("2 cm", "6 m")


@inputs
class BarLayer(Extent):
    area: Area = key("Area of the layer, or its bars as drawn: 4Ø20")
    depth: Length = key("Depth of its centre, from the top")


@inputs
class Reinforcement:
    height: Length | None = key("Overall depth; needed with bars", default=None, usual=_DEPTH)
    effective_depth: Length | None = key(
        "From the compressed face to the tension steel", default=None, usual=_DEPTH
    )
    steel_area: Area | None = key("Tension steel: its area, or bars as drawn: 4Ø20", default=None)
    bars: tuple[BarLayer, ...] = key(
        "Layers of steel, instead of steel_area and effective_depth", default=()
    )
    web_steel: tuple[WebSteel, ...] = key("Stirrups and bent-up bars", default=())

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
        if is_hogging:
            bars = [bar._replace(depth=self.depth - bar.depth) for bar in bars]
        if self.height is not None:
            return Section(layers, bars, self.web_steel, None, flange)
        return Section(layers, bars, self.web_steel, "top" if is_hogging else "bottom", flange)

    def concrete_area(self) -> float:
        """Of the outline, to tell whether the steel fits into it."""
        raise NotImplementedError

    def problems(self) -> Iterator[Problem]:
        short_form = {"effective_depth": self.effective_depth, "steel_area": self.steel_area}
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
        steel = sum(layer.area for layer in self.bars) or self.steel_area or 0.0
        if (self.height or self.effective_depth) and steel >= self.concrete_area():
            yield "bars" if self.bars else "steel_area", "there is more steel than section"

    def doubts(self) -> Iterator[Problem]:
        steel = sum(layer.area for layer in self.bars) or self.steel_area or 0.0
        share = steel / self.concrete_area()
        if not 0.0003 < share < 0.12:
            text = f"the steel is {share * 100:.3g} % of the section; check number and unit"
            yield "bars" if self.bars else "steel_area", text


@inputs
class Rectangle(Reinforcement):
    width: Length = key(
        "Width; 1 m if left out and values are given per width",
        default=1000.0,
        strip=True,
        usual=("4 cm", "30 m"),
    )

    def concrete_area(self) -> float:
        return self.width * self.depth

    def rectangle(self, is_hogging: bool) -> Section:
        return self.section([Layer(self.width, self.depth)], is_hogging)
