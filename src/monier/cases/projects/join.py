"""Reads the tables of a project, and gives each member its forces."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count, starmap

from monier.calc.result import Source
from monier.calc.verdict import NotChecked
from monier.cases.case_lists import document_cases
from monier.cases.chunks import Chunk, Listener, Ready
from monier.cases.defaults import DefaultsFiller, defaults_in, unknown_defaults
from monier.cases.projects.account import account_for
from monier.cases.projects.database import ProjectDatabase, StoredRow
from monier.cases.projects.forces import ForceTable, force_keys
from monier.cases.projects.members import member_cases
from monier.cases.projects.project import ProjectError, TableEntry, table_entries, title_block_of
from monier.cases.projects.table import ProjectTable, opened_table
from monier.cases.raw import ForceRows, RawCase
from monier.cases.tables.keys import Columns
from monier.reading import limits
from monier.reading.decimal_mark import FileMark, mark_of_data
from monier.reading.entries import CHUNK_LENGTH
from monier.reading.places import Document, Fault, Place, locate
from monier.reading.tables.cells import is_labelled_total
from monier.units.numbers import unknown_mark, without_full_width
from monier.wording import some_of

_ROWS_A_CHUNK = 1000


def project_chunks(
    document: Document,
    file: str | None,
    stem: str,
    columns: Columns,
    listener: Listener,
    encoding: str | None = None,
) -> Iterator[Chunk]:
    with closing(ProjectDatabase()) as database:
        try:
            project = _Project(database, document, file, stem, columns, listener, encoding)
        except ProjectError as error:
            source = Source(file, document.line or None)
            yield Ready([RawCase(None, {}, source, stem, unknown_mark, error.faults)])
            return
        cases, rows = [], 0
        title_block = title_block_of(document.data)
        for raw in project.members():
            raw.title_block = title_block
            cases.append(raw)
            rows += sum(len(table.rows) for table in raw.forces or ())
            if len(cases) == CHUNK_LENGTH or rows >= _ROWS_A_CHUNK:
                yield Ready(cases)
                cases, rows = [], 0
        yield Ready(cases)


class _Project:
    """Raises ProjectError."""

    def __init__(
        self,
        database: ProjectDatabase,
        document: Document,
        file: str | None,
        stem: str,
        columns: Columns,
        listener: Listener,
        encoding: str | None,
    ) -> None:
        self._database = database
        entries = table_entries(document, file)
        self._filler = _filler(document, file, columns)
        default_method = (document.data.get("defaults") or {}).get("method")
        self._columns = Columns(columns.methods, default_method) if default_method else columns
        self._add_members(_written_cases(document, file, stem), None)
        self._tables: list[ProjectTable] = []
        self._forces: dict[int, ForceRows] = {}  # by entry, without any rows
        for entry in entries:
            listener.reads(entry.file)
            self._read(entry._replace(fallback=encoding))
        self._accounts = [account_for(each, self._tables, columns) for each in self._tables]
        if errors := [fault for account in self._accounts for fault in account.errors]:
            raise ProjectError(list(dict.fromkeys(errors)))

    def _read(self, entry: TableEntry) -> None:
        columns, number = self._columns, len(self._tables)
        keys = force_keys(columns.methods) if entry.is_forces else columns.known
        with opened_table(entry, lambda cell: columns.heading(cell).name in keys) as table:
            self._tables.append(table)
            if entry.is_forces:
                forces = ForceTable(table, keys, columns)
                self._database.add_forces(forces.rows(), number)
                self._forces[number] = ForceRows(table.name, forces.letters, table.decimal_mark, ())
            else:
                self._add_members(member_cases(table, columns), number)

    def _add_members(self, cases: Iterable[RawCase], entry: int | None) -> None:
        self._database.add_members(map(self._filler.filled, cases), entry)

    def members(self) -> Iterator[RawCase]:
        """In the order of their cases; then what is left of the forces."""
        database = self._database
        for raw, entry in database.members():
            raw = raw if entry is None else self._accounts[entry].added_to(raw)
            if not self._forces or raw.data is None:
                yield raw
            elif database.is_repeated(raw.id):
                yield _refused(raw, "several members have this id, and forces need it to be unique")
            else:
                served = (self._with_forces(raw, each) for each in database.members_of_type(raw.id))
                yield next(served, None) or replace(raw, forces=())
                yield from served
        yield from starmap(self._without_member, database.forces_without_member())

    def _with_forces(self, raw: RawCase, member: str) -> RawCase:
        assert raw.data is not None
        by_entry: dict[int, list[StoredRow]] = {}
        types: dict[str, None] = {}
        for type_, entry, rows in self._database.forces_of(member):
            by_entry.setdefault(entry, []).extend(rows)
            types[type_] = None
        member = raw.id if member == without_full_width(raw.id) else member
        notes = dict(raw.notes) if member == raw.id else {"type": raw.id, **raw.notes}
        forces: list[ForceRows] = []
        raw = replace(raw, data={**raw.data, "id": member}, notes=notes, forces=forces)
        for entry, rows in by_entry.items():
            table = self._tables[entry]
            load_cases = [(line, each) for line, own, _, _ in rows for each in own]
            forces.append(self._forces[entry]._replace(rows=load_cases))
            for index, column in enumerate(table.notes):
                texts = dict.fromkeys(cells[index] for _, _, cells, _ in rows)
                notes[column.title] = some_of(filter(None, texts))
            raw = self._accounts[entry].added_to(raw)
            raw.not_checked = [*raw.not_checked, *_empty_cells(rows, table.name)]
        if len(types) > 1:
            return _refused(raw, f"its rows of forces name different types: {some_of(types)}")
        if sum(len(table.rows) for table in forces) > limits.LONGEST_LIST:
            return _refused(raw, f"a member may have at most {limits.LONGEST_LIST} rows of forces")
        return raw

    def _without_member(self, member: str, type_: str, entry: int, line: int) -> RawCase:
        near, table = self._database.similar_id(type_), self._tables[entry]
        hint = f"did you mean {near}?" if near else "add it, or leave these rows out with `where`"
        if is_labelled_total([type_]):
            hint = "if this row is a total, delete it or leave it out with `where`"
        text = f"these forces belong to no member: no case has the id '{type_}'; {hint}"
        source = Source(table.entry.file, line, table.source.sheet)
        return RawCase(None, {}, source, member, unknown_mark, [Fault((), Place(line), text)])


def _refused(raw: RawCase, text: str) -> RawCase:
    fault = Fault(("id",), locate(raw.marks, "id"), text)
    return RawCase(None, {}, raw.source, raw.id, unknown_mark, [fault], raw.notes)


def _empty_cells(rows: Iterable[StoredRow], file: str) -> list[NotChecked]:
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
