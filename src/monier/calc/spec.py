"""The keys of a method's cases, read once from its dataclasses.

The schema, the conversion to N and mm, the starter case and the table columns all follow this.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import MISSING, dataclass, fields
from functools import cache, cached_property
from keyword import iskeyword
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from monier.calc.bounds import valid_range
from monier.calc.inputs import KeyOptions
from monier.calc.load_factors import LoadFactorRules
from monier.calc.method import Method
from monier.units.dimensions import LENGTH, RATIO, Dimension, dimension_of

# The methods that the engine calls, where the class of a group has them.
HOOKS = ("problems", "doubts", "conflicts", "situations", "margins")


@dataclass(frozen=True, eq=False)
class Number:
    dimension: Dimension
    words: tuple[str, ...] = ()  # accepted in place of a number
    group: "Group | None" = None  # likewise, such as a range


@dataclass(frozen=True, eq=False)
class Plain:
    type: type  # str, int or bool
    words: tuple[str, ...] = ()  # the choices, if any


@dataclass(frozen=True, eq=False)
class Group:
    build: Any  # the dataclass, or dict
    keys: dict[str, "Key"]

    @cached_property
    def numbers(self) -> dict[str, tuple[Dimension, float, float]]:
        """Each numeric key's dimension, and the range in which it needs no message."""
        keys = self.keys.values()
        return {
            k.name: (k.dimension, *valid_range(k.options, k.dimension)) for k in keys if k.dimension
        }

    @cached_property
    def loads(self) -> frozenset[str]:
        return frozenset(name for name, key in self.keys.items() if key.is_load)

    @cached_property
    def settings(self) -> frozenset[str]:
        """The keys that are no load."""
        return frozenset(self.keys) - self.loads

    @cached_property
    def required(self) -> frozenset[str]:
        return frozenset(name for name, key in self.keys.items() if key.required)

    @cached_property
    def renamed(self) -> dict[str, str]:
        """The attributes that are not named like their keys."""
        return {name: key.attribute for name, key in self.keys.items() if key.attribute != name}

    @cached_property
    def hooks(self) -> frozenset[str]:
        """The optional methods that its class defines."""
        return frozenset(name for name in HOOKS if callable(getattr(self.build, name, None)))

    @cached_property
    def can_be_shared(self) -> bool:
        """Whether cases may have one and the same: it is frozen, and holds only single values."""
        options = getattr(self.build, "__dataclass_params__", None)
        if options is None or not options.frozen or any(k.holds_groups for k in self.keys.values()):
            return False
        return not options.eq and self.hooks.isdisjoint(("problems", "doubts"))

    @cached_property
    def implied(self) -> dict[str, Any]:
        """What stands in for the groups of optional keys that a case may leave out."""
        inner = (key for key in self.keys.values() if isinstance(key.kind, Group))
        return {key.name: key.default for key in inner if not key.required}


@dataclass(frozen=True, eq=False)
class Items:
    item: "Kind"

    @property
    def takes_one(self) -> bool:
        """A list of names may be given as one name."""
        return isinstance(self.item, Plain) and self.item.type is str and not self.item.words


@dataclass(frozen=True, eq=False)
class Variants:
    """Groups that are told apart by their key `type`."""

    groups: dict[str, Group]


@dataclass(frozen=True, eq=False)
class LoadCases:
    """`actions`: given directly, under `permanent` and `variable`, or as a list of load cases."""

    actions: Group
    part: Group  # the same keys, none required
    load_case: Group  # those, with name, station, permanent and variable


Kind = Number | Plain | Group | Items | Variants | LoadCases


@dataclass(frozen=True, eq=False)
class Key:
    name: str
    kind: Kind
    options: KeyOptions
    required: bool = False
    default: Any = None

    @property
    def attribute(self) -> str:
        """In the dataclass, where the key `from` is `from_`."""
        return f"{self.name}_" if iskeyword(self.name) else self.name

    @property
    def dimension(self) -> Dimension | None:
        return self.kind.dimension if isinstance(self.kind, Number) else None

    @property
    def holds_groups(self) -> bool:
        """Whether its value can be more than one number or word."""
        kind = self.kind
        return bool(kind.group) if isinstance(kind, Number) else not isinstance(kind, Plain)

    @cached_property
    def is_load(self) -> bool:
        """Whether it grows with the load, and so adds up and scales."""
        kind = self.kind.item if isinstance(self.kind, Items) else self.kind
        return isinstance(kind, Number) and kind.dimension.shape.force == 1


def kind_of(hint: Any) -> Kind:
    origin, args = get_origin(hint), get_args(hint)
    if origin in (Union, UnionType):
        kinds = [kind_of(arg) for arg in args if arg is not NoneType]
        groups = [kind for kind in kinds if isinstance(kind, Group)]
        numbers = [kind for kind in kinds if isinstance(kind, Number)]
        if len(kinds) == 1:
            return kinds[0]
        if len(groups) == len(kinds):
            return Variants({_words(group.keys["type"].kind)[0]: group for group in groups})
        if len(numbers) == 1:
            return Number(numbers[0].dimension, sum(map(_words, kinds), ()), *groups[:1])
    elif origin is Literal:
        return Plain(str, args)
    elif origin is tuple:
        return Items(kind_of(args[0]))
    elif hint in (str, int, bool):
        return Plain(hint)
    elif hasattr(hint, "__dataclass_fields__"):
        return group_of(hint)
    return Number(dimension_of(hint))


def _words(kind: Kind) -> tuple[str, ...]:
    return kind.words if isinstance(kind, Plain) else ()


@cache
def group_of(declared: Any) -> Group:
    hints = get_type_hints(declared, include_extras=True)
    keys = {}
    for field in fields(declared):
        kind, default = kind_of(hints[field.name]), field.default
        if default is MISSING and isinstance(kind, Group) and field.name != "actions":
            default = _left_out(kind)
        options = field.metadata.get("monier", KeyOptions())
        name = (
            field.name[:-1] if iskeyword(field.name[:-1]) and field.name[-1] == "_" else field.name
        )
        keys[name] = Key(name, kind, options, default is MISSING, default)
    return Group(declared, keys)


def _left_out(group: Group) -> Any:
    """What stands for a group that a case leaves out; MISSING if it cannot be empty."""
    if group.required:
        return MISSING
    empty = group.build()
    with suppress(AttributeError, TypeError, ValueError, ArithmeticError):
        if "problems" in group.hooks and any(empty.problems()):
            return MISSING
    return empty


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
