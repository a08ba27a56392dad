"""Rows and cells. Every cell is a text; those of a workbook have types that tell more."""

import re

Row = tuple[int, list[str]]  # its number, and its cells without spaces around them

MOST_TITLE_ROWS = 200

is_bare_number = re.compile(r"[-+−–]?[-\d\s.,'’·/⁄]*[\d¼-¾⅐-⅞]\.?(?:[eE][-+]?\d+)?").fullmatch
DASHES = ("-", "–", "—")
BLANKS = frozenset(("", *DASHES))

starts_like_number = re.compile(r"[-+−–]?[.,]?\d").match


class Numeric(str):
    """A workbook's number. Its point is a decimal mark, whatever the texts around it use."""


class Date(str):
    """A workbook's date or time, which it may have made of `1/2` or `4-20`."""


class Broken(str):
    """Why a workbook's cell has no value."""


def letters(index: int) -> str:
    """A column as spreadsheets name it: 0 is A, 26 is AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
