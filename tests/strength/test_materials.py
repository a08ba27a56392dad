"""Kinds of concrete strength, old grades, and corroded steel."""

import json

import pytest

import monier
from strength_support import ACI, BEAM, COLUMN, EN, RESISTANCE, factored
from support import ROOT, changed, check_one, cli, said, value

ALLOWED = {"modular_ratio": 15, "allowable_concrete": "10 MPa", "allowable_steel": "200 MPa"}
ELASTIC = changed(BEAM, rules=None, materials=ALLOWED)
PRUSSIA = "prussia-1907"


def used(result, name):
    (rule,) = [rule for rule in result.working.rule_values if rule.name == name]
    return rule


def test_one_figure_is_never_read_as_two_things():
    case = changed(BEAM, rules=None, materials={"modular_ratio": 15})
    old, new = monier.check(case, [PRUSSIA, EN])
    assert (old.verdict, new.verdict, old.checks, new.checks) == (
        "incomplete",
        "incomplete",
        [],
        [],
    )
    assert "give materials.mean_cube_strength" in said(old)
    assert "give materials.cylinder_strength" in said(new)
    assert [each.verdict for each in monier.check(case, [ACI, EN])] == ["pass", "pass"]
    old, new = monier.check(
        changed(case, materials={"mean_cube_strength": "36 MPa"}), [PRUSSIA, EN]
    )
    assert (used(old, "concrete_strength").value, used(new, "concrete_strength").value) == (36, 24)


def test_the_command_knows_its_other_packs_too(tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(changed(BEAM, rules=None)))
    output = cli("check", tmp_path / "case.json", "--rules", PRUSSIA, "--rules", EN).output
    assert "2 incomplete" in output


def test_the_figure_keeps_the_meaning_of_the_pack_that_the_case_names():
    case = changed(BEAM, rules=PRUSSIA)
    assert check_one(case, EN).verdict == "incomplete"
    assert check_one(changed(case, materials={"tested_on_cylinders": True}), EN).verdict == "pass"
    weaker = check_one(changed(case, materials={"cylinder_strength": "15 MPa"}), EN)
    assert used(weaker, "concrete_design_strength").value == pytest.approx(10)


def test_a_figure_of_cylinders_is_a_lower_bound_for_one_pack_that_means_cubes():
    case = changed(BEAM, rules="aci-318-99", materials={"modular_ratio": 15})
    case = changed(
        case, actions={"permanent": {"moment": "6 kNm"}, "variable": {"moment": "4 kNm"}}
    )
    result = check_one(case, PRUSSIA)
    assert (result.verdict, "serves as a lower bound" in said(result)) == ("pass", True)
    assert [each.verdict for each in monier.check(case, [PRUSSIA, EN])] == ["incomplete", "pass"]
    assert check_one(changed(case, rules=PRUSSIA), "aci-318-99").verdict == "incomplete"


def test_a_pack_that_names_no_kind_does_not_share_its_figure_with_a_strength_pack(tmp_path):
    office = tmp_path / "office.yaml"
    rule = "{formula: concrete_strength / 4, source: a memo, status: inferred}"
    office.write_text(f"id: office\nvalues:\n  allowable_concrete: {rule}\n")
    together, _ = monier.check(changed(BEAM, rules=None), [EN, str(office)])
    for result in (together, check_one(changed(BEAM, rules=str(office)), EN)):
        assert (result.verdict, "names no kind" in said(result)) == ("incomplete", True)
    settled = changed(BEAM, rules=str(office), materials={"cylinder_strength": "20 MPa"})
    assert check_one(settled, EN).verdict == "pass"


