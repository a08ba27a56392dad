"""Writes schemas/, docs/keys.md and docs/reference.md from what the code declares."""

import re
import runpy
from collections import Counter
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution
from inspect import get_annotations
from pathlib import Path
from typing import NamedTuple

from monier.calc.groups import Group, group_of
from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, STATED_DESCRIPTION, spec_of
from monier.cases.schema import method_schema
from monier.catalogue import Catalogue
from monier.reference.case_file import case_file_schema
from monier.reference.json_text import json_text
from monier.reference.keys import KeyRow, key_rows
from monier.reference.result_schema import RESULT_SCHEMA
from monier.rules.schema import PACK_SCHEMA

ROOT = Path(__file__).parents[1]

INTRODUCTION = """\
<!-- Written by tools/generate.py; change the methods, then run `make generated`. -->
# Keys and values

`monier methods NAME` prints one method whole, and `monier new NAME` starts a case. `bars[].area`
is a key of each entry in the list `bars`; `loads[point].at` is one of each entry with
`type: point`. A required key under an optional one is needed only with it. The units shown are
examples.

## Every case
"""
STATED = KeyRow("stated", "values by name", "", STATED_DESCRIPTION)


class KeyBlock(NamedTuple):
    """The keys that one class declares, at one place in a case."""

    prefix: str
    declared: type

    @property
    def title(self) -> str:
        words = re.sub(r"(?<=.)([A-Z])", r" \1", self.declared.__name__.strip("_"))
        return words.capitalize()

    @property
    def link(self) -> str:
        return f"[{self.title.lower()}](#{self.title.lower().replace(' ', '-')})"

    def rows(self) -> list[KeyRow]:
        keys = group_of(self.declared).keys
        own = [key for key in keys.values() if key.attribute in get_annotations(self.declared)]
        plain = [key for key in own if self.prefix or not isinstance(key.kind, Group)]
        return list(key_rows(plain, self.prefix))


def blocks_of(method: Method) -> list[KeyBlock]:
    keys = spec_of(method).own.keys.values()
    groups = [(f"{key.name}.", key.kind.build) for key in keys if isinstance(key.kind, Group)]
    blocks = [
        KeyBlock(prefix, base)
        for prefix, declared in [("", method.case), *groups]
        for base in reversed(declared.__mro__)
        if "__dataclass_fields__" in vars(base)
    ]
    return [block for block in blocks if block.rows()]


def table(rows: Iterable[KeyRow]) -> str:
    cells: list[tuple[str, ...]] = [("Key", "Takes", "Default", "Meaning"), ("---",) * 4]
    cells += [(f"`{path}`", *rest) for path, *rest in rows]
    return "".join("| " + " | ".join(c.replace("|", r"\|") for c in row) + " |\n" for row in cells)


def method_part(method: Method, shared: list[KeyBlock]) -> Iterator[str]:
    blocks = blocks_of(method)
    links = ", ".join(block.link for block in blocks if block in shared)
    yield f"### {method.name}\n\n{method.title}." + (f" Shared keys: {links}.\n" if links else "\n")
    if own := {row.path: row for block in blocks if block not in shared for row in block.rows()}:
        yield table(own.values())
    yield f"Values: {', '.join(f'`{name}`' for name in spec_of(method).values)}.\n"


def keys_page(methods: list[Method]) -> str:
    uses = Counter(block for method in methods for block in blocks_of(method))
    shared = sorted((b for b, count in uses.items() if count > 1), key=lambda b: b.prefix)
    parts = [
        INTRODUCTION,
        table([*key_rows(COMMON_KEYS.values()), STATED]),
        "## Methods\n\nA method's own key takes the place of a shared one of the same name.\n",
        *(part for method in methods for part in method_part(method, shared)),
        "## Shared keys\n",
        *(f"### {block.title}\n\n{table(block.rows())}" for block in shared),
    ]
    return "\n".join(parts)


def generated() -> dict[Path, str]:
    """The text of each file. Other plugins that happen to be installed have no part in it."""
    catalogue = Catalogue()
    for point in distribution("monier").entry_points.select(group="monier"):
        catalogue.add(point.name, "", point.load, is_bundled=True)
    if catalogue.problems:
        raise RuntimeError("\n".join(catalogue.problems))
    methods = [method for _, method in sorted(catalogue.methods.items())]
    schemas = {
        "case": case_file_schema(methods, catalogue.packs),
        "rule-pack": PACK_SCHEMA,
        "result": RESULT_SCHEMA,
        **{f"methods/{method.name}": method_schema(method) for method in methods},
    }
    files = {ROOT / "schemas" / f"{name}.json": json_text(s) + "\n" for name, s in schemas.items()}
    reference = runpy.run_path(str(ROOT / "tools" / "reference.py"))["reference_page"]()
    return files | {
        ROOT / "docs" / "keys.md": keys_page(methods),
        ROOT / "docs" / "reference.md": reference,
    }


if __name__ == "__main__":
    files = generated()
    for stale in set((ROOT / "schemas").rglob("*.json")) - files.keys():
        stale.unlink()
    for file, text in files.items():
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8", newline="\n")
