"""`direct-shear`: concrete and steel share a shear force as their moduli do."""

from collections.abc import Iterator

from monier.mechanics import BarOptions, Materials
from monier.plugin import (
    Area,
    Force,
    Method,
    Problem,
    Ratio,
    Sheet,
    Stress,
    formula,
    inputs,
    key,
    minimum,
)
from monier_direct_shear.symbols import SYMBOLS

BOOK = "Esselborn, Lehrbuch des Hochbaues (1908)"


@inputs
class ShearPlane:
    concrete_area: Area = key("Area of the concrete in the plane of the shear")
    steel_area: Area = key("Steel that crosses that plane: its area, or bars as drawn: 4Ø20")

    def problems(self) -> Iterator[Problem]:
        if self.steel_area >= self.concrete_area:
            yield "steel_area", "there is more steel than section"

    def doubts(self) -> Iterator[Problem]:
        if (share := self.steel_area / self.concrete_area) > 0.12:
            yield "steel_area", f"it is {share * 100:.3g} % of the section; check number and unit"


@inputs
class ShearMaterials(Materials):
    allowable_steel_shear: Stress | None = key(
        "Allowable shear stress in the steel; default half of allowable_steel",
        default=None,
        usual=("20 MPa", "400 MPa"),
    )


@inputs
class ShearAction:
    shear: Force | None = key(
        "Shear force; its sign does not matter", default=None, sign="any", signless=True
    )


@inputs
class DirectShearCase:
    section: ShearPlane
    materials: ShearMaterials
    actions: ShearAction
    options: BarOptions


@formula("tau_c", source=f"{BOOK}, eq. 28")
def concrete_shear_stress(V: Force, A_c: Area, n: Ratio, A_s: Area) -> Stress:
    return V / (A_c + n * A_s)


@formula("tau_s", source=f"{BOOK}, eq. 29")
def steel_shear_stress(V: Force, A_c: Area, n: Ratio, A_s: Area) -> Stress:
    return V / (A_c / n + A_s)


@formula("tau_a", source="the greatest shear stress in a bar at its allowable tension")
def allowable_steel_shear(sigma_a: Stress) -> Stress:
    return sigma_a / 2


@formula("V_allow", source=f"{BOOK}, eqs 28, 29, at the limits")
def allowable_shear_force(tau_ca: Stress, tau_a: Stress, A_c: Area, n: Ratio, A_s: Area) -> Force:
    return minimum(tau_ca, tau_a / n) * (A_c + n * A_s)


def check_direct_shear(case: DirectShearCase, sheet: Sheet) -> None:
    n = sheet.need("modular_ratio")
    A_c, A_s = case.section.concrete_area, case.section.steel_area
    sheet.heading("Direct shear")
    half = None
    if sheet.rule("allowable_steel_shear") is None and (tension := sheet.rule("allowable_steel")):
        half = sheet.step(allowable_steel_shear, tension)
    if case.actions.shear is None:
        limits = sheet.need("allowable_shear"), half or sheet.need("allowable_steel_shear")
        most = sheet.value("allowable_shear_force", allowable_shear_force, *limits, A_c, n, A_s)
        text = f"no shear force is given; the section can carry {sheet.show(most, Force)}"
        sheet.out_of_range(text, "actions.shear")
    V = abs(case.actions.shear)
    sheet.value("concrete_shear_stress", concrete_shear_stress, V, A_c, n, A_s)
    steel = sheet.value("steel_shear_stress", steel_shear_stress, V, A_c, n, A_s)
    sheet.check("concrete_shear_stress", "allowable_shear")
    if half is None:
        sheet.check("steel_shear_stress", "allowable_steel_shear")
    else:
        source = "half of allowable_steel"
        sheet.compare(
            "steel_shear_stress", steel, half, Stress, source=source, rests_on="allowable_steel"
        )


METHOD = Method(
    name="direct-shear",
    title="Direct shear through concrete and steel",
    source=f"{BOOK}, eqs 28, 29",
    case=DirectShearCase,
    run=check_direct_shear,
    symbols=SYMBOLS,
    values={
        "concrete_shear_stress": Stress,
        "steel_shear_stress": Stress,
        "allowable_shear_force": Force,
    },
    assumptions=(
        "The plane is uncracked and carries no moment, and the shear is spread evenly over it.",
        "The steel takes n times the stress of the concrete.",
    ),
    example={
        "section": {"concrete_area": "900 cm2", "steel_area": "4Ø20"},
        "materials": {
            "modular_ratio": 15,
            "allowable_shear": "4.5 kg/cm2",
            "allowable_steel": "1000 kg/cm2",
        },
        "actions": {"shear": "4.5 t"},
    },
)
