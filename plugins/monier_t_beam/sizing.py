"""`t-beam-sizing`: the exact balanced T-beam for a goal, with the paper's answer beside it."""

from collections.abc import Iterator
from dataclasses import fields
from typing import Any, Literal

from monier.mechanics import (
    BAR_VALUES,
    SECTION_FACTS,
    Actions,
    BeamCase,
    Demand,
    Flange,
    FlangedSection,
    FlangeShearOptions,
    Materials,
    Outline,
    SectionToSize,
    SizingOptions,
    demand_of,
    effective_width,
    finish_sizing,
    review_sizing,
    round_up,
)
from monier.plugin import Area, Length, Method, Problem, Sheet, inputs, key
from monier_t_beam import melan
from monier_t_beam.check import T_BEAM_ASSUMPTIONS, T_BEAM_VALUES, check_flanged_section
from monier_t_beam.flange_choice import FlangeChoice
from monier_t_beam.published_sizing import PublishedSizing
from monier_t_beam.symbols import SYMBOLS

_EXACT = "the exact cracked section"
_MINIMUM = "options.min_flange_thickness"


@inputs
class TBeamToSize(SectionToSize, Flange):
    flange_thickness: Length | None = key(
        "Thickness of the flange, for the goal balanced; the other goals find it",
        default=None,
        usual=("2 cm", "1 m"),
    )

    def sized(self, h_f: float, d: float, area: float) -> FlangedSection:
        given = {field.name: getattr(self, field.name) for field in fields(self)}
        found: dict[str, Any] = {"flange_thickness": h_f, "effective_depth": d, "steel_area": area}
        return FlangedSection(**given | found)


@inputs
class TBeamSizingOptions(SizingOptions, FlangeShearOptions):
    goal: Literal["balanced", "least-depth", "least-concrete", "least-steel"] = key(
        "What the flange is chosen for; balanced takes it as given", default="balanced"
    )
    min_flange_thickness: Length | None = key(
        "Thinnest flange allowed, as by the slab's own bending; least-steel needs it",
        default=None,
        usual=("2 cm", "1 m"),
    )


@inputs
class TBeamSizingCase(BeamCase):
    section: TBeamToSize
    materials: Materials
    actions: Actions
    options: TBeamSizingOptions

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        goal, is_given = self.options.goal, self.section.flange_thickness is not None
        if goal == "balanced" and not is_given:
            text = "this key is missing; give it, or let options.goal find it"
            yield "section.flange_thickness", f"{text}: least-depth, least-concrete or least-steel"
        elif goal.startswith("least-") and is_given:
            text = f"the goal {goal} finds it; leave it out, or give it as {_MINIMUM}"
            yield "section.flange_thickness", text


def size_t_beam(case: TBeamSizingCase, sheet: Sheet) -> None:
    given, is_hogging = case.section, case.actions.is_hogging
    demand = demand_of(sheet, case.actions)
    choice = FlangeChoice(sheet, demand, given, sheet.rule("web_compression", True))
    h_f = sheet.facts["flange_thickness"] = _flange_thickness(case, sheet, choice)
    width = given.web_width if is_hogging else effective_width(sheet, given)
    outline = Outline(width) if is_hogging else choice.outline(h_f)
    d, area = _depth_and_steel(sheet, demand, outline, case.options.depth_step)
    if d <= h_f * (1 + 1e-9):
        sheet.out_of_range(
            f"an effective depth of {sheet.show(d, Length)} is enough, which is within the "
            "flange; no rib is needed, so size the slab with melan-slab-sizing",
            _MINIMUM if given.flange_thickness is None else "section.flange_thickness",
        )
    sheet.value("concrete_area", melan.concrete_area, given.width, given.web_width, h_f, d)
    _as_published(case, choice, width, h_f)
    given.require_room(sheet, d)
    section = given.sized(h_f, d, area)
    if area >= section.concrete_area():
        sheet.out_of_range("these stresses call for more steel than section", "materials")
    check_flanged_section(sheet, section, width, case.actions)
    review_sizing(sheet, demand, case.actions)
    finish_sizing(sheet, section, given.web_width, is_hogging, _check, may_deepen=True)


def _check(section: FlangedSection, case: TBeamSizingCase, sheet: Sheet) -> None:
    sheet.facts["flange_thickness"] = section.flange_thickness
    width = section.web_width if case.actions.is_hogging else effective_width(sheet, section)
    check_flanged_section(sheet, section, width, case.actions)


