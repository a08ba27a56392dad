"""Finds the sheet and the row that hold the header which a project's entry speaks of."""

from collections.abc import Callable, Sequence
from itertools import chain, islice
from typing import IO

from monier.cases.projects.header import TableColumn, columns_named, header_columns
from monier.cases.projects.joined_names import Header, header_at
from monier.cases.projects.project import TableEntry
from monier.cases.projects.templates import column_names_in
from monier.reading.tables.cells import MOST_TITLE_ROWS, Row, starts_like_number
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
        return self._score(header_columns([cell.strip() for cell in cells]))

    def _score(self, columns: Sequence[TableColumn]) -> int:
        named = sum(bool(columns_named(name, columns)) for name in self._wanted)
        score = named + sum(self._is_key(column.title) for column in columns if column.title)
        return score if len(columns) > 1 and (named or (score > 1 and not self._wanted)) else 0

    def find(self, file: IO[bytes]) -> tuple[RowSource, Header]:
        entry = self.entry
        sources = row_sources(file, entry.file, self.score, entry.encoding, entry.fallback)
        tops = {source.sheet: list(islice(source.rows(), MOST_TITLE_ROWS)) for source in sources}
        for sheet, start in tops.items():
            if sheet and any(
                not isinstance(row, tuple) or any(map(starts_like_number, row[1][1:]))
                for row in start
            ):
                self.sheets_with_numbers.append(sheet)
        if entry.sheet is not None:
            names = [source.sheet for source in sources if source.sheet]
            sources = [source for source in sources if source.sheet == entry.sheet]
            if not sources:
                known = f"its sheets are {some_of(names)}" if names else "it is no workbook"
                raise entry.error(f"{entry.file} has no such sheet; {known}", "sheet")
        found = []
        for source in sources:
            if top := [row for row in tops[source.sheet] if isinstance(row, tuple)]:
                header = self._best_header(top)
                found.append((self._score(header.columns), source, header))
        best = max((score for score, *_ in found), default=0)
        found = [each for each in found if each[0] == best or (best and self._has_all(each[2]))]
        if not best:
            for row in chain.from_iterable(tops[source.sheet][:1] for source in sources):
                if not isinstance(row, tuple):
                    raise row
            wanted = f"names {some_of(self._wanted)}" if self._wanted else "names two keys"
            text = f"{entry.file} has no header that {wanted}; `monier map` lists its headings"
            raise entry.error(text, "file")
        if len(found) > 1:
            sheets = some_of(str(source.sheet) for _, source, _ in found)
            text = f"the sheets {sheets} all have this header; give each an entry with its `sheet`"
            raise entry.error(text, "file")
        return found[0][1:]

    def _best_header(self, rows: list[Row]) -> Header:
        scores = [self.score(cells) for _, cells in rows]
        if any(scores):
            return header_at(rows, scores.index(max(scores)), self._score)
        headers = (header_at(rows, index, self._score) for index in range(len(rows)))
        return max(headers, key=lambda header: self._score(header.columns))

    def _has_all(self, header: Header) -> bool:
        wanted = self._wanted
        return bool(wanted) and all(columns_named(name, header.columns) for name in wanted)
