"""A member is answered in two stages: first what must follow the typing, then all the rest.

The first stage makes every check of the second. It leaves out only what no verdict rests on.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from monier.calc.record import Record
from monier.calc.result import CaseResult, Working
from monier.calc.situation import Situation
from monier.cases.raw import RawCase
from monier.engine.checker import Checker
from monier.engine.runner import Runner, Wanted
from monier.results import Result
from monier.session import Session


class Superseded(BaseException):
    """Newer input is waiting. It is no Exception, which the engine would blame on the method."""


class _StagedRunner(Runner):
    is_superseded: Callable[[], bool]

    def run(self, situation: Situation, is_trial: bool = False) -> Record:
        if self.is_superseded():
            raise Superseded
        return super().run(situation, is_trial)


class _StagedChecker(Checker[Result]):
    is_superseded: Callable[[], bool]

    def runner(self, *arguments: Any) -> Runner:
        runner = _StagedRunner(*arguments)
        runner.is_superseded = self.is_superseded
        return runner


class StagedSession(Session):
    def __init__(self, plugin_files: tuple[str, ...]) -> None:
        super().__init__(plugin_files)
        self._checker = self._staged = _StagedChecker(self.catalogue, Result)

    def first_stage(self, raw: RawCase) -> CaseResult:
        """The verdict, the checks, the warnings and the first drawing."""
        # A stated figure may be one of those that a brief check leaves out.
        result = self._check_once(raw, "stated" not in (raw.data or ()), lambda: False)
        working = Working(result.working.inputs, drawings=result.working.drawings[:1])
        return replace(result, working=working, situations=(), ratings=())

    def second_stage(self, raw: RawCase, is_superseded: Callable[[], bool]) -> CaseResult:
        """The whole result. Raises Superseded, between two runs of the method."""
        return self._check_once(raw, False, is_superseded)

    def _check_once(
        self, raw: RawCase, is_brief: bool, is_superseded: Callable[[], bool]
    ) -> CaseResult:
        self._staged.is_superseded = is_superseded
        self._staged.forget_changed_packs()
        wanted = Wanted(drawings=True, steps=not is_brief, is_brief=is_brief)
        return self.results([raw], [None], wanted)[0]
