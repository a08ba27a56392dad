"""Fills the templates with a plugin's name."""

import re
import runpy
from pathlib import Path
from string import Template

from monier.hookspecs import INTERFACE
from monier.reference.starter import starter_case

# Fit for a method, for a distribution and, with underscores, for a package.
NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:[-_][A-Za-z0-9]+)*")

_MODULE = "$package/__init__.py"
_TEMPLATES = {
    "pyproject.toml": "pyproject.toml",
    "README.md": "README.md",
    "method.py": _MODULE,
    "rules.yaml": "$package/rules/$name-example.yaml",
    "test_method.py": "tests/test_$package.py",
}


def package_name(name: str) -> str:
    return f"monier_{name.lower().replace('-', '_')}"


def write_project(folder: Path) -> list[Path]:
    """The method is named after the folder. Gives the files written."""
    words = {"name": folder.name, "package": package_name(folder.name), "interface": INTERFACE}

    def filled(text: str) -> str:
        return Template(text).substitute(words)

    def write(target: str, text: str) -> Path:
        file = folder / filled(target)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8")
        return file

    templates = Path(__file__).parent / "templates"
    files = [
        write(target, filled((templates / f"{source}.template").read_text(encoding="utf-8")))
        for source, target in _TEMPLATES.items()
    ]
    method = runpy.run_path(str(folder / filled(_MODULE)))["METHOD"]
    return [*files, write("examples/starter.yaml", starter_case(method))]
