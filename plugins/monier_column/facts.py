"""What a rule pack may know of a column."""

import math

from monier.mechanics import CrossSection
from monier.plugin import Area, Force, Length, Ratio, SecondMoment, Sheet
from monier_column.keys import TiedSection

COLUMN_FACTS: dict[str, object] = {
    "column_shape": str,  # rectangle, circle or other
    "column_steel": Area,  # all of the longitudinal steel
    "has_centred_steel": bool,
    "least_side": Length,
    "least_second_moment": SecondMoment,  # with the steel counted n times
    "gyration_radius": Length,  # likewise
    "bar_circle_diameter": Length,  # where all bars lie on one circle
    "column_bars": Ratio,  # their number; like the next two, where all are given as bars
    "bar_diameter": Length,
    "thinnest_bar": Length,
    "has_spiral": bool,
    "tie_diameter": Length,
    "tie_spacing": Length,
    "tie_ratio": Ratio,  # the legs over the greater width times the spacing
    "spiral_core": Length,  # the outer diameter of the spiral
    "spiral_area": Area,  # its volume per length of column
    # For the direction of one moment:
    "bending_depth": Length,
    "outer_row_depth": Length,  # from the compressed face to the farthest row of bars
    "outer_row_steel": Area,
    # Keys and values too. As facts they can be set for a trial, as for the interaction diagram.
    "gross_area": Area,
    "slenderness": Ratio,
    "axial_force": Force,
    "term": str,
}


def note_facts(sheet: Sheet, given: TiedSection) -> None:
    section, facts = given.cross_section, sheet.facts
    facts["column_shape"], facts["least_side"] = section.shape, section.least_side
    facts["gross_area"], facts["column_steel"] = section.gross.area, section.steel_area
    facts["has_centred_steel"], facts["has_spiral"] = section.has_centred_steel, False
    if section.bar_circle_diameter:
        facts["bar_circle_diameter"] = section.bar_circle_diameter
    if section.diameters:
        facts["column_bars"] = len(section.diameters)
        facts["bar_diameter"], facts["thinnest_bar"] = (
            max(section.diameters),
            min(section.diameters),
        )
    if not section.bars or sheet.knows("modular_ratio"):
        transformed = section.uncracked(sheet.rule("modular_ratio") if section.bars else 1.0)
        facts["least_second_moment"] = inertia = transformed.least_second_moment
        facts["gyration_radius"] = math.sqrt(inertia / transformed.area)
    if ties := given.ties:
        diameter, area = ties.diameter, float(ties.bar)
        width = max(section.concrete.extent((1.0, 0.0)), section.concrete.extent((0.0, 1.0)))
        facts["tie_diameter"], facts["tie_spacing"] = diameter, ties.spacing
        facts["tie_ratio"] = ties.legs * area / (width * ties.spacing)
        if ties.spiral and (core := _spiral_core(sheet, section, ties.core_diameter, diameter)):
            facts["has_spiral"], facts["spiral_core"] = True, core
            facts["spiral_area"] = math.pi * (core - diameter) * area / ties.spacing


def _spiral_core(
    sheet: Sheet, section: CrossSection, given: float | None, bar: float
) -> float | None:
    circle = section.bar_circle_diameter
    if circle is None or section.concrete.holes:
        text = "the spiral counts as plain ties: it needs a solid core, and all bars on one circle"
        sheet.warn(text, "section.ties")
        return None
    core = given or circle + max(section.diameters, default=0.0) + 2 * bar
    if not circle < core <= 2 * section.concrete.depth_of((0.0, 0.0)):
        text = "the spiral does not fit between the bars and the faces; check its diameter"
        sheet.incomplete(text, "section.ties")
        return None
    return core


def note_direction(sheet: Sheet, section: CrossSection, direction: tuple[float, float]) -> None:
    """For a moment that compresses the face in this direction."""
    sheet.facts["bending_depth"] = section.concrete.extent(direction)
    if section.bars:
        area, depth = section.rows(direction)[-1]
        sheet.facts["outer_row_steel"], sheet.facts["outer_row_depth"] = area, depth
