"""The load cases in a table under `forces`."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from monier.calc.groups import Number, Plain
from monier.calc.method import Method
from monier.calc.spec import spec_of
from monier.cases.projects.table import HOW_TO_FILL, ProjectTable
from monier.cases.projects.templates import Template, label_of
from monier.cases.tables.keys import (
    Columns,
    Leaf,
    column_unit,
    leaves_of,
    normalised,
)
from monier.cases.tables.values import cell_value
from monier.reading.places import path_text
from monier.reading.tables.cells import Broken, as_shown, is_bare_number, starts_like_number
from monier.units.errors import NotationError
from monier.units.spellings import label
from monier.wording import did_you_mean

_MOST_IN_AN_ENVELOPE = 64
_HOGGING = re.compile(r"(?i)[-−]$|min|neg|hog|top|sup|stütz")
_ROUND_OFF = re.compile(r"[-+]?\d(?:[.,]\d*)?[eE]-(?:0?9|[1-9]\d)\b")  # as programs leave for zero


class ForceRow(NamedTuple):
    member: str
    type: str  # the id of the case that describes the member
    line: int
    load_cases: list[dict[str, Any]]  # more than one in an envelope
    notes: list[str]
    empty: list[str]  # the keys of the actions whose cells are empty


class _Field(NamedTuple):
    part: str  # permanent, variable or nothing
    name: str
    kind: Number | Plain
    unit: str
    template: Template

    @property
    def path(self) -> str:
        return f"{self.part}.{self.name}" if self.part else self.name

    @property
    def is_action(self) -> bool:
        return isinstance(self.kind, Number) and self.kind.dimension.shape.force == 1


def force_keys(methods: Mapping[str, Method]) -> dict[str, Leaf]:
    """The keys of a row, by their names with and without `actions` before them."""
    keys = {name: Leaf((name,), Plain(str)) for name in ("id", "type")}
    for method in methods.values():
        if kind := spec_of(method).load_cases:
            for leaf in leaves_of(kind.load_case, ()):
                if 0 not in leaf.path:
                    for prefix in ("", "actions", "actions[]"):
                        keys.setdefault(prefix + normalised("".join(map(str, leaf.path))), leaf)
    return keys


class ForceTable:
    """Raises ProjectError, here and in `rows`."""

    def __init__(self, table: ProjectTable, keys: Mapping[str, Leaf], columns: Columns) -> None:
        self._table = table
        # By the number in `actions[0].moment`, or None for all; then the templates of each key.
        given: dict[int | None, dict[str, list[_Field]]] = {None: {}}
        for key, texts in table.entry.keys.items():
            heading = columns.heading(key)
            if heading.name not in keys or heading.unit:
                known = dict.fromkeys(path_text(leaf.path) for leaf in keys.values())
                hint = (
                    did_you_mean(key, known)
                    or f"; give {', '.join(n for n in known if '.' not in n)}"
                )
                raise table.entry.error(f"a row of forces has no such key{hint}", "keys", key)
            leaf = keys[heading.name]
            is_number = isinstance(leaf.kind, Number)
            fields = [self._field(leaf, table.template(key, text, is_number)) for text in texts]
            group = given.setdefault(next(iter(heading.indices), None), {})
            if fields[0].path in group or (len(texts) > 1 and not is_number):
                raise table.entry.error("this key takes one template", "keys", key)
            group[fields[0].path] = fields
        mapped = {path for group in given.values() for path in group}
        for column in table.columns:
            heading = columns.first_key(column.titles, keys)
            own = keys.get(heading.name)
            if own and column.position not in table.used and path_text(own.path) not in mapped:
                field = self._field(own, table.own_template(column, isinstance(own.kind, Number)))
                group = given.setdefault(next(iter(heading.indices), None), {})
                group.setdefault(field.path, []).append(field)
        shared = given.pop(None)
        for path in shared.keys() & {path for group in given.values() for path in group}:
            raise table.entry.error(f"{path} is given both with a number and without", "keys")
        self._id, self._type = (shared.pop(name, [None])[0] for name in ("id", "type"))
        self._choices = [
            fields
            for group in given.values() or [{}]
            for fields in product(*(shared | group).values())
        ]
        self._fields = [field for fields in self._choices for field in fields]
        self._require_keys()

    def _field(self, leaf: Leaf, template: Template) -> _Field:
        *part, name = map(str, leaf.path)
        try:
            unit = column_unit(template.unit, leaf.kind)
        except NotationError as error:
            raise self._table.error_at(self._table.line, template.columns[0], str(error)) from error
        return _Field("".join(part), name, leaf.kind, unit, template)

    def _require_keys(self) -> None:
        entry = self._table.entry
        if self._id is None:
            raise entry.error('no key names the member; give one, as in id: "{Label}"', "keys")
        if not any(field.is_action for field in self._fields):
            raise entry.error('no key gives an action; give one, as in moment: "{M3}"', "keys")
        if len(self._choices) > _MOST_IN_AN_ENVELOPE:
            raise entry.error(f"a row may give at most {_MOST_IN_AN_ENVELOPE} load cases", "keys")

    @property
    def letters(self) -> dict[str, str]:
        """The columns of each key."""
        letters: dict[str, dict[str, None]] = {}
        for field in self._fields:
            own = dict.fromkeys(column.letter for column in field.template.columns)
            letters.setdefault(field.path, {}).update(own)
        return {path: ", ".join(own) for path, own in letters.items() if own}

    def rows(self) -> Iterator[ForceRow]:
        table = self._table
        assert self._id is not None
        # Hogging moments are often tabled as sizes, which would be checked as sagging.
        unsigned = {
            column: None
            for field in self._fields
            for column in field.template.columns
            if field.name == "moment"
            and not field.template.negates
            and _HOGGING.search(column.name)
        }
        member_of, type_of = self._id.template.fill, self._type and self._type.template.fill
        for line, cells in table.rows():
            member = member_of(cells)
            described_by = (type_of and type_of(cells)) or member
            for name in (member, described_by):
                if not name or type(name) is Broken:
                    why = name or f"it names no member; {HOW_TO_FILL}"
                    raise table.error_at(line, None, f"this row of forces cannot be placed: {why}")
            if unsigned:
                unsigned = {
                    c: None for c in unsigned if not cells[c.position].startswith(("-", "−"))
                }
            empty: list[str] = []
            load_cases = [self._load_case(line, cells, fields, empty) for fields in self._choices]
            if len(load_cases) > 1:
                load_cases = self._named_envelope(load_cases)
            notes = [as_shown(cells[column.position]) for column in table.notes]
            yield ForceRow(label_of(member), label_of(described_by), line, load_cases, notes, empty)
        table.warnings += [
            f"{column.name} is never negative, so it is checked as sagging; if it is the size of a "
            f'hogging moment, write "-{{{column.name}}}"'
            for column in unsigned
        ]

    def _load_case(
        self, line: int, cells: list[str], fields: tuple[_Field, ...], empty: list[str]
    ) -> dict[str, Any]:
        load_case: dict[str, Any] = {}
        place = ""
        for field in fields:
            part, name, kind, unit, template = field
            cell = template.fill(cells)
            if ("E-" in cell or "e-" in cell) and isinstance(kind, Number):
                cell = _ROUND_OFF.sub("0", cell) if _ROUND_OFF.match(cell) else cell
            if not cell:
                if field.is_action:
                    empty.append(field.path)
            elif type(cell) is Broken:
                raise self._table.error_at(line, template.columns[0], str(cell))
            elif name == "station" and not starts_like_number(cell):  # such as End-I
                place = as_shown(cell)
            elif not unit and template.is_lone and self._lacks_unit(cell, kind):
                column = template.columns[0]
                example = kind.dimension.unit("si") if isinstance(kind, Number) else ""
                mended = f'{field.path}: "{{{column.title}}} {label(example)}"'
                text = f"these numbers have no unit; add the right one, as in {mended}"
                raise self._table.error_at(line, column, text)
            elif part:
                load_case.setdefault(part, {})[name] = cell_value(cell, kind, unit)
            else:
                load_case[name] = cell_value(cell, kind, unit)
        if "name" not in load_case:
            load_case["name"] = f"row {line}"
        if place:
            load_case["name"] += f", {place}"
        return load_case

    @staticmethod
    def _lacks_unit(cell: str, kind: Number | Plain) -> bool:
        return (
            isinstance(kind, Number) and any(kind.dimension.powers) and bool(is_bare_number(cell))
        )

    def _named_envelope(self, load_cases: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """Each is named after the columns that tell it from the others.

        One with an empty cell is left out if another holds all that it has.
        """
        named = []
        for titles, load_case in zip(self._titles, load_cases, strict=True):
            if not any(load_case.items() < other.items() for other in load_cases):
                named.append({**load_case, "name": f"{load_case['name']} ({titles})"})
        return named

    @cached_property
    def _titles(self) -> list[str]:
        def titles(fields: tuple[_Field, ...]) -> Iterator[str]:
            for field in fields:
                if field.is_action and not all(field in other for other in self._choices):
                    yield from (column.name for column in field.template.columns)

        return [", ".join(titles(fields)) for fields in self._choices]
