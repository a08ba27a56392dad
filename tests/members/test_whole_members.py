"""Members under their loads. Expected values are by hand, or from a scan of every section."""

import json
import pickle
import random

import numpy as np
import pytest

import monier
from stiffness_model import Model, Scan, random_beam
from support import TRIALS, changed, check_one, cli, said, value

LIMITS = {"allowable_concrete": "7 MPa", "allowable_steel": "140 MPa", "allowable_shear": "0.6 MPa"}
TOP, BOTTOM = {"area": "700 mm2", "depth": "50 mm"}, {"area": "1200 mm2", "depth": "500 mm"}
BEAM = {
    "method": "double-reinforcement",
    "materials": {"modular_ratio": 15, **LIMITS},
    "section": {"width": "300 mm", "height": "550 mm", "bars": [TOP, BOTTOM]},
}
SLAB = {
    **BEAM,
    "method": "melan-slab",
    "section": {
        "width": "1 m",
        "height": "25 cm",
        "effective_depth": "22 cm",
        "steel_area": "15 cm2",
    },
}
TEE = {"width": "3 m", "web_width": "300 mm", "flange_thickness": "100 mm"}


def line(intensity, **keys):
    return {"type": "line", "intensity": f"{intensity} kN/m", **keys}


def point(force, at, **keys):
    return {"type": "point", "force": f"{force} kN", "at": f"{at} m", **keys}


def part(start, end):
    return {"from": f"{start} m", "to": f"{end} m"}


def beam(*loads, **keys):
    return check_one(changed(BEAM, loads=list(loads), **keys))


def trial(name):
    return {result.id: result for result in monier.check(TRIALS / name)}


def places(result):
    return {check.name: check.station.to("m").magnitude for check in result.checks}


def test_a_variable_line_load_lies_on_a_part_of_the_span():
    result = check_one(TRIALS / "part-span-live-load.yaml")
    assert value(result, "shear", "t") == pytest.approx(7.44)
    assert (result.verdict, round(result.utilisation, 3)) == ("fail", 1.157)
    assert value(result, "rating_factor") == pytest.approx(0.830, abs=1e-3)


def test_the_rating_factor_is_the_least_anywhere():
    results = trial("two-stations.yaml")
    whole, under_the_load = (value(results[id], "rating_factor") for id in ("no-station", "right"))
    assert whole == pytest.approx(under_the_load) == pytest.approx(1.660, abs=1e-3)
    assert "steel_stress governs at 2 m" in said(results["no-station"])


def test_an_overhang():
    keys = {"spans": ["5 m", "1.5 m"], "supports": ["pinned", "pinned", "free"]}
    for station in (None, "5 m"):
        result = beam(line(12), point(20, 6.5), station=station, **keys)
        assert value(result, "moment", "kN*m") == pytest.approx(-43.5)
        assert value(result, "shear", "kN") == pytest.approx(30 + 43.5 / 5)


def test_a_load_on_a_part_of_the_span():
    result = beam(line(15, **part(0, 2)), span="5 m")
    assert value(result, "moment", "kN*m") == pytest.approx(19.2)
    assert value(result, "shear", "kN") == pytest.approx(24)
    assert (places(result)["steel_stress"], places(result)["shear_stress"]) == (1.6, 0)
    assert pickle.loads(pickle.dumps(result)).checks == result.checks


def test_a_factor_on_a_train():
    axles = {"type": "axles", "forces": ["35 kN", "145 kN", "145 kN"], "spacings": ["4.3 m"] * 2}
    keys = {"spans": ["9 m", "9 m"], "station": "9 m"}
    plain, factored = (beam({**axles, "factor": factor}, **keys) for factor in (1, 0.78))
    scan = Scan(Model([9, 9], ["pinned"] * 3), 0.01, [9.0])
    _, low = scan.train([35, 145, 145], [(4.3, 4.3)] * 2)
    assert value(plain, "moment", "kN*m") == pytest.approx(low[0, 0], rel=1e-5)
    assert value(factored, "moment", "kN*m") == pytest.approx(0.78 * low[0, 0], rel=1e-5)


def test_a_spacing_that_varies():
    def run(spacing):
        axles = {"forces": ["35 kN", "145 kN", "145 kN"], "spacings": ["4.3 m", spacing]}
        return beam({"type": "axles", **axles}, spans=["9 m", "9 m"], station="9 m")

    moment = value(run({"min": "4.3 m", "max": "9 m"}), "moment", "kN*m")
    assert moment == pytest.approx(-261.3, abs=0.05)
    assert "spacings[1].max: this key is missing; give a length" in said(run({"min": "4.3 m"}))
    assert "must not be less than min" in said(run({"min": "4.3 m", "max": "4 m"}))


