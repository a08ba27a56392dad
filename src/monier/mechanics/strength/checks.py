"""The checks of strength that section methods share."""

from collections.abc import Mapping
from functools import partial
from typing import Protocol

from monier.calc.method import StrengthModel
from monier.calc.sheet import Calculation, Sheet
from monier.mechanics.facts import SECTION_FACTS
from monier.mechanics.keys import NO_MOMENT, Actions
from monier.mechanics.outline.elastic import Forces
from monier.mechanics.outline.section import CrossSection
from monier.mechanics.reinforcement import Rectangle
from monier.mechanics.section import Layer, Section
from monier.mechanics.strength import formulas as f
from monier.mechanics.strength.bending import check_bending
from monier.mechanics.strength.laws import Laws
from monier.mechanics.strength.pictures import (
    layers_at_failure,
    outline_at_failure,
    strain_drawing,
)
from monier.mechanics.strength.profiles import UP, Stack, TurnedOutline
from monier.mechanics.strength.rules import StrengthRules, failure_of
from monier.mechanics.strength.shear import SHEAR_STRENGTH_VALUES, check_shear_strength
from monier.mechanics.strength.solver import Resistance
from monier.units.dimensions import Force, Length, Moment, Ratio, Stress

_RIGHT = (1.0, 0.0)
_VALUES: dict[str, object] = {
    "neutral_axis_depth": Length,
    "concrete_strain": Ratio,
    "steel_strain": Ratio,
    "nominal_moment": Moment,
    "strength_reduction": Ratio,
    "moment_resistance": Moment,
    "axial_resistance": Force,
}
_FACTS_NOT_SET = ("bar_diameter", "overall_depth", "span_count")
_FACTS: dict[str, object] = {
    "bending_depth": Length,  # the extent of the section in the direction of an eccentricity
    "mean_axial_stress": Stress,  # compression positive
    "web_steel_cot": Ratio,  # of the set whose greatest spacing is asked for
    **{name: kind for name, kind in SECTION_FACTS.items() if name not in _FACTS_NOT_SET},
}
_ASSUMPTIONS = (
    "Sections stay plane up to failure, and the bars do not slip.",
    "Concrete takes no tension. Steel is elastic until it yields, and keeps that stress beyond.",
    "Sagging moments and compressive forces are positive. Resistances are moments about the "
    "centroid of the gross concrete.",
    "The member is checked for its strength alone; allowable stresses play no part.",
)


def strength_model(
    run: Calculation, *assumptions: str, shear_values: Mapping[str, object] = SHEAR_STRENGTH_VALUES
) -> StrengthModel:
    """What `Method.strength` takes, where `run(case, sheet)` uses the shared checks of strength."""
    values = {**_VALUES, **shear_values}
    return StrengthModel(run, StrengthRules, values, _FACTS, (*_ASSUMPTIONS, *assumptions))


def check_section_strength(
    sheet: Sheet,
    section: Section,
    actions: Actions,
    axial_force: float = 0.0,
    about: float | None = None,
) -> None:
    """Check bending, axial force and shear by strength. The actions are factored."""
    if any(bar.height for bar in section.bars) or any(
        layer.modulus != 1 for layer in section.layers
    ):
        sheet.out_of_range("the strength is known only for bars in one concrete")
    failure, moment = failure_of(sheet, bool(axial_force)), actions.moment or 0.0
    whole = _with_the_whole_flange(section) if axial_force else section
    centre = whole.gross_centroid
    if axial_force and about is not None and about != centre:
        sheet.heading("Moment about the centroid")
        moment = sheet.step(f.moment_about_the_centroid, moment, axial_force, centre, about)
    view, forces = partial(Stack.of, section, centre), Forces(axial_force, moment)
    if found := check_bending(sheet, view, failure, forces, [UP]):
        sheet.draw(partial(layers_at_failure, section, found))
        _draw_strains(sheet, failure.laws, found, found.direction[1] < 0)
    if actions.moment is None:
        sheet.incomplete(NO_MOMENT, "actions.moment")
    if actions.shear is not None:
        # Compression helps and tension harms, so each is spread over the safer area.
        layers = (whole if axial_force > 0 else section).layers
        stress = axial_force / sum([layer.width * layer.thickness for layer in layers])
        upright = section.upside_down() if moment < 0 else section
        check_shear_strength(sheet, upright, actions.shear, stress)
        if actions.shear and section.flange and section.flange.width > section.web_width:
            sheet.not_checked("flange_shear", "shear between the flange and the web")
    elif actions.moment:
        sheet.not_checked("shear", "shear, since no shear force is given")


class _CaseWithRectangle(Protocol):
    @property
    def section(self) -> Rectangle: ...
    @property
    def actions(self) -> Actions: ...


def check_rectangle_strength(case: _CaseWithRectangle, sheet: Sheet) -> None:
    """The `run` for `strength_model`, where a case has `actions` and a `Rectangle` as `section`."""
    check_section_strength(sheet, case.section.rectangle(case.actions.is_hogging), case.actions)


def _with_the_whole_flange(section: Section) -> Section:
    if not section.flange:
        return section
    width, thickness, _ = section.flange
    web = Layer(section.web_width, section.height - thickness)
    return section._replace(layers=[Layer(width, thickness), web])


def check_outline_strength(
    sheet: Sheet, section: CrossSection, forces: Forces, is_free: bool = False
) -> None:
    """Check any outline by strength, under a factored axial force and two moments.

    `is_free` tells that nothing holds the member sideways, whichever way its moment acts.
    """
    if not section.bars:
        sheet.out_of_range("there is no strength model for concrete without bars", "section")
    failure = failure_of(sheet, bool(forces.axial_force))
    axes = [UP, _RIGHT] if is_free or not forces.moment else [forces.direction]
    if found := check_bending(sheet, partial(TurnedOutline, section), failure, forces, axes):
        sheet.draw(partial(outline_at_failure, section, failure.laws, found))
        _draw_strains(sheet, failure.laws, found, found.direction == (0, -1))


def _draw_strains(sheet: Sheet, laws: Laws, found: Resistance, is_upside_down: bool) -> None:
    profile, top, curvature = found.state[:3]
    title = "Strains and stresses at failure"
    if found.direction[0]:
        title += ", at right angles to the neutral axis"
    sheet.draw(partial(strain_drawing, title, profile, laws, top, curvature, is_upside_down))
