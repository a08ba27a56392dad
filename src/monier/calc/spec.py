"""All that a method's cases can hold: its own keys, and those of the engine.

The schema, the conversion to N and mm, the starter case and the table columns all follow this.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from monier.calc.groups import (
    Group,
    Key,
    Kind,
    LoadCases,
    Number,
    Plain,
    group_of,
)
from monier.calc.inputs import KeyOptions
from monier.calc.load_factors import LoadFactorRules
from monier.calc.method import Method
from monier.units.dimensions import LENGTH, RATIO, Dimension, dimension_of


def _optional(name: str, kind: Kind, description: str, **options: Any) -> Key:
    return Key(name, kind, KeyOptions(description, **options))


def _group(*keys: Key) -> Group:
    return Group(dict, {key.name: key for key in keys})


def _load_cases(actions: Group) -> LoadCases:
    part = _group(*(Key(key.name, key.kind, key.options) for key in actions.keys.values()))
    station = _optional("station", Number(LENGTH), "Where along the member it acts", sign="any")
    load_case = _group(
        *part.keys.values(),
        *([] if "station" in part.keys else [station]),
        _optional("name", Plain(str), "Name of the load case"),
        _optional("permanent", part, "The permanent part of the actions"),
        _optional("variable", part, "The variable part, which the rating factor multiplies"),
    )
    return LoadCases(actions, part, load_case)


_TOLERANCE = _optional(
    "tolerance", Number(RATIO), "How far a stated figure may be off; default 1 %", maximum="50 %"
)
COMMON_KEYS = _group(
    _optional("id", Plain(str), "Name of the member; default: from the file name and position"),
    _optional("title", Plain(str), "A description, for reports"),
    Key("method", Plain(str), KeyOptions("The method that checks this case"), required=True),
    _optional("rules", Plain(str), "A rule pack: its id, or a path relative to this file"),
    _TOLERANCE,
).keys
RULE_GROUPS = ("materials", "options")  # a pack may supply their optional keys
NAMING_KEYS = ("id", "title", "method", "rules")  # those that a result repeats
STATED_DESCRIPTION = "Figures of an existing calculation, to compare"


@dataclass(frozen=True, eq=False)
class CaseSpec:
    method: Method
    root: Group  # every key of a case, the engine's own included
    own: Group  # the method's dataclass
    values: dict[str, Dimension]
    # Each key at the top or directly in a group, by its own name, with the group's name or "".
    leaves: dict[str, tuple[str, Key]]
    rule_keys: dict[str, tuple[str, Key]]  # what a pack may supply; not all of it is in `leaves`
    strip: tuple[str, Key] | None

    @cached_property
    def facts(self) -> dict[str, object]:
        strength = self.method.strength
        return {**(strength.facts if strength else {}), **self.method.facts}

    @cached_property
    def common(self) -> list[str]:
        """The keys that the engine takes for itself."""
        return [name for name in self.root.keys if name not in self.own.keys]

    @cached_property
    def repeated_names(self) -> frozenset[str]:
        """Names that stand for two keys, in different groups."""
        counts = Counter(name for name, _ in _leaves(self.own))
        return frozenset(name for name, count in counts.items() if count > 1)

    @cached_property
    def load_cases(self) -> LoadCases | None:
        key = self.root.keys.get("actions")
        return key.kind if key and isinstance(key.kind, LoadCases) else None

    @cached_property
    def with_conflicts(self) -> list[str]:
        """The groups that define `conflicts`."""
        return self._groups_with("conflicts")

    @cached_property
    def with_margins(self) -> list[str]:
        return self._groups_with("margins")

    def _groups_with(self, hook: str) -> list[str]:
        groups = ((name, key.kind) for name, key in self.own.keys.items())
        return [name for name, kind in groups if isinstance(kind, Group) and hook in kind.hooks]

    @cached_property
    def _paths(self) -> dict[str, str]:
        return {name: f"{group}.{name}".lstrip(".") for name, (group, _) in self.leaves.items()}

    def path(self, name: str) -> str | None:
        return self._paths.get(name)


@cache
def spec_of(method: Method) -> CaseSpec:
    own = group_of(method.case)
    declared = {**method.values, **(method.strength.values if method.strength else {})}
    values = {name: dimension_of(kind) for name, kind in declared.items()}
    keys = dict(own.keys)
    leaves = dict(_leaves(own))
    if (actions := keys.get("actions")) and isinstance(actions.kind, Group):
        description = actions.options.description or "What acts on the section"
        required = "loads" not in keys and bool(actions.kind.required)
        keys["actions"] = Key(
            "actions", _load_cases(actions.kind), KeyOptions(description), required
        )
        if "loads" in keys:
            given = [key for key in actions.kind.keys.values() if key.is_load]
            values |= {key.name: key.dimension for key in given if key.dimension}
    if not method.sizes and keys.keys() & {"actions", "loads"}:
        values["rating_factor"] = RATIO
    figures = [
        _optional(prefix + name, Number(kind), "", sign="any")
        for prefix in ("", "published_")
        for name, kind in values.items()
    ]
    stated = _optional("stated", _group(_TOLERANCE, *figures), STATED_DESCRIPTION)
    rule_keys = {
        name: (group, key)
        for name, (group, key) in leaves.items()
        if key.options.rule or (group in RULE_GROUPS and key.default is None)
    }
    for rules in (LoadFactorRules, method.strength.rules) if method.strength else ():
        only_in_packs = group_of(rules).keys.items()
        rule_keys |= {name: ("", key) for name, key in only_in_packs if name not in leaves}
    strip = next((leaf for leaf in leaves.values() if leaf[1].options.strip), None)
    root = _group(*COMMON_KEYS.values(), *keys.values(), stated)
    return CaseSpec(method, root, own, values, leaves, rule_keys, strip)


def _leaves(own: Group) -> Iterator[tuple[str, tuple[str, Key]]]:
    for outer in own.keys.values():
        inner = outer.kind.keys.values() if isinstance(outer.kind, Group) else None
        for key in [outer] if inner is None else inner:
            if isinstance(key.kind, Number | Plain):
                yield key.name, ("" if inner is None else outer.name, key)
