"""The project file: which tables there are, and how their columns become keys."""

import os
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from monier.calc.result import TitleBlock
from monier.reading.places import Document, Fault, KeyPath, Marks, Place, locate
from monier.reading.schema_errors import SchemaErrors
from monier.units.numbers import DecimalMark
from monier.wording import typed_text

ROLES = ("members", "forces")
PROJECT_KEYS = (*ROLES, "title_block")  # any of them makes a file a project

_TEXT = {"type": ["string", "number", "boolean"]}
_TEXTS = {"type": ["string", "number", "boolean", "array"], "items": _TEXT, "minItems": 1}
_COLUMNS = {"type": ["string", "number", "array"], "items": _TEXT}
_TABLE = {
    "type": "object",
    "properties": {
        "file": {
            "description": "A CSV or TSV file or a workbook, relative to this one",
            "type": "string",
        },
        "sheet": {"description": "The sheet of a workbook", "type": ["string", "number"]},
        "encoding": {"description": "The encoding of a text file, as in cp1250", "type": "string"},
        "decimal_mark": {
            "description": "Where its numbers do not show it",
            "enum": ["point", "comma"],
        },
        "keys": {
            "description": 'A template for each key, as in width: "{b} mm"',
            "type": "object",
            "additionalProperties": _TEXTS,
        },
        "where": {
            "description": "Patterns by column; only rows that match them are read",
            "type": "object",
            "additionalProperties": _TEXTS,
        },
        "fill_down": {"description": "Columns whose empty cells repeat the one above", **_COLUMNS},
        "notes": {"description": "Columns to carry into the results", **_COLUMNS},
        "ignore": {"description": "Columns to list as not checked", **_COLUMNS},
    },
    "required": ["file"],
    "additionalProperties": False,
}
_TABLES = {"type": ["array", "object"], "items": _TABLE, "minItems": 1}
PROJECT_SCHEMA: dict[str, Any] = {
    "type": "object",
    "properties": {
        "defaults": {"type": ["object", "null"]},
        "cases": {"type": "array"},
        "title_block": {
            "description": "What the calculation report says at the head of each page",
            "type": "object",
            "properties": {
                name: {"type": ["string", "number", "null"]} for name in TitleBlock._fields
            },
            "additionalProperties": False,
        },
        "members": {"description": "Tables whose rows are cases", **_TABLE, **_TABLES},
        "forces": {"description": "Tables whose rows are situations", **_TABLE, **_TABLES},
    },
    "additionalProperties": False,
}


class ProjectError(Exception):
    """A project cannot be read whole. None of its members is checked, since any might be hit."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults = faults


class TableEntry(NamedTuple):
    """One entry of `members` or `forces`."""

    path: KeyPath  # in the project file
    marks: Marks
    file: str
    sheet: str | None
    encoding: str | None
    decimal_mark: DecimalMark | None
    keys: dict[str, list[str]]  # more than one template makes an envelope
    where: dict[str, list[str]]
    notes: list[str]
    ignore: list[str]
    fill_down: list[str]
    fallback: str | None = None  # the run's encoding for text that is not Unicode

    @property
    def is_forces(self) -> bool:
        return self.path[0] == "forces"

    def fault(self, text: str, *path: str | int) -> Fault:
        return Fault((*self.path, *path), Place(locate(self.marks, path).line), text)

    def error(self, text: str, *path: str | int) -> ProjectError:
        return ProjectError([self.fault(text, *path)])


def is_project(data: Any) -> bool:
    """A plugin's case may have a key `forces` too, but then it names its method."""
    return (
        isinstance(data, dict) and "method" not in data and any(key in data for key in PROJECT_KEYS)
    )


def title_block_of(data: dict[str, Any]) -> TitleBlock:
    """Of a project whose keys are valid."""
    given = data.get("title_block", {})
    return TitleBlock(**{name: str(text) for name, text in given.items() if text is not None})


def table_paths(data: dict[str, Any], file: str | None) -> Iterator[str]:
    """The files that a project names, even if it is broken otherwise."""
    for _, table in _tables(data):
        if isinstance(table, dict) and isinstance(table.get("file"), str):
            yield _beside(file, table["file"].replace("\0", ""))


def table_entries(document: Document, file: str | None) -> list[TableEntry]:
    """Raises ProjectError."""
    data, marks, _, faults = document
    faults = [fault for fault in faults if fault.path[:1] != ("cases",) and fault.level == "error"]
    for path, text in _ProjectErrors(PROJECT_SCHEMA).in_data(data):
        faults.append(Fault(path, locate(marks, path), text))
    if not any(data.get(key) for key in (*ROLES, "cases")) and not faults:
        text = "`title_block` needs `cases:` or `members:` beside it, with no --- between them"
        faults.append(Fault((), locate(marks, "title_block"), text))
    if faults:
        raise ProjectError(faults)
    return [
        TableEntry(
            path,
            _marks_at(marks, path),
            _beside(file, table["file"]),
            str(table["sheet"]) if "sheet" in table else None,
            table.get("encoding"),
            table.get("decimal_mark"),
            {name: _texts(value) for name, value in table.get("keys", {}).items()},
            {name: _texts(value) for name, value in table.get("where", {}).items()},
            _texts(table.get("notes", [])),
            _texts(table.get("ignore", [])),
            _texts(table.get("fill_down", [])),
        )
        for path, table in _tables(data)
    ]


class _ProjectErrors(SchemaErrors):
    def wrong_value(self, path: KeyPath, error: Any, data: Any) -> str:
        if "keys" in path[:-1] and isinstance(error.instance, dict):
            return f'a template needs quotes, as in "{{{next(iter(error.instance), "b")}}}"'
        return super().wrong_value(path, error, data)


def _tables(data: dict[str, Any]) -> Iterator[tuple[KeyPath, Any]]:
    for role in ROLES:
        if isinstance(given := data.get(role, []), list):
            yield from (((role, index), table) for index, table in enumerate(given))
        else:
            yield (role,), given


def _marks_at(marks: Marks, path: KeyPath) -> Marks:
    for step in path:
        marks = marks.get(step, {})
    return marks


def _beside(file: str | None, name: str) -> str:
    return os.path.join(os.path.dirname(file or ""), name)


def _texts(value: Any) -> list[str]:
    items = value if isinstance(value, list) else [value]
    return list(map(typed_text, items))
