"""Reads result files, one case at a time, and pairs the cases of two."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from monier.calc.verdict import Verdict
from monier.reading.json import json_pieces
from monier.reading.text import Text, UnreadableError
from monier.reports.json_report import RESULT_FORMAT

NO_RESULTS = "this is no result file; write one with `monier check -o results.json`"

# Where an id is repeated in either file, its cases are matched by rule pack and then by order.
_PAIRING = """
CREATE TABLE repeated AS SELECT DISTINCT id FROM cases GROUP BY side, id HAVING count(*) > 1;
CREATE TABLE named AS
    SELECT position, side, id, pack,
        row_number() OVER (PARTITION BY side, id, pack ORDER BY position) AS number
    FROM (SELECT rowid AS position, side, id,
        CASE WHEN id IN repeated THEN rules ELSE '' END AS pack FROM cases);
CREATE INDEX by_name ON named (side, id, pack, number);
"""
_WITH_PARTNER = """
SELECT own.id, own.pack, own.number,
    (SELECT text FROM cases WHERE rowid = own.position),
    (SELECT text FROM cases WHERE rowid = other.position)
FROM named AS own LEFT JOIN named AS other
    ON other.side != own.side AND other.side IN (0, 1)
    AND (other.id, other.pack, other.number) = (own.id, own.pack, own.number)
WHERE own.side = ? AND (own.side = 0 OR other.position IS NULL) ORDER BY own.position
"""


class ResultFileError(Exception):
    pass


class Pair(NamedTuple):
    """One case in the old and in the new file, as JSON data; None where it is absent."""

    name: str
    old: Any
    new: Any


def paired_cases(old: Path, new: Path) -> Iterator[Pair]:
    """In the order of the old file, then those that only the new one has."""
    with closing(sqlite3.connect("")) as database:  # a temporary file
        database.execute("CREATE TABLE cases (side, id, rules, text)")
        for side, path in enumerate((old, new)):
            rows = ((side, *case) for case in _cases_in(path))
            database.executemany("INSERT INTO cases VALUES (?, ?, ?, ?)", rows)
        database.executescript(_PAIRING)
        for side in (0, 1):
            for id_, pack, number, own, other in database.execute(_WITH_PARTNER, (side,)):
                name = json.loads(id_) + (f" [{json.loads(pack)}]" if pack else "")
                cases = json.loads(own), other and json.loads(other)
                name = name if number == 1 else f"{name} (no. {number})"
                yield Pair(name, *(cases[::-1] if side else cases))


def _cases_in(path: Path) -> Iterator[tuple[str, str, str]]:
    """The id and the pack, both as JSON, and the text of each case."""
    line, is_empty = 1, True
    try:
        with path.open("rb") as file:
            for role, line, text in json_pieces(Text(file).blocks()):  # noqa: B007
                is_empty = False
                if role == "head" and text != "[":
                    _require_known_format(json.loads(text + "]}"), path)
                elif role in ("value", "item"):
                    case = json.loads(text)
                    _require_known_format(case, path)
                    rules = json.dumps(str(case["rules"])) if case.get("rules") else ""
                    yield json.dumps(str(case["id"])), rules, _with_verdict(case, text)
    except OSError as error:
        raise ResultFileError(f"{path}: it cannot be read: {error.strerror}") from error
    except UnreadableError as error:
        raise ResultFileError(f"{path}:{error.line or line}: {error}") from error
    except json.JSONDecodeError as error:
        place = f"{path}:{line + error.lineno - 1}"
        raise ResultFileError(f"{place}: this is not JSON: {error.msg}") from error
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError) as error:
        raise ResultFileError(f"{path}:{line}: {NO_RESULTS}") from error
    if is_empty:
        raise ResultFileError(f"{path}: the file is empty")


def _require_known_format(data: Any, path: Path) -> None:
    if data.get("format", RESULT_FORMAT) > RESULT_FORMAT:
        raise ResultFileError(f"{path}: its format {data['format']} needs a newer Monier")


def _with_verdict(case: Any, text: str) -> str:
    Verdict(case["verdict"])  # raises for anything else than a result
    return text
