"""`general-section`: the cracked elastic section of any outline, under N and two moments."""

from monier.mechanics import CONDITION_VALUES, CrossSection, Forces, Moduli, Options, check_stresses
from monier.plugin import Length, Method, Sheet, inputs
from monier_column import remarks, ultimate
from monier_column.keys import SectionActions, SectionMaterials, TiedSection
from monier_column.shear import COLUMN_SHEAR_VALUES, check_shears
from monier_column.stresses import (
    ASSUMPTIONS,
    STRESS_VALUES,
    allowable_moment,
    moduli_of,
    note_axial_stress,
    note_geometry,
    note_state,
)
from monier_column.symbols import SYMBOLS


@inputs
class SectionCase:
    section: TiedSection
    materials: SectionMaterials
    actions: SectionActions
    options: Options


def run(case: SectionCase, sheet: Sheet) -> None:
    section, actions, forces = case.section.cross_section, case.actions, case.actions.forces
    note_geometry(sheet, case.section)
    if (moduli := moduli_of(sheet, section)) is None:
        return
    if actions.axial_force is None and not actions.has_moments:
        remarks.ask_for_any_force(sheet)
    else:
        remarks.assume_missing_forces_are_zero(sheet, actions)
        if (state := note_state(sheet, section, moduli, forces)) is None:
            return
        check_stresses(sheet, state.stresses)
    if forces.axial_force > 0:
        _check_axial_force(sheet, section, moduli, forces)
    elif not forces.axial_force and _knows_all_limits(sheet):
        allowable_moment(sheet, section, moduli, forces, "allowable_moment")
    check_shears(sheet, case.section, actions, moduli)


def _knows_all_limits(sheet: Sheet) -> bool:
    is_open = sheet.look_up("allowable_compression_steel").gap
    return sheet.knows("allowable_concrete") and sheet.knows("allowable_steel") and not is_open


def _check_axial_force(sheet: Sheet, section: CrossSection, moduli: Moduli, forces: Forces) -> None:
    remarks.leave_out_buckling(sheet)
    sheet.heading("Axial force alone")
    note_axial_stress(sheet, section, moduli, forces.axial_force)
    if sheet.rule("allowable_axial") is None:
        text = "the stress from the axial force alone; give materials.allowable_axial"
        sheet.not_checked("axial_stress", text)
    else:
        sheet.check("axial_stress", "allowable_axial")


METHOD = Method(
    name="general-section",
    title="Any outline under an axial force and two moments",
    source="Equilibrium of the elastic section",
    case=SectionCase,
    run=run,
    symbols=SYMBOLS,
    strength=ultimate.SECTION,
    values={**STRESS_VALUES, **COLUMN_SHEAR_VALUES, **CONDITION_VALUES},
    facts={"bar_diameter": Length},
    assumptions=ASSUMPTIONS,
    example={
        "section": {
            "width": "300 mm",
            "height": "500 mm",
            "perimeter_bars": "6Ø20",
            "bars_along_width": 3,
            "edge_distance": "40 mm",
        },
        "materials": {
            "modular_ratio": 15,
            "allowable_concrete": "11 MPa",
            "allowable_steel": "160 MPa",
        },
        "actions": {"axial_force": "300 kN", "moment_x": "60 kNm", "moment_y": "25 kNm"},
    },
)
