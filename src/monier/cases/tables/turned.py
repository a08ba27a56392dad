"""Tables with the keys down their first column: members in columns, or one member as a form."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from monier.cases.chunks import Chunk
from monier.cases.raw import RawCase
from monier.cases.tables.keys import Columns
from monier.cases.tables.rows import TableFile, table_chunks
from monier.cases.tables.usual_headings import guessed_key
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import BLANKS, Row, letters, starts_like_number
from monier.reading.text import UnreadableError
from monier.units.spellings import is_unit
from monier.wording import some_of

_MOST_LABELS = 300
_LEAST_KEYS = 3
_SURE_ABBREVIATIONS = ("pos", "fe", "as")  # h, d and the like mean other things in old drawings


class TurnedTable(NamedTuple):
    rows: list[Row]  # numbered by the column that each came from; the first has the labels
    lines: list[int]  # of the labels
    warnings: list[str]


def turned(rows: Iterable[Row | UnreadableError], columns: Columns) -> TurnedTable | None:
    """None unless a column of labels names several keys."""
    filled = (row for row in rows if isinstance(row, UnreadableError) or any(row[1]))
    read = list(islice(filled, _MOST_LABELS + 1))
    whole = [row for row in read if isinstance(row, tuple)]
    # A title or a subheading has no value beside it.
    pairs = [(line, cells) for line, cells in whole if sum(map(bool, cells)) > 1]
    if len(read) > _MOST_LABELS or len(whole) < len(read) or not pairs:
        return None
    across = zip_longest(*(cells for _, cells in pairs), fillvalue="")
    found = [(number, list(cells)) for number, cells in enumerate(across, 1) if any(cells)]
    for start, (number, typed) in enumerate(found[:2]):  # a column of groups may come first
        labels = [label.rstrip(": ") for label in typed]
        keys = [_as_key(label, columns) for label in labels]
        names = {columns.heading(key).name for key in keys} & columns.known.keys()
        if len(names - {"id", "title", "rules"}) < _LEAST_KEYS:
            continue
        values = found[start + 1 :]
        values.sort(key=lambda row: not _are_units(row[1]))  # a form has its units at the right
        guessed = [f"{a} as {b}" for a, b in zip(labels, keys, strict=True) if a != b]
        warnings = [f"these labels are no keys, and are read so: {some_of(guessed, 30)}"]
        rows_turned = [*found[:start], (number, keys), *values]
        return TurnedTable(rows_turned, [line for line, _ in pairs], warnings if guessed else [])
    return None


def _as_key(label: str, columns: Columns) -> str:
    """A project file cannot name the labels of a form, so the usual words are translated."""
    heading = columns.heading(label)
    if not heading.name or heading.name in columns.known:
        return label
    if len(heading.name) < 4 and heading.name not in _SURE_ABBREVIATIONS:
        return label
    key = guessed_key(re.split(r"[\[(]", label)[0])
    if key is None or key == "axial_force" or columns.heading(key).name not in columns.known:
        return label  # the sign of an axial force must not be guessed
    return f"{key} [{heading.unit}]" if heading.unit else key


def _are_units(cells: list[str]) -> bool:
    texts = [cell.strip("[]() ") for cell in cells if cell not in BLANKS]
    return not any(map(starts_like_number, texts)) and 2 * sum(map(is_unit, texts)) > len(texts)


def turned_chunks(
    table: TableFile, found: TurnedTable, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    def notify_turned(text: str) -> None:
        place = re.compile(rf"{re.escape(table.name)}:(\d+): this row")
        notify(place.sub(lambda at: f"{table.name}: column {letters(int(at[1]) - 1)}", text))

    lines = {letters(index): line for index, line in enumerate(found.lines)}
    for chunk in table_chunks(table, lambda: found.rows, columns, notify_turned):
        yield _TurnedBack(chunk, lines, found.warnings)


class _TurnedBack(NamedTuple):
    """Cases with their places as the user sees them."""

    chunk: Chunk
    lines: dict[str, int]  # by the column that each label became
    warnings: list[str]

    @property
    def size(self) -> int:
        return self.chunk.size

    def cases(self, columns: Columns) -> Iterator[RawCase]:
        for raw in self.chunk.cases(columns):
            raw.marks = self._marks(raw.marks)
            raw.source = raw.source._replace(line=self.lines["A"])
            raw.faults = [
                *(f._replace(place=self._place(f.place), text=self._text(f)) for f in raw.faults),
                *(Fault((), Place(None), text, "warning") for text in self.warnings),
            ]
            yield raw

    def _marks(self, marks: Any) -> Any:
        if isinstance(marks, dict):
            return {name: self._marks(mark) for name, mark in marks.items()}
        return self._place(marks if isinstance(marks, Place) else Place(marks))

    def _place(self, place: Place) -> Place:
        line = self.lines.get(place.column or "", self.lines["A"])
        return Place(line, letters(place.line - 1) if place.line else None)

    def _text(self, fault: Fault) -> str:
        text = fault.text.replace("the column '", "the row '")
        return re.sub(r"^column ([A-Z]+)", lambda at: f"row {self.lines[at[1]]}", text)
