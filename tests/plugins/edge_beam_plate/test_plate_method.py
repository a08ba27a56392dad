"""`edge-beam-plate` as a user meets it."""

import math
import runpy

import pytest
import yaml

import monier
from monier_edge_beam_plate.method import METHOD
from support import ROOT, changed, check_one, reference, said, value

DECK = {"method": "edge-beam-plate", **METHOD.example}
PER_WIDTH = "kN*m/m"
UNITS = {"m": PER_WIDTH, "n": "kN/m", "deflection": "m", "beam_moment": "kN*m", "beam_force": "kN"}

# Without beams and with ν = 0, a uniform load bends this slab exactly as it does a beam.
ONE_WAY = {
    "method": "edge-beam-plate",
    "span": "6 m",
    "section": {
        "width": "4 m",
        "thickness": "40 cm",
        "longitudinal_bars": [{"area": "20 cm2/m", "depth": "35 cm"}],
        "transverse_bars": [{"area": "5 cm2/m", "depth": "33 cm"}],
    },
    "materials": {
        "elastic_modulus": "30 GPa",
        "poisson_ratio": 0,
        "modular_ratio": 15,
        "allowable_concrete": "7 MPa",
        "allowable_steel": "140 MPa",
        "allowable_shear": "0.5 MPa",
    },
    "loads": [{"type": "uniform", "pressure": "15 kN/m2"}],
}
X = 30 * (math.sqrt(1 + 2 * 350 / 30) - 1)  # its neutral axis and lever arm in mm, by Melan
Z = 350 - X / 3


def uniform(pressure, **more):
    return {"type": "uniform", "pressure": f"{pressure} kN/m2", **more}


def wheel(force, x, y, width=1, length=1):
    sizes = {"x": x, "y": y, "width": width, "length": length}
    return {"force": f"{force!r} kN", **{name: f"{size} m" for name, size in sizes.items()}}


def demands(result):
    return {check.name: check.demand.magnitude for check in result.checks}


def as_case(entry):
    def with_units(figures):
        units = {"pressure": "kN/m2", "intensity": "kN/m", "force": "kN"}
        return {
            name: figure if isinstance(figure, str) else f"{figure} {units.get(name, 'm')}"
            for name, figure in figures.items()
        }

    beams = {f"{side}_beam": with_units(entry[side]) for side in ("left", "right") if entry[side]}
    return {
        "method": "edge-beam-plate",
        "span": f"{entry['span']} m",
        "section": with_units({name: entry[name] for name in ("width", "thickness")}) | beams,
        "materials": {
            "elastic_modulus": f"{entry['modulus'] / 1e6} GPa",
            "poisson_ratio": entry["poisson"],
        },
        "loads": [with_units(load) for load in entry["loads"]],
    }


@pytest.mark.parametrize("entry", reference("plate-cases.json"), ids=lambda entry: entry["name"])
def test_the_shell_model(entry):
    result = check_one(as_case(entry))
    assert result.verdict == "incomplete"
    assert "section.longitudinal_bars: there are no bars" in said(result)
    assert value(result, "statics_residual") < 1e-6
    for kind, unit in UNITS.items():
        shell = {name: v["fe"] for name, v in entry["midspan"].items() if name.startswith(kind)}
        ours = {name: value(result, name, unit) for name in shell}
        assert ours == pytest.approx(shell, abs=1e-3 * max(map(abs, shell.values()))), kind


def test_a_one_way_slab_by_hand():
    result = check_one(ONE_WAY)
    assert result.verdict == "pass", said(result)
    moment, shear = 15 * 6000**2 / 8, 15 * 3000
    found = demands(result)
    assert found["slab_y_sagging_steel_stress"] == pytest.approx(moment / (2000 * Z))
    assert found["slab_y_concrete_stress"] == pytest.approx(2 * moment / (1000 * X * Z))
    assert found["slab_y_sagging_shear_stress"] == pytest.approx(shear / (1000 * Z))
    assert value(result, "max_my_y", "m") == 3
    assert value(result, "published_my_centre", PER_WIDTH) == pytest.approx(moment / 1e6)


