"""Reads a project's tables into a temporary database, and gives each member its forces."""

import marshal
import pickle
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count, islice
from typing import NamedTuple

from monier.calc.result import Source
from monier.calc.verdict import NotChecked
from monier.cases.case_lists import document_cases
from monier.cases.chunks import Chunk, Listener, Ready
from monier.cases.defaults import DefaultsFiller, defaults_in, unknown_defaults
from monier.cases.projects.forces import ForceRow, ForceTable, force_keys
from monier.cases.projects.members import member_cases
from monier.cases.projects.project import ProjectError, TableEntry, table_entries
from monier.cases.projects.table import ProjectTable, opened_table
from monier.cases.raw import ForceRows, RawCase
from monier.cases.tables.keys import Columns
from monier.reading import limits
from monier.reading.decimal_mark import FileMark, mark_of_data
from monier.reading.entries import CHUNK_LENGTH
from monier.reading.places import Document, Fault, Place, locate
from monier.units.numbers import unknown_mark
from monier.wording import some_of

_ROWS_A_WRITE, _ROWS_A_CHUNK = 10_000, 1000
_TABLES = """
CREATE TABLE members (id, folded_id, entry, content);
CREATE INDEX members_by_id ON members (id);
CREATE INDEX members_by_folded_id ON members (folded_id);
CREATE TABLE forces (member, type, entry, line, content);
CREATE INDEX forces_by_member ON forces (member);
CREATE INDEX forces_by_type ON forces (type);
"""


class _Summary(NamedTuple):
    """What one table's members are told about it."""

    not_checked: list[NotChecked]
    remarks: list[Fault]


def project_chunks(
    document: Document, file: str | None, stem: str, columns: Columns, listener: Listener
) -> Iterator[Chunk]:
    with closing(sqlite3.connect("")) as database:  # a temporary file
        try:
            project = _Project(database, document, file, stem, columns, listener)
        except ProjectError as error:
            source = Source(file, document.line or None)
            yield Ready([RawCase(None, {}, source, stem, unknown_mark, error.faults)])
            return
        cases, rows = [], 0
        for raw in project.members():
            cases.append(raw)
            rows += sum(len(table.rows) for table in raw.forces or ())
            if len(cases) == CHUNK_LENGTH or rows >= _ROWS_A_CHUNK:
                yield Ready(cases)
                cases, rows = [], 0
        yield Ready(cases)


def _key(name: str) -> bytes:
    """The database takes no lone surrogates as text."""
    return name.encode("utf-8", "surrogatepass")


def _text(key: bytes) -> str:
    return key.decode("utf-8", "surrogatepass")


def _folded(name: str) -> bytes:
    return _key("".join(filter(str.isalnum, name.casefold())))


