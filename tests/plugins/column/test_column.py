"""`column` under the packs for Japan, Italy, Thailand and ACI 318-63.

The ACI figures come from the formulas of the program structcalc, with the bars at their real
places; the AIJ figure is a control value of the program MEMCALC. The rest is worked here by hand.
"""

import json
import math
import random

import pytest

import monier
from monier.cases.sources import path_cases
from monier.testing import assert_conforms
from monier_column.column import METHOD
from support import ROOT, changed, check_one, cli, said, value

CASE = {"method": "column", **METHOD.example}
BAR = "Ø25.0032"  # 4.91 cm²
ACI = {
    "method": "column",
    "rules": "aci-318-63",
    "effective_length": "1 m",
    "section": {
        "width": "40 cm",
        "height": "40 cm",
        "perimeter_bars": f"8{BAR}",
        "edge_distance": "5.65 cm",
    },
    "materials": {
        "concrete_strength": "240 kg/cm2",
        "steel_yield": "4000 kg/cm2",
        "modular_ratio": 8.71009,
    },
    "actions": {"axial_force": "70 t", "moment_x": "4.5 tm", "moment_y": "2.5 tm"},
}
SPIRAL = changed(
    ACI,
    section={
        "width": None,
        "height": None,
        "diameter": "50 cm",
        "ties": {"bar": "Ø10", "spacing": "5 cm", "spiral": True},
    },
    actions={"axial_force": "100 t", "moment_x": "6 tm", "moment_y": None},
)
AIJ = {
    "method": "column",
    "rules": "aij-2010",
    "effective_length": "3 m",
    "section": {
        "width": "600 mm",
        "height": "600 mm",
        "perimeter_bars": "10-D25",
        "bars_along_width": 5,
        "edge_distance": "65 mm",
    },
    "materials": {"concrete_strength": "24 MPa", "steel": "SD345"},
    "actions": {"axial_force": "1650 kN", "moment_x": "100 kNm"},
}
ITALY = {
    "method": "column",
    "rules": "italy-1992",
    "effective_length": "3 m",
    "section": {
        "width": "30 cm",
        "height": "30 cm",
        "perimeter_bars": "4Ø20",
        "edge_distance": "4 cm",
    },
    "materials": {"concrete_strength": "25 MPa", "steel": "Fe B 38 k"},
    "actions": {"axial_force": "300 kN"},
}
ITALIAN_AREA = 300**2 + 15 * 400 * math.pi
ITALIAN_INERTIA = 300**4 / 12 + 15 * 400 * math.pi * 110**2


def allowed(case, unit="N"):
    return value(check_one(case), "allowable_axial_force", unit)


def omitted(result):
    return {item.name for item in result.not_checked}


def test_conformance():
    by_the_size_of_the_ties = (
        "y_shear_resistance",
        "y_shear_stress",
        "y_web_steel_stress",
        "tie_ratio",
        "tie_size",
        "the case",
    )
    examples = ROOT / "examples" / "columns.yaml"
    assert_conforms(METHOD, examples, absolute=by_the_size_of_the_ties, variations=25)


@pytest.mark.parametrize("pack", ["aci-318-63", "thailand-wsd"])
def test_the_aci_examples(pack):
    spiral, tied = check_one(SPIRAL, pack), check_one(ACI, pack)
    assert value(spiral, "allowable_axial_force", "tf") == pytest.approx(180.66, abs=0.005)
    assert spiral.utilisation == pytest.approx(0.7731, abs=1e-4)
    assert value(tied, "allowable_axial_force", "tf") == pytest.approx(135.02, abs=0.005)
    assert tied.utilisation == pytest.approx(0.7762, abs=1e-4)
    light = {"axial_force": "15 t", "moment_x": "4 tm", "moment_y": "2 tm"}
    assert check_one(changed(ACI, actions=light), pack).utilisation == pytest.approx(
        0.887, abs=1e-4
    )


@pytest.mark.parametrize(
    ("case", "M_0", "N_b", "e_b"), [(ACI, 6.764, 65.87, 0.1692), (SPIRAL, 7.297, 84.7, 0.1353)]
)
def test_where_tension_controls_one_moment_follows_a_line(case, M_0, N_b, e_b):
    actions = {"axial_force": "30 t", "moment_x": "-8 tm", "moment_y": None}
    result = check_one(changed(case, actions=actions))
    expected = M_0 + (N_b * e_b - M_0) * 30 / N_b
    assert value(result, "allowable_moment", "tf*m") == pytest.approx(expected, rel=5e-4)


def test_a_light_spiral_counts_as_ties():
    light = changed(SPIRAL, section={"ties": {"bar": "Ø6"}}, actions={"moment_x": None})
    assert allowed(light, "tf") == pytest.approx(0.85 * 180.66, abs=0.01)


def test_aci_divides_force_and_moments_by_its_reduction():
    slender, short = changed(ACI, effective_length="8.4 m"), check_one(ACI)  # h/r = 70
    assert check_one(slender).utilisation == pytest.approx(short.utilisation / 0.51)
    fixed = changed(slender, options={"double_curvature": True})
    assert allowed(fixed, "tf") == pytest.approx(0.9 * 135.02, abs=0.01)
    assert check_one(changed(fixed, effective_length="12.1 m")).verdict == "incomplete"


