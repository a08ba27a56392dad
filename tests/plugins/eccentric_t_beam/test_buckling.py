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
