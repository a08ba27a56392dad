"""A method's keys in words, for starter cases, `monier methods` and the manual."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from monier.calc.groups import Group, Items, Key, Kind, LoadCases, Number, Plain, Variants
from monier.units.dimensions import RATIO, Dimension
from monier.units.display import Display, show_number
from monier.units.spellings import examples
from monier.wording import typed_text

_PLAIN = {str: "text", int: "whole number", bool: "true or false"}


class KeyRow(NamedTuple):
    path: str
    takes: str
    default: str  # "required", a value, or nothing
    description: str


def units(kind: Dimension) -> str:
    return "number" if kind is RATIO else examples(kind)


def takes(kind: Kind) -> str:
    """The units or words of a key; nothing for a group."""
    match kind:
        case Number():
            return "; or ".join(filter(None, (", ".join(kind.words), units(kind.dimension))))
        case Plain():
            return ", ".join(kind.words) or _PLAIN[kind.type]
        case Items():
            return f"list of {inner}" if (inner := takes(kind.item)) else "list"
    return ""


def default_of(key: Key) -> str:
    """As it would be typed; nothing where there is no single value."""
    if key.required or not isinstance(key.default, str | int | float):
        return ""
    if isinstance(key.default, bool | str):
        return typed_text(key.default)
    if key.dimension is None:
        return show_number(key.default)
    return Display("si").show(key.default, key.dimension)


def groups_in(kind: Kind) -> dict[str, Group]:
    """The group that a key holds or, where there is a choice, each by its `type`."""
    match kind:
        case Group():
            return {"": kind}
        case LoadCases():
            return {"": kind.actions}
        case Variants():
            return kind.groups
        case Items():
            return groups_in(kind.item)
    return {}


def key_rows(keys: Iterable[Key], prefix: str = "") -> Iterator[KeyRow]:
    """Each key, then all that lies under it. A group that recurs is spelt out once."""
    return _rows(keys, prefix, {})


def _rows(keys: Iterable[Key], prefix: str, seen: dict[Group, str]) -> Iterator[KeyRow]:
    for key in keys:
        path, groups = prefix + key.name, groups_in(key.kind)
        default = "required" if key.required else default_of(key)
        if twin := seen.get(groups[""]) if "" in groups else None:
            yield KeyRow(path, f"as {twin}", default, key.options.description or "The same keys")
            continue
        if key.options.description or not groups:
            yield KeyRow(path, takes(key.kind), default, key.options.description)
        for tag, group in groups.items():
            seen[group] = path
            entry = f"[{tag}]" if tag else "[]" if isinstance(key.kind, Items) else ""
            if tag:
                yield KeyRow(f"{path}{entry}.type", tag, "required", "Selects the keys below")
            inner = (each for each in group.keys.values() if not (tag and each.name == "type"))
            yield from _rows(inner, f"{path}{entry}.", seen)
