"""Finds how far a case can be changed before its first check fails."""

from msgspec import structs

from monier.calc.case_sheet import CaseSheet
from monier.calc.record import Record
from monier.calc.situation import PERMANENT_ALONE, Margin
from monier.calc.spec import CaseSpec
from monier.calc.verdict import Verdict
from monier.cases.binding import BoundCase
from monier.cases.scenarios import scenarios_of
from monier.engine.rating import Trial, rate, trial_of
from monier.engine.runner import Runner
from monier.units.dimensions import RATIO


def find_margin(
    margin: Margin,
    bound: BoundCase,
    spec: CaseSpec,
    runner: Runner,
    sheet: CaseSheet,
    verdict: Verdict,
) -> None:
    """The search is that of the rating, with the share of the greatest change as its factor."""
    name = margin.name
    if name not in spec.values:
        sheet.warn(f"{spec.method.name} gives no {name}", margin.path)
        return
    if verdict is not Verdict.PASS:
        sheet.note(f"only a member that passes has a {name}", margin.path)
        return

    def trial_at(share: float) -> Trial:
        changed = structs.replace(bound, case=margin.case_at(share * margin.greatest))
        return trial_of(share, _records(changed, spec, runner, sheet.file), gaps_count=True)

    limit = rate(trial_at, trial_at(0.0), trial_at(1.0), up_to=1.0)
    size = min(limit.factor, 1.0) * margin.greatest
    cause = "nothing fails even then, and no more was tried" if limit.factor > 1 else limit.cause
    sheet.note(f"the {name} is {int(size * 1000) / 10:g} %; {cause}")
    sheet.heading(name.replace("_", " ").capitalize())
    how = f"{margin.how}; {cause}"
    sheet.solved(margin.symbol, size, RATIO, how=how, source="the checks above", name=name)


def _records(bound: BoundCase, spec: CaseSpec, runner: Runner, file: str | None) -> list[Record]:
    sheet, records = runner.sheet(bound.case, is_trial=True), []
    sheet.file = file
    for scenario in scenarios_of(bound, spec, sheet):
        records += [runner.run(each, is_trial=True) for each in scenario.at(1.0)]
        for each in scenario.at(PERMANENT_ALONE) if scenario.is_variable else ():
            record = runner.run(each, is_trial=True)
            if record.verdict is not Verdict.INCOMPLETE:  # there, only a failure counts
                records.append(record)
    return records
