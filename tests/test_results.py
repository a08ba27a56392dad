import doctest
import json
import pickle
from xml.etree.ElementTree import fromstring

import pytest

import monier
from support import MAIN_RIB, ROOT, changed

CASES = [
    changed(MAIN_RIB, id="<b>rib</b>"),
    changed(MAIN_RIB, id="over", actions={"moment": "30 tm"}),
    changed(MAIN_RIB, id="slip", section={"width": "<i>"}),
]


def rows(html):
    return [
        ["".join(cell.itertext()) for cell in row]
        for row in fromstring(f"<p>{html.replace('<wbr>', '')}</p>").iter("tr")
    ]


def test_results_are_a_sequence():
    results = monier.check(CASES)
    assert (len(results), results[-1].id) == (3, "slip")
    assert repr(results[1:]) == "<Results of 2 cases: 1 fail, 1 invalid>"
    assert pickle.loads(pickle.dumps(results[2:])) == list(results)[2:]


def test_records_are_flat_and_plain():
    results = monier.check(CASES)
    records = results.records("technical")
    assert json.loads(json.dumps(records)) == records
    assert {type(v) for r in records for v in r.values()} <= {str, float, int, type(None)}
    technical, si = (
        records[0]["steel_stress [kgf/cm^2]"],
        results.records()[0]["steel_stress [MPa]"],
    )
    assert si == pytest.approx(technical * 0.0980665)
    with pytest.raises(ValueError, match="si, technical, us"):
        results.records("metric")


def test_results_show_as_a_table_with_the_users_text_escaped():
    header, *body = rows(monier.check(CASES)._repr_html_())
    assert [row[0] for row in body] == ["<b>rib</b>", "over", "slip"]
    assert [row[header.index("verdict")] for row in body] == ["pass", "fail", "invalid"]
    assert "section.width: found '<i>'" in body[2][-1]


def test_a_long_table_keeps_the_worst():
    good, bad, _ = monier.check(CASES)
    html = monier.Results([good] * 150 + [bad])._repr_html_()
    assert (len(rows(html)), rows(html)[1][0]) == (101, "over")
    assert "The worst 100 of 151 cases" in html


def test_one_result_shows_its_checks_values_and_messages():
    _, over, slip = monier.check(CASES)
    check = next(
        row for row in rows(over._repr_html_()) if row[0] == "steel stress" and len(row) > 4
    )
    assert (check[2], check[4]) == ("≤ 1000 kg/cm2", "fail")
    assert ["effective width", "220 cm"] in rows(over._repr_html_())
    assert "section.width: found" in slip._repr_html_()


def test_no_results():
    assert "no cases" in monier.Results()._repr_html_()


def test_the_examples_in_the_manual_run():
    page = ROOT / "docs" / "python-api.md"
    outcome = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed
