"""Vehicles and their ratings. data/traffic-examples.json cites the tables and design sheets."""

import json

import openpyxl
import pytest
import yaml

import monier
from monier.members.vehicles import bundled_vehicles, find_vehicle
from stiffness_model import Model, Scan
from support import ROOT, changed, check_one, cli, reference, said, value

EXAMPLES = {entry["id"]: entry for entry in reference("traffic-examples.json")}
SLAB = yaml.safe_load((ROOT / "examples/slab-bridge.yaml").read_text(encoding="utf-8"))
GIRDER = ROOT / "examples/three-span-girder.yaml"
BEAM = {
    "method": "double-reinforcement",
    "materials": {
        "modular_ratio": 10,
        "allowable_concrete": "8 MPa",
        "allowable_steel": "125 MPa",
        "allowable_shear": "5 MPa",
    },
    "section": {
        "width": "450 mm",
        "height": "900 mm",
        "bars": [{"area": "4000 mm2", "depth": "70 mm"}, {"area": "3000 mm2", "depth": "830 mm"}],
    },
}
OWN = {"name": "Own", "source": "a test", "status": "inferred"}


def under(name, rules=None, load=None, **keys):
    vehicle = changed(
        {"type": "vehicle", "name": [str(name)], "share": 1, "impact": 0}, **load or {}
    )
    return check_one({**BEAM, "loads": [vehicle], **keys}, rules)


def written(folder, **keys):
    (folder / "own.yaml").write_text(yaml.safe_dump(changed(OWN, **keys), sort_keys=False))
    return folder / "own.yaml"


@pytest.mark.parametrize(
    ("table", "name", "share", "moments", "shears"),
    [
        ("table-h20", "H20", 1, "governing_moment", "governing_shear"),
        ("table-h20", "H20 lane", 1, "lane_moment", None),
        ("table-hs20", "HS20", 1, "moment", "shear"),
        ("table-cooper-e80", "Cooper E80", 0.5, "moment", "end_shear"),
    ],
)
def test_the_tables_of_simple_spans(table, name, share, moments, shears):
    expected = EXAMPLES[table]["recomputed"]
    if shears == "end_shear":  # on 50 ft the train behind adds 0.2, which the recomputation omits
        expected = {**expected, shears: [*expected[shears][:-1], expected[shears][-1] + 0.2]}
    for index, span in enumerate(EXAMPLES[table]["inputs"]["spans_ft"]):
        result = under(name, load={"share": share}, span=f"{span} ft")
        assert value(result, "moment", "kip*ft") == pytest.approx(
            expected[moments][index], abs=0.006
        )
        if shears:
            assert value(result, "shear", "kip") == pytest.approx(
                expected[shears][index], abs=0.006
            )


def test_the_slab_bridge_from_its_drawing():
    expected = EXAMPLES["slab-hs20-16ft"]["recomputed"]
    for name, rules, materials in (
        ("rf_inventory_n9", None, {}),
        ("rf_inventory_n10", None, {"modular_ratio": 10}),
        ("rf_operating_n9", "aashto-mbe-operating", {"allowable_shear": "200 psi"}),
    ):
        result = check_one(changed(SLAB, materials=materials), rules)
        assert value(result, "moment", "lbf*ft") == pytest.approx(22534, abs=0.5)
        (rating,) = result.ratings
        assert rating.rating_factor == pytest.approx(expected["not_printed"][name], abs=6e-4)
        assert rating.rated_load.to("kip").magnitude == pytest.approx(72 * rating.rating_factor)
        assert rating.station.to("ft").magnitude == pytest.approx(8)


def test_a_tracked_vehicle_with_the_indian_impact(tmp_path):
    expected = EXAMPLES["slab-irc-aa-tracked-6.37m"]["recomputed"]["not_printed"]
    file = written(tmp_path, forces=["700 kN"], track_length="4.84 m", group="irc-tracked")
    result = under(file, "irc-6-loads", {"share": 1 / 7.43, "impact": None}, span="6.37 m")
    assert value(result, "moment", "kN*m") == pytest.approx(expected["live_moment_kNm"], rel=5e-4)


