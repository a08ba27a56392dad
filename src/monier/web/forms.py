"""A method's declaration as plain data, from which the page builds its form and its drop-downs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from monier.calc.groups import Group, Items, Key, Kind, LoadCases, Number, Plain, Variants
from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, CaseSpec, spec_of
from monier.cases.projects.forces import force_keys
from monier.cases.tables.keys import leaves_by_name, normalised
from monier.reading.places import KeyPath, path_text
from monier.reference.keys import default_of, takes
from monier.web.typed import as_typed

_CHOSEN_ABOVE = ("method", "rules")  # the page has a drop-down for each
_LABELS = (COMMON_KEYS["id"], COMMON_KEYS["title"])
_ENTRIES_OFFERED = 4  # of a list, as keys for a table's columns


def form_of(method: Method) -> dict[str, Any]:
    spec = spec_of(method)
    root = _node(spec.root, [method.example], spec)
    root["keys"] = [key for key in root["keys"] if key["name"] not in _CHOSEN_ABOVE]
    return {"root": root, "example": as_typed(method.example)}


def keys_of_forces(methods: Mapping[str, Method]) -> list[str]:
    """Of all methods, since one table may hold the forces of beams and of columns."""
    return [*dict.fromkeys(path_text(leaf.path) for leaf in force_keys(methods).values())]


def _node(kind: Kind, examples: Sequence[Any], spec: CaseSpec) -> dict[str, Any]:
    """`examples` are the values that the method's example has here."""
    match kind:
        case Number():
            return {"kind": "value", "takes": takes(kind), "words": kind.words}
        case Plain():
            words = ("true", "false") if kind.type is bool else kind.words
            return {"kind": "choice" if words else "value", "takes": takes(kind), "words": words}
        case Items():
            return {"kind": "list", "item": _node(kind.item, _entries(examples), spec)}
        case LoadCases():
            loads = dict.fromkeys(kind.actions.loads | kind.actions.required)
            item = _node(kind.load_case, [*_entries(examples), loads], spec)
            return {"kind": "loadCases", "item": item}
        case Variants():
            groups = {tag: _node(group, examples, spec) for tag, group in kind.groups.items()}
            return {"kind": "variants", "groups": groups}
        case Group():
            keys = [_key(key, examples, spec) for key in kind.keys.values()]
            return {"kind": "group", "keys": sorted(keys, key=lambda key: not key["isUsual"])}


def _key(key: Key, examples: Sequence[Any], spec: CaseSpec) -> dict[str, Any]:
    given = [each[key.name] for each in examples if isinstance(each, Mapping) and key.name in each]
    return {
        "name": key.name,
        "description": key.options.description,
        "default": default_of(key),
        "isRequired": key.required,
        "isUsual": key.required or bool(given) or key in _LABELS,
        "isRule": any(key is own for _, own in spec.rule_keys.values()),
        **_node(key.kind, given, spec),
    }


def _entries(values: Iterable[Any]) -> list[Any]:
    return [each for v in values for each in (v if isinstance(v, list | tuple) else [v])]


def keys_of_members(method: Method) -> dict[str, list[str]]:
    """By group, each under the shortest name that a table's heading may have."""
    leaves = leaves_by_name(method)
    groups: dict[str, list[str]] = {"": []}
    for path in dict.fromkeys(leaf.path for leaf in leaves.values()):
        short = leaves.get(normalised(path_text(path[1:])))
        names = _with_indices(path[1:] if short and short.path == path else path)
        groups.setdefault(str(path[0]) if len(path) > 1 else "", []).extend(names)
    return {group: sorted(names) for group, names in groups.items()}


def _with_indices(path: KeyPath) -> Iterator[str]:
    if 0 not in path:
        yield path_text(path)
        return
    at = len(path) - 1 - path[::-1].index(0)
    for index in range(_ENTRIES_OFFERED):
        yield path_text((*path[:at], index, *path[at + 1 :]))
