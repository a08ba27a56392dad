"""Reinforcement as it is drawn: `4Ø20`, `2Ø20+3Ø16`, `3-#8`, `Ø10/15 cm`, `#4@12 in`."""

import math
import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple, Self

from monier.units.dimensions import LENGTH
from monier.units.errors import NotationError
from monier.units.numbers import split_number
from monier.units.registry import factor
from monier.units.spellings import find_unit


class BarGroup(NamedTuple):
    number: float  # a fraction where bars at a spacing are spread over a strip
    diameter: float
    area_each: float


class Bars(float):
    """An area that remembers the bars which make it up, for bond and for drawings."""

    groups: tuple[BarGroup, ...]

    def __new__(cls, groups: Iterable[BarGroup]) -> Self:
        groups = tuple(groups)
        bars = super().__new__(cls, sum(group.number * group.area_each for group in groups))
        bars.groups = groups
        return bars

    def __reduce__(self) -> tuple[object, ...]:
        return Bars, (self.groups,)

    def __eq__(self, other: object) -> bool:
        """4Ø10 and 1Ø20 have the same area, and differ in bond."""
        return self.groups == other.groups if isinstance(other, Bars) else super().__eq__(other)

    __hash__ = float.__hash__

    @cached_property
    def perimeter(self) -> float:
        return sum([group.number * math.pi * group.diameter for group in self.groups])

    @cached_property
    def largest_diameter(self) -> float:
        return max(group.diameter for group in self.groups)

    def times(self, multiple: float) -> "Bars":
        return Bars(group._replace(number=group.number * multiple) for group in self.groups)


# Nominal diameter in inches and area in square inches, by ASTM A615 bar number.
US_BARS = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}
_DIAMETERS = (3.0, 80.0)  # mm; anything outside is a slip or another unit
_SIGN = "[ØøΦφϕ⌀∅]"
_LOOKS_LIKE_BARS = re.compile(rf"{_SIGN}|# ?\d|^\d* ?[TYRH]\d|^\d+ ?- ?\d+ ?mm$")
_INCH_FRACTION = r"(?:\d[ -])?(?:1/2|[13]/4|[1357]/8|(?:[579]|1[135])/16) ?(?:in\.?|\")"
_GROUP = re.compile(
    rf"(?:(?P<number>\d+) ?[-x×]? ?)?(?P<sign>{_SIGN}|[TYRH#]|(?<=-)|(?<=- )) ?"
    rf"(?P<size>{_INCH_FRACTION}|\d.*?)"
    r"(?: ?(?:@| at |,? [ate] ?=|/)(?P<spacing>.+?)(?: ?c/c| ?o\.?c\.?)?)?",
    re.ASCII,
)


def looks_like_bars(text: str) -> bool:
    return _LOOKS_LIKE_BARS.search(text) is not None


def round_bars(number: float, diameter: float) -> BarGroup:
    return BarGroup(number, diameter, math.pi * diameter**2 / 4)


def us_bars(number: float, size: int) -> BarGroup:
    diameter, area = US_BARS[size]
    return BarGroup(number, diameter * factor("in"), area * factor("in^2"))


def read_bars(text: str) -> tuple[Bars, bool]:
    """The bars in a tidied text, and whether they are per millimetre of width."""
    groups = [_group(part.strip()) for part in text.split("+")]
    spaced = {is_spaced for _, is_spaced in groups}
    if len(spaced) > 1:
        raise NotationError("counted bars and bars at a spacing cannot be added; use one form")
    return Bars(group for group, _ in groups), spaced.pop()


def _group(text: str) -> tuple[BarGroup, bool]:
    match = _GROUP.fullmatch(text)
    if match is None:
        raise NotationError("write bars as 4Ø20, 2Ø20+3Ø16, 3-#8 or Ø10/15 cm")
    spacing = match["spacing"]
    if match["number"] is None and spacing is None:
        raise NotationError(f"the number of bars or their spacing is missing, as in 4{text}")
    number = float(match["number"] or 1)
    size = match["size"]
    if match["sign"] != "#":
        group = round_bars(number, _diameter(size))
    elif size in map(str, US_BARS):
        group = us_bars(number, int(size))
    else:
        raise NotationError(f"#{size} is not a US bar size; they are #3 to #11, #14 and #18")
    if spacing is None:
        return group, False
    distance = _length(spacing, "the spacing needs its unit, as in Ø10/15 cm or #4@12 in")
    if distance < number * group.diameter or distance <= 0:
        raise NotationError("the bars are thicker than their spacing")
    return group._replace(number=number / distance), True


def _diameter(text: str) -> float:
    diameter = _length(text if split_number(text).rest else f"{text} mm", "")
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        raise NotationError(f"there is no bar of {diameter:g} mm; a bare diameter is in mm")
    return diameter


def _length(text: str, without_unit: str) -> float:
    number = split_number(text.strip())
    if not number.rest:
        raise NotationError(without_unit)
    is_odd_fraction = number.bare_fraction and not re.fullmatch(_INCH_FRACTION, text)
    if is_odd_fraction or number.doubtful_mark == ",":
        raise NotationError(f"'{text.strip()}' can be read in two ways; write it as a decimal")
    return number.value * find_unit(number.rest, LENGTH).factor