def test_a_tandem_with_a_lane_load_that_gets_no_impact(tmp_path):
    loads = {"forces": ["11.2 t"] * 2, "spacings": ["1.2 m"], "lane_load": "0.96 t/m"}
    file = written(tmp_path, **loads, impact=0.33, lane_has_impact=False)
    result = under(file, load={"impact": None}, span="8 m", station="3.7 m")
    expected = EXAMPLES["slab-hl93-8m"]["recomputed"]["lane_moment_tm"]
    assert value(result, "moment", "tm") == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize(
    ("name", "rules", "span", "impact"),
    [
        ("Type 3", "aashto-standard-loads", "75 ft", 0.25),
        ("IRC Class A", "irc-6-loads", "12 m", 0.25),
        ("IRC Class B", "irc-6-loads", "2 m", 0.5),
        ("IRC 70R wheeled", "irc-6-loads", "10.5 m", 0.25),
        ("IRC 70R wheeled", "irc-6-loads", "24 m", 0.15),
        ("IRC AA tracked", "irc-6-loads", "20 m", 0.1),
        ("LM1", None, "20 m", 0),
    ],
)
def test_impact(name, rules, span, impact):
    ruled, bare = under(name, rules, {"impact": None}, span=span), under(name, span=span)
    assert value(ruled, "moment", "kN*m") == pytest.approx(
        (1 + impact) * value(bare, "moment", "kN*m")
    )


@pytest.mark.parametrize(
    ("name", "rules", "missing"),
    [
        ("HS20", None, "impact"),
        ("HS20", "aashto-standard-loads", "share"),
        ("Cooper E80", "aashto-standard-loads", "impact"),
        ("HS20", "irc-6-loads", "impact"),
    ],
)
def test_what_no_rule_gives_is_asked_for(name, rules, missing):
    result = under(name, rules, {missing: None}, span="10 m")
    assert (result.verdict, result.ratings) == ("incomplete", ())
    assert f"loads[0].{missing}: the {missing} of {name} is not known" in said(result)


def test_the_lane_load_has_a_second_force_for_hogging():
    result = under("HS20 lane", spans=["100 ft"] * 2, station="100 ft")
    expected = 0.64 * 100**2 / 8 + 2 * 18 * 100 / (6 * 3**0.5)
    assert value(result, "moment", "kip*ft") == pytest.approx(-expected)


def test_two_trucks_of_hl_93_over_a_support():
    result = under("HL-93", spans=["120 ft"] * 2, station="120 ft")
    scan = Scan(Model([120, 120], ["pinned"] * 3), 0.5, [120.0])
    _, low = scan.train([8, 32, 32] * 2, [(14, 14), (14, 14), (50, 120), (14, 14), (14, 14)])
    expected = 0.9 * (low[0, 0] - 0.64 * 120**2 / 8)
    assert value(result, "moment", "kip*ft") == pytest.approx(expected, rel=1e-4)


def test_the_train_behind_the_engines():
    x, result = 150, under("Cooper E80", span="300 ft", station="150 ft")
    behind = [0, 8, 13, 18, 23, 32, 37, 43, 48, 56, 64, 69, 74, 79, 88, 93, 99, 104]
    forces = ([40] + [80] * 4 + [52] * 4) * 2

    def moment(front):  # with the line load from 5 ft behind the last axle, past mid-span
        axles = sum(
            p * max(x - abs(front + e - x), 0) / 2 for p, e in zip(forces, behind, strict=True)
        )
        return axles + 8 * (300**2 / 8 - (front + 109) ** 2 / 4)

    expected = max(moment(front / 10) for front in range(-400, 400))
    assert value(result, "moment", "kip*ft") == pytest.approx(expected, rel=1e-5)


def test_a_spacing_that_varies(tmp_path):
    spacings = ["4.3 m", {"min": "4.3 m", "max": "9 m"}]
    file = written(tmp_path, forces=["35 kN", "145 kN", "145 kN"], spacings=spacings)
    result = under(file, spans=["9 m", "9 m"], station="9 m")
    assert value(result, "moment", "kN*m") == pytest.approx(-261.3, abs=0.05)


