"""Finds rule packs by id or path, and loads each once."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from monier.calc.verdict import Message
from monier.rules.builder import build_pack
from monier.rules.files import PackError, PackFile, read_pack_file
from monier.rules.pack import Pack
from monier.rules.vocabulary import Vocabulary
from monier.wording import did_you_mean

_SUFFIXES = (".yaml", ".yml", ".json")
_LONGEST_LINE = 10


class PackLibrary:
    def __init__(
        self,
        installed: Mapping[str, Path],
        vocabularies: Callable[[str | None], Iterable[Vocabulary]],
        folder: str | None = None,
    ) -> None:
        """`vocabularies` gives, for a method, the ways to read a pack's names, the best first.

        Relative paths start from `folder`, or else from the working directory.
        """
        self.installed = installed
        self._vocabularies, self._folder = vocabularies, Path(folder or "")
        self._loaded: dict[tuple[str, str | None, str | None], Pack | PackError] = {}
        self._built: dict[tuple[Path, Vocabulary], Pack] = {}
        self._contents: dict[Path, bytes] = {}  # of the user's own packs, as they were loaded

    def get(self, name: str, beside: str | None = None, method: str | None = None) -> Pack:
        """The pack of an id, or of a path relative to the file `beside`. Raises PackError."""
        request = name, beside, method
        if request not in self._loaded:
            try:
                self._loaded[request] = self._load(*request)
            except PackError as error:
                self._loaded[request] = error
        pack = self._loaded[request]
        if isinstance(pack, PackError):
            raise PackError(pack.messages)
        return pack

    def forget_changed(self) -> bool:
        """Forget all packs if one was refused, or if a user's file has changed. True if so."""
        is_stale = any(isinstance(pack, PackError) for pack in self._loaded.values())
        try:
            is_stale |= any(path.read_bytes() != was for path, was in self._contents.items())
        except OSError:
            is_stale = True
        if is_stale:
            self._loaded, self._built, self._contents = {}, {}, {}
        return is_stale

    def _load(self, name: str, beside: str | None, method: str | None) -> Pack:
        path = self._path(name, self._folder / Path(beside or "-").parent)
        if path is None:
            raise PackError([Message("error", self._unknown(name), "rules")])
        refusals = []
        for vocabulary in self._vocabularies(method):
            try:
                return self._built.get((path, vocabulary)) or self._build(path, vocabulary)
            except PackError as error:
                refusals.append(error)
        raise refusals[0]

    def _build(self, path: Path, vocabulary: Vocabulary) -> Pack:
        files = self._chain(path)
        # Each base must hold by itself, or a misspelt limit in it would go unseen.
        for count, file in enumerate(files, 1):
            if file.path not in self.installed.values():
                self._contents.setdefault(file.path, file.content)
            if (file.path, vocabulary) not in self._built:
                self._built[file.path, vocabulary] = build_pack(files[:count], vocabulary)
        return self._built[path, vocabulary]

    def _path(self, name: str, folder: Path) -> Path | None:
        if name.lower().endswith(_SUFFIXES) and "\0" not in name:
            return folder / name
        return self.installed.get(name)

    def _unknown(self, name: str) -> str:
        hint = did_you_mean(name, self.installed) or "; `monier rules` lists them"
        return f"'{name}' is neither a rule pack nor a .yaml file{hint}"

    def _chain(self, path: Path) -> list[PackFile]:
        files = [read_pack_file(path)]
        while base := files[0].data.get("extends"):
            base_path = self._path(base, files[0].path.parent)
            if base_path is None or not os.path.isfile(base_path):
                text = self._unknown(base) if base_path is None else f"there is no file {base_path}"
                raise PackError([files[0].message(("extends",), text)])
            if any(base_path.samefile(file.path) for file in files):
                raise PackError([files[0].message(("extends",), "these packs form a cycle")])
            if len(files) == _LONGEST_LINE:
                text = f"packs may extend each other at most {_LONGEST_LINE} deep"
                raise PackError([files[0].message(("extends",), text)])
            files.insert(0, read_pack_file(base_path))
        return files