def test_self_weight_and_a_floor():
    weight = {"type": "self-weight", "unit_weight": "25 kN/m3"}
    floor = {"type": "area", "pressure": "2 kPa", "width": "3 m", "factor": 0.5}
    result = beam(weight, floor, method="t-beam", section=TEE, span="4 m")
    assert value(result, "moment", "kN*m") == pytest.approx((25 * (0.3 + 0.135) + 3) * 2)


def test_steel_area_stays_at_the_bottom():
    results = trial("steel-moved-to-top.yaml")
    assert (results["as-typed"].verdict, results["right"].verdict) == ("incomplete", "fail")
    assert "the steel that is given lies at the bottom" in said(results["as-typed"])


def test_the_rating_ends_where_top_steel_would_be_needed():
    results = trial("rating-not-first.yaml")
    for id in ("top-steel-invented", "top-steel-as-it-is"):
        assert value(results[id], "rating_factor") == pytest.approx(1.6, abs=1e-3)


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({"span": "2 m", "supports": ["fixed", "free"]}, "incomplete"),
        ({"span": "2 m", "supports": ["fixed", "free"], "steel_face": "top"}, "pass"),
        ({"span": "2 m", "supports": ["fixed", "free"], "station": "0 m"}, "pass"),
        ({"spans": ["4 m"] * 2, "station": "4 m"}, "pass"),
        ({"spans": ["4 m"] * 2, "station": "3.8 m"}, "incomplete"),
        ({"spans": ["4 m"] * 2, "station": "4 m", "steel_face": "bottom"}, "incomplete"),
        ({"spans": ["4 m"] * 2, "steel_face": "top"}, "incomplete"),
    ],
)
def test_the_steel_of_one_face(keys, verdict):
    assert check_one({**SLAB, "loads": [line(5)], **keys}).verdict == verdict


def test_a_bar_that_ends_too_soon_governs_there():
    bars = [{**BOTTOM, "area": "300 mm2"}, {**BOTTOM, **part(2, 5.5)}]
    result = beam(line(10), span="6 m", section={"bars": bars})
    assert (result.verdict, places(result)["steel_stress"]) == ("fail", 2)
    assert value(result, "moment", "kN*m") == pytest.approx(40)
    for station, verdict in (("2 m", "fail"), ("2.01 m", "pass")):
        assert (
            beam(line(10), span="6 m", section={"bars": bars}, station=station).verdict == verdict
        )


def test_a_length_without_bars_fails():
    result = beam(line(1), span="6 m", section={"bars": [{**BOTTOM, "to": "5.9 m"}]})
    assert result.verdict == "fail"
    assert "no bars are left" in said(result)


@pytest.mark.parametrize("method", ["double-reinforcement", "eccentric-rectangle"])
def test_the_station_of_a_load_case_picks_the_bars(method):
    def run(station, bars):
        actions = {"moment": "60 kNm", "station": station}
        if method == "eccentric-rectangle":
            actions |= {"axial_force": "1 kN", "moment_about": "mid-height"}
        actions = [{name: typed for name, typed in actions.items() if typed}]
        return check_one(changed(BEAM, method=method, section={"bars": bars}, actions=actions))

    bars = [{**BOTTOM, "area": "300 mm2"}, {**BOTTOM, **part(0, 4)}]
    verdicts = [run(at, bars).verdict for at in ("0 m", "3 m", "4 m", "5 m", None)]
    assert verdicts == ["pass", "pass", "fail", "fail", "incomplete"]
    assert "from and to need a station" in said(run(None, bars))
    assert "no bars are left" in said(run("5 m", bars[1:]))


def test_from_and_to_are_not_ignored_under_plain_actions():
    section = {"bars": [{**BOTTOM, "to": "3 m"}]}
    result = check_one(changed(BEAM, section=section, actions={"moment": "9 kNm"}))
    assert result.verdict == "incomplete"


def test_sizing_does_not_take_web_steel_that_ends_for_the_whole_length():
    section = {"width": "30 cm", "web_steel": [{"area": "2Ø10", "spacing": "10 cm", "to": "1 m"}]}
    case = {**BEAM, "method": "melan-slab-sizing", "section": section}
    result = check_one({**case, "span": "6 m", "loads": [line(5)]})
    assert (result.verdict, "leave out from and to" in said(result)) == ("incomplete", True)


