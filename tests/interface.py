"""Describes the public interface: each function's parameters, each class's fields and members."""

import dataclasses
import importlib
import inspect
import json

from msgspec import Struct

MODULES = ("monier", "monier.plugin", "monier.mechanics", "monier.testing")

# Without an underscore, since other parts of Monier use them; the manual calls them internal.
INTERNAL = {
    "Check": {"comparison", "position"},
    "Lookup": {"rule_values", "steps", "messages", "request", "depends_on_loads"},
    "Record": {"notes", "rules_used", "has_rules_that_vary"},
    "CaseSheet": {"notes_so_far", "is_incomplete", "has_late_drawings", "make_brief"},
    "Result": {"working"},
    "Session": {"packs", "cases", "result", "results"},
    "Sheet": {"()", "run", "say", "is_blank", "make_brief"},
    "Situation": {"inputs"},
}


def parameters(function):
    """As `name`, `name=default`, `*name` and `**name`; after a lone `*` they go by keyword."""
    signature = inspect.signature(function)
    bare = [
        each.replace(annotation=each.empty, default=_default(each))
        for each in signature.parameters.values()
        if each.name[0] != "_"
    ]
    text = str(signature.replace(parameters=bare, return_annotation=signature.empty))
    return [part.replace("'", "") for part in text[1:-1].split(", ") if part]


def _default(parameter):
    if parameter.default is parameter.empty:
        return parameter.empty
    return parameter.default if isinstance(parameter.default, int | float | str | None) else "..."


def members(name, cls):
    described, internal = {}, INTERNAL.get(name, set())
    if hasattr(cls, "_fields"):
        described["tuple"] = list(cls._fields)
    if dataclasses.is_dataclass(cls):
        described |= {field.name: "field" for field in dataclasses.fields(cls)}
    described |= dict.fromkeys(getattr(cls, "__struct_fields__", ()), "field")
    if not issubclass(cls, Exception | str | Struct):
        described["()"] = [p for p in parameters(cls) if p.split("=")[0] not in internal]
    for own in cls.__mro__:
        for member, value in vars(own).items() if own.__module__.startswith("monier") else ():
            if callable(value) or isinstance(value, classmethod):
                described.setdefault(member, None)
                if member[0] != "_" and described[member] is None:
                    described[member] = parameters(getattr(cls, member))
            elif isinstance(value, (property, cls)):
                described.setdefault(member, "attribute")
    return {k: v for k, v in sorted(described.items()) if k[0] != "_" and k not in internal}


def public_interface():
    """By dotted name."""
    described = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            item, path = getattr(module, name), f"{module.__name__}.{name}"
            described[path] = "name"
            if inspect.isclass(item):
                described |= {f"{path}.{k}": v for k, v in members(name, item).items()}
            elif inspect.isfunction(item):
                described[path] = parameters(item)
    return described


if __name__ == "__main__":
    lines = (f" {json.dumps(k)}: {json.dumps(v)}" for k, v in public_interface().items())
    print("{\n" + ",\n".join(lines) + "\n}")
