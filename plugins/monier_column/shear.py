"""Shear in a rectangle or a circle, by the rules for beams, in each direction on its own."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from monier.mechanics import (
    SHEAR_STRENGTH_VALUES,
    SHEAR_VALUES,
    Bar,
    Forces,
    Layer,
    Moduli,
    Section,
    WebSteel,
    check_shear,
    solve,
)
from monier.plugin import Sheet
from monier_column.keys import SectionActions, TiedSection

# Checks a beam with its compressed face on top, under a shear force.
WebCheck = Callable[[Sheet, Section, float], None]


def in_each_direction(values: Mapping[str, object]) -> dict[str, object]:
    return {
        prefix + name: kind
        for prefix in ("x_", "y_", "resultant_")
        for name, kind in values.items()
        if name != "bond_stress"
    }


COLUMN_SHEAR_VALUES = in_each_direction(SHEAR_VALUES)
_QUARTER = math.cos(math.pi / 4) * (1 - 1e-9)


def check_shears(
    sheet: Sheet, given: TiedSection, actions: SectionActions, moduli: Moduli | None
) -> None:
    check_each_direction(sheet, given, actions, moduli and partial(_by_stresses, moduli))


def _by_stresses(moduli: Moduli, sheet: Sheet, beam: Section, shear: float) -> None:
    sheet.assume("Shear is judged as in pure bending, without the axial force.")
    check_shear(sheet, solve(beam, moduli, 1.0), shear)


def check_each_direction(
    sheet: Sheet, given: TiedSection, actions: SectionActions, check: WebCheck | None
) -> None:
    section, forces = given.cross_section, actions.forces
    along_x, along_y = actions.shear_x, actions.shear_y
    pairs = (along_x, forces.moment_y), (along_y, forces.moment_x)
    if any(shear is None and moment for shear, moment in pairs):
        sheet.not_checked("shear", "shear, where a moment is given without its shear force")
    if not (along_x or along_y) or check is None:
        return
    if section.shape == "other" or not section.bars:
        sheet.incomplete(
            "shear is checked only in a solid rectangle or circle with bars; check it by other "
            "means and leave it out here, or in a project put its column under ignore",
            "actions",
        )
    elif "steel_stress" in sheet.values and not sheet.values["concrete_stress"]:
        sheet.incomplete("shear is not checked in a section that is wholly in tension")
    elif section.shape == "circle":
        sheet.assume(
            "For shear, the circle counts as a square of the same area, as in Japan's "
            "Specifications for Highway Bridges, part IV."
        )
        resultant = math.hypot(along_x or 0.0, along_y or 0.0)
        _check(sheet, given, check, "resultant", resultant, forces)
    else:
        sheet.assume("Shear is checked in each direction on its own.")
        if along_x:
            _check(sheet, given, check, "x", along_x, forces._replace(moment_x=0.0))
        if along_y:
            _check(sheet, given, check, "y", along_y, forces._replace(moment_y=0.0))


def _check(
    sheet: Sheet, given: TiedSection, check: WebCheck, name: str, shear: float, forces: Forces
) -> None:
    direction = forces.direction if forces.moment or name != "x" else (1.0, 0.0)
    beam = _as_beam(given, direction)
    if ties := given.ties:
        legs = WebSteel(area=ties.legs * ties.bar, spacing=ties.spacing)
        beam = beam._replace(web_steel=[legs])
    sheet.not_checked("bond", "bond of the bars under the shear force")
    title = "Resultant shear" if name == "resultant" else f"Shear along {name}"
    with sheet.part(f"{name}_", title, keep=SHEAR_VALUES | SHEAR_STRENGTH_VALUES) as part:
        part.facts.update(moment=forces.moment, shear=abs(shear))
        check(part, beam, shear)


def _as_beam(given: TiedSection, direction: tuple[float, float]) -> Section:
    """With the face that lies in this direction on top."""
    section, (cos, sin) = given.cross_section, direction
    if section.shape == "rectangle":
        height = section.concrete.extent(direction)
        rows = [Bar(area, depth) for area, depth in section.rows(direction)]
        return Section([Layer(section.gross.area / height, height)], rows)
    # Of a circle only the bars in the quarter at the tension edge count, or else the deepest.
    side = math.sqrt(section.gross.area)
    below = [(-(b.x * cos + b.y * sin), math.hypot(b.x, b.y), b.area) for b in section.bars]
    quarter = [bar for bar in below if bar[0] >= _QUARTER * bar[1]] or [max(below)]
    area = sum(each for _, _, each in quarter)
    depth = side / 2 + sum(level * each for level, _, each in quarter) / area
    depth = max(depth, side / 100)
    return Section([Layer(side, max(side, depth))], [Bar(area, depth)])
