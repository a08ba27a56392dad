"""Runs the method of one case, each situation on a sheet of its own."""

import math
from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

from monier.calc.case_sheet import CaseSheet
from monier.calc.lookup import Rules
from monier.calc.record import Record
from monier.calc.result import SituationResult, display_for
from monier.calc.sheet import Calculation, Memory, Sheet
from monier.calc.situation import Situation
from monier.calc.trace import Input
from monier.calc.verdict import PASS_LIMIT, Verdict
from monier.engine.proportion import Proportions, Utilisations
from monier.engine.reduction import situation_result
from monier.rules.rulebook import CaseRules, Rulebook
from monier.units.dimensions import System
from monier.units.display import Display


class Wanted(NamedTuple):
    """What the reports need of a result."""

    units: System | None = None  # of the numbers in messages; else those of the case
    drawings: bool = False
    steps: bool = True
    # Only the verdict, the checks and the first drawing: no rating, no margin, and no value that
    # nothing but a report would show.
    is_brief: bool = False


class Runner:
    draws_situations = True

    def __init__(self, book: Rulebook, inputs: Sequence[Input], wanted: Wanted) -> None:
        self.book, self._inputs = book, inputs
        self._units, self.draws, self._keeps_steps, self.is_brief = wanted
        method = book.names.spec.method
        self._method: Calculation = method.run
        if book.pack.is_strength and method.strength:
            self._method = method.strength.run
        self._display: Display | None = None
        self._memory: Memory | None = None
        self._proportions: Proportions | None = None
        self._rules: CaseRules | None = None
        # A resistance may fall with the axial force, so no check of strength is scaled.
        self.is_proportional = method.proportional and not book.pack.is_strength
        self.rates_by_proportion = self.is_proportional and method.proportional_rating

    def expect_several(self, done: Iterable[Record] = ()) -> None:
        """Say that there will be several runs, which then reuse each other's work."""
        if self._memory is None:
            self._memory = {}
            if self.is_proportional and self.book.names.spec.load_cases:
                self._proportions = Proportions(self.book.names)
                for record in done:
                    self._proportions.learn(record)

    def display(self) -> Display:
        if self._display is None:
            self._display = display_for(self._inputs, self._units)
        return self._display

    def rules(self, case: Any) -> Rules:
        if self._rules is None or self._rules.case is not case:
            self._rules = CaseRules(self.book, case)
        return self._rules

    def sheet(self, case: Any, is_trial: bool = False) -> CaseSheet:
        """For what rests on all situations."""
        sheet = CaseSheet(case, self.rules, self.display, self.draws and not is_trial)
        if self.book.pack.is_strength:
            sheet.is_strength = True
        if self.is_brief:
            sheet.make_brief(self.book.pack.meanings)
        return sheet

    def run(self, situation: Situation, is_trial: bool = False) -> Record:
        """A trial is never reported, so it needs neither drawings nor steps."""
        draws = self.draws and self.draws_situations and not is_trial
        keeps_steps = self._keeps_steps and not is_trial
        sheet = Sheet(self.rules(situation.case), self.display, draws, self._memory, keeps_steps)
        if is_trial or self.is_brief:
            sheet.make_brief(self.book.pack.meanings)
        record = sheet.run(self._method, situation)
        if self._proportions and not is_trial:
            self._proportions.learn(record)
        return record

    def scaled(self, situation: Situation) -> Utilisations | None:
        """The utilisations without a run, if an earlier one was heavier and they scale."""
        return self._proportions.scaled(situation) if self._proportions else None

    def run_all(
        self, situations: Sequence[Situation], known: dict[int, Record]
    ) -> tuple[list[Record], list[SituationResult]]:
        """The records of those that need a run, and the results of all, both in their order."""
        self.expect_several()
        records, results = dict(known), {}
        order: Sequence[int] = range(len(situations))
        if self._proportions and len(situations) > len(known):  # the heaviest first
            weights = [math.prod(filter(None, self._proportions.loads(s))) for s in situations]
            order = sorted(order, key=weights.__getitem__, reverse=True)
        for index in order:
            _, name, station, _, inputs = situation = situations[index]
            if index not in records and (scaled := self.scaled(situation)):
                size, check = max(scaled, key=itemgetter(0))
                verdict = Verdict.PASS if size <= PASS_LIMIT else Verdict.FAIL
                results[index] = SituationResult(name, verdict, size, check, station, inputs)
            else:
                records[index] = records.get(index) or self.run(situation)
                results[index] = situation_result(records[index])
        listed = [results[index] for index in range(len(situations))]
        if len(records) < len(listed):  # of equals the first governs, and it needs its steps
            first = max(range(len(listed)), key=lambda index: listed[index].utilisation or 0.0)
            records[first] = records.get(first) or self.run(situations[first])
        return [records[index] for index in sorted(records)], listed
