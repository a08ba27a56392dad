"""Load factors, ratings and tables of forces under a strength pack."""

import random
import re

import pytest
import yaml

import monier
from strength_support import (
    ACI,
    BEAM,
    COLUMN,
    EN,
    FACTORED,
    INVENTORY,
    OPERATING,
    RESISTANCE,
    factored,
    own_pack,
    with_actions,
)
from support import ROOT, changed, check_one, cli, reference, said, value

# Harmful, helpful and variable, typed a second time.
FACTORS = {EN: [(1.35, 1.5), (1.0, 1.5)], ACI: [(1.2, 1.6), (0.9, 1.6), (1.4, 0.0)]}
BARS = [{"area": "600 mm2", "depth": "50 mm"}, {"area": "1500 mm2", "depth": "500 mm"}]
BOTH_FACES = changed(
    BEAM,
    section={
        "bars": BARS,
        "effective_depth": None,
        "steel_area": None,
        "web_steel": [{"area": "2Ø8", "spacing": "200 mm"}],
    },
)
# The case, its keys that are no load, and the range of each load.
MEMBERS = {
    "beam": (BOTH_FACES, {}, {"moment": (-50, 70, "kNm"), "shear": (-60, 80, "kN")}),
    "eccentric": (
        changed(BOTH_FACES, method="eccentric-rectangle"),
        {"moment_about": "mid-height"},
        {"moment": (-70, 110, "kNm"), "shear": (0, 60, "kN"), "axial_force": (-150, 900, "kN")},
    ),
    "column": (
        changed(COLUMN, options={"factored_actions": None}),
        {},
        {
            "moment_x": (-60, 70, "kNm"),
            "moment_y": (-30, 40, "kNm"),
            "axial_force": (-150, 900, "kN"),
        },
    ),
}


def sample(rng, ranges):
    return {name: rng.uniform(low, high) for name, (low, high, _) in ranges.items()}


def typed(sizes, ranges):
    return {name: f"{size:.10f} {ranges[name][2]}" for name, size in sizes.items()}


def by_hand(member, rules, permanent, variable, rating=1.0):
    """The worst utilisation of each combination, factored here and run as a case of its own."""
    case, settings, ranges = MEMBERS[member]
    results = []
    for on_g, on_q in [(g, q * share) for g, q in FACTORS[rules] for share in (rating, 0)]:
        sizes = {name: on_g * permanent[name] + on_q * variable[name] for name in ranges}
        results.append(check_one(factored(case, **settings, **typed(sizes, ranges)), rules))
    return results


@pytest.mark.parametrize("rules", [EN, ACI])
@pytest.mark.parametrize("member", MEMBERS)
def test_no_row_of_a_table_hides_a_failure(member, rules):
    (case, settings, ranges), rng = MEMBERS[member], random.Random(member + rules)
    parts = [
        (sample(rng, ranges), sample(rng, ranges)) for _ in range(2 if member == "column" else 10)
    ]
    # Lighter rows of the same signs, as the allowable-stress path would scale.
    parts += [
        tuple({n: s * rng.random() for n, s in part.items()} for part in pair) for pair in parts
    ]
    rows = [
        {
            "name": f"row {i}",
            **settings,
            "permanent": typed(g, ranges),
            "variable": typed(q, ranges),
        }
        for i, (g, q) in enumerate(parts)
    ]
    result = check_one(with_actions(case, rows), rules)
    assert [each.name for each in result.situations] == [row["name"] for row in rows]
    for listed, (g, q) in zip(result.situations, parts, strict=True):
        alone = by_hand(member, rules, g, q)
        assert (listed.verdict == "fail") == any(each.verdict == "fail" for each in alone)
        if listed.verdict == "pass":
            assert listed.utilisation == pytest.approx(max(e.utilisation for e in alone[::2]), 1e-6)
    assert (result.verdict == "fail") == any(each.verdict == "fail" for each in result.situations)


