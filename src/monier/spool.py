"""A queue that spills to disk, so that memory does not grow with the number of cases."""

import pickle
from collections.abc import Iterable, Iterator
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from typing import Generic, Self, TypeVar

T = TypeVar("T")


class Spool(Generic[T]):
    """Add all items first; then iterate over them, as often as needed."""

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(max_size=1 << 20)  # noqa: SIM115
        self._length = 0

    def add(self, item: T) -> None:
        self._file.write(pickle.dumps(item, pickle.HIGHEST_PROTOCOL))
        self._length += 1

    def extend(self, items: Iterable[T]) -> None:
        for item in items:
            self.add(item)

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[T]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._length))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: object) -> None:
        with suppress(OSError):  # a full disk has been reported, and the content is not needed
            self._file.close()
