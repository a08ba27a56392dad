"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import count, islice

from monier.reading import limits
from monier.reading.tables.cells import MOST_TITLE_ROWS, Row, text_cell
from monier.reading.text import UnreadableError, whole_lines

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r"\"?sep=([,;\t|])\"?\n")  # Excel's way to name the delimiter
_QUOTE_RULE = 'a cell that starts with " must end with ", and a " inside it is doubled'


def find_delimiter(start: str, score: Callable[[list[str]], int]) -> str | None:
    """The one that makes a header of the earliest line; `score` is 0 for what is no header."""
    if declared := _DECLARED.match(start):
        return declared[1]
    for line in islice(filter(str.strip, start.split("\n")), MOST_TITLE_ROWS):
        keys = {each: score(line.replace('"', "").split(each)) for each in _DELIMITERS}
        if any(keys.values()):
            return max(keys, key=keys.__getitem__)
    for delimiter in _DELIMITERS:  # headings with line breaks in them
        rows = islice(delimited_rows([start], delimiter), MOST_TITLE_ROWS)
        if any(isinstance(row, tuple) and score(row[1]) for row in rows):
            return delimiter
    return None


def commonest_delimiter(start: str) -> str:
    """For a table whose header is not known. Commas may be decimal marks, so they come last."""
    lines = start.split("\n")[:MOST_TITLE_ROWS]
    return max(";\t|,", key=lambda each: sum(each in line for line in lines))


def delimited_rows(blocks: Iterable[str], delimiter: str) -> Iterator[Row | UnreadableError]:
    """Numbered as a spreadsheet shows them."""
    lines = (line for block in whole_lines(blocks) for line in _lines(block))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    for number in count(1):
        first_line = reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return
        except UnreadableError as error:
            yield UnreadableError(number, f"{error}; the rest of the file is not read")
            return
        except csv.Error as error:
            is_long = "field limit" in str(error) and reader.line_num == first_line
            cause = limits.VALUE_TOO_LONG if is_long else _QUOTE_RULE
            yield _lost(number, first_line, reader.line_num, cause)
            continue
        if len(cells) > limits.MOST_COLUMNS:
            yield UnreadableError(number, f"a row may have at most {limits.MOST_COLUMNS} cells")
        elif reader.line_num > first_line and _swallows_rows(cells, delimiter):
            yield _lost(number, first_line, reader.line_num, _QUOTE_RULE)
        else:
            yield number, list(map(str.strip if "".join(cells).isascii() else text_cell, cells))


def _lines(block: str) -> Iterable[str]:
    if len(block) > limits.LONGEST_PIECE:
        raise UnreadableError(None, limits.PIECE_TOO_LONG)
    return io.StringIO(block, newline="\n")


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether two stray quotes, such as ditto marks, have made one cell of whole rows."""
    return any("\n" in cell and cell.count(delimiter) >= max(len(cells) - 1, 2) for cell in cells)


def _lost(number: int, first_line: int, last_line: int, cause: str) -> UnreadableError:
    lines = f"lines {first_line} to {last_line}" if last_line > first_line else "this row"
    return UnreadableError(number, f"{lines} cannot be read: {cause}")
