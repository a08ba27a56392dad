"""A method's starter case: its example, with every other key commented out."""

import json
import textwrap
from collections.abc import Container, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from monier.calc.groups import Group, Items, Key, Kind, LoadCases
from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, spec_of
from monier.reading.yaml.documents import YamlError, documents
from monier.reference.keys import default_of, groups_in, takes

_COMMENT_COLUMN = 38


class _StarterLine(NamedTuple):
    text: str
    comment: str = ""


def starter_case(method: Method) -> str:
    root, example = spec_of(method).root, {**method.example, "method": method.name}
    heading = [
        *textwrap.wrap(f"{method.title}. Source: {method.source}", 98),
        "Keys that are commented out are optional. Write each value with its unit.",
    ]
    text = [f"# {line}" for line in heading] + [_written(line) for line in _group(root, example)]
    return "\n".join(text) + "\n"


def _written(line: _StarterLine) -> str:
    text, comment = line.text, " ".join(line.comment.split())
    return f"{text:<{_COMMENT_COLUMN - 2}}  # {comment}" if comment else text


def _group(group: Group, given: Mapping[str, Any]) -> Iterator[_StarterLine]:
    for key in _ordered(group, given):
        if key.name in given:
            yield from _given(key, given[key.name])
        elif key is not COMMON_KEYS["tolerance"]:  # it is shown under `stated`
            yield from _prefixed("# ", _left_out(key))
    for name in given:  # kept, so that a slip in an example is reported and not hidden
        if name not in group.keys:
            yield _StarterLine(f"{name}: {_flow(given[name])}")


def _ordered(group: Group, given: Container[str] = ()) -> list[Key]:
    def rank(key: Key) -> int:
        if key.name == "type" or key is COMMON_KEYS.get(key.name):
            return 0
        return 1 if key.required or key.name in given else 2

    return sorted(group.keys.values(), key=rank)


def _comment(key: Key) -> str:
    if key.name == "type" and not key.options.description:
        return ""
    words = "" if key is COMMON_KEYS.get(key.name) else takes(key.kind)
    return f"{key.options.description} [{words}]" if words else key.options.description


def _given(key: Key, value: Any) -> Iterator[_StarterLine]:
    if not groups_in(key.kind) or not value or not isinstance(value, Mapping | list | tuple):
        yield _StarterLine(f"{key.name}: {_flow(value)}", _comment(key))
        return
    yield _StarterLine(f"{key.name}:", _comment(key))
    if isinstance(value, Mapping):
        yield from _prefixed("  ", _entry(key.kind, value))
        return
    shown: list[tuple[object, list[str]]] = []
    for entry in value:
        # Only the first entry of each form needs the comments.
        if isinstance(entry, Mapping) and (form := (entry.get("type"), sorted(entry))) not in shown:
            shown.append(form)
            yield from _prefixed("  ", _dashed(_entry(key.kind, entry)))
        else:
            yield _StarterLine(f"  - {_flow(entry)}")
    for tag, group in groups_in(key.kind).items():
        if tag and all(tag != used for used, _ in shown):
            yield from _prefixed("  # ", _dashed(_skeleton(group, tag)))


def _entry(kind: Kind, given: Mapping[str, Any]) -> Iterator[_StarterLine]:
    if isinstance(kind, LoadCases):
        yield from _actions(kind, given)
        return
    groups = groups_in(kind)
    yield from _group(groups.get(str(given.get("type"))) or next(iter(groups.values())), given)


def _actions(kind: LoadCases, given: Mapping[str, Any]) -> Iterator[_StarterLine]:
    if not given.keys() <= kind.actions.keys.keys():
        yield from _group(kind.load_case, given)
        return
    yield from _group(kind.actions, given)
    if loads := [name for name in given if kind.actions.keys[name].is_load]:
        part = f"{{{loads[0]}: ...}}"
        yield _StarterLine(
            f"# permanent: {part}", "Instead of the loads above: their permanent part"
        )
        yield _StarterLine(f"# variable: {part}", "and their variable part")


def _left_out(key: Key) -> Iterator[_StarterLine]:
    yield _StarterLine(f"{key.name}: {default_of(key)}".rstrip(), _comment(key))
    for tag, group in groups_in(key.kind).items():
        lines = _figures(group) if key.name == "stated" else _skeleton(group, tag)
        yield from _prefixed("  ", _dashed(lines) if isinstance(key.kind, Items) else lines)


def _skeleton(group: Group, tag: str) -> Iterator[_StarterLine]:
    for key in _ordered(group):
        yield from _given(key, tag) if tag and key.name == "type" else _left_out(key)


def _figures(stated: Group) -> Iterator[_StarterLine]:
    tolerance, *figures = stated.keys.values()
    for figure in figures[:1]:
        text = f"Or any other value that the method gives [{takes(figure.kind)}]"
        yield _StarterLine(f"{figure.name}:", text)
    yield from _left_out(tolerance)


def _prefixed(prefix: str, lines: Iterable[_StarterLine]) -> Iterator[_StarterLine]:
    return (line._replace(text=prefix + line.text) for line in lines)


def _dashed(lines: Iterable[_StarterLine]) -> Iterator[_StarterLine]:
    first, *rest = lines
    yield from _prefixed("- ", [first])
    yield from _prefixed("  ", rest)


def _flow(value: Any) -> str:
    """A value on one line, quoted only where it would not be read back as it is."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name}: {_flow(item)}" for name, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_flow, value))}]"
    # 1.125 could be a thousand and more; 1.1250 cannot.
    for text in (str(value), f"{value}0"):
        try:
            if [document.data for document in documents(f"[{text}]")] == [[value]]:
                return text.lower() if isinstance(value, bool) else text
        except YamlError:
            break
    return json.dumps(value, ensure_ascii=False, default=str)
