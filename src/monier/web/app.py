"""The requests that the page makes. Each is a POST of JSON, except for files."""

import json
import secrets
from collections.abc import Awaitable, Callable
from importlib.resources import files
from pathlib import Path, PurePath
from typing import Any, TypeVar

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Mount, Route
from starlette.types import ASGIApp

from monier.calc.result import TitleBlock
from monier.reading.text import UnreadableError
from monier.web.access import AccessCheck
from monier.web.building import BuildingCheck, project_in, project_text
from monier.web.forms import form_of, keys_of_forces
from monier.web.stages import Superseded
from monier.web.uploads import LARGEST_UPLOAD, TABLE_SUFFIXES, Uploads
from monier.web.workspace import RequestError, Workspace, calculation, case_in, case_text

T = TypeVar("T")
_Asked = dict[str, Any]

_LARGEST_REQUEST = 2_000_000  # bytes
_MOST_CHECKS_KEPT = 4  # of buildings, for as many tabs
_PROGRESS_EVERY = 0.2  # seconds
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".woff": "font/woff",
}


class _TooLargeError(RequestError):
    pass


class _Handlers:
    def __init__(self, workspace: Workspace, uploads: Uploads) -> None:
        self._workspace, self._uploads = workspace, uploads
        self._checks: dict[str, BuildingCheck] = {}

    def choices(self, asked: _Asked) -> Any:
        limits = {"largestUpload": LARGEST_UPLOAD, "suffixes": TABLE_SUFFIXES}
        forces = keys_of_forces(self._workspace.catalogue.methods)
        return {**self._workspace.choices(), **limits, "forceKeys": forces}

    def form(self, asked: _Asked) -> Any:
        name = _part(asked, "method", str)
        if name not in self._workspace.catalogue.methods:
            raise RequestError(f"there is no method {name}")
        return form_of(self._workspace.catalogue.methods[name])

    def member_preview(self, asked: _Asked) -> Any:
        return calculation(self._workspace.preview_member(case_text(_part(asked, "case", dict))))

    def member(self, asked: _Asked) -> Any:
        text = case_text(_part(asked, "case", dict))
        try:
            return calculation(self._workspace.check_member(text, gives_way=True))
        except Superseded:
            return {"isSuperseded": True}

    def member_file(self, asked: _Asked) -> bytes:
        text, format_name = case_text(_part(asked, "case", dict)), _part(asked, "format", str)
        if format_name == "yaml":
            return text.encode()
        return self._workspace.report(
            [self._workspace.check_member(text)], format_name, _title_block(asked)
        )

    def guess(self, asked: _Asked) -> Any:
        return self._uploads.guess(_part(asked, "uploads", list), self._workspace.columns)

    def project_file(self, asked: _Asked) -> bytes:
        project = _part(asked, "project", dict)
        if filled := {name: text for name, text in _title_block(asked)._asdict().items() if text}:
            project = {"title_block": filled, **project}
        return project_text(project).encode()

    def start(self, asked: _Asked) -> Any:
        text = project_text(_part(asked, "project", dict))
        tables = self._uploads.files(_part(asked, "uploads", list))
        name = secrets.token_hex(8)
        self._checks[name] = BuildingCheck(self._workspace, self._uploads, text, tables)
        if len(self._checks) > _MOST_CHECKS_KEPT:
            self._checks.pop(next(iter(self._checks))).cancel()
        return {"check": name}

    def status(self, asked: _Asked) -> Any:
        return self._check(asked).status(_PROGRESS_EVERY)

    def cancel(self, asked: _Asked) -> Any:
        if check := self._checks.pop(_part(asked, "check", str), None):
            check.cancel()
        return {}

    def building_member(self, asked: _Asked) -> Any:
        results, number = self._check(asked).results(), _part(asked, "number", int)
        if number not in range(len(results)):
            raise RequestError("there is no such member")
        return calculation(results[number])

    def building_file(self, asked: _Asked) -> bytes:
        results = self._check(asked).results()
        if "number" in asked:
            results = results[_part(asked, "number", int) :][:1]
        return self._workspace.report(results, _part(asked, "format", str), _title_block(asked))

    def _check(self, asked: _Asked) -> BuildingCheck:
        if check := self._checks.get(_part(asked, "check", str)):
            return check
        raise RequestError("these results are no longer kept; check the members again")


