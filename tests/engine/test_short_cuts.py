"""What saves time changes no result: each short cut is held against the long way."""

import json
import random
from dataclasses import replace

import pytest

import monier
from monier.catalogue import load_catalogue
from monier.reports.json_report import case_record
from support import MAIN_RIB, changed, check_one, cli, value
from tutorial import plugin_file

LIMITS = {
    "allowable_concrete": ["45 kg/cm2", "110 kg/cm2"],
    "allowable_steel": ["1200 kg/cm2", "2400 kg/cm2"],
    "allowable_shear": ["4 kg/cm2", "7 kg/cm2", None],
    "allowable_shear_with_web_steel": ["16 kg/cm2", "16 kg/cm2", None],
    "allowable_bond": ["9 kg/cm2"],
    "concrete_strength": ["9 MPa", "30 MPa", None],
    "steel_yield": ["220 MPa", None],
}
# The second has a gap where the concrete's share of the shear would be.
PACKS = {"is-456-2000": {"concrete": "M20", "steel": "Fe415"}, "gap.yaml": {}, None: {}}
GAP = "id: gap\ntitle: A gap\nvalues: {concrete_shares_shear: {gap: it was not read}}\n"


def random_beams(count, folder):
    """Many lack a limit that only heavier loads would call for."""
    rng = random.Random(1904)
    (folder / "gap.yaml").write_text(GAP)
    for _ in range(count):
        section = {"width": "30 cm", "effective_depth": f"{rng.randint(35, 70)} cm"}
        section["steel_area"] = f"{rng.randint(3, 6)}Ø{rng.choice((16, 20, 25))}"
        if rng.random() < 0.7:
            section["web_steel"] = [{"area": "2Ø8", "spacing": f"{rng.randint(8, 30)} cm"}]
        method = rng.choice(("melan-slab", "t-beam", "t-beam"))
        if method == "t-beam":
            section |= {"width": "140 cm", "web_width": "30 cm", "flange_thickness": "8 cm"}
            section |= {"flange_steel": "Ø6/25 cm"} if rng.random() < 0.4 else {}
        pack = rng.choice(list(PACKS))
        own = {"modular_ratio": 15} | {name: rng.choice(each) for name, each in LIMITS.items()}
        load_cases = [
            {
                part: {
                    "moment": f"{rng.uniform(-2, 40):.1f} kNm",
                    "shear": f"{rng.uniform(-2, 40):.1f} kN",
                }
                for part in ("permanent", "variable")
            }
            for _ in range(rng.choice((1, 1, 2)))
        ]
        case = {"method": method, "span": "6 m", "section": section, "actions": load_cases}
        materials = PACKS[pack] or {name: limit for name, limit in own.items() if limit}
        rules = str(folder / pack) if pack == "gap.yaml" else pack
        yield changed(case, materials=materials, rules=rules)


def test_a_rating_by_proportion_is_the_one_that_runs_find(tmp_path, monkeypatch):
    cases, methods = list(random_beams(300, tmp_path)), load_catalogue().methods
    scaled = monier.check(cases)
    for name in ("melan-slab", "t-beam"):
        monkeypatch.setitem(methods, name, replace(methods[name], proportional=False))
    assert sum(result.verdict == "pass" for result in scaled) > 100
    for short, long in zip(scaled, monier.check(cases), strict=True):
        assert (short.verdict, short.rating_governing) == (long.verdict, long.rating_governing)
        assert short.working.values == pytest.approx(long.working.values, rel=1e-8)


