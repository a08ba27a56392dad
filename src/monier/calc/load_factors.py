"""The load factors of a strength pack."""

from typing import NamedTuple

from monier.calc.inputs import inputs, key
from monier.calc.sheet import Sheet
from monier.units.dimensions import Ratio


@inputs
class LoadFactorRules:
    """Only a pack sets these."""

    permanent_factor: Ratio = key("On a permanent load that does harm")
    helpful_permanent_factor: Ratio = key("On a permanent load that helps", sign="non-negative")
    variable_factor: Ratio = key("On a variable load")
    second_permanent_factor: Ratio = key("On a harmful permanent load, in a second combination")
    second_variable_factor: Ratio = key("On a variable load in that one", sign="non-negative")


# The key by which a case says that its actions are factored already.
FACTORED_ACTIONS = "factored_actions"


class Combination(NamedTuple):
    harmful: float = 1.0  # on the permanent loads
    helpful: float = 1.0
    variable: float = 1.0


def combination_name(permanent: float, variable: float) -> str:
    return f"{permanent:.4g} G + {variable:.4g} Q" if variable else f"{permanent:.4g} G"


def load_combinations(sheet: Sheet) -> list[Combination]:
    """The main one first. There is none if the pack lacks a factor, which is then asked for."""
    names = "permanent_factor", "helpful_permanent_factor", "variable_factor"
    harmful, helpful, variable = map(sheet.limit, names)
    if harmful is None or helpful is None or variable is None:
        return []
    combinations = [Combination(harmful, helpful, variable)]
    if (second := sheet.rule("second_permanent_factor")) is not None:
        if (beside := sheet.limit("second_variable_factor")) is None:
            return []
        combinations.append(Combination(second, helpful, beside))
    return combinations
