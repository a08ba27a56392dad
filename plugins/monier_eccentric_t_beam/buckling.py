"""These methods check a section. A member that is slender, or that breaks its pack's rules for
columns, needs the method `column`.
"""

import math

from monier.mechanics import MemberCase, Moduli, Section, is_slender
from monier.plugin import Length, Sheet, inputs, key

_COLUMN_RULES = (
    "min_column_steel",
    "short_column_force",
    "interaction_force",
    "allowable_concrete",
)
_WALL = 4  # longer side over the shorter


@inputs
class CompressedMember(MemberCase):
    effective_length: Length | None = key(
        "Buckling length, to tell whether the member is slender; default span",
        default=None,
        usual=("50 cm", "100 m"),
    )


def require_a_short_member(
    sheet: Sheet, member: CompressedMember, section: Section, force: float | None
) -> None:
    length = member.effective_length or member.span
    if not length or (force or 0.0) <= 0:
        return
    side, trial = _least_side(section), sheet.scratch()
    shape = "other" if section.flange else "rectangle"
    trial.facts.update(column_shape=shape, least_side=side, gyration_radius=side / math.sqrt(12))
    rule = trial.look_up("slender_above")
    if is_slender(trial, length / side) and (rule.value or rule.gap or _is_a_strut(sheet)):
        (sheet.incomplete if rule.value or rule.gap else sheet.warn)(
            f"at {length / side:.3g} times its least side the member is slender, and this method "
            "checks only the section; use the method column, or give a shorter effective_length "
            "if the member is braced",
            "effective_length" if member.effective_length else "span",
        )


def _is_a_strut(sheet: Sheet) -> bool:
    """Whether the force alone causes much of the stress, unlike in a beam of a frame."""
    return 2 * sheet.values.get("axial_stress", 0.0) > sheet.values.get("concrete_stress", math.inf)


def require_the_column_rules(sheet: Sheet, section: Section, force: float, moment: float) -> None:
    """`moment` is about the gross centroid. A member is a column if the force lies within it."""
    if abs(moment) > force * section.height / 2:
        return
    area = sum(layer.width * layer.thickness for layer in section.layers)
    steel = sum(bar.area for bar in section.bars)
    side, trial = _least_side(section), sheet.scratch()
    # Without a length the column counts as stocky, for which the least steel is lowest.
    length = sheet.look_up("effective_length").value or sheet.look_up("span").value or side
    trial.facts.update(gross_area=area, column_steel=steel, has_spiral=False, axial_force=force)
    trial.facts.update(least_side=side, slenderness=length / side)
    least, allowed, N_0, sigma_adm = (trial.look_up(name).value for name in _COLUMN_RULES)
    is_wall = area > _WALL * side**2
    broken = []
    if least and not is_wall and steel < least * area * (1 - 1e-9):
        broken.append(f"{steel / area:.2%} of steel is less than the least, {least:.2%}")
    if allowed and force > allowed * (1 + 1e-9):
        broken.append(f"the axial force is {force / allowed:.3g} times the allowable one")
    if moment and N_0 and sigma_adm:
        moduli = Moduli.of(sheet.need("modular_ratio"), sheet.rule("compression_steel", "n"))
        bending = _uncracked_bending_stress(section, moduli.compression_area, force, moment)
        if (used := force / N_0 + bending / sigma_adm) > 1 + 1e-9:
            broken.append(f"the interaction of force and moment is {used:.3g}")
    if broken:
        sheet.incomplete(
            f"as a column, the member does not meet its pack's rules: {'; '.join(broken)}. This "
            "method checks only the section; use the method column",
            "method",
        )


def _uncracked(section: Section, k: float) -> tuple[float, float, float]:
    """The area, the depth of its centroid and the second moment, with the steel counted k times."""
    parts, top = [(k * bar.area, bar.depth, 0.0) for bar in section.bars], 0.0
    for width, thickness, _, _ in section.layers:
        parts.append((width * thickness, top + thickness / 2, thickness))
        top += thickness
    total = sum(area for area, _, _ in parts)
    centroid = sum(area * depth for area, depth, _ in parts) / total
    inertia = sum(area * (t**2 / 12 + (depth - centroid) ** 2) for area, depth, t in parts)
    return total, centroid, inertia


def _uncracked_bending_stress(section: Section, k: float, force: float, moment: float) -> float:
    """At the compressed face."""
    _, centroid, inertia = _uncracked(section, k)
    moment += force * (centroid - section.gross_centroid)
    return abs(moment) * (centroid if moment > 0 else section.height - centroid) / inertia


def _least_side(section: Section) -> float:
    """A flange braces its web sideways; then it is the depth of an equally slender rectangle."""
    if not section.flange:
        return min(section.web_width, section.height)
    area, _, inertia = _uncracked(section, 0.0)
    return min(math.sqrt(12 * inertia / area), section.height)
