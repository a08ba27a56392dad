"""`melan-slab-sizing`: the depth and steel of a slab or rectangle, or its steel alone."""

from collections.abc import Iterator

from monier.mechanics import (
    BAR_VALUES,
    SECTION_ASSUMPTIONS,
    SECTION_FACTS,
    SECTION_VALUES,
    Actions,
    BeamCase,
    Demand,
    Materials,
    Outline,
    Rectangle,
    SectionToSize,
    SizingOptions,
    Strip,
    check_section,
    demand_of,
    finish_sizing,
    review_sizing,
    round_up,
)
from monier.plugin import Area, Length, Method, Problem, Sheet, Stress, inputs, key
from monier_melan_slab.common import EXAMPLE_MATERIALS, PAPER, SELF_WEIGHT_IS_INCLUDED
from monier_melan_slab.symbols import SYMBOLS

_REMEDY = "make it deeper, or add compression steel with double-reinforcement-sizing"


@inputs
class SlabToSize(Strip, SectionToSize):
    effective_depth: Length | None = key(
        "From the compressed face to the steel; if given, only the steel is found",
        default=None,
        usual=("2 cm", "6 m"),
    )

    def problems(self) -> Iterator[Problem]:
        if self.height and self.effective_depth and self.effective_depth >= self.height:
            text = "the steel lies outside the section; it must be less than height"
            yield "effective_depth", text


@inputs
class SlabSizingCase(BeamCase):
    section: SlabToSize
    materials: Materials
    actions: Actions
    options: SizingOptions


def size_slab(case: SlabSizingCase, sheet: Sheet) -> None:
    given, demand = case.section, demand_of(sheet, case.actions)
    if given.effective_depth is None:
        d, area = _depth_and_steel(sheet, demand, given.width, case.options.depth_step)
    else:
        d = sheet.give("effective_depth", given.effective_depth, Length)
        if case.options.depth_step is not None:
            sheet.note("the given effective_depth is kept as it is", "options.depth_step")
        if obstacle := _why_no_steel_will_do(sheet, demand, given.width, d):
            sheet.fail(obstacle, "section.effective_depth")
            sheet.out_of_range(_REMEDY)
        area = _steel_alone(sheet, demand, given.width, d)
    given.require_room(sheet, d)
    if area >= given.width * d:
        sheet.out_of_range("these stresses call for more steel than section", "materials")
    slab = Rectangle(
        width=given.width,
        height=given.height,
        effective_depth=d,
        steel_area=area,
        web_steel=given.web_steel,
    )
    _check(slab, case, sheet)
    review_sizing(sheet, demand, case.actions)
    is_free = given.effective_depth is None
    finish_sizing(sheet, slab, given.width, case.actions.is_hogging, _check, may_deepen=is_free)


def _check(slab: Rectangle, case: SlabSizingCase, sheet: Sheet) -> None:
    check_section(sheet, slab.rectangle(case.actions.is_hogging), case.actions)


def _depth_and_steel(
    sheet: Sheet, demand: Demand, width: float, step: float | None
) -> tuple[float, float]:
    """Eqs II and I are exact, so without rounding the answer is the published one."""
    least = demand.rectangle_depth(sheet, width)
    area = demand.rectangle_steel(sheet, width, least)
    d = round_up(sheet, "effective_depth", least, step)
    if step is None:
        return d, sheet.give("steel_area", area, Area)
    return d, demand.least_steel(sheet, Outline(width), d)


def _why_no_steel_will_do(sheet: Sheet, demand: Demand, width: float, d: float) -> str | None:
    outline = Outline(width)
    lowest = demand.moment / outline.moment_per_stress(d, d)  # with the axis down at the steel
    if lowest >= demand.allowable_concrete * (1 - 1e-9):
        return (
            f"no area of tension steel will do at this depth: the concrete stress never falls "
            f"below {sheet.show(lowest, Stress)}, and {_balanced_depth_text(sheet, demand, width)}"
        )
    area = demand.least_steel(sheet.scratch(), outline, d)
    if area >= width * d:
        return (
            f"this depth would need {sheet.show(area, Area)} of steel, more than the whole "
            f"section, and {_balanced_depth_text(sheet, demand, width)}"
        )
    return None


def _steel_alone(sheet: Sheet, demand: Demand, width: float, d: float) -> float:
    if d < demand.balanced_depth(Outline(width)) * (1 - 1e-9):
        sheet.warn(
            f"the concrete governs, so the steel is not fully used; "
            f"{_balanced_depth_text(sheet, demand, width)}",
            "section.effective_depth",
        )
    return demand.least_steel(sheet, Outline(width), d)


def _balanced_depth_text(sheet: Sheet, demand: Demand, width: float) -> str:
    depth = sheet.show(demand.balanced_depth(Outline(width)), Length)
    return f"the balanced section has an effective depth of {depth}"


METHOD = Method(
    name="melan-slab-sizing",
    title="Depth and steel of a slab or rectangle",
    source=f"{PAPER}, eqs I, II",
    case=SlabSizingCase,
    run=size_slab,
    symbols=SYMBOLS,
    sizes=True,
    values={"effective_depth": Length, "steel_area": Area, **BAR_VALUES, **SECTION_VALUES},
    facts=SECTION_FACTS,
    assumptions=(*SECTION_ASSUMPTIONS, SELF_WEIGHT_IS_INCLUDED),
    example={
        "section": {"width": "100 cm"},
        "materials": EXAMPLE_MATERIALS,
        "actions": {"moment": "720 kgm"},
        "options": {"depth_step": "0.5 cm"},
    },
)
