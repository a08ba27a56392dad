"""YAML documents built from the C parser's events, with lines, limits and stricter scalars.

The parser's own composer is never used: it recurses in C, and deep nesting crashes it.
"""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import yaml
from yaml.events import (
    AliasEvent,
    CollectionEndEvent,
    CollectionStartEvent,
    DocumentStartEvent,
    MappingEndEvent,
    MappingStartEvent,
    ScalarEvent,
    SequenceEndEvent,
    StreamEndEvent,
)

from monier.reading import limits
from monier.reading.decimal_mark import TEXT_KEYS
from monier.reading.places import Document, Fault, KeyPath, Marks, Place, locate, repeated_key
from monier.reading.text import UnreadableError
from monier.reading.yaml import traps
from monier.reading.yaml.scalars import is_label_of_project, scalar

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LONGEST_NUMBER = 40
_PLAIN_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|map|seq)")
_SURROGATES = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")  # as the parser counts lines


class Anchored(NamedTuple):
    data: Any
    marks: Any
    size: int  # values, with aliases expanded
    height: int
    faults: list[Fault]  # with paths from here


Anchors = dict[str, Anchored]


class YamlError(UnreadableError):
    """The syntax is broken, or a limit is passed."""


def documents(
    text: str,
    first_line: int = 1,
    anchors: Anchors | None = None,
    is_json: bool = False,
    holds_cases: bool = False,
) -> Iterator[Document]:
    """Each document in turn. Raises YamlError where the syntax is broken.

    `anchors` come from earlier parts of the same document, and are added to. With `holds_cases`
    the limit on size applies to each case of a list, not to the whole.
    """
    if is_json:  # two things that JSON allows and YAML does not
        text = _SURROGATES.sub(_joined_surrogates, text.replace("\t", " "))
    try:
        next_event = _Parser(text).get_event
        while type(event := next_event()) is not StreamEndEvent:
            if type(event) is DocumentStartEvent:
                builder = _Builder(text, next_event, first_line, is_json, holds_cases)
                yield builder.document({} if anchors is None else anchors)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, first_line, "JSON" if is_json else "YAML") from error
    except (yaml.YAMLError, UnicodeError) as error:
        index, cause = traps.control_character(text)
        raise YamlError(first_line + index, f"this line cannot be read: {cause}") from error


def length_of_first_value(text: str) -> int | None:
    """How long the value is with which a text goes on inside `[ ]`; None if it is broken."""
    depth = 0
    try:
        next_event = _Parser("[" + text.replace("\t", " ")).get_event
        for _ in range(3):  # the starts of the stream, the document and that list
            next_event()
        while 0 <= depth <= limits.DEEPEST:
            event = next_event()
            depth += isinstance(event, CollectionStartEvent) - isinstance(event, CollectionEndEvent)
            if depth == 0:
                return int(event.end_mark.index) - 1
    except (yaml.YAMLError, UnicodeError):
        pass
    return None


def is_unfinished(text: str) -> bool:
    """Whether the parser finds no proper end to the text."""
    try:
        next_event = _Parser(text).get_event
        while type(next_event()) is not StreamEndEvent:
            pass
    except (yaml.YAMLError, UnicodeError):
        return True
    return False


def _joined_surrogates(match: re.Match[str]) -> str:
    return bytes.fromhex(match[1] + match[2]).decode("utf-16-be") if match[1] else match[0]


def _syntax_error(error: Any, text: str, first_line: int, language: str) -> YamlError:
    lines = _LINE_BREAK.split(text.rstrip())
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    opened = error.context_mark.line if error.context_mark else at
    if language == "YAML" and (known := traps.syntax_cause(lines, (at, at - 1, opened))):
        return YamlError(first_line + known[0], f"this is not valid YAML: {known[1]}")
    cause = str(error.problem)
    if any(line.lstrip().startswith(("//", "/*")) for line in lines[max(at - 2, 0) : at + 1]):
        return YamlError(first_line + at, f"this is not valid {language}: it has no // comments")
    if "nesting depth" in cause:  # newer parsers have a limit of their own, and look ahead
        return YamlError(first_line + at, limits.TOO_DEEP)
    if re.search("expected (key|<document start>)|mapping values are not", cause):
        cause = "this line is not indented like the keys beside it, or the one before lacks a colon"
    elif opened < at:
        cause += f" ({error.context} that starts on line {first_line + opened})"
    return YamlError(first_line + at, f"this is not valid {language}: {cause}")


