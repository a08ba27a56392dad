"""Both methods under a pack whose basis is strength."""

from functools import partial
from typing import Any

from monier.mechanics import (
    SHEAR_STRENGTH_VALUES,
    check_outline_strength,
    check_shear_strength,
    strength_model,
)
from monier.plugin import Sheet
from monier_column import formulas as f
from monier_column import remarks
from monier_column.detailing import check_detailing
from monier_column.facts import note_facts
from monier_column.keys import SectionActions, TiedSection
from monier_column.shear import check_each_direction, in_each_direction
from monier_column.stresses import note_geometry


def check_any_outline(case: Any, sheet: Sheet) -> None:
    note_geometry(sheet, case.section)
    if case.actions.forces.axial_force > 0:
        remarks.leave_out_buckling(sheet)
    if case.actions.axial_force is None and not case.actions.has_moments:
        remarks.ask_for_any_force(sheet)
    _check_forces(sheet, case.section, case.actions, is_free=False)


def check_column(case: Any, sheet: Sheet) -> None:
    given, actions, section = case.section, case.actions, case.section.cross_section
    note_geometry(sheet, given)
    note_facts(sheet, given)
    if case.effective_length is not None:
        sheet.value("slenderness", f.slenderness, case.effective_length, section.least_side)
    if actions.axial_force is None:
        remarks.ask_for_axial_force(sheet)
    elif actions.axial_force > 0:
        _ask_for_second_order(sheet)
    _check_forces(sheet, given, actions, is_free=True)
    check_detailing(sheet, section.steel_area / section.gross.area, given.ties is not None)


def _ask_for_second_order(sheet: Sheet) -> None:
    if sheet.rule("second_order_included"):
        sheet.assume("The moments include imperfections and second-order effects.")
        text = "buckling, beyond the second-order effects that the given moments include"
        sheet.not_checked("buckling", text)
    else:
        sheet.incomplete(
            "second-order effects are not worked out; if the moments include them and the "
            "imperfections, or the column is short, give options.second_order_included: true",
            "options.second_order_included",
        )


def _check_forces(sheet: Sheet, given: TiedSection, actions: SectionActions, is_free: bool) -> None:
    section, forces = given.cross_section, actions.forces
    remarks.assume_missing_forces_are_zero(sheet, actions)
    check_outline_strength(sheet, section, forces, is_free)
    if actions.shear_x and actions.shear_y and section.shape == "rectangle":
        sheet.not_checked("biaxial_shear", "how the two shear forces act together")
    stress = forces.axial_force / section.gross.area
    check_each_direction(sheet, given, actions, partial(check_shear_strength, axial_stress=stress))


_SIGNS = "moment_x compresses the top, and moment_y the right. Each bar is a point."
_SHEAR = in_each_direction(SHEAR_STRENGTH_VALUES)
SECTION = strength_model(check_any_outline, _SIGNS, shear_values=_SHEAR)
COLUMN = strength_model(check_column, _SIGNS, shear_values=_SHEAR)
