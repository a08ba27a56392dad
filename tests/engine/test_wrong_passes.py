"""Members that must not pass, though each sum or single check in them holds."""

import math

import pytest

import monier
from support import KG_CM2, MAIN_RIB, changed, check_one, said, value

LIMITS = {"modular_ratio": 15, "allowable_concrete": "40 at", "allowable_steel": "1200 at"}
BEAM = {
    "method": "melan-slab",
    "section": {"width": "30 cm", "effective_depth": "50 cm", "steel_area": "12 cm2"},
    "materials": LIMITS,
}
COLUMN = {
    "method": "eccentric-rectangle",
    "section": {
        "width": "30 cm",
        "height": "55 cm",
        "bars": [{"area": "12 cm2", "depth": "5 cm"}, {"area": "12 cm2", "depth": "50 cm"}],
    },
    "materials": LIMITS,
}


def parts(permanent, variable, **keys):
    return {"permanent": permanent, "variable": variable, **keys}


@pytest.mark.parametrize(
    "actions",
    [
        [{"moment": "2 tm"}, {"moment": "-1 tm"}],
        parts({"moment": "2 tm"}, {"moment": "-3 tm"}),
    ],
)
def test_one_layer_of_steel_cannot_serve_both_faces(actions):
    assert check_one({**BEAM, "actions": actions}).verdict == "incomplete"
    assert check_one({**COLUMN, "method": "melan-slab", "actions": actions}).verdict == "pass"


def test_an_uplift_is_not_passed_over():
    loads = [
        {"type": "line", "intensity": "0.2 t/m"},
        {"type": "line", "intensity": "-2 t/m", "variable": True},
    ]
    case = changed(BEAM, span="6 m", loads=loads, materials={"allowable_shear": "9 at"})
    assert "hogging moment of -8.1 tm" in said(check_one(case))
    assert check_one(case).verdict == "incomplete"


def test_the_axial_force_does_not_move_when_the_moment_changes_sign():
    def column(permanent, variable):
        actions = parts(permanent, {"moment": variable}, moment_about="tension-steel")
        return check_one({**COLUMN, "actions": actions})

    assert column({"axial_force": "15 t", "moment": "1 tm"}, "-5 tm").verdict != "pass"
    rated = column({"axial_force": "20 t", "moment": "5 tm"}, "-1 tm")
    assert value(rated, "rating_factor") == pytest.approx(5)


def test_sizing_does_not_count_on_a_variable_part_that_helps():
    sizing = {"method": "melan-slab-sizing", "section": {"width": "30 cm"}, "materials": LIMITS}
    for variable, worst in (("-4 tm", "10 tm"), ("4 tm", "14 tm")):
        sized = check_one({**sizing, "actions": parts({"moment": "10 tm"}, {"moment": variable})})
        alone = check_one({**sizing, "actions": {"moment": worst}})
        assert sized.verdict == "pass"
        assert value(sized, "steel_area", "cm^2") == pytest.approx(
            value(alone, "steel_area", "cm^2")
        )
    reversing = parts({"moment": "10 tm"}, {"moment": "-14 tm"})
    assert check_one({**sizing, "actions": reversing}).verdict == "incomplete"
    outline = changed(
        MAIN_RIB["section"], height="135 cm", effective_depth="130 cm", steel_area=None
    )
    actions = parts({"moment": "63 tm"}, {"axial_force": "30 t"}, moment_about="mid-height")
    eccentric = {"method": "eccentric-t-beam-sizing", "section": outline, "actions": actions}
    assert check_one({**sizing, **eccentric}).load_case == "permanent part alone"


def test_a_check_that_is_missing_under_the_permanent_part_is_missing():
    actions = parts(
        {"axial_force": "-10 t", "moment": "0.5 tm", "shear": "20 t"},
        {"axial_force": "20 t", "shear": "-19 t"},
        moment_about="mid-height",
    )
    result = check_one(changed(COLUMN, actions=actions, materials={"allowable_shear": "4 at"}))
    assert result.verdict == "incomplete"
    assert "permanent part alone, shear is not checked" in said(result)


def test_default_actions_reach_every_load_case():
    defaults = changed(BEAM, actions={"shear": "30 t"}, materials={"allowable_shear": "4 at"})
    (result,) = monier.check({"defaults": defaults, "cases": [{"actions": [{"moment": "1 tm"}]}]})
    assert (result.verdict, result.governing) == ("fail", "shear_stress")


