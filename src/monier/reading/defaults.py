"""The `defaults` that stand beside a list of cases."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from monier.reading.places import Document, Fault, Marks, locate, repeated_key
from monier.reading.text import UnreadableError

_MOST_SHARED_FAULTS = 20
_NOT_BESIDE_CASES = (
    "only `defaults` may stand beside `cases`; a project file, which has no ---, also takes "
    "`members`, `forces` and `title_block`"
)


class SharedDefaults(NamedTuple):
    """What the cases of one list share."""

    defaults: dict[str, Any]
    marks: Marks
    faults: list[Fault]


NO_DEFAULTS = SharedDefaults({}, {}, [])


def shared_defaults(parts: Sequence[Document]) -> SharedDefaults:
    """From what stands before and after the list. Raises UnreadableError."""
    data: dict[str, Any] = {}
    marks: Marks = {}
    faults = [fault for part in parts for fault in part.faults]
    for part in parts:
        if not isinstance(part.data, dict):
            raise UnreadableError(part.line, "this line is not indented like the cases before it")
        for name, value in part.data.items():
            place = locate(part.marks, (name,))
            if name in data:
                faults.append(repeated_key((name,), place.line, locate(marks, (name,)).line))
                continue
            if name not in ("cases", "defaults"):
                faults.append(Fault((name,), place, _NOT_BESIDE_CASES))
            data[name], marks[name] = value, part.marks.get(name, {})
    if data.get("defaults") is None:
        return SharedDefaults({}, {}, faults[:_MOST_SHARED_FAULTS])
    if not isinstance(data["defaults"], dict):
        raise UnreadableError(locate(marks, "defaults").line, "`defaults` takes a group of keys")
    return SharedDefaults(data["defaults"], marks["defaults"], faults[:_MOST_SHARED_FAULTS])
