"""Phrases that the reports share."""

import re
from collections.abc import Mapping

from monier.calc.result import CaseResult, Check, Source, VehicleRating
from monier.calc.verdict import Message, Verdict
from monier.calc.worked import show_rated_load, show_rating, show_utilisation, situation_label
from monier.units.display import Display

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_KEY = re.compile(r"(?<![\w.])(?:[a-z]+_)+[a-z]{4,}\b")


def printable(text: str) -> str:
    """Users' text without the control characters that could steer a terminal or break XML."""
    return _CONTROL.sub(lambda match: " " if match[0] in "\t\r\n" else "\ufffd", text)


def words(name: str) -> str:
    return name.replace("_", " ")


def keys_as_words(text: str) -> str:
    """In a sentence. Symbols such as M_p stay, and so do paths such as options.depth_step."""
    return _KEY.sub(lambda key: words(key[0]), text)


def place(source: Source, message: Message | None = None) -> str:
    """`hall.yaml:7`, or for a table `hall.xlsx [Ribs]:7, column C`."""
    is_elsewhere = message is not None and message.file is not None
    file = message.file if message and is_elsewhere else source.file
    line = message.line if message and (message.line or is_elsewhere) else source.line
    text = f"{file} [{source.sheet}]" if source.sheet and not is_elsewhere else file or ""
    text += f":{line}" if line else ""
    return f"{text}, column {message.column}" if message and message.column else text


def located(source: Source, message: Message) -> str:
    """A message on one line, after its file, line and key."""
    return ": ".join(part for part in (place(source, message), message.path, message.text) if part)


def in_situation(text: str, name: str | None, station: float | None, display: Display) -> str:
    """`steel stress in Service at 2.5 m`, as far as the situation has a name and a place."""
    label = situation_label(name, station, display)
    return f"{text} {'in ' if name else ''}{label}" if label else text


def check_line(label: str, check: Check, display: Display) -> str:
    text = f"{label}: {show_utilisation(check.utilisation)} {check.verdict}"
    return in_situation(text, check.situation, check.position, display)


def governing_check(result: CaseResult) -> Check | None:
    governing = result.governing, result.utilisation
    return next((c for c in result.checks if (c.name, c.utilisation) == governing), None)


def rating_text(result: CaseResult) -> str:
    factor = result.working.values.get("rating_factor")
    return "" if factor is None else show_rating(factor)


def not_checked_names(result: CaseResult) -> str:
    return ", ".join(words(item.name) for item in result.not_checked)


def rating_cells(rating: VehicleRating, display: Display) -> tuple[str, str, str, str, str]:
    """The vehicle, its factor, its rated load, the check that limits it, and the place."""
    return (
        printable(rating.name),
        show_rating(rating.rating_factor),
        show_rated_load(rating.rating_factor, rating.weight, display),
        words(rating.governing or "see the messages"),
        situation_label(None, rating.position, display),
    )


def tally(counts: Mapping[Verdict, int], with_warnings: int = 0) -> str:
    total = sum(counts.values())
    parts = [f"{counts[verdict]} {verdict}" for verdict in Verdict if counts.get(verdict)]
    text = f"{total} {'case' if total == 1 else 'cases'}: {', '.join(parts)}"
    return f"{text}; {with_warnings} with warnings" if with_warnings else text
