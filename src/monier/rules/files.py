"""Reads a rule pack's file and validates its form."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from monier.calc.verdict import Message
from monier.reading.decimal_mark import mark_of_data
from monier.reading.places import KeyPath, Marks, locate, path_text
from monier.reading.schema_errors import SchemaErrors
from monier.reading.text import UnreadableError, decode
from monier.reading.yaml.documents import documents
from monier.rules.schema import PACK_SCHEMA
from monier.units.numbers import DecimalMark
from monier.wording import found

_LARGEST = 1_000_000  # bytes


class PackError(Exception):
    """A rule pack is refused. Each message names its file and line."""

    def __init__(self, messages: list[Message]) -> None:
        super().__init__("\n".join(map(_on_one_line, messages)))
        self.messages = messages

    def __reduce__(self) -> tuple[object, ...]:
        return PackError, (self.messages,)


def _on_one_line(message: Message) -> str:
    place = ":".join(str(part) for part in (message.file, message.line) if part)
    return ": ".join(part for part in (place, message.path, message.text) if part)


class PackFile(NamedTuple):
    path: Path
    data: dict[str, Any]
    marks: Marks
    decimal_mark: DecimalMark
    content: bytes
    bases: tuple["PackFile", ...] = ()  # all that it inherits from, each after its own bases

    @property
    def with_bases(self) -> tuple["PackFile", ...]:
        return (*self.bases, self)

    @property
    def extends(self) -> dict[KeyPath, str]:
        """The packs that it names, by their place in the file."""
        names = self.data.get("extends", [])
        if isinstance(names, str):
            return {("extends",): names}
        return {("extends", index): name for index, name in enumerate(names)}

    def message(self, path: KeyPath, text: str) -> Message:
        line = locate(self.marks, path).line
        return Message("error", text, path_text(path) or None, line, str(self.path))


def read_pack_file(path: Path) -> PackFile:
    def refusal(text: str, line: int | None = None) -> PackError:
        return PackError([Message("error", text, None, line, str(path))])

    try:
        with path.open("rb") as stream:
            content = stream.read(_LARGEST + 1)
        if len(content) > _LARGEST:
            raise refusal("a rule pack may be at most 1 MB")
        text = decode(content, name=str(path))
        read = list(documents(text))
    except OSError as error:
        raise refusal(f"the rule pack cannot be read: {error.strerror}") from error
    except UnicodeEncodeError as error:
        raise refusal("the rule pack cannot be read: this is no file name") from error
    except UnreadableError as error:
        raise refusal(str(error), error.line) from error
    if len(read) != 1 or not isinstance(read[0].data, dict):
        raise refusal("a rule pack is one YAML document with an id and values", 1)
    data, marks, _, faults = read[0]
    file = PackFile(path, data, marks, mark_of_data(data, with_floats=True), content)
    messages = [file.message(f.path, f.text)._replace(line=f.place.line) for f in faults]
    messages += [file.message(*error) for error in _pack_errors().in_data(data)]
    if messages:
        raise PackError(list(dict.fromkeys(messages)))
    return file


class _PackErrors(SchemaErrors):
    def wrong_value(self, path: KeyPath, error: Any, data: Any) -> str:
        if error.validator == "const":
            return f"found {found(error.instance)}; this version of Monier reads format 1"
        if error.validator != "type" and error.schema.get("maxItems") == 2:
            return "a row is two numbers, as in [2500 psi, 1000 psi]; quote one that has a comma"
        return super().wrong_value(path, error, data)


@cache
def _pack_errors() -> _PackErrors:
    return _PackErrors(PACK_SCHEMA)
