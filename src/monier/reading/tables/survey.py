"""A look at a workbook's XML before calamine reads it.

calamine gives an error cell, and a formula that was never calculated, as an empty cell; and it
sets aside memory for a sheet's whole rectangle, however few cells are in it.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat
from zipfile import ZipFile

from monier.reading import limits
from monier.reading.text import UnreadableError

_ADDRESS = re.compile(r"([A-Za-z]{1,3})(\d{1,8})")
_NOT_CALCULATED = "its formula was never calculated; open the workbook in a spreadsheet and save it"
_TOO_LARGE = f"a workbook may have at most {limits.LARGEST_WORKBOOK // 10**6} MB when unpacked"

_Attributes = dict[str, str]


@dataclass
class SheetSurvey:
    rows: int = 0
    columns: int = 0
    broken: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column, from 0


def survey(file: IO[bytes]) -> dict[str, SheetSurvey]:
    """Each sheet by its name. Raises UnreadableError past a limit."""
    with ZipFile(file) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.LARGEST_WORKBOOK:
            raise UnreadableError(None, _TOO_LARGE)
        names = {_normal(name): name for name in archive.namelist()}
        # testzip holds each part to its declared size, which calamine would not.
        if len(names) < len(archive.infolist()) or archive.testzip():
            raise ValueError("a part of it is damaged")
        book = _Book(lambda name: archive.open(names[_normal(name)]))
        book.read(has_strings="xl/sharedstrings.xml" in names)
        return {name: _Sheet(book).read(part) for name, part in book.sheets.items()}


def _normal(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()


def _refuse_doctype(*declared: object) -> None:
    raise ValueError("its XML declares entities")


class _Book:
    def __init__(self, open_part: Callable[[str], IO[bytes]]) -> None:
        self._open_part = open_part
        self._targets: dict[str, str] = {}
        self.sheets: dict[str, str] = {}  # the part that holds each
        self.string_lengths: list[int] = []
        self.text_size = 0
        self.awaits_calculation = False
        self._depth = 0

    def descend(self) -> None:
        self._depth += 1
        if self._depth > limits.DEEPEST:
            raise ValueError(f"its XML is nested more than {limits.DEEPEST} deep")

    def ascend(self, tag: str) -> None:
        self._depth -= 1

    def parse(
        self,
        part: str,
        start: Callable[[str, _Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None] | None = None,
    ) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = text
        with self._open_part(part) as content:
            while block := content.read(1 << 20):
                parser.Parse(block)
        parser.Parse(b"", True)

    def read(self, has_strings: bool) -> None:
        self.parse("xl/_rels/workbook.xml.rels", self._start, self.ascend)
        self.parse("xl/workbook.xml", self._start, self.ascend)
        if has_strings:
            self.parse("xl/sharedStrings.xml", self._start, self.ascend, self._string)

    def _start(self, tag: str, attributes: _Attributes) -> None:
        self.descend()
        match tag.rpartition(":")[2]:
            case "si":
                self.string_lengths.append(0)
                if len(self.string_lengths) > limits.MOST_CELLS:
                    raise UnreadableError(None, _TOO_LARGE)
            case "Relationship":
                self._targets[attributes["Id"]] = posixpath.join("xl", attributes["Target"])
            case "sheet":
                (link,) = (value for name, value in attributes.items() if name.endswith(":id"))
                if attributes["name"] in self.sheets or self._targets[link] in self.sheets.values():
                    raise ValueError("a sheet is listed twice")
                self.sheets[attributes["name"]] = self._targets[link]
            case "calcPr":
                self.awaits_calculation = attributes.get("fullCalcOnLoad") in ("1", "true")

    def _string(self, text: str) -> None:
        if self.string_lengths:
            self.string_lengths[-1] += len(text)


class _Sheet:
    def __init__(self, book: _Book) -> None:
        self._book = book
        self._found = SheetSurvey()
        self._row = self._column = -1
        self._type = self._value = self._inside = ""
        self._has_formula = self._has_content = False
        self._column_of: dict[str, int] = {}

    def read(self, part: str) -> SheetSurvey:
        self._book.parse(part, self._start, self._end, self._text)
        return self._found

    def _start(self, tag: str, attributes: _Attributes) -> None:
        self._book.descend()
        self._inside = tag = tag.rpartition(":")[2]
        if tag == "c":
            self._type, self._value = attributes.get("t", "n"), ""
            self._has_formula = self._has_content = False
            self._move_to(attributes.get("r"))
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag in ("f", "v", "is"):
            self._has_formula |= tag == "f"
            self._has_content = True

    def _move_to(self, address: str | None) -> None:
        if address is None:
            self._column += 1
            return
        if (match := _ADDRESS.fullmatch(address)) is None:
            raise ValueError(f"{address[:20]} is no cell")
        if (name := match[1]) not in self._column_of:
            digits = enumerate(reversed(name.upper()))
            self._column_of[name] = sum((ord(c) - 64) * 26**power for power, c in digits) - 1
        self._row, self._column = int(match[2]) - 1, self._column_of[name]

    def _text(self, text: str) -> None:
        if self._inside == "v":
            self._value += text[:40]

    def _end(self, tag: str) -> None:
        self._book.ascend(tag)
        self._inside = ""
        if tag.rpartition(":")[2] != "c" or not self._has_content:
            return
        found, book, value = self._found, self._book, self._value.strip()
        if min(self._row, self._column) < 0:
            raise ValueError("a cell lies outside its sheet")
        if self._row >= found.rows or self._column >= found.columns:
            found.rows = max(found.rows, self._row + 1)
            found.columns = max(found.columns, self._column + 1)
            if found.rows * found.columns > limits.MOST_CELLS:
                text = f"a sheet may span at most {limits.MOST_CELLS} cells; delete those far out"
                raise UnreadableError(self._row + 1, text)
        if self._type == "s" and value:  # calamine copies a shared text for each cell
            book.text_size += book.string_lengths[int(value)]
            if book.text_size > limits.LARGEST_WORKBOOK:
                raise UnreadableError(None, _TOO_LARGE)
        if self._type == "e":
            found.broken[self._row, self._column] = f"this cell holds the error {value}".rstrip()
        elif self._has_formula and self._is_placeholder(value):
            found.broken[self._row, self._column] = f"this cell has no value: {_NOT_CALCULATED}"

    def _is_placeholder(self, value: str) -> bool:
        """Programs that write formulas without calculating them store nothing, or 0."""
        if self._book.awaits_calculation:
            return value in ("", "0")
        return not value and self._type not in ("str", "inlineStr")
