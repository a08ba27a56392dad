"""The section that the paper's own formulas give for each goal, and whether it is safe."""

from dataclasses import dataclass

from monier.mechanics import Bar, Demand, Layer, Moduli, Outline, Section, solve
from monier.plugin import Ratio, Sheet
from monier_t_beam import melan

_FIRST_ROOT = 17 / 24 - 1e-12  # eq. XI has a real root from this alpha on
_POLE = 5 / 6 - 1e-5  # here its coefficients grow without bound
_UNSAFE_BY = 0.01


@dataclass(frozen=True)
class PublishedSizing:
    sheet: Sheet
    demand: Demand
    width: float  # the effective width
    whole_width: float
    web_width: float
    web_compression: bool

    def given_flange(self, h_f: float) -> None:
        """Eqs II and I if their axis lies in the flange, else VII and IX."""
        sheet, demand, b = self.sheet, self.demand, self.width
        if (1 - demand.alpha) * demand.balanced_depth(Outline(b)) <= h_f:
            sheet.note("as published, the axis lies in the flange, so eqs II and I apply")
            d = demand.rectangle_depth(sheet, b)
            self._conclude(h_f, d, demand.rectangle_steel(sheet, b, d))
            return
        sheet.note("as published, the axis lies in the web, so eqs VII and IX apply")
        alpha, sigma = demand.alpha, demand.allowable_concrete
        a = sheet.step(melan.sum_of_the_roots, alpha, h_f, demand.moment, b, sigma)
        sheet.value("effective_depth_without_web", melan.depth_without_web, a, alpha, h_f)
        self._approximately(h_f)

    def least_depth(self) -> None:
        sheet, demand = self.sheet, self.demand
        d = demand.rectangle_depth(sheet, self.width)
        h_f = sheet.published(
            "flange_thickness", None, melan.flange_down_to_the_axis, demand.alpha, d
        )
        self._conclude(h_f, d, demand.rectangle_steel(sheet, self.width, d))

    def least_concrete(self) -> None:
        sheet, demand = self.sheet, self.demand
        c_4 = sheet.step(melan.depth_coefficient, demand.alpha)
        sizes = demand.moment, self.width, self.web_width, demand.allowable_concrete
        formula = melan.flange_for_least_concrete
        self.given_flange(sheet.published("flange_thickness", None, formula, c_4, *sizes))

    def least_steel(self) -> None:
        sheet, (M, _, sigma, _, alpha), b = self.sheet, self.demand, self.width
        if alpha < _FIRST_ROOT:
            sheet.note(
                f"the paper's eq. XI for least steel has no root, since α = "
                f"{sheet.show(alpha, Ratio)} is less than 17/24"
            )
            return
        if alpha < _POLE:
            c_7 = sheet.step(melan.first_flange_coefficient, alpha, sigma)
            c_8 = sheet.step(melan.second_flange_coefficient, alpha, sigma)
            formula = melan.flange_for_extreme_steel
            h_f = sheet.published("flange_thickness", None, formula, c_7, c_8, M, b)
        else:
            general = melan.flange_for_extreme_steel_at_any_ratio
            h_f = sheet.published("flange_thickness", None, general, alpha, M, b, sigma)
        sheet.warn(
            "the published flange_thickness (Melan eqs XI, XII) gives a maximum of the steel, "
            "not a minimum; the least steel comes with the thinnest flange allowed"
        )
        self._approximately(h_f)

    def _approximately(self, h_f: float) -> None:
        sheet, (M, n, sigma, _, alpha), b = self.sheet, self.demand, self.width
        c_4 = sheet.step(melan.depth_coefficient, alpha)
        d = sheet.published("effective_depth", None, melan.approximate_depth, c_4, h_f, M, b, sigma)
        c_5 = sheet.step(melan.first_steel_coefficient, n, alpha)
        c_6 = sheet.step(melan.second_steel_coefficient, n, alpha)
        area = sheet.published("steel_area", None, melan.steel_without_web, c_5, c_6, b, h_f, d)
        self._conclude(h_f, d, area)

    def _conclude(self, h_f: float, d: float, area: float) -> None:
        """Depth and steel can make up for each other, so safety is judged on the stresses."""
        sheet, demand = self.sheet, self.demand
        if d <= h_f:  # only by eq. II, which is exact
            return
        sizes = self.whole_width, self.web_width, h_f, d
        sheet.published("concrete_area", None, melan.concrete_area, *sizes)
        layers = [
            Layer(self.width, h_f),
            Layer(self.web_width, d - h_f, float(self.web_compression)),
        ]
        section, moduli = Section(layers, [Bar(area, d)]), Moduli.of(demand.modular_ratio)
        stresses = solve(section, moduli, demand.moment).stresses
        limits = {"concrete": demand.allowable_concrete, "steel": demand.allowable_steel}
        for material, limit in limits.items():
            if (excess := stresses[f"{material}_stress"] / limit - 1) > _UNSAFE_BY:
                sheet.warn(
                    f"the published effective_depth and steel_area (Melan eqs VII, IX) overstress "
                    f"the {material} by {excess * 100:.1f} %, on the unsafe side; the verdict "
                    "rests on the exact ones"
                )
