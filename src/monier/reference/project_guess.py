"""Guesses a project file from the headings of tables, for `monier map`."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from monier.cases.projects.header import TableColumn, header_columns, is_row_of_units, with_units
from monier.cases.projects.joined_names import header_at
from monier.cases.projects.templates import label_of
from monier.cases.tables.keys import Columns
from monier.reading.tables.cells import MOST_TITLE_ROWS, is_bare_number, starts_like_number
from monier.reading.tables.numbers import is_number_other_than_zero
from monier.reading.tables.sheets import RowSource, row_sources
from monier.reading.text import UnreadableError
from monier.reference.column_guess import as_column, two_axes
from monier.reference.headings import ACTIONS, ADVICE, SECTION, key_for
from monier.units.spellings import is_unit

_ROWS_READ = 20_000
_LENGTHS = {"station", "span", "effective_length", "edge_distance"}
_WITH_UNITS = {*ACTIONS, *SECTION, *_LENGTHS} - {"bar_count", "bar_size"}
_GUESS = "# guess"
_INTRODUCTION = """\
# A project file, guessed from the headings alone. Confirm each line marked "guess" against your
# tables, then delete the mark. Paths are relative to this file."""


class GuessedTable(NamedTuple):
    file: str
    sheet: str | None
    columns: list[TableColumn]
    rows: list[list[str]]
    keys: dict[str, list[TableColumn]]  # the columns that may stand for each key
    own: list[TableColumn]  # those that have a key's name
    encoding: str | None  # of a text that is not Unicode

    def values(self, column: TableColumn) -> set[str]:
        return {
            label_of(row[column.position]) for row in self.rows if column.position < len(row)
        } - {""}

    def has_numbers(self, column: TableColumn) -> bool:
        return any(map(is_number_other_than_zero, self.values(column)))

    def greatest(self, column: TableColumn) -> float:
        numbers = (
            re.match(r"[-+−]?(\d+(?:[.,]\d+)?)(?![\d.,]*[eE]-)", c) for c in self.values(column)
        )
        return max((float(each[1].replace(",", ".")) for each in numbers if each), default=0.0)

    @property
    def is_forces(self) -> bool:
        return bool(self.keys.keys() & ACTIONS) and not self.keys.keys() & SECTION


def guessed_project(files: Sequence[str], columns: Columns, encoding: str | None = None) -> str:
    """Raises UnreadableError, whose text names the file."""
    tables = [table for file in files for table in tables_in(file, columns, encoding)]
    tables, of_columns = _with_columns(tables)
    members = [table for table in tables if not table.is_forces]
    forces = [table for table in tables if table.is_forces]
    ids = {
        value
        for table in members
        for c in table.keys.get("id", [])[:1]
        for value in table.values(c)
    }
    others = [table for table in tables if table not in of_columns]
    lines = [_INTRODUCTION, "defaults:", *_defaults(others, bool(of_columns))]
    if not members:
        lines += ["cases:  # describe each member here, or add a table under `members`"]
        lines += [f"  - id: {_quoted(name)}" for name in _first_ids(forces)] or ["  []"]
    for role, own in (("members", members), ("forces", forces)):
        lines += [f"{role}:"] if own else []
        for table in own:
            method = "column" if others and table in of_columns and role == "members" else None
            lines += _entry(
                table, _templates(table, ids, table in of_columns), encoding is None, method
            )
    return "\n".join(lines) + "\n"


def _with_columns(tables: Sequence[GuessedTable]) -> tuple[list[GuessedTable], list[GuessedTable]]:
    """All tables, and those of columns: by their forces, or as the schedule that these name."""
    axes = [_column_axes(table) for table in tables]
    named = {
        value
        for table, own in zip(tables, axes, strict=True)
        for column in (*table.keys.get("id", []), *table.keys.get("type", []))
        for value in (table.values(column) if own else ())
    }
    every, of_columns = [], []
    for table, own in zip(tables, axes, strict=True):
        labels = [] if table.is_forces else table.keys.get("id", [])[:1]
        if own or any(table.values(column) & named for column in labels):
            of_columns.append(table._replace(keys=as_column(table.keys, table.columns, own)))
            every.append(of_columns[-1])
        else:
            every.append(table)
    return every, of_columns


