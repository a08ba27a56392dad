"""Opens case files, tells what kind each is, and cuts it into chunks."""

import errno
import io
import os
import re
import shutil
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple

from monier.calc.method import Method
from monier.cases.chunks import Chunk, Listener, Warned, refusal
from monier.cases.documents import yaml_chunks
from monier.cases.projects.join import project_chunks
from monier.cases.projects.project import PROJECT_KEYS, is_project, table_paths
from monier.cases.raw import RawCase
from monier.cases.tables.files import delimited_chunks, delimiter_of, workbook_chunks
from monier.cases.tables.keys import Columns
from monier.reading import folders
from monier.reading.entries import read_entry
from monier.reading.folders import STANDARD_INPUT, CaseFile, other_content, suffix_of
from monier.reading.places import Document
from monier.reading.tables.sheets import is_workbook
from monier.reading.tables.workbook import Workbook
from monier.reading.text import Text, UnreadableError

_SMALL_FILE = 1 << 15  # bytes; such a YAML or JSON file is handed over uncut
_LARGEST_PACK = 1 << 21
_LIKE_JSON = re.compile(r'\s*(\[\s*)?\{\s*"')
_ONLY_IN_YAML = re.compile(r"\n---|\s#|[{,]\s*\w+:\s")
_LIKE_YAML = re.compile(r"\A\s*[{\[]|^[ -]*(method|cases|section):", re.MULTILINE)
_LIKE_A_PROJECT = re.compile(
    r"""^["']?(members|forces)["']? *:|\b(file|title_block)["']? *:""", re.MULTILINE
)
_USES = {
    folders.RULE_PACK: "; name it with --rules, or under `rules:` in a case",
    folders.DEFAULTS: "; name it with --defaults",
}


class _OtherContentError(UnreadableError):
    def __init__(self, content: str) -> None:
        use = _USES.get(content, "")
        super().__init__(None, f"no case was found: this file holds {content}{use}")
        self.content = content


class _SmallFile(NamedTuple):
    file: CaseFile
    content: bytes
    encoding: str

    @property
    def size(self) -> int:
        return len(self.content)

    def cases(self, columns: Columns) -> Iterator[RawCase]:
        text = Text(io.BytesIO(self.content), self.encoding)
        for chunk in _never_empty(self.file, _yaml_chunks(self.file, text)):
            yield from chunk.cases(columns)


def path_chunks(
    paths: Iterable[str], columns: Columns, encoding: str | None = None
) -> Iterator[Chunk]:
    """The cases in files and folders."""
    for file in without_project_tables(folders.case_files(paths, warnings.warn, encoding)):
        yield from file_chunks(file, columns, Listener())


def path_cases(*paths: str, methods: Mapping[str, Method]) -> Iterator[RawCase]:
    columns = Columns(methods)
    return (raw for chunk in path_chunks(paths, columns) for raw in chunk.cases(columns))


def without_project_tables(files: Iterable[CaseFile]) -> list[CaseFile]:
    """A table that a project of the run reads is not read a second time, on its own."""
    files = list(files)
    if all(suffix_of(file.path) in folders.YAML_SUFFIXES for file in files):
        return files
    tables: set[str] = set()
    for file in files:
        if suffix_of(file.path) in folders.YAML_SUFFIXES and not file.problem:
            with suppress(OSError, UnreadableError), _opened(file.path) as content:
                text = Text(content, fallback=file.encoding)
                if project := _project(file, _sample(text, content)[0]):
                    tables.update(map(os.path.realpath, table_paths(project.data, file.path)))
    return [file for file in files if not tables or os.path.realpath(file.path) not in tables]


def file_chunks(file: CaseFile, columns: Columns, listener: Listener) -> Iterator[Chunk]:
    """Nothing for a file in a folder that holds no cases; a refusal for whatever else is wrong."""
    path = file.path
    file = file._replace(path="<stdin>") if path == STANDARD_INPUT else file
    try:
        if file.problem:
            raise UnreadableError(None, file.problem)
        with _opened(path) as content:
            yield from _never_empty(file, _chunks(file, content, columns, listener))
    except OSError as error:
        if error.errno in (
            errno.ENOSPC,
            errno.EFBIG,
        ):  # of a temporary file, so not this one's fault
            raise
        yield refusal(file.path, None, file.stem, f"cannot be read: {error.strerror}")
    except UnreadableError as error:
        if file.is_named or not isinstance(error, _OtherContentError):
            yield refusal(file.path, error.line, file.stem, error)
        elif error.content == folders.DEFAULTS:
            listener.warn(f"{path} is skipped: it holds defaults, which --defaults would apply")


