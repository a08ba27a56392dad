"""A section check does not pass a member that its pack calls slender."""

import pytest

from monier_eccentric_t_beam import monier_methods
from support import changed, check_one, said

POST = {
    "method": "eccentric-rectangle",
    "rules": "germany-1916",
    "span": "7 m",
    "section": {
        "width": "20 cm",
        "height": "20 cm",
        "bars": [{"area": "2Ø12", "depth": "3 cm"}, {"area": "2Ø12", "depth": "17 cm"}],
    },
    "materials": {"allowable_concrete": "40 kg/cm2", "allowable_steel": "1200 kg/cm2"},
    "actions": {"moment": "0 tm", "axial_force": "16 t", "moment_about": "mid-height"},
}


def test_a_slender_post_is_sent_to_the_column_method():
    result = check_one(POST)
    assert result.verdict == "incomplete"
    assert "use the method column" in said(result)


@pytest.mark.parametrize(
    "changes", [{"span": "3 m"}, {"effective_length": "3 m"}, {"actions": {"axial_force": "-1 t"}}]
)
def test_a_short_or_stretched_one_passes(changes):
    assert check_one(changed(POST, **changes)).verdict == "pass"


@pytest.mark.parametrize("method", monier_methods(), ids=lambda method: method.name)
@pytest.mark.parametrize("pack", ["italy-1992", "prussia-1907", "din-1045-1932"])
def test_every_eccentric_method_asks_its_pack(method, pack):
    case = changed(
        {"method": method.name, **method.example}, materials={"concrete_strength": "30 MPa"}
    )
    if "t-beam" in method.name:
        case = changed(case, section={"effective_width": "180 cm"})
    assert "is slender" in said(check_one(changed(case, effective_length="30 m"), pack))
    assert "is slender" not in said(check_one(changed(case, effective_length="3 m"), pack))


def post(pack, width, height, bars, edge, materials, force, moment):
    rows = [{"area": bars, "depth": f"{depth} mm"} for depth in (edge, height - edge)]
    return {
        "method": "eccentric-rectangle",
        "rules": pack,
        "section": {"width": f"{width} mm", "height": f"{height} mm", "bars": rows},
        "materials": materials,
        "actions": {"axial_force": force, "moment": moment, "moment_about": "mid-height"},
    }


INDIAN = {"concrete": "M20", "steel": "Fe415"}
ITALIAN = {"concrete_strength": "25 MPa", "steel": "Fe B 38 k"}


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (post("germany-1916", 400, 400, "2Ø8", 30, POST["materials"], "56 t", "0 tm"), "0.13%"),
        (post("is-456-2000", 300, 450, "3Ø16", 50, INDIAN, "750 kN", "26 kNm"), "is 1.2"),
        (post("is-456-2000", 300, 450, "3Ø16", 50, INDIAN, "750 kN", "-26 kNm"), "is 1.2"),
        # 0.7 × 8.5 MPa × 0.85 × (200² + 15 × 452) mm² = 236.6 kN
        (post("italy-1992", 200, 200, "2Ø12", 30, ITALIAN, "260 kN", "0 kNm"), "1.1 times"),
    ],
)
def test_a_column_that_breaks_its_rules_does_not_pass_as_a_section(case, words):
    result = check_one(case)
    assert result.verdict == "incomplete"
    assert words in said(result)


@pytest.mark.parametrize(
    "case",
    [
        post("is-456-2000", 300, 450, "3Ø16", 50, INDIAN, "500 kN", "20 kNm"),
        post("is-456-2000", 300, 450, "2Ø16", 50, INDIAN, "20 kN", "20 kNm"),
        post("is-456-2000", 1000, 200, "4Ø10", 30, INDIAN, "300 kN", "2 kNm"),
    ],
    ids=["column", "beam", "wall"],
)
def test_a_sound_member_still_passes(case):
    assert check_one(case).verdict == "pass"


def test_a_long_strut_without_rules_gets_a_warning():
    assert "is slender" in said(
        check_one(changed(POST, rules=None, materials={"modular_ratio": 15}))
    )
