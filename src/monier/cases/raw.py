"""A case as it was read, with the place of every key, before any validation."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from monier.calc.result import NO_TITLE_BLOCK, Source, TitleBlock
from monier.calc.verdict import Message, NotChecked
from monier.reading.places import Fault, Marks, Place, locate, path_text
from monier.units.numbers import DecimalMark, unknown_mark


class ForceRows(NamedTuple):
    """One member's rows in one table of forces. Each is its line and a load case."""

    file: str
    columns: Mapping[str, str]  # the letter of each key's column
    decimal_mark: DecimalMark
    rows: Sequence[tuple[int, dict[str, Any]]]


@dataclass(slots=True)
class RawCase:
    data: dict[str, Any] | None  # None if nothing could be read; `faults` says why
    marks: Marks
    source: Source
    default_id: str
    decimal_mark: Callable[[], DecimalMark]
    faults: Sequence[Fault] = ()
    notes: Mapping[str, str] = field(default_factory=dict)  # a table's columns that are no keys
    not_checked: Sequence[NotChecked] = ()
    forces: Sequence[ForceRows] | None = None  # None unless its project has tables of forces
    title_block: TitleBlock = NO_TITLE_BLOCK

    @property
    def id(self) -> str:
        return self.text_of("id") or self.default_id

    def text_of(self, name: str) -> str | None:
        value = self.data.get(name) if self.data else None
        if value is None or type(value) is str:
            return value
        return str(value) if isinstance(value, str | int | float) else None

    def place(self, message: Message) -> Message:
        """Add the line of the message's key."""
        level, text, path, line, file, _, decisive = message
        if (path is None and level != "error") or line is not None or file is not None:
            return message
        line, column, file = locate(self.marks, path)
        return Message(level, text, path, line or self.source.line, file, column, decisive)

    def file_of(self, name: str) -> str | None:
        """The file in which a key at the top was written; paths in it are relative to that."""
        mark = self.marks.get(name)
        return (mark.file if isinstance(mark, Place) else None) or self.source.file

    def fault_messages(self) -> list[Message]:
        return [
            Message(level, text, path_text(path) or None, place.line, place.file, place.column)
            for path, place, text, level in self.faults
        ]


def unreadable(
    file: str | None, line: int | None, default_id: str, text: str, sheet: str | None = None
) -> RawCase:
    fault = Fault((), Place(line), text)
    return RawCase(None, {}, Source(file, line, sheet), default_id, unknown_mark, (fault,))


def replaced_loads(defaults: dict[str, Any], own: dict[str, Any], marks: Marks) -> list[Fault]:
    """A warning where a case's own loads take the place of a default list."""
    text = "these replace the default ones, and are not added to them"
    return [
        Fault((name,), locate(marks, (name,)), text, "warning")
        for name in ("loads", "actions")
        if isinstance(defaults.get(name), list) and defaults[name] != own.get(name, defaults[name])
    ]


def merge(
    base: dict[str, Any], base_marks: Marks, own: dict[str, Any], own_marks: Marks
) -> tuple[dict[str, Any], Marks]:
    """`own` laid over `base`, group by group. Neither is changed."""
    data, marks = {**base, **own}, dict(own_marks)
    for name, value in base.items():
        if name not in own:
            marks[name] = base_marks.get(name, {})
        elif isinstance(value, dict) and isinstance(own[name], dict):
            data[name], marks[name] = merge(
                value, base_marks.get(name, {}), own[name], own_marks.get(name, {})
            )
        elif isinstance(value, dict) and isinstance(own[name], list):  # load cases
            data[name], marks[name] = list(own[name]), dict(_group_marks(own_marks, name))
            for i, entry in enumerate(own[name]):
                if isinstance(entry, dict):
                    data[name][i], marks[name][i] = merge(
                        value, base_marks.get(name, {}), entry, _group_marks(marks[name], i)
                    )
    return data, marks


def _group_marks(marks: Marks, key: str | int) -> Marks:
    found = marks.get(key, {})
    return found if isinstance(found, dict) else {None: found}
