"""A pandas DataFrame as a table. pandas is never imported: whoever has a frame has done so."""

import re
import sys
import warnings
from collections.abc import Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from os import PathLike, fspath
from typing import Any

import numpy as np

from monier.calc.groups import Number
from monier.cases.chunks import Chunk, Ready, refusal
from monier.cases.raw import RawCase
from monier.cases.tables.keys import Columns, leaves_by_name
from monier.cases.tables.layout import keys_in_header
from monier.cases.tables.rows import TableFile, table_chunks
from monier.reading.places import Fault, Place
from monier.reading.tables.cells import Broken, Date, Numeric, Row, text_cell
from monier.reading.text import UnreadableError
from monier.units.foreign import is_quantity, quantity_text
from monier.units.spellings import is_unit
from monier.wording import some_of

_FILE = "<DataFrame>"
# What pandas and pint-pandas write where a heading or a unit is empty.
_NO_LABEL = re.compile(r"Unnamed: \d+(_level_\d+)?|No Unit|dimensionless|nan|None|<NA>|-?")


def as_frame(source: Any, columns: Columns) -> Any:
    """A DataFrame itself, or one made of a single row of it; None for anything else."""
    if (pandas := sys.modules.get("pandas")) is None:
        return None
    if isinstance(source, pandas.Series):
        is_row = keys_in_header(list(map(_heading, source.index)), columns)
        return source.to_frame().T if is_row else None
    return source if isinstance(source, pandas.DataFrame) else None


def frame_chunks(frame: Any, stem: str, columns: Columns) -> Iterator[Chunk]:
    """The rows are numbered from 1, so the headings are row 0."""
    labelled = [(label, frame.iloc[:, index]) for index, label in enumerate(frame.columns)]
    labelled += _index_columns(frame)
    header = [_heading(label) for label, _ in labelled]
    cells = zip(*(_cells(column) for _, column in labelled), strict=True)
    rows: list[Row] = list(enumerate([header, *map(list, cells)]))
    names = [columns.heading(title).name for title in header]
    is_nan = np.transpose([np.asarray(column.isna()) for _, column in labelled])
    is_empty = True
    try:
        for chunk in table_chunks(TableFile(_FILE, stem), lambda: rows, columns, warnings.warn):
            cases, is_empty = list(chunk.cases(columns)), False
            for raw in cases:
                if raw.source.line:
                    missing = np.flatnonzero(is_nan[raw.source.line - 1])
                    _tell_of_nan(raw, {names[index]: header[index] for index in missing}, columns)
            yield Ready(cases)
        if is_empty:
            raise UnreadableError(None, "no case was found in this DataFrame")
    except UnreadableError as error:
        yield refusal(_FILE, error.line, stem, error)


def _index_columns(frame: Any) -> list[tuple[Any, Any]]:
    """A level with a name is a column. One without is a note, unless it only counts the rows."""
    levels, labels = [], list(frame.columns)
    for number, name in enumerate(frame.index.names):
        level = frame.index.get_level_values(number)
        if name is None:
            if level.dtype.kind not in "iu" or list(level) != list(range(len(frame))):
                levels.append(("# index", level))
        elif name not in labels or _cells(level) != _cells(frame.iloc[:, labels.index(name)]):
            levels.append((name, level))
    return levels


def _heading(label: Any) -> str:
    """Every level counts: ("bars", 0, "depth", "cm") is `bars[0].depth [cm]`."""
    levels = (str(level).strip() for level in (label if isinstance(label, tuple) else [label]))
    first, *rest = [level for level in levels if not _NO_LABEL.fullmatch(level)] or [""]
    unit = f" [{rest.pop().strip('[]()')}]" if rest and is_unit(rest[-1].strip("[]()")) else ""
    return first + "".join(f"[{part}]" if part.isdigit() else f".{part}" for part in rest) + unit


def _cells(column: Any) -> list[str]:
    pairs = zip(column.array, column.isna(), strict=True)
    return ["" if is_missing else _cell(value) for value, is_missing in pairs]


def _cell(value: Any) -> str:
    """As a workbook would give it."""
    if isinstance(value, str):
        return text_cell(str(value))
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, date | time | timedelta | np.datetime64 | np.timedelta64):
        return Date(value)
    if isinstance(value, Real | Decimal):
        # `str` gives a float32 the digits that it was typed with.
        digits = str(float(value) if isinstance(value, Fraction) else value)
        return Numeric(digits if isinstance(value, Integral) else digits.removesuffix(".0"))
    if is_quantity(value) and not getattr(value.magnitude, "ndim", 0):
        return quantity_text(value)
    if isinstance(value, PathLike):
        return str(fspath(value))
    return Broken(f"this cell holds a {type(value).__name__}; give one number or one text")


def _tell_of_nan(raw: RawCase, titles: dict[str, str], columns: Columns) -> None:
    """Unlike an empty cell, NaN may be what a failed merge or 0/0 has left of a value."""
    method = columns.methods.get(raw.text_of("method") or columns.default_method or "")
    if method is None:
        return
    leaves = leaves_by_name(method)
    keys = {title: leaves[name] for name, title in titles.items() if name in leaves}
    numbers = [title for title, leaf in keys.items() if isinstance(leaf.kind, Number)]
    if numbers:
        text = f"NaN is read as an empty cell, in {some_of(numbers, 30)}; write - if that is meant"
        raw.faults = [*raw.faults, Fault((), Place(raw.source.line), text, "warning")]
