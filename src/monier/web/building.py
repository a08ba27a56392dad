"""Checks the members of a project in the background, so that the page can follow or cancel it."""

from collections import Counter
from dataclasses import replace
from threading import Event, Thread
from typing import Any

from monier.calc.result import CaseResult
from monier.calc.verdict import Message
from monier.calc.worked import show_utilisation
from monier.cases.chunks import Listener
from monier.cases.projects.join import project_chunks
from monier.cases.projects.project import ROLES, ProjectError, is_project, table_entries
from monier.cases.raw import RawCase
from monier.reading.entries import read_entry
from monier.reading.text import decode
from monier.reading.yaml.documents import documents
from monier.reports.document.summary import rank
from monier.reports.phrases import place, printable, tally
from monier.web.typed import as_typed, with_groups_read, yaml_text
from monier.web.uploads import Uploads
from monier.web.workspace import RequestError, Workspace, refuse_faults

_PROJECT_FILE = "project.yaml"
_MOST_MESSAGES = 50


def project_text(project: dict[str, Any]) -> str:
    tables = [project[role] for role in ROLES if role in project]
    if not tables or not all(
        isinstance(own, list) and all(isinstance(table, dict) for table in own) for own in tables
    ):
        raise RequestError("there is no table; drop a schedule on the page")
    return yaml_text({**project, "defaults": with_groups_read(project.get("defaults", {}))})


def project_in(content: bytes) -> Any:
    """The project of a file, for the page."""
    read = list(documents(decode(content)))
    if len(read) != 1 or not is_project(read[0].data):
        raise RequestError("this is no project file; open a single case under One member")
    if "cases" in read[0].data:
        raise RequestError("the page has no place for its cases")
    refuse_faults(read[0].faults)
    try:
        table_entries(read[0], None)
    except ProjectError as error:
        refuse_faults(error.faults)
    return as_typed(read[0].data)


class BuildingCheck:
    """The tables are read as if they lay in the folder that is served, beside the project file."""

    def __init__(
        self, workspace: Workspace, uploads: Uploads, text: str, files: dict[str, str]
    ) -> None:
        """`files` are the paths of the uploads, by their names."""
        self._uploads, self._session = uploads, workspace.new_session()
        self._confinement = workspace.confinement(uploads.folder)
        self._document = read_entry(1, text, holds_cases=True)
        for role in ROLES:
            for table in self._document.data.get(role, ()):
                table["file"] = files.get(str(table.get("file")), table.get("file"))
        self._results: list[CaseResult] = []
        self._total: int | None = None  # known once the tables are read
        self._failure = ""
        self._cancelled, self._ended = Event(), Event()
        Thread(target=self._run, daemon=True).start()

    def cancel(self) -> None:
        self._cancelled.set()

    def _run(self) -> None:
        try:
            with self._confinement.enforced():
                self._check()
        except Exception as error:
            self._failure = f"the check broke: {type(error).__name__}: {error}"
        finally:
            self._ended.set()

    def _check(self) -> None:
        session, cases = self._session, list[RawCase]()
        document, columns = self._document, session.columns
        for chunk in project_chunks(document, _PROJECT_FILE, "project", columns, Listener()):
            if self._cancelled.is_set():
                return
            cases += map(self._with_plain_names, session.cases(chunk))
        self._total = len(cases)
        for raw in cases:
            if self._cancelled.is_set():
                return
            self._results.append(session.result(raw, None, draws=True))

    def _with_plain_names(self, raw: RawCase) -> RawCase:
        plain = self._uploads.without_folder
        faults = [
            fault._replace(
                text=plain(fault.text),
                place=fault.place._replace(file=fault.place.file and plain(fault.place.file)),
            )
            for fault in raw.faults
        ]
        return replace(
            raw,
            source=raw.source._replace(file=raw.source.file and plain(raw.source.file)),
            faults=faults,
            not_checked=[item._replace(text=plain(item.text)) for item in raw.not_checked],
            forces=raw.forces and [rows._replace(file=plain(rows.file)) for rows in raw.forces],
        )

    def results(self) -> list[CaseResult]:
        """All of them or none: a part might be taken for the whole building."""
        if self._cancelled.is_set():
            raise RequestError("the check was cancelled")
        if not self._ended.is_set():
            raise RequestError("the check has not ended")
        if self._failure or not self._results:
            raise RequestError(self._failure or "no member was found")
        if changed := self._confinement.changed_files():
            name = self._uploads.without_folder(changed[0])
            raise RequestError(f"{name} has changed; check the members again")
        return self._results

    def status(self, wait: float) -> dict[str, Any]:
        """The progress or, if the check ends within `wait` seconds, the table of members."""
        if not self._ended.wait(wait) and not self._cancelled.is_set():
            return {"done": len(self._results), "total": self._total}
        results = self.results()
        worst_first = sorted(enumerate(results), key=lambda each: _rank(each[1]), reverse=True)
        return {
            "tally": tally(Counter(result.verdict for result in results)),
            "rows": [_row(*each) for each in worst_first],
            **_shared_messages(results),
        }


def _rank(result: CaseResult) -> tuple[int, float]:
    return rank(result.verdict, result.utilisation)


def _row(number: int, result: CaseResult) -> dict[str, Any]:
    return {
        "number": number,
        "id": printable(result.id),
        "verdict": result.verdict,
        "utilisation": show_utilisation(result.utilisation),
        "governing": result.governing or "",
        "warnings": sum(message.level == "warning" for message in result.messages),
        "notChecked": [item.name for item in result.not_checked],
    }


def _shared_messages(results: list[CaseResult]) -> dict[str, Any]:
    """Each message once, at its first place, with the number of members that have it."""
    first: dict[tuple[str | None, str], tuple[Message, str]] = {}
    counts: Counter[tuple[str | None, str]] = Counter()
    for result in results:
        own = {(each.path, each.text): each for each in result.messages if each.level != "info"}
        counts.update(own.keys())
        for key, message in own.items():
            first.setdefault(key, (message, place(result.source, message)))
    found = sorted(
        first.values(), key=lambda each: (each[0].level != "error", not each[0].decisive)
    )
    messages = [
        {
            **message._asdict(),
            "place": "" if where.startswith(_PROJECT_FILE) or not message.line else where,
            "count": counts[message.path, message.text],
        }
        for message, where in found[:_MOST_MESSAGES]
    ]
    return {"messages": messages, "furtherMessages": len(found) - len(messages)}
