"""What a workbook's number shows: per cent, a unit, or the zeros of an id such as 1.10."""

import re
from functools import lru_cache
from typing import NamedTuple

from monier.reading.decimal_mark import beyond_doubt
from monier.reading.tables.cells import Broken, Cell, Numeric, WithUnit
from monier.units.bars import looks_like_bars
from monier.units.numbers import without_full_width
from monier.units.spellings import is_unit

# Those that a file names by number alone, as far as they matter here.
BUILT_IN = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"}

_TOKEN = re.compile(r'(?i)"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[-+]0+|[0#?][0#?,.]*|\.[0#?]+|.')
_CURRENCY = re.compile(r'\[\$([^\]"-]+)[^\]]*\]')  # `[$kN-407]`: any text may serve as its symbol
_SCALED = "this cell's format shows its number in thousands; give it a plain format, or a unit"


class _Format(NamedTuple):
    before: str
    digits: str
    after: str
    scale: float


@lru_cache(maxsize=256)
def _parsed(code: str, is_negative: bool) -> _Format:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(_CURRENCY.sub(r'"\1"', code[:255])):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    before, digits, after, scale = "", "", "", 1.0
    for token in sections[1 if is_negative and len(sections) > 1 else 0]:
        if token[0] in "0#?" or token.lower() == "general" or re.match(r"\.[0#?]", token):
            digits += token.rstrip(",")
            scale /= 1000 ** min(len(token) - len(token.rstrip(",")), 5)
            after = ""  # it stood between digits, as in a fraction
        elif token[0] not in "[_*@" and not re.match(r"(?i)e[-+]", token):
            scale *= 100 if token == "%" else 1
            text = token.strip('"') if token[0] == '"' else token[-1]
            before, after = (before, after + text) if digits else (before + text, after)
    return _Format(before, digits, after, scale)


def plain_number(value: float) -> Numeric:
    return Numeric(f"{value:.15g}")  # the digits that a spreadsheet keeps


def formatted_number(value: float, code: str) -> str:
    """The cell for a number in a format such as `0.0" kNm"`. No digit is rounded away."""
    before, digits, after, scale = _parsed(code, value < 0)
    number = plain_number(value * scale)
    whole, _, decimals = number.lstrip("-").partition(".")
    if "e" not in number and "/" not in code:
        places, _, decimal_places = digits.partition(".")
        whole = whole.zfill(places.count("0"))
        decimals = decimals.ljust(decimal_places.count("0"), "0")
    sign = "-" if value < 0 else ""
    shown = f"{sign}{before.lstrip('-(')}{whole}.{decimals}".rstrip(".") + after.rstrip(")")
    cell = number_as_shown(number, after, shown.strip())
    return Broken(_SCALED) if scale < 1 and type(cell) is Numeric else cell


def _unit_before(shown: str) -> str:
    """As in `kN 12.5`. A single letter is rather a symbol."""
    text = re.split(r"\d", without_full_width(shown), maxsplit=1)[0].strip(" -−()[]")
    return text if len(text) > 1 and is_unit(text) else ""


def number_as_shown(number: Numeric, after: str, shown: str) -> Cell:
    """`after` is the text that follows the digits."""
    unit = without_full_width(after).strip(" ()[]") or _unit_before(shown)
    if looks_like_bars(shown) and re.search("[Øø⌀∅Φφ]", shown):
        return Cell(shown)
    if re.search(r"[^\W\d_]|[%‰'\"]", unit):
        return WithUnit(f"{beyond_doubt(number)} {unit}").showing(shown)
    return number if shown == number else number.showing(shown)
