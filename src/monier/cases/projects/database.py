"""Holds a project's members and forces in a temporary database, so that memory stays flat."""

import marshal
import pickle
import sqlite3
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from monier.cases.projects.forces import ForceRow
from monier.cases.raw import RawCase
from monier.units.numbers import without_full_width

# What a ForceRow holds after its member and type: line, load cases, notes and empty keys.
StoredRow = tuple[int, list[dict[str, Any]], list[str], list[str]]

_ROWS_A_WRITE = 10_000
_TABLES = """
CREATE TABLE members (id, folded_id, entry, content);
CREATE INDEX members_by_id ON members (id);
CREATE INDEX members_by_folded_id ON members (folded_id);
CREATE TABLE forces (member, type, entry, line, content);
CREATE INDEX forces_by_member ON forces (member);
CREATE INDEX forces_by_type ON forces (type);
"""


class ProjectDatabase:
    """An `entry` is the number of a table in the project; None for a case written in its file."""

    def __init__(self) -> None:
        self._connection = sqlite3.connect("")
        self._connection.executescript(_TABLES)
        self._query = self._connection.execute

    def close(self) -> None:
        self._connection.close()

    def add_members(self, cases: Iterable[RawCase], entry: int | None) -> None:
        rows = ((_key(raw.id), _folded(raw.id), entry, pickle.dumps(raw)) for raw in cases)
        self._connection.executemany("INSERT INTO members VALUES (?, ?, ?, ?)", rows)

    def add_forces(self, rows: Iterator[ForceRow], entry: int) -> None:
        """The rows of one member that come close together share a row of the database."""
        while True:
            groups: dict[tuple[str, str], list[StoredRow]] = {}
            for row in islice(rows, _ROWS_A_WRITE):
                groups.setdefault(row[:2], []).append(row[2:])
            if not groups:
                return
            self._connection.executemany(
                "INSERT INTO forces VALUES (?, ?, ?, ?, ?)",
                (
                    (_key(member), _key(type_), entry, own[0][0], marshal.dumps(own))
                    for (member, type_), own in groups.items()
                ),
            )

    def members(self) -> Iterator[tuple[RawCase, int | None]]:
        for content, entry in self._query("SELECT content, entry FROM members ORDER BY rowid"):
            yield pickle.loads(content), entry

    def is_repeated(self, id_: str) -> bool:
        found = self._query("SELECT 1 FROM members WHERE id = ? LIMIT 2", (_key(id_),))
        return len(found.fetchall()) > 1

    def similar_id(self, name: str) -> str | None:
        """One that differs only in case, spaces and signs."""
        found = self._query("SELECT id FROM members WHERE folded_id = ?", (_folded(name),))
        return next((_text(id_) for (id_,) in found), None)

    def members_of_type(self, type_: str) -> Iterator[str]:
        query = "SELECT member FROM forces WHERE type = ? GROUP BY member ORDER BY min(rowid)"
        return (_text(member) for (member,) in self._query(query, (_key(type_),)))

    def forces_of(self, member: str) -> Iterator[tuple[str, int, list[StoredRow]]]:
        """Runs of its rows, each with its type and entry."""
        query = "SELECT type, entry, content FROM forces WHERE member = ? ORDER BY rowid"
        for type_, entry, content in self._query(query, (_key(member),)):
            yield _text(type_), entry, marshal.loads(content)

    def forces_without_member(self) -> Iterator[tuple[str, str, int, int]]:
        """The member, the type that no case has, the entry and the first line."""
        query = (
            "SELECT member, type, entry, line, min(rowid) FROM forces "
            "WHERE type NOT IN (SELECT id FROM members) GROUP BY member, type ORDER BY min(rowid)"
        )
        for member, type_, entry, line, _ in self._query(query):
            yield _text(member), _text(type_), entry, line


def _key(name: str) -> bytes:
    """The database takes no lone surrogates as text. `Ｇ１` and `G1` are one name."""
    return without_full_width(name).encode("utf-8", "surrogatepass")


def _text(key: bytes) -> str:
    return key.decode("utf-8", "surrogatepass")


def _folded(name: str) -> bytes:
    return _key("".join(filter(str.isalnum, name.casefold())))