def _flange_thickness(case: TBeamSizingCase, sheet: Sheet, choice: FlangeChoice) -> float:
    goal, minimum = case.options.goal, sheet.rule("min_flange_thickness")
    if (h_f := case.section.flange_thickness) is not None:
        if minimum is not None and h_f < minimum * (1 - 1e-9):
            text = f"it is less than the min_flange_thickness of {sheet.show(minimum, Length)}"
            sheet.fail(text, "section.flange_thickness")
        return sheet.give("flange_thickness", h_f, Length)
    if case.actions.is_hogging:
        text = "under a hogging moment the flange is in tension, so there is nothing to choose"
        sheet.out_of_range(f"{text}; give flange_thickness and the goal balanced", "options.goal")
    thinnest, bound, residual = minimum or 0.0, "the thinnest flange allowed", None
    ratio = sheet.rule("allowable_flange_shear_ratio")
    if ratio and (for_shear := choice.thinnest_for_flange_shear(ratio)) > thinnest:
        thinnest, bound = for_shear, "the thinnest flange within the allowable flange shear ratio"
    if goal == "least-depth":
        h_f, residual = choice.down_to_the_axis()
        reason = "the flange whose underside is the neutral axis of the balanced section"
        if choice.width(2 * max(h_f, thinnest)) > choice.width(max(h_f, thinnest)):
            sheet.note("the pack would count more of a thicker flange, for a still lower beam")
    elif goal == "least-concrete":
        h_f, reason = choice.for_least_concrete(thinnest), "by a search over balanced sections"
    else:
        h_f, reason = thinnest if minimum else 0.0, bound
    if not h_f:
        _as_published(case, choice, choice.width(choice.down_to_the_axis()[0]), h_f)
        material = goal.removeprefix("least-")
        text = f"the thinner the flange, the less {material} is needed; give the thinnest allowed"
        sheet.out_of_range(text, _MINIMUM)
    if h_f <= thinnest:
        h_f, reason, residual = thinnest, bound, None
    source = f"the goal {goal}"
    sheet.solved(
        "h_f", h_f, Length, how=reason, source=source, residual=residual, name="flange_thickness"
    )
    return round_up(sheet, "flange_thickness", h_f, case.options.depth_step)


def _depth_and_steel(
    sheet: Sheet, demand: Demand, outline: Outline, step: float | None
) -> tuple[float, float]:
    d = demand.balanced_depth(outline)
    how = "the effective depth at which concrete and steel reach their limits together"
    residual = abs(demand.imbalance(outline, d))
    sheet.solved("d", d, Length, how=how, source=_EXACT, residual=residual, name="effective_depth")
    if step is None:
        return d, demand.balanced_steel(sheet, outline, d)
    d = round_up(sheet, "effective_depth", d, step)
    return d, demand.least_steel(sheet, outline, d)


def _as_published(case: TBeamSizingCase, choice: FlangeChoice, width: float, h_f: float) -> None:
    sheet, demand, given = choice.sheet, choice.demand, case.section
    sheet.heading("As published")
    if case.actions.is_hogging:
        demand.rectangle_steel(sheet, width, demand.rectangle_depth(sheet, width))
        return
    paper = PublishedSizing(
        sheet, demand, width, given.width, given.web_width, choice.web_compression
    )
    match case.options.goal:
        case "balanced":
            paper.given_flange(h_f)
        case "least-depth":
            paper.least_depth()
        case "least-concrete":
            paper.least_concrete()
        case "least-steel":
            paper.least_steel()


METHOD = Method(
    name="t-beam-sizing",
    title="Depth, flange and steel of a T-beam or L-beam",
    source="Sizing formulas after Melan (about 1905), eqs I, II, VI-XII",
    case=TBeamSizingCase,
    run=size_t_beam,
    symbols=SYMBOLS,
    sizes=True,
    values={
        "effective_depth": Length,
        "flange_thickness": Length,
        "steel_area": Area,
        "concrete_area": Area,
        "effective_depth_without_web": Length,
        **BAR_VALUES,
        **T_BEAM_VALUES,
    },
    facts=SECTION_FACTS,
    assumptions=(*T_BEAM_ASSUMPTIONS, "The moment already holds the weight of the sized section."),
    example={
        "section": {"width": "220 cm", "web_width": "22 cm", "flange_thickness": "10 cm"},
        "materials": {
            "modular_ratio": 15,
            "allowable_concrete": "33⅓ kg/cm2",
            "allowable_steel": "1000 kg/cm2",
        },
        "actions": {"moment": "1551825 kgcm"},
        "options": {"goal": "balanced", "depth_step": "1 cm"},
    },
)
