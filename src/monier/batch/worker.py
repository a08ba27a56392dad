"""Reads, checks and renders chunks of cases. One process and many run this same code."""

import os
import pickle
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from monier.batch.job import RunError
from monier.calc.result import NO_TITLE_BLOCK, CaseResult, TitleBlock
from monier.calc.verdict import Message, Verdict
from monier.cases.chunks import Chunk
from monier.cases.defaults import Defaults
from monier.cases.raw import RawCase
from monier.catalogue import Catalogue
from monier.engine.runner import Wanted
from monier.reports.format import ReportFormat, Run
from monier.session import Session
from monier.units.dimensions import System
from monier.version import __version__

Rendered = tuple[str, Verdict, list[Any]]  # the case's id, and one piece for each output

_plugins_as_loaded: dict[str, bytes] = {}


class Setup(NamedTuple):
    """All that a worker must know, in a form that can be sent to it."""

    run_id: bytes  # so that a worker which outlives the run reads changed rule packs anew
    folder: str  # that relative paths start from
    versions: Mapping[str, str]
    plugin_files: tuple[str, ...]
    formats: Sequence[str]
    rules: Sequence[str]
    units: System | None
    select: Sequence[str]
    defaults: Defaults | None
    title_block: TitleBlock = NO_TITLE_BLOCK


def versions_in(catalogue: Catalogue) -> dict[str, str]:
    return {"Monier": __version__, **catalogue.versions}


def selects(glob: str, name: str) -> bool:
    return name == glob or fnmatchcase(name, glob)


class Worker:
    def __init__(self, setup: Setup, session: Session, formats: Sequence[ReportFormat]) -> None:
        """Raises PackError."""
        self._session, self._formats, self._select = session, formats, setup.select
        self._packs = session.packs(setup.rules)
        self._wanted = Wanted(
            setup.units,
            drawings=any(each.has_drawings for each in formats),
            steps=any(each.has_steps for each in formats),
        )
        self.run = Run(
            setup.units,
            session.catalogue.versions,
            len(self._packs) > 1,
            title_block=setup.title_block,
            folder=setup.folder,
        )

    def outcomes(self, chunk: Chunk) -> list[Rendered]:
        """All cases are read, then checked, then rendered, which is faster than one by one."""
        cases = list(self._session.cases(chunk))
        if self._select:
            cases = list(filter(self._is_selected, cases))
        results = self._session.results(cases, self._packs, self._wanted)
        return list(map(self._rendered, results))

    def _is_selected(self, raw: RawCase) -> bool:
        """What could not be read has no id, and may be just the case that was asked for."""
        return raw.data is None or any(selects(glob, raw.id) for glob in self._select)

    def _rendered(self, result: CaseResult, is_stand_in: bool = False) -> Rendered:
        pieces = []
        for each in self._formats:
            try:
                pieces.append(each.render(result, self.run))
            except Exception as error:
                text = f"the format {each.name} broke: {type(error).__name__}: {error}"
                if is_stand_in:
                    raise RunError(text) from error
                broken = CaseResult(result.id, Verdict.ERROR, result.source, result.method)
                broken.messages = [Message("error", text)]
                return self._rendered(broken, is_stand_in=True)
        return result.id, result.verdict, pieces


def check_chunks(setup: bytes, chunks: bytes) -> bytes:
    """The task that an executor runs. It takes and gives bytes, which Dask leaves alone."""
    worker = _worker(setup)
    read = (pickle.loads(chunk) for chunk in pickle.loads(chunks))
    return pickle.dumps([outcome for chunk in read for outcome in worker.outcomes(chunk)])


@lru_cache(maxsize=4)
def _worker(pickled: bytes) -> Worker:
    setup: Setup = pickle.loads(pickled)
    # The workers of a cluster were started in another folder.
    folder = None if setup.folder == os.getcwd() else setup.folder
    session = Session(setup.plugin_files, setup.defaults, folder=folder)
    catalogue = session.catalogue
    here = versions_in(catalogue)
    if other := [name for name, version in setup.versions.items() if here.get(name) != version]:
        raise RunError(f"a worker lacks {', '.join(other)}, or has another version")
    for file in setup.plugin_files:  # Python imports a file once, and a cluster outlives a run
        content = Path(file).read_bytes()
        if _plugins_as_loaded.setdefault(file, content) != content:
            raise RunError(f"{file} has changed since a worker loaded it; restart the workers")
    return Worker(setup, session, [catalogue.formats[name] for name in setup.formats])
