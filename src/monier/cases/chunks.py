"""A chunk is some cases, cut from a file but not yet read, that any process can take."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, Protocol

from monier.cases.raw import RawCase, unreadable
from monier.cases.tables.keys import Columns
from monier.reading.places import Fault, Place


class Chunk(Protocol):
    @property
    def size(self) -> int:
        """About how many characters of its file it stands for."""

    def cases(self, columns: Columns) -> Iterable[RawCase]: ...


class Listener(NamedTuple):
    """Is told what a run should know of its files."""

    warn: Callable[[str], None] = warnings.warn
    reads: Callable[[str], None] = lambda path: None  # gets each table that a project opens


class Ready(NamedTuple):
    """Cases that had to be read at once."""

    read: list[RawCase]
    size: int = 0

    def cases(self, columns: Columns) -> list[RawCase]:
        return self.read


class Warned(NamedTuple):
    """Cases that each carry a warning about their whole file."""

    chunk: Chunk
    warning: str

    @property
    def size(self) -> int:
        return self.chunk.size

    def cases(self, columns: Columns) -> Iterator[RawCase]:
        fault = Fault((), Place(None), self.warning, "warning")
        for raw in self.chunk.cases(columns):
            raw.faults = [*raw.faults, fault]
            yield raw


def refusal(
    file: str | None, line: int | None, default_id: str, text: object, sheet: str | None = None
) -> Ready:
    return Ready([unreadable(file, line, default_id, str(text), sheet)])
