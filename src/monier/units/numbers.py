"""Numbers as engineers type them: decimal commas, digit groups and fractions."""

import re
import unicodedata
from typing import Literal, NamedTuple

from monier.units.errors import NotationError

# What the other numbers of a file show its decimal mark to be.
DecimalMark = Literal["point", "comma", "mixed", "unknown"]


def unknown_mark() -> DecimalMark:
    return "unknown"


class TypedNumber(NamedTuple):
    value: float
    rest: str
    # The mark in `1,500` or `1.500`, which may group thousands; `value` takes it as decimal.
    doubtful_mark: str = ""
    bare_fraction: bool = False


# Full-width letters, digits and signs, and units in one character, as typed in East Asia.
_WIDE = {
    code: unicodedata.normalize("NFKC", chr(code)).replace("∕", "/")
    for code in (0x3000, *range(0x3380, 0x33E0), *range(0xFF01, 0xFF5F))
}
_LOOKALIKES: dict[int, str | int] = {
    **_WIDE,
    **str.maketrans("\u00a0\u2009\u202f\t−–’′‘″”“⁄", "    --'''\"\"\"/"),
    **str.maketrans("Фф", "Øø"),  # Cyrillic code pages have no Ø, so offices type this letter
}
_VULGAR = re.compile(r"(\d*) ?([¼½¾⅐-⅞])", re.ASCII)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)(?![\d.,])", re.ASCII)
_DIGITS = re.compile(r"((?:\d|[.,]\d)(?:\d|[.,·' ]\d)*\.?)([eE][-+]?\d{1,3}(?!\d))?", re.ASCII)
_DOUBTFUL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"\d*[.,·]?\d*")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,·](\d+))?")
_INDIAN = re.compile(r"([1-9]\d?(,)(?:\d\d,)+\d{3})(?:\.(\d+))?")
_LONGEST_TEXT = 200


def without_full_width(text: str) -> str:
    """Replace full-width characters by plain ones: `６．６ｍ` becomes `6.6m`.

    A letter and its accent, which some systems store apart, become one character.
    """
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_WIDE)


def tidy(text: str) -> str:
    """Replace typographic spaces, dashes and quotes, and full-width characters, by plain ones."""
    if len(text) > _LONGEST_TEXT:
        raise NotationError(f"a value may have at most {_LONGEST_TEXT} characters")
    return " ".join(text.translate(_LOOKALIKES).split())


def split_number(text: str) -> TypedNumber:
    """Take the number from the front of a tidied text."""
    if text[:1] in ("-", "+"):
        number = _unsigned(text[1:].lstrip())
        return number._replace(value=-number.value) if text[0] == "-" else number
    return _unsigned(text)


def _unsigned(text: str) -> TypedNumber:
    if match := _VULGAR.match(text):
        return TypedNumber(int(match[1] or 0) + unicodedata.numeric(match[2]), _after(match))
    if match := _FRACTION.match(text):
        above, below = int(match[2]), int(match[3])
        if below == 0 or (match[1] and above >= below):
            raise NotationError(f"{match[2]}/{match[3]} is not a proper fraction")
        return TypedNumber(int(match[1] or 0) + above / below, _after(match), "", not match[1])
    match = _DIGITS.match(text)
    if match is None:
        if re.match(r"(?i)\.?(nan|inf)", text):
            raise NotationError("a finite number is needed")
        raise NotationError("it does not start with a number")
    digits, exponent, rest = match[1], match[2] or "", _after(match)
    if re.match(r"[x×:/] ?\d", rest):
        raise NotationError("it holds more than one number; give each under its own key")
    doubtful = None if exponent else _DOUBTFUL.fullmatch(digits)
    return TypedNumber(float(_plain(digits) + exponent), rest, doubtful[1] if doubtful else "")


def _after(match: re.Match[str]) -> str:
    return match.string[match.end() :].strip()


def _plain(digits: str) -> str:
    if _DECIMAL.fullmatch(digits):
        return re.sub("[,·]", ".", digits)
    if match := _GROUPED.fullmatch(digits) or _INDIAN.fullmatch(digits):
        return f"{match[1].replace(match[2], '')}.{match[3] or 0}"
    if "'" in digits:
        raise NotationError("feet and inches need both marks, as in 5'-6\"")
    raise NotationError(f"the digits of {digits} are not grouped in threes")
