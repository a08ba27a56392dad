"""One table of a project: finds its header, picks its rows, and accounts for every column."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, islice
from typing import IO

from monier.calc.verdict import NotChecked
from monier.cases.projects.header import (
    TableColumn,
    columns_named,
    header_columns,
    is_number_other_than_zero,
    is_row_of_units,
)
from monier.cases.projects.project import ProjectError, TableEntry
from monier.cases.projects.templates import Template, TemplateError, column_names_in
from monier.cases.projects.where import RowFilter
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import BLANKS, MOST_TITLE_ROWS, Broken, Row, starts_like_number
from monier.reading.tables.sheets import RowSource, row_sources
from monier.reading.text import UnreadableError
from monier.wording import did_you_mean, some_of

_PLAINLY_NOTHING = frozenset([*BLANKS, "0"])


class ProjectTable:
    """Raises ProjectError, here and in its methods."""

    def __init__(self, entry: TableEntry, file: IO[bytes], is_key: Callable[[str], bool]) -> None:
        """`is_key` tells whether a heading is the name of a key."""
        self.entry, self._is_key = entry, is_key
        templates = chain.from_iterable(entry.keys.values())
        named = chain(*map(column_names_in, templates), entry.where, entry.notes, entry.ignore)
        self._wanted = list(dict.fromkeys(named))
        self.source, self.line, self._header = self._find_header(file)
        sheet = self.source.sheet
        self.name = f"{entry.file} [{sheet}]" if sheet else entry.file
        self._rows = self._below_header()
        first = next(self._rows, None)
        self._units = first[1] if first and is_row_of_units(first[1]) else []
        if first and not self._units:
            self._rows = chain([first], self._rows)
        self.columns = header_columns(self._header, self._units)
        self.used: set[int] = set()  # the positions of the columns that the entry names or reads
        self.notes = [self.column(name, "notes") for name in entry.notes]
        self.ignored = [self.column(name, "ignore") for name in entry.ignore]
        self._filters = [(self.column(name, "where", name), name) for name in entry.where]
        self.left_out: dict[str, None] = {}  # the values that `where` did not match
        self.with_numbers: dict[int, int] = {}  # the first such line of each unused column

    def _score(self, cells: list[str]) -> int:
        columns = header_columns([cell.strip() for cell in cells])
        named = sum(
            bool(columns_named(name, columns)) for name in self._wanted if name[:7] != "column "
        )
        score = named + sum(map(self._is_key, filter(None, cells)))
        return score if len(cells) > 1 and (named or (score > 1 and not self._wanted)) else 0

    def _find_header(self, file: IO[bytes]) -> tuple[RowSource, int, list[str]]:
        entry = self.entry
        sources = row_sources(file, entry.file, entry.encoding, self._score)
        if entry.sheet is not None:
            names = [source.sheet for source in sources if source.sheet]
            sources = [source for source in sources if source.sheet == entry.sheet]
            if not sources:
                known = f"its sheets are {some_of(names)}" if names else "it is no workbook"
                raise entry.error(f"{entry.file} has no such sheet; {known}", "sheet")
        found = []
        for source in sources:
            top = [row for row in islice(source.rows(), MOST_TITLE_ROWS) if isinstance(row, tuple)]
            if top:
                line, cells = max(top, key=lambda row: self._score(row[1]))
                found.append((self._score(cells), source, line, cells))
        best = max((score for score, *_ in found), default=0)
        found = [each for each in found if each[0] == best or (best and self._has_all(each[3]))]
        if not best:
            wanted = f"names {some_of(self._wanted)}" if self._wanted else "names two keys"
            text = f"{entry.file} has no header that {wanted}; `monier map` lists its headings"
            raise entry.error(text, "file")
        if len(found) > 1:
            sheets = some_of(str(source.sheet) for _, source, _, _ in found)
            text = f"the sheets {sheets} all have this header; give each an entry with its `sheet`"
            raise entry.error(text, "file")
        return found[0][1:]

    def _has_all(self, cells: list[str]) -> bool:
        columns = header_columns(cells)
        return bool(self._wanted) and all(columns_named(name, columns) for name in self._wanted)

    def _below_header(self) -> Iterator[Row]:
        for row in self.source.rows():
            if isinstance(row, UnreadableError):
                raise self.error_at(row.line, None, str(row))
            if row[0] > self.line:
                if "".join(row[1]).strip("-–—=_"):  # else it is empty, or a ruled line
                    yield row
            elif row[0] < self.line and sum(1 for c in set(row[1]) if starts_like_number(c)) > 2:
                text = f"this row has numbers, but the header is below it, in row {self.line}"
                raise self.error_at(row[0], None, text)

    def error_at(self, line: int | None, column: TableColumn | None, text: str) -> ProjectError:
        return ProjectError([self.fault_at(line, column, text)])

    def fault_at(self, line: int | None, column: TableColumn | None, text: str) -> Fault:
        path = (column.title or f"column {column.letter}",) if column else ()
        return Fault(path, Place(line, column and column.letter, self.name), text)

    def column(self, name: str, *path: str) -> TableColumn:
        """The column of this name, which counts as used from now on."""
        found = columns_named(name, self.columns)
        if len(found) > 1:
            places = " and ".join(column.letter for column in found)
            text = f"'{name}' heads the columns {places} of {self.name}; give them other headings"
            raise self.entry.error(text, *path)
        if not found:
            titles = [column.title for column in self.columns if column.title]
            hint = did_you_mean(name, titles) or f"; its columns are {some_of(titles, 30)}"
            raise self.entry.error(f"{self.name} has no column '{name}'{hint}", *path)
        self.used.add(found[0].position)
        return found[0]

    def template(self, key: str, text: str, is_number: bool) -> Template:
        try:
            return Template(text, is_number, lambda name: self.column(name, "keys", key))
        except TemplateError as error:
            raise self.entry.error(str(error), "keys", key) from error

    def own_template(self, column: TableColumn, is_number: bool) -> Template:
        """For a column that has a key's name, and so needs no entry."""
        self.used.add(column.position)
        try:
            return Template("{}", is_number, lambda name: column)
        except TemplateError as error:
            raise self.error_at(self.line, column, str(error)) from error

    def rows(self, warn: Callable[[str], None]) -> Iterator[Row]:
        """Those that `where` picks, each as long as the header. Make all templates first."""
        width, count = len(self.columns), 0
        unused = [c.position for c in self.columns if c.position not in self.used]
        filters = [RowFilter(column, self.entry.where[name]) for column, name in self._filters]
        for line, cells in self._rows:
            if cells == self._header or cells == self._units:  # again, as on a new page
                continue
            if cells.count("") >= len(cells) - 1 and not any(map(starts_like_number, cells)):
                warn(f"{self.name}:{line}: this row has one text only, and is skipped as a heading")
                continue
            if len(cells) != width:
                cells = self._fitted(line, cells)
            if filters and not self._is_picked(line, cells, filters):
                continue
            for position in unused:
                if cells[position] not in _PLAINLY_NOTHING and is_number_other_than_zero(
                    cells[position]
                ):
                    self.with_numbers[position] = line
                    unused = [other for other in unused if other != position]
            count += 1
            yield line, cells
        self._require_matches(filters, count)

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        width = len(self.columns)
        if any(cells[width:]) or max(self.used, default=0) >= len(cells):
            text = f"this row has {len(cells)} cells, and the header {width}"
            hint = '; a number with a comma needs quotes, as in "1,5"' if len(cells) > width else ""
            if self.entry.is_forces or len(cells) > width:
                raise self.error_at(line, None, text + hint)
        return [*cells, *[""] * width][:width]

    def _is_picked(self, line: int, cells: list[str], filters: Sequence[RowFilter]) -> bool:
        is_picked = True
        for each in filters:
            cell = cells[each.column.position]
            if not each.matches(cell):
                if not cell or type(cell) is Broken:
                    text = cell or "this cell is empty"
                    raise self.error_at(
                        line, each.column, f"{text}, so `where` cannot judge the row"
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

    def unused_numbers(self, used_elsewhere: Collection[int]) -> Iterator[Fault]:
        for position, line in sorted(self.with_numbers.items()):
            if position not in used_elsewhere:
                column = self.columns[position]
                name = column.title or f"column {column.letter}"
                text = (
                    "this column has numbers that nothing uses; in the project file give it a key, "
                    f"or list it as `notes: [{name}]` or as `ignore: [{name}]`"
                )
                yield self.fault_at(line, column, text)

    @property
    def not_checked(self) -> list[NotChecked]:
        file = self.name.removeprefix(self.entry.file[: self.entry.file.rfind("/") + 1])
        names = [column.name or f"column {column.letter}" for column in self.ignored]
        return [NotChecked(name, f"the column {name} of {file} is ignored") for name in names]

    def remarks(self, used_elsewhere: Collection[int]) -> Iterator[str]:
        """What else of the table was not read."""
        if self.left_out:
            yield f"`where` leaves out the rows of {self.name} with {some_of(self.left_out)}"
        taken = {*self.used, *used_elsewhere}
        if rest := [c.title for c in self.columns if c.title and c.position not in taken]:
            yield f"these columns of {self.name}, of texts or zeros, are not used: " + some_of(
                rest, 30
            )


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
