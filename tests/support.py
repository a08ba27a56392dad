"""What the tests share."""

import csv
import json
from pathlib import Path

from click.testing import CliRunner

import monier
from monier.cli.main import main

ROOT = Path(__file__).parents[1]
DATA = Path(__file__).parent / "data"

TRIALS = DATA / "trials"

KG_CM2 = "kgf/cm^2"
KG_CM = "kgf*cm"


def check_one(case, rules=None):
    (result,) = monier.check(case, rules)
    return result


def check_text(folder, text, name="case.yaml", rules=None):
    (folder / name).write_text(text, encoding="utf-8")
    return monier.check(folder / name, rules)


def value(result, name, unit=""):
    assert name in result.values, (result.verdict, result.messages)
    return result.values[name].to(unit).magnitude


def said(result):
    """All messages as one text, each after its key."""
    return "\n".join(f"{message.path}: {message.text}" for message in result.messages)


def cli(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)


def reference(name):
    """A file in tests/data: the entries of a JSON file, or the rows of a CSV file."""
    text = (DATA / name).read_text(encoding="utf-8")
    return json.loads(text) if name.endswith(".json") else list(csv.DictReader(text.splitlines()))


def changed(case, **changes):
    """A copy of a case. A mapping is laid over the group of that name, and None removes a key."""
    merged = dict(case)
    for name, new in changes.items():
        if new is None:
            merged.pop(name, None)
        elif isinstance(new, dict) and isinstance(case.get(name), dict):
            merged[name] = changed(case[name], **new)
        else:
            merged[name] = new
    return merged


# The main rib of Melan's example 1.
MAIN_RIB = {
    "method": "t-beam",
    "section": {
        "width": "220 cm",
        "web_width": "22 cm",
        "flange_thickness": "10 cm",
        "effective_depth": "39 cm",
        "steel_area": "45 cm2",
    },
    "materials": {
        "modular_ratio": 15,
        "allowable_concrete": "40 kg/cm2",
        "allowable_steel": "1000 kg/cm2",
    },
    "actions": {"moment": "1551825 kgcm"},
}
