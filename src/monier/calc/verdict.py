"""Verdicts, and the messages that give their reasons."""

from enum import StrEnum
from typing import Literal, NamedTuple

# A check passes up to this utilisation, so that rounding cannot fail a section sized to its limit.
PASS_LIMIT = 1 + 1e-9


class Verdict(StrEnum):
    """Equal to one of the texts pass, incomplete, fail, invalid and error; from best to worst."""

    PASS = "pass"
    INCOMPLETE = "incomplete"
    FAIL = "fail"
    INVALID = "invalid"
    ERROR = "error"

    @property
    def severity(self) -> int:
        """Orders the verdicts: pass, incomplete, fail, invalid, error."""
        return _SEVERITIES[self]


_SEVERITIES = {verdict: index for index, verdict in enumerate(Verdict)}


class Message(NamedTuple):
    """An error, a warning or a note, with the key and the place that it is about."""

    level: Literal["error", "warning", "info"]
    text: str
    path: str | None = None  # of the key, as in section.width
    line: int | None = None
    file: str | None = None  # only where it is not the case's own
    column: str | None = None  # in a table
    decisive: bool = False  # it is a reason why the case does not pass


class NotChecked(NamedTuple):
    """Something that applies to the member, and that the result does not cover."""

    name: str
    text: str
