"""Reads one value of a pack, in any of its forms: constant, formula, grades, table, cases, gap."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from monier.calc.bounds import bounds_error
from monier.calc.groups import Key
from monier.calc.verdict import Message
from monier.reading.places import KeyPath
from monier.rules.files import PackFile
from monier.rules.helpers import Renamed, with_own_names
from monier.rules.language import ExpressionError, parse
from monier.rules.pack import (
    ByGrade,
    Cited,
    Computed,
    Conditional,
    Constant,
    Expression,
    Gap,
    Rule,
    RuleTable,
    folded,
)
from monier.rules.proof import describe, prove
from monier.rules.schema import FORMS
from monier.rules.vocabulary import Meaning, is_same_meaning
from monier.units.dimensions import Dimension
from monier.units.errors import NotationError
from monier.units.numbers import split_number, tidy
from monier.units.values import read_value
from monier.wording import found, one_of


class RefusedError(Exception):
    def __init__(self, message: Message | None) -> None:
        self.message = message  # None if a value that this one uses was refused already


class PackPlace(NamedTuple):
    file: PackFile
    path: KeyPath

    def __truediv__(self, step: str | int) -> "PackPlace":
        return PackPlace(self.file, (*self.path, step))

    def refusal(self, text: str) -> RefusedError:
        return RefusedError(self.file.message(self.path, text))


Citation = dict[str, str]  # the source, status and note that an entry has or inherits


class FormReader:
    def __init__(
        self,
        meaning_of: Callable[[str], Meaning],
        meanings: dict[str, Meaning],
        settable: Mapping[str, Key],
        renamed: Mapping[Path, Renamed],
    ) -> None:
        """A value that is not yet in `meanings` gets the meaning of its first entry."""
        self._meaning_of, self._meanings, self._settable = meaning_of, meanings, settable
        self._renamed = renamed
        self.grades: dict[str, list[str]] = {}

    def expression(self, text: object, place: PackPlace) -> tuple[Expression, Meaning]:
        try:
            expr = with_own_names(parse(str(text)), self._renamed[place.file.path])
            return Expression(str(text), expr), prove(expr, self._meaning_of)
        except ExpressionError as error:
            raise place.refusal(str(error)) from error

    def condition(self, data: Any, place: PackPlace) -> Expression | None:
        if not isinstance(data, dict) or "when" not in data:
            return None
        when, meaning = self.expression(data["when"], place / "when")
        if meaning is not bool:
            raise (place / "when").refusal("a condition is needed here")
        return when

    def rule(self, name: str, data: Any, outer: Citation, place: PackPlace) -> Rule:
        if not isinstance(data, dict):
            data = {"value": data}
        forms = [form for form in FORMS if form in data]
        if len(forms) != 1 or ("by" in data) != ("grades" in data):
            raise place.refusal(f"give exactly one of {', '.join(FORMS)}; `by` goes with `grades`")
        if "when" in data and not isinstance(place.path[-1], int):
            raise (place / "when").refusal("`when` belongs under `cases`")
        form, inner = forms[0], place / forms[0]
        citation = outer | {key: data[key] for key in ("source", "status", "note") if key in data}
        if form == "gap":
            return Gap(data["gap"])
        if form == "cases":
            return self._cases(name, data["cases"], citation, inner)
        if form == "grades":
            return self._by_grade(name, data, citation, place)
        if not {"source", "status"} <= citation.keys():
            raise place.refusal("every value needs a source and a status")
        cited = Cited(**citation)
        if form == "table":
            return self._table(name, data["table"], cited, inner)
        if form == "value":
            value = self._constant(name, data["value"], inner)
            text = str(value).lower() if isinstance(value, bool) else str(data["value"])
            return Constant(value, text, cited)
        formula, meaning = self.expression(data["formula"], inner)
        wanted = self._meanings.setdefault(name, meaning)
        if not is_same_meaning(wanted, meaning):
            sides = f"this is {describe(meaning)}, but {name} is {describe(wanted)}"
            raise inner.refusal(f"wrong dimension: {sides}")
        return Computed(formula, cited)

    def _cases(
        self, name: str, cases: list[Any], citation: Citation, place: PackPlace
    ) -> Conditional:
        read: list[tuple[Expression | None, Rule]] = []
        for index, case in enumerate(cases):
            if read and read[-1][0] is None:
                text = "this case is never reached, since the one before it has no `when`"
                raise (place / index).refusal(text)
            when = self.condition(case, place / index)
            read.append((when, self.rule(name, case, citation, place / index)))
        return Conditional(read)

    def _by_grade(self, name: str, data: Any, citation: Citation, place: PackPlace) -> ByGrade:
        by, meaning = self.expression(data["by"], place / "by")
        if by.expr.op != "symbol" or not (meaning is str or isinstance(meaning, tuple)):
            raise (place / "by").refusal("name a key that holds a grade, such as concrete")
        known, grades = self.grades.setdefault(by.expr.text, []), {}
        for grade, entry in data["grades"].items():
            at = place / "grades" / grade
            if isinstance(meaning, tuple) and grade not in meaning:
                raise at.refusal(f"{by.expr.text} is {one_of(meaning)}")
            if folded(grade) in grades:
                raise at.refusal("this grade is there already, in another spelling")
            if folded(grade) not in map(folded, known):
                known.append(grade)
            grades[folded(grade)] = grade, self.rule(name, entry, citation, at)
        return ByGrade(by.expr.text, grades)

    def _table(self, name: str, data: Any, cited: Cited, place: PackPlace) -> RuleTable:
        of, argument = self.expression(data["of"], place / "of")
        if not isinstance(argument, Dimension):
            raise (place / "of").refusal("a table is read at a number")
        rows = []
        for index, (x, y) in enumerate(data["rows"]):
            at = place / "rows" / index
            result = self._constant(name, y, at)
            if not isinstance(result, float):
                raise at.refusal("a table holds numbers")
            rows.append((_number(x, argument, at), result))
        if any(first[0] >= second[0] for first, second in pairwise(rows)):
            raise (place / "rows").refusal("the rows must rise")
        texts = [(str(x), str(y)) for x, y in data["rows"]]
        ends = data.get("below", "gap"), data.get("above", "gap")
        return RuleTable(of, argument, rows, texts, data.get("between", "linear"), *ends, cited)

    def _constant(self, name: str, typed: Any, place: PackPlace) -> float | str | bool:
        if name not in self._meanings:
            self._meanings[name] = self._meaning_by_unit(typed, place)
        meaning = self._meanings[name]
        if isinstance(meaning, Dimension):
            value = _number(typed, meaning, place)
            key = self._settable.get(name)
            fault = key and bounds_error(value, meaning, key.options, typed)
            if fault and fault[0] == "error":
                raise place.refusal(fault[1])
            return value
        if meaning is bool and isinstance(typed, bool):
            return typed
        if meaning is str or (isinstance(meaning, tuple) and typed in meaning):
            return str(typed)
        wanted = "true or false" if meaning is bool else describe(meaning)
        raise place.refusal(f"found {found(typed)}; give {wanted}")

    def _meaning_by_unit(self, typed: Any, place: PackPlace) -> Meaning:
        if isinstance(typed, bool):
            return bool
        try:
            unit = split_number(tidy(str(typed))).rest
        except NotationError as error:
            raise place.refusal(f"found {found(typed)}: {error}") from error
        try:
            literal = parse(f"1 {unit}")
        except ExpressionError:
            literal = None
        if literal is None or literal.dimension is None:
            text = "give one number and its unit; anything more goes under `formula`"
            raise place.refusal(f"found {found(typed)}; {text}")
        return literal.dimension


def _number(typed: Any, kind: Dimension, place: PackPlace) -> float:
    text = f"{typed:.17e}" if isinstance(typed, float) else str(typed)
    try:
        return float(read_value(text, kind, False, lambda: place.file.decimal_mark).value)
    except NotationError as error:
        raise place.refusal(f"found {found(typed)}: {error}") from error
