"""Whether a cell holds a number. A column that nothing reads may hold zeros, but no others."""

import re

from monier.reading.tables.cells import Broken, Date, doubt_about, is_bare_number
from monier.units.bars import looks_like_bars
from monier.units.spellings import is_unit

ROUGHLY = r"(?:ca|approx|about|max|min|rd)\.? ?"  # may stand before a number

_NUMBER_AND_UNIT = re.compile(r"([-+−–]?[\d.,]+(?:[eE][-+]?\d+)?) ?(\D.{0,18})")
_MARKED_NUMBER = re.compile(r"[(±~≈<>≤≥ +/-]*[\d.,]*[1-9][\d.,]*[)*?! ]*")
_LEADING_NUMBER = re.compile(rf"(?i)(?:{ROUGHLY}|[\w,]{{1,8}} ?[=≈])?[-+−–±~≈<>≤≥=/(' ]*[.,]?\d")
_ZERO = re.compile(r"[-+−]?[0.,]+(?:[eE][-+]?\d+)?(?: ?[^\W\d]\S*)?")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}")


def is_value(cell: str) -> bool:
    """A number, alone or with a unit."""
    return bool(is_bare_number(_without_unit(cell)))


def is_number_other_than_zero(cell: str) -> bool:
    """A number, alone or with a unit, or bars as drawn."""
    if is_bare_number(number := _without_unit(cell)):
        return re.search("[1-9¼-¾⅐-⅞]", re.split("[eE]", number)[0]) is not None
    # T1 and R2 are more often names than bars.
    return looks_like_bars(cell) and not re.fullmatch(r"[A-Z]\d+", cell)


def holds_number(cell: str, unit: str) -> bool:
    """Other than zero, under any heading. Under a unit, all counts that is not plainly zero."""
    if _is_unknown(cell) or is_number_other_than_zero(cell):
        return True
    return not is_value(cell) and bool(is_unit(unit) or _MARKED_NUMBER.fullmatch(cell))


def may_give_input(cell: str) -> bool:
    """Under a heading like that of an action, a number counts even if prose follows it."""
    if _is_unknown(cell) or doubt_about(cell):
        return True
    is_date = type(cell) is Date or _DATE.match(cell)
    return bool(_LEADING_NUMBER.match(cell)) and not is_date and not _ZERO.fullmatch(cell)


def _is_unknown(cell: str) -> bool:
    """An error or a formula stands in place of its value."""
    return type(cell) is Broken or cell.startswith(("#", "="))


def _without_unit(cell: str) -> str:
    match = _NUMBER_AND_UNIT.fullmatch(cell)
    return match[1] if match and is_unit(match[2]) else cell