def test_replacing_the_default_loads_is_pointed_out():
    def line(intensity):
        return {"span": "4 m", "loads": [{"type": "line", "intensity": intensity}]}

    (result,) = monier.check({"defaults": {**BEAM, **line("2 t/m")}, "cases": [line("1 t/m")]})
    assert "loads: these replace the default ones" in said(result)


@pytest.mark.parametrize("top", ["Ø10/15 cm", "5 cm2/m"])
def test_bars_near_the_axis_do_not_lower_the_bond_stress(top):
    bars = [{"area": "Ø10/20 cm", "depth": "12 cm"}, {"area": top, "depth": "3.5 cm"}]
    materials = {**LIMITS, "allowable_shear": "4 at", "allowable_bond": "4.5 at"}
    actions = {"moment": "0.3 tm/m", "shear": "1.1 t/m"}
    section = {"height": "14 cm", "bars": bars}
    result = check_one({**BEAM, "section": section, "materials": materials, "actions": actions})
    by_hand = 1100 / (5 * math.pi * (12 - 3.27 / 3))
    assert value(result, "bond_stress", KG_CM2) == pytest.approx(by_hand, rel=0.04)
    assert result.verdict == "fail"


def test_stirrups_that_are_not_counted_do_not_lift_the_rule_for_bare_beams():
    section = {"width": "12 in", "effective_depth": "20 in", "steel_area": "2 in2"}
    case = {
        "method": "melan-slab",
        "section": {**section, "web_steel": [{"area": "0.22 in2", "spacing": "60 in"}]},
        "materials": {"concrete_strength": "3000 psi", "steel": "Grade 40"},
        "actions": {"moment": "40 ft-k", "shear": "13 k"},
    }
    assert check_one(case, "aci-318-99").utilisation == pytest.approx(13e3 / 240 / 0.55 / 3000**0.5)


def test_a_stress_beyond_the_strength_fails_whatever_the_limit():
    result = check_one(changed(MAIN_RIB, materials={"steel_yield": "900 kg/cm2"}))
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(0.985003))


def test_a_limit_on_flange_shear_is_not_lost_under_an_axial_force():
    actions = {"moment": "5 tm", "axial_force": "1 t", "moment_about": "mid-height"}
    case = changed(
        MAIN_RIB, method="eccentric-t-beam", section={"height": "45 cm"}, actions=actions
    )
    assert check_one(case).verdict == "pass"
    one_sided = changed(case, section={"flange": "one", "effective_width": "110 cm"})
    result = check_one(one_sided, "high-stress-1930s")
    assert (result.verdict, result.governing) == ("fail", "flange_shear_ratio")
    assert result.utilisation == pytest.approx(22 / 10 * 88 / 110)


def test_the_least_slab_of_1916():
    section = {
        "width": "1 m",
        "height": "4.5 cm",
        "effective_depth": "3.5 cm",
        "steel_area": "2 cm2",
    }
    case = {**BEAM, "section": section, "actions": {"moment": "40 kgm"}}
    assert check_one(case, "germany-1916").utilisation == pytest.approx(5 / 4.5)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"span": "6.6 m", "actions": {"moment": "13.000 kgm"}}, "not as thousands"),
        ({"actions": {"moment": "1.3 kgm"}}, "hardly stressed"),
        ({"rules": "melan-1905", "span": "7 m", "materials": {"concrete": "M20"}}, "not used"),
    ],
)
def test_a_likely_slip_gets_a_warning(changes, words):
    assert words in said(check_one(changed(MAIN_RIB, **changes)))


@pytest.mark.parametrize("pack", ["aci-318-99", "aashto-mbe-inventory", "aashto-mbe-operating"])
@pytest.mark.parametrize(
    ("grade", "steel_yield", "verdict"),
    [("Grade 40", 60, "incomplete"), ("grade 50", 60, "incomplete"), ("Grade 40", 44, "pass")],
)
def test_a_yield_stress_cannot_lift_the_steel_above_its_grade(pack, grade, steel_yield, verdict):
    materials = {"concrete_strength": "3 ksi", "steel": grade, "steel_yield": f"{steel_yield} ksi"}
    result = check_one({**BEAM, "materials": materials, "actions": {"moment": "5 tm"}}, pack)
    assert result.verdict == verdict
    assert ("higher grade" in said(result)) == (verdict == "incomplete")