class _Builder:
    def __init__(
        self, text: str, next_event: Any, first_line: int, is_json: bool, holds_cases: bool
    ) -> None:
        self.text = text
        self.next_event = next_event
        self.first_line = first_line
        self.is_json = is_json
        self.holds_cases = holds_cases
        self.may_hold_trap = not is_json and traps.MAY_HOLD_TRAP.search(text) is not None
        self.faults: list[Fault] = []
        self.size = 0
        self.deepest = 0

    @cached_property
    def lines(self) -> list[str]:
        return _LINE_BREAK.split(self.text)

    def document(self, anchors: Anchors) -> Document:
        self.anchors = anchors
        first = self.next_event()
        line = first.start_mark.line + self.first_line
        data, marks = self.node(first, line, ())
        return Document(data, marks if isinstance(marks, dict) else {}, line, self.faults)

    def grow(self, size: int, depth: int, line: int) -> None:
        self.size += size
        if depth > self.deepest:
            self.deepest = depth
        if self.size > limits.MOST_VALUES:
            raise YamlError(line, limits.TOO_MANY_VALUES)
        if depth > limits.DEEPEST:
            raise YamlError(line, limits.TOO_DEEP)

    def node(self, event: Any, line: int, path: KeyPath) -> tuple[Any, Any]:
        if type(event) is AliasEvent:
            return self.alias(str(event.anchor), line, path)
        if event.anchor is None:
            return self.content(event, line, path)
        self.anchors.pop(event.anchor, None)
        size, faults, deepest, self.deepest = self.size, len(self.faults), self.deepest, 0
        data, marks = self.content(event, line, path)
        inner = [fault._replace(path=fault.path[len(path) :]) for fault in self.faults[faults:]]
        height, self.deepest = self.deepest - len(path), max(deepest, self.deepest)
        self.anchors[event.anchor] = Anchored(data, marks, self.size - size, height, inner)
        return data, marks

    def alias(self, name: str, line: int, path: KeyPath) -> tuple[Any, Any]:
        if name not in self.anchors:
            raise YamlError(line, f"the alias *{name} has no whole, readable &{name} before it")
        data, marks, size, height, faults = self.anchors[name]
        # Merged keys join the group that holds the <<, and lie no deeper than its own.
        here = path[:-2] if path[-2:-1] == ("<<",) and type(path[-1]) is int else path
        here = here[:-1] if here[-1:] == ("<<",) else here
        self.grow(size, len(here) + height, line)
        self.faults += [fault._replace(path=here + fault.path) for fault in faults[:10]]
        return data, marks

    def content(self, event: Any, line: int, path: KeyPath) -> tuple[Any, Any]:
        self.grow(1, len(path), line)
        if event.tag and not _PLAIN_TAG.fullmatch(event.tag):
            raise YamlError(line, f"YAML tags such as {event.tag[:60]} are not read")
        if type(event) is not ScalarEvent:
            return (self.mapping if type(event) is MappingStartEvent else self.sequence)(line, path)
        text = event.value
        if len(text) > limits.LONGEST_VALUE:
            raise YamlError(line, limits.VALUE_TOO_LONG)
        if self.may_hold_trap and path and not event.style and (typed := self.cut(event, path)):
            return typed, line
        if event.style or event.tag or (text and path and path[-1] in TEXT_KEYS):
            return (None if self.is_json and not event.style and text == "null" else text), line
        value = scalar(text, self.is_json)
        is_label = type(value) is float and self.holds_cases and is_label_of_project(path)
        return (text if is_label else value), line

    def cut(self, event: Any, path: KeyPath) -> str | None:
        """The whole of a value that a comment has cut short, after noting the fault."""
        end = event.end_mark
        if end.line >= len(self.lines):
            return None
        rest = self.lines[end.line][end.column : end.column + 200]
        if lost := traps.lost_to_comment(str(path[-1]), event.value, rest):
            typed, is_error = lost
            place, cause = Place(end.line + self.first_line), traps.comment_cause(typed)
            self.faults.append(Fault(path, place, cause, "error" if is_error else "warning"))
            return typed if is_error else None
        return None

    def rejoin(self, before: Any, event: Any, value: object, path: KeyPath) -> str | None:
        """The whole of a number that its comma has split, after noting the fault."""
        if (
            _are_scalars(before, event)
            and len(typed := value if isinstance(value, str) else before.value) < _LONGEST_NUMBER
            and not (before.style or event.style)
            and before.value[-1:].isdigit()
            and event.value[:1].isdigit()
            and before.end_mark.index + 1 == event.start_mark.index
        ):
            typed = f"{typed},{event.value}"
            place = Place(event.start_mark.line + self.first_line)
            if self.faults and self.faults[-1].path == path:  # it had an earlier comma
                self.faults.pop()
            self.faults.append(Fault(path, place, traps.comma_cause(typed)))
            return typed
        return None

    def sequence(self, line: int, path: KeyPath) -> tuple[Any, Marks]:
        items: list[Any] = []
        marks: Marks = {None: line}
        before, size = None, self.size
        while type(event := self.next_event()) is not SequenceEndEvent:
            index = len(items)
            if index == limits.LONGEST_LIST:
                raise YamlError(line, limits.LIST_TOO_LONG)
            # [1,2] may well be two numbers; [1,5 m] is not.
            if self.may_hold_trap and items and _splits_off_a_unit(before, event):
                typed = self.rejoin(before, event, items[-1], (*path, index - 1))
                if typed:
                    items[-1], before = typed, event
                    continue
            if self.holds_cases and path in ((), ("cases",)):
                self.size = size
            at = event.start_mark.line + self.first_line
            item, marks[index] = self.node(event, at, (*path, index))
            items.append(item)
            before = event
        return items, marks

    def mapping(self, line: int, path: KeyPath) -> tuple[Any, Marks]:
        data: dict[str, Any] = {}
        marks: Marks = {None: line}
        merges: list[tuple[Any, Any]] = []
        before, name, next_event = None, "", self.next_event
        while type(key := next_event()) is not MappingEndEvent:
            line = key.start_mark.line + self.first_line
            if type(key) is not ScalarEvent or len(key.value) > limits.LONGEST_VALUE:
                raise YamlError(line, "a key must be a plain word")
            event = next_event()
            if self.may_hold_trap and name in data and getattr(event, "value", None) == "":
                typed = self.rejoin(before, key, data[name], (*path, name))
                if typed:
                    data[name], before = typed, key
                    continue
            name, before = key.value, event
            value, mark = self.node(event, line, (*path, name))
            if name == "<<":
                merges.append((value, mark))
            elif name in data:
                advice = "" if path or self.is_json else "; put --- between two cases"
                first = locate(marks, (name,)).line
                self.faults.append(repeated_key((*path, name), line, first, advice))
            else:
                data[name], marks[name] = value, mark
        for merged, merged_marks in reversed(merges):  # as in PyYAML, a later << wins
            _merge(data, marks, merged, merged_marks)
        return data, marks


def _are_scalars(one: object, other: object) -> bool:
    return type(one) is type(other) is ScalarEvent


def _splits_off_a_unit(before: Any, event: Any) -> bool:
    return (
        _are_scalars(before, event)
        and re.fullmatch(r"[-+]?[\d. ]+", before.value) is not None
        and re.fullmatch(r"[\d.]+(e[-+]?\d+)?", event.value) is None
    )


def _merge(data: dict[str, Any], marks: Marks, merged: Any, merged_marks: Any) -> None:
    if not isinstance(merged, list):
        merged, merged_marks = [merged], {0: merged_marks}
    for index, group in enumerate(merged):
        if not isinstance(group, dict):
            raise YamlError(marks[None], "<< takes a group of keys, or a list of groups")
        for name in [name for name in group if name not in data]:
            data[name], marks[name] = group[name], merged_marks[index][name]
