"""The strength of a web in shear, with and without web steel."""

import math

from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics.facts import is_slab, note_slab_by_shape, note_web_steel
from monier.mechanics.section import Section
from monier.mechanics.section_formulas import depth_of_the_tension_steel
from monier.mechanics.shear import NEEDS_WEB_STEEL, SAME_GRADE, WebSteel
from monier.mechanics.shear_formulas import shear_on_effective_depth
from monier.mechanics.strength import formulas as f
from monier.units.dimensions import FORCE, Force, Length, Ratio, Stress

# What `check_shear_strength` gives.
SHEAR_STRENGTH_VALUES: dict[str, object] = {
    "shear_stress": Stress,
    "concrete_shear_resistance": Force,
    "web_steel_resistance": Force,
    "strut_resistance": Force,
    "strut_cot": Ratio,
    "shear_resistance": Force,
}
_RESISTANCE, _CONCRETE, _STEEL = (
    "shear_resistance",
    "concrete_shear_strength",
    "web_steel_resistance",
)
_TRUSS_RULES = ("web_steel_design_strength", "strut_strength", "lever_arm_share")
_SUM_RULES = (_CONCRETE, "web_steel_design_strength", "greatest_web_steel_shear")


def check_shear_strength(
    sheet: Sheet, section: Section, shear: float, axial_stress: float = 0.0
) -> None:
    """Check a factored shear force by strength.

    `section` has its compressed face on top. `axial_stress` is N over the gross area.
    """
    sheet.heading("Shear")
    b_w, d = section.web_width, _note_tension_steel(sheet, section)
    sets = [each for each in section.web_steel if _is_close_enough(sheet, each, d)]
    facts = sheet.facts
    facts["mean_axial_stress"], facts["web_steel_ratio"] = axial_stress, 0.0
    facts["is_slab"] = is_slab(section, sheet.rule("member"))
    note_web_steel(sheet, sets, b_w)
    note_slab_by_shape(sheet)
    sheet.value("shear_stress", shear_on_effective_depth, abs(shear), b_w, d)
    if (v_c := sheet.limit(_CONCRETE)) is None:
        return
    phi = sheet.rule("shear_reduction", 1.0)
    V_c = sheet.value("concrete_shear_resistance", f.shear_of_the_concrete, phi, v_c, b_w, d)
    if sets:
        resistance, rules = _with_web_steel(sheet, sets, phi, b_w, d, V_c)
    else:
        resistance, rules = sheet.give(_RESISTANCE, V_c, FORCE), (_CONCRETE,)
        if abs(shear) > V_c * PASS_LIMIT and not section.web_steel:
            sheet.note(NEEDS_WEB_STEEL)
    source, rests_on = sheet.look_up(rules[0]).source, (*rules, "shear_reduction")
    sheet.compare(
        _RESISTANCE,
        abs(shear),
        resistance,
        FORCE,
        source=source,
        rests_on=rests_on,
        grows_with="shear",
    )


def _note_tension_steel(sheet: Sheet, section: Section) -> float:
    """The bars beyond mid-depth or, without any, the deepest. Returns their depth."""
    bars = [bar for bar in section.bars if bar.depth > section.height / 2 * PASS_LIMIT]
    bars = bars or [max(section.bars, key=lambda bar: bar.depth)]
    areas, depths = [bar.area for bar in bars], [bar.depth for bar in bars]
    d = sheet.step(depth_of_the_tension_steel, areas, depths) if bars[1:] else depths[0]
    sheet.facts["effective_depth"], sheet.facts["steel_area"] = d, sum(areas)
    sheet.facts["steel_ratio"] = sum(areas) / (section.web_width * d)
    sheet.assume("The tension bars run on, and are anchored, beyond where the shear acts.")
    return d


def _is_close_enough(sheet: Sheet, steel: WebSteel, d: float) -> bool:
    """Without a rule, every crack at 45° must meet a set."""
    sheet.facts["web_steel_cot"] = cot = 0.0 if steel.is_upright else 1 / math.tan(steel.angle)
    widest = sheet.rule("greatest_web_steel_spacing", d * (1 + cot))
    if steel.spacing <= widest * PASS_LIMIT:
        return True
    sheet.warn(
        f"the web steel at {sheet.show(steel.spacing, Length)} is not counted: it may be at most "
        f"{sheet.show(widest, Length)} apart"
    )
    return False


def _with_web_steel(
    sheet: Sheet, sets: list[WebSteel], phi: float, b_w: float, d: float, V_c: float
) -> tuple[float, tuple[str, ...]]:
    """The resistance, and the rules that it rests on."""
    f_ywd = sheet.need("web_steel_design_strength")
    if not sheet.knows("web_steel_yield"):
        sheet.assume(SAME_GRADE)
    areas, spacings, angles = zip(*((s.area, s.spacing, s.angle) for s in sets), strict=True)
    a_w, c_w = sheet.step(f.web_steel_per_length, areas, spacings, angles), 0.0
    if not all(each.is_upright for each in sets):
        c_w = sheet.step(f.slope_of_the_web_steel, areas, spacings, angles, a_w)
        sheet.not_checked("bent_up_share", "the share of the shear that bent-up bars may take")
    model: object = sheet.need("shear_model")
    if model == "concrete-plus-steel":
        v_max = sheet.need("greatest_web_steel_shear")
        V_s = sheet.value(
            _STEEL, f.shear_added_by_the_web_steel, phi, a_w, f_ywd, c_w, v_max, b_w, d
        )
        return sheet.value(_RESISTANCE, f.resistance_of_both, V_c, V_s), _SUM_RULES
    z = sheet.step(f.lever_arm_of_the_truss, sheet.need("lever_arm_share"), d)
    f_cw = sheet.need("strut_strength")
    slopes = sheet.need("least_strut_cot"), sheet.need("greatest_strut_cot")
    c = sheet.value("strut_cot", f.best_slope_of_the_struts, b_w, f_cw, a_w, f_ywd, *slopes)
    V_s = sheet.value(_STEEL, f.shear_of_the_web_steel, phi, a_w, z, f_ywd, c, c_w)
    V_max = sheet.value("strut_resistance", f.shear_of_the_struts, phi, b_w, z, f_cw, c, c_w)
    resistance = sheet.value(_RESISTANCE, f.resistance_of_concrete_or_truss, V_c, V_s, V_max)
    return resistance, _TRUSS_RULES if resistance > V_c else (_CONCRETE,)