def content_of(path: str) -> str | None:
    """What a file holds, if that is surely something other than cases."""
    try:
        with _opened(path) as content:
            next(
                _chunks(CaseFile(path, "", True), content, Columns({}), Listener(lambda _: None)),
                None,
            )
    except _OtherContentError as error:
        return error.content
    except (OSError, UnreadableError):
        pass
    return None


@contextmanager
def _opened(path: str) -> Iterator[IO[bytes]]:
    """A file that can be read twice, even if it comes through a pipe."""
    with ExitStack() as stack:
        if "\0" in path:
            raise UnreadableError(None, "this is no name of a file")
        if path == STANDARD_INPUT and sys.stdin is None:
            raise UnreadableError(None, "standard input is closed")
        source = (
            sys.stdin.buffer if path == STANDARD_INPUT else stack.enter_context(open(path, "rb"))
        )
        if path != STANDARD_INPUT and source.seekable():
            yield source
        else:
            copy = stack.enter_context(SpooledTemporaryFile(max_size=1 << 20))
            shutil.copyfileobj(source, copy)
            copy.seek(0)
            yield copy


def _never_empty(file: CaseFile, chunks: Iterator[Chunk]) -> Iterator[Chunk]:
    try:
        if (first := next(chunks, None)) is None:
            raise UnreadableError(None, "no case was found in this file")
        yield first
        yield from chunks
    except _OtherContentError:
        raise
    except UnreadableError as error:
        yield refusal(file.path, error.line, file.stem, error)


def _chunks(
    file: CaseFile, content: IO[bytes], columns: Columns, listener: Listener
) -> Iterator[Chunk]:
    start = content.read(_SMALL_FILE)
    if is_workbook(file.path, start):
        book = Workbook(content)
        if book.names and folders.is_result_header(book.first_row()):
            raise _OtherContentError(folders.RESULTS)
        yield from workbook_chunks(book, file.path, file.stem, columns, listener.warn)
        return
    text = Text(content, fallback=file.encoding)
    for chunk in _text_chunks(file, content, start, text, columns, listener):
        yield Warned(chunk, text.warning) if text.warning else chunk


def _text_chunks(
    file: CaseFile,
    content: IO[bytes],
    start: bytes,
    text: Text,
    columns: Columns,
    listener: Listener,
) -> Iterator[Chunk]:
    sample, is_whole = _sample(text, content)
    if (
        is_whole
        and suffix_of(file.path) not in folders.DELIMITED_SUFFIXES
        and (project := _project(file, sample))
    ):
        yield from project_chunks(project, file.path, file.stem, columns, listener, file.encoding)
        return
    if other := other_content(sample, is_whole, _is_json(file, sample[:_SMALL_FILE])):
        raise _OtherContentError(other)
    is_small = len(start) < _SMALL_FILE
    if _is_table(file, text, columns):
        text = Text(io.BytesIO(start), text.encoding) if is_small else text
        yield from delimited_chunks(text, file.path, file.stem, columns, listener.warn)
    elif is_small:
        yield _SmallFile(file, start, text.encoding)
    else:
        yield from _yaml_chunks(file, text)


def _sample(text: Text, content: IO[bytes]) -> tuple[str, bool]:
    """The text or, of a large file, its start; and whether that is all of it."""
    is_whole = content.seek(0, io.SEEK_END) < _LARGEST_PACK
    return "".join(text.blocks()) if is_whole else text.start(), is_whole


def _project(file: CaseFile, text: str) -> Document | None:
    """A file with broken syntax is no project; reading it as cases reports that."""
    if any(key in text for key in PROJECT_KEYS) and _LIKE_A_PROJECT.search(text):
        with suppress(UnreadableError):
            document = read_entry(1, text, None, _is_json(file, text), holds_cases=True)
            return document if is_project(document.data) else None
    return None


def _is_json(file: CaseFile, start: str) -> bool:
    if suffix_of(file.path) in folders.JSON_SUFFIXES:
        return start.lstrip()[:1] in ("{", "[")
    return bool(_LIKE_JSON.match(start) and not _ONLY_IN_YAML.search(start))


def _is_table(file: CaseFile, text: Text, columns: Columns) -> bool:
    if (suffix := suffix_of(file.path)) in folders.SUFFIXES:
        return suffix not in folders.YAML_SUFFIXES
    if _LIKE_YAML.search(start := text.start()):
        return False
    return delimiter_of(start, columns) is not None


def _yaml_chunks(file: CaseFile, text: Text) -> Iterator[Chunk]:
    return yaml_chunks(text, file.path, file.stem, _is_json(file, text.start()))
