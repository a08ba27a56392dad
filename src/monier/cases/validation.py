"""Validates a case with jsonschema, and puts what it rejects into an engineer's words."""

from collections.abc import Callable
from typing import Any

from monier.calc.groups import Group, Items, Kind, LoadCases, Number, Plain, Variants
from monier.calc.spec import CaseSpec
from monier.calc.verdict import Message
from monier.cases.raw import RawCase
from monier.cases.schema import method_schema
from monier.reading.places import KeyPath, locate, path_text
from monier.reading.schema_errors import SchemaErrors
from monier.units.dimensions import RATIO
from monier.units.spellings import a_name, examples, label
from monier.wording import did_you_mean, found, one_of

_MOST_MESSAGES = 100

# The methods that take a key, for a case whose own method does not.
OtherMethods = Callable[[KeyPath], list[str]]


class Validator(SchemaErrors):
    def __init__(self, spec: CaseSpec, other_methods: OtherMethods) -> None:
        super().__init__(method_schema(spec.method))
        self._spec = spec
        self._other_methods = other_methods

    def errors(self, case: RawCase) -> list[Message]:
        if self.is_valid(case.data):
            return []
        messages = {}
        for path, text in self.in_data(case.data):
            line, column, file = locate(case.marks, path)
            messages[path, text] = Message("error", text, path_text(path), line, file, column)
            if len(messages) == _MOST_MESSAGES:
                return [*messages.values(), Message("error", "further errors are not listed")]
        return list(messages.values())

    def unknown_key(self, path: KeyPath, known: list[str]) -> str:
        name = str(path[-1])
        if (home := self._spec.path(name)) and home != path_text(path):
            return f"this key does not belong here; did you mean {home}?"
        if others := self._other_methods(path):
            takers = f"{self._spec.method.name} does not take this key; {', '.join(others)} would"
            return takers + did_you_mean(name, known)
        return super().unknown_key(path, known)

    def missing_key(self, path: KeyPath, data: Any) -> str:
        return f"this key is missing; give {_wanted(kind_at(self._spec.root, path, data))}"

    def wrong_value(self, path: KeyPath, error: Any, data: Any) -> str:
        if error.validator == "maxItems":
            return super().wrong_value(path, error, data)
        return _mismatch(error.instance, kind_at(self._spec.root, path, data))


def kind_at(kind: Kind, path: KeyPath, data: Any) -> Kind | None:
    for part in path:
        if isinstance(kind, Variants):
            if part == "type":
                return Plain(str, tuple(kind.groups))
            kind = kind.groups[data["type"]]
        if isinstance(kind, Number) and kind.group:
            kind = kind.group
        if isinstance(kind, LoadCases):
            kind = Items(kind.load_case) if isinstance(part, int) else kind.load_case
        if isinstance(kind, Items):
            kind = kind.item
        elif isinstance(kind, Group) and part in kind.keys:
            kind = kind.keys[str(part)].kind
        else:
            return None
        data = data[int(part)] if isinstance(data, list) else (data or {}).get(part)
    return kind


def _wanted(kind: Kind | None) -> str:
    if isinstance(kind, Number):
        units = "" if kind.dimension is RATIO else f" in {examples(kind.dimension)}"
        words = ", ".join(kind.words) + " or " if kind.words else ""
        return words + a_name(kind.dimension) + units
    if isinstance(kind, Plain):
        plain = {str: "a text", int: "a whole number", bool: "true or false"}[kind.type]
        return one_of(kind.words) if kind.words else plain
    if isinstance(kind, Items):
        return f"a list, each entry {_wanted(kind.item)}"
    group = kind.actions if isinstance(kind, LoadCases) else kind
    if isinstance(group, Group):
        names = [name for name, key in group.keys.items() if key.required] or list(group.keys)
        return f"a group of keys ({', '.join(names[:6])})"
    return "a group of keys"


def _mismatch(value: Any, kind: Kind | None) -> str:
    if isinstance(kind, Number) and type(value) in (int, float):
        unit = label(kind.dimension.unit("technical"))
        return f"found {value} without a unit; give {_wanted(kind)}, as in '{value} {unit}'"
    hint = did_you_mean(value, kind.words) if isinstance(kind, Plain) else ""
    return f"found {found(value)}; give {_wanted(kind)}{hint}"
