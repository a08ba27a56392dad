"""Chooses the thickness of a free flange. A pack's effective width may grow with it."""

import math
from dataclasses import dataclass

from monier.mechanics import (
    Demand,
    Flange,
    Outline,
    effective_width,
    find_maximum,
    find_root,
    flange_shear_ratio,
)
from monier.plugin import Sheet
from monier_t_beam import melan

_NO_FLANGE = 1e-5  # times the depth
_SAMPLES = 48


@dataclass(frozen=True)
class FlangeChoice:
    sheet: Sheet
    demand: Demand
    flange: Flange
    web_compression: bool

    def width(self, d: float) -> float:
        trial = self.sheet.scratch()
        trial.facts["flange_thickness"] = d
        return effective_width(trial, self.flange)

    def outline(self, d: float) -> Outline:
        return Outline(self.width(d), self.flange.web_width * self.web_compression, d)

    def depth(self, d: float) -> float:
        return self.demand.balanced_depth(self.outline(d))

    @property
    def web_depth(self) -> float:
        """Of the web alone, as a rectangle; no flange that is chosen is as thick as this."""
        return self.demand.balanced_depth(Outline(self.flange.web_width))

    def down_to_the_axis(self) -> tuple[float, float]:
        """The flange that just holds the compression zone, and the residual."""

        def shortfall(d: float) -> float:
            rectangle = self.demand.balanced_depth(Outline(self.width(d)))
            return 1 - d / melan.flange_down_to_the_axis(self.demand.alpha, rectangle)

        d = find_root(shortfall, self.web_depth * _NO_FLANGE**2, self.web_depth)
        return d, abs(shortfall(d))

    def thinnest_for_flange_shear(self, allowed: float) -> float:
        """Zero if any flange keeps the allowed ratio of flange shear to web shear."""
        web, sides = self.flange.web_width, self.flange.sides

        def excess(d: float) -> float:
            return flange_shear_ratio(self.width(d), web, d, sides) - allowed

        thickest = web / allowed  # a flange of any width keeps the ratio here
        thinnest = thickest * _NO_FLANGE
        return find_root(excess, thinnest, thickest) if excess(thinnest) > 0 else 0.0

    def for_least_concrete(self, thinnest: float) -> float:
        """Zero if the concrete only falls as the flange vanishes."""

        def concrete(d: float) -> float:
            h = self.depth(d)
            area = melan.concrete_area(self.flange.width, self.flange.web_width, d, h)
            return area if d < h else math.inf

        thickest = self.depth(self.down_to_the_axis()[0])
        if thinnest >= thickest:
            return thinnest
        start = thinnest or thickest * _NO_FLANGE
        # A width rule with caps can make several dips.
        places = [start * (thickest / start) ** (i / _SAMPLES) for i in range(_SAMPLES + 1)]
        best, _ = find_maximum(lambda d: -concrete(d), places)
        return best if concrete(best) < concrete(start) * (1 - 1e-12) else thinnest
