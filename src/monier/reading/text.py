"""Text files in the encodings that editors and spreadsheets write."""

import codecs
import io
import warnings
from collections.abc import Iterable, Iterator
from typing import IO

from monier.reading import limits
from monier.reading.encodings import guesses, is_damaged_utf8, telling_words
from monier.wording import Notice

_BLOCK = 1 << 16
_NO_ENCODING = "'{}' cannot be used; name an encoding such as utf-8, cp1250 or cp932"
_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)


class UnreadableError(Exception):
    """A file, or a part of one, cannot be read."""

    def __init__(self, line: int | None, text: str) -> None:
        super().__init__(text)
        self.line = line


def decode(content: bytes, fallback: str | None = None, name: str = "a file") -> str:
    """The text, with plain line ends. Warns of a guessed encoding. Raises UnreadableError."""
    text = Text(io.BytesIO(content), fallback=fallback)
    if text.warning:
        warnings.warn(f"{name}: {text.warning}", Notice, stacklevel=2)
    return "".join(text.blocks())


def encoding_problem(name: str) -> str | None:
    try:
        b"a ".decode(name, "ignore")
        codecs.getincrementaldecoder(name)
    except (LookupError, ValueError):
        return _NO_ENCODING.format(name)
    return None


def whole_lines(blocks: Iterable[str]) -> Iterator[str]:
    """Blocks that each end a line. A line past the limit is cut there, and is still too long."""
    begun = ""
    for block in blocks:
        if end := block.rfind("\n") + 1:
            yield begun + block[:end]
            begun = block[end:]
        elif len(begun) <= limits.LONGEST_PIECE:
            begun += block
    if begun:
        yield begun + "\n"


class Text:
    """A file that can be read in blocks as often as needed, so that it need not fit in memory."""

    def __init__(
        self, file: IO[bytes], encoding: str | None = None, fallback: str | None = None
    ) -> None:
        """`fallback` is the encoding if the file is not Unicode; without it, that is guessed."""
        self._file = file
        self.warning = ""  # about a guess
        self.encoding = self._confirmed(encoding) if encoding else self._find_encoding(fallback)

    def blocks(self) -> Iterator[str]:
        return self._decoded(self.encoding)

    def start(self) -> str:
        return next(self.blocks(), "")

    def _bytes(self) -> Iterator[bytes]:
        position = 0
        while True:
            self._file.seek(position)  # another pass may be under way
            if not (block := self._file.read(_BLOCK)):
                return
            position += len(block)
            yield block

    def _decoded(self, encoding: str) -> Iterator[str]:
        decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), True)
        for block in self._bytes():
            # Files that were joined have byte order marks in the middle too.
            yield decoder.decode(block).replace("\ufeff", "")
        yield decoder.decode(b"", final=True)

    def _confirmed(self, encoding: str) -> str:
        if problem := encoding_problem(encoding):
            raise UnreadableError(None, problem)
        try:
            line = self._first_bad_line(encoding)
        except ValueError as error:
            raise UnreadableError(None, _NO_ENCODING.format(encoding)) from error
        if line is not None:
            raise UnreadableError(line, f"this is no text in the encoding {encoding}")
        return encoding

    def _find_encoding(self, fallback: str | None) -> str:
        start = next(self._bytes(), b"")
        marked = next((name for mark, name in _ORDER_MARKS if start.startswith(mark)), None)
        if marked is None and start.count(0) * 4 > len(start):
            marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
        line = self._first_bad_line(marked or "utf-8")
        is_escaped = fallback and not marked and b"\x1b$" in start  # ISO 2022 has seven bits
        if line is None and not is_escaped:
            return marked or "utf-8"
        if fallback and not marked:
            return self._confirmed(fallback)
        words = telling_words(self._bytes())
        if marked or is_damaged_utf8(words):
            name = (marked or "utf-8")[:6].upper()
            raise UnreadableError(line, f"this is not {name} like the rest; save the file as UTF-8")
        for encoding, warning in guesses(words):
            if self._first_bad_line(encoding) is None:
                self.warning = warning
                return encoding
        raise UnreadableError(
            line, "the encoding is not known; name it with --encoding, or save the file as UTF-8"
        )

    def _first_bad_line(self, encoding: str) -> int | None:
        line = 1
        try:
            for block in self._decoded(encoding):
                line += block.count("\n")
        except UnicodeDecodeError as error:
            return line + error.object[: error.start].decode(encoding, "ignore").count("\n")
        return None
