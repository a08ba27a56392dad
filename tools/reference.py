"""The text of docs/reference.md: every public name, from its signature and its docstring."""

import ast
import inspect
import re
import runpy
import textwrap
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, get_origin

from monier.calc.formula import Formula
from monier.calc.groups import HOOKS
from monier.units.dimensions import dimension_of
from monier.units.spellings import label

# The list that the tests hold Monier to says which modules and members are public.
INTERFACE = runpy.run_path(str(Path(__file__).parents[1] / "tests" / "interface.py"))

INTRODUCTION = """\
<!-- Written by tools/generate.py; change the docstrings, then run `make generated`. -->
# Reference of the public names

These names keep working in later releases. [The Python API](python-api.md) shows how to use those
of `monier`, and [writing a plugin](writing-a-plugin.md) the others. Inside a plugin every number
is a float in N and mm.

A group of keys is a class to use or extend in a method's input; [keys.md](keys.md) describes its
keys. The engine calls its `problems`, `doubts`, `conflicts` and `situations`, where it has them.
"""
# Objects that cannot have a docstring.
NAMES = {
    "__version__": "The version of Monier, as a text.",
    "Problem": "A pair of a key, relative to the group that reports it, and what is wrong with it.",
    "hookimpl": "Marks a function of a plugin as the implementation of the hook of that name.",
    "BAR_VALUES": "The values that `suggest_bars` gives, for `Method.values`.",
    "CONDITION_VALUES": "For `Method.values`, to offer the tolerable loss of steel.",
    "FLANGE_SHEAR_VALUES": "The values that `check_flange_shear` gives, for `Method.values`.",
    "SECTION_ASSUMPTIONS": "What `check_section` assumes, for `Method.assumptions`.",
    "SECTION_FACTS": "The facts that `check_section` sets for rule packs, for `Method.facts`.",
    "SECTION_SYMBOLS": "What the symbols of the shared formulas mean, for `Method.symbols`.",
    "SECTION_VALUES": "The values that `check_section` gives, for `Method.values`.",
    "SHEAR_STRENGTH_VALUES": "The values that `check_shear_strength` gives.",
    "SHEAR_VALUES": "The values that `check_shear` gives, for `Method.values`.",
    "T_BEAM_CHAPTER": "The short name of the publication with the flange shear, for a `source`.",
}
_BARE = {"Angle": "radians", "Ratio": "no unit"}
MISSING = "(Not described.)"


def description(item: Any) -> str:
    """A dataclass or a named tuple without a docstring has its signature for one."""
    text = (item.__doc__ if inspect.isclass(item) else inspect.getdoc(item)) or ""
    is_made_up = text.startswith(f"{getattr(item, '__name__', '')}(")
    return inspect.cleandoc(text) if text and not is_made_up else MISSING


