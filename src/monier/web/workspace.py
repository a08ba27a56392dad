"""What the page works with: the methods, the packs, and the folder that is served."""

import io
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice
from pathlib import Path
from threading import Lock
from typing import Any

from monier.calc.result import CaseResult, TitleBlock
from monier.cases.mappings import mapping_chunks
from monier.cases.raw import RawCase
from monier.reading.entries import read_entry
from monier.reading.folders import RULE_PACK, other_content
from monier.reading.places import Fault
from monier.reading.text import UnreadableError, decode
from monier.reading.yaml.documents import documents
from monier.reports import html
from monier.reports.format import Run
from monier.rules.files import PackError
from monier.rules.library import PackLibrary
from monier.session import Session
from monier.web.confinement import Confinement, installed_places
from monier.web.forms import keys_of_members
from monier.web.stages import StagedSession
from monier.web.typed import as_typed, with_groups_read, yaml_text

_MOST_FILES_SEARCHED, _LARGEST_SEARCHED = 200, 200_000  # for the folder's own rule packs


class RequestError(Exception):
    """The page's request cannot be met. The text is for the user."""


class Workspace:
    """Serves the working directory, where the relative paths of cases start."""

    def __init__(self, plugin_files: tuple[str, ...] = ()) -> None:
        self._plugin_files, self._folder = plugin_files, Path.cwd()
        self._session, self._lock, self._previews = StagedSession(plugin_files), Lock(), 0
        self.catalogue, self.columns = self._session.catalogue, self._session.columns
        self._places = [self._folder, *installed_places(self.catalogue)]
        self._confinement = self.confinement()

    def new_session(self) -> Session:
        """A session serves one thread at a time."""
        return Session(self._plugin_files)

    def confinement(self, *further: Path) -> Confinement:
        return Confinement([*self._places, *further])

    def choices(self) -> dict[str, Any]:
        methods = self.catalogue.methods.values()
        return {
            "folder": str(self._folder),
            "methods": [
                {"name": method.name, "title": method.title, "memberKeys": keys_of_members(method)}
                for method in methods
            ],
            "packs": self._packs(),
            "problems": self.catalogue.problems,
        }

    def _packs(self) -> list[dict[str, Any]]:
        library, packs = PackLibrary(self.catalogue.packs, self.catalogue.vocabularies), []
        with self._confinement.enforced():
            for name in [*_own_packs(), *self.catalogue.packs]:
                try:
                    pack = library.get(name)
                    packs.append({"name": name, "title": pack.title, "grades": pack.grades})
                except PackError:  # choosing it shows why
                    packs.append({"name": name, "title": "cannot be used", "grades": {}})
        return packs

    def preview_member(self, text: str) -> CaseResult:
        """The first stage of the answer. A second stage that is under way gives way to it."""
        self._previews += 1
        with self._member(text) as raw:
            return self._session.first_stage(raw)

    def check_member(self, text: str, gives_way: bool = False) -> CaseResult:
        """If it `gives_way` to a preview, it raises Superseded."""
        previews = self._previews
        with self._member(text) as raw:
            return self._session.second_stage(raw, lambda: gives_way and self._previews != previews)

    @contextmanager
    def _member(self, text: str) -> Iterator[RawCase]:
        with self._lock, self._confinement.enforced():
            chunks = mapping_chunks(read_entry(1, text).data, iter(["member"]), self.columns)
            (raw,) = (raw for chunk in chunks for raw in self._session.cases(chunk))
            yield raw

    def report(
        self, results: Sequence[CaseResult], format_name: str, title_block: TitleBlock
    ) -> bytes:
        report = self.catalogue.formats.get(format_name)
        if report is None:
            raise RequestError(f"there is no format {format_name}")
        counts = Counter(result.verdict for result in results)
        run = Run(plugins=self.catalogue.versions, counts=counts, title_block=title_block)
        out = io.BytesIO()
        try:
            report.write((report.render(result, run) for result in results), out, run)
        except RuntimeError as error:
            raise RequestError(f"the report cannot be written: {error}") from error
        return out.getvalue()


def case_text(case: dict[str, Any]) -> str:
    _require_one_case(case)
    return yaml_text(with_groups_read(case))


def case_in(content: bytes) -> Any:
    """The case of a file, for the form."""
    read = list(documents(decode(content)))
    _require_one_case(read[0].data if len(read) == 1 else None)
    refuse_faults(read[0].faults)
    return as_typed(read[0].data)


def refuse_faults(faults: Sequence[Fault]) -> None:
    if faults:
        raise RequestError(f"line {faults[0].place.line}: {faults[0].text}")


def _require_one_case(data: Any) -> None:
    if not isinstance(data, dict) or "method" not in data or data.keys() & {"cases", "defaults"}:
        raise RequestError("this is not one case with its method")


def calculation(result: CaseResult) -> dict[str, Any]:
    """The case's page of the HTML report, and the messages that belong to a key."""
    head, body = html.render(result, Run())
    return {
        "id": head.id,
        "verdict": head.verdict,
        "utilisation": head.utilisation,
        "html": body,
        "messages": [each._asdict() for each in result.messages if each.level != "info"],
    }


def _own_packs() -> Iterator[str]:
    """Those in the working directory, and in the folders directly below it."""
    files = chain(Path().glob("*.y*ml"), Path().glob("[!.]*/*.y*ml"))
    for file in sorted(islice(files, _MOST_FILES_SEARCHED)):
        with suppress(OSError, UnreadableError):
            is_small = file.is_file() and os.path.getsize(file) <= _LARGEST_SEARCHED
            if is_small and other_content(decode(file.read_bytes()), True, False) == RULE_PACK:
                yield file.as_posix()