def test_the_rating_stops_where_tension_controls_though_the_column_holds_again_later():
    actions = {
        "permanent": {"axial_force": "1 t", "moment_x": "4 tm", "moment_y": "2.7 tm"},
        "variable": {"axial_force": "50 t", "moment_x": "0.2 tm"},
    }
    result = check_one({**ACI, "actions": actions})
    assert value(result, "rating_factor") == pytest.approx((6.76402 - 6.7) / 0.2, rel=1e-3)


def test_the_aij_column():
    result = check_one(changed(AIJ, options={"compression_steel": "n"}))
    assert value(result, "allowable_moment", "kN*m") == pytest.approx(209.99, abs=0.005)
    assert allowed(AIJ) == pytest.approx(8 * (600**2 + 14 * 5067))
    assert allowed(changed(AIJ, actions={"term": "short"})) == pytest.approx(2 * allowed(AIJ))


def test_aij_adds_the_ratios_of_two_moments():
    alone = [
        value(check_one(changed(AIJ, actions=actions)), "allowable_moment", "kN*m")
        for actions in ({}, {"moment_x": None, "moment_y": "1 kNm"})
    ]
    both = check_one(changed(AIJ, actions={"moment_y": "-50 kNm"}))
    assert value(both, "moment_ratios") == pytest.approx(100 / alone[0] + 50 / alone[1])


def test_italy_reduces_thin_and_slender_columns():
    assert allowed(ITALY) == pytest.approx(0.7 * 8.5 * ITALIAN_AREA)
    thin = changed(ITALY, effective_length="2 m", section={"width": "20 cm"})
    assert allowed(thin) == pytest.approx(0.85 * 0.7 * 8.5 * (ITALIAN_AREA - 30000))
    length = 85 * math.sqrt(ITALIAN_INERTIA / ITALIAN_AREA)
    slender = changed(ITALY, effective_length=f"{length:.6f} mm")
    assert allowed(slender) == pytest.approx(allowed(ITALY) / 1.32)
    c = 1 / (1 - 300e3 * length**2 / (math.pi**2 * 0.4 * 28500 * ITALIAN_INERTIA))
    bent = check_one(changed(slender, actions={"moment_x": "25 kNm"}))
    for name, stress, force in (("", "concrete_stress", 396), ("unraised_", "steel_stress", 300)):
        actions = {"axial_force": f"{force} kN", "moment_x": f"{25 * c:.8f} kNm"}
        expected = value(check_one(changed(ITALY, actions=actions)), stress, "MPa")
        assert value(bent, name + stress, "MPa") == pytest.approx(expected, rel=1e-6)


def test_an_office_pack_can_magnify_the_moment(tmp_path):
    """A textbook's answer under TB 10092, as quoted in the tests of calla."""
    (tmp_path / "tb.yaml").write_text(
        "id: tb\nvalues:\n  buckling_reduction: {value: 1, source: TB, status: inferred}\n"
        "  moment_magnifier:\n    source: TB 10092, 6.2.5\n    status: single-source\n"
        "    formula: 1 / (1 - 2 * axial_force * effective_length^2 / (9.8696 * 30000 MPa * 250 mm"
        " * height^3 / 12 * (0.16 + 0.1 / (0.2 + moment_x / axial_force / height))))\n"
    )
    bars = [{"area": "1017 mm2", "x": "0 mm", "y": f"{y} mm"} for y in (-135, 135)]
    case = {
        **changed(CASE, effective_length="5 m", materials={"modular_ratio": 10}),
        "section": {"width": "250 mm", "height": "350 mm", "bars": bars},
        "actions": {"axial_force": "450 kN", "moment_x": "20 kNm"},
    }
    result = check_one(case, str(tmp_path / "tb.yaml"))
    assert value(result, "concrete_stress", "MPa") == pytest.approx(7.561, abs=1e-3)
    assert value(result, "compression_steel_stress", "MPa") == pytest.approx(67.86, abs=0.01)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed(CASE, effective_length="4.3 m"), "options.buckling_reduction"),
        (changed(CASE, effective_length=None), "effective_length"),
        (changed(CASE, actions={"axial_force": None}), "no axial force"),
        (changed(AIJ, effective_length="9.1 m"), "options.buckling_reduction"),
        (changed(ITALY, effective_length="13 m", actions={"axial_force": "9 kN"}), "ends at"),
        (changed(SPIRAL, section={"ties": None}), "tied rectangles"),
        (changed(ACI, actions={"axial_force": "-1 t"}), "materials.allowable_steel"),
        (changed(ACI, materials={"modular_ratio": None}), "materials.modular_ratio"),
    ],
)
def test_what_cannot_be_judged_is_incomplete(case, words):
    result = check_one(changed(case, materials={"allowable_concrete": "200 kg/cm2"}))
    assert result.verdict == "incomplete"
    assert words in said(result)


