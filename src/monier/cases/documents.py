"""The cases in YAML or JSON: one, several split by `---`, or `cases:` with `defaults:`."""

import re
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from monier.cases.case_lists import case_of, document_cases
from monier.cases.chunks import Chunk, Ready, refusal
from monier.cases.raw import RawCase, unreadable
from monier.reading.decimal_mark import (
    FileMark,
    joined,
    mark_of_data,
    mark_shown_by,
)
from monier.reading.entries import Entries, Part, in_chunks
from monier.reading.json_cases import json_parts
from monier.reading.places import Document
from monier.reading.text import Text, UnreadableError
from monier.reading.yaml.cutting import yaml_parts
from monier.units.numbers import DecimalMark

_NUMBER_WITH_MARK = re.compile(r"(?<![\d.])\d++[.,](?=(\d[\d.,]*))")
# With one mark seen, a case is worth parsing only if it has something like the other.
_MAY_CHANGE = {
    "unknown": [re.compile(r"\.\d"), re.compile(r",\d")],
    "point": [re.compile(r",\d"), re.compile(r"\.\d{3}\.\d")],
    "comma": [re.compile(r"\.\d"), re.compile(r",\d{3},\d")],
}


class _Cut(NamedTuple):
    part: Entries
    file: str
    stem: str
    first_position: int
    decimal_mark: FileMark

    @property
    def size(self) -> int:
        return sum(len(text) for _, text in self.part.entries)

    def cases(self, columns: object) -> Iterator[RawCase]:
        shared, file, decimal_mark = self.part.shared, self.file, self.decimal_mark
        for position, read in enumerate(self.part.read(), self.first_position):
            if isinstance(read, Document):
                yield case_of(read, shared, file, f"{self.stem}#{position}", decimal_mark)
            else:
                yield unreadable(file, read.line, f"{self.stem}#{position}", str(read))


def yaml_chunks(text: Text, file: str, stem: str, is_json: bool) -> Iterator[Chunk]:
    def parts() -> Iterator[Part]:
        return (json_parts if is_json else yaml_parts)(text.blocks())

    decimal_mark = FileMark(lambda: _decimal_mark(parts()))
    position = 1
    for part in parts():
        if isinstance(part, UnreadableError):
            yield refusal(file, part.line, f"{stem}#{position}", part)
            position += 1
        elif isinstance(part, Document):
            ids = (f"{stem}#{each}" for each in count(position))
            for cases in in_chunks(document_cases(part, file, ids, decimal_mark)):
                yield Ready(cases)
                position += len(cases)
        elif part.entries:
            yield _Cut(part, file, stem, position, decimal_mark)
            position += len(part.entries)


def _decimal_mark(parts: Iterator[Part]) -> DecimalMark:
    """Only values count, not titles or comments; so what may count is parsed."""
    seen: DecimalMark = "unknown"
    for part in parts:
        if isinstance(part, Document):
            seen = joined(seen, mark_of_data(part.data))
        elif isinstance(part, Entries):
            seen = joined(seen, mark_of_data(part.shared.defaults))
            if _may_change(seen, "".join(text for _, text in part.entries)):
                read = [each.data for each in part.read() if isinstance(each, Document)]
                seen = joined(seen, mark_of_data(read))
        if seen == "mixed":
            break
    return seen


def _may_change(seen: DecimalMark, text: str) -> bool:
    return any(pattern.search(text) for pattern in _MAY_CHANGE.get(seen, ())) and any(
        mark_shown_by(match[0] + match[1]) not in (seen, "unknown")
        for match in _NUMBER_WITH_MARK.finditer(text)
    )
