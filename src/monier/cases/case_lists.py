"""A list of cases, and the `defaults` that stand beside it."""

from collections.abc import Callable, Iterator

from monier.calc.result import Source
from monier.cases.raw import RawCase, merge, replaced_loads, unreadable
from monier.reading.defaults import NO_DEFAULTS, SharedDefaults, shared_defaults
from monier.reading.places import Document, Fault, locate
from monier.reading.text import UnreadableError
from monier.units.numbers import DecimalMark

_NO_GROUP = "a case is a group of keys, such as `method: t-beam`"
_LONE_DEFAULTS = (
    "`defaults` needs `cases:` beside it, with no --- between them; "
    "as it stands, it applies to no case"
)


def case_of(
    document: Document,
    shared: SharedDefaults,
    file: str | None,
    default_id: str,
    decimal_mark: Callable[[], DecimalMark],
) -> RawCase:
    data, marks, line, faults = document
    if not isinstance(data, dict):
        return unreadable(file, line or None, default_id, _NO_GROUP)
    if len(data) == 1 and "defaults" in data:
        return unreadable(file, line or None, default_id, _LONE_DEFAULTS)
    if shared.defaults:
        faults = faults + replaced_loads(shared.defaults, data, marks)
        data, marks = merge(shared.defaults, shared.marks, data, marks)
    source = Source(file, line or None)
    return RawCase(data, marks, source, default_id, decimal_mark, shared.faults + faults)


def document_cases(
    document: Document,
    file: str | None,
    ids: Iterator[str],
    decimal_mark: Callable[[], DecimalMark],
) -> Iterator[RawCase]:
    """The cases of a document that is in memory as a whole."""
    data, marks, line, faults = document
    if isinstance(data, list):
        faults = [fault._replace(path=("cases", *fault.path)) for fault in faults]
        data, marks = {"cases": data}, {"cases": marks}
    if not isinstance(data, dict) or "cases" not in data:
        yield case_of(document, NO_DEFAULTS, file, next(ids), decimal_mark)
        return
    common: list[Fault] = []
    own: dict[object, list[Fault]] = {}
    for fault in faults:
        if fault.path[0] == "cases" and len(fault.path) > 2:
            own.setdefault(fault.path[1], []).append(fault._replace(path=fault.path[2:]))
        else:
            common.append(fault)
    try:
        shared = shared_defaults([Document(data, marks, line, common)])
        if not isinstance(data["cases"], list):
            text = "`cases` takes a list; start each case with a dash"
            raise UnreadableError(locate(marks, "cases").line, text)
    except UnreadableError as error:
        yield unreadable(file, error.line, next(ids), str(error))
        return
    for index, case in enumerate(data["cases"]):
        start = locate(marks, ("cases", index)).line or 0
        item = Document(case, marks.get("cases", {}).get(index, {}), start, own.get(index, []))
        yield case_of(item, shared, file, next(ids), decimal_mark)