def _column_axes(table: GuessedTable) -> dict[str, list[TableColumn]]:
    """A beam of a space frame has all these forces too, but more shear than axial force."""
    axes = two_axes(table.columns, table.has_numbers)
    force = max(map(table.greatest, table.keys.get("axial_force", [])), default=0.0)
    shears = [*axes.get("shear_x", []), *axes.get("shear_y", [])]
    return axes if force > max(map(table.greatest, shears), default=0.0) else {}


def _score(columns: Sequence[TableColumn]) -> int:
    known = sum(bool(key_for(column)) for column in columns)
    return known if known > 1 else 0


def tables_in(file: str, columns: Columns, encoding: str | None) -> list[GuessedTable]:
    def score(cells: list[str]) -> int:
        return _score(header_columns(cells))

    try:
        with open(file, "rb") as content:
            sources = row_sources(content, file, score, fallback=encoding)
            tables = [table for source in sources if (table := _table(file, source, columns))]
    except OSError as error:
        raise UnreadableError(None, f"{file}: cannot be read: {error.strerror}") from error
    except UnreadableError as error:
        place = f"{file}:{error.line}" if error.line else file
        raise UnreadableError(None, f"{place}: {error}") from error
    if not tables:
        raise UnreadableError(None, f"{file}: no header was found, with rows of numbers below it")
    return tables


def _table(file: str, source: RowSource, columns: Columns) -> GuessedTable | None:
    """The header is the fullest row above the first one with several numbers."""
    read = list(islice(source.rows(), _ROWS_READ))
    numbered = [row for row in read if isinstance(row, tuple) and any(row[1])]
    rows = [cells for _, cells in numbered]
    numbers = (sum(1 for cell in row if starts_like_number(cell)) for row in rows[:MOST_TITLE_ROWS])
    first = next((index for index, number in enumerate(numbers) if number > 1), 0)
    if not first:
        return None
    top = max(
        range(first),
        key=lambda i: (not is_row_of_units(rows[i]) or i < first - 1, len(set(rows[i]) - {""})),
    )
    header = header_at(numbered[: first + 1], top, _score)
    below = numbered.index(header.rows[-1]) + 1
    has_units = below < first and is_row_of_units(rows[below])
    found = with_units(header.columns, rows[below] if has_units else ())
    table = GuessedTable(
        file, source.sheet, found, rows[below + has_units :], {}, [], source.encoding
    )
    for column in found:
        heading = columns.first_key((column.title, *column.parts), columns.known)
        leaf, key = columns.known.get(heading.name), key_for(column)
        if leaf and leaf.path[-1] != "member":
            table.own.append(column)
            key = str(leaf.path[-1])
        if key and (key not in ACTIONS or table.has_numbers(column)):
            table.keys.setdefault(key, []).append(column)
    for key in table.keys.keys() & ACTIONS:  # of two axes, the strong one has the greater forces
        table.keys[key].sort(key=table.greatest, reverse=True)
    return table


def _defaults(tables: Sequence[GuessedTable], has_columns: bool) -> Iterator[str]:
    keys = {key for table in tables for key in table.keys}
    has_flange = bool(keys & {"flange_thickness", "web_width"})
    if has_columns and not tables:
        method = "column"
    elif "axial_force" in keys:
        method = "eccentric-t-beam" if has_flange else "eccentric-rectangle"
    elif "compression_steel_area" in keys:
        method = "double-reinforcement"
    else:
        method = "t-beam" if has_flange else "melan-slab"
    yield f"  method: {method}  {_GUESS}; `monier methods` lists them"
    if "axial_force" in keys:
        yield f"  actions: {{moment_about: gross-centroid}}  {_GUESS}"
    yield "  # rules: is-456-2000  # `monier rules` lists the packs; or give the limits here"
    yield "  # materials: {concrete: M20, steel: Fe415}"


