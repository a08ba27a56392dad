"""No files import each other in a circle, not even inside a function."""

import ast
from graphlib import TopologicalSorter

from support import ROOT


def test_no_import_circle():
    files = {
        ".".join(file.relative_to(folder).with_suffix("").parts).removesuffix(".__init__"): file
        for folder in (ROOT / "src", ROOT / "plugins")
        for file in folder.rglob("*.py")
    }
    imports = {name: set() for name in files}
    for name, file in files.items():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                wanted = (f"{node.module}.{alias.name}" for alias in node.names)
                imports[name] |= {each if each in files else node.module for each in wanted}
    assert set(TopologicalSorter(imports).static_order()) >= files.keys()
