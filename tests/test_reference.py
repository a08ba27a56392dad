"""docs/reference.md describes every public name."""

import importlib
import re
import runpy

from interface import MODULES
from support import ROOT


def test_every_public_name_is_described():
    tool = runpy.run_path(str(ROOT / "tools" / "reference.py"))
    page = tool["reference_page"]()
    for module, part in zip(MODULES, page.split("\n## ")[1:], strict=True):
        listed = set(re.findall(r"^(?:###|\|) `(\w+)", part, re.MULTILINE))
        assert set(importlib.import_module(module).__all__) <= listed
    assert re.findall(rf"(.*\n?\n?){re.escape(tool['MISSING'])}", page) == []
