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
from monier.reading.tables.headers import without_brackets
from monier.reading.text import UnreadableError
from monier.units.spellings import is_unit
from monier.wording import some_of

_MOST_LABELS = 300
_LEAST_KEYS = 3
_HAS_NUMBER = re.compile(r"[\s:=][-−]?\d")  # unlike `2. Loads` or `Beam G1`
_SURE_ABBREVIATIONS = ("pos", "fe", "as")  # h, d and the like mean other things in old drawings


class TransposedTable(NamedTuple):
    rows: list[Row]  # numbered by the column that each came from; the first has the labels
    lines: list[int]  # of the labels
    warnings: list[str]


def transposed(rows: Iterable[Row | UnreadableError], columns: Columns) -> TransposedTable | None:
    """None unless a column of labels names several keys."""
    filled = (row for row in rows if isinstance(row, UnreadableError) or any(row[1]))
    read = list(islice(filled, _MOST_LABELS + 1))
    whole = [row for row in read if isinstance(row, tuple)]
    if len(read) > _MOST_LABELS or len(whole) < len(read):
        return None
    # A title or a subheading has no value beside it.
    pairs = [(line, cells) for line, cells in whole if sum(map(bool, cells)) > 1]
    for number, labels in _across(pairs)[:2]:  # a column of groups may come first
        names = {columns.heading(_as_key(label, columns)).name for label in labels}
        if len(columns.member_keys(names)) >= _LEAST_KEYS:
            return _transposed_at(number, whole, pairs[0][0], columns)
    return None


def _transposed_at(
    label_column: int, rows: list[Row], start: int, columns: Columns
) -> TransposedTable:
    """`start` is the first line with a label and a value."""
    kept, warnings = [], []
    for line, cells in rows:
        texts = [cell for cell in cells if cell]
        is_lone_value = line > start and any(map(starts_like_number, cells[label_column:]))
        if len(texts) > 1 or is_lone_value:
            kept.append((line, cells))
        elif line > start and _HAS_NUMBER.search(texts[0]):
            warnings.append(f"row {line} is skipped as a heading: '{texts[0][:60]}'")
    found = dict(_across(kept))
    labels = [label.rstrip(": ") for label in found[label_column]]
    keys = [_as_key(label, columns) for label in labels]
    if guessed := [f"{a} as {b}" for a, b in zip(labels, keys, strict=True) if a != b]:
        warnings.append(f"these labels are no keys, and are read so: {some_of(guessed, 30)}")
    groups = [row for row in found.items() if row[0] < label_column]
    values = [row for row in found.items() if row[0] > label_column]
    values.sort(key=lambda row: not _are_units(row[1]))  # a form has its units at the right
    lines = [line for line, _ in kept]
    return TransposedTable([*groups, (label_column, keys), *values], lines, warnings)


def _across(rows: list[Row]) -> list[Row]:
    """The columns that hold anything, each with its number."""
    across = zip_longest(*(cells for _, cells in rows), fillvalue="")
    return [(number, list(cells)) for number, cells in enumerate(across, 1) if any(cells)]


def _as_key(label: str, columns: Columns) -> str:
    """A project file cannot name the labels of a form, so the usual words are translated."""
    heading = columns.heading(label := label.rstrip(": "))
    if not heading.name or heading.name in columns.known:
        return label
    if len(heading.name) < 4 and heading.name not in _SURE_ABBREVIATIONS:
        return label
    key = guessed_key(re.split(r"[\[(]", label)[0])
    if key is None or key == "axial_force" or columns.heading(key).name not in columns.known:
        return label  # the sign of an axial force must not be guessed
    return f"{key} [{heading.unit}]" if heading.unit else key


def _are_units(cells: list[str]) -> bool:
    texts = [without_brackets(cell) for cell in cells if cell not in BLANKS]
    return not any(map(starts_like_number, texts)) and 2 * sum(map(is_unit, texts)) > len(texts)


def transposed_chunks(
    table: TableFile, found: TransposedTable, columns: Columns, notify: Callable[[str], None]
) -> Iterator[Chunk]:
    def notify_transposed(text: str) -> None:
        place = re.compile(rf"{re.escape(table.name)}:(\d+): this row")
        notify(place.sub(lambda at: f"{table.name}: column {letters(int(at[1]) - 1)}", text))

    lines = {letters(index): line for index, line in enumerate(found.lines)}
    for chunk in table_chunks(table, lambda: found.rows, columns, notify_transposed):
        yield _TransposedChunk(chunk, lines, found.warnings)


class _TransposedChunk(NamedTuple):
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
        text = re.sub(r"^this row\b", "this column", text)
        return re.sub(r"^column ([A-Z]+)", lambda at: f"row {self.lines[at[1]]}", text)
