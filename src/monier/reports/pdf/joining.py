"""Joins the parts of a long PDF report, and adds what no single part knows: pages and links."""

import io
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, BinaryIO

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, ContentStream, DictionaryObject, NameObject

_LINK = "case:"  # and the case's number, from 1
_NUMBER_AT = "502.4 783"  # in the title block of report.typ, in points from the lower left
_FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Times-Roman"}


def pages_of(part: bytes) -> tuple[list[int], int]:
    """The page on which each case starts, from 0, and the number of pages."""
    reader = PdfReader(io.BytesIO(part))
    outline: Any = reader.outline
    return [reader.get_destination_page_number(each) or 0 for each in outline], len(reader.pages)


def join(front: bytes, parts: Iterable[bytes], starts: Sequence[int], out: BinaryIO) -> None:
    """`starts` are the first pages of the cases, from 0 at the end of the front."""
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(front)))
    front_pages = len(writer.pages)
    for part in parts:
        writer.append(PdfReader(io.BytesIO(part)))
    pages = list(writer.pages)
    for link in chain.from_iterable(page.annotations or () for page in pages[:front_pages]):
        annotation = link.get_object()
        if (target := annotation.get("/A", {}).get("/URI", "")).startswith(_LINK):
            page = pages[front_pages + starts[int(target.removeprefix(_LINK)) - 1]]
            del annotation["/A"]
            place = ArrayObject([page.indirect_reference, NameObject("/Fit")])
            annotation[NameObject("/Dest")] = place
    for number, page in enumerate(pages, 1):
        _stamp(page, f"{number} of {len(pages)}")
    writer.write(out)


def _stamp(page: PageObject, text: str) -> None:
    """Adds to the page's bytes, since merging a page would parse all of its drawing."""
    resources: Any = page["/Resources"]
    font = DictionaryObject({NameObject(key): NameObject(value) for key, value in _FONT.items()})
    resources["/Font"][NameObject("/PageNumber")] = font
    stamp = f"0.11 0.14 0.19 rg BT /PageNumber 8.5 Tf {_NUMBER_AT} Td ({text}) Tj ET"
    content = ContentStream(None, None)
    drawn: Any = page["/Contents"]
    content.set_data(b"q\n" + drawn.get_data() + b"\nQ " + stamp.encode())
    page.replace_contents(content.flate_encode())
