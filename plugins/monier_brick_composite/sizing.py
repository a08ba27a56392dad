"""`brick-composite-sizing`: the least clinker that a given beam needs, and where."""

from collections.abc import Callable
from itertools import pairwise

from monier.mechanics import (
    SECTION_FACTS,
    Actions,
    BeamCase,
    Moduli,
    Rectangle,
    SizingOptions,
    State,
    check_section,
    find_root,
    for_one_face,
    limit_for,
    round_up,
    solve,
)
from monier.plugin import Length, Method, Moment, Sheet, inputs
from monier_brick_composite import check
from monier_brick_composite.stretch import STRETCH_VALUES, clinker_stretch
from monier_brick_composite.symbols import SYMBOLS

# Thicker clinker can raise a stress, so the search climbs in steps and takes the first that holds.
_STEPS = 32


@inputs
class BrickSizingCase(BeamCase):
    section: Rectangle
    materials: check.BrickMaterials
    actions: Actions
    options: SizingOptions


def size_clinker(case: BrickSizingCase, sheet: Sheet) -> None:
    given, moment = case.section, case.actions.moment
    if moment is None:
        sheet.out_of_range("there is no moment to find the clinker for", "actions.moment")
    beam = check.Composite(given, case.materials.clinker_modular_ratio, case.actions)
    convention = sheet.rule("compression_steel", "n") if len(given.bars) > 1 else "n"
    moduli = Moduli.of(sheet.need("modular_ratio"), convention)

    def state(thickness: float) -> State:
        return solve(beam.section(thickness), moduli, moment)

    # A pack may grade its limits by the bars, which a check makes known.
    trial = sheet.scratch()
    check_section(trial, beam.section(0.0), Actions(moment=moment))
    sheet.facts.update(trial.facts)
    plain = max(_utilisations(sheet, state(0.0)).values())
    if plain <= 1 + 1e-9 or moment < 0:
        why = "the moment is hogging, so clinker on top cannot help"
        sheet.note(why if moment < 0 else "no clinker is needed")
        _check(beam, sheet, sheet.give("clinker_thickness", 0.0, Length))
        if moment >= 0:
            clinker_stretch(sheet, case, moment, moment)
        return
    sheet.heading("Sizing")
    least, is_enough = _least_thickness(sheet, state, given.depth)
    thickness = round_up(sheet, "clinker_thickness", least, case.options.depth_step)
    if thickness >= max(bar.depth for bar in beam.section(0.0).bars):
        sheet.out_of_range(
            "rounded to this step, the clinker reaches the steel", "options.depth_step"
        )
    _check(beam, sheet, thickness)
    if is_enough and case.span is not None:
        sheet.heading("Length of the clinker")
        how, source = "M_1, or less where the steel governs", check.WITHOUT_CLINKER
        plain_moment = sheet.solved("M_p", moment / plain, Moment, how=how, source=source)
        sheet.caption("allowable moment without clinker")
        clinker_stretch(sheet, case, moment, plain_moment)


def _check(beam: check.Composite, sheet: Sheet, thickness: float) -> None:
    def recheck(case: BrickSizingCase, other: Sheet) -> None:
        beam._replace(given=case.section, actions=case.actions).check(other, thickness)

    beam.check(sheet, thickness)
    sheet.sized(recheck if beam.given.bars else for_one_face(recheck, beam.actions.is_hogging))


def _utilisations(sheet: Sheet, state: State) -> dict[str, float]:
    return {
        name: size / sheet.need(limit_for(sheet, name)) for name, size in state.stresses.items()
    }


def _least_thickness(
    sheet: Sheet, state: Callable[[float], State], depth: float
) -> tuple[float, bool]:
    """The least that makes all materials hold or, if none does, the concrete alone."""

    def excess(thickness: float) -> float:
        return max(_utilisations(sheet, state(thickness)).values()) - 1

    def concrete_excess(thickness: float) -> float:
        return _utilisations(sheet, state(thickness))["concrete_stress"] - 1

    def solved(function: Callable[[float], float], low: float, high: float, what: str) -> float:
        t = find_root(function, low, high)
        how, source = f"the least thickness at which {what}", "the cracked section below"
        sheet.solved("t", t, Length, how=how, source=source, residual=abs(function(t)))
        sheet.caption("least clinker thickness")
        return t

    # Clinker below the neutral axis changes nothing.
    useful = state(depth).neutral_axis or depth
    trials = [useful * step / _STEPS for step in range(_STEPS + 1)]
    for_concrete = 0.0
    if concrete_excess(0.0) > 0:
        for_concrete = find_root(concrete_excess, 0.0, useful)
        if excess(for_concrete) <= 1e-10:
            return solved(concrete_excess, 0.0, useful, "the concrete holds"), True
    for thin, thick in pairwise([for_concrete, *(t for t in trials if t > for_concrete)]):
        if excess(thick) <= 0:
            sheet.note("the concrete would do with less clinker; another material governs")
            return solved(excess, thin, thick, "every material holds"), True
    sheet.fail(
        "no thickness of clinker keeps every stress within its limit; the section is checked with "
        "what the concrete alone would need",
        "section",
    )
    if for_concrete:
        solved(concrete_excess, 0.0, useful, "the concrete holds")
    return for_concrete, False


METHOD = Method(
    name="brick-composite-sizing",
    title="Least thickness and length of clinker for a given beam",
    source=check.METHOD.source,
    case=BrickSizingCase,
    run=size_clinker,
    symbols=SYMBOLS,
    values={"clinker_thickness": Length, **STRETCH_VALUES, **check.VALUES},
    facts=SECTION_FACTS,
    assumptions=check.ASSUMPTIONS,
    sizes=True,
    example={
        "span": "5 m",
        "section": check.EXAMPLE_SECTION,
        "materials": check.EXAMPLE_MATERIALS,
        "actions": {"moment": "375000 kgcm"},
        "options": {"depth_step": "6.5 cm"},
    },
)