def test_a_variable_load_that_helps_hides_no_failure():
    heavy = changed(ONE_WAY, loads=[uniform(10), uniform(12, variable=True)])
    helped = changed(heavy, loads=[*heavy["loads"], uniform(-8, variable=True)])
    results = [check_one(case) for case in (heavy, helped)]
    assert [result.verdict for result in results] == ["fail", "fail"]
    assert results[1].utilisation == pytest.approx(results[0].utilisation)
    allowed = 140 * 2000 * Z * 8 / 6000**2
    assert value(results[0], "rating_factor") == pytest.approx((allowed - 10) / 12)


def test_a_face_in_tension_without_bars_is_no_pass():
    lifted = changed(ONE_WAY, loads=[uniform(-4)])
    result = check_one(lifted)
    assert result.verdict == "incomplete"
    assert "section.longitudinal_bars: the top face is in tension but has no bars" in said(result)
    stress = 4 * 6000**2 / 8 / (1000 * 400**2 / 6)
    for allowed, verdict in ((1.01 * stress, "pass"), (0.99 * stress, "fail")):
        limit = {"allowable_concrete_tension": f"{allowed!r} MPa"}
        result = check_one(changed(lifted, materials=limit))
        assert (result.verdict, result.governing) == (verdict, "slab_y_top_tension")
    assert demands(result)["slab_y_uncracked_concrete_stress"] == pytest.approx(stress)


def test_twist_at_the_corners_calls_for_top_bars():
    bottom = DECK["section"]["transverse_bars"][1:]
    result = check_one(changed(DECK, section={"transverse_bars": bottom}))
    assert result.verdict == "incomplete"
    assert value(result, "min_mx", PER_WIDTH) == 0
    assert value(result, "slab_x_top_tension", "MPa") > 0.1


@pytest.mark.parametrize(
    "name", ["modular_ratio", "allowable_concrete", "allowable_steel", "allowable_shear"]
)
def test_a_missing_limit_leaves_the_values(name):
    result = check_one(changed(ONE_WAY, materials={name: None}))
    assert result.verdict == "incomplete"
    assert f"materials.{name}" in said(result)
    assert value(result, "max_my", PER_WIDTH) == pytest.approx(67.5)


def test_a_beam_is_checked_for_moment_and_tension_together():
    result = check_one(DECK)
    assert result.verdict == "pass"
    actions = {
        "moment": f"{value(result, 'beam_moment_left', 'N*mm'):.12e} Nmm",
        "axial_force": f"{-value(result, 'beam_force_left', 'N'):.12e} N",
        "moment_about": "mid-height",
    }
    beam = {name: DECK["section"]["left_beam"][name] for name in ("width", "height", "bars")}
    limits = {"modular_ratio": 10, "allowable_concrete": "10 MPa", "allowable_steel": "160 MPa"}
    alone = {"method": "eccentric-rectangle", "section": beam, "materials": limits}
    expected = value(check_one(alone | {"actions": actions}), "steel_stress", "MPa")
    assert demands(result)["left_beam_sagging_steel_stress"] == pytest.approx(expected, rel=1e-5)


def test_a_slab_is_checked_for_twist_and_in_plane_shear_at_its_corner():
    result = check_one(changed(DECK, points=[{"x": "0 m", "y": "0 m"}]))
    twist, shear = value(result, "point_1_mxy", "N"), value(result, "point_1_nxy", "N/mm")
    assert twist * shear > 0  # under a downstand they add at the bottom face
    # The section is wholly in tension there, so the lever rule gives the force in the bottom bars.
    force = (abs(twist) + abs(shear) * (250 - 70)) / (430 - 70)
    expected = force / (math.pi * 10**2 / 150)
    assert demands(result)["slab_x_sagging_steel_stress"] == pytest.approx(expected, rel=1e-6)


