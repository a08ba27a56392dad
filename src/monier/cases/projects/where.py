"""The patterns under `where`, which pick the rows of a table."""

import re
from collections.abc import Iterable
from fnmatch import translate

from monier.cases.projects.header import TableColumn
from monier.units.numbers import without_full_width


class RowFilter:
    """The patterns of `where` for one column. Case and full width do not matter."""

    def __init__(self, column: TableColumn, patterns: Iterable[str]) -> None:
        self.column, self.unmatched = column, list(patterns)
        self._patterns = {
            text: re.compile(f"(?i:{translate(without_full_width(text))})")
            for text in self.unmatched
        }
        self._known: dict[str, bool] = {}

    @property
    def seen(self) -> list[str]:
        return list(self._known)

    def matches(self, cell: str) -> bool:
        if (is_match := self._known.get(cell)) is None:
            hits = [
                text
                for text, each in self._patterns.items()
                if without_full_width(text) == cell or each.match(cell)
            ]
            self.unmatched = [text for text in self.unmatched if text not in hits]
            is_match = bool(hits)
            if len(self._known) < 1000:
                self._known[cell] = is_match
        return is_match
