"""The value that a cell gives its key."""

import re
from typing import Any

from monier.calc.groups import Number, Plain
from monier.reading.decimal_mark import beyond_doubt
from monier.reading.tables.cells import Cell, Numeric, WithUnit, as_shown, is_bare_number
from monier.units.spellings import are_same_unit

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "wahr", "ja", "1"), True),
    **dict.fromkeys(("false", "no", "falsch", "nein", "0"), False),
}


def cell_value(cell: str, kind: Number | Plain, unit: str, is_label: bool = False) -> Any:
    """As a YAML file would give it; `unit` is the column's. A label keeps its wide letters."""
    if isinstance(kind, Number):
        if type(cell) is Numeric:
            return f"{beyond_doubt(cell)} {unit}".rstrip()
        if unit and is_bare_number(cell):
            return f"{cell} {unit}"
    elif kind.type is bool:
        return _TRUTHS.get(cell.lower(), str(cell))
    elif kind.type is int and re.fullmatch(r"-?\d{1,18}", cell):
        return int(cell)
    if cell.lower() in kind.words:
        return cell.lower()
    if type(cell) is str:
        return cell
    is_text = isinstance(kind, Plain) and (kind.type is str or type(cell) is WithUnit)
    return as_shown(cell) if is_text and (is_label or type(cell) is not Cell) else str(cell)


def unit_clash(cell: str, unit: str) -> str | None:
    """Why a cell whose number format shows a unit cannot stand in a column of this unit."""
    if type(cell) is not WithUnit or not unit or are_same_unit(cell.partition(" ")[2], unit):
        return None
    return (
        f"this cell shows '{as_shown(cell)}' by its number format, but its column is in {unit}; "
        "correct the format, or the number"
    )
