"""Converts a case's data into its method's dataclasses, in N and mm.

It goes on past what the schema has rejected, so that all of a case's errors come at once.
"""

from collections.abc import Sequence
from typing import Any, ClassVar

from msgspec import Struct

from monier.calc.groups import LoadCases
from monier.calc.inputs import KeyOptions
from monier.calc.spec import CaseSpec
from monier.calc.trace import Input
from monier.calc.verdict import Message, NotChecked
from monier.cases.bar_notation import (
    PackSizes,
    doubts_about_sizes,
    per_width_problem,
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
from monier.cases.value_binding import ValueBinder
from monier.reading.decimal_mark import FileMark


class BoundCase(Struct, frozen=True):
    case: Any  # the method's dataclass, with the first load case as its actions
    common: dict[str, Any]  # the engine's own keys
    load_cases: list[LoadCase] | None  # None where the actions are given directly, or not at all
    inputs: list[Input]
    messages: list[Message]
    has_actions: bool = True
    not_checked: Sequence[NotChecked] = ()  # because of what the input says


def bind(
    raw: RawCase, spec: CaseSpec, has_errors: bool, pack_sizes: PackSizes | None = None
) -> BoundCase:
    assert raw.data is not None
    binder = _Binder(raw, spec, has_errors, pack_sizes)
    values = binder.values(spec.root, raw.data, "")
    common = {}
    for name in values.keys() & spec.common:
        common[name] = values.pop(name)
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
        case,
        common,
        binder.load_cases,
        binder.inputs,
        binder.messages,
        binder.has_actions,
        binder.not_checked,
    )


class _Binder(ValueBinder):
    """Adds the actions: load cases, and rows of forces."""

    has_actions = True
    load_cases: list[LoadCase] | None = None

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
            is_split = "variable" in given or "permanent" in given
            return LoadCase(name, station, actions, fixed, variable, inputs, is_split)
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

    readers: ClassVar = {**ValueBinder.readers, LoadCases: actions}
