"""`column`: a section of any outline under its code's rules for columns."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

from monier.mechanics import (
    CONDITION_VALUES,
    CrossSection,
    Forces,
    check_outline_strength,
    is_slender,
)
from monier.plugin import (
    CaseSheet,
    Force,
    Length,
    Method,
    Moment,
    Ratio,
    Scenario,
    Sheet,
    Stop,
    Stress,
    inputs,
    key,
)
from monier_column import formulas as f
from monier_column import remarks, ultimate
from monier_column.allowable import ColumnToCheck, check_axial_force, check_forces
from monier_column.detailing import check_detailing
from monier_column.diagram import interaction_diagram
from monier_column.facts import COLUMN_FACTS, note_direction, note_facts
from monier_column.interaction import moments_by_axis
from monier_column.keys import ColumnMaterials, ColumnOptions, SectionActions, TiedSection
from monier_column.shear import COLUMN_SHEAR_VALUES, check_shears
from monier_column.stresses import ASSUMPTIONS, STRESS_VALUES, STRESSES, moduli_of, note_geometry
from monier_column.symbols import SYMBOLS


@inputs
class ColumnCase:
    effective_length: Length | None = key(
        "Buckling length; the greater one if the two directions differ",
        default=None,
        usual=("50 cm", "50 m"),
    )
    section: TiedSection
    materials: ColumnMaterials
    actions: SectionActions
    options: ColumnOptions

    def situations(self, sheet: CaseSheet, usual: Sequence[Scenario]) -> Sequence[Scenario]:
        if any(self.actions.forces) or len(usual) > 1:
            size = self.section.cross_section.size
            used = partial(_by_strength if sheet.is_strength else _by_stresses, sheet, self)
            sheet.draw(lambda: interaction_diagram(_load_cases(usual), used, size))
        if sheet.is_strength:
            return usual
        return [
            _with_turning_points(sheet, self, each) if each.is_variable else each for each in usual
        ]


def run(case: ColumnCase, sheet: Sheet) -> None:
    section, actions = case.section.cross_section, case.actions
    sheet.facts["term"] = actions.term
    note_geometry(sheet, case.section)
    column = _column(sheet, case)
    if case.effective_length is None and actions.forces.axial_force >= 0:
        text = "without its length, it is not known whether the column is slender"
        sheet.incomplete(text, "effective_length")
    if actions.axial_force is None:
        remarks.ask_for_axial_force(sheet)
    if actions.axial_force is None and not actions.has_moments:
        sheet.facts["axial_force"] = 0.0
        check_axial_force(sheet, column, 0.0)
    else:
        if actions.moment_x is None or actions.moment_y is None:
            sheet.assume("A moment that is not given is zero.")
        check_forces(sheet, column, actions.forces)
    has_shear = actions.shear_x or actions.shear_y
    check_shears(sheet, case.section, actions, moduli_of(sheet, section) if has_shear else None)
    check_detailing(sheet, section.steel_area / section.gross.area, case.section.ties is not None)


def _column(sheet: Sheet, case: ColumnCase) -> ColumnToCheck:
    """Notes the facts and the slenderness."""
    section, length = case.section.cross_section, case.effective_length
    note_facts(sheet, case.section)
    if length is None:
        return ColumnToCheck(section, False)
    slenderness = sheet.value("slenderness", f.slenderness, length, section.least_side)
    sheet.facts["slenderness"] = slenderness
    column = ColumnToCheck(section, is_slender(sheet, slenderness))
    if not (column.is_slender or sheet.knows("slender_above")):
        sheet.not_checked("buckling", "buckling: the column is stocky, but no rule calls it short")
    return column


def _trial_sheet(sheet: Sheet, case: ColumnCase, term: str) -> tuple[Sheet, ColumnToCheck]:
    trial = sheet.scratch()
    trial.facts["term"] = term
    return trial, _column(trial, case)._replace(is_trial=True)


def _load_cases(scenarios: Sequence[Scenario]) -> list[tuple[Forces, str]]:
    every = [situation.case.actions for each in scenarios for situation in each.at(1.0)]
    return [(actions.forces, actions.term) for actions in every]


def _by_stresses(sheet: Sheet, case: ColumnCase, forces: Forces, term: str) -> float | None:
    trial, column = _trial_sheet(sheet, case, term)
    check_forces(trial, column, forces)
    return _utilisation(trial)


def _by_strength(sheet: Sheet, case: ColumnCase, forces: Forces, term: str) -> float | None:
    trial = sheet.scratch()
    note_facts(trial, case.section)
    with suppress(Stop):  # the rules lack something, and the trial is incomplete
        check_outline_strength(trial, case.section.cross_section, forces, is_free=True)
    return _utilisation(trial)


def _utilisation(trial: Sheet) -> float | None:
    record = trial.record()
    used = record.governing.utilisation if record.governing else 0.0
    if record.has_failed:
        return math.inf
    return None if record.is_incomplete and used <= 1 else used


def _with_turning_points(sheet: Sheet, case: ColumnCase, scenario: Scenario) -> Scenario:
    """Where tension stops controlling, a column can hold again; the rating must look there."""
    start, end = (scenario.at(factor)[0].case.actions for factor in (0.0, 1.0))
    trial, column = _trial_sheet(sheet, case, end.term)
    turns = list(_balanced_factors(trial, column.section, start.forces, end.forces))
    return scenario._replace(turning_points=[*scenario.turning_points, *turns])


def _balanced_factors(
    sheet: Sheet, section: CrossSection, start: Forces, end: Forces
) -> Iterator[float]:
    """Those at which one of two moments passes its balanced eccentricity."""
    both = Forces(0.0, end.moment_x or start.moment_x, end.moment_y or start.moment_y)
    axes = moments_by_axis(section, both)
    for axis in axes if len(axes) > 1 else ():
        cos, sin = axis.direction
        note_direction(sheet, section, axis.direction)
        if e_b := sheet.look_up("balanced_eccentricity").value:
            for signed in (e_b, -e_b):
                first, last = (y * cos + x * sin - force * signed for force, x, y in (start, end))
                if first * (first - last) > 0:
                    yield first / (first - last)


_SECTION_VALUES = {
    **STRESS_VALUES,
    "bending_stress": Stress,
    "interaction": Ratio,
    "moment_ratios": Ratio,
    "allowable_moment_x": Moment,
    "allowable_moment_y": Moment,
}

METHOD = Method(
    name="column",
    title="Column of any outline, with its code's rules for buckling, steel and ties",
    source="Equilibrium of the elastic section, and the rule pack",
    case=ColumnCase,
    run=run,
    symbols=SYMBOLS,
    strength=ultimate.COLUMN,
    values={
        "slenderness": Ratio,
        "allowable_axial_force": Force,
        **_SECTION_VALUES,
        **{
            "unraised_" + name: _SECTION_VALUES[name]
            for name in (*STRESSES, "interaction", "moment_ratios")
        },
        **COLUMN_SHEAR_VALUES,
        **CONDITION_VALUES,
    },
    facts=COLUMN_FACTS,
    assumptions=(*ASSUMPTIONS, "The section is the same over the whole length of the column."),
    example={
        "effective_length": "3 m",
        "section": {
            "width": "35 cm",
            "height": "35 cm",
            "perimeter_bars": "8Ø16",
            "edge_distance": "4 cm",
            "ties": {"bar": "Ø8", "spacing": "15 cm"},
        },
        "materials": {
            "modular_ratio": 15,
            "allowable_concrete": "60 kg/cm2",
            "allowable_axial": "45 kg/cm2",
            "allowable_steel": "1200 kg/cm2",
        },
        "actions": {"axial_force": "40 t", "moment_x": "1.5 tm", "moment_y": "0.8 tm"},
    },
)
