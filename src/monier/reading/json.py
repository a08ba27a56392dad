"""JSON, read with the standard decoder, one case at a time.

What that decoder rejects goes to the YAML parser. It accepts a little more, such as a comma before
a closing bracket, and it explains the rest.
"""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, Literal, NamedTuple

from monier.reading import limits
from monier.reading.decimal_mark import TEXT_KEYS
from monier.reading.places import Document, Marks
from monier.reading.text import UnreadableError
from monier.reading.yaml.documents import documents, length_of_first_value
from monier.reading.yaml.scalars import scalar

_SPACES = re.compile(r"\s*")
_TOKEN = re.compile(r'\s*+(?:("(?>(?:[^"\\]++|\\.)*)")(\s*+:)?|([\[{])|([\]}])|[^\s,\]}]++)\s*+,?')
_LONGEST_KEY = 200
_NO_CASE = "this is no case in JSON: a group of keys in { }, with keys and texts in quotes"


class JsonPiece(NamedTuple):
    """A part of a JSON text.

    A `value` stands alone. A list of cases comes as its `head` (all up to its `[`), each `item`,
    and its `tail` (all after its `]`).
    """

    role: Literal["value", "head", "item", "tail"]
    line: int
    text: str


class _NumberText(str):
    """A number as typed, since an id such as 1.10 must keep its digits."""


class _NotPlainError(ValueError):
    """The text needs the YAML parser, which reports repeated keys and passed limits."""