def test_the_weights_are_those_of_the_sources():
    tons = {
        "H20": 20,
        "HS15": 27,
        "Type 3": 25,
        "Type 3S2": 36,
        "Type 3-3": 40,
        "SU4": 27,
        "SU5": 31,
    }
    tons |= {"SU6": 34.75, "SU7": 38.75, "NRL": 40, "EV2": 28.75, "EV3": 43, "hl 93": 36}
    assert {name: find_vehicle(name).weight / 8896.4432 for name in tons} == pytest.approx(tons)


def test_each_bundled_vehicle_prints_as_a_file_that_reads_the_same(tmp_path):
    listed = cli("vehicles").stdout
    for vehicle, _ in bundled_vehicles():
        assert vehicle.name in listed
        (tmp_path / "own.yaml").write_text(cli("vehicles", vehicle.name).stdout, encoding="utf-8")
        assert find_vehicle(str(tmp_path / "own.yaml")) == vehicle
    assert cli("vehicles", "HS25").exit_code == 2


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "there is no load"),
        ({"forces": ["1 t"], "source": None}, "source: this key is missing"),
        ({"forces": ["1 t", "2 m"]}, "own.yaml:6: forces[1]: found '2 m'"),
        ({"forces": ["1 t", 2]}, "the unit is missing"),
        ({"forces": ["1 t", "-2 t"]}, "greater than zero"),
        ({"forces": ["1 t", "2 t"]}, "2 axles need 1 spacings"),
        ({"forces": ["1 t"], "lane": "1 t/m"}, "unknown key"),
        ({"lane_load": "1 t/m", "moment_force": "1 t"}, "goes with shear_force"),
        ({"forces": ["1 t"], "hogging_only": True}, "nothing would act"),
        ({"worst_of": [{"name": "a", "forces": [f]} for f in ("2 t", "1 t")]}, "earlier entry"),
    ],
)
def test_a_faulty_vehicle_is_refused(tmp_path, keys, words):
    result = under(written(tmp_path, **keys), span="9 m")
    assert result.verdict == "invalid"
    assert words in said(result)


def test_a_path_starts_at_the_case_file(tmp_path):
    written(tmp_path, forces=["100 kN"])
    load = {"type": "vehicle", "name": ["own.yaml"], "share": 1, "impact": 0}
    (tmp_path / "case.json").write_text(json.dumps({**BEAM, "span": "8 m", "loads": [load]}))
    result = check_one(tmp_path / "case.json")
    assert value(result, "moment", "kN*m") == pytest.approx(200)
    assert "not confirmed" in said(result)


def test_each_vehicle_of_a_table_is_rated_as_it_is_alone():
    case = yaml.safe_load(GIRDER.read_text(encoding="utf-8"))
    *others, vehicles = case["loads"]
    whole = check_one(case)
    alone = monier.check(
        [{**case, "loads": [*others, {**vehicles, "name": [name]}]} for name in vehicles["name"]]
    )
    factors = [value(each, "rating_factor") for each in alone]
    assert [rating.rating_factor for rating in whole.ratings] == pytest.approx(factors)
    assert (whole.verdict, value(whole, "rating_factor")) == ("pass", pytest.approx(min(factors)))
    assert whole.utilisation == pytest.approx(max(each.utilisation for each in alone))


def test_every_format_has_the_rating_table(tmp_path):
    files = {name: tmp_path / f"out.{name}" for name in ("json", "xlsx", "html")}
    shown = cli("check", GIRDER, *(part for file in files.values() for part in ("-o", file))).stdout
    (case,) = json.loads(files["json"].read_text())["cases"]
    rows = list(openpyxl.load_workbook(files["xlsx"])["Ratings"].values)[1:]
    page = files["html"].read_text(encoding="utf-8")
    for rating, row in zip(case["ratings"], rows, strict=True):
        factor = int(rating["rating_factor"] * 1000) / 1000
        assert (rating["name"], factor) == row[2:4]
        assert (rating["rated_load"]["unit"], rating["station"]["unit"]) == ("kN", "mm")
        assert all(f"{factor:.3f}" in text for text in (shown, page))
    assert len(rows) == 4
    assert all(words in page for words in ("resistance", "placed for the", "Web steel from"))
    assert "could not be drawn" not in page

    case["ratings"][1]["rating_factor"] = 0.5
    del case["ratings"][2]
    (tmp_path / "new.jsonl").write_text(json.dumps(case) + "\n")
    changes = cli("diff", files["json"], tmp_path / "new.jsonl").stdout
    assert f"rating Type 3: {rows[1][3]:.3f} -> 0.500" in changes
    assert f"rating Type 3S2: {rows[2][3]:.3f} -> none" in changes