@pytest.mark.parametrize("rules", [EN, ACI])
@pytest.mark.parametrize("member", ["beam", "eccentric"])
def test_factored_rows_of_a_project_are_each_run(member, rules, tmp_path):
    (case, settings, ranges), rng = MEMBERS[member], random.Random(7)
    rows = [
        typed({n: 3 * s for n, s in sample(rng, ranges).items()}, ranges) | settings
        for _ in range(40)
    ]
    lines = [",".join(["id", *rows[0]]), *(",".join(["B1", *row.values()]) for row in rows)]
    (tmp_path / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
    own = changed(case, id="B1", actions=None, options=FACTORED)
    project = tmp_path / "project.yaml"
    project.write_text(f"cases: [{own}]\nforces: [{{file: forces.csv}}]\n", encoding="utf-8")
    (result,) = monier.check(project, rules)
    alone = [check_one(factored(case, **row), rules) for row in rows]
    assert {each.verdict for each in alone} == {"pass", "fail"}
    assert [(s.verdict, s.utilisation) for s in result.situations] == [
        (each.verdict, pytest.approx(each.utilisation)) for each in alone
    ]


@pytest.mark.parametrize("rules", [EN, ACI])
@pytest.mark.parametrize("member", MEMBERS)
def test_the_utilisation_is_one_at_the_rating_factor(member, rules):
    (case, settings, ranges), rng, rated = MEMBERS[member], random.Random(5), 0
    for _ in range(2 if member == "column" else 4):
        g, q = sample(rng, ranges), sample(rng, ranges)
        actions = {**settings, "permanent": typed(g, ranges), "variable": typed(q, ranges)}
        if rating := value(check_one(with_actions(case, actions), rules), "rating_factor"):
            rated += 1
            worst = max(each.utilisation for each in by_hand(member, rules, g, q, rating))
            assert worst == pytest.approx(1, 1e-6)
    assert rated


def test_a_permanent_load_that_helps_gets_the_low_factor():
    actions = {"permanent": {"moment": "50 kNm"}, "variable": {"moment": "-95 kNm"}}
    result = check_one(with_actions(BOTH_FACES, actions))
    assert result.checks[0].demand.m_as("kN*m") == pytest.approx(1.5 * 95 - 50)
    assert (result.verdict, result.load_case) == ("fail", "1 G + 1.5 Q")


@pytest.mark.parametrize(
    ("rules", "variable", "expected"),
    [
        (EN, 5, 1.35 * 45 + 1.5 * 22.5),
        (ACI, 5, 1.2 * 45 + 1.6 * 22.5),
        (ACI, 1, 1.4 * 45),
        (OPERATING, 5, 1.3 * 67.5),
    ],
)
def test_loads_on_a_span(rules, variable, expected):
    loads = [
        {"type": "line", "intensity": "10 kN/m"},
        {"type": "line", "intensity": f"{variable} kN/m", "variable": True},
    ]
    result = check_one(changed(BOTH_FACES, actions=None, span="6 m", loads=loads), rules)
    assert result.checks[0].demand.m_as("kN*m") == pytest.approx(expected)


def test_a_load_on_an_overhang_helps_the_span():
    loads = [
        {"type": "point", "force": "40 kN", "at": "3 m"},
        {"type": "point", "force": "10 kN", "at": "8 m"},
    ]
    beam = {"spans": ["6 m", "2 m"], "supports": ["pinned", "pinned", "free"], "station": "3 m"}
    result = check_one(changed(BOTH_FACES, actions=None, loads=loads, **beam))
    assert value(result, "moment", "kN*m") == pytest.approx(1.35 * 60 - 10)


def test_actions_that_are_not_split_are_never_guessed():
    for actions in ({"moment": "100 kNm"}, [{"moment": "100 kNm"}, BEAM["actions"]]):
        unsaid = check_one(with_actions(BEAM, actions))
        assert (unsaid.verdict, "factored_actions: true" in said(unsaid)) == ("incomplete", True)
    assert check_one(factored(BEAM, moment="100 kNm")).utilisation == pytest.approx(
        100 / RESISTANCE
    )
    only = check_one(with_actions(BEAM, {"permanent": {"moment": "100 kNm"}}, **FACTORED))
    assert only.utilisation == pytest.approx(135 / RESISTANCE)
    assert "the pack factors all" in said(only)
    service = with_actions(BEAM, [{"name": "Service 1", "moment": "100 kNm"}], **FACTORED)
    assert check_one(service).verdict == "incomplete"
    assert "unfactored actions" in said(check_one(factored(BEAM, moment="9 kNm"), "melan-1905"))


def test_a_national_annex_is_a_few_lines(tmp_path):
    factors = {
        "permanent_factor": 1.15,
        "second_permanent_factor": 1.35,
        "second_variable_factor": 1.05,
    }
    heavy = changed(BEAM, actions={"variable": {"moment": "10 kNm"}})
    result = check_one(heavy, own_pack(tmp_path, EN, **factors))
    assert result.utilisation == pytest.approx((1.35 * 60 + 10.5) / RESISTANCE)
    assert value(result, "rating_factor") == pytest.approx((RESISTANCE - 69) / 15)
    assert "20 % lower" in said(check_one(changed(BEAM, materials={"concrete_factor": 1.2})))


def test_a_method_without_a_strength_model_says_so():
    for name in ("t-beam-sizing", "direct-shear", "edge-beam-plate"):
        method = monier.Session().catalogue.methods[name]
        result = check_one({"method": name, **method.example}, EN)
        assert (result.verdict, result.checks) == ("incomplete", [])
        assert f"{name} has no model" in said(result)


def test_the_slab_of_the_lrfd_design_sheet(tmp_path):
    """Its required steel carries just its factored moment."""
    (entry,) = [e for e in reference("traffic-examples.json") if e["id"] == "slab-hl93-8m"]
    given, found = entry["inputs"], entry["recomputed"]
    case = {
        "method": "melan-slab",
        "section": {
            "width": "1 m",
            "effective_depth": given["effective_depth"],
            "steel_area": f"{found['required_steel_cm2']:.4f} cm2",
        },
        "materials": {name: given[name] for name in ("concrete_strength", "steel_yield")},
    }
    result = check_one(factored(case, moment=f"{found['factored_moment_tm']} tm"), INVENTORY)
    assert result.utilisation == pytest.approx(1, 2e-4)
    permanent = (0.45 * 2.4 + 1.5 / 1.25 * 0.05 * 2.25) * 8
    actions = {"permanent": {"moment": f"{permanent:.4f} tm"}, "variable": {"moment": "19.01 tm"}}
    pack = own_pack(tmp_path, INVENTORY, permanent_factor=1.25, variable_factor=1.75)
    assert value(check_one(with_actions(case, actions), pack), "rating_factor") == pytest.approx(
        1, 5e-4
    )


def test_the_slab_bridge_by_load_factors():
    """RF = (φ Mn − 1.3 D) / (A2 L (1 + I)), with the moments of traffic-examples.json."""
    slab = yaml.safe_load((ROOT / "examples" / "slab-bridge.yaml").read_text(encoding="utf-8"))
    capacity = 0.9 * 1.58 * 40000 * (10.5 - 1.58 * 40 / (0.85 * 3 * 12) / 2) / 12
    for pack, factor in ((INVENTORY, 2.17), (OPERATING, 1.3)):
        result = check_one(slab | {"station": "8 ft"}, pack)
        expected = (capacity - 1.3 * 5760) / (factor * 12903 * 1.3)
        assert result.ratings[0].rating_factor == pytest.approx(expected, 1e-4)


def test_the_girder_side_by_side(tmp_path):
    packs = [f"--rules={pack}" for pack in ("aashto-mbe-inventory", INVENTORY, OPERATING)]
    outputs = ["-o", tmp_path / "all.html", "-o", tmp_path / "all.json"]
    cli("check", ROOT / "examples" / "three-span-girder.yaml", *packs, *outputs)
    page = (tmp_path / "all.html").read_text(encoding="utf-8")
    table = page[page.index('id="by-rules"') :].split("</section>")[0]
    _, inventory, operating = map(float, re.findall(r"rating ([\d.]+)", table))
    assert operating / inventory == pytest.approx(2.17 / 1.3, 2e-3)
    assert "Strains and stresses at failure" in page
    assert "could not be drawn" not in page