@pytest.mark.parametrize("pack", [EN, ACI])
def test_stirrups_are_not_quietly_of_a_high_grade(pack):
    case = changed(
        BEAM,
        rules=pack,
        section={"web_steel": [{"area": "2Ø8", "spacing": "200 mm"}]},
        materials={"steel_yield": None, "steel": "St IV"},
        actions={"variable": {"shear": "50 kN"}},
    )
    assert "often of mild steel" in said(check_one(case))
    for known in ({"steel": "St I"}, {"web_steel_yield": "220 MPa"}):
        assert "mild steel" not in said(check_one(changed(case, materials=known)))


@pytest.mark.parametrize(
    "materials",
    [
        {"cube_strength": "12 MPa"},
        {"mean_cube_strength": "12 MPa"},
        {"cylinder_strength": "40 MPa"},
        {"concrete_strength": None, "cylinder_strength": "24 MPa", "cube_strength": "20 MPa"},
        {"tested_on_cylinders": False},
        {"concrete_strength": None, "cube_strength": "30 MPa"},
        {"concrete": "B 225", "concrete_strength": "225 kg/cm2"},
        {"concrete": "B 300", "concrete_strength": None, "mean_cube_strength": "200 kg/cm2"},
        {"steel": "St 37", "steel_yield": None},
    ],
)
def test_what_is_not_known_is_asked_for(materials):
    assert check_one(changed(BEAM, materials=materials)).verdict == "incomplete"


@pytest.mark.parametrize("key", ["cylinder_strength", "cube_strength", "mean_cube_strength"])
def test_a_weak_test_of_any_kind_contradicts_an_indian_grade(key):
    materials = {"concrete": "M40", "steel": "Fe415", key: "20 MPa"}
    case = changed(BEAM, rules="is-456-2000") | {"materials": materials}
    assert check_one(case).verdict == "incomplete"
    assert check_one(changed(case, materials={key: "45 MPa"})).verdict == "pass"


@pytest.mark.parametrize(
    ("concrete", "steel", "f_ck", "f_yd"),
    [
        ("B 160", "St I", 6.7, 2200 * 0.0980665 / 1.15),
        ("B225", "QR24", 10.1, 240 / 1.15),
        ("K300", "QR42", 19, 300),
        ("B 25", "Grade 33", 19.3, 227.527 / 1.15),
    ],
)
def test_old_grades(concrete, steel, f_ck, f_yd):
    result = check_one(BEAM | {"materials": {"concrete": concrete, "steel": steel}})
    assert used(result, "concrete_design_strength").value == pytest.approx(f_ck / 1.5)
    assert used(result, "steel_design_strength").value == pytest.approx(f_yd, 1e-5)
    assert used(result, "characteristic_concrete").status == "single-source"
    assert said(result).count("does not replace tests") == 2


def test_indian_grades_ask_only_for_the_cylinders():
    materials = {"concrete": "M20", "steel": "Fe415"}
    asked = check_one(BEAM | {"materials": materials})
    assert asked.verdict == "incomplete"
    assert "materials.cylinder_strength" in said(asked)
    result = check_one(BEAM | {"materials": materials | {"cylinder_strength": "16 MPa"}})
    assert used(result, "concrete_design_strength").value == pytest.approx(16 / 1.5)
    assert used(result, "steel_design_strength").value == pytest.approx(415 / 1.15)


def test_a_pack_may_mean_only_a_known_kind(tmp_path):
    (tmp_path / "own.yaml").write_text("id: own\nmeans: {concrete_strength: prism}\n")
    result = check_one(changed(BEAM, rules=str(tmp_path / "own.yaml")))
    assert (result.verdict, "give one of cylinder_strength" in said(result)) == ("invalid", True)