@pytest.mark.parametrize(
    "rule",
    [
        "contradictions: {high: {when: steel_stress > 900 kg/cm2, text: too high}}",
        "checks: {extra: {when: steel_stress > 900 kg/cm2, require: steel_stress <= 1 MPa, "
        "source: a test, status: confirmed}}",
    ],
)
def test_a_rule_that_only_heavier_loads_reach_limits_the_rating(tmp_path, rule):
    (tmp_path / "pack.yaml").write_text(f"id: pack\ntitle: A pack\nvalues: {{}}\n{rule}\n")
    case = changed(MAIN_RIB, actions={"moment": None, "variable": {"moment": "5 tm"}})
    result = check_one(case, tmp_path / "pack.yaml")
    reached = value(result, "rating_factor") * value(result, "steel_stress", "kg/cm2")
    assert (result.verdict, reached) == ("pass", pytest.approx(900))


def test_a_strength_below_its_limit_ends_the_rating():
    case = changed(
        MAIN_RIB,
        materials={"concrete_strength": "20 kg/cm2"},
        actions={"moment": None, "variable": {"moment": "5 tm"}},
    )
    result = check_one(case)
    reached = value(result, "rating_factor") * value(result, "concrete_stress", "kg/cm2")
    assert (result.verdict, reached) == ("pass", pytest.approx(20))


def test_a_case_gets_the_same_result_alone_in_a_batch_and_without_its_steps(tmp_path):
    cases = list(random_beams(60, tmp_path))
    cases[7]["section"]["width"] = "wide"
    cases[8]["materials"] = {"modular_ratio": 15.0}
    for number, case in enumerate(cases):
        case["id"] = str(number)
    together = [case_record(result) for result in monier.check({"cases": cases})]
    for case, record in list(zip(cases, together, strict=True))[5::3]:
        assert case_record(*monier.Session().check(case)) == record  # with no answer kept
    (tmp_path / "cases.json").write_text(json.dumps({"cases": cases}))
    lines = cli("check", tmp_path / "cases.json", "--format", "jsonl").stdout.splitlines()
    for line, record in zip(lines, together, strict=True):
        for name in ("verdict", "values", "checks", "rule_values", "not_checked"):
            assert json.loads(line)[name] == record[name]


CHECK = 'sheet.check("punching_stress", "allowable_punching")'
GROWING_CHECK = CHECK[:-1] + ', grows_with="reaction")'
COLUMN = {  # 0.1 MPa from each part
    "method": "punching",
    "section": {"column_side": "50 cm", "effective_depth": "20 cm"},
    "materials": {"allowable_punching": "1 MPa"},
    "actions": {"permanent": {"reaction": "40 kN"}, "variable": {"reaction": "40 kN"}},
}


def test_a_packs_check_of_a_length_that_grows_limits_the_rating(tmp_path):
    plugin = plugin_file(
        tmp_path,
        (CHECK, GROWING_CHECK + '\n    sheet.give("sag", V / 40_000, Length)'),
        ("values={", 'proportional=True, proportional_rating=True, values={"sag": Length, '),
    )
    check = "{require: sag <= 4 mm, source: a test, status: confirmed}"
    (tmp_path / "pack.yaml").write_text(f"id: pack\nchecks: {{sag: {check}}}\n")
    (result,) = monier.Session(plugin).check(COLUMN, tmp_path / "pack.yaml")
    assert (result.rating_governing, value(result, "rating_factor")) == ("sag", pytest.approx(3))


def test_a_method_that_scales_only_to_lighter_loads_is_rated_by_runs(tmp_path):
    threshold = '\n    if V > 200_000:\n        sheet.incomplete("links are needed")'
    plugin = plugin_file(
        tmp_path, (CHECK, GROWING_CHECK + threshold), ("values={", "proportional=True, values={")
    )
    (result,) = monier.Session(plugin).check(COLUMN)
    assert value(result, "rating_factor") == pytest.approx((200 - 40) / 40)


def test_a_caption_without_a_step_breaks_nothing_where_steps_are_kept(tmp_path):
    plugin = plugin_file(tmp_path, ("    if V < 0:", '    sheet.caption("early")\n    if V < 0:'))
    case = {**COLUMN, "actions": {"reaction": "40 kN"}}
    assert monier.Session(plugin).check(case)[0].verdict == "pass"
