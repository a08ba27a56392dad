"""Finds rule packs by id or path, and loads each once."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from monier.calc.verdict import Message
from monier.rules.builder import build_pack
from monier.rules.files import PackError
from monier.rules.inheritance import pack_path, read_with_bases, unknown_pack
from monier.rules.pack import Pack
from monier.rules.vocabulary import Vocabulary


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
        path = pack_path(name, self._folder / Path(beside or "-").parent, self.installed)
        if path is None:
            raise PackError([Message("error", unknown_pack(name, self.installed), "rules")])
        refusals = []
        for vocabulary in self._vocabularies(method):
            try:
                return self._built.get((path, vocabulary)) or self._build(path, vocabulary)
            except PackError as error:
                refusals.append(error)
        raise refusals[0]

    def _build(self, path: Path, vocabulary: Vocabulary) -> Pack:
        # Each base must hold by itself, or a misspelt limit in it would go unseen.
        for file in read_with_bases(path, self.installed, vocabulary.settable).with_bases:
            if file.path not in self.installed.values():
                self._contents.setdefault(file.path, file.content)
            if (file.path, vocabulary) not in self._built:
                self._built[file.path, vocabulary] = build_pack(file, vocabulary)
        return self._built[path, vocabulary]
