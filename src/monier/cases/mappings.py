"""Cases handed over from Python, as mappings."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from numbers import Integral, Real
from os import PathLike, fspath
from typing import Any

from monier.cases.case_lists import document_cases
from monier.cases.chunks import Chunk, Listener, Ready, refusal
from monier.cases.projects.join import project_chunks
from monier.cases.projects.project import is_project
from monier.cases.tables.keys import Columns
from monier.reading import limits
from monier.reading.decimal_mark import FileMark, mark_of_data
from monier.reading.places import Document
from monier.reading.text import UnreadableError
from monier.units.foreign import is_quantity, quantity_text


def mapping_chunks(
    mapping: Mapping[str, Any], ids: Iterator[str], columns: Columns, encoding: str | None = None
) -> Iterable[Chunk]:
    try:
        data = {str(name): _top(name, value) for name, value in mapping.items()}
    except UnreadableError as error:
        return [refusal(None, None, next(ids), error)]
    document = Document(data, {}, 0, [])
    if is_project(data):
        return project_chunks(document, None, "project", columns, Listener(), encoding)
    return [Ready(list(document_cases(document, None, ids, FileMark(lambda: mark_of_data(data)))))]


def _top(name: object, value: Any) -> Any:
    if name == "cases" and isinstance(value, Iterable) and not isinstance(value, str | Mapping):
        return [_Copier().plain(case, 1) for case in value]  # as many as you like
    return _Copier().plain(value, 1)


class _Copier:
    def __init__(self) -> None:
        self._size = 0

    def plain(self, value: Any, depth: int) -> Any:
        """The same data as a YAML file would give."""
        self._size += 1
        if self._size > limits.MOST_VALUES:
            raise UnreadableError(None, limits.TOO_MANY_VALUES)
        if depth > limits.DEEPEST:
            raise UnreadableError(None, f"the case contains itself, or its {limits.TOO_DEEP}")
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, str):
            return str(value)
        if type(value) is list and len(value) <= limits.LONGEST_LIST:
            return [self.plain(item, depth + 1) for item in value]
        if is_quantity(value) and not getattr(value.magnitude, "ndim", 0):
            return quantity_text(value)
        if isinstance(value, Mapping):
            return {str(name): self.plain(item, depth + 1) for name, item in value.items()}
        if isinstance(value, Real):
            if isinstance(value, Integral):
                return int(value) if abs(int(value)) < 10**18 else "a number that is too large"
            return float(value) if math.isfinite(value) else str(value)
        is_list = isinstance(value, Iterable) and getattr(value, "ndim", 1) > 0
        if is_list and not isinstance(value, bytes | set | frozenset):
            items = list(islice(value, limits.LONGEST_LIST + 1))
            if len(items) > limits.LONGEST_LIST:
                raise UnreadableError(None, limits.LIST_TOO_LONG)
            return [self.plain(item, depth + 1) for item in items]
        return fspath(value) if isinstance(value, PathLike) else str(value)
