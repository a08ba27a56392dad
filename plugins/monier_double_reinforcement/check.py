"""`double-reinforcement`: a rectangle with steel at both faces."""

from collections.abc import Iterator

from monier.mechanics import (
    CONDITION_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    Bar,
    BeamCase,
    Materials,
    Options,
    Rectangle,
    State,
    check_rectangle_strength,
    check_section,
    strength_model,
)
from monier.plugin import Area, Length, Method, Problem, Sheet, inputs, key
from monier_double_reinforcement import esselborn
from monier_double_reinforcement.symbols import SYMBOLS

_BARS_ARE_HELD = "Stirrups keep the compression bars from buckling."
ASSUMPTIONS = (*SECTION_ASSUMPTIONS, _BARS_ARE_HELD)
EXAMPLE_MATERIALS = {
    "modular_ratio": 15,
    "allowable_concrete": "40 kg/cm2",
    "allowable_steel": "1000 kg/cm2",
}


@inputs
class DoublyReinforced(Rectangle):
    compression_steel_area: Area | None = key(
        "Compression steel: its area, or bars as drawn: 4Ø20", default=None, sign="non-negative"
    )
    compression_steel_depth: Length | None = key(
        "From the compressed face to the compression steel", default=None, usual=("1 cm", "50 cm")
    )

    def steel_from_compressed_face(self) -> list[Bar]:
        bars = Rectangle.steel_from_compressed_face(self)
        if self.compression_steel_area and self.compression_steel_depth:
            bars.append(Bar(self.compression_steel_area, self.compression_steel_depth))
        return bars

    def problems(self) -> Iterator[Problem]:
        yield from Rectangle.problems(self)
        area, depth = self.compression_steel_area, self.compression_steel_depth
        for name, value in (("compression_steel_area", area), ("compression_steel_depth", depth)):
            if self.bars and value is not None:
                yield name, "with bars, give the compression steel as one of their layers"
            elif not self.bars and value is None:
                yield name, "this key is missing; give it, or give height and bars"
        if depth and self.effective_depth and depth >= self.effective_depth:
            yield "compression_steel_depth", "it must be less than effective_depth"
        if area and self.steel_area and self.effective_depth:
            room = self.concrete_area() - self.steel_area
            if 0 < room <= area:
                yield "compression_steel_area", "there is more steel than section"

    def doubts(self) -> Iterator[Problem]:
        yield from Rectangle.doubts(self)
        share = (self.compression_steel_area or 0.0) / self.concrete_area()
        if share > 0.12:
            yield "compression_steel_area", f"it is {share * 100:.3g} % of the section"


@inputs
class DoubleCase(BeamCase):
    section: DoublyReinforced
    materials: Materials
    actions: Actions
    options: Options


def check_double(case: DoubleCase, sheet: Sheet) -> None:
    state = check_section(sheet, case.section.rectangle(case.actions.is_hogging), case.actions)
    if len(state.section.bars) > 1 and "compression_steel_stress" not in state.stresses:
        sheet.note("all the steel lies beyond the neutral axis, so none of it is in compression")
    if len(state.section.bars) == 2 and case.actions.moment is not None:
        _as_published(sheet, state, abs(case.actions.moment))


def _as_published(sheet: Sheet, state: State, M: float) -> None:
    """Eqs 24-27. They are exact for their convention, so no difference is on an unsafe side."""
    upper, lower = sorted(state.section.bars, key=lambda bar: bar.depth)
    A_s, d, A_sc, d_sc = lower.area, lower.depth, upper.area, upper.depth
    n, b = state.moduli.tension, state.section.web_width
    sheet.heading("As published, with the compression steel counted n times")
    t_s = sheet.step(esselborn.transformed_steel_depth, n, A_s, A_sc, b)
    x = sheet.published(
        "neutral_axis_depth", None, esselborn.neutral_axis, t_s, n, A_s, A_sc, b, d, d_sc
    )
    sigma_c = sheet.published(
        "concrete_stress", None, esselborn.concrete_stress, M, x, n, A_sc, b, d, d_sc
    )
    sheet.published("steel_stress", None, esselborn.steel_stress, n, sigma_c, x, d)
    if x > d_sc:
        stress = esselborn.compression_steel_stress
        sheet.published("compression_steel_stress", None, stress, n, sigma_c, x, d_sc)


METHOD = Method(
    name="double-reinforcement",
    title="Rectangle with tension and compression steel",
    source=f"{esselborn.BOOK}, eqs 20-27",
    case=DoubleCase,
    run=check_double,
    symbols=SYMBOLS,
    strength=strength_model(check_rectangle_strength, _BARS_ARE_HELD),
    values={**SECTION_VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    proportional=True,
    proportional_rating=True,
    assumptions=ASSUMPTIONS,
    example={
        "section": {
            "width": "30 cm",
            "effective_depth": "64 cm",
            "steel_area": "4Ø36",
            "compression_steel_area": "6Ø35",
            "compression_steel_depth": "6 cm",
        },
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "-2299272 kgcm"},
    },
)
