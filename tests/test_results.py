import doctest
import json
import pickle
import re
from xml.etree.ElementTree import fromstring

import pytest

import monier
from support import MAIN_RIB, ROOT, changed, cli

CASES = [
    changed(MAIN_RIB, id="<b>rib</b>"),
    changed(MAIN_RIB, id="over", actions={"moment": "30 tm"}),
    changed(MAIN_RIB, id="slip", section={"width": "<i>"}),
]


def rows(html):
    html = re.sub(r"(?s)<style>.*</style>|<svg.*?</svg>", "", html)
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
    assert {type(v) for r in records for v in r.values()} <= {str, float, int, bool, type(None)}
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


def test_the_table_names_what_a_pass_leaves_out():
    header, row = rows(monier.check(MAIN_RIB)._repr_html_())
    assert row[header.index("verdict")] == "pass"
    assert "shear" in row[header.index("not checked")]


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


def test_records_hold_the_inputs_and_the_notes(tmp_path):
    table = tmp_path / "sweep.csv"
    table.write_text(
        "method,rules,width [m],effective_depth,steel_area,moment [kNm],# Drawing\n"
        "melan-slab,melan-1905,1,12 cm,8Ø10,4,S-7\n",
        encoding="utf-8",
    )
    (record,) = monier.check(table).records()
    assert record["input: section.width [mm]"] == 1000
    assert record["input: section.steel_area [mm^2]"] == pytest.approx(628.3185)
    assert record["input: actions.moment [kN*m]"] == pytest.approx(4)
    assert record["note: Drawing"] == "S-7"


@pytest.mark.parametrize(
    ("name", "unit", "size"),
    [
        ("steel_stress", "kg/cm2", 0.0980665),
        ("steel_stress", "kg/cm²", 0.0980665),
        ("steel_stress", "ksc", 0.0980665),
        ("steel_stress", "N/mm2", 1),
        ("steel_stress", "kN/m2", 1e-3),
        ("second_moment", "cm4", 1e4),
        ("second_moment", "in4", 25.4**4),
        ("allowable_moment", "kip-ft", 1.3558179),
        ("allowable_moment", "Nmm", 1e-6),
        ("allowable_moment", "tm", 9.80665),
    ],
)
def test_a_value_converts_to_units_as_engineers_type_them(name, unit, size):
    value = monier.check(MAIN_RIB)[0].values[name]
    assert value.to(unit).magnitude == pytest.approx(value.magnitude / size)
    assert value.m_as(unit) == pytest.approx(value.magnitude / size)


def test_a_result_is_short_as_text():
    _, over, slip = monier.check(CASES)
    assert re.fullmatch(r"<Result of over: fail, steel_stress at 1\.9\d\d>", repr(over))
    assert repr(slip) == "<Result of slip: invalid>"


@pytest.fixture
def hall(tmp_path):
    (tmp_path / "hall.json").write_text(json.dumps({"cases": CASES}))
    return tmp_path / "hall.json"


@pytest.mark.parametrize("extension", ["html", "json", "jsonl", "csv", "xml"])
def test_save_writes_what_the_command_writes(hall, extension):
    command, saved = (hall.with_name(f"{name}.{extension}") for name in ("command", "saved"))
    cli("check", hall, "-o", command, "--project", "Hall")
    results = monier.check(hall)
    for _ in range(2):  # the second time over an earlier report
        results.save(saved, project="Hall")
    assert saved.read_bytes() == command.read_bytes()


def test_save_loses_no_file(hall):
    results, before = monier.check(hall), hall.read_bytes()
    with pytest.raises(FileExistsError, match="may be an input"):
        results.save(hall)
    with pytest.raises(ValueError, match=r"\.html"):
        results.save(hall.with_suffix(".doc"))
    with pytest.raises(OSError, match="there is no folder"):
        results.save(hall.parent / "none" / "report.html")
    assert (list(hall.parent.iterdir()), hall.read_bytes()) == ([hall], before)


def test_a_result_is_never_drawn_from_a_changed_pack(tmp_path):
    pack, session, results = tmp_path / "office.yaml", monier.Session(), []
    rule = "id: office\nvalues: {{modular_ratio: {{value: {}, source: memo, status: confirmed}}}}"
    for ratio in (15, 10):
        pack.write_text(rule.format(ratio))
        results += session.check(changed(MAIN_RIB, materials={"modular_ratio": None}), pack)
    with pytest.warns(UserWarning, match="without drawings"):
        assert "<svg" not in results[0]._repr_html_()
    assert "<svg" in results[1]._repr_html_()


def test_explain_gives_what_the_command_prints(hall):
    explained = monier.check(hall)[0].explain("si")
    printed = cli("explain", hall, "--units", "si", "--select", "<b>*").stdout
    assert "σ_s = n · M · (d − x) / I" in explained
    assert sorted("".join(explained.split())) == sorted("".join(printed.split()))  # lines may fold


def test_a_pickled_result_can_still_be_shown():
    (result,) = pickle.loads(pickle.dumps(monier.check(MAIN_RIB)))
    assert "Verdict: pass" in result.explain()
    assert "steel stress" in result._repr_html_()


def test_no_results():
    assert "no cases" in monier.Results()._repr_html_()


def test_the_examples_in_the_manual_run(tmp_path, monkeypatch):
    page = ROOT / "docs" / "python-api.md"
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed
