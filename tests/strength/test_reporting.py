"""What a result by strength says and draws. The figures are worked out beside each test."""

import json

import pytest

import monier
from monier.cases.sources import path_cases
from monier_column import column
from strength_support import ACI, BEAM, COLUMN, EN, INVENTORY, factored, with_actions
from support import changed, check_one, cli, said, value


@pytest.mark.parametrize(
    ("name", "is_doubted"),
    [
        *((name, True) for name in ("G+Q", "1.0G + 1.0Q", "D+L", "Gk", "G1+G2+Q")),
        *((name, False) for name in ("1.35G+1.5Q", "L1", "ULS 2")),
    ],
)
def test_a_factored_row_whose_name_shows_no_factors(name, is_doubted):
    result = check_one(factored(BEAM, name=name, moment="70 kNm"))
    assert (result.verdict, "shows no factors" in said(result)) == ("pass", is_doubted)


def test_a_load_factor_of_the_case_is_not_quietly_applied_twice():
    member = changed(BEAM, actions=None, span="5 m")
    load = {"type": "line", "intensity": "10 kN/m"}
    assert "come on top" in said(check_one(member | {"loads": [load | {"factor": 1.35}]}))
    assert "come on top" not in said(check_one(member | {"loads": [load]}))


def test_the_weight_of_an_overhang_can_be_factored_apart():
    """At mid-span the span's own weight gives 45 kNm, and that of the overhang -10 kNm."""
    member = changed(BEAM, actions=None, spans=["6 m", "2 m"], station="3 m")
    member["supports"], load = (
        ["pinned", "pinned", "free"],
        {"type": "line", "intensity": "10 kN/m"},
    )
    whole = check_one(member | {"loads": [load]})
    apart = check_one(member | {"loads": [load | {"to": "6 m"}, load | {"from": "6 m"}]})
    assert value(whole, "moment", "kN*m") == pytest.approx(1.35 * 35)
    assert value(apart, "moment", "kN*m") == pytest.approx(1.35 * 45 - 10)


@pytest.mark.parametrize(("permanent", "warnings"), [(100, 1), (160, 0)])
def test_the_permanent_part_alone_is_named_only_at_its_worst(permanent, warnings):
    """1.35 · 100 kNm is 0.664 of the resistance, and 1.35 · 160 kNm fails."""
    actions = {"permanent": {"moment": f"{permanent} kNm"}, "variable": {"moment": "-40 kNm"}}
    text = said(check_one(with_actions(BEAM, actions)))
    assert text.count("is worse") == text.count("is at 0.664") == warnings


@pytest.mark.parametrize("pack", [EN, ACI])
def test_the_interaction_diagram_is_where_the_checks_reach_one(tmp_path, pack):
    case = factored(changed(COLUMN, rules=pack), axial_force="1000 kN", moment_x="80 kNm")
    (tmp_path / "column.json").write_text(json.dumps(case))
    session = monier.Session()
    (raw,) = path_cases(str(tmp_path / "column.json"), methods=session.catalogue.methods)
    drawings = session.result(raw, None, draws=True).working.drawings
    ((curve, holding),) = [each.series for each in drawings if hasattr(each, "series")]
    assert holding.points == [(80e6, 1e6)]
    assert len(curve.points) == 16
    rows = [{"axial_force": f"{N:.1f} N", "moment_x": f"{M:.1f} Nmm"} for M, N in curve.points]
    used = [each.utilisation for each in check_one(case | {"actions": rows}).situations]
    assert used == pytest.approx([1] * 16, abs=0.02)


def test_a_column_that_the_pack_cannot_check_still_has_a_report(tmp_path):
    (tmp_path / "column.json").write_text(json.dumps(changed(COLUMN, rules=INVENTORY)))
    cli("check", tmp_path / "column.json", "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "no φ was found" in page
    assert "could not be drawn" not in page


@pytest.mark.parametrize("span", ["2 m", "6 m", "20 m"])
def test_both_limit_states_of_the_eurocode_count_the_same_flange(span):
    flange = {"width": "2400 mm", "web_width": "300 mm", "flange_thickness": "120 mm"}
    case = changed(
        BEAM, method="t-beam", span=span, section=flange, materials={"modular_ratio": 15}
    )
    by_strength, in_service = monier.check(case, [EN, "en-1992-1-1-sls"])
    assert by_strength.values["effective_width"] == in_service.values["effective_width"]


def test_the_search_for_a_loss_draws_nothing(tmp_path, monkeypatch):
    drawn, draw = [], column.interaction_diagram
    monkeypatch.setattr(column, "interaction_diagram", lambda *a: drawn.append(a) or draw(*a))
    case = factored(COLUMN, axial_force="300 kN", moment_x="100 kNm")
    monier.check(changed(case, options={"find_tolerable_loss": True})).save(tmp_path / "a.html")
    assert len(drawn) == 1
