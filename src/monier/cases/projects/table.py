"""One table of a project: finds its header, picks its rows, and accounts for every column."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import IO

from monier.cases.projects.finder import HeaderFinder
from monier.cases.projects.header import TableColumn, columns_named, is_row_of_units, with_units
from monier.cases.projects.project import ProjectError, TableEntry
from monier.cases.projects.templates import Template, TemplateError, label_of
from monier.cases.projects.where import RowFilter
from monier.reading.decimal_mark import decimal_mark_of, mark_of_table
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import (
    BLANKS,
    Broken,
    Row,
    count_numbers,
    doubt_about,
    is_ruled_or_empty,
    starts_like_number,
    table_name,
    wrong_length,
)
from monier.reading.tables.numbers import holds_number, is_value
from monier.reading.text import UnreadableError
from monier.units.numbers import DecimalMark
from monier.wording import did_you_mean, found, some_of

_PLAINLY_NOTHING = frozenset([*BLANKS, "0"])
_MOST_WARNINGS = 5
HOW_TO_FILL = "if an empty cell repeats the one above, list its column under `fill_down`"


class ProjectTable:
    """Raises ProjectError, here and in its methods."""

    def __init__(self, entry: TableEntry, file: IO[bytes], is_key: Callable[[str], bool]) -> None:
        self.entry, self._finder = entry, HeaderFinder(entry, is_key)
        self.source, self._header = self._finder.find(file)
        self.line = self._header.line
        self.sheets_with_numbers = self._finder.sheets_with_numbers
        self.name = table_name(entry.file, self.source.sheet)
        self._rows = self._below_header()
        first = next(self._rows, None)
        self._units = first[1] if first and is_row_of_units(first[1]) else []
        if first and not self._units:
            self._rows = chain([first], self._rows)
        self.columns = with_units(self._header.columns, self._units)
        self.used: set[int] = set()  # the positions of the columns that the entry names or reads
        self.read: set[int] = set()  # those of them that fill a key
        self.notes = [self.column(name, "notes") for name in entry.notes]
        self.ignored = [self.column(name, "ignore") for name in entry.ignore]
        self._filters = [(self.column(name, "where", name), name) for name in entry.where]
        # By position, the latest cell of each column under `fill_down`.
        self._above = {self._find(name, "fill_down").position: "" for name in entry.fill_down}
        self.left_out: dict[str, None] = {}  # the values that `where` did not match
        self.with_numbers: dict[int, int] = {}  # the first such line of each unused column
        self.with_texts: set[int] = set()
        self.warnings = [f"{self.name}: {self.source.warning}"] if self.source.warning else []
        self._labels = {column.position for column, _ in self._filters}  # these hold no values
        self._doubted = {*self.notes, *self.ignored}
        self._mark: DecimalMark = "unknown"

    def _below_header(self) -> Iterator[Row]:
        for row in self.source.rows():
            if isinstance(row, UnreadableError):
                raise self.error_at(row.line, None, str(row))
            if row[0] > self.line:
                if not is_ruled_or_empty(row[1]):
                    yield row
            elif row[0] < self._header.rows[0][0] and count_numbers(row[1]) > 2:
                text = f"this row has numbers, but the header is below it, in row {self.line}"
                raise self.error_at(row[0], None, text)

    def error_at(self, line: int | None, column: TableColumn | None, text: str) -> ProjectError:
        return ProjectError([self.fault_at(line, column, text)])

    def fault_at(self, line: int | None, column: TableColumn | None, text: str) -> Fault:
        path = (column.label_with_unit,) if column else ()
        return Fault(path, Place(line, column and column.letter, self.name), text)

    def column(self, name: str, *path: str) -> TableColumn:
        """The column of this name, which counts as used from now on."""
        column = self._find(name, *path)
        self.used.add(column.position)
        return column

    def _find(self, name: str, *path: str) -> TableColumn:
        matches = columns_named(name, self.columns)
        if len(matches) > 1:
            places = " and ".join(column.letter for column in matches)
            cure = f"name one by its letter, as in 'column {matches[0].letter}'"
            text = f"'{name}' heads the columns {places} of {self.name}; {cure}"
            raise self.entry.error(text, *path)
        if not matches:
            titles = [column.title for column in self.columns if column.title]
            hint = did_you_mean(name, titles) or f"; its columns are {some_of(titles, 30)}"
            raise self.entry.error(f"{self.name} has no column '{name}'{hint}", *path)
        return matches[0]

    def template(self, key: str, text: str, is_number: bool) -> Template:
        try:
            return self._recorded(
                Template(text, is_number, lambda name: self.column(name, "keys", key)), is_number
            )
        except TemplateError as error:
            raise self.entry.error(str(error), "keys", key) from error

    def own_template(self, column: TableColumn, is_number: bool) -> Template:
        """For a column that has a key's name, and so needs no entry."""
        self.used.add(column.position)
        try:
            return self._recorded(Template("{}", is_number, lambda name: column), is_number)
        except TemplateError as error:
            raise self.error_at(self.line, column, str(error)) from error

    def _recorded(self, template: Template, is_number: bool) -> Template:
        self.warnings += template.warnings
        self.read.update(column.position for column in template.columns)
        if not is_number and not any(column in self.notes for column in template.columns):
            self._labels.update(column.position for column in template.columns)
        return template

    @property
    def decimal_mark(self) -> DecimalMark:
        """As stated, or as all its numbers show, used or not. Known once the rows are read."""
        return self.entry.decimal_mark or mark_of_table(self._mark, self.source.delimiter)

    def rows(self) -> Iterator[Row]:
        """Those that `where` picks, each as long as the header. Make all templates first."""
        width, count = len(self.columns), 0
        unused = [column for column in self.columns if column.position not in self.used]
        filters = [RowFilter(column, self.entry.where[name]) for column, name in self._filters]
        for line, cells in self._rows:
            if not any(map(starts_like_number, cells)) and self._is_heading(line, cells):
                continue
            if len(cells) != width:
                cells = self._fitted(line, cells)
            if self._above:
                cells = self._filled_down(cells)
            if self._mark != "point" or "," in "".join(cells):
                values = (c for i, c in enumerate(cells) if i not in self._labels and is_value(c))
                self._mark = decimal_mark_of(values, self._mark)
            if filters and not self._is_picked(line, cells, filters):
                continue
            for column in unused:
                if (cell := cells[column.position]) not in _PLAINLY_NOTHING:
                    if holds_number(cell, column.unit):
                        self.with_numbers[column.position] = line
                        unused = [other for other in unused if other is not column]
                    elif not is_value(cell):
                        self.with_texts.add(column.position)
            if self.source.sheet:
                self._note_doubts(line, cells)
            count += 1
            yield line, cells
        self._require_matches(filters, count)

    def _filled_down(self, cells: list[str]) -> list[str]:
        cells = cells.copy()  # a workbook's rows may be read by another entry too
        for position, above in self._above.items():
            cells[position] = self._above[position] = cells[position] or above
        return cells

    def _note_doubts(self, line: int, cells: list[str]) -> None:
        """Once for each column. A stale zero makes even an unused column look harmless."""
        for column, cell in zip(self.columns, cells, strict=True):
            if (doubt := doubt_about(cell)) and column not in self._doubted:
                self._doubted.add(column)
                self.warnings.append(f"{self.name}:{line}, column {column.letter}: {doubt}")

    def _is_heading(self, line: int, cells: list[str]) -> bool:
        """For a row without numbers: whether it is a heading, or the header again."""
        if cells == self._units or any(cells == own for _, own in self._header.rows):
            return True
        texts = [cell for cell in cells if cell]
        if is_row_of_units(cells) or self._finder.score(cells) > 1:
            text = "a second header or row of units differs from the first; give it its own file"
            raise self.error_at(line, None, text)
        if len(texts) > 1 or not (self.entry.is_forces or " " in texts[0]):
            return False
        if re.search(r"[;\t|,] ?-?\d.*[;\t|,]", texts[0]):
            raise self.error_at(line, None, "this row has another delimiter than the header")
        if len(self.warnings) < _MOST_WARNINGS:
            self.warnings.append(
                f"row {line} of {self.name} is skipped as a heading: {found(texts[0])}"
            )
        return True

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        width = len(self.columns)
        is_too_long = len(cells) > width
        loses_cells = any(cells[width:]) or max(self.used, default=0) >= len(cells)
        if loses_cells and (is_too_long or self.entry.is_forces):
            raise self.error_at(line, None, wrong_length(len(cells), width, is_too_long))
        return [*cells, *[""] * width][:width]

    def _is_picked(self, line: int, cells: list[str], filters: Sequence[RowFilter]) -> bool:
        is_picked = True
        for each in filters:
            cell = cells[each.column.position]
            if not each.matches(cell) and not each.matches(label_of(cell)):
                if not cell or type(cell) is Broken:
                    text = cell or "this cell is empty"
                    cure = "" if cell else f"; {HOW_TO_FILL}"
                    raise self.error_at(
                        line, each.column, f"{text}, so `where` cannot judge the row{cure}"
                    )
                if len(self.left_out) < 100:
                    self.left_out[cell] = None
                is_picked = False
        return is_picked

    def _require_matches(self, filters: Sequence[RowFilter], count: int) -> None:
        for each, (_, name) in zip(filters, self._filters, strict=True):
            if each.unmatched:
                has = f"the column has {some_of(each.seen)}" if each.seen else "no row is left"
                text = f"'{each.unmatched[0]}' matches no row of {self.name}; {has}"
                raise self.entry.error(text, "where", name)
        if not count:
            text = "no row matches all of these" if filters else "it has no rows below its header"
            raise self.entry.error(f"{self.name}: {text}", "where" if filters else "file")


@contextmanager
def opened_table(entry: TableEntry, is_key: Callable[[str], bool]) -> Iterator[ProjectTable]:
    try:
        if "\0" in entry.file:
            raise entry.error("this is no name of a file", "file")
        with open(entry.file, "rb") as file:
            yield ProjectTable(entry, file, is_key)
    except OSError as error:
        raise entry.error(f"{entry.file} cannot be read: {error.strerror}", "file") from error
    except UnreadableError as error:
        raise ProjectError([Fault((), Place(error.line, None, entry.file), str(error))]) from error
