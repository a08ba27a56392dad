"""What a rule pack may know of the section that is being checked."""

from collections.abc import Sequence
from typing import Any

from monier.calc.sheet import Sheet
from monier.mechanics.cracked import Cracked, cracked_section
from monier.mechanics.section import Moduli, Section
from monier.mechanics.solver import State
from monier.members.shapes import SLAB_WIDTH
from monier.units.bars import Bars, is_per_width
from monier.units.dimensions import Area, Length, Ratio

SECTION_FACTS: dict[str, object] = {
    "effective_depth": Length,
    "steel_area": Area,
    "steel_ratio": Ratio,  # the main tension bars over web width times effective depth
    "bar_diameter": Length,  # the largest tension bar, where all of them are given as bars
    "overall_depth": Length,  # where the height is known
    "is_slab": bool,
    "has_web_steel": bool,
    "web_steel_spacing": Length,  # of the closest stirrups or, without any, bent-up bars
    "web_steel_ratio": Ratio,  # the area of the stirrups over web width times spacing
    "span_count": Ratio,  # with `loads`
}


def note_facts(sheet: Sheet, state: State) -> Cracked:
    """Returns the section in pure bending, on which shear is judged under an axial force too."""
    return sheet.reuse(_facts, state.section, state.moduli, state.cracked, sheet.rule("member"))


def _facts(
    sheet: Sheet, section: Section, moduli: Moduli, bending: Cracked | None, member: str | None
) -> Cracked:
    facts = sheet.facts
    cracked = bending or cracked_section(Sheet.blank(), section, moduli)
    facts["effective_depth"], facts["steel_area"] = cracked.effective_depth, cracked.steel_area
    main = sum([bar.area for bar in cracked.main_bars])
    facts["steel_ratio"] = main / (section.web_width * cracked.effective_depth)
    note_web_steel(sheet, section.web_steel, section.web_width)
    facts["is_slab"] = is_slab(section, member)
    if section.open_face is None:
        facts["overall_depth"] = section.height
    bars = cracked.tension_bars if bending else section.bars  # any may then be in tension
    drawn = [bar.area.largest_diameter for bar in bars if isinstance(bar.area, Bars)]
    if len(drawn) == len(bars):
        facts["bar_diameter"] = max(drawn)
    return cracked


def note_web_steel(sheet: Sheet, sets: Sequence[Any], web_width: float) -> None:
    facts = sheet.facts
    facts["has_web_steel"] = bool(sets)
    if sets:
        stirrups = [each for each in sets if each.is_upright]
        facts["web_steel_spacing"] = min([each.spacing for each in stirrups or sets])
        facts["web_steel_ratio"] = sum([each.area / each.spacing for each in stirrups]) / web_width


def note_slab_by_shape(sheet: Sheet) -> None:
    if sheet.facts["is_slab"] and not sheet.knows("member"):
        sheet.assume("By its shape, the member is taken to be a slab.")


def is_slab(section: Section, member: str | None) -> bool:
    """As the case says or, if it does not, by the shape."""
    if member:
        return member == "slab"
    if section.flange or section.web_steel:
        return False
    width, depth = section.web_width, section.height
    if width >= SLAB_WIDTH * depth:
        return True
    # A beam may well be a foot or a metre wide, so only steel per width shows a strip.
    return width > depth and all(is_per_width(bar.area) for bar in section.bars)