def test_beam_torsion_makes_the_edge_hog_and_loads_the_web():
    entry = as_case(reference("plate-cases.json")[0]) | {"points": [{"x": "0 m", "y": "4.5 m"}]}
    gilg = check_one(entry)
    assert value(gilg, "point_1_mx", PER_WIDTH) == 0
    assert "options.beam_torsion: Gilg neglects" in said(gilg)
    options = {"beam_torsion": True}
    stiff = check_one(changed(entry, options=options, materials={"poisson_ratio": 0.2}))
    assert "Gilg neglects" not in said(stiff)
    # The shell model of benchmarks/plate_torsion.py.
    assert value(stiff, "point_1_mx", PER_WIDTH) == pytest.approx(-35.23, rel=0.01)
    assert value(stiff, "beam_moment_left", "kN*m") == pytest.approx(403.5, rel=0.01)
    plain, twisted = (demands(check_one(case)) for case in (DECK, changed(DECK, options=options)))
    name = "left_beam_sagging_shear_stress"
    assert twisted[name] > 1.5 * plain[name]


STEEL_BEAM = {
    "eccentricity": "55 cm",
    "area": "270 cm2",
    "second_moment": "171000 cm4",
    "elastic_modulus": "210 GPa",
    "section_modulus": "5700 cm3",
    "web_area": "84 cm2",
}


def test_a_steel_beam_needs_its_limits_and_sizes():
    case = changed(DECK, loads=[uniform(15)], section={"left_beam": None})
    case = changed(case, section={"left_beam": STEEL_BEAM})
    assert check_one(case).verdict == "incomplete"
    case = changed(
        case, materials={"allowable_profile": "140 MPa", "allowable_profile_shear": "90 MPa"}
    )
    result = check_one(case)
    assert result.verdict == "pass", said(result)
    M, N = value(result, "beam_moment_left", "N*mm"), value(result, "beam_force_left", "N")
    assert demands(result)["left_beam_normal_stress"] == pytest.approx(M / 5.7e6 + N / 27e3, 1e-5)
    for name in ("section_modulus", "web_area"):
        assert check_one(changed(case, section={"left_beam": {name: None}})).verdict == "incomplete"


def test_self_weight_is_the_slab_and_the_beams():
    lines = [{"type": "line", "side": s, "intensity": "16.25 kN/m"} for s in ("left", "right")]
    by_hand = check_one(changed(DECK, loads=[uniform(17.5), *lines]))
    assert demands(check_one(DECK)) == pytest.approx(demands(by_hand))


def lorry_on_the_deck(factor):
    wheels = [wheel(factor * force, 0, y, 2.4) for force, y in ((70.0, 0), (150.0, 2.5))]
    vehicle = {"type": "vehicle", "variable": True, "wheels": wheels, "left_clearance": "1 m"}
    return changed(DECK, loads=[DECK["loads"][0], vehicle])


def test_a_vehicle_times_its_rating_factor_uses_the_deck_up():
    result = check_one(lorry_on_the_deck(1))
    rated = check_one(lorry_on_the_deck(value(result, "rating_factor")))
    assert rated.utilisation == pytest.approx(1, abs=1e-6)
    assert rated.governing == result.rating_governing


def test_a_vehicle_as_wide_as_the_slab_is_an_axle_on_a_beam():
    vehicle = {"type": "vehicle", "wheels": [wheel(200, 0, 0, 4, 0.5), wheel(200, 0, 2, 4, 0.5)]}
    result = check_one(changed(ONE_WAY, loads=[vehicle], points=[{"x": "1 m", "y": "1.5 m"}]))
    # Two axles of 50 kN/m, 2 m apart and 0.5 m long, on 6 m: by their influence lines.
    places = [step / 1000 for step in range(250, 3750)]
    reactions = [(a, 50 * (10 - 2 * a) / 6) for a in places]
    greatest = max(R * (a - 0.25) + R * R / 200 for a, R in reactions if R <= 50)
    assert value(result, "max_my", PER_WIDTH) == pytest.approx(greatest, rel=2e-4)
    assert value(result, "max_slab_shear", "kN/m") == pytest.approx(50 * 9.5 / 6, rel=1e-4)
    assert value(result, "my_centre", PER_WIDTH) == pytest.approx(50 * 2, rel=1e-4)
    assert value(result, "point_1_qy", "kN/m") == pytest.approx(50 * 6.5 / 6, rel=1e-4)


