"""A session: the plugins, rule packs and defaults under which cases are checked."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import count, groupby, product
from os import PathLike, fspath
from typing import Any

from monier.cases.chunks import Chunk
from monier.cases.defaults import Defaults, DefaultsFiller, read_defaults
from monier.cases.mappings import mapping_chunks
from monier.cases.raw import RawCase
from monier.cases.sources import path_chunks
from monier.cases.tables.frames import as_frame, frame_chunks
from monier.cases.tables.keys import Columns
from monier.catalogue import load_catalogue
from monier.engine.checker import Checker
from monier.engine.runner import Wanted
from monier.reading.entries import in_chunks
from monier.results import Origin, Result, Results

_Path = str | PathLike[str]
_CaseSource = _Path | Mapping[str, Any]


class Session:
    """Loads plugins, packs and defaults once, for any number of calls of `check`.

    `plugins` are Python files, as for `--plugin`; `defaults` is a file, as for `--defaults`.
    `encoding` is that of text files which are not Unicode, as for `--encoding`.
    Only `check` is public. The other members serve the command.
    """

    def __init__(
        self,
        plugins: _Path | Iterable[_Path] = (),
        defaults: _Path | Defaults | None = None,
        *,
        encoding: str | None = None,
        folder: str | None = None,
    ) -> None:
        self._encoding = encoding
        self.catalogue = load_catalogue(tuple(_paths(plugins)))
        methods = self.catalogue.methods
        if not isinstance(defaults, Defaults | None):
            defaults = read_defaults(fspath(defaults), methods, encoding)
        self.defaults = defaults
        self.columns = Columns(methods, defaults.data.get("method") if defaults else None)
        self._filler = DefaultsFiller(defaults, methods) if defaults else None
        self._checker = Checker(self.catalogue, Result, folder)

    def check(
        self,
        source: _CaseSource | Iterable[_CaseSource],
        rules: _Path | Iterable[_Path] | None = None,
    ) -> Results:
        """Check the cases in a file, a folder, a mapping, a DataFrame, or an iterable of those.

        `rules` is the id or path of a pack, used instead of each case's own; several give one
        result each. A broken case gives an `invalid` result. A broken pack in `rules` raises
        `PackError`. A pack whose file has changed since the last call is read again.
        """
        for problem in self.catalogue.problems:
            warnings.warn(problem, stacklevel=2)
        self._checker.forget_changed_packs()
        packs = self.packs(_paths(() if rules is None else rules))
        results: list[Result] = []
        for chunk in self._chunks(source):
            for cases in in_chunks(self.cases(chunk)):
                checked = self.results(cases, packs, Wanted())
                # Few results are ever drawn, so each only learns how to get its drawings.
                for result, (raw, pack) in zip(checked, product(cases, packs), strict=True):
                    again = partial(self.result, raw, pack, draws=True, together=packs)
                    result.origin = Origin(self.catalogue, again)
                results += checked
        return Results(results)

    def packs(self, names: Iterable[str]) -> list[str | None]:
        """The packs to check every case under, or None for its own. Raises PackError."""
        packs: list[str | None] = [name for name in names if self._checker.packs.get(name)]
        return packs or [None]

    def cases(self, chunk: Chunk) -> Iterable[RawCase]:
        cases = chunk.cases(self.columns)
        return map(self._filler.filled, cases) if self._filler else cases

    def results(
        self, cases: Iterable[RawCase], packs: Sequence[str | None], wanted: Wanted
    ) -> list[Result]:
        """For each case, one under each pack."""
        return self._checker.check(cases, packs, wanted)

    def result(
        self,
        raw: RawCase,
        pack: str | None,
        draws: bool = False,
        together: Sequence[str | None] = (),
    ) -> Result:
        """`together` are all packs of the run, so that none reads a figure as another does not."""
        return self._checker.check([raw], [pack], Wanted(drawings=draws), together)[0]

    def _chunks(self, source: _CaseSource | Iterable[_CaseSource]) -> Iterator[Chunk]:
        ids = (f"case#{position}" for position in count(1))
        stems = ("row" if position == 1 else f"frame{position}/row" for position in count(1))
        is_one = isinstance(source, str | PathLike | Mapping)
        items: Any = [source] if is_one or as_frame(source, self.columns) is not None else source
        for is_path, run in groupby(items, lambda item: isinstance(item, str | PathLike)):
            if is_path:
                yield from path_chunks(map(fspath, run), self.columns, self._encoding)
            else:
                for item in run:
                    yield from self._data_chunks(item, ids, stems)

    def _data_chunks(self, data: Any, ids: Iterator[str], stems: Iterator[str]) -> Iterable[Chunk]:
        if isinstance(data, Mapping):
            return mapping_chunks(data, ids, self.columns, self._encoding)
        if (frame := as_frame(data, self.columns)) is not None:
            return frame_chunks(frame, next(stems), self.columns)
        kinds = "a path, a mapping or a pandas DataFrame"
        raise TypeError(f"cases come as {kinds}, not as {type(data).__name__}")


def _paths(given: _Path | Iterable[_Path]) -> list[str]:
    if isinstance(given, str | PathLike):
        return [fspath(given)] if given else []
    return [fspath(each) for each in given]


@cache
def _plain_session() -> Session:
    return Session()


def check(
    source: _CaseSource | Iterable[_CaseSource], rules: _Path | Iterable[_Path] | None = None
) -> Results:
    """Check cases with the installed plugins and no defaults; see `Session.check`."""
    return _plain_session().check(source, rules)
