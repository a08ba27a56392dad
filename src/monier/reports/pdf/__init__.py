"""The PDF report. The template gets the content as data, so users' text is never read as markup."""

import json
import re
import subprocess
import sys
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

from monier.calc.result import CaseResult
from monier.reports.document.model import Head, RenderedCase
from monier.reports.document.page import case_page
from monier.reports.document.summary import summarise
from monier.reports.format import Run
from monier.spool import Spool
from monier.wording import Notice, some_of

# typst holds all pages of a part at once, at about 9 MB for an ordinary case.
_PART_SIZE = 1_000_000  # characters of JSON
_MOST_CASES = 5000  # the summary and the contents are one part
# Scripts that the fonts inside typst lack: from Armenian to Southeast Asia, and East Asia.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2e80-\ud7ff\uf900-\uffef\U0001f000-\U0003ffff]")


def _json(content: Any) -> str:
    return json.dumps(content, default=vars, ensure_ascii=False, separators=(",", ":"))


def render(result: CaseResult, run: Run) -> RenderedCase:
    page = case_page(result, run)
    return RenderedCase(page.head, _json(page))


def write(pieces: Iterable[RenderedCase], out: BinaryIO, run: Run) -> None:
    heads, letters, size = [], set[str](), 0
    with Spool[str]() as pages:
        for head, page in pieces:
            heads.append(head)
            pages.add(page)
            letters.update(_OTHER_SCRIPTS.findall(page))
            size += len(page)
            if len(heads) > _MOST_CASES:
                raise RuntimeError(
                    f"a PDF report holds at most {_MOST_CASES} cases; "
                    "choose some with --select, or write an HTML report"
                )
        summary = _json(summarise(heads, run))
        if size <= _PART_SIZE:
            out.write(_typeset(summary=summary, cases=f"[{','.join(pages)}]"))
        else:
            _write_in_parts(summary, heads, pages, out)
    _warn_of_missing(letters)


def _write_in_parts(summary: str, heads: list[Head], pages: Iterable[str], out: BinaryIO) -> None:
    from monier.reports.pdf.joining import join, pages_of  # noqa: PLC0415

    starts, length = [], 0
    with Spool[bytes]() as parts:
        for cases in _parts(pages):
            part = _typeset(cases=f"[{','.join(cases)}]")
            own_starts, own_length = pages_of(part)
            starts += [length + start for start in own_starts]
            length += own_length
            parts.add(part)
        contents = [
            {"head": {"id": head.id, "title": head.title}, "start": start}
            for head, start in zip(heads, starts, strict=True)
        ]
        join(_typeset(summary=summary, contents=_json(contents)), parts, starts, out)


def _parts(pages: Iterable[str]) -> Iterator[list[str]]:
    part, size = list[str](), 0
    for page in pages:
        if part and size + len(page) > _PART_SIZE:
            yield part
            part, size = [], 0
        part.append(page)
        size += len(page)
    yield part


def _typeset(**inputs: str) -> bytes:
    """The machine's fonts are used only where they are needed, so that reports look alike."""
    if any(map(_OTHER_SCRIPTS.search, inputs.values())):
        inputs["system_fonts"] = "yes"
    command = [sys.executable, "-P", str(Path(__file__).with_name("typesetter.py"))]
    # On Ctrl-C, `run` ends the child before it passes the interruption on.
    done = subprocess.run(command, input=json.dumps(inputs).encode(), capture_output=True)
    if done.returncode:
        lines = done.stderr.decode(errors="replace").strip().splitlines()
        is_reported = done.returncode == 1 and lines
        cause = lines[-1] if is_reported else "it was ended, perhaps for lack of memory"
        raise RuntimeError(f"typst could not set the PDF report: {cause}")
    return done.stdout


def _warn_of_missing(letters: set[str]) -> None:
    try:
        if letters:
            _typeset(letters=" ".join(sorted(letters)))
    except RuntimeError:
        text = (
            f"no installed font has all of {some_of(sorted(letters))}, so the PDF prints boxes; "
            "install a font for this script, such as Noto, or write an HTML report"
        )
        warnings.warn(text, Notice, stacklevel=1)
