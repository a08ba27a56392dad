"""Beams under the packs for Japan, Italy, Thailand and ACI 318-63.

The AIJ beam is a control case of the program MEMCALC, and the Thai wall one of RC_Wall_Fix. The
other figures are those of the packs' sources, typed here a second time.
"""

import math

import pytest

from support import KG_CM2, changed, check_one, said, value

BEAM = {
    "method": "melan-slab",
    "section": {
        "width": "400 mm",
        "height": "700 mm",
        "effective_depth": "635 mm",
        "steel_area": "4-D25",
        "web_steel": [{"area": "2-D10", "spacing": "125 mm"}],
    },
    "actions": {"moment": "340 kNm", "shear": "230 kN"},
}
AIJ = changed(BEAM, rules="aij-2010", materials={"concrete_strength": "24 MPa", "steel": "SD345"})
METRIC = changed(
    BEAM, section={"steel_area": "4Ø25", "web_steel": [{"area": "2Ø10", "spacing": "125 mm"}]}
)
THAI = changed(
    METRIC, rules="thailand-wsd", materials={"concrete_strength": "210 kg/cm2", "steel": "SD-40"}
)
ITALY = changed(
    METRIC, rules="italy-1992", materials={"concrete_strength": "30 MPa", "steel": "FeB44k"}
)


def limits(case, unit="MPa"):
    result = check_one(case)
    assert result.verdict in ("pass", "fail"), said(result)
    return {c.name: c.limit.to(unit).magnitude for c in result.checks if c.limit.check(unit)}


def test_the_aij_beam():
    short = changed(AIJ, actions={"term": "short"}, materials={"allowable_web_steel": "295 MPa"})
    assert limits(short, "kN*m")["moment_on_the_steel"] == pytest.approx(388.52, abs=0.005)
    stirrups = 0.5 * 295 * (142.66 / 400 / 125 - 0.002)
    against_damage = 7 / 8 * (2 / 3 * 1.202 * 1.095 + stirrups)
    assert limits(short)["shear_stress"] == pytest.approx(against_damage, rel=1e-3)
    assert "shear_for_safety" in [item.name for item in check_one(short).not_checked]
    for_safety = check_one(changed(short, options={"amplified_shear": True}))
    assert value(for_safety, "shear_resistance", "kN") == pytest.approx(320.48, abs=0.005)


@pytest.mark.parametrize(
    ("changes", "concrete", "steel", "bond"),
    [
        ({}, 8, 215, 2.31),
        ({"actions": {"term": "short"}}, 16, 345, 3.465),
        ({"actions": {"moment": "-340 kNm"}}, 8, 215, 1.54),
        ({"section": {"steel_area": "3-D29"}}, 8, 195, 2.31),
        ({"materials": {"steel": "SR235"}}, 8, 155, 1.35),
    ],
)
def test_the_aij_stresses(changes, concrete, steel, bond):
    found = limits(changed(AIJ, **changes))
    names = "concrete_stress", "steel_stress", "bond_stress"
    assert [found[name] for name in names] == pytest.approx([concrete, steel, bond])


def test_the_italian_stresses():
    found = limits(ITALY)
    names = "concrete_stress", "steel_stress", "shear_stress", "bond_stress"
    assert [found[name] for name in names] == pytest.approx([9.75, 255, 1.4 + 15 / 35, 1.8])
    bare = changed(ITALY, section={"web_steel": None})
    assert limits(bare)["shear_stress"] == pytest.approx(0.6)


def test_thailand_takes_the_regulation_unless_the_case_chooses_the_standard():
    found = limits(THAI, KG_CM2)
    names = "concrete_stress", "steel_stress", "shear_stress", "bond_stress"
    root = math.sqrt(210)
    assert [found[n] for n in names] == pytest.approx([65, 1500, 1.32 * root, 3.23 * root / 2.5])
    bare = changed(THAI, section={"web_steel": None})
    assert limits(bare, KG_CM2)["shear_stress"] == pytest.approx(4.2025, abs=1e-4)
    wall = {
        **changed(THAI, materials={"concrete_strength": "320 kg/cm2", "modular_ratio": 9}),
        "section": {"width": "100 cm", "effective_depth": "31.7 cm", "steel_area": "20.106193 cm2"},
        "actions": {"moment": "9.7262 tm"},
    }
    assert check_one(wall).verdict == "fail"
    chosen = check_one(changed(wall, materials={"allowable_concrete": "144 kg/cm2"}))
    assert chosen.verdict == "pass"
    assert value(chosen, "steel_stress", KG_CM2) == pytest.approx(1686.5534)
    assert value(chosen, "allowable_moment", "tf*m") == pytest.approx(9.803745)


def test_aci_318_63_asks_for_what_it_lacks():
    case = changed(METRIC, rules="aci-318-63", materials={"concrete_strength": "3600 psi"})
    assert check_one(case).verdict == "incomplete"
    whole = changed(case, materials={"modular_ratio": 8, "allowable_steel": "20 ksi"})
    found = limits(whole, "psi")
    names = "concrete_stress", "shear_stress", "bond_stress"
    assert [found[name] for name in names] == pytest.approx([1620, 300, 144 * 25.4 / 25])
    deformed = limits(changed(whole, materials={"steel": "deformed"}), "psi")
    assert deformed["bond_stress"] == pytest.approx(2 * found["bond_stress"])


@pytest.mark.parametrize("case", [AIJ, ITALY, THAI])
@pytest.mark.parametrize(
    ("section", "check"),
    [
        ({"steel_area": "2Ø12"}, "least_steel"),
        ({"web_steel": [{"area": "4Ø12", "spacing": "34 cm"}]}, "stirrup_spacing"),
        ({"web_steel": [{"area": "2Ø6", "spacing": "20 cm"}]}, "least_stirrups"),
    ],
)
def test_least_steel_and_stirrups(case, section, check):
    light = changed(case, section=section, actions={"moment": "9 kNm", "shear": "9 kN"})
    result = check_one(light)
    assert (result.verdict, result.governing) == ("fail", check)
