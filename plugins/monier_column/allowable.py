"""A column under one set of forces, by allowable stresses: axial force, buckling and moments."""

import math
from typing import NamedTuple

from monier.mechanics import CrossSection, Forces, Moduli, check_stresses
from monier.plugin import Force, Sheet
from monier_column import formulas as f
from monier_column.interaction import check_linear, check_moment_ratios
from monier_column.stresses import moduli_of, note_axial_stress, note_state

_BUCKLING_RULES = ("buckling_reduction", "buckling_force")


class ColumnToCheck(NamedTuple):
    section: CrossSection
    is_slender: bool
    is_trial: bool = False  # only its checks are wanted


def check_forces(sheet: Sheet, column: ColumnToCheck, forces: Forces) -> None:
    section, force = column.section, forces.axial_force
    sheet.facts["axial_force"] = force
    if force < 0:
        if moduli := moduli_of(sheet, section):
            _check_section(sheet, column, moduli, forces)
        return
    reduction = check_axial_force(sheet, column, force)
    if not forces.moment and section.has_centred_steel:
        _note_centric_stresses(sheet, section, force)
    elif moduli := moduli_of(sheet, section):
        _check_eccentric(sheet, column, moduli, forces, reduction)


def check_axial_force(sheet: Sheet, column: ColumnToCheck, force: float) -> float:
    """Gives `allowable_axial_force`, and returns the reduction for slenderness."""
    sheet.heading("Axial force")
    name, reduction = "allowable_axial_force", 1.0
    allowed, rules = _short_column_force(sheet, column.section)
    if column.is_slender:
        found = {rule: sheet.rule(rule) for rule in _BUCKLING_RULES}
        known = [rule for rule, value in found.items() if value]
        has_gap = any(sheet.look_up(rule).gap for rule in _BUCKLING_RULES)
        if not (known or has_gap):
            sheet.incomplete(
                "the column is slender, and there is no rule for its buckling; give "
                "options.buckling_reduction or options.buckling_force",
                "effective_length",
            )
        reduction, greatest = found["buckling_reduction"] or 1.0, found["buckling_force"]
        if allowed and reduction < 1:
            allowed = sheet.step(f.reduced_force, reduction, allowed)
        if allowed and greatest:
            allowed = sheet.step(f.lesser_force, allowed, greatest)
        rules = [*rules, *known]
        if allowed and known and not has_gap:
            sheet.give(name, allowed, Force)
        allowed = allowed or greatest
    elif allowed:
        sheet.give(name, allowed, Force)
    if allowed:
        source = "; ".join(dict.fromkeys(filter(None, (sheet.look_up(r).source for r in rules))))
        sheet.compare("axial_force", force, allowed, Force, source=source, rests_on=rules)
    return reduction


def _has_rule(sheet: Sheet, name: str) -> bool:
    found = sheet.look_up(name)
    return found.value is not None or found.gap is not None


def _short_column_force(sheet: Sheet, section: CrossSection) -> tuple[float | None, list[str]]:
    """With the name of the rule that it rests on."""
    if _has_rule(sheet, "short_column_force"):
        return sheet.rule("short_column_force"), ["short_column_force"]
    sigma, moduli = sheet.limit("allowable_axial"), moduli_of(sheet, section)
    if sigma is None or moduli is None:
        return None, []
    sheet.assume("No rule says otherwise, so concrete and steel share the force elastically.")
    area, steel = section.gross.area, section.steel_area
    force = sheet.step(f.short_column_force, sigma, area, moduli.compression_area, steel)
    return force, ["allowable_axial"]


def _note_centric_stresses(sheet: Sheet, section: CrossSection, force: float) -> None:
    """A code's formula stands in for the elastic stresses, which are then only shown."""
    if section.bars and not sheet.knows("modular_ratio"):
        return
    moduli = moduli_of(sheet, section)
    if moduli and (state := note_state(sheet, section, moduli, Forces(force))):
        note_axial_stress(sheet, section, moduli, force)
        if not _has_rule(sheet, "short_column_force"):
            steel = {name: size for name, size in state.stresses.items() if "steel" in name}
            check_stresses(sheet, steel)
        # A code allows less under an axial force than in bending. A case that says otherwise has
        # lowered only one of the limits, and the formula does not know of it.
        bending, axial = map(sheet.look_up, ("allowable_concrete", "allowable_axial"))
        if (
            bending.value
            and bending.status == "given"
            and bending.value < (axial.value or math.inf)
        ):
            sheet.check("concrete_stress", "allowable_concrete")


def _check_eccentric(
    sheet: Sheet, column: ColumnToCheck, moduli: Moduli, forces: Forces, reduction: float
) -> None:
    magnifier, raised = 1.0, forces
    if column.is_slender:
        sheet.heading("Actions on the slender column")
        magnifier = (sheet.limit("moment_magnifier") or 1.0) if forces.moment else 1.0
        if reduction < 1:
            sheet.step(f.raised_force, forces.axial_force, reduction)
        for moment in forces[1:] if magnifier > 1 else ():
            if moment:
                sheet.step(f.magnified_moment, magnifier, moment)
        raised = forces.times(1 / reduction, magnifier)
        if raised != forces:
            sheet.note("the stresses are those under the actions as raised for slenderness")
    _check_section(sheet, column, moduli, raised)
    note_axial_stress(sheet, column.section, moduli, raised.axial_force)
    # More compression relieves the tension steel, unless the moments grow at least as much.
    if forces.moment and magnifier * reduction < 1 - 1e-9:
        with sheet.part("unraised_", "With the axial force as given") as part:
            _check_section(part, column, moduli, forces.times(1.0, magnifier))


def _check_section(sheet: Sheet, column: ColumnToCheck, moduli: Moduli, forces: Forces) -> None:
    section = column.section
    if (state := note_state(sheet, section, moduli, forces)) is None:
        return
    is_linear = forces.axial_force >= 0 and _has_rule(sheet, "interaction_force")
    if not is_linear or sheet.rule("check_cracked_section", True):
        check_stresses(sheet, state.stresses)
    else:
        sheet.note("the interaction stands in for the stresses of the cracked section")
    if is_linear:
        check_linear(sheet, section, moduli, forces)
    is_wanted = forces.moment_x and forces.moment_y if column.is_trial else forces.moment
    if is_wanted and sheet.rule("add_moment_ratios"):
        check_moment_ratios(sheet, section, moduli, forces)
