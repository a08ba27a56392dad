"""Tables that were dropped on the page, and what `monier map` guesses of their columns."""

import os
import re
import secrets
import shutil
from collections.abc import Sequence
from itertools import dropwhile
from operator import itemgetter
from pathlib import Path
from typing import Any

from monier.cases.projects.header import TableColumn
from monier.cases.projects.project import ROLES
from monier.cases.projects.templates import label_of
from monier.cases.tables.keys import Columns
from monier.reading.entries import read_entry
from monier.reading.folders import DELIMITED_SUFFIXES, WORKBOOK_SUFFIXES, suffix_of
from monier.reading.tables.sheets import row_sources
from monier.reading.text import UnreadableError
from monier.reference.headings import ADVICE
from monier.reference.project_guess import GuessedTable, guessed_project, tables_in
from monier.web.workspace import RequestError

LARGEST_UPLOAD = 50_000_000  # bytes
TABLE_SUFFIXES = (*DELIMITED_SUFFIXES, ".txt", *WORKBOOK_SUFFIXES)
_MOST_KEPT = 40
_MOST_CHOICES = 200  # different values of a column, for choosing rows by it
_FILE_NAME = re.compile(r"[^/\\:\x00-\x1f]{1,200}")


class Uploads:
    """Each lies under its own name, in a folder of its own within a temporary one."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._files: dict[str, Path] = {}
        self._prefix = re.compile(rf"{re.escape(f'{folder}{os.sep}')}\w+{re.escape(os.sep)}")

    def add(self, name: str, content: bytes) -> str:
        """The id of the upload."""
        if not _FILE_NAME.fullmatch(name):
            raise RequestError(f"'{name}' cannot be used as the name of a file; rename it")
        if suffix_of(name) not in TABLE_SUFFIXES:
            raise RequestError(f"{name}: a table ends in one of {' '.join(TABLE_SUFFIXES)}")
        upload = secrets.token_hex(8)
        file = self.folder / upload / name
        file.parent.mkdir()
        file.write_bytes(content)
        self._files[upload] = file
        if len(self._files) > _MOST_KEPT:
            shutil.rmtree(self._files.pop(next(iter(self._files))).parent, ignore_errors=True)
        return upload

    def files(self, uploads: Sequence[str]) -> dict[str, str]:
        """The path of each, by its name."""
        if not all(str(upload) in self._files for upload in uploads):
            raise RequestError("a table is no longer kept; drop it on the page again")
        return {self._files[upload].name: str(self._files[upload]) for upload in uploads}

    def without_folder(self, text: str) -> str:
        """The user knows an upload by its name alone."""
        return self._prefix.sub("", text)

    def guess(self, uploads: Sequence[str], columns: Columns) -> dict[str, Any]:
        files = list(self.files(uploads).values())
        try:
            project = read_entry(1, guessed_project(files, columns)).data
            found = {(f, t.sheet): t for f in files for t in tables_in(f, columns, None)}
        except UnreadableError as error:
            raise RequestError(self.without_folder(str(error))) from error
        tables = [
            {
                **entry,
                "file": os.path.basename(entry["file"]),
                "role": role,
                "columns": _columns(entry, found[entry["file"], entry.get("sheet")]),
            }
            for role in ROLES
            for entry in project.get(role, ())
        ]
        return {"defaults": project["defaults"], "tables": tables, "advice": ADVICE}


def _columns(entry: dict[str, Any], table: GuessedTable) -> list[dict[str, Any]]:
    choices = _choices(entry, table.columns, table.rows[0])
    rows = [row + [""] * len(table.columns) for row in table.rows]
    return [
        {
            "title": column.title,
            "letter": column.letter,
            "unit": column.unit,
            "values": choices.get(column.position),
            "samples": [row[column.position] for row in rows[:3]],
            "hasEmptyCells": not all(map(itemgetter(column.position), rows)),
            "hasNumbers": table.has_numbers(column),
            "isKey": column in table.own,
        }
        for column in table.columns
        if column.title or table.values(column)
    ]


def _choices(
    entry: dict[str, Any], columns: Sequence[TableColumn], first_row: list[str]
) -> dict[int, list[str]]:
    """The values of each column that has few, by its position.

    The guess reads only the start of a table, but a load case not offered would be left out.
    """
    titles = {column.title for column in columns}
    values: dict[int, set[str]] = {column.position: set() for column in columns}
    with open(entry["file"], "rb") as content:
        sources = row_sources(
            content, entry["file"], lambda cells: len(titles & set(cells)), entry.get("encoding")
        )
        source = next(each for each in sources if each.sheet == entry.get("sheet"))
        rows = (row[1] for row in source.rows() if isinstance(row, tuple))
        for cells in dropwhile(lambda cells: cells != first_row, rows):
            for position, own in values.items():
                if position < len(cells) and len(own) <= _MOST_CHOICES:
                    own.add(label_of(cells[position]))
    few = {at: own - {""} for at, own in values.items() if len(own) <= _MOST_CHOICES}
    return {position: sorted(own) for position, own in few.items() if own}
