"""Builds a pack from its files, proving every name and dimension on the way."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress

from monier.calc.expression import Expr
from monier.calc.verdict import Message
from monier.calc.worked import as_text
from monier.rules.files import PackError, PackFile
from monier.rules.forms import FormReader, PackPlace, RefusedError
from monier.rules.helpers import FIRST_KEYS, note_on, renamed_helpers
from monier.rules.language import ExpressionError
from monier.rules.pack import Cited, Expression, ExtraCheck, Pack, Rule, Statement
from monier.rules.proof import prove
from monier.rules.vocabulary import Meaning, Vocabulary
from monier.units.dimensions import RATIO, Dimension
from monier.wording import did_you_mean, one_of

_CANNOT_SET = "this is a key or value of a method, which a pack cannot set"
_LONGEST_CHAIN = 12
_TOO_DEEP = f"values may build on each other at most {_LONGEST_CHAIN} deep"


def build_pack(file: PackFile, vocabulary: Vocabulary) -> Pack:
    files = file.with_bases
    builder = _PackBuilder(files, vocabulary, ())
    try:
        return _build(files, builder)
    except PackError:
        # A value that does not fit its key may be a helper from before there was such a key.
        if misfits := (builder.faulty & vocabulary.settable.keys()) - FIRST_KEYS:
            with suppress(PackError):
                return _build(files, _PackBuilder(files, vocabulary, misfits))
        raise


def _build(files: Sequence[PackFile], builder: "_PackBuilder") -> Pack:
    for name, place in builder.places.items():
        builder.attempt(builder.value, name, place)
    for part, build in (
        ("checks", builder.check),
        ("not_checked", builder.statement),
        ("contradictions", builder.statement),
    ):
        in_force = {name: file for file in files for name in file.data.get(part, {})}
        for name, file in in_force.items():
            builder.attempt(build, name, PackPlace(file, (part, name)))
    means = {name: kind for file in files for name, kind in file.data.get("means", {}).items()}
    for name in files[-1].data.get("means", {}):
        builder.attempt(builder.kind, name, PackPlace(files[-1], ("means", name)))
    basis = next((file.data["basis"] for file in reversed(files) if "basis" in file.data), None)
    messages = builder.messages or builder.unused(files[-1])
    if messages:
        raise PackError(sorted(messages, key=lambda m: (m.file or "", m.line or 0)))
    own = files[-1].data
    notes = [file.data["note"] for file in files if "note" in file.data]
    return Pack(
        id=own["id"],
        title=own.get("title", own["id"]),
        extends=", ".join(files[-1].extends.values()) or None,
        note=" ".join(notes + note_on(builder.renamed[files[-1].path])),
        description=own.get("description", ""),
        values={name: builder.rules[name] for name in builder.places},
        checks=builder.checks,
        meanings=builder.meanings,
        grades=builder.forms.grades,
        not_checked=builder.statements["not_checked"],
        contradictions=builder.statements["contradictions"],
        is_strength=basis == "strength",
        means=means,
    )


class _PackBuilder:
    def __init__(
        self, files: Sequence[PackFile], vocabulary: Vocabulary, misfits: Collection[str]
    ) -> None:
        self.vocabulary = vocabulary
        self.renamed = renamed_helpers(files, vocabulary, misfits)
        self.places = {
            self.renamed[file.path].get(name, name): PackPlace(file, ("values", name))
            for file in files
            for name in file.data.get("values", {})
        }
        self.inherited = {name for file in files[:-1] for name in file.data.get("values", {})}
        self.rules: dict[str, Rule] = {}
        self.checks: dict[str, ExtraCheck] = {}
        self.statements: dict[str, dict[str, Statement]] = {"not_checked": {}, "contradictions": {}}
        self.meanings: dict[str, Meaning] = {}
        self.forms = FormReader(self.meaning_of, self.meanings, vocabulary.settable, self.renamed)
        self.messages: list[Message] = []
        self.used: set[str] = set()
        self.faulty: set[str] = set()
        self.refused: set[str] = set()  # the faulty values, and those that use them
        self.under_way: list[str] = []
        self.depths: dict[str, int] = {}  # of the longest chain of values beneath each

    def attempt(
        self, build: Callable[[str, PackPlace], object], name: str, place: PackPlace
    ) -> None:
        try:
            build(name, place)
        except RecursionError:
            self.give_up(place.refusal("this is too involved; use fewer levels"))
        except RefusedError as refusal:
            self.give_up(refusal)

    def give_up(self, refusal: RefusedError) -> None:
        self.faulty.update(self.under_way[-1:] if refusal.message else ())
        self.refused.update(self.under_way)
        self.under_way.clear()
        if refusal.message:
            self.messages.append(refusal.message)

    def unused(self, file: PackFile) -> list[Message]:
        """A misspelt limit would otherwise be ignored, and the inherited one used instead."""
        known = sorted(self.vocabulary.settable.keys() | self.inherited)
        renamed, messages = self.renamed[file.path], []
        for name in file.data.get("values", {}):
            if name in renamed:
                if renamed[name] not in self.used:
                    messages.append(file.message(("values", name), _CANNOT_SET))
            elif name not in known and name not in self.used:
                text = f"unknown name, which no formula uses either{did_you_mean(name, known)}"
                messages.append(file.message(("values", name), text))
        return messages

    def value(self, name: str, place: PackPlace) -> Meaning:
        if name in self.refused:
            raise RefusedError(None)
        if name not in self.rules:
            self.under_way.append(name)
            if name in self.vocabulary.settable:
                self.meanings[name] = self.vocabulary.names[name]
            elif name in self.vocabulary.reserved:
                raise place.refusal(_CANNOT_SET)
            data = place.file.data["values"][place.path[-1]]
            self.rules[name] = self.forms.rule(name, data, {}, place)
            self.under_way.pop()
        return self.meanings.setdefault(name, RATIO)

    def meaning_of(self, name: str) -> Meaning:
        self.used.add(name)
        if name in self.under_way:
            cycle = [*self.under_way[self.under_way.index(name) :], name]
            raise ExpressionError(f"these values form a cycle: {' -> '.join(cycle)}")
        if name in self.places:
            return self.meaning_of_value(name)
        if name == "rating_factor":
            raise ExpressionError("rating_factor follows from the checks, so no rule can use it")
        if name in ("true", "false"):
            raise ExpressionError("a flag is a condition by itself; write `flag` or `not flag`")
        if name not in self.vocabulary.names:
            hint = did_you_mean(name, [*self.places, *self.vocabulary.names])
            raise ExpressionError(f"unknown name '{name}'{hint}")
        return self.meanings.setdefault(name, self.vocabulary.names[name])

    def meaning_of_value(self, name: str) -> Meaning:
        if len(self.under_way) > _LONGEST_CHAIN:
            raise ExpressionError(_TOO_DEEP)
        meaning = self.value(name, self.places[name])
        if self.under_way:
            user, depth = self.under_way[-1], self.depths.get(name, 0) + 1
            self.depths[user] = max(self.depths.get(user, 0), depth)
            if depth > _LONGEST_CHAIN:
                raise ExpressionError(_TOO_DEEP)
        return meaning

    def kind(self, name: str, place: PackPlace) -> None:
        keys = self.vocabulary.settable
        if name not in keys or not (kinds := keys[name].options.kinds):
            known = [each for each, key in keys.items() if key.options.kinds]
            raise place.refusal(f"this is no key of several kinds; give {one_of(known)}")
        if place.file.data["means"][name] not in kinds:
            raise place.refusal(f"give {one_of(kinds)}")

    def statement(self, name: str, place: PackPlace) -> None:
        part = str(place.path[0])
        data = place.file.data[part][name]
        self.statements[part][name] = Statement(self.forms.condition(data, place), data["text"])

    def check(self, name: str, place: PackPlace) -> None:
        data = place.file.data["checks"][name]
        whole = self.forms.expression(data["require"], place / "require")[0].expr
        if whole.op not in ("<=", ">="):
            text = "a check is one comparison with <= or >=, as in flange_thickness >= 8 cm"
            raise (place / "require").refusal(text)
        demand, limit = (Expression(as_text(side), side) for side in whole.args)
        at_least = whole.op == ">="
        if not demand.names:  # written as 8 cm <= flange_thickness
            demand, limit, at_least = limit, demand, not at_least
        if not demand.names:
            raise (place / "require").refusal("it names nothing that could be checked")
        try:
            kind = prove(Expr("+", whole.args), self.meaning_of)
        except ExpressionError as error:
            raise (place / "require").refusal(str(error)) from error
        assert isinstance(kind, Dimension)
        cited = Cited(data["source"], data["status"], data.get("note", ""))
        when = self.forms.condition(data, place)
        self.checks[name] = ExtraCheck(when, demand, limit, at_least, kind, data["require"], cited)
