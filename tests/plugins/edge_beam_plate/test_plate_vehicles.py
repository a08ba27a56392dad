"""A vehicle by its name must give what its wheels give when they are typed."""

import pytest

from monier_edge_beam_plate.method import METHOD
from support import changed, check_one, said, value

DECK = {"method": METHOD.name, **METHOD.example}
WEIGHT = DECK["loads"][0]


def deck(rules=None, **vehicle):
    return check_one({**DECK, "loads": [WEIGHT, {"type": "vehicle", **vehicle}]}, rules)


def test_a_truck_by_its_name_with_the_impact_of_a_pack():
    named = deck("aashto-standard-loads", name=["H20 truck"], spread="20 in")
    patch = {"width": "60 in", "length": "50 in"}
    wheels = [
        {"force": f"{force * 1.3} kip", "x": f"{x} ft", "y": f"{y} ft", **patch}
        for force, y in ((4, 0), (16, 14))
        for x in (-3, 3)
    ]
    typed = deck(wheels=wheels)
    (rating,) = named.ratings
    assert named.utilisation == pytest.approx(typed.utilisation)
    assert rating.rating_factor == value(named, "rating_factor") > 1
    assert rating.rated_load.to("kip").magnitude == pytest.approx(40 * rating.rating_factor)


def test_a_vehicle_without_known_wheels_is_no_pass():
    result = deck(name=["Type 3"], impact=0.3)
    assert result.verdict == "incomplete"
    assert "the gauge of Type 3 is not known" in said(result)


def test_steel_that_ends_is_refused():
    beam = {"web_steel": [{"area": "2Ø14", "spacing": "12 cm", "to": "2 m"}]}
    result = check_one(changed(DECK, section={"left_beam": beam}))
    assert result.verdict == "invalid"
    assert "section.left_beam.web_steel[0].to" in said(result)
