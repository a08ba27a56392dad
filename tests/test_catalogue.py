import json
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

import monier
from monier.cases.declaration import validate_method
from monier.catalogue import _catalogue, load_catalogue
from support import MAIN_RIB, cli
from tutorial import plugin_file, punching

COLUMN = {
    "method": "punching",
    "section": {"column_side": "40 cm", "effective_depth": "20 cm"},
    "materials": {"allowable_punching": "8 kg/cm2"},
    "actions": {"reaction": "20 t"},
}
START = "# punching.py"
RETURN = "return [METHOD]"
SIDE = 'column_side: Length = key("Side of the square column"'


def checked(folder, cases, *plugins):
    (folder / "cases.yaml").write_text(yaml.safe_dump({"cases": cases}))
    options = [word for plugin in plugins for word in ("--plugin", plugin)]
    run = cli("check", folder / "cases.yaml", "--format", "json", *options)
    return run, json.loads(run.stdout)["cases"]


def test_the_bundled_plugins_load_whole_and_would_pass_the_vetting():
    catalogue = load_catalogue()
    assert catalogue.problems == []
    assert {"t-beam", "melan-slab"} <= catalogue.methods.keys()
    for method in catalogue.methods.values():
        validate_method(method)


BROKEN = {
    "ModuleNotFoundError: No module named 'nowhere' (": (START, "import nowhere"),
    "punching.py, line 1)": (START, "1 / 0"),
    "SyntaxError: invalid syntax (punching.py, line 1)": (START, "def ("),
    "SystemExit: 3": (START, "raise SystemExit(3)"),
    "may need a newer Monier": (START, "from monier.plugin import Torsion"),
    "written for a newer Monier (interface 2; this one has 1)": (START, "monier_interface = 2"),
    "give a whole number": (START, "monier_interface = '1'"),
    "no hook monier_method; did you mean monier_methods?": ("monier_methods", "monier_method"),
    "monier_methods lacks its decorator": ("@hookimpl\n", ""),
    "it has no hook": ("@hookimpl\ndef monier_methods", "def methods"),
    "monier_methods must return a list": (RETURN, "return METHOD"),
    "monier_methods must return": (RETURN, "pass"),
    "the method run of the plugin punching.py is left out: it is a function, not a Method": (
        RETURN,
        "return [run]",
    ),
    "the key Section.column_side: ": ("column_side: Length", "column_side: float"),
    "'kg' is a force": (SIDE, f"{SIDE}, minimum='3 kg'"),
    "its default must be a number in N and mm": (SIDE, f"{SIDE}, default='3 cm'"),
    "Section must be a class with the decorator @inputs": ("@inputs\nclass Sec", "class Sec"),
    "each of its groups needs a key type": ("section: Section", "section: Section | Actions"),
    "its choices must be texts": (
        "column_side: Length",
        "column_side: __import__('typing').Literal[1]",
    ),
    "the key rules is Monier's own": ("class Case:", "class Case:\n    rules: str"),
    "the value punching_stress: ": ('stress": Stress}', 'stress": "MPa"}'),
    "a single one needs its comma": ('slab.",)', 'slab.")'),
    "a name is made of letters": ('name="punching"', 'name="punching shear"'),
    "run must be a function": ("run=run", "run=None"),
    "its name is taken by the plugin t-beam": ('name="punching"', 'name="t-beam"'),
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_plugin_is_named_and_all_else_goes_on(tmp_path, cause):
    run, (rib, column) = checked(tmp_path, [MAIN_RIB, COLUMN], plugin_file(tmp_path, BROKEN[cause]))
    assert "plugin punching.py is left out" in run.stderr
    assert cause in run.stderr
    assert (rib["verdict"], column["verdict"], run.exit_code) == ("pass", "invalid", 2)
    assert cause in column["messages"][0]["text"]


def test_the_sound_offers_of_a_plugin_stay(tmp_path):
    hooks = """return [None, METHOD]
@hookimpl
def monier_rule_packs():
    return ["melan-1905.yaml", "absent.yaml"]
@hookimpl
def monier_report_formats():
    from monier.plugin import ReportFormat as F
    def write(results, out, run):
        out.write(" ".join(result.verdict for result in results).encode())
    return [F(name="json", write=write), F(name="j", extension=".json", write=write), 1,
            F(name="verdicts", write=write)]
"""
    plugin = plugin_file(tmp_path, (RETURN, hooks))
    run, (column,) = checked(tmp_path, [COLUMN], plugin)
    assert column["verdict"] == "pass"
    causes = (
        "not a Method",
        "melan-1905 is taken",
        "no file",
        "name is taken",
        ".json is",
        "not a",
    )
    for line, cause in zip(run.stderr.splitlines(), causes, strict=True):
        assert cause in line
    own = cli("check", tmp_path / "cases.yaml", "--plugin", plugin, "--format", "verdicts")
    assert own.stdout == "pass"


def test_a_plugin_that_raises_in_one_case_spoils_only_that(tmp_path):
    plugin = plugin_file(tmp_path, ("if V < 0:", "if 1 / V < 0:"))
    unloaded = {**COLUMN, "actions": {"reaction": "0 t"}}
    run, cases = checked(tmp_path, [COLUMN, unloaded, COLUMN], plugin)
    assert ([case["verdict"] for case in cases], run.exit_code) == (["pass", "error", "pass"], 2)
    text = cases[1]["messages"][0]["text"]
    assert "of the plugin punching.py" in text
    assert "ZeroDivisionError" in text
    assert "punching.py, line 35" in text


def test_what_a_plugin_prints_as_it_loads_stays_out_of_the_result(tmp_path):
    run, (column,) = checked(tmp_path, [COLUMN], plugin_file(tmp_path, (START, "print('hello')")))
    assert (column["verdict"], run.stderr) == ("pass", "hello\n")


def test_the_same_file_twice_is_one_plugin_and_another_of_its_name_is_refused(tmp_path):
    (tmp_path / "other").mkdir()
    first, second = plugin_file(tmp_path), plugin_file(tmp_path / "other")
    run, (column,) = checked(tmp_path, [COLUMN], first, first, second)
    assert column["verdict"] == "pass"
    assert run.stderr.count("left out: another plugin has this name") == 1


def test_an_installed_plugin_cannot_take_a_bundled_name(tmp_path, monkeypatch):
    plugin_file(tmp_path, ('name="punching"', 'name="t-beam"'), name="usurper.py")
    (info := tmp_path / "aaa-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: aaa\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[monier]\naaa = usurper\nabsent = no_such_module\n")
    monkeypatch.syspath_prepend(tmp_path)
    catalogue = _catalogue.__wrapped__(())
    del sys.modules["usurper"]
    assert catalogue.plugin_of["t-beam"] == "t-beam"
    taken, absent = catalogue.problems
    assert "of the plugin aaa is left out: its name is taken" in taken
    assert "the plugin absent is left out: ModuleNotFoundError" in absent


def test_a_case_file_cannot_load_code(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plugin_file(tmp_path, (START, "open('loaded', 'w').close()"))
    cases = [
        COLUMN,
        {**COLUMN, "method": "punching.py"},
        {**COLUMN, "method": "punching:METHOD"},
        {**MAIN_RIB, "plugin": "punching.py"},
        {**MAIN_RIB, "rules": "punching.py"},
    ]
    tagged = "---\nmethod: !!python/module:punching\n"
    (tmp_path / "cases.yaml").write_text(yaml.safe_dump_all(cases) + tagged)
    assert [result.verdict for result in monier.check(tmp_path)] == ["invalid"] * 6
    assert not (tmp_path / "loaded").exists()


def test_threads_that_load_one_plugin_file_all_get_its_method(tmp_path):
    file = tmp_path / "slow.py"
    file.write_text("import time; time.sleep(0.2)\n" + punching(), encoding="utf-8")
    with ThreadPoolExecutor(2) as pool:
        catalogues = list(pool.map(load_catalogue, [(str(file),)] * 2))
    assert ["punching" in each.methods for each in catalogues] == [True, True]
