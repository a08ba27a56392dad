"""A report replaces its file whole, or not at all."""

import os
import stat
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO


class Draft:
    """A hidden file beside the output, which takes its place only once it is complete."""

    def __init__(self, path: Path, failure: type[Exception]) -> None:
        self._name, self._failure = path, failure
        self._target = Path(os.path.realpath(path))
        self._path = self._target.with_name(f".monier-{os.urandom(6).hex()}.part")

    def reserve(self) -> None:
        """So that a long run does not find out at its end that it cannot write."""
        with self._explaining():
            if self._target.is_file():
                os.close(os.open(self._target, os.O_WRONLY))
            elif self._target.exists():  # a device or a named pipe
                self._path = self._target
                return
            self._path.touch(exist_ok=False)

    @contextmanager
    def written(self) -> Iterator[BinaryIO]:
        with self._explaining():
            with self._path.open("wb") as out:
                yield out
            if self._path != self._target:
                with self._path.open("rb+") as whole:
                    os.fsync(whole.fileno())
                with suppress(OSError):
                    self._path.chmod(stat.S_IMODE(self._target.stat().st_mode))
                self._path.replace(self._target)

    def discard(self) -> None:
        if self._path != self._target:
            with suppress(OSError):
                self._path.unlink()

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            is_lost = isinstance(error, FileNotFoundError) and not self._target.parent.exists()
            cause = f"there is no folder {self._name.parent}" if is_lost else error.strerror
            raise self._failure(f"{self._name} cannot be written: {cause or error}") from error


@contextmanager
def drafts_for(paths: Sequence[Path], failure: type[Exception]) -> Iterator[list[Draft]]:
    """`failure` is raised where a file cannot be written."""
    drafts = [Draft(path, failure) for path in paths]
    try:
        for draft in drafts:
            draft.reserve()
        yield drafts
    finally:
        for draft in drafts:
            draft.discard()