def test_beam_theory_is_unsafe_for_the_slab_at_four_widths():
    (row,) = (
        row
        for row in reference("plate-grid.csv")
        if (row["b_over_bR"], row["hR_over_h"], row["eccentricity"], row["l_over_b"])
        == ("15", "4", "flush", "4")
    )
    beam = {"width": 0.4, "height": 1.2, "eccentricity": 0.45}
    sizes = {"span": 24, "width": 6, "thickness": 0.3, "modulus": 3e7, "poisson": 0.16}
    load = {"type": "uniform", "pressure": 1}
    result = check_one(as_case(sizes | {"left": beam, "right": beam, "loads": [load]}))
    centroid = 0.96 * 0.45 / (0.96 + 1.8)
    I = 1.8 * (0.3**2 / 12 + centroid**2) + 0.96 * (1.2**2 / 12 + (0.45 - centroid) ** 2)
    as_a_beam = 6 * 24**2 / 8 * 0.3**3 / 12 / I
    assert value(result, "published_my_centre", PER_WIDTH) == pytest.approx(as_a_beam)
    assert float(row["my_centre"]) * 24**2 / as_a_beam == pytest.approx(1.19, abs=0.01)
    assert "the published my_centre" in said(result)
    for name, unit in (("beam_moment_left", "kN*m"), ("beam_force_left", "kN")):
        published = value(result, f"published_{name}", unit)
        assert published == pytest.approx(value(result, name, unit), rel=0.03)


def test_two_equal_spans_are_never_a_pass():
    result = check_one(changed(DECK, span=None, spans=["10 m", "10 m"]))
    assert result.verdict == "incomplete"
    assert "10-28 % too low" in said(result)
    assert value(result, "substitute_span", "m") == pytest.approx(7.5, rel=1e-5)
    assert value(result, "support_factor") == pytest.approx(-16 / 9, rel=1e-5)
    in_span = value(check_one(changed(DECK, span="7.5 m")), "my_centre", PER_WIDTH)
    assert value(result, "my_centre", PER_WIDTH) == pytest.approx(in_span, rel=1e-5)
    support = value(result, "published_support_my_centre", PER_WIDTH)
    assert support == pytest.approx(-16 / 9 * in_span, rel=1e-5)


def test_a_variable_load_lies_on_the_spans_where_it_adds():
    case = changed(ONE_WAY, span=None, spans=["4 m", "6 m"], loads=[uniform(10, variable=True)])
    result = check_one(case)
    support = 10 * 6**3 / (8 * (4 + 6))  # three moments, with the long span alone loaded
    reaction = 10 * 6 / 2 - support / 6
    assert value(result, "my_centre", PER_WIDTH) == pytest.approx(reaction**2 / 20, rel=1e-5)
    assert value(result, "max_my_y", "m") == pytest.approx(10 - reaction / 10, rel=1e-5)
    both = -10 * (4**3 + 6**3) / (8 * (4 + 6))
    assert value(result, "published_support_my_centre", PER_WIDTH) == pytest.approx(both, rel=1e-5)


def patch(*sizes):
    return {"type": "patch", **wheel(50, *sizes)}


VEHICLE = {"type": "vehicle", "wheels": [wheel(50, 0, 0)]}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"span": None}, "span: this key is missing"),
        ({"spans": ["5 m", "5 m"]}, "spans: give either span or spans"),
        ({"loads": []}, "loads: "),
        ({"loads": [patch(0.4, 5)]}, "loads[0].x: the patch reaches beyond the slab"),
        ({"loads": [patch(3, 9.6)]}, "loads[0].y: the patch reaches beyond the slab"),
        ({"loads": [VEHICLE, VEHICLE]}, "loads[1]: a case moves one vehicle"),
        ({"loads": [VEHICLE | {"wheels": []}]}, "loads[0].wheels: "),
        ({"loads": [VEHICLE | {"left_clearance": "6.5 m"}]}, "wider than the slab"),
        ({"loads": [VEHICLE | {"wheels": [wheel(1, 0, 0), wheel(1, 0, 300)]}]}, "20 spans long"),
        ({"points": [{"x": "7.1 m", "y": "0 m"}]}, "points[0].x: the point lies outside"),
        ({"section": {"left_beam": {"height": None}}}, "left_beam.height: this key is missing"),
        ({"section": {"left_beam": {"area": "1 m2"}}}, "left_beam.width: this key goes with a"),
        ({"section": {"left_beam": {"height": "1 m"}}}, "bars[1].depth: the bars lie outside"),
        ({"section": {"thickness": "44 cm"}}, "longitudinal_bars[1].depth: the bars lie outside"),
        ({"options": {"member": "slab"}}, "options.member: "),
    ],
)
def test_bad_input(changes, message):
    result = check_one(changed(DECK, **changes))
    assert result.verdict == "invalid"
    assert message in said(result)