def test_cover_gives_the_steel_of_one_face_too():
    section = {"effective_depth": None, "cover": "25 mm", "steel_area": "10Ø14"}
    result = check_one(changed(SLAB, section=section, spans=["4 m"] * 2, loads=[line(5)]))
    assert "has no steel to carry it" in said(result)


def test_the_section_for_shear_may_move_away_from_the_support(tmp_path):
    pack = tmp_path / "office.yaml"
    rule = {"formula": "effective_depth", "source": "a test", "status": "inferred"}
    pack.write_text(json.dumps({"id": "office", "values": {"shear_distance": rule}}))
    moved = beam(line(10), span="6 m", rules=str(pack))
    assert (value(moved, "shear", "kN"), places(moved)["shear_stress"]) == pytest.approx((25, 0.5))
    near = beam(line(10), point(12, 5.75), span="6 m", shear_distance="0.5 m")
    assert value(near, "shear", "kN") == pytest.approx(30 + 11.5)


@pytest.mark.parametrize(
    ("keys", "distance"),
    [
        ({"spans": ["6 m", "6 m"], "station": "2 m"}, 4500),
        ({"span": "6 m", "supports": ["fixed", "fixed"], "station": "3 m"}, 6000 / 3**0.5),
        ({"span": "6 m", "station": "3 m"}, 6000),
    ],
)
def test_a_flange_rule_gets_the_distance_between_the_zero_moments(keys, distance):
    grades = {"concrete": "M25", "steel": "Fe415"}
    result = beam(
        line(9), method="t-beam", rules="is-456-2000", section=TEE, materials=grades, **keys
    )
    assert value(result, "effective_width", "mm") == pytest.approx(distance / 6 + 900, rel=1e-4)
    is_computed = any("the analysis" in rule.source for rule in result.working.rule_values)
    assert is_computed == (distance != 6000)


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ({"supports": ["pinned"]}, "supports"),
        ({"supports": ["pinned", "free"]}, "supports"),
        ({"span": None, "spans": ["2 m"] * 2, "supports": ["fixed", "free", "fixed"]}, "supports"),
        ({"loads": [line(1, **part(3, 2))]}, "loads[0].to"),
        ({"loads": [line(1, **part(3, 7))]}, "loads[0].to"),
        ({"loads": [{"type": "area", "pressure": "2 kPa"}]}, "loads[0].width"),
        ({"section": {"bars": [{**BOTTOM, "from": "6 m"}]}}, "section.bars[0].from"),
        ({"section": {"bars": [{**BOTTOM, **part(2, 1)}]}}, "section.bars[0].to"),
        ({"steel_face": "top"}, "steel_face"),
        ({"loads": [{"type": "vehicle", "name": ["HS 25"]}]}, "loads[0].name"),
    ],
)
def test_wrong_input(keys, path):
    result = check_one(changed({**BEAM, "span": "6 m", "loads": [line(1)]}, **keys))
    assert result.verdict == "invalid"
    assert [message.path for message in result.messages if message.level == "error"] == [path]


def test_self_weight_needs_the_height():
    loads = [{"type": "self-weight", "unit_weight": "25 kN/m3"}]
    result = check_one(changed(SLAB, section={"height": None}, span="4 m", loads=loads))
    assert (result.verdict, "needs the whole section" in said(result)) == ("invalid", True)


def test_the_rating_factor_has_the_same_digits_everywhere():
    case = changed(BEAM, span="6 m", loads=[line(5), line(7, variable=True)])
    shown = f"{int(value(check_one(case), 'rating_factor') * 1000) / 1000:.3f}"
    text = cli("explain", "-", stdin=json.dumps(case)).stdout
    assert f"RF = {shown} " in text
    assert f"the rating factor is {shown};" in text


def capacities(section):
    """The moment and the shear that a section carries, sagging and hogging."""
    found = []
    for moment in ("1 kNm", "-1 kNm"):
        result = check_one(
            {**BEAM, "section": section, "actions": {"moment": moment, "shear": "1 kN"}}
        )
        in_shear = max(c.utilisation for c in result.checks if "shear" in c.name)
        in_bending = max(c.utilisation for c in result.checks if "shear" not in c.name)
        found.append((1 / in_bending, 1 / in_shear))
    return found


