"""Mörsch's shear between flange and web: its checks, and the width that it allows."""

from monier.calc.formula import formula
from monier.calc.functions import maximum
from monier.calc.inputs import inputs, key
from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics.flange import FlangedSection, FlangeOptions
from monier.mechanics.limits import limit_for
from monier.mechanics.solver import State
from monier.units.dimensions import AreaPerWidth, Length, LineLoad, Ratio, Stress

# What `check_flange_shear` gives.
FLANGE_SHEAR_VALUES: dict[str, object] = {
    "flange_shear_ratio": Ratio,
    "flange_shear_stress": Stress,
    "flange_shear_width": Length,
    "flange_shear_resistance": LineLoad,
}
_ADVISED_RATIO = 1.0  # the chapter's advice where the web shear is high
T_BEAM_CHAPTER = "T-beam chapter (1930s)"
_CEILING = "allowable_shear_with_web_steel"


@inputs
class FlangeShearOptions(FlangeOptions):
    """The options that `check_flange_shear` reads."""

    allowable_flange_shear_ratio: Ratio | None = key(
        "Greatest flange shear over web shear; not checked unless given here or by the pack",
        default=None,
    )


@formula("gamma", source=f"Mörsch, in the {T_BEAM_CHAPTER}, eq. 52")
def flange_shear_ratio(b: Length, b_w: Length, h_f: Length, sides: Ratio) -> Ratio:
    return b_w / (sides * h_f) * ((b - b_w) / b)


@formula("tau_p", source=f"Mörsch, in the {T_BEAM_CHAPTER}, eq. 52")
def flange_shear_stress(gamma: Ratio, tau_0: Stress) -> Stress:
    return gamma * tau_0


@formula("b_max", source=f"{T_BEAM_CHAPTER}, eq. 53")
def width_for_shear_ratio(gamma: Ratio, b_w: Length, h_f: Length, sides: Ratio) -> Length:
    return b_w / (1 - sides * gamma * h_f / b_w)


@formula("v_f", source="the flange shear on one face of the web, per length")
def flange_shear_flow(tau_p: Stress, h_f: Length) -> LineLoad:
    return tau_p * h_f


@formula("v_adm", source="concrete alone, or else the steel alone, in a truss with struts at 45°")
def flange_resistance(tau_c: Stress, h_f: Length, sigma_w: Stress, a_f: AreaPerWidth) -> LineLoad:
    return maximum(tau_c * h_f, sigma_w * a_f)


def check_flange_shear(sheet: Sheet, given: FlangedSection, state: State) -> None:
    """Call it after `check_section`, with the state that it has returned."""
    web_shear = sheet.values.get("shear_stress")
    if state.is_upside_down:
        if web_shear and given.width > given.web_width:
            text = "flange shear under hogging, which arises if tension bars lie beside the web"
            sheet.not_checked("flange_shear", text)
        return
    web, thickness, sides = given.web_width, given.flange_thickness, given.sides
    width = state.section.layers[0].width
    sheet.heading("Flange shear")
    ratio = sheet.value("flange_shear_ratio", flange_shear_ratio, width, web, thickness, sides)
    if (allowed := sheet.rule("allowable_flange_shear_ratio")) is None:
        sheet.assume("No limit is set on the flange shear ratio.")
    else:
        sheet.check("flange_shear_ratio", "allowable_flange_shear_ratio")
    target = allowed or _ADVISED_RATIO
    if web > sides * target * thickness * PASS_LIMIT:  # else no width reaches that ratio
        sheet.value("flange_shear_width", width_for_shear_ratio, target, web, thickness, sides)
    if web_shear is None:
        return
    if stress := sheet.value("flange_shear_stress", flange_shear_stress, ratio, web_shear):
        _check_stress(sheet, given, stress)


def _check_stress(sheet: Sheet, given: FlangedSection, stress: float) -> None:
    """The limits are those of the web, carried over; so each check has the status `inferred`."""
    tau_c = sheet.rule("allowable_shear") if sheet.knows("allowable_shear") else None
    needs_steel = tau_c is None or stress > tau_c * PASS_LIMIT
    if not (needs_steel or sheet.knows(_CEILING)):
        sheet.mark_threshold()  # more shear would ask for the ceiling
    elif ceiling := sheet.limit(_CEILING):
        sheet.compare(
            "flange_shear_stress",
            stress,
            ceiling,
            Stress,
            source="the greatest shear stress of the web, carried over to the flange",
            rests_on=_CEILING,
            grows_with="shear",
            status="inferred",
        )
    if given.flange_steel:
        _check_steel(sheet, stress, tau_c, given.flange_thickness, given.flange_steel)
    elif needs_steel:
        text = "transverse steel, which the flange shear calls for; give section.flange_steel"
        sheet.not_checked("flange_steel", text)


def _check_steel(
    sheet: Sheet, stress: float, tau_c: float | None, h_f: float, steel: float
) -> None:
    limit = limit_for(sheet, "web_steel_stress")
    if (sigma_w := sheet.limit(limit)) is None:
        return
    sheet.assume("The flange steel is anchored on both sides, and is not used up by bending.")
    flow, name = sheet.step(flange_shear_flow, stress, h_f), "flange_shear_resistance"
    resistance = sheet.value(name, flange_resistance, tau_c or 0.0, h_f, sigma_w, steel)
    if tau_c is None and flow > resistance * PASS_LIMIT:
        sheet.limit("allowable_shear")  # concrete alone may be enough
        return
    sheet.compare(
        name,
        flow,
        resistance,
        LineLoad,
        source=flange_resistance.source,
        rests_on=[limit, "allowable_shear"] if tau_c else [limit],
        grows_with="shear",
        status="inferred",
    )
