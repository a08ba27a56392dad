"""From a raw case to its result. Whatever goes wrong in one case stays in that result."""

import traceback
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from monier.calc.lookup import InvalidInputError
from monier.calc.method import Method
from monier.calc.result import CaseResult, Working
from monier.calc.spec import spec_of
from monier.calc.trace import Input
from monier.calc.verdict import Message, Verdict
from monier.cases.binding import bind
from monier.cases.drawings import BAR_SIZES, PackSizes
from monier.cases.force_rows import with_room_for_forces
from monier.cases.raw import RawCase
from monier.cases.validation import Validator
from monier.catalogue import Catalogue
from monier.engine.conclusion import conclude
from monier.engine.runner import Runner
from monier.reading.places import KeyPath
from monier.rules.files import PackError
from monier.rules.kinds import doubts_about_kinds
from monier.rules.library import PackLibrary
from monier.rules.names import MethodNames, RuleNameError
from monier.rules.pack import Pack
from monier.rules.rulebook import Rulebook, fixed_word
from monier.units.dimensions import System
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
        raw: RawCase,
        rules: str | None = None,
        units: System | None = None,
        draws: bool = False,
        together: Sequence[str | None] = (),
    ) -> R:
        """`rules` names a pack in place of the case's own, and `together` all packs of this run.

        `units` is for the numbers in messages; `draws` asks the method for drawings.
        """
        name, title = raw.text_of("method"), raw.text_of("title")
        named = raw.id, Verdict.INVALID, raw.source, name
        pack_id = self.packs.get(rules).id if rules else raw.text_of("rules")
        result = self._result(*named, pack_id, title, notes=raw.notes, not_checked=raw.not_checked)
        method, problem = self.catalogue.methods.get(name or ""), None
        if method and raw.forces is not None:
            raw = with_room_for_forces(raw, spec_of(method))
        result.messages = raw.fault_messages() if raw.faults else []
        try:
            if method:
                self._check(raw, method, rules, result, units, draws, together)
            elif raw.data is not None:
                problem = Message("error", self._no_method(raw.data.get("method")), "method")
        except InvalidInputError as error:
            problem = Message("error", str(error), error.path)
        except (Exception, SystemExit) as error:
            result.verdict, problem = Verdict.ERROR, Message("error", self._broken(name, error))
        messages = [*result.messages, problem] if problem else result.messages
        result.messages = messages = list(map(raw.place, messages))
        if result.verdict is Verdict.INVALID:
            messages.sort(key=lambda m: (m.level != "error", m.file or "", m.line or 0))
        return result

    def _check(
        self,
        raw: RawCase,
        method: Method,
        rules: str | None,
        result: R,
        units: System | None,
        draws: bool,
        together: Sequence[str | None],
    ) -> None:
        spec = spec_of(method)
        if method not in self._validators:
            self._validators[method] = Validator(spec, self._methods_taking)
        result.messages = messages = [*result.messages, *self._validators[method].errors(raw)]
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
        bound = bind(raw, spec, _has_errors(messages), sizes)
        if bound.messages:
            reported = {message.path for message in messages if message.level == "error"}
            messages += [message for message in bound.messages if message.path not in reported]
        messages += pack_errors
        result.working = Working(bound.inputs, method.title, method.source)
        if _has_errors(messages):
            return
        book = self._rulebooks.get((method, pack)) or self._new_rulebook(method, pack)
        inputs = [*bound.inputs, *bound.load_cases[0].inputs] if bound.load_cases else bound.inputs
        obstacles: Sequence[Message] = ()
        if pack and pack.is_strength and not method.strength:
            text = f"{pack.id} goes by strength, and {method.name} has no model for that"
            obstacles = [Message("warning", f"{text}; nothing is checked", "rules", decisive=True)]
        elif pack and pack.means and bound.case is not None:
            rivals = partial(self._rivals, raw, method, together) if rules else tuple
            obstacles = list(doubts_about_kinds(book.names, pack, bound.case, rivals))
        conclude(result, bound, book, self.runner(book, inputs, units, draws), obstacles)
        if raw.not_checked:  # what a table says of an omission is the more particular
            own = {item.name: item for item in reversed(raw.not_checked)}
            result.not_checked = [own.get(item.name, item) for item in result.not_checked]

    def _rivals(
        self, raw: RawCase, method: Method, together: Sequence[str | None]
    ) -> list[list[Pack]]:
        """The pack that the case was written for, and those of this run."""
        own = []
        if name := raw.text_of("rules"):
            with suppress(PackError):  # it is not used
                own.append(self.packs.get(name, raw.file_of("rules"), method.name))
        return [own, [self.packs.get(each) for each in together if each]]

    def runner(
        self, book: Rulebook, inputs: Sequence[Input], units: System | None, draws: bool
    ) -> Runner:
        """The conformance kit replaces this, to watch the runs."""
        return Runner(book, inputs, units, draws)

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
    return bool(messages) and any(message.level == "error" for message in messages)
