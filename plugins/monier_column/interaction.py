"""The interactions of axial force and moments that a pack may ask for."""

import math

from monier.mechanics import CrossSection, Forces, Moduli
from monier.plugin import Moment, Ratio, Sheet
from monier_column import formulas as f
from monier_column.facts import note_direction
from monier_column.stresses import allowable_moment

_LINEAR = ("interaction_force", "allowable_concrete")


def moments_by_axis(section: CrossSection, forces: Forces) -> list[Forces]:
    """Each moment alone with the axial force; in a circle, their resultant."""
    if section.shape == "circle":
        return [forces] if forces.moment else []
    alone = forces._replace(moment_y=0.0), forces._replace(moment_x=0.0)
    return [each for each in alone if each.moment]


def check_linear(sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces) -> None:
    """On the uncracked section; then, beyond a balanced eccentricity, the rule for tension."""
    sheet.heading("Interaction")
    N_0, sigma_adm = map(sheet.limit, _LINEAR)
    if N_0 is None or sigma_adm is None:
        return
    if convention := sheet.rule("interaction_steel"):
        moduli = Moduli.of(moduli.tension, convention)
    terms = _bending_terms(section, moduli.compression_area, forces)
    sigma_M = sheet.value("bending_stress", f.bending_stress, *terms)
    eta = sheet.value("interaction", f.interaction, forces.axial_force, N_0, sigma_M, sigma_adm)
    source = sheet.look_up("interaction_force").source
    sheet.compare("interaction", eta, 1.0, Ratio, source=source, rests_on=_LINEAR)
    axes = moments_by_axis(section, forces)
    balanced = [_balanced_eccentricity(sheet, section, each) for each in axes]
    pairs = list(zip(axes, balanced, strict=True))
    if all(balanced) and any(each.moment > each.axial_force * e_b for each, e_b in pairs):
        moments = [_moment_for_tension(sheet, section, moduli, *pair, len(axes)) for pair in pairs]
        if all(moments):
            _check_ratios(sheet, axes, moments, "pure_bending_moment")


def _bending_terms(
    section: CrossSection, factor: float, forces: Forces
) -> tuple[list[float], list[float], list[float]]:
    """For each principal axis the moment, the distance of the peak, and the second moment."""
    whole = section.uncracked(factor)
    x_0, y_0, own = whole.x / whole.area, whole.y / whole.area, whole.about_the_centroid()
    along_x, along_y = forces.moment_y - forces[0] * x_0, forces.moment_x - forces[0] * y_0
    is_skew = abs(own.xy) > 1e-9 * (own.xx + own.yy)
    angle = math.atan2(2 * own.xy, own.xx - own.yy) / 2 if is_skew else 0.0
    axes = (-math.sin(angle), math.cos(angle)), (math.cos(angle), math.sin(angle))
    moments = [along_x * cos + along_y * sin for cos, sin in axes]
    inertias = [own.xx * c * c + 2 * own.xy * c * s + own.yy * s * s for c, s in axes]
    slopes = [moment / inertia for moment, inertia in zip(moments, inertias, strict=True)]
    turn = angle + math.atan2(*slopes)
    x, y = section.concrete.edge.farthest((math.cos(turn), math.sin(turn)))
    return moments, [(x - x_0) * cos + (y - y_0) * sin for cos, sin in axes], inertias


def _balanced_eccentricity(sheet: Sheet, section: CrossSection, forces: Forces) -> float:
    """Zero where the rules have none."""
    note_direction(sheet, section, forces.direction)
    return float(sheet.rule("balanced_eccentricity", 0.0))


def _moment_for_tension(
    sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces, e_b: float, count: int
) -> float:
    """The allowable moment about one of `count` axes; zero if a rule is lacking."""
    note_direction(sheet, section, forces.direction)
    if (M_0 := sheet.limit("pure_bending_moment")) is None:
        return 0.0
    N_0, sigma_adm = map(sheet.need, _LINEAR)
    terms = _bending_terms(section, moduli.compression_area, forces._replace(axial_force=0.0))
    sigma_M = sheet.step(f.bending_stress, *terms)
    N_b = sheet.step(f.balanced_force, N_0, e_b, sigma_M, forces.moment, sigma_adm)
    line = sheet.step(f.moment_where_tension_controls, M_0, forces.axial_force, N_b, e_b)
    # With two moments the axial force does not help. A second moment must never raise the limit.
    return min(M_0, line) if count > 1 else sheet.give("allowable_moment", line, Moment)


def check_moment_ratios(
    sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces
) -> None:
    """Each moment against the one that the cracked section can carry about that axis alone."""
    sheet.heading("Allowable moments")
    axes = moments_by_axis(section, forces)
    names = ["allowable_moment"] if len(axes) == 1 else ["allowable_moment_x", "allowable_moment_y"]
    pairs = zip(axes, names, strict=False)
    moments = [allowable_moment(sheet, section, moduli, each, name) or 0.0 for each, name in pairs]
    if len(axes) > 1 and all(moments):
        _check_ratios(sheet, axes, moments, "add_moment_ratios")
    elif len(axes) > 1 and not sheet.record().is_incomplete:
        sheet.fail("the axial force alone reaches a limit, so no moment is allowed", "actions")


def _check_ratios(sheet: Sheet, axes: list[Forces], allowed: list[float], rule: str) -> None:
    eta = sheet.value("moment_ratios", f.moment_ratios, [each.moment for each in axes], allowed)
    source = sheet.look_up(rule).source
    sheet.compare("moment_ratios", eta, 1.0, Ratio, source=source, rests_on=rule)
