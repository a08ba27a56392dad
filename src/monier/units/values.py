"""One typed value, number and unit together, read into N and mm."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from monier.units.bars import looks_like_bars, read_bars
from monier.units.dimensions import AREA, AREA_PER_WIDTH, LENGTH, RATIO, Dimension
from monier.units.errors import NotationError
from monier.units.numbers import DecimalMark, TypedNumber, split_number, tidy, unknown_mark
from monier.units.spellings import Unit, find_unit, label


class Reading(NamedTuple):
    value: float
    unit: Unit | None  # None for bars
    per_width: bool = False  # the value is for one millimetre of a strip
    warning: str = ""


# The second group matches a number like 1.500, whose point may group thousands.
_SIMPLE = re.compile(
    r"((-?[1-9]\d{0,2}\.\d{3})|-?\d{1,12}(?:\.\d{1,20})?)(?: ([A-Za-z]\S{0,20}))?", re.ASCII
)
_SMALL_FORCE = re.compile(r"(N|kgf|lbf)(\*\w+)?(/(m|ft)(\^\d)?)?")
_FEET_AND_INCHES = re.compile(r"(-?)(\d+) ?(?:'|ft\.?) ?-? ?(\d.*?|[¼-¾⅐-⅞]) ?(?:\"|''|in\.?)")
_MILLIPASCAL = "mPa is a millipascal, a thousand millionth of the MPa that is probably meant"


@cache
def _conceivable(kind: Dimension) -> tuple[float, float]:
    """Sizes far outside any structure, yet close enough that no formula loses all its digits."""
    force, length = kind.powers
    if force:
        return 1e-12, 1e13 * 1e3**length
    return (1e-4**length, 1e7**length) if length > 0 else (1e-12, 1e12)


def read_plain(text: str, expected: Dimension, has_points: bool) -> tuple[float, Unit] | None:
    """A short cut for a value like `6.6 m`, which needs no remark; else None.

    `has_points` tells that the file is known to use decimal points.
    """
    if (simple := _SIMPLE.fullmatch(text)) is None:
        return None
    number, is_in_doubt, spelling = simple.groups("")
    if (plain := _plain_unit(spelling, expected)) is None:
        return None
    unit, smallest, largest = plain
    magnitude = float(number)
    if is_in_doubt and not (has_points and not _counted_in_thousands(magnitude, unit)):
        return None
    value = magnitude * unit.factor
    return (value, unit) if smallest <= abs(value) <= largest or not value else None


@lru_cache(maxsize=1024)
def _plain_unit(spelling: str, expected: Dimension) -> tuple[Unit, float, float] | None:
    try:
        unit = find_unit(spelling, expected)
    except NotationError:
        return None
    return None if unit.code == "mPa" else (unit, *_conceivable(expected))


def read_value(
    text: str,
    expected: Dimension,
    per_width: bool = False,
    decimal_mark: Callable[[], DecimalMark] = unknown_mark,
) -> Reading:
    """Read `text` as the expected kind of quantity; `decimal_mark` is asked only in doubt."""
    parsed = _parse(text, expected, per_width)
    if isinstance(parsed, Reading):
        return parsed
    number, unit = parsed
    if not _groups_thousands(number, unit, decimal_mark()):
        note = f"'{text}' is read as a decimal, like the file's other numbers, not as thousands"
        is_odd = _counted_in_thousands(number.value, unit)
        return _reading(number.value, unit, expected, note if is_odd else "")
    whole = round(number.value * 1000)
    note = f"'{text}' is read as {whole} {label(unit.code)}".rstrip()
    return _reading(whole, unit, expected, "" if unit.system == "us" else note)


def _reading(magnitude: float, unit: Unit, expected: Dimension, warning: str = "") -> Reading:
    value = magnitude * unit.factor
    smallest, largest = _conceivable(expected)
    if value and not smallest <= abs(value) <= largest:
        raise NotationError("the number is far outside the range of any structure")
    if unit.code == "mPa":
        warning = _MILLIPASCAL
    return Reading(value, unit, unit.shape != expected.shape, warning)


@lru_cache(maxsize=4096)
def _parse(text: str, expected: Dimension, per_width: bool) -> Reading | tuple[TypedNumber, Unit]:
    text = tidy(text)
    if expected in (AREA, AREA_PER_WIDTH) and looks_like_bars(text):
        return _bars(text, expected, per_width)
    if expected is LENGTH and (match := _FEET_AND_INCHES.fullmatch(text)):
        inches = split_number(match[3])
        if inches.rest or inches.value >= 12:
            raise NotationError("feet and inches are written as 5'-6\", with less than 12 inches")
        total = 12 * int(match[2]) + inches.value
        return _reading(-total if match[1] else total, find_unit("in", LENGTH), LENGTH)
    number = split_number(text)
    unit = find_unit(number.rest, expected, per_width)
    is_inch_fraction = unit.code == "in" and number.value < 1 and (number.value * 64).is_integer()
    if number.bare_fraction and expected is not RATIO and not is_inch_fraction:
        raise NotationError("it may be a fraction or two sizes; write one number, as a decimal")
    return (number, unit) if number.doubtful_mark else _reading(number.value, unit, expected)


def _bars(text: str, expected: Dimension, per_width: bool) -> Reading:
    bars, spaced = read_bars(text)
    if expected is AREA_PER_WIDTH and not spaced:
        raise NotationError("steel per width is needed here, as in Ø10/15 cm or 5.2 cm²/m")
    if expected is AREA and spaced and not per_width:
        raise NotationError("bars at a spacing fit only a slab; count them, as in 4Ø20")
    return Reading(bars, None, spaced and expected is AREA)


def _groups_thousands(number: TypedNumber, unit: Unit, file_mark: DecimalMark) -> bool:
    """Whether the mark in `1,500` or `1.500` groups thousands. Refuses where both could be."""
    mark = "point" if number.doubtful_mark == "." else "comma"
    if file_mark == mark:
        return False
    if file_mark in ("point", "comma"):
        # 6.667 cm² among decimal commas is more likely a slip than half a square metre of steel.
        if unit.shape.force or unit.code.startswith("mm"):
            return True
    elif file_mark == "unknown":
        if mark == "comma" and unit.system == "us" and unit.shape.force:
            return True
        if mark == "point" and not _counted_in_thousands(number.value, unit):
            return False
    raise NotationError(
        f"the {mark} may be a decimal mark or group thousands; "
        f"write {round(number.value * 1000)} or {number.value:.4f}"
    )


def _counted_in_thousands(magnitude: float, unit: Unit) -> bool:
    """Whether the unit is so small that three decimals of it would be odd."""
    if unit.code.startswith("mm") or unit.code in ("kgf/cm^2", "psi"):
        return round(magnitude * 1000) % 50 == 0  # 1.200 kg/cm², but not 33.333
    return _SMALL_FORCE.fullmatch(unit.code) is not None