def one_line(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|")


def call(name: str, function: Any) -> str:
    declared = inspect.signature(function).parameters
    texts = {key: f'{key}="{p.default}"' for key, p in declared.items() if type(p.default) is str}
    listed = (each for each in INTERFACE["parameters"](function) if each != "self")
    parameters = [texts.get(each.partition("=")[0], each) for each in listed]
    return f"{name}({', '.join(parameters)})"


def returns(function: Any) -> str:
    """The annotation as it is written in the source."""
    node: Any = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    kind = ast.unparse(node.returns).strip("'") if node.returns else "None"
    return "" if kind in ("None", "Any") else kind


@cache
def declared_fields(cls: type) -> dict[str, tuple[str, str]]:
    """The type of each field, and the comment beside or above it."""
    source = textwrap.dedent(inspect.getsource(cls))
    lines, fields = source.splitlines(), {}
    tree: Any = ast.parse(source).body[0]
    for before, node in pairwise([None, *tree.body]):
        if isinstance(node, ast.AnnAssign):
            own = lines[before.end_lineno if before else tree.lineno : node.end_lineno]
            comment = " ".join(re.findall(r"  # (.*)", "\n".join(own)))
            kind = ast.unparse(node.annotation).strip("'")
            fields[ast.unparse(node.target)] = kind, comment
    return fields


def member_rows(cls: type, names: list[str]) -> Iterator[tuple[str, str, str]]:
    own_classes = [base for base in reversed(cls.__mro__) if base.__module__.startswith("monier")]
    fields = {name: each for base in own_classes for name, each in declared_fields(base).items()}
    yield from ((name, *fields[name]) for name in fields if name in names)
    for name in (name for name in names if name not in fields):
        member = getattr(cls, name)
        if isinstance(member, property):
            yield name, returns(member.fget), description(member)
        elif inspect.isroutine(member):
            yield call(name, member), returns(member), description(member)


def class_part(name: str, cls: type, public: Mapping[Any, str]) -> Iterator[str]:
    members = INTERFACE["members"](name, cls)
    bases = [base for base in cls.__mro__[1:] if base in public]
    keys = [
        key
        for key, field in getattr(cls, "__dataclass_fields__", {}).items()
        if "monier" in field.metadata
    ]
    names = [
        member
        for member in [*members.get("tuple", ()), *members]
        if member not in ("()", "tuple", *keys)
        and not (member in HOOKS and callable(getattr(cls, member, None)))
        and not any(getattr(base, member, MISSING) is getattr(cls, member, None) for base in bases)
    ]
    has_own_init = (
        "()" in members and "tuple" not in members and not hasattr(cls, "__dataclass_fields__")
    )
    yield f"### `{call(name, cls) if has_own_init and not bases else name}`\n\n{description(cls)}\n"
    if bases:
        yield f"It extends {', '.join(f'`{public[base]}`' for base in bases)}.\n"
    if keys:
        listed = ", ".join(f"`{key.rstrip('_')}`" for key in keys)
        yield f"Its keys are {listed}.\n"
    if rows := list(member_rows(cls, list(dict.fromkeys(names)))):
        lines = (
            f"| `{member}` | {kind and f'`{one_line(kind)}`'} | {one_line(text)} |\n"
            for member, kind, text in rows
        )
        yield "| Member | Gives | Meaning |\n|---|---|---|\n" + "".join(lines)


def entry(name: str, item: Any, public: Mapping[Any, str]) -> Iterator[str]:
    if name in NAMES:
        yield f"### `{name}`\n\n{NAMES[name]}\n"
    elif isinstance(item, Formula):
        text = f"The formula for `{item.symbol}`. Source: {item.source}."
        yield f"### `{call(name, item.function)}`\n\n{text}\n"
    elif inspect.isclass(item):
        yield from class_part(name, item, public)
    elif inspect.isfunction(item):
        gives = f" → `{kind}`" if (kind := returns(item)) else ""
        yield f"### `{call(name, item)}`{gives}\n\n{description(item)}\n"
    else:
        yield f"### `{name}`\n\n{MISSING}\n"


def kinds_part(kinds: Mapping[str, Any]) -> str:
    rows = (
        f"| `{name}` | {label(dimension_of(kind).base_unit) or _BARE[name]} |\n"
        for name, kind in kinds.items()
    )
    head = (
        "### Kinds of quantity\n\nEach annotates a float, in a key, a formula or `Method.values`.\n"
    )
    return f"{head}\n| Kind | The float is in |\n|---|---|\n{''.join(rows)}"


def reference_page() -> str:
    modules = {
        module.__name__: {name: getattr(module, name) for name in module.__all__}
        for module in map(import_module, INTERFACE["MODULES"])
    }
    public = {
        item: name
        for items in modules.values()
        for name, item in items.items()
        if inspect.isclass(item)
    }
    parts = [INTRODUCTION]
    for module, items in modules.items():
        parts.append(f"## `{module}`\n")
        kinds = {name: item for name, item in items.items() if get_origin(item) is Annotated}
        if kinds:
            parts.append(kinds_part(kinds))
        for name in sorted(items.keys() - kinds.keys(), key=lambda name: (name.casefold(), name)):
            parts += entry(name, items[name], public)
    return "\n".join(parts)
