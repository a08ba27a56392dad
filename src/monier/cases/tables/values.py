"""The value that a cell gives its key."""

import re
from typing import Any

from monier.calc.spec import Number, Plain
from monier.reading.decimal_mark import beyond_doubt
from monier.reading.tables.cells import Numeric, is_bare_number

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "wahr", "ja", "1"), True),
    **dict.fromkeys(("false", "no", "falsch", "nein", "0"), False),
}


def cell_value(cell: str, kind: Number | Plain, unit: str) -> Any:
    """As a YAML file would give it; `unit` is the column's."""
    if isinstance(kind, Number):
        if type(cell) is Numeric:
            return f"{beyond_doubt(cell)} {unit}".rstrip()
        if unit and is_bare_number(cell):
            return f"{cell} {unit}"
    elif kind.type is bool:
        return _TRUTHS.get(cell.lower(), str(cell))
    elif kind.type is int and re.fullmatch(r"-?\d{1,18}", cell):
        return int(cell)
    return cell.lower() if cell.lower() in kind.words else str(cell)
