"""`brick-composite`: a rectangle with a layer of clinker on top.

Kreüger's article has no formulas; these follow from plane sections and full bond.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from monier.mechanics import (
    CONDITION_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    Layer,
    Materials,
    Options,
    Rectangle,
    Section,
    State,
    check_section,
    solve,
)
from monier.plugin import (
    Area,
    Force,
    Length,
    Method,
    Moment,
    Problem,
    Ratio,
    SecondMoment,
    Sheet,
    Stress,
    formula,
    inputs,
    key,
    sqrt,
)
from monier_brick_composite.symbols import SYMBOLS

ARTICLE = "Kreüger, Armierter Beton, May 1918"
WITHOUT_CLINKER = "the cracked section without clinker"

VALUES = {
    **SECTION_VALUES,
    "clinker_stress": Stress,
    "interface_shear_stress": Stress,
    "plain_concrete_moment": Moment,
}
ASSUMPTIONS = (
    *SECTION_ASSUMPTIONS,
    "The clinker lies on top, over the whole width; it is fully bonded and takes no tension.",
    "The clinker's modulus decides the stresses: a low one is worse for concrete and steel, a "
    "high one for the clinker.",
)
EXAMPLE_SECTION = {"width": "25 cm", "effective_depth": "30 cm", "steel_area": "3Ø25"}
EXAMPLE_MATERIALS = {
    "modular_ratio": 15,
    "clinker_modular_ratio": 2,
    "allowable_concrete": "40 kg/cm2",
    "allowable_clinker": "150 kg/cm2",
    "allowable_steel": "1000 kg/cm2",
}


@inputs
class BrickMaterials(Materials):
    clinker_modular_ratio: Ratio = key(
        "m, the modulus of the clinker with its joints over that of concrete", usual=(0.5, 5)
    )
    allowable_clinker: Stress | None = key(
        "Allowable clinker stress in bending", default=None, usual=("1 MPa", "60 MPa")
    )
    allowable_interface_shear: Stress | None = key(
        "Allowable shear stress between clinker and concrete; needed with a shear force",
        default=None,
        usual=("0.05 MPa", "5 MPa"),
    )


@inputs
class ClinkerSection(Rectangle):
    clinker_thickness: Length = key("Thickness of the clinker on top", sign="non-negative")

    def problems(self) -> Iterator[Problem]:
        yield from Rectangle.problems(self)
        name = "height" if self.effective_depth is None else "effective_depth"
        if (depth := getattr(self, name)) and self.clinker_thickness >= depth:
            yield "clinker_thickness", f"it must be less than {name}"


@inputs
class BrickCase(BeamCase):
    section: ClinkerSection
    materials: BrickMaterials
    actions: Actions
    options: Options


@formula("tau_i", source="shear flow from the force in the clinker")
def interface_shear(V: Force, m: Ratio, t: Length, x: Length, I: SecondMoment) -> Stress:
    return V * m * t * (x - t / 2) / I


@formula("tau_i", source="the greatest shear flow of the cracked section")
def full_interface_shear(V: Force, b: Length, z: Length) -> Stress:
    return V / (b * z)


@formula("x_0", source=WITHOUT_CLINKER)
def axis_without_clinker(b: Length, A_st: Area, d_t: Length) -> Length:
    return A_st / b * (sqrt(1 + 2 * b * d_t / A_st) - 1)


@formula("A_st", source=WITHOUT_CLINKER)
def transformed_steel(k: Sequence[Ratio], A: Sequence[Area]) -> Area:
    return sum(k_i * A_i for k_i, A_i in zip(k, A, strict=True))


@formula("d_t", source=WITHOUT_CLINKER)
def depth_of_the_transformed_steel(
    k: Sequence[Ratio], A: Sequence[Area], d: Sequence[Length], A_st: Area
) -> Length:
    return sum(k_i * A_i * d_i for k_i, A_i, d_i in zip(k, A, d, strict=True)) / A_st


@formula("I_0", source=WITHOUT_CLINKER)
def second_moment_without_clinker(
    b: Length, x_0: Length, k: Sequence[Ratio], A: Sequence[Area], d: Sequence[Length]
) -> SecondMoment:
    steel = sum(k_i * A_i * (d_i - x_0) ** 2 for k_i, A_i, d_i in zip(k, A, d, strict=True))
    return b * x_0**3 / 3 + steel


@formula("M_1", source=WITHOUT_CLINKER)
def plain_concrete_moment(sigma_ca: Stress, I_0: SecondMoment, x_0: Length) -> Moment:
    return sigma_ca * I_0 / x_0


class Composite(NamedTuple):
    """The beam as given, but for the thickness of its clinker."""

    given: Rectangle
    m: float
    actions: Actions

    def section(self, thickness: float) -> Section:
        width, depth = self.given.width, self.given.depth
        clinker = [Layer(width, thickness, self.m, "clinker")] if thickness else []
        layers = [*clinker, Layer(width, depth - thickness)]
        return self.given.section(layers, self.actions.is_hogging)

    def check(self, sheet: Sheet, thickness: float) -> None:
        section = self.section(thickness)
        state = check_section(sheet, section, self.actions)
        if thickness:
            self._clinker(sheet, section, state, thickness)
        elif self.actions.moment is not None:
            sheet.give("clinker_stress", 0.0, Stress)
        if (allowed := sheet.rule("allowable_concrete")) is not None:
            plain = solve(self.section(0.0), state.moduli, -1.0 if self.actions.is_hogging else 1.0)
            _without_clinker(sheet, plain, allowed)

    def _clinker(self, sheet: Sheet, section: Section, state: State, t: float) -> None:
        assert state.cracked is not None
        x, is_hogging = state.cracked.neutral_axis, self.actions.is_hogging
        holds_steel = any(bar.depth < t for bar in section.bars)
        if is_hogging:
            sheet.note("the moment is hogging, so the clinker is in tension and does not help")
            if section.open_face and x > section.height - t:
                text = "the compression may reach the clinker from below; give the height"
                sheet.incomplete(text, "section.height")
        elif x <= t:
            sheet.note("the neutral axis lies in the clinker, so the concrete takes no compression")
        if any(bar.depth < t and (is_hogging or bar.depth > x) for bar in section.bars):
            sheet.warn(
                "tension steel is taken to lie in the clinker; its bond there is not checked"
            )
        if self.actions.shear is None:
            text = "the joint under the clinker, since no shear force is given"
            sheet.not_checked("interface_shear_stress", text)
            return
        sheet.heading("Shear between clinker and concrete")
        name, V = "interface_shear_stress", abs(self.actions.shear)
        if is_hogging or holds_steel or x <= t:
            sheet.value(name, full_interface_shear, V, self.given.width, state.cracked.lever_arm)
        else:
            sheet.value(name, interface_shear, V, self.m, t, x, state.cracked.second_moment)
        if V:
            sheet.check(name, "allowable_interface_shear")


def _without_clinker(sheet: Sheet, plain: State, allowed: float) -> None:
    bars, b = plain.section.bars, plain.section.web_width
    k = [plain.moduli.area_factor(bar, plain.plane_stress(bar.depth) > 0) for bar in bars]
    A, d = [bar.area for bar in bars], [bar.depth for bar in bars]
    sheet.heading("The same section without clinker")
    A_st = sheet.step(transformed_steel, k, A)
    d_t = d[0] if len(bars) == 1 else sheet.step(depth_of_the_transformed_steel, k, A, d, A_st)
    x_0 = sheet.step(axis_without_clinker, b, A_st, d_t)
    I_0 = sheet.step(second_moment_without_clinker, b, x_0, k, A, d)
    sheet.value("plain_concrete_moment", plain_concrete_moment, allowed, I_0, x_0)


def check_brick(case: BrickCase, sheet: Sheet) -> None:
    beam = Composite(case.section, case.materials.clinker_modular_ratio, case.actions)
    beam.check(sheet, case.section.clinker_thickness)


METHOD = Method(
    name="brick-composite",
    title="Rectangle with clinker in its compression zone",
    source=f"{ARTICLE}; the formulas follow from plane sections",
    case=BrickCase,
    run=check_brick,
    symbols=SYMBOLS,
    values={**VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    assumptions=ASSUMPTIONS,
    example={
        "section": {**EXAMPLE_SECTION, "clinker_thickness": "6.5 cm"},
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "375000 kgcm"},
    },
)
