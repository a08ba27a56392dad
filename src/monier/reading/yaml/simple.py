"""A short cut for cases that are nothing but `key: value` lines and lists, as most are.

It is several times faster than the parser's events. At the first line that could mean anything
else it gives up, and the parser takes over; a property test holds the two to agree.
"""

import re
from typing import Any

from monier.reading.decimal_mark import TEXT_KEYS
from monier.reading.places import Document, Marks
from monier.reading.yaml.scalars import scalar

_ODD = r"\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff"
_KEY = r"[A-Za-z_][A-Za-z_0-9]{0,60}"
_PAIR = rf"{_KEY}: -?\w[^{_ODD}#:,?\[\]{{}}]{{0,200}}"
_GROUP = rf"\{{{_PAIR}(?:, {_PAIR}){{0,20}}\}}"
_LINE = re.compile(
    rf"( *)(- )?(?:({_KEY}):(?: +(?:(-?\w[^{_ODD}#:]{{0,200}})"
    rf"|(\"[^{_ODD}\"\\]{{0,200}}\"|'[^{_ODD}']{{0,200}}')"
    rf"|({_GROUP})|\[({_GROUP}(?:, {_GROUP}){{0,20}})\]))?|({_GROUP})) *"
)
_USUAL_LINE = re.compile(rf"( *)({_KEY}): (-?\w[^{_ODD}#:]{{0,199}}[^{_ODD}#: ])")
_NOTHING = re.compile(rf" *(?:#[^{_ODD}]*)?")
_MOST_LINES, _DEEPEST, _REMEMBERED = 500, 8, 4096

_OPENS = object()  # the value of a key whose group or list follows
_DASH = "-"  # the key of an entry in a list
# Indent, key and value. The value of `{a: 1}` is a dict, and that of `[{a: 1}]` a list of them.
# After a dash it is a dict too, or the key and value that stand on the dash's line.
_Line = tuple[int, str, Any]
_BLANK: _Line = (-2, "", None)
_NESTED = frozenset([dict, list, tuple, object])
_known: dict[str, _Line] = {}  # most lines recur from case to case


def simple_document(text: str, first_line: int) -> Document | None:
    lines = text.split("\n", _MOST_LINES)
    if lines[0] == "---":
        lines[0] = ""
    root: dict[str, Any] = {}
    root_marks: Marks = {}
    data: Any = root
    marks, level = root_marks, -1
    around: list[tuple[Any, Marks, int]] = []
    opener, is_open, known = "", True, _known.get
    for number, line in enumerate(lines, first_line):
        read = known(line) or _read(line)
        if read is None:
            return None
        indent, name, value = read
        if indent != level:
            if read is _BLANK:
                continue
            if is_open and indent > level:
                level, is_open = indent, False
                marks.setdefault(None, number)
                if name is _DASH and around:
                    data = around[-1][0][opener] = []
            while indent < level and around and not is_open:
                data, marks, level = around.pop()
            if indent != level:
                return None
        if is_open or (name is _DASH) != (type(data) is list):
            return None
        if name is _DASH:
            if type(value) is dict:
                marks[len(data)] = _marks_of(value, number)
                data.append(value.copy())
                continue
            around.append((data, marks, level))
            marks[len(data)] = {None: number}
            marks = marks[len(data)]
            data.append({})
            data, level, (name, value) = data[-1], level + 2, value
        elif name in data:
            return None
        if type(value) not in _NESTED:
            data[name] = value
            marks[name] = number
        elif value is _OPENS:
            around.append((data, marks, level))
            if len(around) > _DEEPEST:
                return None
            data[name], marks[name] = {}, {None: number}
            data, marks, opener, is_open = data[name], marks[name], name, True
        elif type(value) is dict:
            data[name], marks[name] = value.copy(), _marks_of(value, number)
        else:
            data[name] = [group.copy() for group in value]
            marks[name] = {None: number} | {i: _marks_of(g, number) for i, g in enumerate(value)}
    return None if is_open else Document(root, root_marks, root_marks[None], [])


def _marks_of(group: dict[str, Any], line: int) -> Marks:
    return dict.fromkeys((None, *group), line)


def _read(line: str) -> _Line | None:
    read: _Line | None
    if match := _USUAL_LINE.fullmatch(line):
        indent, name, plain = match.groups()
        # What ends in a letter and has a space in it is no number, and no true or null.
        read = len(indent), name, plain if plain[-1] > "9" and " " in plain else _value(name, plain)
    elif match := _LINE.fullmatch(line):
        read = _other_line(*match.groups())
    else:
        read = _BLANK if _NOTHING.fullmatch(line) else None
    if len(_known) >= _REMEMBERED:
        _known.clear()
    if read and len(line) < 200:
        _known[line] = read
    return read


def _other_line(
    indent: str, dash: str, name: str, plain: str, quoted: str, group: str, listed: str, entry: str
) -> _Line | None:
    texts = (group or listed or entry or "{}")[1:-1].split("}, {")
    pairs = [[pair.split(": ") for pair in text.split(", ")] for text in texts if text]
    groups = [{key: _value(key, typed) for key, typed in each} for each in pairs]
    if sum(map(len, groups)) < sum(map(len, pairs)) or (entry and not dash):
        return None
    if entry:
        return len(indent), _DASH, groups[0]
    if groups:
        value: Any = groups if listed else groups[0]
    else:
        value = _value(name, plain) if plain else quoted[1:-1] if quoted else _OPENS
    return (len(indent), _DASH, (name, value)) if dash else (len(indent), name, value)


def _value(name: str, text: str) -> Any:
    text = text.rstrip(" ")
    return text if name in TEXT_KEYS else scalar(text)
