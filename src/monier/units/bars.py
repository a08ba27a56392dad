"""Reinforcement as it is drawn: `4Ø20`, `3-DB20`, `3-#8`, `3-1" sq`, `Ø10/15 cm`, `5Ø10/m`."""

import math
import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, Self

from monier.units.dimensions import LENGTH
from monier.units.errors import NotationError
from monier.units.numbers import split_number, tidy
from monier.units.registry import factor
from monier.units.spellings import find_unit


class BarGroup(NamedTuple):
    number: float  # a fraction where bars at a spacing are spread over a strip
    diameter: float  # or the side of a square bar
    area_each: float

    @property
    def perimeter(self) -> float:
        is_square = self.area_each > 0.9 * self.diameter**2
        return self.number * (4 if is_square else math.pi) * self.diameter


class StripArea(float):
    """An area that was given per width, on its strip of slab."""


class Bars(float):
    """An area that remembers the bars which make it up, for bond and for drawings."""

    groups: tuple[BarGroup, ...]
    is_spread: bool  # they were given at a spacing across a slab

    def __new__(cls, groups: Iterable[BarGroup], is_spread: bool = False) -> Self:
        groups = tuple(groups)
        bars = super().__new__(cls, sum(group.number * group.area_each for group in groups))
        bars.groups, bars.is_spread = groups, is_spread
        return bars

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.groups,), self.__dict__

    def __eq__(self, other: object) -> bool:
        """4Ø10 and 1Ø20 have the same area, and differ in bond."""
        return self.groups == other.groups if isinstance(other, Bars) else super().__eq__(other)

    __hash__ = float.__hash__

    @cached_property
    def perimeter(self) -> float:
        return sum([group.perimeter for group in self.groups])

    @cached_property
    def largest_diameter(self) -> float:
        return max(group.diameter for group in self.groups)

    def times(self, multiple: float) -> "Bars":
        groups = (group._replace(number=group.number * multiple) for group in self.groups)
        return Bars(groups, self.is_spread)


class Stirrups(Bars):
    """One set of web steel that was written with its spacing along the member."""

    spacing: float
    is_counted: bool  # else it is taken to have two legs


def is_per_width(area: float) -> bool:
    return area.is_spread if isinstance(area, Bars) else isinstance(area, StripArea)


