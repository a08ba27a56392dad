"""What sizing methods share: the demand, and rounded depths."""

from dataclasses import replace
from typing import Any

from monier.calc.formula import formula
from monier.calc.functions import ceil
from monier.calc.inputs import inputs, key
from monier.calc.sheet import Calculation, Sheet, Stop
from monier.mechanics.balanced import Demand, share_of_the_depth_in_tension
from monier.mechanics.keys import Actions, Options
from monier.mechanics.shear import WebSteel
from monier.units.dimensions import Length

_NEXT_TO_NOTHING = 1e-30
_LIMITS = ("modular_ratio", "allowable_concrete", "allowable_steel")


@inputs
class SizingOptions(Options):
    """The options of a method that sizes a section."""

    depth_step: Length | None = key("Round depths up to a multiple of this", default=None)


@inputs
class SectionToSize:
    """What may be given of any section that is to be sized."""

    height: Length | None = key(
        "Overall depth, if it is fixed; the steel must lie within it",
        default=None,
        usual=("2 cm", "6 m"),
    )
    web_steel: tuple[WebSteel, ...] = key("Stirrups and bent-up bars", default=())

    def require_room(self, sheet: Sheet, effective_depth: float) -> None:
        """Fail the case if the given height has no room for this effective depth."""
        if self.height is not None and effective_depth >= self.height:
            needed = sheet.show(effective_depth, Length)
            sheet.fail(f"it leaves no room for an effective depth of {needed}", "section.height")
            raise Stop


def demand_of(sheet: Sheet, actions: Actions) -> Demand:
    """Ends the calculation unless there is a moment, and there are limits to size it for."""
    n, concrete, steel = (sheet.limit(name) for name in _LIMITS)
    if not actions.moment:
        sheet.out_of_range("there is no moment to size the section for", "actions.moment")
    if n is None or concrete is None or steel is None:
        raise Stop
    sheet.heading("Sizing")
    alpha = sheet.step(share_of_the_depth_in_tension, n, concrete, steel)
    return Demand(abs(actions.moment), n, concrete, steel, alpha)


def review_sizing(sheet: Sheet, demand: Demand, actions: Actions) -> None:
    """Call it after the sized section has been checked, when the pack knows all about it."""
    afresh = sheet.scratch()
    for name in _LIMITS:
        if afresh.rule(name) != getattr(demand, name):
            text = f"the pack's {name} depends on the section that is being sized; give it"
            sheet.incomplete(text, f"materials.{name}")
    if actions.shear:
        sheet.note("the section is sized for bending alone, and then checked for shear")


@formula("rounded", source="rounded up to the step")
def rounded_up(needed: Length, step: Length) -> Length:
    return ceil(needed / step) * step


def round_up(sheet: Sheet, name: str, depth: float, step: float | None) -> float:
    """Give the value `name`, rounded up if there is a step."""
    if step is None:
        return sheet.give(name, depth, Length)
    return sheet.value(name, rounded_up, depth, step)


def for_one_face(check: Calculation, is_hogging: bool) -> Calculation:
    """`check(case, sheet)`, for steel that was found for one sign of the moment."""

    def guarded(case: Any, sheet: Sheet) -> None:
        moment = case.actions.moment
        if moment == 0 and is_hogging:  # the steel stays at the top
            case = replace(case, actions=replace(case.actions, moment=-_NEXT_TO_NOTHING))
        elif moment and (moment < 0) != is_hogging:
            text = "the moment changes sign, and the steel is found for one face; size each sign"
            sheet.out_of_range(f"{text} on its own", "actions")
        check(case, sheet)

    return guarded
