"""`general-section`. peer-shapes.json was computed by structuralcodes 0.7.2, in N and mm."""

import math

import pytest

import monier
from monier.testing import assert_conforms
from monier_column.general import METHOD
from support import ROOT, changed, check_one, reference, said, value

CASE = {"method": "general-section", **METHOD.example}
BARE = changed(CASE, section=None)
STRESSES = ("concrete_stress", "steel_stress", "compression_steel_stress")
PLAIN = {"width": "400 mm", "height": "600 mm"}


def corners(*points):
    return [{"x": f"{x:.6f} mm", "y": f"{y:.6f} mm"} for x, y in points]


def stresses(result):
    return [value(result, name, "MPa") if name in result.values else 0 for name in STRESSES]


def test_conformance():
    assert_conforms(METHOD, ROOT / "examples" / "columns.yaml", variations=60)


@pytest.mark.parametrize("peer", reference("peer-shapes.json"), ids=lambda peer: peer["id"])
def test_the_peer(peer):
    section = {
        "outline": corners(*peer["outline"]),
        "holes": [{"outline": corners(*hole)} for hole in peer["holes"]],
        "bars": [
            {"area": f"{bar['area']} mm2", **corners((bar["x"], bar["y"]))[0]}
            for bar in peer["bars"]
        ],
    }
    actions = {
        "axial_force": f"{peer['N']:.6f} N",
        "moment_x": f"{peer['Mx']:.6f} N*mm",
        "moment_y": f"{peer['My']:.6f} N*mm",
    }
    case = changed(BARE, section=section, actions=actions, materials={"modular_ratio": peer["n"]})
    result, bars = check_one(case), peer["bar_stresses"]
    expected = [peer["concrete_stress"], max(0, *bars), -min(0, *bars)]
    assert stresses(result) == pytest.approx(expected, rel=1e-6)
    assert value(result, "centroid_y", "mm") == pytest.approx(peer["centroid"][1])


def test_rectangles_and_a_circle_in_the_short_form():
    """Computed by structuralcodes 0.7.2, and again by a fibre model."""
    assert stresses(check_one(CASE)) == pytest.approx([9.935, 101.3, 119.7], rel=5e-4)
    one_moment = changed(CASE, actions={"moment_x": "80 kNm", "moment_y": None})
    assert stresses(check_one(one_moment)) == pytest.approx([7.193, 78.39, 91.7], rel=1e-4)
    circle = changed(
        BARE,
        section={"diameter": "500 mm", "perimeter_bars": "8Ø20", "edge_distance": "50 mm"},
        actions={"axial_force": "400 kN", "moment_x": "70 kNm", "moment_y": None},
    )
    assert stresses(check_one(circle)) == pytest.approx([7.54, 67.77, 93.0], rel=1e-4)


def test_a_pile_by_hand():
    """A hand calculation, and the Japanese highway bridge rule for the shear of a circle."""
    pile = changed(
        BARE,
        section={"diameter": "1 m", "perimeter_bars": "24Ø25", "edge_distance": "125 mm"},
        materials={"modular_ratio": 8, "allowable_shear": "0.5 MPa"},
        options={"compression_steel": "n-1", "shear_depth": "effective-depth"},
        actions={"axial_force": "1500 kN", "moment_x": "100 kNm", "moment_y": None},
    )
    result = check_one(changed(pile, actions={"shear_y": "400 kN"}))
    assert value(result, "concrete_stress", "MPa") == pytest.approx(2.639, abs=5e-4)
    assert value(result, "axial_stress", "MPa") == pytest.approx(1.5 / 0.867865, rel=1e-6)
    assert value(result, "resultant_shear_stress", "MPa") == pytest.approx(0.5871, abs=5e-5)
    assert result.verdict == "fail"


def test_a_plain_pier():
    pier = changed(
        BARE,
        section=PLAIN,
        materials={"modular_ratio": None, "allowable_steel": None},
        actions={"axial_force": "500 kN", "moment_x": "30 kNm", "moment_y": None},
    )
    result = check_one(pier)
    assert (result.verdict, stresses(result)[0]) == ("pass", pytest.approx(10 / 3))
    assert "buckling" in [item.name for item in result.not_checked]
    toppling = check_one(changed(pier, actions={"moment_x": "151 kNm"}))
    assert toppling.verdict == "fail"
    assert "no equilibrium" in said(toppling)


def test_a_row_of_a_schedule_with_two_moments(tmp_path):
    (tmp_path / "c.csv").write_text(
        "id,method,modular_ratio,allowable_concrete [MPa],allowable_steel [MPa],width [mm],"
        "height [mm],perimeter_bars,edge_distance [mm],axial_force [kN],moment_x [kNm],"
        "moment_y [kNm]\nC2,general-section,15,8,160,350,350,4Ø22,45,300,35,30\n",
        encoding="utf-8",
    )
    (result,) = monier.check(tmp_path / "c.csv")
    assert (result.verdict, stresses(result)[0]) == ("fail", pytest.approx(11.02, abs=0.005))


def test_without_actions_it_gives_the_allowable_moment():
    idle = check_one(changed(CASE, actions=None))
    moment = value(idle, "allowable_moment", "kN*m")
    loaded = check_one({**CASE, "actions": {"moment_x": f"{moment:.9f} kNm"}})
    assert (idle.verdict, loaded.utilisation) == ("incomplete", pytest.approx(1))


