"""A look at an xlsb workbook's records before calamine reads it, as `survey` has for xlsx.

The numbers and layouts of the records are those of Microsoft's specification [MS-XLSB].
"""

from collections.abc import Iterator
from struct import unpack_from

from monier.reading import limits
from monier.reading.tables.grid import (
    LISTED_TWICE,
    STALE,
    STALE_ZERO,
    TOO_LARGE,
    Package,
    SheetSurvey,
)
from monier.reading.tables.number_formats import BUILT_IN
from monier.reading.text import UnreadableError

_ROW, _SHARED_TEXT, _NUMBER_FORMULA, _STRING, _FORMAT, _STYLE = 0, 7, 9, 19, 44, 47
_SHEET, _CALCULATION, _MERGED, _CELL_STYLES = 156, 157, 176, 617
_CELLS, _ERRORS = range(2, 12), (3, 11)


def survey_xlsb(package: Package) -> dict[str, SheetSurvey]:
    targets = package.targets("xl/_rels/workbook.bin.rels")
    parts, is_manual = {}, False
    for kind, data in _records(package, "xl/workbook.bin"):
        if kind == _SHEET:
            link, end = _text(data, 8)
            parts[_text(data, end)[0]] = targets[link]
        elif kind == _CALCULATION:
            is_manual = unpack_from("<I", data, 4)[0] == 0
    if len(set(parts.values())) < len(parts):
        raise ValueError(LISTED_TWICE)
    formats = _formats(package)
    strings = _records(package, "xl/sharedStrings.bin")
    lengths = [len(data) // 2 for kind, data in strings if kind == _STRING]
    return {
        name: _sheet(_records(package, part), formats, lengths, is_manual)
        for name, part in parts.items()
    }


def _formats(package: Package) -> list[str | None]:
    """The number format of each style."""
    codes, is_for_cells = dict(BUILT_IN), False
    formats: list[str | None] = []
    for kind, data in _records(package, "xl/styles.bin"):
        if kind == _FORMAT:
            codes[unpack_from("<H", data)[0]] = _text(data, 2)[0]
        elif kind == _CELL_STYLES:
            is_for_cells = True
        elif kind == _STYLE and is_for_cells:
            formats.append(codes.get(unpack_from("<H", data, 2)[0]))
    return formats


def _sheet(
    records: Iterator[tuple[int, bytes]],
    formats: list[str | None],
    lengths: list[int],
    is_manual: bool,
) -> SheetSurvey:
    found, row, text_size = SheetSurvey(), 0, 0
    for kind, data in records:
        if kind == _ROW:
            (row,) = unpack_from("<I", data)
        elif kind == _MERGED:
            top, bottom, left, right = unpack_from("<4I", data)
            found.merged.append(((top, left), (bottom, right)))
        elif kind in _CELLS:
            column, style = unpack_from("<IH", data)
            found.include(row, column)
            if style < len(formats) and (code := formats[style]):
                found.formats[row, column] = code
            if kind in _ERRORS:
                found.broken[row, column] = "this cell holds an error"
            elif kind == _NUMBER_FORMULA and (is_manual or not unpack_from("<d", data, 8)[0]):
                found.doubts[row, column] = STALE if is_manual else STALE_ZERO
            elif kind == _SHARED_TEXT:
                text_size += lengths[unpack_from("<I", data, 8)[0]]
    if text_size > limits.LARGEST_WORKBOOK:
        raise UnreadableError(None, TOO_LARGE)
    return found


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    if part not in package:
        return
    with package.open(part) as file:
        content = file.read()
    position = 0
    while position < len(content):
        kind, position = _number(content, position)
        size, position = _number(content, position)
        yield kind, content[position : position + size]
        position += size


def _number(content: bytes, start: int) -> tuple[int, int]:
    """A number of seven bits a byte, and where it ends."""
    number = 0
    for index in range(4):
        number |= (content[start + index] & 0x7F) << (7 * index)
        if content[start + index] < 0x80:
            break
    return number, start + index + 1


def _text(data: bytes, start: int) -> tuple[str, int]:
    end = start + 4 + 2 * unpack_from("<I", data, start)[0]
    return data[start + 4 : end].decode("utf-16-le"), end
