"""Which decimal mark a file uses, judged by its numbers that can be read in one way only."""

import re
from collections.abc import Callable, Iterable, Iterator

from monier.reading.tables.cells import Numeric, WithUnit
from monier.units.numbers import DecimalMark, without_full_width

# Keys whose values are text even if they look like numbers.
TEXT_KEYS = frozenset({"id", "title", "name", "rules"})

# `1,500` and `1.500`: the mark may group thousands.
IN_DOUBT = re.compile(r"(\s*[-+−]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]?\d|[eE][-+]?\d)")

_LEADING_NUMBER = re.compile(r"\s*[-+−]?(\d+[.,][\d.,]*\d|\d+[.,]\d)")
_SHOWS_POINT = re.compile(r"\d+\.\d+|[1-9]\d{0,2}(?:,\d\d\d?)*,\d{3}(?:\.\d+|,\d{3})")
_SHOWS_COMMA = re.compile(r"\d+,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+|\.\d{3})")


def mark_shown_by(value: str) -> DecimalMark:
    value = without_full_width(value)
    match = _LEADING_NUMBER.match(value)
    if match is None or IN_DOUBT.match(value):
        return "unknown"
    if _SHOWS_POINT.fullmatch(match[1]):
        return "point"
    return "comma" if _SHOWS_COMMA.fullmatch(match[1]) else "unknown"


def decimal_mark_of(values: Iterable[str], seen: DecimalMark = "unknown") -> DecimalMark:
    """`seen` is what earlier values have shown. A workbook's number, no plain text, shows none."""
    for value in values:
        if ("," not in value and value.count(".") <= (seen == "point")) and value.isascii():
            continue  # it can show nothing new
        if isinstance(value, Numeric | WithUnit):
            continue
        if (seen := joined(seen, mark_shown_by(value))) == "mixed":
            break
    return seen


def joined(one: DecimalMark, other: DecimalMark) -> DecimalMark:
    if one == "unknown":
        return other
    return one if other in (one, "unknown") else "mixed"


class FileMark:
    """A file's decimal mark. The whole file is searched, but only once a number is in doubt."""

    def __init__(self, search: Callable[[], DecimalMark] | DecimalMark) -> None:
        self._mark = search

    def __call__(self) -> DecimalMark:
        if callable(self._mark):
            self._mark = self._mark()
        return self._mark

    def __reduce__(self) -> tuple[object, ...]:
        return FileMark, (self(),)  # another process sees only its own part of the file


def beyond_doubt(text: str, groups_thousands: bool = False) -> str:
    """`1.500 m` as `1.5000 m`, or as `1500 m`, which every file reads alike."""
    match = IN_DOUBT.match(text)
    if match is None:
        return text
    number = match[1] + match[3] if groups_thousands else f"{match[0]}0"
    return number + text[match.end() :]


def mark_of_data(data: object, with_floats: bool = False) -> DecimalMark:
    """The mark that the texts in nested groups and lists show.

    With `with_floats` a bare `0.45` under a key shows the point too, as it does in a rule pack.
    """
    return decimal_mark_of(_values_in(data, with_floats))


def _values_in(data: object, with_floats: bool) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict):
        for name, value in data.items():
            if with_floats and isinstance(value, float):
                yield "0.5"
            elif name not in TEXT_KEYS:
                yield from _values_in(value, with_floats)
    elif isinstance(data, list):
        for item in data:
            yield from _values_in(item, with_floats)


def mark_of_table(shown: DecimalMark, delimiter: str | None) -> DecimalMark:
    """Semicolons come from countries where 1.250 is mostly, but not always, 1250."""
    return "mixed" if shown == "unknown" and delimiter == ";" else shown
