"""What a method that sizes a section needs beyond its run."""

from collections.abc import Sequence

from monier.calc.record import Record
from monier.calc.result import SituationResult
from monier.calc.sheet import Sheet
from monier.calc.situation import Scenario
from monier.calc.verdict import PASS_LIMIT
from monier.engine.rating import PERMANENT_ALONE
from monier.engine.reduction import situation_result
from monier.engine.runner import Runner
from monier.units.dimensions import AREA


def size(
    scenarios: Sequence[Scenario], runner: Runner, sheet: Sheet
) -> tuple[list[Record], list[SituationResult]]:
    """A section that is sized for the sum must also do where the variable part is absent."""
    records = [runner.run(each) for scenario in scenarios for each in scenario.at(1.0)]
    if len(records) > 1:
        text = "sizing takes one load case; size for the worst, then check the result for all"
        sheet.incomplete(text, "actions")
    elif records and (scenario := scenarios[0]).may_relieve:
        alone = map(runner.run, scenario.at(PERMANENT_ALONE))
        if scenario.turning_points or any(_has_more_steel(each, records[0]) for each in alone):
            text = "the permanent part alone may need more than the sum; size for each on its own"
            sheet.incomplete(text, "actions")
    return records, list(map(situation_result, records))


def _has_more_steel(one: Record, other: Record) -> bool:
    areas = ((name, size) for name, size in one.values.items() if one.dimensions[name] is AREA)
    return any(size > other.values.get(name, size) * PASS_LIMIT for name, size in areas)