def _group(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    group = {name: (_as_text if name in TEXT_KEYS else _typed)(value) for name, value in pairs}
    if len(group) < len(pairs):
        raise _NotPlainError
    return group


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if type(value) is _NumberText else _typed(value)


def _typed(value: Any) -> Any:
    if type(value) is list:
        return [_typed(item) for item in value]
    return scalar(str(value), is_json=True) if type(value) is _NumberText else value


_decode = json.JSONDecoder(
    object_pairs_hook=_group, parse_float=_NumberText, parse_int=_NumberText, parse_constant=str
).decode
_skip_value = json.JSONDecoder(parse_int=str).raw_decode


def json_document(text: str, line: int) -> Document | None:
    """One group of keys in strict JSON, with the line of each key. None for anything else."""
    if len(text) > limits.LONGEST_VALUE:  # a shorter text cannot pass a limit of size
        return None
    try:
        data = _decode(text)
        if not isinstance(data, dict):
            return None
        marks = _lines_of_keys(text, line)
    except (ValueError, RecursionError):
        return None
    return Document(data, marks, marks[None], [])


def _lines_of_keys(text: str, line: int) -> Marks:
    outside: Marks = {None: line}
    open_groups, name, counted = [outside], None, 0
    for token in _TOKEN.finditer(text):
        string, colon, opening, closing = token.groups()
        if closing:
            open_groups.pop()
            continue
        marks = open_groups[-1]
        if name is None:  # a value keeps the line of its key
            start = token.end() - len(token[0].lstrip())
            line, counted = line + text.count("\n", counted, start), start
        if colon:
            name = json.loads(string) if "\\" in string else string[1:-1]
            continue
        key, name = len(marks) - 1 if name is None else name, None
        marks[key] = {None: line} if opening else line
        if opening:
            open_groups.append(marks[key])
            if len(open_groups) > limits.DEEPEST:
                raise _NotPlainError
    root: Marks = outside[0]
    return root


def json_pieces(blocks: Iterable[str]) -> Iterator[JsonPiece]:
    """Cut one value or, as in JSON Lines, several. Raises UnreadableError at a broken one."""
    cursor = _Cursor(iter(blocks))
    while start := cursor.next_character():
        line = cursor.start_piece()
        if start == "[":
            yield JsonPiece("head", line, "[")
            yield from _items(cursor)
            yield JsonPiece("tail", cursor.line, "")
        elif start != "{":
            raise cursor.explained("")
        elif _skip_to_cases(cursor, ""):
            yield JsonPiece("head", line, cursor.piece() + "[")
            yield from _items(cursor)
            line = cursor.start_piece()
            while _skip_to_cases(cursor, '{"cases": []', is_open=True):
                cursor.skip_value('{"cases": []')
            yield JsonPiece("tail", line, cursor.piece())
        else:
            yield JsonPiece("value", line, cursor.piece())


def _skip_to_cases(cursor: "_Cursor", context: str, is_open: bool = False) -> bool:
    """Skip the keys of a group. True at the list of its `cases`, False after its end."""
    if not is_open and (cursor.skip_without("cases") or not cursor.take("{")):
        return False
    while not cursor.take("}"):
        if is_open and not cursor.take(","):
            raise cursor.explained(context)
        is_open = True
        if cursor.next_character() != "}":
            name = cursor.take_key(context)
            if name == "cases" and cursor.next_character() == "[":
                return True
            cursor.skip_value(context)
    return False


def _items(cursor: "_Cursor") -> Iterator[JsonPiece]:
    cursor.take("[")
    while not cursor.take("]"):
        line = cursor.start_piece()
        cursor.skip_value("[")
        item = cursor.piece()
        if not cursor.take(",") and cursor.next_character() != "]":
            raise cursor.explained("[")
        yield JsonPiece("item", line, item)


class _Cursor:
    """A position in a text that is read in blocks. It keeps the text of the current piece."""

    def __init__(self, blocks: Iterator[str]) -> None:
        self.line = 1  # where the piece starts
        self._blocks, self._text = blocks, ""
        self._start = self._at = 0

    def start_piece(self) -> int:
        self.line += self._text.count("\n", self._start, self._at)
        self._start = self._at
        return self.line

    def piece(self) -> str:
        return self._text[self._start : self._at]

    def next_character(self) -> str:
        """Skip spaces, and show what follows them; nothing at the end of the text."""
        while True:
            spaces = _SPACES.match(self._text, self._at)
            self._at = spaces.end() if spaces else self._at
            if self._at < len(self._text) or not self._read_more():
                return self._text[self._at : self._at + 1]

    def take(self, character: str) -> bool:
        is_there = self.next_character() == character
        self._at += is_there
        return is_there

    def take_key(self, context: str) -> str:
        while (colon := self._text.find(":", self._at, self._at + _LONGEST_KEY)) < 0:
            if len(self._text) > self._at + _LONGEST_KEY or not self._read_more():
                raise self.explained(context)
        if self._text[self._at] == '"':
            start = self._at - self._start
            self.skip_value(context)
            name = self.piece()[start + 1 : -1]
        else:
            name, self._at = self._text[self._at : colon], colon
        if not self.take(":"):
            raise self.explained(context)
        return name

    def skip_without(self, key: str) -> bool:
        """Skip a group at once if all of it is at hand and it lacks this key."""
        try:
            group, end = _skip_value(self._text, self._at)
        except (ValueError, RecursionError):
            return False
        if key not in group:
            self._at = end
        return key not in group

    def skip_value(self, context: str) -> None:
        self.next_character()
        while True:
            try:
                end: int | None = _skip_value(self._text, self._at)[1]
            except (ValueError, RecursionError):
                length = length_of_first_value(self._text[self._at :])
                end = length and self._at + length
            if end and end < len(self._text):  # at the very end, a number may go on
                break
            length = (end or self._at) - self._at
            if not self._read_more():
                if not length:
                    raise self.explained(context)
                end = self._at + length
                break
        self._at = end

    def _read_more(self) -> bool:
        self._text, self._at, self._start = self._text[self._start :], self._at - self._start, 0
        before = len(self._text)
        for block in self._blocks if before <= limits.LONGEST_PIECE else ():
            self._text += block
            if len(self._text) > min(2 * before, limits.LONGEST_PIECE):
                break
        return len(self._text) > before

    def explained(self, context: str) -> UnreadableError:
        """The YAML parser's account of the piece. `context` is what stands open before it."""
        text = self._text[self._start :].rstrip()
        is_too_long = len(text) > limits.LONGEST_PIECE
        try:
            next(documents(context + text, self.line, is_json=True), None)
        except UnreadableError as error:
            if not is_too_long or (error.line or 0) < self.line + text.count("\n"):
                return error
        return UnreadableError(self.line, limits.PIECE_TOO_LONG if is_too_long else _NO_CASE)
