"""A look at an xlsx workbook's XML before calamine reads it.

calamine gives an error cell, and a formula that was never calculated, as an empty cell; it gives no
number formats; and it sets aside memory for a sheet's whole rectangle, however few cells are in it.
"""

import re
from functools import cache

from monier.reading import limits
from monier.reading.tables.grid import (
    LISTED_TWICE,
    NOT_CALCULATED,
    STALE,
    STALE_ZERO,
    TOO_LARGE,
    Address,
    Attributes,
    Package,
    SheetSurvey,
    holds_error,
    refuse_placeholders,
)
from monier.reading.tables.number_formats import BUILT_IN
from monier.reading.text import UnreadableError

_ADDRESS = re.compile(r"([A-Za-z]{1,3})(\d{1,8})")


def survey_xlsx(package: Package) -> dict[str, SheetSurvey]:
    """Each sheet by its name. Raises UnreadableError past a limit."""
    book = _SharedParts(package)
    sheets = {name: _SheetParser(book).read(package, part) for name, part in book.sheets.items()}
    if book.is_from_libreoffice:
        refuse_placeholders(sheets.values())
    return sheets


def _address(text: str) -> Address:
    if (match := _ADDRESS.fullmatch(text)) is None:
        raise ValueError(f"{text[:20]} is no cell")
    return int(match[2]) - 1, _column(match[1])


@cache
def _column(name: str) -> int:
    digits = enumerate(reversed(name.upper()))
    return int(sum((ord(letter) - 64) * 26**power for power, letter in digits)) - 1


class _SharedParts:
    def __init__(self, package: Package) -> None:
        self._targets = package.targets("xl/_rels/workbook.xml.rels")
        self.sheets: dict[str, str] = {}  # the part that holds each
        self.string_lengths: list[int] = []
        self.text_size = 0
        self.awaits_calculation = self.is_manual = self.is_from_libreoffice = False
        self.formats: dict[str, str | None] = {}  # by the number of the style
        self._codes = dict(BUILT_IN)
        self._list = ""  # in the styles
        package.parse("xl/workbook.xml", self._start)
        if "xl/sharedStrings.xml" in package:
            package.parse("xl/sharedStrings.xml", self._start, text=self._string)
        if "xl/styles.xml" in package:
            package.parse("xl/styles.xml", self._style)

    def _start(self, tag: str, attributes: Attributes) -> None:
        match tag:
            case "si":
                self.string_lengths.append(0)
                if len(self.string_lengths) > limits.MOST_CELLS:
                    raise UnreadableError(None, TOO_LARGE)
            case "sheet":
                (link,) = (value for name, value in attributes.items() if name.endswith(":id"))
                if attributes["name"] in self.sheets or self._targets[link] in self.sheets.values():
                    raise ValueError(LISTED_TWICE)
                self.sheets[attributes["name"]] = self._targets[link]
            case "fileVersion":
                self.is_from_libreoffice = attributes.get("appName") == "Calc"
            case "calcPr":
                self.awaits_calculation = attributes.get("fullCalcOnLoad") in ("1", "true")
                self.is_manual = attributes.get("calcMode") == "manual"

    def _style(self, tag: str, attributes: Attributes) -> None:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            self._list = tag
        elif (self._list, tag) == ("numFmts", "numFmt"):
            self._codes[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
        elif (self._list, tag) == ("cellXfs", "xf"):
            code = self._codes.get(int(attributes.get("numFmtId", 0)))
            self.formats[str(len(self.formats))] = None if code == "General" else code

    def _string(self, text: str) -> None:
        if self.string_lengths:
            self.string_lengths[-1] += len(text)


class _SheetParser:
    def __init__(self, book: _SharedParts) -> None:
        self._book = book
        self._found = SheetSurvey()
        self._row = self._column = -1
        self._type = self._style = self._value = self._inside = ""
        self._has_formula = self._has_content = False

    def read(self, package: Package, part: str) -> SheetSurvey:
        package.parse(part, self._start, self._end, self._text)
        return self._found

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._inside = tag
        if tag == "c":
            self._type, self._style = attributes.get("t", "n"), attributes.get("s", "0")
            self._value, self._has_formula, self._has_content = "", False, False
            if "r" in attributes:
                self._row, self._column = _address(attributes["r"])
            else:
                self._column += 1
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag in ("f", "v", "is"):
            self._has_formula |= tag == "f"
            self._has_content = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self._found.merged.append((_address(first), _address(last or first)))

    def _text(self, text: str) -> None:
        if self._inside == "v":
            self._value += text[:40]

    def _end(self, tag: str) -> None:
        self._inside = ""
        if tag != "c" or not self._has_content:
            return
        found, book, value = self._found, self._book, self._value.strip()
        address = self._row, self._column
        found.include(*address)
        if self._type == "s" and value:  # calamine copies a shared text for each cell
            book.text_size += book.string_lengths[int(value)]
            if book.text_size > limits.LARGEST_WORKBOOK:
                raise UnreadableError(None, TOO_LARGE)
        elif code := book.formats.get(self._style):
            found.formats[address] = code
        found.has_results |= self._has_formula and value not in ("", "0")
        if self._type == "e":
            found.broken[address] = holds_error(value)
        elif not self._has_formula:
            return
        elif self._is_placeholder(value):
            found.broken[address] = NOT_CALCULATED
        elif book.awaits_calculation or book.is_manual:
            found.doubts[address] = STALE
        elif value == "0":  # LibreOffice keeps a placeholder, and drops the mark that it is one
            found.doubts[address] = STALE_ZERO

    def _is_placeholder(self, value: str) -> bool:
        """Programs that write formulas without calculating them store nothing, or 0."""
        if self._book.awaits_calculation:
            return value in ("", "0")
        return not value and self._type not in ("str", "inlineStr")