@pytest.mark.parametrize(("station", "loaded"), [(0, 100), (40, 60), (60, 60), (47, 53)])
def test_the_impact_on_shear_is_that_of_the_loaded_length(station, loaded):
    keys = {"span": "100 ft", "station": f"{station} ft"}
    ruled = under("HS20 truck", "aashto-standard-loads", {"impact": None}, **keys)
    bare = (32 * loaded + 32 * (loaded - 14) + 8 * (loaded - 28)) / 100
    expected = bare * (1 + 50 / (loaded + 125))
    assert value(ruled, "shear", "kip") == pytest.approx(expected, rel=1e-4)
    given = under("HS20 truck", "aashto-standard-loads", {"impact": 50 / 225}, **keys)
    assert value(given, "shear", "kip") == pytest.approx(bare * (1 + 50 / 225))
    assert value(ruled, "moment", "kN*m") == pytest.approx(value(given, "moment", "kN*m"))


def test_the_span_with_the_worst_impact_counts(tmp_path):
    rule = {"formula": "span / 100 m", "source": "a test", "status": "inferred"}
    pack = tmp_path / "office.yaml"
    pack.write_text(json.dumps({"id": "office", "values": {"impact_fraction": rule}}))
    spans = ["10 m", "20 m"]
    ruled = under("H20", str(pack), {"impact": None}, spans=spans)
    assert ruled.utilisation == pytest.approx(1.2 * under("H20", spans=spans).utilisation)
    beyond = under("IRC AA tracked", "irc-6-loads", {"impact": None}, spans=["20 m", "45 m"])
    assert beyond.verdict == "incomplete"


def test_what_flatters_a_rating_is_said():
    weight, surface, truck = SLAB["loads"]
    crowd = {**surface, "variable": True}
    assert "weigh less" in said(check_one({**SLAB, "loads": [surface, truck]}))
    assert "other variable loads" in said(check_one({**SLAB, "loads": [weight, crowd, truck]}))
    plain = said(check_one({**SLAB, "loads": [{**surface, "pressure": "180 psf"}, truck]}))
    assert "weigh less" not in plain
    assert "other variable loads" not in plain


def test_a_lighter_vehicle_is_not_offered_for_an_unknown_one():
    assert "did you mean" not in said(under("HS25", span="9 m"))
    assert "did you mean IRC Class A" in said(under("Class A", span="9 m"))


def test_a_changed_copy_does_not_pass_for_the_bundled_vehicle(tmp_path):
    (rating,) = under(written(tmp_path, name="HS20", forces=["1 t"]), span="9 m").ratings
    assert rating.name == "HS20 (own.yaml)"


def test_two_vehicles_may_not_share_a_name(tmp_path):
    first = written(tmp_path, forces=["1 t"]).rename(tmp_path / "first.yaml")
    names = [str(first), str(written(tmp_path, forces=["2 t"]))]
    assert "2 different vehicles" in said(under("", load={"name": names}, span="9 m"))


def test_the_weight_is_that_of_the_first_axles(tmp_path):
    loads = [{"name": "lane", "lane_load": "1 kN/m"}, {"name": "truck", "forces": ["9 kN"]}]
    assert find_vehicle(str(written(tmp_path, worst_of=loads))).weight == pytest.approx(9000)


def test_sizing_takes_the_worst_vehicle_with_its_impact_on_shear():
    section = {"width": "1 m", "effective_depth": "2 m", "compression_steel_depth": "7 cm"}
    keys = {"method": "double-reinforcement-sizing", "span": "100 ft", "station": "40 ft"}
    load = {"name": ["Type 3", "HS20"], "impact": None}
    result = under("", "aashto-standard-loads", load, section=section, **keys)
    expected = (32 * 60 + 32 * 46 + 8 * 32) / 100 * (1 + 50 / 185)
    assert value(result, "shear", "kip") == pytest.approx(expected, rel=1e-4)
