"""Input that has a safe and an unsafe reading. The figures follow from the sizes of the bars."""

import math

import pytest

from support import check_one

LIMITS = {
    "modular_ratio": 15,
    "allowable_concrete": "7 MPa",
    "allowable_steel": "140 MPa",
    "allowable_shear": "0.4 MPa",
    "allowable_shear_with_web_steel": "1.8 MPa",
    "allowable_bond": "2 MPa",
}
BEAM = {"width": "300 mm", "effective_depth": "450 mm", "steel_area": "4Ø20"}
STIRRUPS = [{"area": "Ø8/20 cm"}]


def checked(section, actions=None, **more):
    case = {"method": "melan-slab", "section": section, "materials": LIMITS}
    return check_one({**case, "actions": actions or {"moment": "5 kNm"}, **more})


def said(result, level):
    return " ".join(message.text for message in result.messages if message.level == level)


@pytest.mark.parametrize("bars", ["12T10-200 mm", "8Ø10/15 cm", "Ø8/30 cm + 3Ø10@200 mm"])
def test_the_number_of_all_bars_does_not_multiply_the_steel_of_a_slab(bars):
    result = checked({"effective_depth": "150 mm", "steel_area": bars})
    assert result.verdict == "invalid"
    assert "number of all bars" in said(result, "error")


@pytest.mark.parametrize(
    ("bars", "per_metre", "warns"),
    [("2Ø10/20 cm", 10, True), ("Ø10/20 cm + Ø10/20 cm", 10, False), ("8Ø10/m", 8, False)],
)
def test_pairs_and_bars_per_metre_are_read(bars, per_metre, warns):
    slab = {"width": "1 m", "effective_depth": "150 mm"}
    result = checked({**slab, "steel_area": bars})
    as_area = checked({**slab, "steel_area": f"{per_metre * math.pi * 25} mm2"})
    assert result.utilisation == pytest.approx(as_area.utilisation)
    assert ("pair of bars" in said(result, "warning")) == warns


def test_the_number_of_stirrups_is_not_taken_for_their_legs():
    def with_web_steel(**entry):
        return checked({**BEAM, "web_steel": [entry]}, {"moment": "5 kNm", "shear": "80 kN"})

    assert with_web_steel(area="2Ø8/20 cm").verdict == "fail"
    assert with_web_steel(area="12Ø8/20 cm").verdict == "invalid"
    assert "4 legs" in said(with_web_steel(area="4Ø8/20 cm"), "warning")
    assert with_web_steel(area="12Ø8", spacing="20 cm").verdict == "pass"


@pytest.mark.parametrize("bars", ["4HA20", "3-db20", "3-20M", "4-No.8"])
def test_unknown_bars_are_refused_with_the_forms_that_work(bars):
    assert "4Ø20" in said(checked({**BEAM, "steel_area": bars}), "error")


@pytest.mark.parametrize(
    ("width", "depth", "steel", "is_beam"),
    [
        ("40 cm", "36 cm", {"steel_area": "4Ø20"}, True),
        ("40 cm", "36 cm", {"steel_area": "12 cm2"}, True),
        ("12 in", "10 in", {"steel_area": "2-#6"}, True),
        ("1 m", "45 cm", {"steel_area": "8Ø20", "web_steel": STIRRUPS}, True),
        ("1 m", "60 cm", {"steel_area": "30 cm2"}, False),
        ("12 in", "10 in", {"steel_area": "0.88 in2"}, False),
        ("40 cm", "36 cm", {"steel_area": "Ø20/10 cm"}, False),
        ("40 cm", "15 cm", {"steel_area": "4Ø10"}, False),
    ],
)
def test_a_square_or_shallow_beam_takes_no_values_per_width(width, depth, steel, is_beam):
    section, actions = {"width": width, "effective_depth": depth, **steel}, {"moment": "5 kNm/m"}
    assert checked(section, actions).verdict == ("invalid" if is_beam else "pass")
    assert checked(section, actions, options={"member": "slab"}).verdict == "pass"


@pytest.mark.parametrize(("depth", "verdict"), [("460 mm", "pass"), ("469 mm", "invalid")])
def test_the_cover_reaches_to_the_surface_of_the_bars(depth, verdict):
    """500 - 30 - 20 / 2 = 460 mm."""
    section = {**BEAM, "height": "500 mm", "cover": "30 mm", "effective_depth": depth}
    assert checked(section).verdict == verdict


@pytest.mark.parametrize("shares", [True, False])
def test_a_convention_against_the_pack_is_a_warning(shares):
    result = checked(
        {**BEAM, "web_steel": STIRRUPS},
        {"moment": "5 kNm", "shear": "65 kN"},
        rules="germany-1916",
        options={"concrete_shares_shear": shares},
    )
    assert result.verdict == ("pass" if shares else "fail")
    assert ("the pack has false" in said(result, "warning")) == shares


@pytest.mark.parametrize(
    ("strength", "verdict", "rests_on_the_ratio"),
    [("19 MPa", "incomplete", True), ("21 MPa", "pass", True), ("25 MPa", "pass", False)],
)
def test_the_ratio_for_cylinders_is_named_where_it_decides(strength, verdict, rests_on_the_ratio):
    tested = {"concrete_strength": strength, "tested_on_cylinders": True}
    materials = {"concrete": "M25", "steel": "Fe415", **tested}
    result = checked(BEAM, rules="is-456-2000", materials=materials)
    assert result.verdict == verdict
    assert ("not a clause" in said(result, "warning")) == rests_on_the_ratio
