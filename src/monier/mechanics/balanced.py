"""The balanced section, in which concrete and steel reach their limits together.

A section here is a T of widths b and b_w with a flange h_f thick, or a rectangle. It has one layer
of steel at the effective depth d, and its neutral axis lies x below the compressed face. The
methods of `Outline` and `Demand` take d as their argument `h`, which is its released name.
"""

import math
from typing import Annotated, NamedTuple

from monier.calc.formula import formula
from monier.calc.functions import sqrt
from monier.calc.search import find_root
from monier.calc.sheet import Sheet
from monier.mechanics.section_formulas import CRACKED
from monier.units.dimensions import Area, Length, Moment, Ratio, Stress, dimension

PerStress = Annotated[float, dimension(force=-1, length=2)]


@formula("alpha", source="Melan eq. 6")
def share_of_the_depth_in_tension(n: Ratio, sigma_ca: Stress, sigma_sa: Stress) -> Ratio:
    return sigma_sa / (n * sigma_ca + sigma_sa)


@formula("C_II", source="Melan eq. II, where it is C′")
def depth_coefficient(n: Ratio, alpha: Ratio, sigma_sa: Stress) -> PerStress:
    return 6 * n * alpha / (sigma_sa * (1 - alpha) ** 2 * (2 + alpha))


@formula("d", source="Melan eq. II")
def depth_of_the_rectangle(C_II: PerStress, M: Moment, b: Length) -> Length:
    return sqrt(C_II * M / b)


@formula("C_I", source="Melan eq. I")
def steel_coefficient(n: Ratio, alpha: Ratio) -> Ratio:
    return (1 - alpha) ** 2 / (2 * n * alpha)


@formula("A_s", source="Melan eq. I")
def steel_of_the_rectangle(C_I: Ratio, b: Length, d: Length) -> Area:
    return C_I * b * d


@formula("x", source="Melan eq. 7")
def balanced_axis(alpha: Ratio, d: Length) -> Length:
    return (1 - alpha) * d


@formula("A_s", source=CRACKED)
def steel_for_an_axis_in_the_rectangle(n: Ratio, b: Length, d: Length, x: Length) -> Area:
    return b * x**2 / (2 * n * (d - x))


@formula("A_s", source=CRACKED)
def steel_for_an_axis_in_the_web(
    n: Ratio, b: Length, b_w: Length, h_f: Length, d: Length, x: Length
) -> Area:
    return (b * x**2 - (b - b_w) * (x - h_f) ** 2) / (2 * n * (d - x))


class Outline(NamedTuple):
    """The concrete that may take compression. A `web_width` of zero leaves the web out."""

    width: float
    web_width: float = 0.0
    flange_thickness: float = math.inf

    def moment_per_stress(self, h: float, x: float) -> float:
        """Of the compression zone about the steel, for unit stress at the face; `h` is d."""
        b, b_w, h_f = self
        whole = b * x * (h - x / 3) / 2
        return (
            whole
            if x <= h_f
            else whole - (b - b_w) * (x - h_f) ** 2 * (h - (2 * h_f + x) / 3) / 2 / x
        )

    def steel(self, sheet: Sheet, n: float, h: float, x: float) -> float:
        """The value `steel_area` that puts the neutral axis at x, with the steel at depth `h`."""
        b, b_w, h_f = self
        if x <= h_f:
            return sheet.value("steel_area", steel_for_an_axis_in_the_rectangle, n, b, h, x)
        return sheet.value("steel_area", steel_for_an_axis_in_the_web, n, b, b_w, h_f, h, x)


class Demand(NamedTuple):
    """What a section is sized for: the size of the moment, and the limits."""

    moment: float
    modular_ratio: float
    allowable_concrete: float
    allowable_steel: float
    alpha: float  # the share of a balanced section's effective depth that is in tension

    def rectangle_depth(self, sheet: Sheet, width: float) -> float:
        """Eq. II, as the value `published_effective_depth`."""
        c = sheet.step(depth_coefficient, self.modular_ratio, self.alpha, self.allowable_steel)
        return sheet.published(
            "effective_depth", None, depth_of_the_rectangle, c, self.moment, width
        )

    def rectangle_steel(self, sheet: Sheet, width: float, depth: float) -> float:
        """Eq. I, as the value `published_steel_area`."""
        c = sheet.step(steel_coefficient, self.modular_ratio, self.alpha)
        return sheet.published("steel_area", None, steel_of_the_rectangle, c, width, depth)

    def balanced_depth(self, outline: Outline) -> float:
        """The exact effective depth of the balanced section."""
        c = depth_coefficient(self.modular_ratio, self.alpha, self.allowable_steel)
        low = high = depth_of_the_rectangle(c, self.moment, outline.width)
        if balanced_axis(self.alpha, low) <= outline.flange_thickness:
            return low
        low /= 2
        while self.imbalance(outline, high) < 0:
            low, high = high, 2 * high
        return find_root(lambda h: self.imbalance(outline, h), low, high)

    def imbalance(self, outline: Outline, h: float) -> float:
        """By what share the balanced section of effective depth `h` exceeds the moment."""
        per_stress = outline.moment_per_stress(h, (1 - self.alpha) * h)
        return self.allowable_concrete * per_stress / self.moment - 1

    def balanced_steel(self, sheet: Sheet, outline: Outline, h: float) -> float:
        """The `steel_area` that goes with the balanced effective depth `h`."""
        return outline.steel(sheet, self.modular_ratio, h, sheet.step(balanced_axis, self.alpha, h))

    def least_steel(self, sheet: Sheet, outline: Outline, h: float) -> float:
        """The least `steel_area` that keeps both limits at effective depth `h`, if any does."""
        balanced = balanced_axis(self.alpha, h)

        def reserve(x: float) -> float:
            stress = self.allowable_concrete
            if x < balanced:
                stress = self.allowable_steel / self.modular_ratio * x / (h - x)
            return stress * outline.moment_per_stress(h, x) / self.moment - 1

        x = find_root(reserve, 0.0, h)
        material = "steel" if x < balanced else "concrete"
        how = f"the neutral axis at which the moment takes the {material} to its limit"
        name, residual = "neutral_axis_depth", abs(reserve(x))
        sheet.solved("x", x, Length, how=how, source=CRACKED, residual=residual, name=name)
        return outline.steel(sheet, self.modular_ratio, h, x)
