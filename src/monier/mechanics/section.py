"""A reinforced section as the solver sees it: stacked rectangles and layers of steel."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple


class NoEquilibriumError(Exception):
    """No state of stress can carry the actions."""


class Layer(NamedTuple):
    """A rectangle of one material, in the stack that makes a section."""

    width: float
    thickness: float
    modulus: float = 1.0  # over that of concrete; 0 leaves the layer out of the compression zone
    material: str = "concrete"  # gives <material>_stress, checked against allowable_<material>


class Bar(NamedTuple):
    """A layer of bars or, with a height and a second moment of its own, an embedded profile."""

    area: float
    depth: float  # of the centroid, from the top
    second_moment: float = 0.0
    height: float = 0.0


class Overhang(NamedTuple):
    """The whole flange that is there, counted or not. Only drawings use it."""

    width: float
    thickness: float
    one_sided: bool = False


class Section(NamedTuple):
    """Layers of concrete with layers of steel, ready for `solve`."""

    layers: Sequence[Layer]  # from the top down
    bars: Sequence[Bar]
    web_steel: Sequence[Any] = ()
    # Where no height is known the section ends at the tension steel; this is that face.
    open_face: Literal["top", "bottom"] | None = None
    flange: Overhang | None = None

    @property
    def height(self) -> float:
        """The thickness of all layers together."""
        return sum([layer.thickness for layer in self.layers])

    @property
    def web_width(self) -> float:
        """The width of the narrowest layer."""
        return min(self.layers).width  # a layer compares by its width first

    @property
    def gross_centroid(self) -> float:
        """Of the concrete outline, from the top."""
        area = first_moment = top = 0.0
        for width, thickness, _, _ in self.layers:
            area += width * thickness
            first_moment += width * thickness * (top + thickness / 2)
            top += thickness
        return first_moment / area

    def upside_down(self) -> "Section":
        """The same section with its underside on top."""
        height = self.height
        bars = [bar._replace(depth=height - bar.depth) for bar in self.bars]
        return self._replace(layers=self.layers[::-1], bars=bars)


Convention = Literal["n", "n-1", "1.5n-1", "2n-1"]

# The multiple of n for the stress, and what is taken off it for the displaced concrete.
CONVENTIONS: dict[str, tuple[float, float]] = {
    "n": (1.0, 0.0),
    "n-1": (1.0, 1.0),
    "1.5n-1": (1.5, 1.0),
    "2n-1": (2.0, 1.0),
}


class Moduli(NamedTuple):
    """How many times steel counts: in tension, and for area and stress in compression."""

    tension: float
    compression_area: float
    compression_stress: float

    @classmethod
    @lru_cache(maxsize=64)
    def of(cls, modular_ratio: float, convention: str = "n") -> "Moduli":
        """From n, and the convention for compression steel."""
        multiple, displaced = CONVENTIONS[convention]
        return cls(modular_ratio, multiple * modular_ratio - displaced, multiple * modular_ratio)

    def area_factor(self, bar: Bar, is_compressed: bool) -> float:
        """How many times the area of this steel counts as concrete."""
        return self.compression_area if is_compressed and not bar.height else self.tension

    def stress_factor(self, bar: Bar, is_compressed: bool) -> float:
        """The stress in this steel, over that of concrete at the same depth."""
        return self.compression_stress if is_compressed and not bar.height else self.tension


def moments_about(section: Section, moduli: Moduli, x: float) -> tuple[float, float]:
    """First and second moment about the depth x, of the steel and of the concrete above x.

    The first is positive above x, and grows with x.
    """
    first = second = top = 0.0
    for width, thickness, modulus, _ in section.layers:
        if top < x:
            upper, lower = x - top, max(x - top - thickness, 0.0)
            first += modulus * width * (upper**2 - lower**2) / 2
            second += modulus * width * (upper**3 - lower**3) / 3
        top += thickness
    for bar in section.bars:
        area, depth, own_second_moment, _ = bar
        times = moduli.area_factor(bar, depth < x)
        first += times * area * (x - depth)
        second += times * (area * (x - depth) ** 2 + own_second_moment)
    return first, second