def test_thicker_bars_go_to_the_corners():
    section = {
        "width": "4 m",
        "height": "4 m",
        "perimeter_bars": "4Ø20+4Ø25",
        "edge_distance": "1 m",
    }
    bars = [
        {"area": "1Ø25" if x and y else "1Ø20", "x": f"{x} m", "y": f"{y} m"}
        for x in (-1, 0, 1)
        for y in (-1, 0, 1)
        if x or y
    ]
    placed = changed(section, perimeter_bars=None, edge_distance=None, bars=bars)
    short, long = (
        stresses(check_one(changed(BARE, section=each, actions={"axial_force": None})))
        for each in (section, placed)
    )
    assert short == pytest.approx(long)


SQUARE = corners((0, 0), (400, 0), (400, 400), (0, 400))
BAR = {"area": "1Ø20", "x": "0 mm", "y": "0 mm"}
PATTERN = {**PLAIN, "perimeter_bars": "8Ø20", "edge_distance": "50 mm"}


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ({"outline": corners((0, 0), (400, 400), (400, 0), (0, 300))}, "outline: its edges cross"),
        ({"outline": corners((0, 0), (100, 100), (300, 300))}, "on one line"),
        ({"outline": corners((0, 0), (100, 100), (0, 0))}, "three different corners"),
        ({"outline": SQUARE, "bars": [BAR]}, "bars[0]: it lies outside"),
        ({**PLAIN, "bars": [{**BAR, "x": "195 mm"}]}, "bars[0]: it lies outside"),
        ({**PLAIN, "inner_diameter": "100 mm", "bars": [BAR]}, "bars[0]: it lies outside"),
        ({**PLAIN, "bars": [{**BAR, "x": "5 kg"}]}, "bars[0].x"),
        ({"diameter": "1 m", "inner_diameter": "1 m"}, "inner_diameter: it must lie wholly"),
        ({**PLAIN, "holes": [{"outline": SQUARE}]}, "holes[0]: it must lie wholly"),
        ({**PLAIN, "holes": [{"diameter": "9 cm"}, {"diameter": "5 cm"}]}, "it meets holes[0]"),
        ({**PLAIN, "holes": [{}]}, "either outline or diameter"),
        ({**PLAIN, "diameter": "1 m"}, "exactly one of"),
        ({"width": "1 m"}, "height: this key is missing"),
        (PATTERN, "bars_along_width: this key is missing"),
        ({**PATTERN, "bars_along_width": 5}, "need more than 8"),
        ({**PATTERN, "perimeter_bars": "5Ø20"}, "an even number"),
        ({**PATTERN, "perimeter_bars": "20 cm2"}, "number and size"),
        ({**PATTERN, "edge_distance": "20 cm"}, "less than half"),
        ({**PATTERN, "bars_along_width": 3, "edge_distance": "5 mm"}, "outside the concrete"),
        ({**PLAIN, "ties": {"bar": "2Ø8", "spacing": "20 cm"}}, "give one bar"),
    ],
)
def test_an_impossible_section_is_invalid(section, words):
    result = check_one(changed(BARE, section=section))
    assert result.verdict == "invalid"
    assert words in said(result)


def test_a_closed_clockwise_outline_is_the_same():
    results = [
        check_one(changed(BARE, section={"outline": outline}, actions={"moment_x": "9 kNm"}))
        for outline in (SQUARE, [*SQUARE, SQUARE[0]][::-1])
    ]
    assert stresses(results[0]) == pytest.approx(stresses(results[1]))
    assert stresses(results[0])[0] > 300 / 160


def test_shear_is_checked_as_in_a_beam_or_keeps_the_case_open():
    limits = {"allowable_shear": "0.2 MPa", "allowable_shear_with_web_steel": "1.4 MPa"}
    sheared = changed(
        CASE,
        section={"ties": {"bar": "Ø8", "spacing": "20 cm"}},
        materials=limits,
        options={"shear_depth": "effective-depth"},
        actions={"shear_y": "-90 kN", "shear_x": "10 kN"},
    )
    result = check_one(sheared)
    assert value(result, "y_shear_stress", "MPa") == pytest.approx(90e3 / (300 * 460))
    truss = 160 * 460 * 2 * math.pi * 16 / 200
    assert value(result, "y_shear_resistance", "N") == pytest.approx(truss)
    assert (result.verdict, result.governing) == ("fail", "y_shear_resistance")
    hollow = check_one(changed(sheared, section={"inner_diameter": "5 cm"}))
    assert hollow.verdict == "incomplete"


@pytest.mark.parametrize(
    ("width", "depth", "steel", "moment", "expected"),
    [
        (12000, 2300, 47629.8, 12963.75, (467.17, 2.157, 126.93)),
        (8780, 2390, 18241.2, 4463.27, (356.05, 1.257, 107.73)),
        (200, 411, 763, 31.5, (167.1, 5.306, 116.2)),
    ],
)
def test_published_rectangles(width, depth, steel, moment, expected):
    """Two footings from a sample report of Forum8 UC-1, and a beam to TB 10092, recomputed."""
    bars = [{"area": f"{steel} mm2", "x": "0 mm", "y": "0 mm"}]
    result = check_one(
        {
            "method": "general-section",
            "section": {"width": f"{width} mm", "height": f"{2 * depth} mm", "bars": bars},
            "materials": METHOD.example["materials"],
            "actions": {"moment_x": f"{moment} kNm"},
        }
    )
    names = ("neutral_axis_depth", "mm"), ("concrete_stress", "MPa"), ("steel_stress", "MPa")
    assert [value(result, *name) for name in names] == pytest.approx(expected, rel=5e-4)
