"""A load case: actions with a permanent and perhaps a variable part."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from monier.calc.groups import Group
from monier.calc.inputs import Problem
from monier.calc.trace import Input

PARTS = ("permanent", "variable")
SYMBOLS = {"moment": "M", "shear": "V", "axial_force": "N"}
_FACTORED = re.compile(
    r"(?<![\d.,])1[.,]\d*[1-9]\d* ?[*x×·]? ?[A-Za-z(]"
    r"|[A-Za-z)] ?[*×·] ?1[.,]\d*[1-9]"
    r"|(?<![A-Za-z])(?i:ULS|ULT|ELU|SLU|SLV|GZT|LRFD|U?DCon|factored|ultimate|strength)(?![a-z])"
)


class LoadCase(NamedTuple):
    name: str | None
    station: float | None
    actions: Any  # the method's group, with both parts added up
    fixed: dict[str, Any]  # the permanent part, and keys that are no load
    variable: dict[str, float]
    inputs: Sequence[Input] = ()  # of a row of forces; those of other load cases are the case's
    is_split: bool = False  # it says what is permanent and what is variable


@lru_cache(maxsize=1024)
def looks_factored(name: str) -> bool:
    return _FACTORED.search(name) is not None


def combined(fixed: dict[str, Any], variable: dict[str, float], factor: float) -> dict[str, Any]:
    """The actions with the variable part times `factor`."""
    actions = fixed.copy()
    for name, value in variable.items():
        actions[name] = fixed.get(name, 0.0) + factor * value
    return actions


def are_given_directly(data: dict[str, Any], actions: Group) -> bool:
    """Whether `data` is simply a whole set of actions, with no name and no parts."""
    names = data.keys()
    return actions.required <= names <= actions.keys.keys() and not actions.loads.isdisjoint(names)


def has_loads(data: dict[str, Any], actions: Group) -> bool:
    return not (actions.loads.isdisjoint(data) and data.keys().isdisjoint(PARTS))


def split(given: dict[str, Any], actions: Group) -> tuple[dict[str, Any], dict[str, float]]:
    """What stays fixed, and the variable loads."""
    variable, loads = given.get("variable") or {}, actions.loads
    fixed = {name: value for name, value in variable.items() if name not in loads}
    fixed |= given.get("permanent") or {}
    fixed |= {name: value for name, value in given.items() if name in actions.keys}
    return fixed, {name: value for name, value in variable.items() if name in loads}


def load_case_problems(given: dict[str, Any], actions: Group) -> Iterator[Problem]:
    parts = {name: given[name] for name in PARTS if given.get(name) is not None}
    everywhere = [given, *parts.values()]
    for name, key in actions.keys.items():
        values = [part[name] for part in everywhere if name in part]
        if key.required and not values:
            yield name, "this key is missing"
        elif key.is_load and parts and name in given:
            yield name, "beside permanent or variable it is unclear; move it under one of them"
        elif not key.is_load and len(set(values)) > 1:
            yield name, "the permanent and the variable part must agree on this key"
    for name, part in (parts or {"": given}).items():
        if actions.loads.isdisjoint(part):
            loads = [key.name for key in actions.keys.values() if key.is_load]
            if not any(actions.keys[load].required for load in loads) or name:
                yield name, f"no action is given; give {' or '.join(loads)}"
