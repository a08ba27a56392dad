"""`column` under IS 456 and the German packs.

The IS 456 figures are examples 5.1 to 5.11 of Shah and Kale, RCC Theory and Design, recomputed
with the full value of π. The German ones are worked here by hand.
"""

import math

import pytest

from support import changed, check_one, said, value


def column(rules, width, height, bars, edge, length="2 m", **more):
    size = (
        {"width": f"{width} mm", "height": f"{height} mm"}
        if height
        else {"diameter": f"{width} mm"}
    )
    section = {**size, "perimeter_bars": bars, "edge_distance": f"{edge} mm"}
    case = {"method": "column", "rules": rules, "effective_length": length, "section": section}
    return changed({**case, "actions": {"axial_force": "100 kN"}}, **more)


def indian(*sizes, **more):
    mild = {"materials": {"concrete": "M15", "steel": "Fe250"}}
    return changed(column("is-456-2000", *sizes, **mild), **more)


M20 = {"concrete": "M20", "steel": "Fe415"}
TIED = indian(300, 350, "6Ø22", 50, section={"bars_along_width": 3}, materials=M20)
HELIX = indian(
    300,
    None,
    "8Ø20",
    50,
    section={"ties": {"bar": "Ø8", "spacing": "25 mm", "spiral": True, "core_diameter": "236 mm"}},
    materials={"concrete": "M20"},
)


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (indian(300, 300, "4Ø25", 50), 607.4),
        (indian(200, None, "6Ø12", 40), 211.17),
        (HELIX, 700.97),
        (changed(HELIX, section={"ties": {"spacing": "75 mm"}}), 700.97 / 1.05),
        (indian(250, 350, "4Ø22", 50), 541.59),
        (indian(250, 350, "4Ø22", 50, "5 m"), 451.32),
        (changed(TIED, actions={"axial_force": "850 kN"}), 946.95),
        (changed(TIED, actions={"axial_force": "1200 kN", "term": "short"}), 946.95 * 4 / 3),
    ],
)
def test_the_axial_force_of_is_456(case, expected):
    result = check_one(case)
    assert value(result, "allowable_axial_force", "kN") == pytest.approx(expected, abs=0.01)
    assert result.verdict == "pass"


def test_the_tie_spacing_of_is_456():
    result = check_one(
        indian(200, None, "6Ø12", 40, section={"ties": {"bar": "Ø6", "spacing": "20 cm"}})
    )
    assert (result.governing, result.utilisation) == ("tie_spacing", pytest.approx(200 / 192))


def test_the_uncracked_stresses_of_is_456():
    actions = {"axial_force": "280 kN", "moment_x": "14 kNm"}
    one = indian(300, 300, "4Ø20", 50, actions=actions, materials={"modular_ratio": 18.66})
    assert value(check_one(one), "concrete_stress", "MPa") == pytest.approx(4.33, abs=0.005)
    actions = {"axial_force": "200 kN", "moment_x": "6 kNm", "moment_y": "4 kNm"}
    two = indian(200, 350, "4Ø25", 52, actions=actions, materials={**M20, "modular_ratio": 13.33})
    for case, parts in ((one, [2.26, 2.341]), (two, [1.864, 2.355])):
        result = check_one(changed(case, options={"interaction_steel": "n-1"}))  # as in the book
        found = [value(result, name, "MPa") for name in ("axial_stress", "bending_stress")]
        assert found == pytest.approx(parts, abs=6e-4)


def test_the_interaction_of_is_456_is_inferred():
    section = {"height": "450 mm", "perimeter_bars": "6Ø16"}
    actions = {"axial_force": "750 kN", "moment_x": "26 kNm"}
    result = check_one(changed(TIED, section=section, actions=actions))
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(1.23, abs=0.005))
    assert "its status is inferred" in said(result)
    assert "each checked alone" not in said(result)


def test_a_slender_column_of_1916_is_held_to_euler():
    result = check_one(
        column("germany-1916", 200, 200, "4Ø12", 30, "7 m", actions={"axial_force": "16 t"})
    )
    euler = math.pi**2 * 140_000 * (20**4 / 12 + 15 * 1.44 * math.pi * 7**2) / 700**2 / 10
    assert value(result, "allowable_axial_force", "kgf") == pytest.approx(euler)
    assert (result.verdict, euler) == ("fail", pytest.approx(4700, abs=10))


