"""The sheets of an ods workbook. Each cell stores both its value and the text that it shows."""

import re
from copy import copy
from itertools import product

from monier.reading import limits
from monier.reading.tables.cells import Broken, Cell, Date, doubt_about, text_cell
from monier.reading.tables.grid import (
    LISTED_TWICE,
    NOT_CALCULATED,
    STALE_ZERO,
    TOO_LARGE,
    Address,
    Attributes,
    Package,
    SheetSurvey,
    holds_error,
    refuse_placeholders,
)
from monier.reading.tables.number_formats import number_as_shown, plain_number
from monier.reading.text import UnreadableError

_CELLS = ("table-cell", "covered-table-cell")
_AFTER_DIGITS = re.compile(r"\D*\d(?:[\d.,'’/\s]*\d)?(?:[eE][-+]?\d+)?(.*)", re.DOTALL)
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+")


class OdsBook:
    def __init__(self, package: Package) -> None:
        self._sheets: dict[str, tuple[SheetSurvey, dict[Address, str]]] = {}
        self._found = SheetSurvey()
        self._cells: dict[Address, str] = {}
        self._row = self._column = self._size = self._comments = 0
        self._height = 1  # of the row, which may be repeated
        self._attributes: Attributes = {}
        self._paragraphs: list[str] = []
        self._in_paragraph = False
        package.parse("content.xml", self._start, self._end, self._text)
        self.names = list(self._sheets)
        refuse_placeholders([found for found, _ in self._sheets.values()])

    def rows(self, name: str) -> list[list[str]]:
        found, cells = self._sheets[name]
        found.require_size()
        columns = range(found.columns)
        rows = [[cells.get((row, each), "") for each in columns] for row in range(found.rows)]
        return found.completed(rows)

    def _start(self, tag: str, attributes: Attributes) -> None:
        if self._comments or tag in ("annotation", "frame", "shapes"):
            self._comments += 1
        elif tag == "table":
            if (name := attributes["table:name"]) in self._sheets:
                raise ValueError(LISTED_TWICE)
            self._found, self._cells = self._sheets[name] = SheetSurvey(), {}
            self._row = 0
        elif tag == "table-row":
            self._column, self._height = 0, _count(attributes, "rows-repeated")
        elif tag in _CELLS:
            self._attributes, self._paragraphs = attributes, []
        elif tag == "p":
            self._paragraphs.append("")
            self._in_paragraph = True
        elif tag in ("s", "tab", "line-break"):
            self._text(" ")

    def _text(self, text: str) -> None:
        if self._in_paragraph and self._paragraphs and not self._comments:
            self._paragraphs[-1] += text

    def _end(self, tag: str) -> None:
        if self._comments:
            self._comments -= 1
        elif tag == "p":
            self._in_paragraph = False
        elif tag == "table-row":
            self._row += self._height
        elif tag in _CELLS:
            width = _count(self._attributes, "columns-repeated")
            if cell := _cell(self._attributes, "\n".join(self._paragraphs).strip()):
                self._put(cell, width)
            self._column += width

    def _put(self, cell: str, width: int) -> None:
        row, column, found = self._row, self._column, self._found
        found.include(row + self._height - 1, column + width - 1)
        if found.is_too_large:
            return
        self._size += self._height * width * (len(cell) + 20)
        if self._size > limits.LARGEST_WORKBOOK:
            raise UnreadableError(None, TOO_LARGE)
        for address in product(range(row, row + self._height), range(column, column + width)):
            # Each its own object: only merged cells share one.
            self._cells[address] = copy(cell)
            if doubt := doubt_about(cell):
                found.doubts[address] = doubt
        found.has_results |= "table:formula" in self._attributes and not doubt_about(cell)
        down, across = (_count(self._attributes, f"{each}-spanned") for each in ("rows", "columns"))
        if down * across > 1:
            found.merged.append(((row, column), (row + down - 1, column + across - 1)))


def _count(attributes: Attributes, name: str) -> int:
    return max(int(attributes.get(f"table:number-{name}", 1)), 1)


def _cell(attributes: Attributes, shown: str) -> str:
    kind, has_formula = attributes.get("office:value-type"), "table:formula" in attributes
    if attributes.get("calcext:value-type") == "error" or (has_formula and _ERROR.fullmatch(shown)):
        return Broken(holds_error(shown))
    if kind in ("date", "time"):
        return Date(attributes.get(f"office:{kind}-value", shown))
    if kind == "boolean":
        return attributes.get("office:boolean-value", shown)
    if "office:value" in attributes:
        cell = _number(float(attributes["office:value"]), kind == "percentage", shown)
        if has_formula and not float(attributes["office:value"]):
            cell.doubt = STALE_ZERO
        return cell
    if has_formula and kind != "string" and not shown:
        return Broken(NOT_CALCULATED)
    return text_cell(shown or attributes.get("office:string-value", ""))


def _number(value: float, is_percentage: bool, shown: str) -> Cell:
    number = plain_number(value * 100 if is_percentage else value)
    match = _AFTER_DIGITS.fullmatch(shown)
    after = "%" if is_percentage else match[1] if match else ""
    return number_as_shown(number, after, shown)
