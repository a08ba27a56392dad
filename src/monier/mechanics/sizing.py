"""What sizing methods share: the demand, rounded depths and a set of bars."""

import math

from monier.calc.formula import formula
from monier.calc.functions import ceil
from monier.calc.inputs import inputs, key
from monier.calc.sheet import Sheet, Stop
from monier.mechanics.balanced import Demand, share_of_the_depth_in_tension
from monier.mechanics.keys import Actions, Options
from monier.mechanics.shear import WebSteel
from monier.units.bars import BarGroup, round_bars, us_bars
from monier.units.dimensions import Area, Length, Ratio

BAR_VALUES: dict[str, object] = {
    "suggested_bar_count": Ratio,
    "suggested_bar_diameter": Length,
    "suggested_steel_area": Area,
}

_METRIC = {
    f"Ø{size}": round_bars(1, size)
    for size in (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
}
_US_SIZES = range(3, 12)
_CLEAR_GAP = 20.0  # mm, or one diameter if that is more; the same is left to each side
_WIDEST_SPACING = 200.0
_MOST_ROWS = 3
_LIMITS = ("modular_ratio", "allowable_concrete", "allowable_steel")


@inputs
class SizingOptions(Options):
    depth_step: Length | None = key("Round depths up to a multiple of this", default=None)


@inputs
class SectionToSize:
    height: Length | None = key(
        "Overall depth, if it is fixed; the steel must lie within it",
        default=None,
        usual=("2 cm", "6 m"),
    )
    web_steel: tuple[WebSteel, ...] = key("Stirrups and bent-up bars", default=())

    def require_room(self, sheet: Sheet, effective_depth: float) -> None:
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
        if "steel_area" in sheet.values:
            sheet.warn("bond is not checked; check the section again with its bars as drawn")


@formula("rounded", source="rounded up to the step")
def rounded_up(needed: Length, step: Length) -> Length:
    return ceil(needed / step) * step


def round_up(sheet: Sheet, name: str, depth: float, step: float | None) -> float:
    """Give the value `name`, rounded up if there is a step."""
    if step is None:
        return sheet.give(name, depth, Length)
    return sheet.value(name, rounded_up, depth, step)


def suggest_bars(sheet: Sheet, area: float, width: float, name: str = "steel_area") -> float | None:
    """Name equal bars of at least `area` that fit `width` in the fewest rows; give their area.

    For the tension steel this gives BAR_VALUES. It is advice on spacing, not a code's rule.
    """
    is_us = sheet.units == "us"
    sizes = {f"-#{size}": us_bars(1, size) for size in _US_SIZES} if is_us else _METRIC
    fewest = max(2, math.ceil(width / _WIDEST_SPACING))
    options: list[tuple[int, float, str, BarGroup]] = []
    for label, bar in sizes.items():
        number = max(fewest, math.ceil(area / bar.area_each - 1e-9))
        gap = max(_CLEAR_GAP, bar.diameter)
        in_a_row = int((width - gap) // (bar.diameter + gap))
        if in_a_row > 0 and (rows := math.ceil(number / in_a_row)) <= _MOST_ROWS:
            # Among sets that waste about the same, fewer bars are less work.
            cost = number * bar.area_each * (1 + 0.02 * number / fewest)
            options.append((rows, cost, f"{number}{label}", bar._replace(number=number)))
    if not options:
        sheet.warn(f"no set of bars for {name} fits this width in {_MOST_ROWS} rows")
        return None
    rows, _, label, chosen = min(options)
    provided = chosen.number * chosen.area_each
    layout = "one row" if rows == 1 else f"{rows} rows, with their centroid at the depth given"
    if rows == 1 and fewest > 3:
        layout += f", {sheet.show(width / chosen.number, Length)} apart"
    sheet.note(f"suggested bars for {name}: {label} ({sheet.show(provided, Area)}), in {layout}")
    if name == "steel_area":
        sheet.give("suggested_bar_count", chosen.number, Ratio)
        sheet.give("suggested_bar_diameter", chosen.diameter, Length)
        sheet.give("suggested_steel_area", provided, Area)
    return provided
