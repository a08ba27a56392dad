"""Reads a pack's file together with those that it extends."""

import os
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from monier.reading.existence import is_file_to_read
from monier.reading.folders import ONE_DOCUMENT_SUFFIXES
from monier.reading.places import KeyPath, path_text
from monier.rules.files import PackError, PackFile, read_pack_file
from monier.wording import did_you_mean

_MOST_LEVELS = 10
_INHERITED_BY_NAME = ("values", "checks", "not_checked", "contradictions", "means")


def pack_path(name: str, folder: Path, installed: Mapping[str, Path]) -> Path | None:
    """`name` is an id, or a path from the folder. None for an unknown id."""
    if name.lower().endswith(ONE_DOCUMENT_SUFFIXES) and "\0" not in name:
        return folder / name
    return installed.get(name)


def unknown_pack(name: str, installed: Mapping[str, Path]) -> str:
    hint = did_you_mean(name, installed) or "; `monier rules` lists them"
    return f"'{name}' is neither a rule pack nor a .yaml file{hint}"


def read_with_bases(path: Path, installed: Mapping[str, Path], keys: Collection[str]) -> PackFile:
    """A base that is reached in several ways is read once. Raises PackError.

    `keys` are those that a pack may set; its other values are helpers.
    """
    finished: dict[str, PackFile] = {}  # by real path

    def read(path: Path, under_way: tuple[str, ...]) -> PackFile:
        file = read_pack_file(path)
        bases: dict[Path, PackFile] = {}
        for key, name in file.extends.items():
            base_path = pack_path(name, path.parent, installed)
            try:
                is_there = base_path is not None and is_file_to_read(base_path)
            except PermissionError as error:
                text = f"{base_path} cannot be read: {error.strerror}"
                raise PackError([file.message(key, text)]) from error
            if "," in name and not is_there:
                raise PackError([file.message(key, f"write several packs as a list: [{name}]")])
            if base_path is None:
                raise PackError([file.message(key, unknown_pack(name, installed))])
            if not is_there:
                raise PackError([file.message(key, f"there is no file {base_path}")])
            if (real_path := os.path.realpath(base_path)) in under_way:
                raise PackError([file.message(key, "these packs form a cycle")])
            if len(under_way) == _MOST_LEVELS:
                text = f"packs may extend each other at most {_MOST_LEVELS} deep"
                raise PackError([file.message(key, text)])
            if real_path not in finished:
                finished[real_path] = read(base_path, (*under_way, real_path))
            bases |= {each.path: each for each in finished[real_path].with_bases}
        file = file._replace(bases=tuple(bases.values()))
        if len(file.extends) > 1 and (texts := list(_disagreements(file, keys))):
            raise PackError([file.message(("extends",), text) for text in texts])
        return file

    return read(path, (os.path.realpath(path),))


def _disagreements(file: PackFile, keys: Collection[str]) -> Iterator[str]:
    """The order under `extends` decides nothing, so the pack itself must choose."""
    in_force: dict[KeyPath, list[PackFile]] = {}
    for each in file.with_bases:
        replaced = {base.path for base in each.bases}
        for key in _inheritable(each):
            others = [other for other in in_force.get(key, ()) if other.path not in replaced]
            in_force[key] = [*others, each]
    for key, (first, *others) in in_force.items():
        if other := next((each for each in others if not _agree(first, each, key)), None):
            # Two helpers seldom mean the same, and one value would change the formulas of both.
            is_helper = key[0] == "values" and key[1] not in keys
            cure = "rename this helper in one of them" if is_helper else "give it in this pack"
            yield f"{first.path.name} and {other.path.name} differ in {path_text(key)}; {cure}"


def _inheritable(file: PackFile) -> dict[KeyPath, Any]:
    entries: dict[KeyPath, Any] = {
        (part, name): entry
        for part in _INHERITED_BY_NAME
        for name, entry in file.data.get(part, {}).items()
    }
    if "basis" in file.data:
        entries["basis",] = file.data["basis"]
    elif _implies_allowable_stresses(file):
        entries["basis",] = "allowable-stress"
    return entries


def _implies_allowable_stresses(file: PackFile) -> bool:
    """Beside a strength pack, its limits would go unused. A pack without any fits both."""
    has_limits = any(name.startswith("allowable_") for name in file.data.get("values", {}))
    return has_limits and not any("basis" in base.data for base in file.bases)


def _agree(one: PackFile, other: PackFile, key: KeyPath) -> bool:
    """Under another decimal mark, the same text may be another number."""
    if key[0] == "values" and one.decimal_mark != other.decimal_mark:
        return False
    return bool(_inheritable(one)[key] == _inheritable(other)[key])
