"""A progress bar on standard error, if that is a terminal and the run takes a while."""

import os
import sys
import time
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress

from monier.calc.verdict import Verdict
from monier.reading.folders import WORKBOOK_SUFFIXES, CaseFile, suffix_of
from monier.reports.phrases import printable, tally

_FIRST_AFTER, _EVERY = 0.5, 0.1  # seconds
_BAR = 24


class Progress:
    def __init__(
        self, files: Iterable[CaseFile], counts: Counter[Verdict], is_wanted: bool
    ) -> None:
        self._is_on = is_wanted and _is_terminal()
        self._total = sum(map(_size, files)) if self._is_on else 0
        self._counts = counts
        self._done = self._drawn = 0
        self._start = time.monotonic()
        self._due = self._start + _FIRST_AFTER

    def advance(self, size: int) -> None:
        """`size` is in characters of the files."""
        self._done += size
        if self._is_on and self._counts and (now := time.monotonic()) >= self._due:
            self._due = now + _EVERY
            self._draw(self._line(now - self._start))

    def _line(self, seconds: float) -> str:
        share = self._done / self._total if self._total else 0
        if not 0 < share <= 1:  # a pipe has no size, and a workbook is packed
            return f"{seconds:.0f} s  {tally(self._counts)}"
        bar = ("#" * int(share * _BAR)).ljust(_BAR, ".")
        return (
            f"[{bar}] {share:4.0%}  {seconds / share - seconds:.0f} s left  {tally(self._counts)}"
        )

    def _draw(self, line: str) -> None:
        line = line[: _columns() - 1]
        end = "" if line else "\r"
        sys.stderr.write(f"\r{line.ljust(self._drawn)}{end}")
        sys.stderr.flush()
        self._drawn = len(line)

    def clear(self) -> None:
        if self._drawn:
            self._draw("")

    def notify(self, text: str) -> None:
        self.clear()
        notify(text)


def notify(text: str) -> None:
    print(f"Warning: {printable(text)}", file=sys.stderr)


def _is_terminal() -> bool:
    return sys.stderr.isatty() and os.environ.get("TERM") != "dumb"


def _size(file: CaseFile) -> int:
    with suppress(OSError, ValueError):
        if suffix_of(file.path) not in WORKBOOK_SUFFIXES:
            return os.path.getsize(file.path)
    return 0


def _columns() -> int:
    with suppress(OSError, ValueError):
        return os.get_terminal_size(sys.stderr.fileno()).columns or 80
    return 80
