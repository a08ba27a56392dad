"""What to do with each column of a table, worked out once for each method."""

import re
from functools import lru_cache
from typing import NamedTuple

from monier.calc.groups import Number, Plain
from monier.calc.method import Method
from monier.calc.spec import NAMING_KEYS
from monier.cases.tables.actions import heads_action, may_head_input
from monier.cases.tables.keys import (
    ColumnHeading,
    Columns,
    Leaf,
    column_unit,
    leaves_by_name,
)
from monier.cases.tables.layout import TableLayout
from monier.reading.places import KeyPath
from monier.reading.tables.cells import DASHES, letters, starts_like_number
from monier.reading.tables.headers import different_units
from monier.units.errors import NotationError

AS_NOTE = "start its heading with # if it is a note of yours"
HOW_TO_MAP = (
    "head it with its key, as in `shear [kN]`, or map it in a project file (`monier map` writes "
    f"one); or {AS_NOTE}"
)
_IN_A_GROUP = re.compile(r"(?i)(section|materials|actions|options|stated|permanent|variable)\.\w")
# Keys that are also usual headings of notes. Only a cell that fits the key is taken for it.
_EVERYDAY = frozenset(
    ["member", "term", "cover", "supports", "diameter", "outline", "holes", "form"]
)


class Keyed(NamedTuple):
    column: str
    path: KeyPath
    kind: Number | Plain
    unit: str

    def fits(self, cell: str) -> bool:
        """Whether the cell is plainly meant for this key."""
        if isinstance(self.kind, Number):
            has_unit = self.unit or not cell[-1].isdigit()
            return bool(has_unit and starts_like_number(cell))
        words = re.findall(r"[a-z]+", cell.lower())
        return bool(words) and set(words) <= set(self.kind.words)


class Refused(NamedTuple):
    """A column that is in error wherever it is filled with more than a dash."""

    column: str
    path: KeyPath
    cause: str


class Noted(NamedTuple):
    column: str
    title: str
    is_declared: bool  # by a # before its heading
    may_be_action: bool  # whatever its cells hold
    may_be_input: bool = False  # if they hold numbers
    key: Keyed | None = None  # which the cell gives after all, if it fits


ColumnUse = Keyed | Refused | Noted


@lru_cache(maxsize=64)
def plan_for(
    layout: TableLayout, method: Method | None, columns: Columns
) -> list[ColumnUse | None]:
    """Without a method, only the keys that every case has are read; the others are None."""
    uses: list[ColumnUse | None] = []
    titles: set[str] = set()
    for index, heading in enumerate(layout.headings):
        column = layout.letters[index] if layout.letters else letters(index)
        leaf = columns.known.get(heading.name)
        if heading.name in _EVERYDAY and method and index not in layout.clashes:
            uses.append(_everyday(column, heading, method, columns))
        elif leaf is None:
            title = heading.title or f"column {column}"
            if not heading.title:
                uses.append(Noted(column, title, False, False))
                continue
            if title in titles:
                title += f" ({column})"
            titles.add(title)
            uses.append(_unknown(column, heading._replace(title=title), columns))
        elif method is None:
            is_common = heading.name in NAMING_KEYS
            uses.append(Keyed(column, leaf.path, leaf.kind, "") if is_common else None)
        elif index in layout.clashes:
            cause = different_units(heading.title)
            uses.append(Refused(column, _indexed(leaf, heading), cause))
        else:
            uses.append(_known(column, heading, method, columns))
    return uses


def _everyday(column: str, heading: ColumnHeading, method: Method, columns: Columns) -> ColumnUse:
    for name in (heading.name, f"{heading.name}[]"):
        if name in leaves_by_name(method):
            key = _known(column, heading._replace(name=name), method, columns)
            return (
                Noted(column, heading.title, False, False, key=key) if type(key) is Keyed else key
            )
    return Noted(column, heading.title, False, False)


def _indexed(leaf: Leaf, heading: ColumnHeading) -> KeyPath:
    indices = iter(heading.indices)
    return tuple(part if isinstance(part, str) else next(indices, 0) for part in leaf.path)


def _known(column: str, heading: ColumnHeading, method: Method, columns: Columns) -> ColumnUse:
    leaf = leaves_by_name(method).get(heading.name)
    if leaf is None:
        takers = [m.name for m in columns.methods.values() if heading.name in leaves_by_name(m)]
        cause = f"{method.name} does not take this key; {', '.join(takers)} would"
        return Refused(column, _indexed(columns.known[heading.name], heading), cause)
    path, unit = _indexed(leaf, heading), "" if heading.unit in DASHES else heading.unit
    try:
        return Keyed(column, path, leaf.kind, column_unit(unit, leaf.kind))
    except NotationError as error:
        return Refused(column, path, str(error))


def _unknown(column: str, heading: ColumnHeading, columns: Columns) -> ColumnUse:
    meant = columns.near_miss(heading.name)
    is_one_word = heading.title.isalpha()
    if meant and not (is_one_word and _EVERYDAY.intersection(re.findall(r"\w+", meant))):
        return Refused(column, (heading.title,), f"unknown key; did you mean {meant}? Or {AS_NOTE}")
    if _IN_A_GROUP.match(heading.title):
        return Refused(column, (heading.title,), f"unknown key; correct it, or {AS_NOTE}")
    is_declared = heading.title.startswith("#")
    title = heading.title.lstrip("# ") or heading.title
    return Noted(column, title, is_declared, heads_action(heading), may_head_input(heading))
