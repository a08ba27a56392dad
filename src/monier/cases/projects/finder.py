"""Finds the sheet and the row that hold the header which a project's entry speaks of."""

from collections.abc import Callable
from itertools import chain, islice
from typing import IO

from monier.cases.projects.header import columns_named, header_columns
from monier.cases.projects.project import TableEntry
from monier.cases.projects.templates import column_names_in
from monier.reading.tables.cells import MOST_TITLE_ROWS, starts_like_number
from monier.reading.tables.sheets import RowSource, row_sources
from monier.wording import some_of


class HeaderFinder:
    def __init__(self, entry: TableEntry, is_key: Callable[[str], bool]) -> None:
        """`is_key` tells whether a heading is the name of a key."""
        self.entry, self._is_key = entry, is_key
        templates = chain.from_iterable(entry.keys.values())
        named = chain(*map(column_names_in, templates), entry.where, entry.notes, entry.ignore)
        self._wanted = [name for name in dict.fromkeys(named) if not name.startswith("column ")]
        self.sheets_with_numbers: list[str] = []

    def score(self, cells: list[str]) -> int:
        columns = header_columns([cell.strip() for cell in cells])
        named = sum(bool(columns_named(name, columns)) for name in self._wanted)
        score = named + sum(map(self._is_key, filter(None, cells)))
        return score if len(cells) > 1 and (named or (score > 1 and not self._wanted)) else 0

    def find(self, file: IO[bytes]) -> tuple[RowSource, int, list[str]]:
        entry = self.entry
        sources = row_sources(file, entry.file, entry.encoding, self.score)
        for source in sources:
            start = (
                row[1] for row in islice(source.rows(), MOST_TITLE_ROWS) if isinstance(row, tuple)
            )
            if source.sheet and any(any(map(starts_like_number, cells[1:])) for cells in start):
                self.sheets_with_numbers.append(source.sheet)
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
                line, cells = max(top, key=lambda row: self.score(row[1]))
                found.append((self.score(cells), source, line, cells))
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
