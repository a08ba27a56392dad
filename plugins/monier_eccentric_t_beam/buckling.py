"""These methods check a section. A member that its pack calls slender needs the method `column`."""

import math

from monier.mechanics import MemberCase, Section, is_slender
from monier.plugin import Length, Sheet, inputs, key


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
    if (rule.value or rule.gap) and is_slender(trial, length / side):
        sheet.incomplete(
            f"at {length / side:.3g} times its least side the member is slender, and this method "
            "checks only the section; use the method column, or give a shorter effective_length "
            "if the member is braced",
            "effective_length" if member.effective_length else "span",
        )


def _least_side(section: Section) -> float:
    """A flange braces its web sideways; then it is the depth of an equally slender rectangle."""
    if not section.flange:
        return min(section.web_width, section.height)
    area = inertia = top = 0.0
    for width, thickness, _, _ in section.layers:
        lever = top + thickness / 2 - section.gross_centroid
        area += width * thickness
        inertia += width * thickness * (thickness**2 / 12 + lever**2)
        top += thickness
    return min(math.sqrt(12 * inertia / area), section.height)
