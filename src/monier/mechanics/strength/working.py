"""Writes a section's state at failure on the sheet: in closed form, where it has one."""

from monier.calc.sheet import Sheet
from monier.mechanics.section_formulas import depth_of_the_tension_steel
from monier.mechanics.strength import formulas as f
from monier.mechanics.strength.profiles import Stack, concrete_forces
from monier.mechanics.strength.rules import is_block
from monier.mechanics.strength.solver import Failure, Resistance, Ultimate
from monier.units.dimensions import FORCE, LENGTH, MOMENT, RATIO, STRESS

_AXIS, _NOMINAL = "neutral_axis_depth", "nominal_moment"


def note_resistance(sheet: Sheet, failure: Failure, found: Resistance, force: float) -> None:
    state, (tension, _, _, tension_strain) = found.state, failure.reduction
    if state.steel_strain < tension_strain and tension_strain:
        sheet.need("compression_reduction")
    if force or not _closed_form(sheet, failure, state):
        _by_iteration(sheet, failure, found)
    sheet.give("concrete_strain", state.top_strain, RATIO)
    how = "of the bar farthest from the compressed face, tension positive"
    sheet.solved(
        "epsilon_s", state.steel_strain, RATIO, how=how, source=f.PLANE, name="steel_strain"
    )
    if tension_strain or tension != 1:
        name, how = "strength_reduction", "by that strain"
        sheet.solved("phi", state.reduction, RATIO, how=how, source="the rule pack", name=name)
        sheet.value("moment_resistance", f.reduced_moment, state.reduction, sheet.values[_NOMINAL])
    else:
        sheet.give("moment_resistance", found.moment, MOMENT)


def _closed_form(sheet: Sheet, failure: Failure, state: Ultimate) -> bool:
    """It needs crushed concrete, yielding steel, and a zone of one width or with full overhangs."""
    stack, laws, crushing = state.profile, failure.laws, failure.crushing_strain
    if not isinstance(stack, Stack) or state.top_strain < crushing * (1 - 1e-12):
        return False
    areas, depths, _ = zip(*stack.bars, strict=True)
    f_yd, (_, h_f, b), b_w = laws.steel_strength, stack.layers[0], stack.layers[-1][2]
    if (state.curvature * min(depths) - crushing) * laws.steel_modulus < f_yd:
        return False
    under_the_flange = crushing - state.curvature * h_f
    is_rectangle = under_the_flange <= laws.concrete[0].start
    plateau, _, stress, _ = laws.concrete[-1]
    if not is_rectangle and (len(stack.layers) > 2 or under_the_flange < plateau):
        return False
    if is_block(sheet):
        beta_1 = sheet.need("block_depth_factor")
        alpha = sheet.step(f.fullness_of_the_block, beta_1)
        k_a = sheet.step(f.centroid_of_the_block, beta_1)
    else:
        alpha = sheet.step(f.fullness_of_the_zone, plateau, crushing)
        k_a = sheet.step(f.centroid_of_the_zone, plateau, crushing, alpha)
    d = sheet.step(depth_of_the_tension_steel, areas, depths) if areas[1:] else depths[0]
    A_s, f_cd = sum(areas), stress(crushing)
    if is_rectangle:
        x = sheet.value(_AXIS, f.axis_in_a_rectangle, A_s, f_yd, alpha, b, f_cd)
        sheet.value(_NOMINAL, f.moment_of_a_rectangle, A_s, f_yd, d, k_a, x)
    else:
        F_f = sheet.step(f.force_in_the_overhangs, f_cd, b, b_w, h_f)
        x = sheet.value(_AXIS, f.axis_in_the_web, A_s, f_yd, F_f, alpha, b_w, f_cd)
        sheet.value(_NOMINAL, f.moment_with_overhangs, A_s, f_yd, d, k_a, x, F_f, h_f)
    return True


def _by_iteration(sheet: Sheet, failure: Failure, found: Resistance) -> None:
    state, laws = found.state, failure.laws
    profile, top, curvature = state[:3]
    if curvature:
        how = "from the most compressed fibre; at failure the stresses then add up to {}"
        figures = [(state.force, FORCE)]
        sheet.solved(
            "x_u", top / curvature, LENGTH, how=how, source=f.PLANE, name=_AXIS, figures=figures
        )
    F_c, moment, _ = concrete_forces(profile, laws.concrete, top, curvature)
    sheet.solved("F_c", F_c, FORCE, how="integrated over the compressed zone", source=f.PLANE)
    sheet.caption("force in the concrete")
    if not isinstance(profile, Stack):
        how = "of all stresses about the centroid; the axis is turned until none is left across it"
        nominal = found.moment / state.reduction
        sheet.solved("M_n", nominal, MOMENT, how=how, source=f.PLANE, name=_NOMINAL)
        return
    a = profile.centre - moment / F_c if F_c else 0.0
    sheet.solved("a_c", a, LENGTH, how="from the compressed face", source=f.PLANE)
    sheet.caption("depth of that force")
    areas, depths, _ = zip(*profile.bars, strict=True)
    stresses = [-laws.net_steel_stress(top - curvature * depth) for depth in depths]
    for number, (depth, stress) in enumerate(zip(depths, stresses, strict=True), 1):
        figures = [(depth, LENGTH), (curvature * depth - top, RATIO)]
        how = "at the depth {}, where the strain is {}"
        sheet.solved(f"sigma_s{number}", stress, STRESS, how=how, source=f.PLANE, figures=figures)
        sheet.caption("stress in the steel")
    sheet.value(_NOMINAL, f.moment_of_the_forces, F_c, a, profile.centre, areas, stresses, depths)
