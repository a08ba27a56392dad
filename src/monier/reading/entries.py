"""The text of single cases, cut from a YAML or JSON file before it is parsed."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

from monier.reading.defaults import SharedDefaults
from monier.reading.json import json_document
from monier.reading.places import Document
from monier.reading.text import UnreadableError
from monier.reading.yaml.documents import Anchors, YamlError, documents
from monier.reading.yaml.scalars import MAY_LABEL_A_PROJECT
from monier.reading.yaml.simple import simple_document

T = TypeVar("T")
Entry = tuple[int, str]  # its first line, and its text

# Enough that handing cases to another process costs little, few enough that all stay busy.
CHUNK_LENGTH = 200

ANCHOR = re.compile(r"&(?<![^\s\[{,:]&)([\w-]+)")


class Entries(NamedTuple):
    entries: list[Entry]
    shared: SharedDefaults
    is_json: bool = False
    anchors: Anchors | None = None  # from earlier in their list; None if each is a document

    def read(self) -> Iterator[Document | UnreadableError]:
        anchors = None if self.anchors is None else dict(self.anchors)
        for line, text in self.entries:
            try:
                yield read_entry(line, text, anchors, self.is_json)
            except UnreadableError as error:
                yield error


# What a file is cut into: cases yet to be read, a document read as a whole, or what cannot be.
Part = Entries | Document | UnreadableError


def read_entry(
    line: int,
    text: str,
    anchors: Anchors | None = None,
    is_json: bool = False,
    holds_cases: bool = False,
) -> Document:
    needs_parser = holds_cases and MAY_LABEL_A_PROJECT.search(text)
    if not needs_parser and (quick := (json_document if is_json else simple_document)(text, line)):
        return quick
    try:
        read = list(documents(text, line, anchors, is_json, holds_cases))
        if len(read) > 1:
            raise YamlError(read[1].line, "a second case starts here, but not on a line of its own")
    except YamlError:
        for name in ANCHOR.findall(text):  # or its aliases would get an older meaning
            (anchors or {}).pop(name, None)
        raise
    return read[0] if read else Document(None, {}, line, [])


def in_chunks(items: Iterable[T]) -> Iterator[list[T]]:
    remaining = iter(items)
    while some := list(islice(remaining, CHUNK_LENGTH)):
        yield some
