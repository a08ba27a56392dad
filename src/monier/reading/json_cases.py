"""Gathers the pieces of a JSON text into chunks of cases, each with the defaults of its list."""

import re
from collections.abc import Iterable, Iterator

from monier.reading.defaults import NO_DEFAULTS, shared_defaults
from monier.reading.entries import CHUNK_LENGTH, Entries, Entry, Part, in_chunks, read_entry
from monier.reading.json import JsonPiece, json_pieces
from monier.reading.text import UnreadableError
from monier.spool import Spool


def json_parts(blocks: Iterable[str]) -> Iterator[Part]:
    """Reading ends at the first broken value, since nothing after it can be trusted."""
    pieces = json_pieces(blocks)
    waiting: list[Entry] = []
    try:
        for piece in pieces:
            if piece.role == "value":
                waiting.append((piece.line, piece.text))
            if waiting and (piece.role == "head" or len(waiting) == CHUNK_LENGTH):
                yield Entries(waiting, NO_DEFAULTS, True)
                waiting = []
            if piece.role == "head":
                yield from _list_parts(piece, pieces)
    except UnreadableError as error:
        yield Entries(waiting, NO_DEFAULTS, True)
        yield error
    else:
        yield Entries(waiting, NO_DEFAULTS, True)


def _list_parts(head: JsonPiece, pieces: Iterator[JsonPiece]) -> Iterator[Entries]:
    """The cases wait on disk until the list ends, because `defaults` may follow it."""
    tail = head

    def items() -> Iterator[Entry]:
        nonlocal tail
        while (tail := next(pieces)).role == "item":
            yield tail.line, tail.text

    with Spool[list[Entry]]() as spool:
        spool.extend(in_chunks(items()))
        shared = NO_DEFAULTS
        if head.text != "[":
            before = read_entry(head.line, head.text + "]}", is_json=True)
            after = read_entry(tail.line, "{" + re.sub(r"^(\s*),", r"\1", tail.text), is_json=True)
            shared = shared_defaults([before, after])
        for entries in spool:
            yield Entries(entries, shared, True)
