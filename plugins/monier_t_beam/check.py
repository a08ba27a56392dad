"""`t-beam`: the exact T-section, with the chapter's shortcuts beside it."""

from monier.mechanics import (
    CONDITION_VALUES,
    FLANGE_SHEAR_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    FlangedSection,
    FlangeShearOptions,
    Layer,
    Materials,
    State,
    check_flange_shear,
    check_section,
    check_section_strength,
    counts_the_web,
    effective_width,
    strength_model,
)
from monier.plugin import Length, Method, Moment, Ratio, Sheet, Stress, inputs
from monier_t_beam import formulas
from monier_t_beam.symbols import SYMBOLS

T_BEAM_VALUES: dict[str, object] = {
    "effective_width": Length,
    **SECTION_VALUES,
    **FLANGE_SHEAR_VALUES,
    "balanced_concrete_strength": Stress,
    "yield_moment": Moment,
    "safety_factor": Ratio,
}
_FLANGE = "The flange is on top, is cast with the web, and cannot turn or move sideways."
T_BEAM_ASSUMPTIONS = (*SECTION_ASSUMPTIONS, _FLANGE)


@inputs
class TBeamCase(BeamCase):
    section: FlangedSection
    materials: Materials
    actions: Actions
    options: FlangeShearOptions


def check_t_beam(case: TBeamCase, sheet: Sheet) -> None:
    given, actions = case.section, case.actions
    if actions.is_hogging:
        check_flanged_section(sheet, given, given.web_width, actions)
    else:
        state = check_flanged_section(sheet, given, effective_width(sheet, given), actions)
        _as_published(sheet, state, actions.moment)


def check_strength(case: TBeamCase, sheet: Sheet) -> None:
    given, actions = case.section, case.actions
    if actions.is_hogging:
        layers = _web_alone(sheet, given)
    else:
        layers = given.layers(effective_width(sheet, given))
    section = given.section(layers, actions.is_hogging, given.overhang)
    check_section_strength(sheet, section, actions)


def check_flanged_section(
    sheet: Sheet, given: FlangedSection, width: float, actions: Actions
) -> State:
    """`width` is the effective width."""
    if is_hogging := actions.is_hogging:
        layers = _web_alone(sheet, given)
    else:
        layers = given.layers(width, counts_the_web(sheet))
    section = given.section(layers, is_hogging, given.overhang)
    state = check_section(sheet, section, actions)
    check_flange_shear(sheet, given, state)
    _failure(sheet, state, actions.moment)
    return state


def _web_alone(sheet: Sheet, given: FlangedSection) -> list[Layer]:
    sheet.note("the flange is in tension, so the web works as a rectangle")
    return [Layer(given.web_width, given.depth)]


def _strength(sheet: Sheet, name: str) -> float | None:
    """From the case or its pack. No check needs it, so a gap in the pack does not matter."""
    strength: float | None = sheet.rule(name) if sheet.knows(name) else None
    return strength


def _failure(sheet: Sheet, state: State, moment: float | None) -> None:
    """An elastic estimate of how, and at what multiple of the moment, the beam fails."""
    f_y = _strength(sheet, "steel_yield")
    if f_y is None or state.cracked is None:
        return
    n, x = state.moduli.tension, state.cracked.neutral_axis
    d = max(bar.depth for bar in state.section.bars)
    sheet.heading("Failure mode and safety")
    f_b = sheet.value("balanced_concrete_strength", formulas.balanced_strength, f_y, n, x, d)
    sheet.value("yield_moment", formulas.yield_moment, f_y, state.cracked.second_moment, n, x, d)
    if (f_c := _strength(sheet, "concrete_strength")) is None:
        return
    sheet.note("the steel yields first" if f_c >= f_b else "the concrete crushes first")
    if moment:
        steel, concrete = state.stresses["steel_stress"], state.stresses["concrete_stress"]
        sheet.value("safety_factor", formulas.safety_factor, f_y, steel, f_c, concrete)


def _as_published(sheet: Sheet, state: State, M: float | None) -> None:
    """Eqs 50, 51 and 55-58. They are for an axis in the web, and know no compression steel."""
    (b, h_f, _, _), cracked = state.section.layers[0], state.cracked
    assert cracked is not None
    if cracked.neutral_axis <= h_f or len(cracked.tension_bars) < len(state.section.bars):
        return
    n, A_s, d = state.moduli.tension, cracked.steel_area, cracked.effective_depth
    f_y = _strength(sheet, "steel_yield")
    sheet.heading("As published, without the compression in the web")
    x = sheet.published(
        "neutral_axis_depth", None, formulas.neutral_axis_without_web, n, A_s, b, h_f, d
    )
    if f_y is not None:
        strength = formulas.balanced_strength_without_web
        sheet.published("balanced_concrete_strength", "below", strength, f_y, n, A_s, b, h_f, d)
        sheet.published(
            "yield_moment", "above", formulas.yield_moment_without_web, f_y, A_s, h_f, d
        )
    if M is None:
        return
    steel = sheet.published(
        "steel_stress", "below", formulas.steel_stress_without_web, M, A_s, h_f, d
    )
    concrete = sheet.published(
        "concrete_stress", "below", formulas.concrete_stress_without_web, steel, n, x, d
    )
    if M and f_y is not None and (f_c := _strength(sheet, "concrete_strength")) is not None:
        sheet.published("safety_factor", "above", formulas.safety_factor, f_y, steel, f_c, concrete)


METHOD = Method(
    name="t-beam",
    title="T-beam or L-beam in bending and shear",
    source="T-beam chapter on highly stressed concrete (1930s), eqs 50-58; Melan eqs 16-19",
    case=TBeamCase,
    run=check_t_beam,
    symbols=SYMBOLS,
    strength=strength_model(check_strength, _FLANGE),
    values={**T_BEAM_VALUES, **CONDITION_VALUES},
    facts=SECTION_FACTS,
    proportional=True,
    proportional_rating=True,
    assumptions=T_BEAM_ASSUMPTIONS,
    example={
        "section": {
            "width": "220 cm",
            "web_width": "22 cm",
            "flange_thickness": "10 cm",
            "effective_depth": "39 cm",
            "steel_area": "45 cm2",
        },
        "materials": {
            "modular_ratio": 15,
            "allowable_concrete": "33⅓ kg/cm2",
            "allowable_steel": "1000 kg/cm2",
        },
        "actions": {"moment": "1551825 kgcm"},
    },
)
