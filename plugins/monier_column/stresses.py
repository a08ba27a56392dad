"""The cracked section on a sheet: its stresses, their checks, and the moment that it can carry."""

import math

from monier.mechanics import (
    CrossSection,
    Forces,
    Moduli,
    NoEquilibriumError,
    OutlineSection,
    OutlineState,
    find_root,
    limit_for,
    moduli_with_compression_steel,
    note_regime,
    solve_outline,
)
from monier.plugin import Angle, Area, Length, Moment, Sheet, Stress
from monier_column import formulas as f

STRESS_VALUES: dict[str, object] = {
    "gross_area": Area,
    "centroid_x": Length,
    "centroid_y": Length,
    "neutral_axis_depth": Length,
    "neutral_axis_angle": Angle,
    "concrete_stress": Stress,
    "steel_stress": Stress,
    "compression_steel_stress": Stress,
    "axial_stress": Stress,
    "allowable_moment": Moment,
}
ASSUMPTIONS = (
    "Sections stay plane, and concrete and steel are linear elastic.",
    "Concrete takes no tension, and each bar is a point.",
    "Compression is positive. Moments are about the centroid of the gross concrete: moment_x "
    "compresses the top, and moment_y the right.",
)
STRESSES = ("concrete_stress", "steel_stress", "compression_steel_stress")
_MOST_DOUBLINGS = 60


def note_geometry(sheet: Sheet, given: OutlineSection) -> None:
    section = given.cross_section
    if given.perimeter_bars and given.diameter:
        sheet.assume("The perimeter bars are evenly spaced, with one at the bottom.")
    elif given.perimeter_bars and given.bars_along_width is None:
        sheet.assume("Every face has the same number of perimeter bars.")
    sheet.heading("Section")
    how = "integrated exactly along the edge of the concrete"
    sheet.solved("A_g", section.gross.area, Area, how=how, source="geometry", name="gross_area")
    if math.hypot(*section.centroid) > 1e-9 * section.size:
        sheet.give("centroid_x", section.centroid[0], Length)
        sheet.give("centroid_y", section.centroid[1], Length)
    if section.diameters:
        sheet.facts["bar_diameter"] = max(section.diameters)


def moduli_of(sheet: Sheet, section: CrossSection) -> Moduli | None:
    """None if the modular ratio is lacking, which is then asked for."""
    if not section.bars:
        return Moduli.of(1.0)
    if (n := sheet.limit("modular_ratio")) is None:
        return None
    return moduli_with_compression_steel(sheet, n)


def note_state(
    sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces
) -> OutlineState | None:
    """None if there is no equilibrium, which fails the member."""
    sheet.heading("Stresses")
    try:
        state = solve_outline(section, moduli, forces)
    except NoEquilibriumError as error:
        sheet.fail(str(error), "actions")
        return None
    sigma_0, g_x, g_y = plane = state.plane
    how = "the plane of stress that balances the force and both moments, by Newton's method"
    sheet.solved("sigma_0", sigma_0, Stress, how=how, source=f.PLANE, residual=state.residual)
    sheet.caption("stress at the centroid")
    for symbol, slope, axis in (("g_x", g_x, "x"), ("g_y", g_y, "y")):
        sheet.solved(symbol, slope, f.StressSlope, how="of the same plane", source=f.PLANE)
        sheet.caption("growth of the stress along " + axis)
    name = "concrete_stress"
    if state.regime == "tension":
        sigma_c = sheet.give(name, 0.0, Stress)
    else:
        sigma_c = sheet.value(name, f.stress_at_the_most_compressed_point, *plane, *state.peak)
    if state.regime == "cracked":
        sheet.value("neutral_axis_depth", f.neutral_axis_depth, sigma_c, g_x, g_y)
        sheet.give("neutral_axis_angle", -math.atan(g_x / g_y) if g_y else math.pi / 2, Angle)
    elif any(forces):
        note_regime(sheet, state.regime)
    _note_bars(sheet, section, moduli, state)
    title = "Section and stresses"
    sheet.draw(lambda: section.drawing(title, plane, state.concrete_stress, state.bar_stresses))
    return state


def _note_bars(sheet: Sheet, section: CrossSection, moduli: Moduli, state: OutlineState) -> None:
    stresses = state.bar_stresses
    if (most := max(stresses, default=0.0)) > 0:
        formula, place = f.stress_in_the_most_stretched_bar, section.bars[stresses.index(most)][:2]
        sheet.value("steel_stress", formula, moduli.tension, *state.plane, *place)
    if (least := min(stresses, default=0.0)) < 0:
        place = section.bars[stresses.index(least)][:2]
        name, n_c = "compression_steel_stress", moduli.compression_stress
        sheet.value(name, f.stress_in_the_most_compressed_bar, n_c, *state.plane, *place)


def note_axial_stress(sheet: Sheet, section: CrossSection, moduli: Moduli, force: float) -> None:
    k = moduli.compression_area
    sheet.value("axial_stress", f.axial_stress, force, section.gross.area, k, section.steel_area)


def allowable_moment(
    sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces, name: str
) -> float | None:
    """In the direction of the moment, at this axial force. None if that force alone is too much."""
    names = STRESSES if section.bars else STRESSES[:1]
    limits = {stress: sheet.limit(limit_for(sheet, stress)) or 0.0 for stress in names}
    if not all(limits.values()):
        return None
    cos, sin = forces.direction

    def excess(moment: float) -> float:
        try:
            state = solve_outline(section, moduli, Forces(forces[0], moment * sin, moment * cos))
        except NoEquilibriumError:
            return 1.0
        over = max(stress / limits[kind] for kind, stress in state.stresses.items()) - 1
        return over if abs(over) > 1e-12 else 0.0

    if excess(0.0) >= 0:
        return None
    high = limits["concrete_stress"] * section.gross.area * section.size / 4
    for _ in range(_MOST_DOUBLINGS):
        if excess(high) >= 0:
            break
        high *= 2
    how = "the moment at which the first stress reaches its limit, at this axial force"
    return sheet.solved(
        "M_adm", find_root(excess, 0.0, high), Moment, how=how, source=f.PLANE, name=name
    )