def create_app(workspace: Workspace, upload_folder: Path, port: int, token: str) -> ASGIApp:
    uploads = Uploads(upload_folder)
    answers = _Handlers(workspace, uploads)
    static = _static_files()

    async def upload(request: Request) -> Response:
        content = await _body(request, LARGEST_UPLOAD)
        return _response({"upload": uploads.add(request.query_params.get("name", ""), content)})

    async def read_case(request: Request) -> Response:
        return _response(case_in(await _body(request, _LARGEST_REQUEST)))

    async def read_project(request: Request) -> Response:
        return _response(project_in(await _body(request, _LARGEST_REQUEST)))

    async def static_file(request: Request) -> Response:
        name = request.path_params["name"] or "index.html"
        if name not in static:
            return PlainTextResponse("There is no such page.", 404)
        return Response(static[name], media_type=_MEDIA_TYPES[PurePath(name).suffix])

    questions: dict[str, Callable[[_Asked], Any]] = {
        "/choices": answers.choices,
        "/form": answers.form,
        "/member": answers.member,
        "/member/preview": answers.member_preview,
        "/member/file": answers.member_file,
        "/guess": answers.guess,
        "/project/file": answers.project_file,
        "/building/start": answers.start,
        "/building/status": answers.status,
        "/building/cancel": answers.cancel,
        "/building/member": answers.building_member,
        "/building/file": answers.building_file,
    }
    routes = [
        *(Route(path, _endpoint(answer), methods=["POST"]) for path, answer in questions.items()),
        Route("/upload", upload, methods=["POST"]),
        Route("/member/read", read_case, methods=["POST"]),
        Route("/project/read", read_project, methods=["POST"]),
        Route("/{name:path}", static_file),
    ]
    refused = (RequestError, UnreadableError, UnicodeError, RecursionError, OSError)
    app = Starlette(
        routes=[Mount(f"/{token}", routes=routes)],
        exception_handlers=dict.fromkeys((*refused, ClientDisconnect), _refusal),
    )
    return AccessCheck(app, port, token)


def _static_files() -> dict[str, bytes]:
    """The page shows parts of the HTML report, so it takes the report's style and font too."""
    report = files("monier.reports.html")
    found = [*(files("monier.web") / "static").iterdir(), report / "report.css"]
    found.append(report / "brackets.woff")
    return {f.name: f.read_bytes() for f in found if PurePath(f.name).suffix in _MEDIA_TYPES}


def _endpoint(answer: Callable[[_Asked], Any]) -> Callable[[Request], Awaitable[Response]]:
    async def respond(request: Request) -> Response:
        try:
            asked = json.loads(await _body(request, _LARGEST_REQUEST))
        except ValueError as error:
            raise RequestError("the request is no JSON") from error
        return _response(await run_in_threadpool(answer, asked))

    return respond


def _part(asked: object, name: str, kind: type[T]) -> T:
    value = asked.get(name) if isinstance(asked, dict) else None
    if not isinstance(value, kind):
        raise RequestError(f"the request lacks its {name}")
    return value


def _title_block(asked: _Asked) -> TitleBlock:
    given = _part(asked, "titleBlock", dict) if "titleBlock" in asked else {}
    return TitleBlock(*(str(given.get(name, "")) for name in TitleBlock._fields))


async def _body(request: Request, limit: int) -> bytes:
    content = bytearray()
    async for block in request.stream():
        content += block
        if len(content) > limit:
            raise _TooLargeError(f"this is more than the limit of {limit // 10**6} MB")
    return bytes(content)


def _response(content: Any) -> Response:
    if isinstance(content, bytes):
        return Response(content, media_type="application/octet-stream")
    return Response(json.dumps(content), media_type="application/json")


def _refusal(request: Request, error: Exception) -> Response:
    text = str(error).encode(errors="replace")
    return PlainTextResponse(text, 413 if isinstance(error, _TooLargeError) else 400)
