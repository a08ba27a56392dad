"""The stresses of a cracked section in bending, where the concrete follows any smooth law."""

from collections.abc import Callable
from functools import partial

from monier.calc.sheet import Sheet
from monier.mechanics.section import Section
from monier.mechanics.strength.laws import Laws, smooth_law
from monier.mechanics.strength.pictures import strain_drawing, zone_drawing
from monier.mechanics.strength.profiles import UP, Stack
from monier.mechanics.strength.solver import under_moment


def solve_with_law(
    sheet: Sheet,
    section: Section,
    law: Callable[[float], float],
    steel_modulus: float,
    moment: float,
    greatest_strain: float,
) -> tuple[float, float] | None:
    """The strain at the compressed face, and the depth of the neutral axis from that face.

    `law` gives the stress for a strain. The steel is elastic, and the moment must not be zero.
    None if the moment needs more than `greatest_strain`.
    """
    is_hogging = moment < 0
    stack = Stack.of(section, 0.0, (0.0, -1.0) if is_hogging else UP)
    laws = Laws(smooth_law(law), steel_modulus)
    if found := under_moment(stack, laws, abs(moment), greatest_strain):
        strain, x = found
        sheet.draw(partial(zone_drawing, "Section", section, x, is_hogging))
        title = "Strains and stresses"
        sheet.draw(partial(strain_drawing, title, stack, laws, strain, strain / x, is_hogging))
    return found