def _first_ids(forces: Sequence[GuessedTable]) -> list[str]:
    columns = [(table, c) for table in forces for c in table.keys.get("id", [])[:1]]
    return sorted({value for table, column in columns for value in table.values(column)})[:20]


def _field(column: TableColumn) -> str:
    return f"{{{column.title}}}"


def _templates(table: GuessedTable, ids: set[str], is_column: bool) -> dict[str, list[str]]:
    keys = dict(table.keys)
    storey, labels, types = (keys.pop(name, []) for name in ("storey", "id", "type"))
    counts, sizes = keys.pop("bar_count", []), keys.pop("bar_size", [])
    templates = {}
    if table.is_forces:
        # The column whose values are the schedule's ids tells which case describes a member.
        best = max([*labels, *types], key=lambda c: len(table.values(c) & ids), default=None)
        labels.sort(key=lambda column: column is not best)
        several = [column for column in storey[:1] if len(table.values(column)) > 1]
        if labels or best:
            templates["id"] = ["/".join(map(_field, [*several, (labels or types)[0]]))]
        if best and ids and templates["id"] != [_field(best)]:
            templates["type"] = [_field(best)]
    elif labels or types:
        templates["id"] = [_field((labels or types)[0])]
        keys = {name: own for name, own in keys.items() if name not in ("name", "station")}
    if counts and sizes and "steel_area" not in keys and "perimeter_bars" not in keys:
        templates["perimeter_bars" if is_column else "steel_area"] = [
            f"{_field(counts[0])}Ø{_field(sizes[0])}"
        ]
    for key, own in keys.items():
        sides = [column for column in own if re.search("(?i)max|min|[-+]$", column.name)]
        chosen = sides if table.is_forces and key in ACTIONS and len(sides) > 1 else own[:1]
        if own[0] not in table.own or _lacks_unit(table, key, own[0]):
            sign = "-" if key == "axial_force" and own[0] not in table.own else ""
            templates[key] = [sign + _field(column) for column in chosen]
    return templates


def _lacks_unit(table: GuessedTable, key: str, column: TableColumn) -> bool:
    takes_unit = key in _WITH_UNITS
    return (
        takes_unit and not is_unit(column.unit) and any(map(is_bare_number, table.values(column)))
    )


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _entry(
    table: GuessedTable, templates: dict[str, list[str]], is_guessed: bool, method: str | None
) -> Iterator[str]:
    yield f"  - file: {_quoted(table.file)}"
    if table.sheet:
        yield f"    sheet: {_quoted(table.sheet)}"
    if table.encoding:
        yield f"    encoding: {table.encoding}" + (f"  {_GUESS}" if is_guessed else "")
    used = list(table.own)
    yield "    keys:" if templates or method else "    keys: {}"
    if method:
        yield f"      method: {method}  {_GUESS}"
    for key, texts in templates.items():
        own = [column for column in table.columns if any(_field(column) in text for text in texts)]
        advice = [ADVICE[key]] if key in ADVICE else []
        if texts[0].lstrip("-") == _field(own[0]) and _lacks_unit(table, key, own[0]):
            advice.append("add the unit after the brace")
        value = _quoted(texts[0]) if len(texts) == 1 else f"[{', '.join(map(_quoted, texts))}]"
        yield f"      {key}: {value}  {'; '.join([_GUESS, *advice])}"
        used += own
    for column in table.keys.get("name", [])[:1] if table.is_forces else ():
        names = ", ".join(map(_quoted, sorted(table.values(column))[:12]))
        yield f"    # where: {{{_quoted(column.title)}: [{names}]}}  # service loads only"
    rest = [column for column in table.columns if column not in used and table.values(column)]
    texts = [
        c.title
        for c in rest
        if c.title and not all(map(is_bare_number, table.values(c))) and not table.has_numbers(c)
    ]
    if texts:
        yield f"    notes: [{', '.join(map(_quoted, texts))}]"
    if numbers := [c.label_with_unit for c in rest if table.has_numbers(c)]:
        yield "    # Not guessed. Give each of these a key, or move it to `notes` or `ignore`:"
        yield f"    # ignore: [{', '.join(map(_quoted, numbers))}]"
