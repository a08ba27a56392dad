"""Converts a case's data into its method's dataclasses, in N and mm.

It goes on past what the schema has rejected, so that all of a case's errors come at once.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from monier.calc.bounds import bounds_error
from monier.calc.inputs import KeyOptions, Problem
from monier.calc.spec import (
    CaseSpec,
    Group,
    Items,
    LoadCases,
    Number,
    Plain,
    Variants,
)
from monier.calc.trace import Input
from monier.calc.verdict import Message
from monier.cases.drawings import (
    PackSizes,
    bar_sizes_of,
    doubts_about_sizes,
    per_width_problem,
    read_web_steel,
)
from monier.cases.force_rows import at_row, is_plain_key, problems_of_rows, row_problem
from monier.cases.load_cases import (
    LoadCase,
    are_given_directly,
    combined,
    has_loads,
    load_case_problems,
    split,
)
from monier.cases.raw import ForceRows, RawCase
from monier.reading.decimal_mark import FileMark
from monier.units.bars import Bars, Stirrups, StripArea, with_sizes
from monier.units.dimensions import (
    ANGLE,
    AREA,
    AREA_PER_WIDTH,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    RATIO,
    Dimension,
)
from monier.units.errors import NotationError
from monier.units.values import Reading, read_plain, read_value
from monier.wording import did_you_mean, found, one_of

_PER_WIDTH = (AREA, FORCE, MOMENT, LINE_LOAD)
_DEFAULT_STRIP = 1000.0
_SCALARS = (str, int)


@dataclass(slots=True)
class BoundCase:
    case: Any  # the method's dataclass, with the first load case as its actions
    common: dict[str, Any]  # the engine's own keys
    load_cases: list[LoadCase] | None  # None where the actions are given directly, or not at all
    inputs: list[Input]
    messages: list[Message]
    has_actions: bool = True


def bind(
    raw: RawCase, spec: CaseSpec, has_errors: bool, pack_sizes: PackSizes | None = None
) -> BoundCase:
    assert raw.data is not None
    binder = _Binder(raw, spec, has_errors, pack_sizes)
    values = binder.values(spec.root, raw.data, "")
    common = {name: values.pop(name) for name in spec.common if name in values}
    if "loads" in values or "actions" not in values:
        binder.settle_actions(spec, raw.data, values)
    if binder.signs_in_doubt:
        binder.messages += doubts_about_sizes(
            binder.signs_in_doubt, binder.inputs, spec, pack_sizes
        )
    if binder.load_cases == []:  # a member without forces, which cannot be built
        return BoundCase(None, common, [], binder.inputs, binder.messages)
    if binder.unstated_strip:
        binder.settle_strip(binder.unstated_strip)
    case = binder.build(spec.own, values, "")
    is_on_given_width = binder.per_width and not (binder.unstated_strip or binder.has_errors)
    if is_on_given_width and (problem := per_width_problem(case, spec)):
        for path in dict.fromkeys(binder.per_width):
            binder.error(path, problem)
    return BoundCase(
        case, common, binder.load_cases, binder.inputs, binder.messages, binder.has_actions
    )


@lru_cache(maxsize=4096)
def _plain_input(
    group: Group, prefix: str, name: str, raw: str | int, has_points: bool
) -> Input | None:
    """A short cut for most values: a text, or a plain number and unit well within its bounds."""
    typed = str(raw)
    if number := group.numbers.get(name):
        kind, low, high = number
        plain = read_plain(typed, kind, has_points)
        if plain and low <= plain[0] <= high:
            return Input(prefix + name, typed, plain[0], kind, plain[1])
    elif name in group.keys and getattr(group.keys[name].kind, "type", None) is str:
        return Input(prefix + name, typed, typed)
    return None


class _Binder:
    def __init__(
        self, raw: RawCase, spec: CaseSpec, has_errors: bool, pack_sizes: PackSizes | None
    ) -> None:
        assert raw.data is not None
        self.bar_sizes = bar_sizes_of(raw.data, spec, pack_sizes)
        self.signs_in_doubt: dict[str, str] = {}
        self.has_actions = True
        self.decimal_mark, self.has_points = raw.decimal_mark, False
        self.forces, self.method = raw.forces, spec.method.name
        self.has_errors = has_errors
        self.inputs: list[Input] = []
        self.messages: list[Message] = []
        self.load_cases: list[LoadCase] | None = None
        self.strip: float | None = None
        self.unstated_strip: str | None = None  # the path of a strip's width that was left out
        self.per_width: list[str] = []  # the keys that were given so
        if spec.strip:
            self.find_strip(raw.data, spec.strip[0], spec.strip[1].name)

    def error(self, path: str, text: str) -> float:
        self.has_errors = True
        self.messages.append(Message("error", text, path.rstrip(".") or None))
        return math.nan

    def find_strip(self, data: Any, group: str, name: str) -> None:
        holder = data.get(group) if group else data
        self.strip = _DEFAULT_STRIP
        if isinstance(holder, dict) and name in holder:
            with suppress(NotationError):  # reported when the key itself is read
                width = read_value(str(holder[name]), LENGTH, False, self.decimal_mark).value
                self.strip = width if width > 0 else _DEFAULT_STRIP
        elif isinstance(holder, dict | None):
            self.unstated_strip = f"{group}.{name}".lstrip(".")

    def settle_strip(self, path: str) -> None:
        if self.per_width:
            self.messages.append(Message("info", "the strip is 1 m wide", path))
        else:
            text = "this key is missing; give a length, or values per width for a strip of 1 m"
            self.error(path, text)

    def settle_actions(self, spec: CaseSpec, data: dict[str, Any], values: dict[str, Any]) -> None:
        key = spec.root.keys.get("actions")
        if key is None or key.required or not isinstance(key.kind, LoadCases):
            return
        if "actions" in data and "loads" in data:
            self.error("loads", "give either actions or loads, not both")
        elif self.forces:
            self.error("loads", "give either loads or rows of forces, not both")
        elif "actions" not in data:
            values["actions"] = self.build(key.kind.actions, {}, "actions.")
            self.has_actions = bool(data.get("loads"))
            if not self.has_actions and (key.kind.actions.required or "loads" in data):
                self.error("actions", "this key is missing; give actions, or loads with a span")

    def values(self, group: Group, data: dict[str, Any], prefix: str) -> dict[str, Any]:
        keys, values, note = group.keys, {}, self.inputs.append
        has_points = self.has_points
        for name, raw in data.items():
            if type(raw) in _SCALARS and (
                plain := _plain_input(group, prefix, name, raw, has_points)
            ):
                values[name] = plain.value
                note(plain)
            elif key := keys.get(name):
                values[name] = _BINDERS[type(key.kind)](
                    self, key.kind, key.options, raw, prefix + name
                )
        return values

    def build(self, group: Group, values: dict[str, Any], prefix: str) -> Any:
        if group.build is dict:
            return values
        if group.renamed:
            values = {group.renamed.get(name, name): value for name, value in values.items()}
        if self.has_errors:
            return self.build_despite_errors(group, values, prefix)
        built = group.build(**(group.implied | values))
        if "problems" in group.hooks:
            for name, text in built.problems():
                self.error(prefix + name, text)
        if "doubts" in group.hooks and not self.has_errors:
            for name, text in built.doubts():
                self.messages.append(Message("warning", text, prefix + name))
        return built

    def build_despite_errors(self, group: Group, values: dict[str, Any], prefix: str) -> Any:
        for key in group.keys.values():
            stand_in = math.nan if isinstance(key.kind, Number) else None
            values.setdefault(key.attribute, stand_in if key.required else key.default)
        built = group.build(**values)
        if hasattr(built, "problems"):
            with suppress(AttributeError, TypeError, ValueError, ArithmeticError):
                self.report(built.problems(), prefix)
        return built

    def report(self, problems: Iterable[Problem], prefix: str) -> None:
        for name, text in problems:
            self.error(prefix + name, text)

    # Each of these gives None, or NaN, for data of the wrong type: the schema has rejected it.

    def group(self, kind: Group, options: KeyOptions, raw: Any, path: str) -> Any:
        if not isinstance(raw, dict):
            return None
        return self.build(kind, self.values(kind, raw, path + "."), path + ".")

    def items(self, kind: Items, options: KeyOptions, raw: Any, path: str) -> Any:
        if not isinstance(raw, list):
            return None
        bind_item = _BINDERS[type(kind.item)]
        return tuple(
            bind_item(self, kind.item, options, item, f"{path}[{i}]") for i, item in enumerate(raw)
        )

    def variant(self, kind: Variants, options: KeyOptions, raw: Any, path: str) -> Any:
        group = kind.groups.get(str(raw.get("type"))) if isinstance(raw, dict) else None
        return group and self.group(group, options, raw, path)

    def actions(self, kind: LoadCases, options: KeyOptions, raw: Any, path: str) -> Any:
        is_group = isinstance(raw, dict)
        if is_group and not self.forces and are_given_directly(raw, kind.actions):
            return self.group(kind.actions, options, raw, path)
        if raw == []:
            self.error(path, "the list of load cases is empty")
        self.load_cases, shared = [], {}
        for index, entry in enumerate(raw if isinstance(raw, list) else [raw]):
            if isinstance(entry, dict):
                prefix = f"{path}." if is_group else f"{path}[{index}]."
                given = self.values(kind.load_case, entry, prefix)
                if is_group:
                    shared = {n: given[n] for n in given.keys() & kind.actions.settings}
                if self.forces is None or not is_group or has_loads(given, kind.actions):
                    self.load_cases.append(self.load_case(kind, given, prefix))
        for rows in self.forces or ():
            self.load_cases += self.force_rows(kind, rows, shared)
        for level, text in (
            problems_of_rows(self.load_cases, self.forces) if self.forces is not None else ()
        ):
            self.messages.append(Message(level, text, "actions"))
        if self.load_cases:
            return self.load_cases[0].actions
        self.load_cases = None if self.has_errors else []
        return None

    def load_case(
        self, kind: LoadCases, given: dict[str, Any], prefix: str, inputs: Sequence[Input] = ()
    ) -> LoadCase:
        group, name = kind.actions, given.get("name")
        station = None if "station" in group.keys else given.get("station")
        fixed = {key: given[key] for key in given if key in group.keys}
        if "variable" in given or "permanent" in given or not are_given_directly(fixed, group):
            self.report(load_case_problems(given, group), prefix)
            fixed, variable = split(given, group)
            actions = self.build(group, combined(fixed, variable, 1.0), prefix)
            return LoadCase(name, station, actions, fixed, variable, inputs)
        return LoadCase(name, station, self.build(group, fixed, prefix), fixed, {}, inputs)

    def force_rows(
        self, kind: LoadCases, table: ForceRows, shared: dict[str, Any]
    ) -> list[LoadCase]:
        """Each row is read by its own table's decimal mark, and its messages name its line."""
        around = self.decimal_mark, self.inputs
        self.decimal_mark = FileMark(table.decimal_mark)
        self.has_points = table.decimal_mark == "point"
        needs_care = [path for path in table.columns if not is_plain_key(kind, path)]
        load_cases = []
        for line, entry in table.rows:
            said, self.inputs = len(self.messages), []
            for path in needs_care:
                if problem := row_problem(kind, path, entry, self.method):
                    self.error(f"forces.{path}", problem)
            given = self.values(kind.load_case, entry, "forces.")
            load_cases.append(
                self.load_case(kind, shared | given if shared else given, "forces.", self.inputs)
            )
            if len(self.messages) > said:
                self.messages[said:] = at_row(
                    self.messages[said:], self.messages[:said], table, line
                )
        (self.decimal_mark, self.inputs), self.has_points = around, False
        return load_cases

    def plain(self, kind: Plain, options: KeyOptions, raw: Any, path: str) -> Any:
        if not isinstance(raw, (str, int, float)):
            return None
        typed = str(raw).lower() if isinstance(raw, bool) else str(raw)
        value = typed if kind.type is str else raw
        if kind.type is int and type(raw) in (int, float) and raw % 1 == 0:
            value = int(raw)
            self.bounded(value, RATIO, options, raw, path)
        self.inputs.append(Input(path, typed, value))
        return value

    def number(self, kind: Number, options: KeyOptions, raw: Any, path: str) -> Any:
        expected = kind.dimension
        if type(raw) is str:
            if raw in kind.words:
                self.inputs.append(Input(path, raw, raw))
                return raw
            typed = text = raw
        elif type(raw) in (int, float) and (expected is RATIO or expected is ANGLE):
            typed, text = str(raw), str(raw) if type(raw) is int else f"{raw:.17e}"
        else:
            return math.nan
        try:
            per_width = self.strip is not None and expected in _PER_WIDTH
            if expected is AREA or expected is AREA_PER_WIDTH:
                text, sign = with_sizes(text, self.bar_sizes)
                if sign:
                    self.signs_in_doubt.setdefault(sign, path)
            if options.legs:
                reading = read_web_steel(text, self.decimal_mark)
            else:
                reading = read_value(text, expected, per_width, self.decimal_mark)
        except NotationError as error:
            cause = str(error)
            if kind.words:
                cause += f"; or give {one_of(kind.words)}{did_you_mean(raw, kind.words)}"
            return self.error(path, f"found {found(raw)}: {cause}")
        value = self.on_strip(reading, expected, path) if reading.per_width else reading.value
        if type(value) is Stirrups and not value.is_counted:
            self.messages.append(Message("info", "it is read as stirrups with two legs", path))
        if reading.warning:
            self.messages.append(Message("warning", reading.warning, path))
        self.inputs.append(Input(path, typed, value, expected, reading.unit))
        return self.bounded(value, expected, options, raw, path)

    def on_strip(self, reading: Reading, kind: Dimension, path: str) -> float:
        assert self.strip is not None
        self.per_width.append(path)
        value = reading.value
        if isinstance(value, Bars):
            return value.times(self.strip)
        return StripArea(value * self.strip) if kind is AREA else value * self.strip

    def bounded(
        self, value: float, kind: Dimension, options: KeyOptions, raw: Any, path: str
    ) -> float:
        if (fault := bounds_error(value, kind, options, raw)) is None:
            return value
        level, text = fault
        if level == "error":
            return self.error(path, text)
        self.messages.append(Message(level, text, path))
        return value


_BINDERS: dict[type, Callable[[_Binder, Any, KeyOptions, Any, str], Any]] = {
    Number: _Binder.number,
    Plain: _Binder.plain,
    Group: _Binder.group,
    Items: _Binder.items,
    Variants: _Binder.variant,
    LoadCases: _Binder.actions,
}
