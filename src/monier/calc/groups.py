"""Groups of keys and the kinds of their values, read once from a method's dataclasses."""

from contextlib import suppress
from dataclasses import MISSING, dataclass, fields
from functools import cache, cached_property
from keyword import iskeyword
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from monier.calc.bounds import valid_range
from monier.calc.inputs import KeyOptions
from monier.units.dimensions import Dimension, dimension_of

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
