"""The cases in a table under `members`. Its templates make an ordinary table of it."""

import os
from collections.abc import Iterator

from monier.calc.groups import Number
from monier.calc.verdict import NotChecked
from monier.cases.projects.table import ProjectTable
from monier.cases.projects.templates import Template
from monier.cases.raw import RawCase
from monier.cases.tables.keys import ColumnHeading, Columns
from monier.cases.tables.layout import TableLayout
from monier.cases.tables.rows import RowChunk, TableFile
from monier.reading.decimal_mark import FileMark
from monier.reading.entries import in_chunks
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import Row, is_labelled_total
from monier.spool import Spool

_TOTAL = "this row is read as a member; if it is a total, delete it or leave it out with `where`"


def member_cases(table: ProjectTable, columns: Columns) -> Iterator[RawCase]:
    fields = _fields(table, columns)
    layout = TableLayout(
        table.line,
        tuple(heading._replace(unit=template.unit) for heading, template in fields),
        letters=tuple(", ".join(c.letter for c in template.columns) for _, template in fields),
    )
    path, source = table.entry.file, table.source
    file = TableFile(path, os.path.splitext(os.path.basename(path))[0], source.sheet)
    with Spool[Row]() as rows:  # the decimal mark shows only in all of them
        rows.extend(table.rows())
        position, mark = 1, FileMark(table.decimal_mark)
        for some in in_chunks(rows):
            filled = [(line, [each.fill(cells) for _, each in fields]) for line, cells in some]
            cases = RowChunk(file, layout, filled, position, mark).cases(columns)
            for raw, (line, cells), (_, typed) in zip(cases, filled, some, strict=True):
                raw.not_checked = list(_empty_actions(layout, cells, columns))
                if is_labelled_total(typed):
                    raw.faults = [Fault((), Place(line), _TOTAL, "warning"), *raw.faults]
                yield raw
            position += len(some)


def _empty_actions(layout: TableLayout, cells: list[str], columns: Columns) -> Iterator[NotChecked]:
    for heading, cell in zip(layout.headings, cells, strict=True):
        leaf = None if cell else columns.known.get(heading.name)
        if leaf and leaf.path[0] == "actions" and isinstance(leaf.kind, Number):
            name = str(leaf.path[-1])
            if leaf.kind.dimension.shape.force:
                yield NotChecked(name, f"{name} is empty in the member's row")


def _fields(table: ProjectTable, columns: Columns) -> list[tuple[ColumnHeading, Template]]:
    entry, fields = table.entry, []
    taken = {column.position for column in (*table.notes, *table.ignored)}
    for key, texts in entry.keys.items():
        heading = columns.heading(key)
        if heading.name not in columns.known or heading.unit:
            meant = columns.near_miss(heading.name)
            hint = f"did you mean {meant}?" if meant else "`monier methods NAME` lists the keys"
            raise entry.error(f"no method takes this key; {hint}", "keys", key)
        if len(texts) > 1:
            text = "a member's key takes one template; read an envelope under `forces`"
            raise entry.error(text, "keys", key)
        template = table.template(key, texts[0], bool(columns.dimension(heading.name)))
        fields.append((heading, template))
        if heading.name not in ("id", "title"):
            taken.update(column.position for column in template.columns)
    mapped = {(columns.known[heading.name].path, heading.indices) for heading, _ in fields}
    for column in table.columns:
        heading = columns.first_key((column.title, *column.parts), columns.known)
        leaf = columns.known.get(heading.name)
        if leaf and column.position not in taken and (leaf.path, heading.indices) not in mapped:
            fields.append(
                (heading, table.own_template(column, bool(columns.dimension(heading.name))))
            )
        elif column in table.notes or (column.title[:1] == "#" and column not in table.ignored):
            title = f"# {column.title.lstrip('# ') or column.label_with_unit}"
            fields.append((ColumnHeading(title, "", (), ""), table.own_template(column, False)))
    return fields