def test_too_little_steel_in_1916():
    result = check_one(column("germany-1916", 400, 400, "4Ø8", 30, actions={"axial_force": "56 t"}))
    assert (result.verdict, result.governing) == ("fail", "least_steel")


def test_a_spiral_of_1916():
    ties = {"bar": "Ø10", "spacing": "5 cm", "spiral": True, "core_diameter": "36 cm"}
    result = check_one(column("germany-1916", 400, None, "8Ø20", 40, section={"ties": ties}))
    area = math.pi * (35**2 / 4 + 15 * 8 + 45 * 35 * math.pi / 4 / 5)
    assert value(result, "allowable_axial_force", "kgf") == pytest.approx(35 * area)


def test_din_1045_lets_a_stocky_column_have_less_steel():
    stocky = column("din-1045-1932", 400, 400, "4Ø16", 40)
    result = check_one(stocky)
    assert result.verdict == "pass"
    expected = 35 * (1600 + 15 * 2.56 * math.pi)
    assert value(result, "allowable_axial_force", "kgf") == pytest.approx(expected)
    assert check_one(changed(stocky, effective_length="3 m")).governing == "least_steel"


LIMITS = {"allowable_concrete": "40 kg/cm2", "allowable_steel": "1000 kg/cm2"}
PRUSSIAN = {"concrete_strength": "300 kg/cm2", "modular_ratio": 15}


@pytest.mark.parametrize(
    "case",
    [
        column("din-1045-1932", 300, 300, "4Ø20", 40, "4.6 m"),
        column("prussia-1907", 300, 300, "4Ø20", 40, "4 m", materials=PRUSSIAN),
        column(
            "germany-1916",
            300,
            300,
            "4Ø20",
            40,
            "6.1 m",
            materials=LIMITS,
            actions={"moment_x": "1 kNm"},
        ),
        indian(300, 300, "4Ø20", 40, "18 m"),
    ],
)
def test_a_gap_for_slender_columns_is_incomplete(case):
    assert check_one(case).verdict == "incomplete"
    assert check_one(changed(case, effective_length="3 m")).verdict == "pass"


def test_a_lowered_concrete_limit_holds_under_a_central_force_too():
    weak = {"materials": {"allowable_concrete": "20 kg/cm2"}, "actions": {"axial_force": "60 t"}}
    result = check_one(changed(column("germany-1916", 400, 400, "8Ø16", 40), **weak))
    assert result.utilisation == pytest.approx(60_000 / (1600 + 15 * 5.12 * math.pi) / 20)


@pytest.mark.parametrize("pack", ["aci-318-63", "thailand-wsd"])
@pytest.mark.parametrize("limit", ["allowable_axial", "allowable_concrete"])
def test_a_given_limit_is_not_lost_beside_the_aci_formula(pack, limit):
    materials = {"concrete_strength": "25 MPa", "steel_yield": "300 MPa", "modular_ratio": 9}
    case = changed(
        column(pack, 400, 400, "8Ø20", 50),
        effective_length="1 m",
        materials={**materials, limit: "2 MPa"},
        actions={"axial_force": "900 kN"},
    )
    assert check_one(case).utilisation == pytest.approx(9e5 / (400**2 + 17 * 800 * math.pi) / 2)


@pytest.mark.parametrize(("pitch", "factor"), [(37.0, 1.05), (37.3, 1.0)])
def test_the_least_helix_of_is_456(pitch, factor):
    """Shah and Kale, example 5.5, needs 2.217 %. On the whole core that is a pitch of 37.1 mm."""
    case = changed(
        HELIX,
        section={"ties": {"spacing": f"{pitch} mm"}},
        materials={"concrete": "M25", "allowable_axial": "5 MPa", "spiral_yield": "250 MPa"},
    )
    allowed = value(check_one(case), "allowable_axial_force", "kN")
    assert allowed == pytest.approx(700.97 / 1.05 * factor, abs=0.01)
