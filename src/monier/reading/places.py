"""Data that was read, and where each part of it stands in its file."""

import re
from functools import lru_cache
from typing import Any, Literal, NamedTuple

KeyPath = tuple[str | int, ...]


class Place(NamedTuple):
    line: int | None
    column: str | None = None
    file: str | None = None  # where it is not the case's own, as for defaults


# Mirrors the data: a line or Place for each scalar, and for each mapping or list another such
# dict, which holds its own line under None.
Marks = dict[Any, Any]


class Fault(NamedTuple):
    """Something that the reader found wrong or odd."""

    path: KeyPath
    place: Place
    text: str
    level: Literal["error", "warning", "info"] = "error"


def path_text(path: KeyPath) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)[1:]


@lru_cache(maxsize=1024)
def _parsed(path: str) -> KeyPath:
    return tuple(int(i) if i else name for i, name in re.findall(r"\[(\d+)\]|([^.\[]+)", path))


def locate(marks: Marks, path: KeyPath | str | None) -> Place:
    """The place of a key or, if it is absent, of the nearest group around it."""
    if isinstance(path, str):
        path = _parsed(path)
    found: Any = marks
    for part in path or ():
        if not isinstance(found, dict) or part not in found:
            break
        found = found[part]
    mark = found.get(None) if isinstance(found, dict) else found
    return mark if isinstance(mark, Place) else Place(mark)


class Document(NamedTuple):
    data: Any
    marks: Marks
    line: int
    faults: list[Fault]


def repeated_key(path: KeyPath, line: int | None, first: int | None, advice: str = "") -> Fault:
    text = f"this key is repeated; it first stands on line {first}"
    return Fault(path, Place(line), text + advice)