# Nominal diameter in inches and area in square inches, by ASTM A615 bar number; #2 is older.
US_BARS = {
    2: (0.250, 0.05),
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
# Nominal diameter in mm and area in mm², by JIS G 3112 designation.
JIS_BARS = {
    6: (6.35, 31.67),
    10: (9.53, 71.33),
    13: (12.7, 126.7),
    16: (15.9, 198.6),
    19: (19.1, 286.5),
    22: (22.2, 387.1),
    25: (25.4, 506.7),
    29: (28.6, 642.4),
    32: (31.8, 794.2),
    35: (34.9, 956.6),
    38: (38.1, 1140.0),
    41: (41.3, 1340.0),
    51: (50.8, 2027.0),
}
_DIAMETERS = (3.0, 80.0)  # mm; anything outside is a slip or another unit
_LEAST_SPACING_AFTER_A_DASH = 50.0  # mm; Ø10-12 mm is rather two sizes
_FORMS = 'write bars as 4Ø20, 2Ø20+3Ø16, 3-DB20, 3-#8 or 3-1" sq, and in a slab as Ø10/15 cm'
_SIGN = "[ØøΦφϕ⌀∅]"
_LETTERS = "JIS ?D|DB|RB|[TYRHD]"
_INCH = r"(?:in\.?|\"|'')"
_SQUARE = r"(?:(?i:square|sq\.?)|[□◻⧄])"
_SHAPE = rf"(?:{_SQUARE}|{_SIGN}|(?i:round|rd\.?|dia\.?))"
_LOOKS_LIKE_BARS = re.compile(
    rf"{_SIGN}|# ?\d|^(?:\d+ ?[-x×]? ?)?(?:{_LETTERS}) ?\d|^\d+ ?- ?\d+ ?mm$"
    rf"|\" ?{_SHAPE}|^\d+ ?[-x×].*{_INCH} ?{_SHAPE}|{_INCH} ?{_SHAPE} ?(?:@|at )"
)
_FRACTION = r"(?:1/2|[13]/4|[1357]/8|(?:[3579]|1[135])/16)"
_INCH_FRACTION = rf"(?:\d[ -])?{_FRACTION} ?{_INCH}"
_SPACING = r"(?: ?(?P<mark>@| at |,? [ate] ?=|/|-)(?P<spacing>.+?)(?: ?c/c| ?o\.?c\.?)?)?"
_GROUP = re.compile(
    rf"(?:(?P<number>\d+) ?[-x×]? ?)?(?P<sign>{_SIGN}|{_LETTERS}|#|(?<=-)|(?<=- )) ?"
    rf"(?P<size>{_INCH_FRACTION}|\d.*?){_SPACING}",
    re.ASCII,
)
# On old American drawings the shape follows the size: 3-1/2"Ø are three bars of half an inch.
_INCH_GROUP = re.compile(
    rf"(?:(?P<number>\d+) ?[-x×] ?)?"
    rf"(?P<size>(?:(?:1[ -])?{_FRACTION}|1? ?[¼½¾⅛⅜⅝⅞]|[12]|[01]\.\d+) ?{_INCH})"
    rf" ?(?P<sign>{_SHAPE})(?: bars?)?{_SPACING}",
    re.ASCII,
)
_D_SIZE = re.compile(r"(?<![A-Za-z])(?<!JIS )D ?(\d+)")


def looks_like_bars(text: str) -> bool:
    return _LOOKS_LIKE_BARS.search(text) is not None


def round_bars(number: float, diameter: float) -> BarGroup:
    return BarGroup(number, diameter, math.pi * diameter**2 / 4)


def us_bars(number: float, size: int) -> BarGroup:
    diameter, area = US_BARS[size]
    return BarGroup(number, diameter * factor("in"), area * factor("in^2"))


@lru_cache(maxsize=1024)
def with_sizes(text: str, sizes: str | None) -> tuple[str, str]:
    """The text with `#` and `D` read by a case's bar sizes, and the sign that stays in doubt."""
    plain = tidy(text)
    if not looks_like_bars(plain):
        return text, ""
    if sizes == "mm":
        return _D_SIZE.sub(r"Ø\1", plain.replace("#", "Ø")), ""
    if sizes == "jis":
        plain = _D_SIZE.sub(r"JIS D\1", plain)
    if "#" in plain and sizes != "us":
        return plain, "#"
    return plain, "D" if any(int(size) in JIS_BARS for size in _D_SIZE.findall(plain)) else ""


class _BarsAsDrawn(NamedTuple):
    group: BarGroup
    spacing: float | None
    is_counted: bool
    is_per_length: bool  # 5Ø10/m


def read_bars(text: str) -> tuple[Bars, bool]:
    """The bars in a tidied text, and whether they are per millimetre of width."""
    parts = _parts(text)
    is_spaced = parts[0].spacing is not None
    groups = [
        group._replace(number=group.number / spacing) if spacing else group
        for group, spacing, _, _ in parts
    ]
    return Bars(groups, is_spaced), is_spaced


@lru_cache(maxsize=1024)
def read_stirrups(text: str) -> Bars:
    """One set of web steel. At a spacing, bars that are not counted are a stirrup's two legs."""
    parts = _parts(tidy(text))
    if (spacing := parts[0].spacing) is None:
        return Bars(part.group for part in parts)
    if any(part.is_per_length for part in parts):
        raise NotationError("it may count stirrups or legs; write legs and spacing: 2Ø8/20 cm")
    if any(not math.isclose(part.spacing or 0.0, spacing) for part in parts):
        raise NotationError("sets at different spacings need an entry each")
    legs = Stirrups(p.group if p.is_counted else p.group._replace(number=2.0) for p in parts)
    legs.spacing, legs.is_counted = spacing, all(part.is_counted for part in parts)
    return legs


def _parts(text: str) -> list[_BarsAsDrawn]:
    parts = [_part(part.strip()) for part in text.split("+")]
    if len({part.spacing is None for part in parts}) > 1:
        raise NotationError("counted bars and bars at a spacing cannot be added; use one form")
    return parts


def _part(text: str) -> _BarsAsDrawn:
    in_inches = _INCH_GROUP.fullmatch(text)
    match = in_inches or _GROUP.fullmatch(text)
    if match is None:
        raise NotationError(_FORMS)
    count, spacing = match["number"], match["spacing"]
    group = _group(float(count or 1), match["sign"], match["size"])
    if spacing is None:
        if count is None:
            example = f"4-{text}" if in_inches else f"4{text}"
            raise NotationError(f"the number of bars or their spacing is missing, as in {example}")
        return _BarsAsDrawn(group, None, True, False)
    if in_inches and count == "1" and re.match(_FRACTION, match["size"]):
        raise NotationError('the 1 may be a count or part of the size; write 1 1/4" sq @ 6 in')
    is_per_length = match["mark"] == "/" and count is not None and spacing.strip() in ("m", "ft")
    distance = _length(
        f"1 {spacing.strip()}" if is_per_length else spacing,
        "the spacing needs its unit, as in Ø10/15 cm or #4@12 in",
    )
    if match["mark"] == "-" and distance < _LEAST_SPACING_AFTER_A_DASH:
        raise NotationError(f"after the dash may be a spacing or a second size; {_FORMS}")
    if distance < group.number * group.diameter or distance <= 0:
        raise NotationError("the bars are thicker than their spacing")
    return _BarsAsDrawn(group, distance, count is not None, is_per_length)


def _group(number: float, sign: str, size: str) -> BarGroup:
    if sign == "#":
        if size not in map(str, US_BARS):
            raise NotationError(
                f"#{size} is not a US bar size; they are #2 to #11, #14 and #18. If the number "
                "is in mm, give options.bar_sizes: mm"
            )
        return us_bars(number, int(size))
    japanese = BarGroup(number, *JIS_BARS[int(size)]) if size in map(str, JIS_BARS) else None
    if sign.startswith("JIS"):
        if japanese is None:
            sizes = ", ".join(f"D{each}" for each in JIS_BARS)
            raise NotationError(f"D{size} is not a Japanese bar size; they are {sizes}")
        return japanese
    diameter = _diameter(size)
    if re.fullmatch(_SQUARE, sign):
        return BarGroup(number, diameter, diameter**2)
    plain = round_bars(number, diameter)
    # Until the case says which it is, D13 is the smaller of the two.
    return japanese if sign == "D" and japanese and japanese.area_each < plain.area_each else plain


def _diameter(text: str) -> float:
    try:
        diameter = _length(text if split_number(text).rest else f"{text} mm", "")
    except NotationError as error:
        raise NotationError(str(error) if "two ways" in str(error) else _FORMS) from error
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        raise NotationError(f"there is no bar of {diameter:g} mm; a bare diameter is in mm")
    return diameter


def _length(text: str, without_unit: str) -> float:
    text = text.strip()
    if not text[:1].isnumeric() and text[:1] not in ".,":
        raise NotationError(_FORMS)
    number = split_number(text.replace("''", '"'))
    if not number.rest:
        raise NotationError(without_unit)
    is_odd_fraction = number.bare_fraction and not re.fullmatch(_INCH_FRACTION, text)
    if is_odd_fraction or number.doubtful_mark == ",":
        raise NotationError(f"'{text}' can be read in two ways; write it as a decimal")
    return number.value * find_unit(number.rest, LENGTH).factor
