"""The content that the HTML and the PDF report share."""

import hashlib
import subprocess
import sys
from dataclasses import replace

from monier.calc.result import CaseResult, Source
from monier.calc.verdict import Message, Verdict
from monier.reports.document.page import case_page
from monier.reports.document.summary import summarise
from monier.reports.format import Run
from support import MAIN_RIB, changed, check_one

OVERLOADED = changed(MAIN_RIB, actions={"moment": "20 tm"})
NO_LIMIT = changed(MAIN_RIB, materials={"allowable_steel": None})


def page_of(case, units=None):
    return case_page(check_one(case), Run(units))


def rows(page, title):
    (table,) = (part for part in page.parts if part.title == title)
    return {row[0]: row[1:] for panel in table.panels for row in panel}


def test_every_input_is_shown_as_typed_and_as_understood():
    found = rows(page_of(changed(MAIN_RIB, section={"steel_area": "4Ø40"}), "si"), "Input")
    assert len(found) == 9
    assert found["section.steel_area"] == ["4Ø40", "5026.5 mm²"]
    assert found["materials.allowable_concrete"] == ["40 kg/cm2", "3.9227 MPa"]


def test_a_rule_value_has_its_status_and_source():
    page = page_of(changed(MAIN_RIB, materials=None, rules="melan-1905", span="6.6 m"))
    value, status, source = rows(page, "Rule values")["allowable steel"]
    assert (value, status) == ("1000 kg/cm²", "single-source") and "Melan" in source


def test_published_stands_beside_exact():
    # 1551825 / (45 · (39 − 5)) = 1014.3
    found = rows(page_of(MAIN_RIB), "Published beside exact")
    assert found["steel stress"] == ["1014.3 kg/cm²", "985 kg/cm²", "+3.0 %"]


def test_the_columns_of_a_table_that_monier_does_not_use_are_shown():
    result = replace(check_one(MAIN_RIB), notes={"drawing": "S-104"})
    assert rows(case_page(result, Run()), "Other columns") == {"drawing": ["S-104"]}


def test_a_narrow_failure_looks_like_one():
    stress = check_one(MAIN_RIB).values["steel_stress"].to("MPa").magnitude
    page = page_of(changed(MAIN_RIB, materials={"allowable_steel": f"{stress / 1.0000003} MPa"}))
    demand, limit, utilisation, verdict, _ = rows(page, "Checks")["steel stress"]
    assert float(demand.split()[0]) > float(limit.split()[1])
    assert (utilisation, verdict, page.head.utilisation) == ("1.0000003", "fail", "1.0000003")


def test_a_stated_figure_is_off_by_a_percentage():
    page = page_of(changed(MAIN_RIB, stated={"steel_stress": "886.5 kg/cm2"}))
    assert rows(page, "Checks")["stated steel stress"][:2] == ["10 % off", "≤ 1 %"]


def test_an_incomplete_case_starts_with_what_is_missing():
    page = page_of(NO_LIMIT)
    assert page.finding.startswith("Not everything could be checked")
    assert page.warnings[0].label == "incomplete" and "allowable_steel" in page.warnings[0].text


def test_a_broken_case_has_a_page():
    result = CaseResult(
        "B1", Verdict.ERROR, Source("a.yaml", 3), messages=[Message("error", "broke")]
    )
    page = case_page(result, Run())
    assert "nothing was checked" in page.finding
    assert page.warnings == [("error", "broke")] and ("Input", "a.yaml:3") in page.about


def test_the_hash_is_that_of_the_sorted_keys_and_values_as_typed():
    page = page_of({"section": {"width": "1 m"}, "method": "melan-slab"})
    typed = b'[["method","melan-slab"],["section.width","1 m"]]'
    assert page.head.digest == hashlib.sha256(typed).hexdigest()
    whole = hashlib.sha256(f"{page.head.digest}\n".encode() * 2).hexdigest()
    assert summarise([page.head] * 2, Run()).record[-1].text == whole


def test_the_hash_follows_what_was_typed_and_not_the_units_shown():
    digest = page_of(MAIN_RIB).head.digest
    assert page_of(MAIN_RIB, "us").head.digest == digest
    assert page_of(changed(MAIN_RIB, section={"width": "2.2 m"})).head.digest != digest


def test_the_summary_puts_the_worst_first():
    light = changed(MAIN_RIB, actions={"moment": "1 tm"})
    cases = [light, OVERLOADED, MAIN_RIB, changed(MAIN_RIB, section=None), NO_LIMIT]
    summary = summarise([page_of(case).head for case in cases], Run())
    assert summary.numbers == [4, 2, 5, 3, 1]
    assert summary.tally == "5 cases: 2 pass, 1 incomplete, 1 fail, 1 invalid"


def test_listing_the_formats_imports_no_report():
    code = "import sys, monier.reports.formats; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    heavy = {"typst", *(f"monier.reports.{name}" for name in ("document", "html", "pdf", "svg"))}
    assert "monier.reports.printed" in loaded and not heavy & set(loaded)