@pytest.mark.parametrize(
    ("section", "check"),
    [
        ({"width": "80 cm", "height": "80 cm"}, "least_steel"),
        ({"perimeter_bars": "12Ø26"}, "greatest_steel"),
        ({"perimeter_bars": "8Ø10"}, "bar_size"),
        ({"ties": {"bar": "Ø8", "spacing": "26 cm"}}, "tie_spacing"),
    ],
)
def test_a_broken_limit_on_the_steel_fails(section, check):
    result = check_one(changed(ITALY, section=section))
    assert (result.verdict, result.governing) == ("fail", check)


def test_what_is_left_out_is_named():
    assert omitted(check_one(ITALY)) == {"ties"}
    assert omitted(check_one(CASE)) >= {"buckling", "least_steel", "tie_spacing", "shear"}


def test_a_short_term_load_changes_nothing_under_a_pack_without_a_rule_for_it():
    long, short = (check_one(changed(ITALY, actions={"term": term})) for term in ("long", "short"))
    assert short.utilisation == long.utilisation
    assert "short changes no limit" in said(short)


def test_without_actions_it_gives_the_allowable_force():
    result = check_one(changed(ITALY, actions=None))
    assert result.verdict == "incomplete"
    assert value(result, "allowable_axial_force", "N") == pytest.approx(0.7 * 8.5 * ITALIAN_AREA)


def test_steel_on_one_side_makes_a_central_force_eccentric():
    bars = [{"area": "1Ø32", "x": f"{x} cm", "y": "11 cm"} for x in (-11, -4, 4, 11)]
    case = changed(ITALY, section={"perimeter_bars": None, "edge_distance": None, "bars": bars})
    assert check_one(case).governing == "concrete_stress"


def random_actions(rng, force, size):
    N = force * rng.uniform(0.05, 0.6)
    return {
        "axial_force": N,
        "moment_x": N * size * rng.uniform(-1, 1) * rng.choice([0, 0.1, 1]),
        "moment_y": N * size * rng.uniform(-1, 1) * rng.choice([0, 0.1, 0.5]),
    }


def typed(numbers):
    return {k: f"{v:.6f} {'N' if k == 'axial_force' else 'N*mm'}" for k, v in numbers.items()}


@pytest.mark.parametrize(
    "case",
    [
        ACI,
        SPIRAL,
        AIJ,
        changed(ITALY, effective_length="7 m"),
        changed(ACI, effective_length="5 m"),
    ],
)
def test_more_load_never_helps_and_the_rating_is_the_first_failure(case):
    rng, force = random.Random(5), allowed(case)
    for _ in range(3):
        permanent, variable = random_actions(rng, force / 2, 100), random_actions(rng, force, 200)
        scaled = [typed({k: v * s for k, v in variable.items()}) for s in (0.5, 1, 2, 4, 8, 30)]
        verdicts = [each.verdict for each in check_one({**case, "actions": scaled}).situations]
        assert verdicts == sorted(verdicts, key=["pass", "fail"].index)
        parts = {"permanent": typed(permanent), "variable": typed(variable)}
        rating = value(check_one({**case, "actions": parts}), "rating_factor")
        scan = [
            typed({k: permanent[k] + rating * share * variable[k] for k in variable})
            for share in (0.01, 0.2, 0.4, 0.6, 0.8, 0.9999, 1.0001)
        ]
        verdicts = [each.verdict for each in check_one({**case, "actions": scan}).situations]
        assert verdicts == ["pass"] * 6 + ["fail"]


def test_the_report_draws_the_section_and_every_load_case(tmp_path):
    load_cases = [
        {"axial_force": f"{N} kN", "moment_x": f"{M} kNm"}
        for N, M in ((300, 5), (200, 9), (500, 30))
    ]
    case = {**ITALY, "actions": load_cases}
    (tmp_path / "column.json").write_text(json.dumps(case))
    (raw,) = path_cases(str(tmp_path / "column.json"), methods={"column": METHOD})
    section, diagram = monier.Session().result(raw, None, draws=True).working.drawings
    curve, holding, failing = diagram.series
    assert (holding.points, failing.points) == ([(5e6, 3e5), (9e6, 2e5)], [(3e7, 5e5)])
    assert curve.points[0] == pytest.approx((0, 0.7 * 8.5 * ITALIAN_AREA), rel=0.004)
    on_the_curve = [typed({"axial_force": N, "moment_x": M}) for M, N in curve.points]
    used = [each.utilisation for each in check_one({**ITALY, "actions": on_the_curve}).situations]
    assert used == pytest.approx([1] * len(used), abs=0.004)
    assert len(section.bars) == 4
    cli("check", tmp_path / "column.json", "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "neutral axis</text>" in page
    assert "could not be drawn" not in page


def test_a_tie_of_a_doubtful_size_draws_the_warning_of_any_bar():
    result = check_one(changed(CASE, section={"ties": {"bar": "#8"}}))
    assert "options.bar_sizes" in said(result)
    in_mm = check_one(changed(CASE, section={"ties": {"bar": "#8"}}, options={"bar_sizes": "mm"}))
    assert in_mm.checks == check_one(changed(CASE, section={"ties": {"bar": "Ø8"}})).checks