class _Project:
    """Raises ProjectError."""

    def __init__(
        self,
        database: sqlite3.Connection,
        document: Document,
        file: str | None,
        stem: str,
        columns: Columns,
        listener: Listener,
    ) -> None:
        self._database, self._warn = database, listener.warn
        entries = table_entries(document, file)
        self._filler = _filler(document, file, columns)
        default_method = (document.data.get("defaults") or {}).get("method")
        self._columns = Columns(columns.methods, default_method) if default_method else columns
        database.executescript(_TABLES)
        self._add_members(_written_cases(document, file, stem), None)
        self._tables: list[ProjectTable] = []
        self._forces: dict[int, ForceRows] = {}  # by entry, without any rows
        for entry in entries:
            listener.reads(entry.file)
            self._read(entry)
        others = [self._used_by_others(table) for table in self._tables]
        pairs = list(zip(self._tables, others, strict=True))
        if faults := [fault for table, used in pairs for fault in table.unused_numbers(used)]:
            raise ProjectError(list(dict.fromkeys(faults)))
        self._summaries = [
            _Summary(
                table.not_checked,
                [Fault((), Place(None), text, "info") for text in table.remarks(used)],
            )
            for table, used in pairs
        ]

    def _read(self, entry: TableEntry) -> None:
        columns, number = self._columns, len(self._tables)
        keys = force_keys(columns.methods) if entry.is_forces else columns.known
        with opened_table(entry, lambda cell: columns.heading(cell).name in keys) as table:
            self._tables.append(table)
            if entry.is_forces:
                forces = ForceTable(table, keys, columns)
                self._add_forces(forces.rows(self._warn), number)
                self._forces[number] = ForceRows(
                    table.name, forces.letters, forces.decimal_mark, ()
                )
            else:
                self._add_members(member_cases(table, columns, self._warn), number)

    def _used_by_others(self, table: ProjectTable) -> set[int]:
        """Several entries may share out the columns of the same rows."""
        return {
            position
            for other in self._tables
            if other.name == table.name and other.entry.where in ({}, table.entry.where)
            for position in other.used
        }

    def _add_members(self, cases: Iterable[RawCase], entry: int | None) -> None:
        filled = map(self._filler.filled, cases)
        rows = ((_key(raw.id), _folded(raw.id), entry, pickle.dumps(raw)) for raw in filled)
        self._database.executemany("INSERT INTO members VALUES (?, ?, ?, ?)", rows)

    def _add_forces(self, rows: Iterator[ForceRow], entry: int) -> None:
        """The rows of one member that come close together share a row of the database."""
        while True:
            groups: dict[tuple[str, str], list[tuple[object, ...]]] = {}
            for row in islice(rows, _ROWS_A_WRITE):
                groups.setdefault(row[:2], []).append(row[2:])
            if not groups:
                return
            self._database.executemany(
                "INSERT INTO forces VALUES (?, ?, ?, ?, ?)",
                (
                    (_key(member), _key(type_), entry, own[0][0], marshal.dumps(own))
                    for (member, type_), own in groups.items()
                ),
            )

    def members(self) -> Iterator[RawCase]:
        """In the order of their cases; then what is left of the forces."""
        query = self._database.execute
        for id_, entry, content in query("SELECT id, entry, content FROM members ORDER BY rowid"):
            raw: RawCase = pickle.loads(content)
            if entry is not None:
                raw = self._told(raw, self._summaries[entry])
            if not self._forces or raw.data is None:
                yield raw
                continue
            if query("SELECT count(*) FROM members WHERE id = ?", (id_,)).fetchone()[0] > 1:
                yield _refused(
                    raw, "several members have this id, so their forces cannot be told apart"
                )
                continue
            served = query(
                "SELECT member FROM forces WHERE type = ? GROUP BY member ORDER BY min(rowid)",
                (id_,),
            )
            is_served = False
            for (member,) in served:
                is_served = True
                yield self._with_forces(raw, member)
            if not is_served:
                yield replace(raw, forces=())
        yield from self._without_member()

    @staticmethod
    def _told(raw: RawCase, summary: _Summary) -> RawCase:
        not_checked, faults = (
            [*raw.not_checked, *summary.not_checked],
            [*raw.faults, *summary.remarks],
        )
        return replace(raw, not_checked=not_checked, faults=faults)

    def _with_forces(self, raw: RawCase, member: bytes) -> RawCase:
        assert raw.data is not None
        by_entry: dict[int, list[tuple[int, list[dict[str, object]], list[str], list[str]]]] = {}
        types: dict[str, None] = {}
        found = "SELECT type, entry, content FROM forces WHERE member = ? ORDER BY rowid"
        for type_, entry, content in self._database.execute(found, (member,)):
            by_entry.setdefault(entry, []).extend(marshal.loads(content))
            types[_text(type_)] = None
        notes = dict(raw.notes)
        forces: list[ForceRows] = []
        if _text(member) != raw.id:
            notes["type"] = raw.id
        raw = replace(raw, data={**raw.data, "id": _text(member)}, notes=notes, forces=forces)
        for entry, rows in by_entry.items():
            table, load_cases = (
                self._tables[entry],
                [(row[0], each) for row in rows for each in row[1]],
            )
            forces.append(self._forces[entry]._replace(rows=load_cases))
            for index, column in enumerate(table.notes):
                notes[column.title] = some_of(
                    filter(None, dict.fromkeys(row[2][index] for row in rows))
                )
            raw = self._told(raw, self._summaries[entry])
            raw = self._told(raw, _Summary(_empty_cells(rows, table.name), []))
        if len(types) > 1:
            return _refused(raw, f"its rows of forces name different types: {some_of(types)}")
        if sum(len(table.rows) for table in forces) > limits.LONGEST_LIST:
            return _refused(raw, f"a member may have at most {limits.LONGEST_LIST} rows of forces")
        return raw

    def _without_member(self) -> Iterator[RawCase]:
        query = self._database.execute
        strays = (
            "SELECT member, type, entry, line, min(rowid) FROM forces "
            "WHERE type NOT IN (SELECT id FROM members) GROUP BY member, type ORDER BY min(rowid)"
        )
        for member, type_, entry, line, _ in query(strays):
            name, table = _text(type_), self._tables[entry]
            near = query("SELECT id FROM members WHERE folded_id = ?", (_folded(name),)).fetchone()
            hint = (
                f"did you mean {_text(near[0])}?"
                if near
                else "add it, or leave these rows out with `where`"
            )
            text = f"these forces belong to no member: no case has the id '{name}'; {hint}"
            source = Source(table.entry.file, line, table.source.sheet)
            yield RawCase(
                None, {}, source, _text(member), unknown_mark, [Fault((), Place(line), text)]
            )


def _refused(raw: RawCase, text: str) -> RawCase:
    fault = Fault(("id",), locate(raw.marks, "id"), text)
    return RawCase(None, {}, raw.source, raw.id, unknown_mark, [fault], raw.notes)


def _empty_cells(
    rows: Iterable[tuple[int, object, object, list[str]]], file: str
) -> list[NotChecked]:
    lines: dict[str, list[str]] = {}
    for line, _, _, empty in rows:
        for path in dict.fromkeys(empty):
            lines.setdefault(path, []).append(str(line))
    return [
        NotChecked(path, f"{path} is empty in {file}, row {some_of(own)}")
        for path, own in lines.items()
    ]


def _filler(document: Document, file: str | None, columns: Columns) -> DefaultsFiller:
    data, marks = document.data.get("defaults") or {}, document.marks.get("defaults")
    marks = marks if isinstance(marks, dict) else {}
    if faults := unknown_defaults(data, marks, columns.methods):
        raise ProjectError([fault._replace(path=("defaults", *fault.path)) for fault in faults])
    return DefaultsFiller(
        defaults_in(file, data, marks), columns.methods, mark_of_data(document.data)
    )


def _written_cases(document: Document, file: str | None, stem: str) -> Iterator[RawCase]:
    data, marks, line, faults = document
    own = [fault for fault in faults if fault.path[:1] == ("cases",)]
    listed = Document({"cases": data.get("cases", [])}, marks, line, own)
    ids = (f"{stem}#{position}" for position in count(1))
    return document_cases(listed, file, ids, FileMark(mark_of_data(data)))