def test_a_profile_needs_more_keys_for_its_weight_and_its_torsion():
    section = {**DECK["section"], "left_beam": STEEL_BEAM}
    result = check_one({**DECK, "section": section, "options": {"beam_torsion": True}})
    assert result.verdict == "invalid"
    for name in ("unit_weight", "torsion_constant", "lateral_second_moment", "shear_modulus"):
        assert f"section.left_beam.{name}: this key is missing" in said(result)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads": [patch(2, 3, 0.01, 0.01)]}, "too small for the series"),
        ({"span": None, "spans": ["6 m", "6 m"], "loads": [VEHICLE]}, "not moved over continuous"),
        ({"span": None, "spans": ["6 m", "6 m"], "loads": [uniform(0)]}, "needs a span that sags"),
        ({"loads": [uniform(1, variable=True)] * 11}, "too many to try"),
    ],
)
def test_out_of_range(changes, message):
    result = check_one(changed(ONE_WAY, **changes))
    assert result.verdict == "incomplete"
    assert message in said(result)


def test_too_many_patches_beside_a_vehicle_leave_the_values_at_mid_span():
    patches = [patch(0.5 + index / 20, 0.6 + index / 15, 0.71, 0.83) for index in range(58)]
    result = check_one(changed(DECK, loads=[*patches, VEHICLE]))
    assert result.verdict == "incomplete"
    assert "too many patches" in said(result)
    assert value(result, "statics_residual") < 1e-6


def test_a_packs_own_checks_reach_each_member():
    case = changed(ONE_WAY, loads=[uniform(18)], rules="germany-1916")
    result = check_one(case)
    assert (result.verdict, result.governing) == ("fail", "slab_y_sagging_greatest_steel_stress")
    assert result.utilisation == pytest.approx(18 * 6000**2 / 8 / (2000 * Z) / 117.6798)
    bare = changed(DECK, section={"left_beam": {"web_steel": None}}, rules="aci-318-99")
    result = check_one(bare)
    assert (result.verdict, result.governing) == (
        "fail",
        "left_beam_sagging_beam_without_web_steel",
    )


def test_the_examples():
    results = monier.check(ROOT / "examples" / "edge-beam-plate.yaml")
    assert {result.id: result.verdict for result in results} == {
        "slab-bridge/lorry": "pass",
        "slab-bridge/torsion": "pass",
        "slab-bridge/steel-beam": "pass",
    }


def test_the_example_in_the_manual():
    page = (ROOT / "docs" / "methods" / "edge-beam-plate.md").read_text(encoding="utf-8")
    result = check_one(yaml.safe_load(page.split("```yaml\n")[1].split("```")[0]))
    assert result.verdict == "pass"
    assert f"`{result.governing}` at {result.utilisation:.3f}" in page


def test_the_script_for_gilgs_diagrams_gives_his_ordinates():
    script = runpy.run_path(str(ROOT / "examples" / "gilg_diagrams.py"))
    for row in reference("plate-grid.csv")[::41]:
        sizes = (float(row[name]) for name in ("b_over_bR", "hR_over_h", "e_over_h", "l_over_b"))
        ordinates = script["ordinates"](*sizes)
        assert ordinates == pytest.approx({n: float(row[n]) for n in ordinates}, rel=1e-3, abs=1e-7)


@pytest.mark.parametrize("span", ["7 m", "9 m", "10 m", "12 m"])
def test_two_equal_beams_have_equal_utilisations(span):
    """So the left one governs on any machine."""
    (result,) = monier.check({**DECK, "span": span, "options": {"beam_torsion": True}})
    left, right = (
        [check.utilisation for check in result.checks if check.name.startswith(side)]
        for side in ("left", "right")
    )
    assert left == right != []
