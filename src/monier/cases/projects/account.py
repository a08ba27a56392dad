"""Accounts for all of a project's tables that was not read, so that nothing is dropped unsaid."""

import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from monier.calc.verdict import NotChecked
from monier.cases.projects.header import TableColumn
from monier.cases.projects.table import ProjectTable
from monier.cases.raw import RawCase
from monier.cases.tables.actions import may_head_input
from monier.cases.tables.keys import Columns
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import table_name
from monier.wording import some_of


class Account(NamedTuple):
    """What the members of one table are told about it."""

    errors: list[Fault]  # with any of these, no member is checked
    not_checked: list[NotChecked]
    remarks: list[Fault]

    def added_to(self, raw: RawCase) -> RawCase:
        not_checked, faults = [*raw.not_checked, *self.not_checked], [*raw.faults, *self.remarks]
        return replace(raw, not_checked=not_checked, faults=faults)


def account_for(table: ProjectTable, tables: Sequence[ProjectTable], columns: Columns) -> Account:
    # Several entries may share out the columns of the same rows.
    sharing = [
        t for t in tables if t.name == table.name and t.entry.where in ({}, table.entry.where)
    ]
    unused = [c for c in table.columns if not any(c.position in other.used for other in sharing)]
    name = table_name(os.path.basename(table.entry.file), table.source.sheet)
    not_checked = [
        NotChecked(column.label, f"the column {column.label} of {name} is ignored")
        for column in table.ignored
    ]
    for column in table.notes:
        heading = columns.heading(column.title)._replace(unit=column.unit)
        if may_head_input(heading) and column.position not in table.read:
            text = f"the column {column.label} of {name} is only a note"
            not_checked.append(NotChecked(column.label, text))
    if table.left_out and not any(
        t.name == table.name and not t.entry.where and t.entry.is_forces == table.entry.is_forces
        for t in tables
    ):
        text = f"`where` leaves out the rows of {name} with {some_of(table.left_out)}"
        not_checked.append(NotChecked(f"rows of {name}", text))
    remarks = [
        Fault((), Place(None), text, level) for level, text in _remarks(table, tables, unused)
    ]
    return Account(list(_errors(table, unused, columns)), not_checked, remarks)


def _errors(
    table: ProjectTable, unused: Sequence[TableColumn], columns: Columns
) -> Iterator[Fault]:
    for column in unused:
        name = column.label_with_unit
        listed = name if name.replace(" ", "").isalnum() else json.dumps(name, ensure_ascii=False)
        cure = f"give it a key, or list it as `notes: [{listed}]` or as `ignore: [{listed}]`"
        is_text = column.position in table.with_texts and not table.entry.is_forces
        if line := table.with_numbers.get(column.position):
            yield table.fault_at(line, column, f"this column has numbers that nothing uses; {cure}")
        elif is_text and (meant := columns.near_miss(columns.heading(column.title).name)):
            text = f"this column looks like the key {meant}, and nothing uses it; {cure}"
            yield table.fault_at(table.line, column, text)


def _remarks(
    table: ProjectTable, tables: Sequence[ProjectTable], unused: Sequence[TableColumn]
) -> Iterator[tuple[Literal["warning", "info"], str]]:
    yield from (("warning", text) for text in table.warnings)
    read = {other.source.sheet for other in tables if other.entry.file == table.entry.file}
    if sheets := [name for name in table.sheets_with_numbers if name not in read]:
        yield (
            "warning",
            f"unread sheets of {table.entry.file} have numbers: {some_of(sheets)}",
        )
    if table.entry.is_forces:
        yield "info", f"forces are taken from {table.name}"
    # A text in a schedule may well be a grade that differs from the default.
    doubtful = [c for c in unused if c.position in table.with_texts and not table.entry.is_forces]
    if doubtful:
        titles = some_of([column.label_with_unit for column in doubtful], 30)
        yield (
            "warning",
            f"columns of {table.name} not used: {titles}; give each a key, or list it in `notes`",
        )
    if rest := [column.title for column in unused if column.title and column not in doubtful]:
        yield (
            "info",
            f"columns of {table.name} not used, with only texts or zeros: {some_of(rest, 30)}",
        )
