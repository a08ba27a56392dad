"""The check that every section method shares: stresses, allowable moment and shear."""

from collections.abc import Mapping

from monier.calc.sheet import Sheet, Stop
from monier.calc.verdict import PASS_LIMIT
from monier.mechanics import section_formulas as f
from monier.mechanics.cracked import Cracked
from monier.mechanics.facts import note_facts
from monier.mechanics.keys import NO_MOMENT, Actions
from monier.mechanics.limits import limit_for
from monier.mechanics.picture import section_drawing
from monier.mechanics.section import Moduli, NoEquilibriumError, Section, moments_about
from monier.mechanics.shear import SHEAR_VALUES, check_web
from monier.mechanics.solver import State, solve
from monier.units.dimensions import Length, Moment, SecondMoment, Stress

# What `check_section` gives, for the `values` and `assumptions` of a Method.
SECTION_VALUES: dict[str, object] = {
    "neutral_axis_depth": Length,
    "second_moment": SecondMoment,
    "lever_arm": Length,
    "concrete_stress": Stress,
    "steel_stress": Stress,
    "compression_steel_stress": Stress,
    "allowable_moment": Moment,
    **SHEAR_VALUES,
}
SECTION_ASSUMPTIONS = (
    "Sections stay plane, and concrete and steel are linear elastic.",
    "Concrete takes no tension.",
    "Sagging moments and compressive forces are positive.",
)

_STRENGTHS = {
    "concrete_stress": "concrete_strength",
    "steel_stress": "steel_yield",
    "compression_steel_stress": "steel_yield",
}
_REGIMES = {
    "compressed": "the whole section is in compression",
    "tension": "the whole section is in tension, which the steel carries alone",
}


def check_section(
    sheet: Sheet,
    section: Section,
    actions: Actions,
    axial_force: float = 0.0,
    about: float | None = None,
) -> State:
    """Solve the section, and check it. `about` is the depth of the moment, from the top."""
    moduli = Moduli.of(_modular_ratio(sheet))
    if axial_force or (len(section.bars) > 1 and _has_compressed_bars(section, moduli, actions)):
        moduli = moduli_with_compression_steel(sheet, moduli.tension)
    sheet.heading("Bending with axial force" if axial_force else "Bending")
    try:
        state = solve(section, moduli, actions.moment or 0.0, axial_force, about, sheet)
    except NoEquilibriumError as error:
        sheet.fail(str(error), "actions")
        raise Stop from error
    note_regime(sheet, state.regime)
    cracked = note_facts(sheet, state)
    limits = _limits(sheet, state.stresses)
    if actions.moment is None:
        sheet.withdraw(state.stresses)
    else:
        _check_against(sheet, state.stresses, limits, None if axial_force else "moment")
        sheet.draw(lambda: section_drawing(section, state))
    if state.cracked:
        _allowable_moment(sheet, state, state.cracked, limits)
    if actions.moment is None:
        _ask_for_the_moment(sheet, limits if state.cracked else {})
    if actions.shear is not None:
        check_web(sheet, state, cracked, actions.shear)
    elif actions.moment:
        sheet.not_checked("shear", "shear and bond, since no shear force is given")
    return state


def moduli_with_compression_steel(sheet: Sheet, modular_ratio: float) -> Moduli:
    """By the rule `compression_steel`. Without one it counts n times, and the result says so."""
    if (convention := sheet.rule("compression_steel")) is None:
        sheet.assume("Compression steel counts n times.")
    return Moduli.of(modular_ratio, convention or "n")


def note_regime(sheet: Sheet, regime: str) -> None:
    """Tell the reader if a state's `regime` is that the whole section is compressed or pulled."""
    if regime in _REGIMES:
        sheet.note(_REGIMES[regime])


def check_stresses(sheet: Sheet, stresses: Mapping[str, float]) -> None:
    """Check a state's `stresses`, which must be values on the sheet, each against its limit."""
    _check_against(sheet, stresses, _limits(sheet, stresses), None)


def _limits(sheet: Sheet, stresses: Mapping[str, float]) -> dict[str, str]:
    limits = {name: limit_for(sheet, name) for name in stresses}
    if limits.get("compression_steel_stress") == "allowable_steel":
        sheet.assume("Steel may take the same stress in compression as in tension.")
    return limits


def _check_against(
    sheet: Sheet, stresses: Mapping[str, float], limits: dict[str, str], grows_with: str | None
) -> None:
    for name, limit in limits.items():
        sheet.check(name, limit, grows_with=grows_with)
        if (strength := _STRENGTHS.get(name)) and sheet.knows(strength):
            # A limit above the strength is a slip, which must not let the member pass.
            most = sheet.rule(strength) * PASS_LIMIT
            if stresses[name] > most:
                sheet.fail(f"{name} is beyond {strength}", f"materials.{strength}")
            elif sheet.rule(limit, 0.0) > most:
                sheet.mark_threshold()


def _ask_for_the_moment(sheet: Sheet, limits: dict[str, str]) -> None:
    """Say what the section can carry or, without one of its `limits`, ask for that too."""
    text = NO_MOMENT
    if (allowable := sheet.values.get("allowable_moment")) is None:
        for limit in limits.values():
            sheet.limit(limit)
    else:
        text += f". The section can carry {sheet.show(allowable, Moment)} in bending"
    sheet.incomplete(text, "actions.moment")


def _modular_ratio(sheet: Sheet) -> float:
    n = sheet.limit("modular_ratio")
    if n is None:  # nothing can be calculated, so ask now for whatever else is lacking
        for name in ("allowable_concrete", "allowable_steel"):
            if not sheet.knows(name):
                sheet.limit(name)
        raise Stop
    return n


def _has_compressed_bars(section: Section, moduli: Moduli, actions: Actions) -> bool:
    """In pure bending. If not, the pack need have no rule for them."""
    upright = section.upside_down() if actions.is_hogging else section
    return moments_about(upright, moduli, min(bar.depth for bar in upright.bars))[0] < 0


def _allowable_moment(sheet: Sheet, state: State, cracked: Cracked, limits: dict[str, str]) -> None:
    x, inertia = cracked.neutral_axis, cracked.second_moment
    stressed = []
    for fibre in state.fibres:
        name, factor, depth = fibre.name, fibre.factor, fibre.depth
        if depth < x or name == "steel_stress":
            if (allowed := sheet.rule(limits[name])) is None:
                return
            stressed.append((name, allowed, factor, abs(x - depth)))
    sheet.reuse(_least_moment, stressed, inertia)


def _least_moment(
    sheet: Sheet, stressed: list[tuple[str, float, float, float]], inertia: float
) -> None:
    sheet.heading("Allowable moment")
    moments = []
    for name, allowed, factor, distance in stressed:
        moments.append(sheet.step(f.moment_at_the_limit, allowed, inertia, factor, distance))
        sheet.caption("moment at the allowable " + name)
    sheet.value("allowable_moment", f.allowable_moment, moments)
