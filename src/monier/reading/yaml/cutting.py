"""Cuts YAML into its cases by lines: at each `---`, and at each dash of a list of cases.

Each case is then parsed alone. So a file need not fit in memory, several processes can share it,
and a syntax error stays in its case. Where a cut has gone through quotes or brackets, the document
is read whole instead.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, groupby
from operator import itemgetter

from monier.reading import limits
from monier.reading.defaults import NO_DEFAULTS, SharedDefaults, shared_defaults
from monier.reading.entries import ANCHOR, CHUNK_LENGTH, Entries, Entry, Part, in_chunks, read_entry
from monier.reading.places import Document
from monier.reading.text import UnreadableError, whole_lines
from monier.reading.yaml.documents import Anchors, is_unfinished
from monier.spool import Spool

_MARKER = re.compile(r"\n(?:---|\.\.\.)(?=\s)")
# Before Python 3.11.5, (?:...)*+ can end in the wrong place; (?>(?:...)*) means the same.
_BLANK_LINES = r"(?>(?:[ \t]*+(?:#.*)?\n)*)"
_PREAMBLE = re.compile(r"(?:---(?=\s))?(?>(?:[ \t]*+(?:#.*)?\n|%.*\n)*)")
_DASH = re.compile(r" *+-(?=\s)")
_CASES_KEY = re.compile(rf"^([\"']?)cases\1 *:{_BLANK_LINES}(?={_DASH.pattern})", re.MULTILINE)
_MAY_BE_CASES = re.compile(r"cases[\"']?\s*:")
_MAY_BE_LIST = re.compile(r"\s*+(?>(?:[&!]\S*\s+)*)(?:\[|-\s)")
_UP_TO_VALUE = re.compile(r"^[- \u00a0]*+(?:\w++:[ \u00a0]*)?", re.MULTILINE)
_ALIAS = re.compile(r"\*([\w-]+)")
_DIRECTIVE = re.compile(r"^%(?:YAML +\d+\.\d+|TAG +!\S* +\S+) *(?:#.*)?$", re.MULTILINE)
_ONLY_TABS = re.compile(r"^ *\t[ \t]*$", re.MULTILINE)
_LONGEST_HEAD = 1 << 20  # a list that starts later than this is not cut


def yaml_parts(blocks: Iterable[str]) -> Iterator[Part]:
    waiting: list[Entry] = []
    for _, segments in groupby(_segments(blocks), itemgetter(0)):
        for part in _document_parts(segments):
            if not isinstance(part, Part):
                waiting.append(part)
                if len(waiting) < CHUNK_LENGTH:
                    continue
            if waiting:
                yield Entries(waiting, NO_DEFAULTS)
                waiting = []
            if isinstance(part, Part):
                yield part
    if waiting:
        yield Entries(waiting, NO_DEFAULTS)


def _segments(blocks: Iterable[str]) -> Iterator[tuple[int, int, str]]:
    """Runs of whole lines, each with the number of its document and its first line."""
    number, line = 0, 1
    for block in map(_tidied, whole_lines(blocks)):
        start = 0
        for marker in _MARKER.finditer("\n" + block):
            if (end := marker.start()) > start:
                yield number, line, block[start:end]
                line += block.count("\n", start, end)
            number, start = number + 1, end + 3 if block[end] == "." else end
        yield number, line, block[start:]
        line += block.count("\n", start)


def _tidied(block: str) -> str:
    if "%" in block:  # a directive stands before its ---, so it would end the document before
        block = _DIRECTIVE.sub("", block)
    if "\t" in block:
        block = _ONLY_TABS.sub("", block)
    # Text copied from a web page has no-break spaces where YAML needs plain ones.
    if "\u00a0" not in block:
        return block
    return _UP_TO_VALUE.sub(lambda match: match[0].replace("\u00a0", " "), block)


def _document_parts(segments: Iterator[tuple[int, int, str]]) -> Iterator[Entry | Part]:
    _, line, text = next(segments)
    rest, is_whole = map(itemgetter(2), segments), True
    for more in rest:
        text += more
        if len(text) > _LONGEST_HEAD:
            is_whole = False
            break
    try:
        start = _content_start(text)
        if _DASH.match(text, start):
            yield from _list_parts(line, "\n" * text.count("\n", 0, start), text[start:], rest)
            return
        if "cases" in text and (key := _CASES_KEY.search(text)):
            yield from _list_parts(line, text[: key.end()], text[key.end() :], rest)
            return
        if not is_whole or len(text) > limits.LONGEST_PIECE:
            text = _gathered(line, text, rest)
            start = _content_start(text)
        if start == len(text):
            return
        if ("cases" in text and _MAY_BE_CASES.search(text)) or _MAY_BE_LIST.match(text, start):
            yield read_entry(line, text, holds_cases=True)
        else:
            yield line, text
    except UnreadableError as error:
        yield error


def _content_start(text: str) -> int:
    preamble = _PREAMBLE.match(text)
    return preamble.end() if preamble else 0


def _gathered(line: int, text: str, rest: Iterable[str]) -> str:
    for more in chain([""], rest):
        text += more
        if len(text) > limits.LONGEST_PIECE:
            raise UnreadableError(line, limits.PIECE_TOO_LONG)
    return text


def _list_parts(line: int, head: str, first: str, rest: Iterator[str]) -> Iterator[Part]:
    """The cases wait on disk until the list ends, because `defaults` may follow it."""
    with Spool[tuple[list[Entry], Anchors]]() as spool, Spool[str]() as blocks:
        blocks.extend(chain([first], rest))
        try:
            shared, is_cut_well = _cut_list(line, head, blocks, spool)
        except UnreadableError:
            if (whole := _read_whole(line, head, blocks)) is None:
                raise
        else:
            whole = None if is_cut_well else _read_whole(line, head, blocks)
        if whole is None:
            yield from (Entries(entries, shared, anchors=known) for entries, known in spool)
        else:
            yield whole


def _cut_list(
    line: int, head: str, blocks: Iterable[str], spool: Spool[tuple[list[Entry], Anchors]]
) -> tuple[SharedDefaults, bool]:
    """Fills the spool. Gives the defaults, and whether no case ends inside quotes or brackets."""
    anchors: Anchors = {}
    around = [read_entry(line, head, anchors)] if head.strip() else []
    remaining, is_cut_well = iter(blocks), True
    items = _ListCutter(line + head.count("\n"), next(remaining), remaining)
    for entries in in_chunks(items):
        whole = "".join(map(itemgetter(1), entries))
        used = _ALIAS.findall(whole) if anchors else []
        spool.add((entries, {name: anchors[name] for name in used if name in anchors}))
        if is_cut_well and ('"' in whole or "'" in whole):  # a quoted line may start with a dash
            is_cut_well = not any(_ends_in_quotes(text) for _, text in entries)
        for entry in entries if "&" in whole else ():
            if ANCHOR.search(entry[1]):
                with suppress(UnreadableError):  # reported when the case itself is read
                    read_entry(*entry, anchors)
    if items.tail:
        around.append(read_entry(items.line, items.tail, anchors))
    shared = shared_defaults(around)
    return shared, is_cut_well and not shared.faults


def _ends_in_quotes(text: str) -> bool:
    return bool(text.count('"') % 2 or text.count("'") % 2) and is_unfinished(text)


def _read_whole(line: int, head: str, blocks: Iterable[str]) -> Document | None:
    """None if the syntax is truly broken, or the document too large."""
    with suppress(UnreadableError):
        return read_entry(line, _gathered(line, head, blocks), holds_cases=True)
    return None


class _ListCutter:
    """The entries of a list, each with a space for its dash; then `tail` is what follows it."""

    def __init__(self, line: int, first: str, rest: Iterator[str]) -> None:
        self.line, self.tail = line, ""
        self._indent = " " * first.index("-")
        self._blocks = chain([first], rest)

    def __iter__(self) -> Iterator[Entry]:
        dash = re.compile(rf"\n{self._indent}-(?=\s)")
        after = re.compile(r"\n[^\s#]" if self._indent else r"\n(?!-\s)[^\s#]")
        item = ""
        for block in self._blocks:
            if end := after.search("\n" + block):
                block, self.tail = block[: end.start()], block[end.start() :]
            continued, *started = dash.split("\n" + block[:-1] + " ") if block else [""]
            item = _gathered(self.line, item, [continued])
            for text in started:
                if item:
                    yield self.line, item + "\n"
                    self.line += item.count("\n") + 1
                item = f"{self._indent} {text}"
            item = item[:-1] if block else item  # the space that stood for the last line end
            if end:
                break
        yield self.line, item + "\n"
        self.line += item.count("\n") + 1
        self.tail = _gathered(self.line, self.tail, self._blocks)
