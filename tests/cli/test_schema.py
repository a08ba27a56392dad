import json
import runpy
from functools import cache

import pytest
from jsonschema import Draft202012Validator

from monier.catalogue import load_catalogue
from monier.reading.yaml.documents import documents
from support import MAIN_RIB, ROOT, changed, cli
from tutorial import plugin_file


@cache
def validator(*arguments):
    return Draft202012Validator(json.loads(cli("schema", *arguments).stdout))


@pytest.mark.parametrize("kind", ["case", "rule-pack", "result"])
def test_each_schema_is_valid(kind):
    Draft202012Validator.check_schema(validator("--of", kind).schema)


def test_the_published_schemas_and_the_key_reference_are_fresh():
    files = runpy.run_path(str(ROOT / "tools" / "generate.py"))["generated"]()
    stale = [
        file.name
        for file in {*files, *(ROOT / "schemas").rglob("*.json")}
        if not file.is_file() or file.read_text(encoding="utf-8") != files.get(file)
    ]
    assert not stale, "run `make generated`"


@pytest.mark.parametrize("name", load_catalogue().methods)
def test_a_starter_case_fits_its_own_schema_and_that_of_all_files(name):
    (starter,) = documents(cli("new", name).stdout)
    validator(name).validate(starter.data)
    validator().validate(starter.data)


SHARED = {"method": "t-beam", "section": {"width": "2 m"}}
REST = changed(MAIN_RIB, method=None, section={"width": None})
WRONG = {
    "unknown key": changed(MAIN_RIB, section={"widht": "2 m"}),
    "key of another method": changed(MAIN_RIB, method="melan-slab"),
    "no unit": changed(MAIN_RIB, section={"width": 200}),
    "wrong choice": changed(MAIN_RIB, section={"flange": "three"}),
    "unknown method": changed(MAIN_RIB, method="t-beem"),
    "list entry lacks a key": changed(MAIN_RIB, section={"bars": [{"area": "4Ø20"}]}),
}


@pytest.mark.parametrize(
    "file",
    [
        MAIN_RIB,
        [MAIN_RIB],
        {"cases": [MAIN_RIB]},
        {"defaults": SHARED, "cases": [REST]},
        {"defaults": {"section": {"width": "2 m"}}, "cases": [{**REST, "method": "t-beam"}]},
        {"defaults": {"method": "melan-slab"}, "cases": [MAIN_RIB]},
    ],
)
def test_every_form_of_file_is_accepted(file):
    validator().validate(file)
    assert cli("check", "-", stdin=json.dumps(file)).exit_code == 0


@pytest.mark.parametrize("fault", WRONG)
def test_a_fault_is_marked_in_every_form_of_file(fault):
    case = WRONG[fault]
    inherits = {"defaults": {"method": case["method"]}, "cases": [changed(case, method=None)]}
    for file in (case, [case], {"cases": [case]}, inherits, {"defaults": case, "cases": []}):
        assert not validator().is_valid(file), file


@pytest.mark.parametrize(
    "file",
    [
        REST,
        {**REST, "method": "t-beam"},
        {"cases": [{**REST, "method": "t-beam"}]},
        {"cases": [MAIN_RIB], "rules": "melan-1905"},
        {"defaults": {"sectoin": {}}, "cases": [MAIN_RIB]},
    ],
)
def test_missing_and_misplaced_keys_are_marked(file):
    assert not validator().is_valid(file)


def test_a_plugin_file_is_in_the_schema(tmp_path):
    with_plugin = validator("--plugin", plugin_file(tmp_path))
    file = {"defaults": {"method": "punching"}, "cases": [{"section": {"column_side": "1 m"}}]}
    assert with_plugin.is_valid(file)
    assert not validator().is_valid(file)


def test_the_bundled_packs_fit_their_schema():
    for pack in load_catalogue().packs.values():
        (document,) = documents(pack.read_text(encoding="utf-8"))
        validator("--of", "rule-pack").validate(document.data)


def closed(schema):
    """Without leave to have further fields, so that one which is not documented shows."""
    if not isinstance(schema, dict):
        return schema
    inner = {name: closed(part) for name, part in schema.items()}
    return {**inner, "additionalProperties": False} if "required" in schema else inner


def test_real_results_fit_the_result_schema_and_have_no_other_field(tmp_path):
    (tmp_path / "broken.yaml").write_text("method: t-beam\nrules: pack.yaml\n---\n[")
    (tmp_path / "table.csv").write_text("method,width [cm]\nt-beam,wide\n")
    examples = [ROOT / "examples" / name for name in ("melan-review.yaml", "codes.yaml", "demo")]
    printed = json.loads(cli("check", *examples, tmp_path, "--format", "json").stdout)
    assert {"pass", "fail", "invalid"} <= {case["verdict"] for case in printed["cases"]}
    Draft202012Validator(closed(validator("--of", "result").schema)).validate(printed)


@pytest.mark.parametrize("arguments", [["t-beem"], ["t-beam", "--of", "result"]])
def test_a_wrong_call_is_refused(arguments):
    run = cli("schema", *arguments)
    assert (run.exit_code, run.stdout) == (2, "")