@pytest.mark.parametrize("case", [BEAM, ELASTIC], ids=["strength", "stresses"])
def test_a_loss_is_the_same_as_less_steel(case):
    shear = {"allowable_shear": "0.3 MPa", "allowable_shear_with_web_steel": "2 MPa"}
    case = changed(case, materials=shear, actions={"variable": {"shear": "70 kN"}})
    web = {"area": "100 mm2", "spacing": "200 mm"}
    less = check_one(
        changed(case, section={"steel_area": "1200 mm2", "web_steel": [web | {"area": "70 mm2"}]})
    )
    layer = {"area": "1500 mm2", "depth": "500 mm"}
    layers = {"effective_depth": None, "steel_area": None}
    for section in (
        {"steel_loss": "20 %"},
        {**layers, "bars": [layer | {"loss": "20 %"}], "steel_loss": "50 %"},
        {**layers, "bars": [layer], "steel_loss": "20 %"},
    ):
        result = check_one(changed(case, section=section | {"web_steel": [web | {"loss": "30 %"}]}))
        assert [c.utilisation for c in result.checks] == pytest.approx(
            [c.utilisation for c in less.checks]
        )
        assert {"bond", "ductility"} <= {item.name for item in result.not_checked}
        assert "at the worst place" in said(result)


def test_a_loss_of_perimeter_bars_and_ties():
    case = changed(COLUMN, actions={"shear_y": "10 kN"})
    sound = check_one(case)
    lost = check_one(changed(case, section={"steel_loss": "25 %", "ties": {"loss": "50 %"}}))
    steel = value(sound, "axial_resistance", "N") - 16 * 160000
    assert value(lost, "axial_resistance", "N") == pytest.approx(16 * 160000 + 0.75 * steel)
    name = "y_web_steel_resistance"
    assert value(lost, name, "N") == pytest.approx(value(sound, name, "N") / 2)


@pytest.mark.parametrize("loss", ["15", "-5 %", "100 %", "3 mm"])
def test_an_impossible_loss_is_refused(loss):
    result = check_one(changed(BEAM, section={"steel_loss": loss}))
    assert (result.verdict, said(result).split(":")[0]) == ("invalid", "section.steel_loss")


@pytest.mark.parametrize(
    "case",
    [
        BEAM,
        ELASTIC,
        changed(BEAM, rules=ACI, section={"steel_area": "4Ø25", "steel_loss": "5 %"}),
        factored(COLUMN, axial_force="300 kN", moment_x="100 kNm"),
    ],
)
def test_the_first_check_fails_at_the_tolerable_loss(case):
    assert "tolerable_steel_loss" not in check_one(case).values
    loss = value(
        check_one(changed(case, options={"find_tolerable_loss": True})), "tolerable_steel_loss"
    )
    assert 0.05 < loss < 0.9
    at_the_limit = check_one(changed(case, section={"steel_loss": f"{100 * loss:.9f} %"}))
    assert at_the_limit.utilisation == pytest.approx(1, 1e-6)


@pytest.mark.parametrize("name", ["brick-composite", "edge-beam-plate"])
def test_the_tolerable_loss_of_other_members(name):
    def corroded(group, loss):
        if isinstance(group, list):
            return [corroded(each, loss) for each in group]
        if not isinstance(group, dict):
            return group
        own = {"loss": loss} if "area" in group else {}
        own |= {"steel_loss": loss} if "steel_area" in group else {}
        return {key: corroded(each, loss) for key, each in group.items()} | own

    case = {"method": name, **monier.Session().catalogue.methods[name].example}
    found = check_one(changed(case, options={"find_tolerable_loss": True}))
    loss = f"{100 * value(found, 'tolerable_steel_loss'):.9f} %"
    result = check_one(case | {"section": corroded(case["section"], loss)})
    assert result.utilisation == pytest.approx(1, 1e-6)
    assert "ductility" in {item.name for item in result.not_checked}


def test_only_a_passing_member_has_a_tolerable_loss():
    case = factored(
        changed(BEAM, options={"find_tolerable_loss": True}), moment=f"{RESISTANCE + 1:.0f} kNm"
    )
    assert "only a member that passes" in said(check_one(case))


def test_the_report_draws_the_loss(tmp_path):
    cli("check", ROOT / "examples" / "strength.yaml", "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "5Ø22 corroded by 10 %" in page
    assert 'id="by-rules"' not in page
