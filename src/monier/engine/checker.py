"""From a raw case to its result. Whatever goes wrong in one case stays in that result."""

import traceback
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Generic, TypeVar

from monier.calc.lookup import InvalidInputError
from monier.calc.method import Method
from monier.calc.result import CaseResult, Working
from monier.calc.spec import spec_of
from monier.calc.trace import Input
from monier.calc.verdict import Message, Verdict
from monier.cases.bar_notation import BAR_SIZES, PackSizes
from monier.cases.binding import BoundCase, bind
from monier.cases.force_rows import with_room_for_forces
from monier.cases.raw import RawCase
from monier.cases.validation import Validator
from monier.catalogue import Catalogue
from monier.engine.conclusion import conclude, run_case
from monier.engine.runner import Runner, Wanted
from monier.reading.places import KeyPath
from monier.rules.files import PackError
from monier.rules.kinds import doubts_about_kinds
from monier.rules.library import PackLibrary
from monier.rules.names import MethodNames, RuleNameError
from monier.rules.pack import Pack
from monier.rules.rulebook import Rulebook, fixed_word
from monier.wording import did_you_mean, found

R = TypeVar("R", bound=CaseResult)


class Checker(Generic[R]):
    def __init__(self, catalogue: Catalogue, result: type[R], folder: str | None = None) -> None:
        """`result` is the class of the results. Relative paths of packs start from `folder`."""
        self.catalogue, self._result = catalogue, result
        self.packs = PackLibrary(catalogue.packs, catalogue.vocabularies, folder)
        self._validators: dict[Method, Validator] = {}
        self._rulebooks: dict[tuple[Method, Pack | None], Rulebook] = {}

    def forget_changed_packs(self) -> None:
        if self.packs.forget_changed():
            self._rulebooks = {}

    def check(
        self,
        cases: Iterable[RawCase],
        packs: Sequence[str | None],
        wanted: Wanted,
        together: Sequence[str | None] = (),
    ) -> list[R]:
        """One result for each case under each of the `packs`; None stands for the case's own.

        `together` are all packs of this run, if they are more than these.
        """
        results, steps = [], []
        pack_ids = [(rules, rules and self.packs.get(rules).id) for rules in packs]
        for raw in cases:
            for rules, pack_id in pack_ids:
                result = self._named(raw, pack_id)
                results.append(result)
                steps.append(self._steps(raw, rules, result, wanted, together or packs))
        # All cases take one step before any takes the next. The processor then has the code of
        # that step at hand, which makes a batch a quarter faster.
        deque(zip_longest(*steps), maxlen=0)
        return results

    def _named(self, raw: RawCase, pack_id: str | None) -> R:
        """A result that so far only names its case."""
        method, rules = raw.text_of("method"), pack_id or raw.text_of("rules")
        result = self._result(
            raw.id, Verdict.INVALID, raw.source, method, rules, raw.text_of("title")
        )
        result.notes, result.not_checked = raw.notes, raw.not_checked
        result.title_block = raw.title_block
        return result

    def _steps(
        self,
        raw: RawCase,
        rules: str | None,
        result: R,
        wanted: Wanted,
        together: Sequence[str | None],
    ) -> Iterator[None]:
        """Completes the result, and pauses after each step."""
        method = self.catalogue.methods.get(result.method or "")
        if method and raw.forces is not None:
            raw = with_room_for_forces(raw, spec_of(method))
        result.messages = messages = raw.fault_messages() if raw.faults else []
        bound = None
        try:
            if method:
                messages += (self._validators.get(method) or self._validator(method)).errors(raw)
                yield
                bound, book = self._bind(raw, method, rules, result, messages)
                yield
                if book:
                    inputs = bound.inputs
                    if bound.load_cases and bound.load_cases[0].inputs:
                        inputs = [*inputs, *bound.load_cases[0].inputs]
                    runner = self.runner(book, inputs, wanted)
                    obstacles = self._obstacles(raw, bound, book, together if rules else ())
                    runs = run_case(result, bound, runner, obstacles)
                    if len(runs.assessed.records) == 1:  # many would take too much memory
                        yield
                    conclude(result, bound, runs)
            elif raw.data is not None:
                messages.append(Message("error", self._no_method(raw.data.get("method")), "method"))
        except InvalidInputError as error:
            result.messages = [*messages, Message("error", str(error), error.path)]
        except (Exception, SystemExit) as error:
            result.verdict = Verdict.ERROR
            result.messages = [*messages, Message("error", self._broken(result.method, error))]
        if method and bound and not result.working.method_title:  # it has not been concluded
            result.working = Working(bound.inputs, method.title, method.source)
        result.messages = messages = list(map(raw.place, result.messages))
        if result.verdict is Verdict.INVALID:
            messages.sort(key=lambda m: (m.level != "error", m.file or "", m.line or 0))

    def _validator(self, method: Method) -> Validator:
        return self._validators.setdefault(method, Validator(spec_of(method), self._methods_taking))

    def _bind(
        self, raw: RawCase, method: Method, rules: str | None, result: R, messages: list[Message]
    ) -> tuple[BoundCase, Rulebook | None]:
        """The case in N and mm, with its rules; without them where there is an error."""
        pack, pack_errors, sizes = None, [], None
        if result.rules is not None:
            beside = None if rules else raw.file_of("rules")
            try:
                pack = self.packs.get(rules or result.rules, beside, method.name)
                result.rules = pack.id
            except PackError as error:
                pack_errors = error.messages
        if pack and BAR_SIZES in pack.values:
            sizes = PackSizes(pack.id, fixed_word(pack, BAR_SIZES))
        bound = bind(raw, spec_of(method), bool(messages) and _has_errors(messages), sizes)
        if bound.messages:
            reported = {message.path for message in messages if message.level == "error"}
            messages += [message for message in bound.messages if message.path not in reported]
        messages += pack_errors
        if messages and _has_errors(messages):
            return bound, None
        return bound, self._rulebooks.get((method, pack)) or self._new_rulebook(method, pack)

    def _obstacles(
        self, raw: RawCase, bound: BoundCase, book: Rulebook, together: Sequence[str | None]
    ) -> Sequence[Message]:
        """What speaks against this pack for this case. `together` is empty under its own."""
        pack, method = book.pack, book.names.spec.method
        if pack.is_strength and not method.strength:
            text = f"{pack.id} goes by strength, and {method.name} has no model for that"
            return [Message("warning", f"{text}; nothing is checked", "rules", decisive=True)]
        if pack.means and bound.case is not None:
            rivals = partial(self._rivals, raw, method, together) if together else tuple
            return list(doubts_about_kinds(book.names, pack, bound.case, rivals))
        return ()

    def _rivals(
        self, raw: RawCase, method: Method, together: Sequence[str | None]
    ) -> list[list[Pack]]:
        """The pack that the case was written for, and those of this run."""
        own = []
        if name := raw.text_of("rules"):
            with suppress(PackError):  # it is not used
                own.append(self.packs.get(name, raw.file_of("rules"), method.name))
        return [own, [self.packs.get(each) for each in together if each]]

    def runner(self, book: Rulebook, inputs: Sequence[Input], wanted: Wanted) -> Runner:
        """The conformance kit replaces this, to watch the runs."""
        return Runner(book, inputs, wanted)

    def _new_rulebook(self, method: Method, pack: Pack | None) -> Rulebook:
        names = MethodNames(spec_of(method), lambda: self.catalogue.shared_rules)
        return self._rulebooks.setdefault((method, pack), Rulebook(names, pack))

    def _methods_taking(self, path: KeyPath) -> list[str]:
        name, group = str(path[-1]), path[0] if len(path) > 1 else ""
        return [
            spec.method.name
            for spec in self.catalogue.specs
            if name in spec.leaves and spec.leaves[name][0] == group
        ]

    def _no_method(self, given: object) -> str:
        known = self.catalogue.methods
        hint = did_you_mean(given, known) or f"; give one of {', '.join(known)}"
        text = "this key is missing" if given is None else f"there is no method {found(given)}"
        return "; ".join([text + hint, *self.catalogue.problems])

    def _broken(self, method: str | None, error: BaseException) -> str:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{Path(frame.filename).name}, line {frame.lineno}"
        plugin = self.catalogue.plugin_of.get(method or "")
        cause = f"{type(error).__name__}: {error} ({where})"
        cause = str(error) if isinstance(error, RuleNameError) else cause
        return f"the method {method} of the plugin {plugin} broke: {cause}"


def _has_errors(messages: list[Message]) -> bool:
    return any(message.level == "error" for message in messages)
