"""What is known of a sheet beside its values, and the limits that hold for every workbook."""

import posixpath
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from itertools import product
from typing import IO
from xml.parsers import expat
from zipfile import ZipFile

from monier.reading import limits
from monier.reading.tables.cells import Broken, Cell, Covered, starts_like_number
from monier.reading.text import UnreadableError

_RECALCULATE = "open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9) and save it"
NOT_CALCULATED = f"this cell has no value: its formula was never calculated; {_RECALCULATE}"
STALE = f"the value that is stored for a formula may be stale; {_RECALCULATE}"
STALE_ZERO = f"a formula has the stored value 0, which may be stale; {_RECALCULATE}"
ALL_ZERO = (
    f"every formula in this workbook has the stored value 0, which may be stale; {_RECALCULATE}, "
    "or type 0 if that is right"
)
TOO_LARGE = f"a workbook may have at most {limits.LARGEST_WORKBOOK // 10**6} MB when unpacked"
LISTED_TWICE = "a sheet is listed twice"

Address = tuple[int, int]  # row and column, from 0
Attributes = dict[str, str]


@dataclass
class SheetSurvey:
    rows: int = 0
    columns: int = 0
    broken: dict[Address, str] = field(default_factory=dict)
    doubts: dict[Address, str] = field(default_factory=dict)
    formats: dict[Address, str] = field(default_factory=dict)
    merged: list[tuple[Address, Address]] = field(default_factory=list)  # first and last cell
    has_results: bool = False  # whether a formula has a stored value other than 0

    def include(self, row: int, column: int) -> None:
        if min(row, column) < 0:
            raise ValueError("a cell lies outside its sheet")
        if row >= self.rows or column >= self.columns:
            self.rows, self.columns = max(self.rows, row + 1), max(self.columns, column + 1)

    @property
    def is_too_large(self) -> bool:
        return self.rows * self.columns > limits.MOST_CELLS

    def require_size(self) -> None:
        if self.is_too_large:
            text = f"a sheet may span at most {limits.MOST_CELLS} cells; delete those far out"
            raise UnreadableError(self.rows, text)

    def padded(self, rows: list[list[str]]) -> list[list[str]]:
        rows += [[] for _ in range(self.rows - len(rows))]
        for cells in rows:
            cells += [""] * (self.columns - len(cells))
        return rows

    def completed(self, rows: list[list[str]]) -> list[list[str]]:
        """The rows as a full rectangle, with broken, doubtful and merged cells."""
        rows = self.padded(rows)
        for (row, column), cause in self.broken.items():
            rows[row][column] = Broken(cause)
        for (row, column), doubt in self.doubts.items():
            if isinstance(cell := rows[row][column], Cell):
                cell.doubt = doubt
        self._spread_merged(rows)
        return rows

    def _spread_merged(self, rows: list[list[str]]) -> None:
        """A value merged over several rows holds for each. Left empty, a default would win."""
        budget = self.rows * self.columns
        for (top, left), (bottom, right) in self.merged:
            if top < self.rows and left < self.columns and (value := rows[top][left]):
                beside = value if starts_like_number(value) else Covered().showing(value)
                down = range(top, min(bottom + 1, self.rows))
                for row, column in product(down, range(left, min(right + 1, self.columns))):
                    rows[row][column] = value if column == left else beside
                    if (budget := budget - 1) < 0:
                        raise ValueError("its merged cells overlap")


def holds_error(code: str) -> str:
    return f"this cell holds the error {code}".rstrip()


def refuse_placeholders(sheets: Collection[SheetSurvey]) -> None:
    """Programs that cannot calculate store 0 for each formula, and LibreOffice keeps that 0."""
    if not any(sheet.has_results for sheet in sheets):
        for sheet in sheets:
            sheet.broken.update(dict.fromkeys(sheet.doubts, ALL_ZERO))


class Package:
    """The zip archive of an xlsx, xlsb or ods file. Raises UnreadableError past a limit."""

    def __init__(self, archive: ZipFile) -> None:
        if sum(member.file_size for member in archive.infolist()) > limits.LARGEST_WORKBOOK:
            raise UnreadableError(None, TOO_LARGE)
        self._archive = archive
        self._names = {_normal(name): name for name in archive.namelist()}
        # testzip holds each part to its declared size, which calamine would not.
        if len(self._names) < len(archive.infolist()) or archive.testzip():
            raise ValueError("a part of it is damaged")

    def __contains__(self, part: str) -> bool:
        return _normal(part) in self._names

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._names[_normal(part)])

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] = lambda tag: None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """The handlers get each tag without its prefix."""
        depth = 0

        def descend(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            if (depth := depth + 1) > limits.DEEPEST:
                raise ValueError(f"its XML is nested more than {limits.DEEPEST} deep")
            start(tag.rpartition(":")[2], attributes)

        def ascend(tag: str) -> None:
            nonlocal depth
            depth -= 1
            end(tag.rpartition(":")[2])

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = descend, ascend
        parser.CharacterDataHandler = text
        with self.open(part) as content:
            while block := content.read(1 << 20):
                parser.Parse(block)
        parser.Parse(b"", True)

    def targets(self, part: str) -> dict[str, str]:
        """The parts that the workbook's list of relationships names, by their ids."""
        targets = {}

        def note(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                targets[attributes["Id"]] = posixpath.join("xl", attributes["Target"])

        self.parse(part, note)
        return targets


def _normal(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()


def _refuse_doctype(*declared: object) -> None:
    raise ValueError("its XML declares entities")
