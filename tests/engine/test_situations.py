"""Many situations, reduced to each check at its worst."""

import csv
import json
import random
from dataclasses import replace

import openpyxl
import pytest

import monier
from monier.catalogue import load_catalogue
from monier.plugin import Length, Sheet
from support import MAIN_RIB, TRIALS, changed, check_one, cli, said, value

SECOND = TRIALS / "second-load-case.yaml"
BEAM = {
    "method": "double-reinforcement",
    "rules": "is-456-2000",
    "section": {
        "width": "300 mm",
        "height": "550 mm",
        "bars": [{"area": "3Ø16", "depth": "45 mm"}, {"area": "4Ø20", "depth": "505 mm"}],
        "web_steel": [{"area": "2Ø8", "spacing": "150 mm"}],
    },
    "materials": {"concrete": "M25", "steel": "Fe415"},
}


def test_a_check_that_fails_in_a_second_load_case_is_listed_as_failing():
    result = check_one(SECOND)
    (shear,) = [check for check in result.checks if check.name == "shear_stress"]
    assert (shear.situation, shear.verdict, shear.station) == ("support", "fail", None)
    assert shear.utilisation == pytest.approx(1.094, abs=5e-4)
    assert [(each.name, each.verdict) for each in result.situations] == [
        ("midspan", "fail"),
        ("support", "fail"),
    ]
    assert result.load_case == "midspan"


def test_every_format_shows_it(tmp_path):
    files = {name: tmp_path / f"out.{name}" for name in ("json", "csv", "xml", "xlsx", "html")}
    shown = cli("check", SECOND, *(part for file in files.values() for part in ("-o", file)))
    assert "shear stress: 1.094 fail in support" in shown.stdout
    assert "shear_stress: 1.094 fail in support" in files["xml"].read_text()
    (case,) = json.loads(files["json"].read_text())["cases"]
    assert {c["name"]: c["situation"] for c in case["checks"]}["shear_stress"] == "support"
    (row,) = csv.DictReader(files["csv"].read_text(encoding="utf-8-sig").splitlines())
    assert (row["situation: shear_stress"], round(float(row["utilisation: shear_stress"]), 3)) == (
        "support",
        1.094,
    )
    book = openpyxl.load_workbook(files["xlsx"])
    assert any({"shear_stress", "fail", "support"} <= set(row) for row in book["Checks"].values)
    assert book["Situations"].max_row == 3
    assert "Shear in support" in files["html"].read_text(encoding="utf-8")
    assert "4.6 t / (25 cm" in cli("explain", SECOND).stdout


def random_rows(rng, count):
    def size(most, unit):
        return f"{rng.choice([0, 0.5 * most, *[rng.uniform(-most, most)] * 6]):.4f} {unit}"

    return [
        {"name": f"r{n}", "moment": size(130, "kNm"), "shear": size(170, "kN")}
        for n in range(count)
    ]


@pytest.mark.parametrize("seed", range(12))
def test_many_rows_give_what_each_gives_alone(seed):
    rng = random.Random(seed)
    section = {"web_steel": None} if seed % 3 == 0 else {}
    beam = changed(BEAM, section=section)
    if seed % 2:
        flange = {"width": "1200 mm", "web_width": "300 mm", "flange_thickness": "100 mm"}
        beam = changed(beam, method="t-beam", span="6 m", section=flange)
    if seed % 4 == 2:
        limits = {"allowable_concrete": "70 at", "allowable_steel": "1400 at"}
        beam = {**beam, "rules": "germany-1916", "materials": limits}
    rows = random_rows(rng, 30)
    whole, alone = (
        check_one({**beam, "actions": rows}),
        monier.check([{**beam, "actions": row} for row in rows]),
    )
    assert [each.verdict for each in whole.situations] == [each.verdict for each in alone]
    assert [each.utilisation for each in whole.situations] == pytest.approx(
        [each.utilisation for each in alone]
    )
    worst = {}
    for check in (check for each in alone for check in each.checks):
        worst[check.name] = max(worst.get(check.name, 0), check.utilisation)
    assert {check.name: check.utilisation for check in whole.checks} == pytest.approx(worst)
    assert whole.values == next(each for each in alone if each.load_case == whole.load_case).values
    assert whole.verdict == max((each.verdict for each in alone), key=lambda v: v.severity)


@pytest.mark.parametrize("seed", range(25))
def test_the_rating_factor_is_where_a_scan_from_zero_first_fails(seed):
    rng = random.Random(seed)
    sizes = [
        (rng.uniform(-40, 40), rng.uniform(-60, 60), rng.uniform(-90, 90), rng.uniform(-90, 90))
        for _ in range(2)
    ]

    def actions(M, V):
        return {"moment": f"{M:.9f} kNm", "shear": f"{V:.9f} kN"}

    parts = [{"permanent": actions(M, V), "variable": actions(m, v)} for M, V, m, v in sizes]
    factor = value(check_one({**BEAM, "actions": parts}), "rating_factor")
    scan = [*(factor * step / 40 for step in range(40)), factor * (1 - 1e-6), factor * (1 + 1e-6)]
    verdicts = [
        check_one(
            {**BEAM, "actions": [actions(M + f * m, V + f * v) for M, V, m, v in sizes]}
        ).verdict
        for f in scan
    ]
    assert verdicts == ["pass"] * 41 + ["fail"]


def test_a_check_that_fails_only_without_the_variable_part_is_listed_as_failing():
    actions = {
        "permanent": {"moment": "10 tm", "shear": "5 t"},
        "variable": {"moment": "20 tm", "shear": "-4 t"},
    }
    result = check_one(
        {**changed(MAIN_RIB, materials={"allowable_shear": "4 at"}), "actions": actions}
    )
    failing = {check.name: check.situation for check in result.checks if check.verdict == "fail"}
    assert (failing["shear_stress"], failing["steel_stress"]) == ("permanent part alone", None)


def test_a_load_case_may_name_its_station():
    result = check_one({**MAIN_RIB, "actions": [{"station": "2.5 m", "moment": "9 tm"}]})
    assert result.checks[0].station.to("m").magnitude == 2.5


@pytest.mark.parametrize(
    ("name", "is_factored"),
    [
        *((name, True) for name in ("1.5DL+1.5LL", "1,35 G + 1,5 Q", "1.2(D+L)", "ULS1", "DCon2")),
        *((name, False) for name in ("1.0D+1.0L", "D+0.75L", "SLS 2", "unfactored", "Results")),
    ],
)
def test_a_factored_combination_is_pointed_out(name, is_factored):
    result = check_one({**MAIN_RIB, "actions": [{"name": name, "moment": "9 tm"}]})
    assert ("looks factored" in said(result)) == is_factored


def test_a_record_cannot_be_changed():
    sheet = Sheet.blank()
    sheet.give("depth", 2.0, Length)
    record = sheet.record()
    sheet.give("depth", 3.0, Length)
    assert record.values == {"depth": 2.0}
    with pytest.raises(TypeError):
        record.values["depth"] = 1.0
    with pytest.raises(AttributeError):
        record.has_failed = True


def test_scaling_changes_no_result(monkeypatch):
    methods, rows = load_catalogue().methods, random_rows(random.Random(1), 40)
    scaled = check_one({**BEAM, "actions": rows})
    monkeypatch.setitem(
        methods, BEAM["method"], replace(methods[BEAM["method"]], proportional=False)
    )
    run = check_one({**BEAM, "actions": rows})
    assert (scaled.checks, scaled.values) == (run.checks, run.values)
