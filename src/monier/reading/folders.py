"""Searches folders for case files. What may be a broken case file is never left out unsaid."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from monier.reading.entries import read_entry
from monier.reading.text import UnreadableError

JSON_SUFFIXES = (".json", ".jsonl")
YAML_SUFFIXES = (".yaml", ".yml", *JSON_SUFFIXES)
ONE_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")  # of a rule pack or a vehicle
DELIMITED_SUFFIXES = (".csv", ".tsv")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
OTHER_SPREADSHEETS = (".numbers",)
SUFFIXES = YAML_SUFFIXES + DELIMITED_SUFFIXES + WORKBOOK_SUFFIXES
STANDARD_INPUT = "-"

RESULTS, RULE_PACK, DEFAULTS = "results", "a rule pack", "defaults without cases"

_RESULT_COLUMNS = {"verdict", "utilisation", "governing", "file", "line"}
_JSON_RESULT = re.compile(r'\s*\{\s*"format"\s*:\s*\d+\s*,\s*"(engine|summary)"\s*:')
_JSONL_RESULT = re.compile(
    r'\s*\{\s*"id"\s*:(?=.*"source"\s*:\s*\{)(?=.*"verdict"\s*:)(?=.*"utilisation"\s*:)'
)
_KEYS_OF_PACKS = {"values", "extends", "checks"}
_OTHER_KEYS = {*_KEYS_OF_PACKS, "defaults"}
_SURELY_CASES = re.compile(r'^(cases|method):|"cases"\s*:\s*\[', re.MULTILINE)
_KEYS_OF_CASES = {
    "cases",
    "method",
    "section",
    "materials",
    "actions",
    "loads",
    "members",
    "forces",
}


class CaseFile(NamedTuple):
    path: str
    stem: str  # what its default ids start with
    is_named: bool  # by the user; otherwise it was found in a folder
    problem: str | None = None
    encoding: str | None = None  # if it is a text that is not Unicode


def suffix_of(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def case_files(
    paths: Iterable[str], notify: Callable[[str], None], encoding: str | None = None
) -> Iterator[CaseFile]:
    stems: set[str] = set()
    for path in paths:
        if path == STANDARD_INPUT:
            found: Iterable[CaseFile] = [CaseFile(path, "stdin", True)]
        elif os.path.isdir(path):
            found = _search(path, "", set(), notify)
        else:
            found = [CaseFile(path, os.path.splitext(os.path.basename(path))[0], True)]
        for file in found:
            stem = file.path if file.stem in stems else file.stem
            yield file._replace(stem=stem, encoding=encoding)
            stems.add(file.stem)


def _search(
    folder: str, prefix: str, seen: set[str], notify: Callable[[str], None]
) -> Iterator[CaseFile]:
    if (real := os.path.realpath(folder)) in seen:  # links may lead in a circle
        return
    seen.add(real)
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        yield CaseFile(folder, prefix or folder, False, f"cannot be read: {error.strerror}")
        return
    for name in names:
        path = name if folder == os.curdir else os.path.join(folder, name)
        if name.startswith((".", "~$")):  # hidden, or the lock of an open workbook
            continue
        if os.path.isdir(path):
            yield from _search(path, f"{prefix}{name}/", seen, notify)
        elif suffix_of(name) in OTHER_SPREADSHEETS:
            notify(f"{path} is skipped: save it as .xlsx if it holds cases")
        elif suffix_of(name) in SUFFIXES:
            problem = None if os.path.isfile(path) else "it is no file, or a link to none"
            yield CaseFile(path, prefix + os.path.splitext(name)[0], False, problem)


def is_result_header(cells: Sequence[str]) -> bool:
    return list(cells[:1]) == ["id"] and set(cells) >= _RESULT_COLUMNS


def other_content(start: str, is_whole: bool, is_json: bool) -> str | None:
    """What a text holds, if that is surely something other than cases."""
    first_cells = re.split("[,;\t]", start.partition("\n")[0])
    if _JSON_RESULT.match(start) or _JSONL_RESULT.match(start) or is_result_header(first_cells):
        return RESULTS
    if is_whole and any(key in start for key in _OTHER_KEYS) and not _SURELY_CASES.search(start):
        with suppress(UnreadableError):
            data = read_entry(1, start, is_json=is_json).data
            if isinstance(data, dict) and not data.keys() & _KEYS_OF_CASES:
                if data.keys() & _KEYS_OF_PACKS:
                    return RULE_PACK
                return DEFAULTS if list(data) == ["defaults"] else None
    return None
