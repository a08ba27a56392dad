"""`stress-strain-section`: a cracked rectangle whose concrete follows one of Wohlers' laws."""

from collections.abc import Iterator
from typing import Literal

from monier.mechanics import BarOptions, Rectangle, solve_with_law
from monier.plugin import (
    Length,
    Method,
    Modulus,
    Moment,
    Problem,
    Ratio,
    Sheet,
    Stress,
    formula,
    inputs,
    key,
)
from monier_stress_strain import wohlers as f
from monier_stress_strain.symbols import SYMBOLS

_SOURCE = "plane sections and equilibrium"
_FARTHEST = 10  # times the greatest strain of the test: how far a law is followed


@inputs
class FittedLaw:
    form: Literal["linear", "power", "parabolic", "hyperbolic"] = key("Which of the four laws")
    modulus: Modulus = key("Its E, as stress-strain-fit gives it")
    coefficient: Ratio | None = key("a of the parabola, or b of the hyperbola", default=None)
    exponent: Ratio | None = key("m of the power law", default=None, minimum=0.2, maximum=5)
    greatest_strain: Ratio = key("How far the readings go that it was fitted to", maximum="1 %")

    def problems(self) -> Iterator[Problem]:
        needed = {"linear": None, "power": "exponent"}.get(self.form, "coefficient")
        for name, value in (("coefficient", self.coefficient), ("exponent", self.exponent)):
            if name == needed and value is None:
                yield name, f"this key is missing; the {self.form} law needs it"
            elif name != needed and value is not None:
                yield name, f"the {self.form} law has no such constant"

    @property
    def constants(self) -> tuple[float, ...]:
        return tuple(filter(None, (self.modulus, self.coefficient, self.exponent)))


@inputs
class ElasticSteel:
    steel_modulus: Modulus = key("Modulus of the steel", usual=("150000 MPa", "230000 MPa"))
    steel_yield: Stress | None = key(
        "Yield stress of the steel", default=None, usual=("150 MPa", "900 MPa")
    )


@inputs
class Bending:
    moment: Moment = key("Bending moment, sagging positive", sign="any")


@inputs
class LawCase:
    section: Rectangle
    law: FittedLaw
    materials: ElasticSteel
    actions: Bending
    options: BarOptions

    def conflicts(self, cases: list["LawCase"]) -> Iterator[Problem]:
        moments = [case.actions.moment for case in cases]
        if not self.section.bars and min(moments) < 0 < max(moments):
            yield "section.effective_depth", "the moment changes sign; give height and bars"


@formula("sigma_s", source=_SOURCE)
def steel_stress(E_s: Modulus, epsilon: Ratio, d: Length, x: Length) -> Stress:
    return E_s * epsilon * (d - x) / x


def run(case: LawCase, sheet: Sheet) -> None:
    law, moment, E_s = case.law, case.actions.moment, case.materials.steel_modulus
    if not moment:
        sheet.out_of_range("without a moment there are no stresses to find", "actions.moment")
    section, curve = case.section.rectangle(moment < 0), getattr(f, f"{law.form}_law")
    farthest = _FARTHEST * law.greatest_strain
    if law.form == "parabolic" and law.coefficient:
        farthest = min(farthest, f.peak_strain(law.coefficient))

    def stress(strain: float) -> float:
        return float(curve(strain, *law.constants)) if strain > 0 else 0.0

    if (found := solve_with_law(sheet, section, stress, E_s, moment, farthest)) is None:
        sheet.fail("the moment needs a strain beyond the law's peak, or far beyond its readings")
        return
    sheet.heading("Stresses")
    strain, x = found
    how = "at the compressed face; the stresses then balance the moment"
    sheet.solved("epsilon", strain, Ratio, how=how, source=_SOURCE, name="concrete_strain")
    how = "where the concrete's force equals the steel's"
    sheet.solved("x", x, Length, how=how, source=_SOURCE, name="neutral_axis_depth")
    sheet.value("concrete_stress", curve, strain, *law.constants)
    d = max(bar.depth for bar in (section.upside_down() if moment < 0 else section).bars)
    sheet.value("steel_stress", steel_stress, E_s, strain, d, x)
    source = "the range of the readings"
    sheet.compare("concrete_strain", strain, law.greatest_strain, Ratio, source=source, rests_on=())
    sheet.check("steel_stress", "steel_yield")
    sheet.not_checked("safety", "any margin of safety: a pass says only that the laws apply")


METHOD = Method(
    name="stress-strain-section",
    title="Cracked rectangle whose concrete follows a fitted law",
    source=f"The laws of {f.ARTICLE}; {_SOURCE}",
    case=LawCase,
    run=run,
    symbols=SYMBOLS,
    values={
        "concrete_strain": Ratio,
        "neutral_axis_depth": Length,
        "concrete_stress": Stress,
        "steel_stress": Stress,
    },
    assumptions=(
        "Sections stay plane, concrete takes no tension, and the steel is elastic.",
        "The load is short-term, so these stresses do not go with limits meant for n = 15.",
    ),
    example={
        "section": {"width": "30 cm", "effective_depth": "50 cm", "steel_area": "11.25 cm2"},
        "law": {
            "form": "parabolic",
            "modulus": "286000 kg/cm2",
            "coefficient": 394,
            "greatest_strain": 0.000706,
        },
        "materials": {"steel_modulus": "2100000 kg/cm2", "steel_yield": "2200 kg/cm2"},
        "actions": {"moment": "492187.5 kgcm"},
    },
)
