"""Bars and cover as offices write them. Areas are from geometry, ASTM A615 and JIS G 3112."""

import csv
import math
import re

import pytest
from pytest import approx

from pack_support import under_pack
from support import TRIALS, changed, check_one, said, value

INCH = 25.4
BEAM = {
    "method": "melan-slab",
    "section": {"width": "1000 mm", "effective_depth": "450 mm"},
    "materials": {"modular_ratio": 15, "allowable_concrete": "7 MPa", "allowable_steel": "140 MPa"},
    "actions": {"moment": "55 kNm"},
}
with (TRIALS / "bar-notations.csv").open(encoding="utf-8") as rows:
    NOTATIONS = [row for row in csv.DictReader(rows) if row["id"] != "italian-unit"]


def circle(diameter):
    return math.pi * diameter**2 / 4


def with_bars(text, sizes=None):
    options = sizes and {"bar_sizes": sizes}
    return check_one(changed(BEAM, section={"steel_area": text}, options=options))


def area(result):
    assert result.verdict != "invalid", said(result)
    return next(each.value for each in result.working.inputs if each.path.endswith("steel_area"))


@pytest.mark.parametrize("row", NOTATIONS, ids=lambda row: row["id"])
def test_the_notations_of_several_countries(row):
    right = float(row["# right area mm2"].removeprefix("about "))
    assert area(with_bars(row["steel_area"], "jis")) == approx(
        right, abs=2 if "#" in row["steel_area"] else 0.5
    )


@pytest.mark.parametrize(
    ("text", "sizes", "right"),
    [
        ('4-1 1/8" sq', None, 4 * (1.125 * INCH) ** 2),
        ('2-1-1/4"□', None, 2 * (1.25 * INCH) ** 2),
        ('2-¾" round + 2-1 in square', None, 2 * circle(0.75 * INCH) + 2 * INCH**2),
        ('5/8"φ @ 6" o.c.', None, circle(0.625 * INCH) * 1000 / (6 * INCH)),
        ("2Ø1/2 in/ft", None, 2 * circle(INCH / 2) * 1000 / (12 * INCH)),
        ("4-#12", "mm", 4 * circle(12)),
        ("4-D13", "mm", 4 * circle(13)),
        ("4-D13", None, 4 * 126.7),
        ("4-D22", None, 4 * circle(22)),
        ("D13@200 mm", "jis", 5 * 126.7),
        ("3-DB25", "jis", 3 * circle(25)),
    ],
)
def test_more_notations(text, sizes, right):
    assert area(with_bars(text, sizes)) == approx(right)


def test_a_size_that_is_in_doubt_draws_a_warning(tmp_path):
    for text, sizes in (("4-D22", "jis"), ("4-#8", "us")):
        assert "options.bar_sizes" in said(with_bars(text))
        assert "options.bar_sizes" not in said(with_bars(text, sizes))
    in_inches = {"width": "12 in", "effective_depth": "20 in", "steel_area": "4-#8"}
    assert "options.bar_sizes" not in said(check_one(changed(BEAM, section=in_inches)))
    pack = "values: {bar_sizes: {value: jis, CITED}}"
    japanese = changed(BEAM, section={"steel_area": "4-D22"})
    assert area(under_pack(tmp_path, pack, japanese)) == approx(4 * 387.1)


def test_a_square_bar_bonds_on_four_sides():
    case = changed(BEAM, section={"steel_area": '3-1" sq'}, actions={"shear": "50 kN"})
    result = check_one(case)
    flow = 50e3 / value(result, "lever_arm", "mm")
    assert value(result, "bond_stress", "MPa") == approx(flow / (3 * 4 * INCH))


HINT = re.compile(r"(?:as in|write bars as|write|spacing:) (.+)")


@pytest.mark.parametrize(
    "text",
    [
        "4Ø",
        "Ø20",
        "DB20",
        '1" sq',
        "Ø10/15",
        "T10-200",
        "Ø10-12 mm",
        '1-1/4" sq @ 6 in',
        "4Ø20 top",
        "Ø10/m",
    ],
)
def test_a_refusal_shows_forms_that_are_accepted(text):
    (message,) = [each.text for each in with_bars(text).messages if each.level == "error"]
    forms = re.split(r", and in a slab as |, | or ", HINT.search(message)[1])
    for form in forms:
        assert area(with_bars(form)) > 0


@pytest.mark.parametrize("text", ["Ø8/m", "5Ø8/m", "5 cm2/m", "2Ø8/20"])
def test_the_hints_for_web_steel_are_accepted(text):
    def stirrups(area):
        return check_one(
            changed(BEAM, section={"steel_area": "4Ø20", "web_steel": [{"area": area}]})
        )

    (message,) = [each.text for each in stirrups(text).messages if each.level == "error"]
    for form in re.findall(r"\d*Ø\d+/\d+ cm|#\d@\d+ in", message) or [None]:
        assert stirrups(form).verdict != "invalid"


COVERED = changed(
    BEAM,
    section={
        "width": "250 mm",
        "height": "500 mm",
        "cover": "30 mm",
        "steel_area": "4Ø18",
        "effective_depth": None,
    },
)


def test_cover_and_height_give_the_effective_depth():
    result = check_one(COVERED)
    assert value(result, "concrete_stress", "MPa") == approx(5.984, abs=1e-3)
    assert value(result, "steel_stress", "MPa") == approx(135.19, abs=1e-2)
    assert "if stirrups lie between" in said(result)


@pytest.mark.parametrize("stirrups", ["2Ø8", f"{2 * circle(8):.4f} mm2"])
def test_the_bars_lie_inside_the_stirrups(stirrups):
    case = changed(COVERED, section={"web_steel": [{"area": stirrups, "spacing": "20 cm"}]})
    direct = changed(case, section={"cover": None, "effective_depth": "453 mm"})
    assert check_one(case).utilisation == approx(check_one(direct).utilisation)


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ({"steel_area": "10 cm2"}, "steel_area as bars"),
        ({"height": None}, "it needs height"),
        ({"steel_area": "6Ø25"}, "do not fit in one row"),
        ({"effective_depth": "480 mm"}, "lies within this cover"),
        ({"cover": "50 cm"}, "leaves no room"),
    ],
)
def test_a_cover_that_gives_no_sure_depth_is_refused(section, cause):
    result = check_one(changed(COVERED, section=section))
    assert result.verdict == "invalid"
    assert cause in said(result)
