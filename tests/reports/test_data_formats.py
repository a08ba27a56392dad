"""JSON, CSV, xlsx and JUnit, read back by other libraries."""

import csv
import json
from xml.etree import ElementTree

import openpyxl
import pytest

from support import MAIN_RIB, changed, cli

HOSTILE = '=HYPERLINK("x") <b>&\x1b[31m'
CASES = [
    changed(MAIN_RIB, id="good", title=HOSTILE),
    changed(MAIN_RIB, id="just over", materials={"allowable_steel": "984.9 kg/cm2"}),
    changed(MAIN_RIB, id="open", materials={"allowable_steel": None}),
    changed(MAIN_RIB, id="-broken", section={"width": "220"}),
]


@pytest.fixture
def cases(tmp_path):
    (tmp_path / "cases.json").write_text(json.dumps({"cases": CASES}, indent=1))
    return tmp_path / "cases.json"


def test_json_is_in_si_and_unrounded(cases):
    run = cli("check", cases, "--format", "json")
    document = json.loads(run.stdout)
    assert (run.exit_code, document["format"]) == (2, 1)
    assert document["summary"] == {"pass": 1, "fail": 1, "incomplete": 1, "invalid": 1, "error": 0}
    good, *_, broken = document["cases"]
    assert good["title"] == HOSTILE
    assert good["values"]["neutral_axis_depth"] == {
        "value": pytest.approx(129.4932736),
        "unit": "mm",
    }
    assert good["values"]["allowable_moment"]["unit"] == "kN*m"
    assert good["checks"][1] == {
        "name": "steel_stress",
        "demand": pytest.approx(985.0030039 * 0.0980665),
        "limit": pytest.approx(98.0665),
        "unit": "MPa",
        "utilisation": pytest.approx(0.9850030039),
        "verdict": "pass",
        "source": "the case (materials.allowable_steel)",
        "situation": None,
        "station": None,
    }
    (message,) = broken["messages"]
    assert (message["level"], message["path"]) == ("error", "section.width")
    assert '"220"' in cases.read_text().splitlines()[message["line"] - 1]
    lines = cli("check", cases, "--format", "jsonl").stdout.splitlines()
    assert list(map(json.loads, lines)) == document["cases"]


def test_units_can_be_chosen(cases):
    line = cli("check", cases, "--format", "jsonl", "--units", "us", "--select", "go*").stdout
    depth = json.loads(line)["values"]["neutral_axis_depth"]
    assert depth == {"value": pytest.approx(12.94932736 / 2.54), "unit": "in"}


def test_csv_has_the_units_of_the_case_and_no_live_formula(cases):
    rows = list(csv.DictReader(cli("check", cases, "--format", "csv").stdout.splitlines()))
    assert [row["verdict"] for row in rows] == ["pass", "fail", "incomplete", "invalid"]
    assert float(rows[0]["steel_stress [kgf/cm^2]"]) == pytest.approx(985.0030039)
    assert rows[0]["title"].startswith("'=HYPERLINK")
    assert rows[3]["id"] == "'-broken"
    assert "section.width" in rows[3]["messages"]


def test_the_workbook_holds_numbers_and_no_formula(cases, tmp_path):
    cli("check", cases, "-o", tmp_path / "results.xlsx", "--units", "si")
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")

    def rows(name):
        header, *body = book[name].iter_rows()
        return [dict(zip([cell.value for cell in header], row, strict=True)) for row in body]

    good, over, *_ = rows("Summary")
    assert good["neutral_axis_depth [mm]"].value == pytest.approx(129.4932736)
    assert (good["title"].data_type, good["title"].value[:10]) == ("s", "=HYPERLINK")
    assert over["utilisation"].number_format == "0.0000"
    assert rows("Checks")[1]["limit [MPa]"].value == pytest.approx(98.0665)


def test_in_junit_only_a_pass_is_green(cases):
    suite = ElementTree.fromstring(cli("check", cases, "--format", "junit").stdout_bytes)[0]
    assert [suite.get(name) for name in ("tests", "failures", "errors")] == ["4", "2", "1"]
    assert [case[0].tag for case in suite] == ["system-out", "failure", "failure", "error"]
    assert "allowable_steel" in suite[2][0].get("message")


def test_the_table_shows_every_case_and_its_reason(cases):
    shown = cli("check", cases).stdout
    assert "985 / 1000 kg/cm²" in shown
    assert "1.0001" in shown
    assert "section.width: found '220': the unit is missing" in shown
    assert shown.endswith("4 cases: 1 pass, 1 incomplete, 1 fail, 1 invalid; 1 with warnings\n")


def test_a_large_run_shows_the_worst_cases(tmp_path):
    many = [
        changed(MAIN_RIB, id=f"B{n}", actions={"moment": f"{n % 149}00 kgm"}) for n in range(150)
    ]
    (tmp_path / "many.json").write_text(json.dumps({"cases": many}))
    lines = cli("check", tmp_path / "many.json").stdout.splitlines()
    assert len(lines) < 40
    assert lines[3].startswith("B148")
    assert lines[-1] == "150 cases: 150 pass"


def test_explain_shows_each_step_and_keeps_text_as_text(cases):
    shown = cli("explain", cases, "--select", "good").stdout
    for part in ("[Melan eq. 4]", "σ_c = M · x / I", "1551825 kgcm · 12.949 cm / 615624 cm⁴"):
        assert part in shown
    assert "= 32.642 kg/cm²" in shown
    assert "<b>&" in shown
    assert "\x1b" not in shown
