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

    def width(self, h_f: float) -> float:
        trial = self.sheet.scratch()
        trial.facts["flange_thickness"] = h_f
        return effective_width(trial, self.flange)

    def outline(self, h_f: float) -> Outline:
        web_width = self.flange.web_width if self.web_compression else 0.0
        return Outline(self.width(h_f), web_width, h_f)

    def depth(self, h_f: float) -> float:
        return self.demand.balanced_depth(self.outline(h_f))

    @property
    def web_depth(self) -> float:
        """Of the web alone, as a rectangle; no flange that is chosen is as thick as this."""
        return self.demand.balanced_depth(Outline(self.flange.web_width))

    def down_to_the_axis(self) -> tuple[float, float]:
        """The flange that just holds the compression zone, and the residual."""

        def shortfall(h_f: float) -> float:
            rectangle = self.demand.balanced_depth(Outline(self.width(h_f)))
            return 1 - h_f / melan.flange_down_to_the_axis(self.demand.alpha, rectangle)

        h_f = find_root(shortfall, self.web_depth * _NO_FLANGE**2, self.web_depth)
        return h_f, abs(shortfall(h_f))

    def thinnest_for_flange_shear(self, allowed: float) -> float:
        """Zero if any flange keeps the allowed ratio of flange shear to web shear."""
        web, sides = self.flange.web_width, self.flange.sides

        def excess(h_f: float) -> float:
            return flange_shear_ratio(self.width(h_f), web, h_f, sides) - allowed

        thickest = web / allowed  # a flange of any width keeps the ratio here
        thinnest = thickest * _NO_FLANGE
        return find_root(excess, thinnest, thickest) if excess(thinnest) > 0 else 0.0

    def for_least_concrete(self, thinnest: float) -> float:
        """Zero if the concrete only falls as the flange vanishes."""

        def concrete(h_f: float) -> float:
            d = self.depth(h_f)
            area = melan.concrete_area(self.flange.width, self.flange.web_width, h_f, d)
            return area if h_f < d else math.inf

        thickest = self.depth(self.down_to_the_axis()[0])
        if thinnest >= thickest:
            return thinnest
        start = thinnest or thickest * _NO_FLANGE
        # A width rule with caps can make several dips.
        places = [start * (thickest / start) ** (i / _SAMPLES) for i in range(_SAMPLES + 1)]
        best, _ = find_maximum(lambda h_f: -concrete(h_f), places)
        return best if concrete(best) < concrete(start) * (1 - 1e-12) else thinnest
