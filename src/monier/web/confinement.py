"""Keeps cases from reading files outside the folder that is served.

The guard is an audit hook, which Python calls whenever a file or a database is opened. So it holds
for every key that names a file, also for those of plugins, and costs nothing where none is served.
"""

import errno
import inspect
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from monier.catalogue import Catalogue

_OUTSIDE = "it lies outside the folder that is served"
_READS_NOTHING = os.O_WRONLY | os.O_TRUNC | os.O_EXCL  # as temporary files are opened
_TEMPORARY_DATABASES = ("", ":memory:")


class Confinement:
    """The places that may be read, and the files that were read in them."""

    def __init__(self, places: Iterable[Path]) -> None:
        self._places = list(map(_real, places))
        self._stamps: dict[str, tuple[int, int] | None] = {}

    @contextmanager
    def enforced(self) -> Iterator[None]:
        """In this thread, opening any other file raises PermissionError."""
        _add_hook()
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)

    def admit(self, file: str) -> None:
        """A path may not pass through a folder outside, or it would tell whether that exists."""
        path = Path(file)
        turns = [_real(each.parent) for each in path.parents if each.name == ".."]
        if not (self._holds(_real(path)) and all(map(self._is_on_the_way, turns))):
            raise PermissionError(errno.EACCES, _OUTSIDE, file)
        self._stamps.setdefault(file, _stamp(file))

    def _holds(self, real: Path) -> bool:
        return any(map(real.is_relative_to, self._places))

    def _is_on_the_way(self, folder: Path) -> bool:
        return self._holds(folder) or any(place.is_relative_to(folder) for place in self._places)

    def changed_files(self) -> list[str]:
        return [file for file, stamp in list(self._stamps.items()) if _stamp(file) != stamp]


_current: ContextVar[Confinement | None] = ContextVar("confinement", default=None)


def installed_places(catalogue: Catalogue) -> list[Path]:
    """The installed rule packs, and the packages of Monier and its plugins, with their data."""
    modules = [__name__, *(method.case.__module__ for method in catalogue.methods.values())]
    packages = {sys.modules.get(name.partition(".")[0]) for name in modules}
    folders = [Path(folder) for each in packages for folder in getattr(each, "__path__", ())]
    return [*folders, *catalogue.packs.values()]


@cache
def _add_hook() -> None:
    sys.addaudithook(_on_event)


def _on_event(event: str, arguments: tuple[Any, ...]) -> None:
    if event in ("open", "sqlite3.connect") and (confinement := _current.get()):
        file = arguments[0]
        if event == "open":  # a number is a file that is open already
            is_read = not isinstance(file, int) and not arguments[2] & _READS_NOTHING
        else:
            is_read = file not in _TEMPORARY_DATABASES
        if is_read and not _is_importing():
            confinement.admit(os.fsdecode(file) if event == "open" else _database_file(file))


def _database_file(name: Any) -> str:
    """sqlite also takes a file's address."""
    text = os.fsdecode(name)
    return unquote(urlsplit(text).path) if text.startswith("file:") else text


def _is_importing() -> bool:
    """Some libraries are imported only when a case needs them. No case can name one."""
    frame = inspect.currentframe()
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    return frame is not None


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _stamp(file: str) -> tuple[int, int] | None:
    try:
        status = os.stat(file)
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
