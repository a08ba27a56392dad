"""Holds the rows of a table of forces against the keys of a member's method."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal

from monier.calc.groups import Key, LoadCases, Plain
from monier.calc.spec import CaseSpec
from monier.calc.verdict import Message
from monier.cases.load_cases import LoadCase
from monier.cases.raw import ForceRows, RawCase
from monier.reading.places import Fault, Place, locate
from monier.wording import found, one_of, some_of

_ZERO = re.compile(r"[-+−]?0*[.,]?0*(?<=0)(?:[eE][-+]?\d+)?(?: ?[A-Za-z].*)?")
_SINGLE_LOAD = re.compile(
    r"(?i)(?:dead|live|self.?weight|wind|snow|eigengewicht|nutzlast"
    r"|S?DL|LL|SW|[DLGQW])(?: ?load)?\d?"
)
_MOST_MESSAGES = 3  # about one key; a wrong column would otherwise give one for every row


def with_room_for_forces(raw: RawCase, spec: CaseSpec) -> RawCase:
    """A member of a project needs no `actions` of its own."""
    assert raw.data is not None
    if spec.load_cases is None and raw.forces:
        table = raw.forces[0]
        text = f"{spec.method.name} takes no actions, so it cannot take this row of forces"
        fault = Fault((), Place(table.rows[0][0], None, table.file), text)
        return replace(raw, faults=[*raw.faults, fault])
    if spec.load_cases and not raw.forces and locate(raw.marks, "actions").file:
        return replace(raw, data={**raw.data, "actions": {}})  # defaults alone are not its forces
    if spec.load_cases is None or raw.data.keys() & {"actions", "loads"}:
        return raw
    return replace(raw, data={**raw.data, "actions": {}})


def _key(kind: LoadCases, path: str) -> Key | None:
    part, _, name = path.rpartition(".")
    return (kind.part if part else kind.load_case).keys.get(name)


def is_plain_key(kind: LoadCases, path: str) -> bool:
    """Whether the method takes this key, and reading it finds whatever is wrong with a value."""
    key = _key(kind, path)
    if key is None or not isinstance(key.kind, Plain):
        return key is not None
    return key.kind.type is str and not key.kind.words


def row_problem(kind: LoadCases, path: str, entry: dict[str, Any], method: str) -> str | None:
    """What is wrong with a row's value for any other key. An action of zero does no harm."""
    part, _, name = path.rpartition(".")
    value, key = (entry.get(part, {}) if part else entry).get(name), _key(kind, path)
    if value is None:
        return None
    if key is None:
        if _ZERO.fullmatch(str(value)):
            return None
        return (
            f"found {found(value)}, but {method} does not take this key; choose a method that "
            "does, or give such members a `forces` entry of their own that ignores the column"
        )
    assert isinstance(key.kind, Plain)
    if value in key.kind.words or (not key.kind.words and type(value) is key.kind.type):
        return None
    wanted = "true or false" if key.kind.type is bool else "a whole number"
    return f"found {found(value)}; give {one_of(key.kind.words) if key.kind.words else wanted}"


def at_row(
    new: Sequence[Message], earlier: Sequence[Message], table: ForceRows, line: int
) -> list[Message]:
    """The new messages with the row's place, unless their key has had several already."""
    placed = []
    for message in new:
        alike = sum(m.path == message.path and m.level == message.level for m in earlier)
        if alike < _MOST_MESSAGES:
            more = "; further rows are not listed" if alike == _MOST_MESSAGES - 1 else ""
            column = table.columns.get((message.path or "").removeprefix("forces."))
            text = message.text + more
            placed.append(message._replace(text=text, line=line, file=table.file, column=column))
    return placed


def problems_of_rows(
    load_cases: Sequence[LoadCase], forces: Sequence[ForceRows]
) -> Iterator[tuple[Literal["error", "warning"], str]]:
    """Each row is a load case of its own. Nothing is added up, though the user may expect it."""
    split = [each for each in load_cases if each.variable]
    if len(split) < len(load_cases) and any(e.fixed.keys().isdisjoint(e.variable) for e in split):
        yield (
            "error",
            (
                "a variable part is in one row and the permanent part elsewhere; they are not "
                "added up, so give both in one row, or use whole combinations"
            ),
        )
        return
    if not forces and load_cases:
        yield "warning", "no row of forces belongs to this member; only its own actions are checked"
    elif len(load_cases) > sum(len(table.rows) for table in forces):
        yield "warning", "these are checked on their own, and are not added to the rows of forces"
    names = dict.fromkeys([each.name for each in load_cases])
    if single := [name for name in names if name and _SINGLE_LOAD.fullmatch(name)]:
        yield (
            "warning",
            (
                f"the rows of {some_of(single)} look like single loads; each is checked alone, "
                "so make sure that the table has their combinations too"
            ),
        )
