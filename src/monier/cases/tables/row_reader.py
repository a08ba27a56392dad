"""Reads the cells of one row into the keys, notes and faults of its case."""

from functools import lru_cache
from itertools import pairwise
from typing import Any

from monier.calc.groups import Number
from monier.cases.tables.actions import is_action
from monier.cases.tables.plan import AS_NOTE, HOW_TO_MAP, ColumnUse, Keyed, Noted, Refused
from monier.cases.tables.values import cell_value, unit_clash
from monier.reading.decimal_mark import TEXT_KEYS
from monier.reading.places import Fault, KeyPath, Marks, Place, locate
from monier.reading.tables.cells import (
    BLANKS,
    Broken,
    Date,
    Numeric,
    as_shown,
    doubt_about,
    letters,
    starts_like_number,
    wrong_length,
)
from monier.reading.tables.numbers import may_give_input


class RowReader:
    def __init__(self, line: int) -> None:
        self.line = line
        self.data: dict[Any, Any] = {}  # until the end, a list is a dict by index
        self.marks: Marks = {None: line}
        self.faults: list[Fault] = []
        self.notes: dict[str, str] = {}
        self.has_lists = False
        self.unknown: list[Noted] = []  # the columns that are notes without being marked so
        self.last_taken = ""

    def fault(self, path: KeyPath, column: str | None, text: str, level: Any = "error") -> None:
        self.faults.append(Fault(path, Place(self.line, column), text, level))

    def read(self, cells: list[str], plan: list[ColumnUse | None], delimiter: str | None) -> None:
        if len(cells) != len(plan):
            self.check_length(cells, plan, delimiter)
        for cell, use in zip(cells, plan, strict=False):
            if type(use) is Keyed:
                if cell not in BLANKS:
                    self.take(cell, use)
            elif type(use) is Refused:
                if cell not in BLANKS:
                    self.fault(use.path, use.column, use.cause)
            elif type(use) is Noted:
                if cell:
                    self.note(cell, use)
                if not use.is_declared:
                    self.unknown.append(use)
        if self.has_lists:
            self.data, self.marks = self.listed(self.data, self.marks, ())
        for cell, use in zip(cells, plan, strict=False):
            if cell in BLANKS and type(use) is Keyed:
                self.point_at_empty(use)
        if sum(map(bool, cells)) == 1 and self.data.keys() <= {"id", "title", "method"}:
            self.fault((), None, "this row has one cell only; start it with # if it is a heading")

    def check_length(
        self, cells: list[str], plan: list[ColumnUse | None], delimiter: str | None
    ) -> None:
        if len(cells) < len(plan):
            if any(isinstance(use, Keyed) for use in plan[len(cells) :]):
                text = f"{wrong_length(len(cells), len(plan))}; the last are taken as empty"
                self.fault((), None, text, "warning")
            return
        is_split = delimiter == "," and any(
            starts_like_number(left) and left[-1].isdigit() and right[:1].isdigit()
            for left, right in pairwise(cells)
        )
        if is_split or any(cells[len(plan) :]):
            self.fault((), letters(len(plan)), wrong_length(len(cells), len(plan), is_split))

    def take(self, cell: str, use: Keyed) -> None:
        column, path, kind, unit = use
        if type(cell) is not str and not self.accepts(cell, use):
            return None
        data, marks = self.data, self.marks
        for part in path[:-1]:
            if part not in data:
                data[part], marks[part] = {}, {None: self.line}
            data, marks = data[part], marks[part]
        if path[-1] in data:
            if type(cell) is Numeric and cell is self.last_taken:  # merged, like its heading
                return None
            text = f"column {marks[path[-1]].column} gives this key too"
            return self.fault(path, column, f"{text}; give each a heading of its own")
        data[path[-1]], marks[path[-1]] = (
            cell_value(cell, kind, unit, path[-1] in TEXT_KEYS),
            Place(self.line, column),
        )
        self.last_taken = cell
        self.has_lists = self.has_lists or int in map(type, path)
        return None

    def accepts(self, cell: str, use: Keyed) -> bool:
        """Whether a workbook's cell has a value that can be used."""
        column, path, kind, unit = use
        problem = str(cell) if type(cell) is Broken else None
        if isinstance(kind, Number):
            date = f"this cell holds the date or time {cell}; type it anew"
            problem = date if type(cell) is Date else problem or unit_clash(cell, unit)
        if problem:
            self.fault(path, column, problem)
        elif doubt := doubt_about(cell):
            self.fault(path, column, doubt, "warning")
        return not problem

    def point_at_empty(self, use: Keyed) -> None:
        """So that `this key is missing` can name the column."""
        marks: Any = self.marks
        for part in use.path[:-1]:
            marks = marks.get(part) if isinstance(part, str) else None
            if not isinstance(marks, dict):
                return
        marks.setdefault(use.path[-1], Place(self.line, use.column))

    def listed(self, data: Any, marks: Any, path: KeyPath) -> tuple[Any, Any]:
        if not isinstance(data, dict):
            return data, marks
        names = [name for name in data if isinstance(name, str)]
        indices = sorted(data.keys() - set(names))
        if names and indices:
            column = locate(marks, (names[0],)).column
            self.fault(path, column, "this row fills columns with an index and columns without")
        elif indices:
            # A layer of bars may be left out, but a missing span would shift the others.
            if not isinstance(data[indices[0]], dict) and indices[-1] - indices[0] >= len(indices):
                self.fault(path, marks[indices[-1]].column, "a cell in this list is left empty")
            items = [self.listed(data[i], marks[i], (*path, n)) for n, i in enumerate(indices)]
            places = {n: mark for n, (_, mark) in enumerate(items)}
            return [item for item, _ in items], {None: self.line, **places}
        for name in names:
            data[name], marks[name] = self.listed(data[name], marks[name], (*path, name))
        return {name: data[name] for name in names}, marks

    def note(self, cell: str, use: Noted) -> None:
        if use.key and use.key.fits(cell):
            self.take(cell, use.key)
            return
        self.notes[use.title] = as_shown(cell)
        if use.is_declared or cell in BLANKS:
            return
        if use.may_be_action or is_action(cell):
            text = f"unknown key, and an action must not be dropped; {HOW_TO_MAP}"
            self.fault((use.title,), use.column, text)
        elif use.may_be_input and may_give_input(cell):
            text = f"unknown key, and these numbers may be an action or a limit; {HOW_TO_MAP}"
            self.fault((use.title,), use.column, text)
        # A column without a heading is not announced, and the first often just counts the rows.
        elif use.title == f"column {use.column}" != "column A" and starts_like_number(cell):
            text = "this number is under no heading, so it is only kept as a note"
            self.fault((use.title,), use.column, text, "warning")

    def announce_notes(self, header_line: int) -> None:
        """Said with every case, since a report may show only some of them."""
        said = {fault.place.column for fault in self.faults}
        for use in self.unknown:
            is_sure = use.key is None and use.title != f"column {use.column}"
            if use.column not in said and (is_sure or use.title in self.notes):
                self.faults.append(_kept_as_note(use.title, header_line, use.column))


@lru_cache(maxsize=256)
def _kept_as_note(title: str, line: int, column: str) -> Fault:
    text = (
        f"the column '{title}' is no key, so it is only kept as a note; "
        f"head it with its key if it is input, or {AS_NOTE}"
    )
    return Fault((title,), Place(line, column), text, "warning")
