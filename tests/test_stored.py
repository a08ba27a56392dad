"""What users have stored or written against keeps working. Never edit tests/stored; add to it."""

import importlib
import json

import pytest

import monier
from interface import public_interface
from support import ROOT, cli

STORED = ROOT / "tests" / "stored"
FORMATS = sorted(STORED.glob("format-*"))


@pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
def test_stored_cases_packs_and_results_open(folder, tmp_path):
    assert {result.id: result.verdict for result in monier.check(folder)} == {
        "rated": "pass",
        "loaded": "pass",
        "open": "incomplete",
        "slab": "fail",
    }
    cli("check", folder, "-o", tmp_path / "now.json")
    for old in ("results.json", "results.jsonl"):
        assert cli("diff", folder / old, tmp_path / "now.json").exit_code == 0


def fields(data, path=""):
    if isinstance(data, dict):
        return {path}.union(*(fields(item, f"{path}.{name}") for name, item in data.items()))
    return (
        {path}.union(*(fields(item, path) for item in data)) if isinstance(data, list) else {path}
    )


@pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
def test_no_json_field_is_lost(folder):
    then = json.loads((folder / "results.json").read_text(encoding="utf-8"))
    assert fields(then) <= fields(json.loads(cli("check", folder, "--format", "json").stdout))


def recorded(name):
    return json.loads((STORED / name).read_text(encoding="utf-8"))


def test_no_released_name_is_lost():
    for module, names in recorded("public-names.json").items():
        assert set(names) <= set(importlib.import_module(module).__all__)


def test_every_released_call_and_tuple_still_works():
    now = public_interface()
    for name, then in recorded("interface-0.1.0.json").items():
        if not isinstance(then, list) or name.endswith(".tuple"):
            assert now[name] == then, name
            continue
        # Parameters may be added, with a default, where they shift no positional one.
        positional = then[: then.index("*")] if "*" in then else then
        assert [p.split("=")[0] for p in now[name][: len(positional)]] == [
            p.split("=")[0] for p in positional
        ], name
        assert all(p in now[name] or any(q.startswith(f"{p}=") for q in now[name]) for p in then)
        assert all("=" in p or p[0] == "*" for p in now[name] if p not in then), name


def test_the_public_interface_is_just_that_on_record():
    """After a deliberate addition, `make generated` records it."""
    assert public_interface() == json.loads((ROOT / "tests" / "interface.json").read_text())