@pytest.mark.parametrize("seed", range(16))
def test_random_members_against_a_scan_of_every_section(seed):
    rng = random.Random(seed)
    spans, supports = random_beam(rng)
    length, step = sum(spans), 0.025

    def somewhere():
        return sorted(at / 4 for at in rng.sample(range(round(4 * length) + 1), 2))

    extents = [somewhere() for _ in range(2)]
    bars = [TOP, {**BOTTOM, "area": "600 mm2"}]
    extra = [{**bar, **part(*ends)} for bar, ends in zip((TOP, BOTTOM), extents, strict=True)]
    dead, live, force = rng.uniform(1, 5), rng.uniform(0, 6), rng.uniform(-8, 20)
    loaded, at = somewhere(), rng.choice(somewhere())
    axles = [rng.uniform(3, 20) for _ in range(rng.randint(1, 3))]
    gaps = [rng.randint(3, 14) / 4 + step for _ in axles[1:]]
    train = {"forces": [f"{p!r} kN" for p in axles], "spacings": [f"{s:.4f} m" for s in gaps]}
    result = beam(
        line(repr(dead)),
        line(repr(live), variable=True, **part(*loaded)),
        point(repr(force), at, variable=seed % 2 == 0),
        {"type": "axles", **train, "variable": True},
        spans=[f"{span} m" for span in spans],
        supports=supports,
        section={"bars": bars + extra},
    )

    x = np.add.outer(np.arange(round(length / step) + 1) * step, [-1e-7, 1e-7]).ravel()[1:-1]
    scan = Scan(Model(spans, supports), step, x)
    permanent = scan.strips(dead, 0, length).sum(axis=-1) + seed % 2 * scan.point(force, at)
    pieces = np.dstack([scan.strips(live, *loaded), (1 - seed % 2) * scan.point(force, at)])
    high, low = scan.train(axles, [(gap, gap) for gap in gaps])
    high, low = high + np.maximum(pieces, 0).sum(axis=-1), low + np.minimum(pieces, 0).sum(axis=-1)
    present = np.array([(start < x) & (x < end) for start, end in extents]).T
    limits = np.zeros((len(x), 2, 2))
    for flags in np.unique(present, axis=0):
        there = [bar for bar, flag in zip((TOP, BOTTOM), flags, strict=True) if flag]
        limits[(present == flags).all(axis=1)] = capacities(
            {**BEAM["section"], "bars": bars + there}
        )

    def utilisation(factor):
        most, least = permanent + factor * high, permanent + factor * low
        shear, worst = np.maximum(most[1], -least[1]), 0
        for moments, own in ((most[0], limits[:, 0]), (-least[0], limits[:, 1])):
            each = np.maximum(moments / own[:, 0], shear / own[:, 1])
            worst = max(worst, each[moments > 1e-9].max(initial=0))
        return worst

    assert result.utilisation == pytest.approx(utilisation(1), rel=1e-3)
    assert result.verdict == ("pass" if utilisation(1) <= 1 else "fail")
    factor = value(result, "rating_factor")
    assert factor == 0 or utilisation(factor * 0.999) <= 1
    assert utilisation(factor * 1.001) > 1


@pytest.mark.parametrize(
    ("load", "shear"),
    [
        (line(2000, **part(0.1, 0.4)), 600 * 5.75 / 6),
        (line(2000, **part(5.6, 6)), 800 * 5.8 / 6),
        (line(-10), 30),
        (line(10, **part(0, 3)), 22.5 - 5),
    ],
)
def test_no_load_is_lost_between_a_support_and_the_section_for_shear(load, shear):
    result = beam(load, span="6 m", shear_distance="0.5 m")
    assert value(result, "shear", "kN") == pytest.approx(shear)


def test_a_section_for_shear_far_from_the_support_is_doubted():
    assert "times the effective depth" in said(beam(line(10), span="6 m", shear_distance="2.5 m"))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"spans": ["2 m", "3 m"], "supports": ["pinned", "pinned", "free"]}, ("0 m", "12.5 kN")),
        ({"spans": ["8 m", "2 m"]}, ("10 m", "22.5 kN")),  # 10 - 65 / 2
        ({"spans": ["4 m", "4 m"]}, None),
        ({"spans": ["2 m"], "supports": ["free", "fixed"]}, None),
    ],
)
def test_a_support_that_must_pull_is_named(keys, words):
    texts = [each.text for each in beam(line(10), **keys).not_checked if each.name == "uplift"]
    assert len(texts) == bool(words)
    assert all(word in texts[0] for word in words or ())
