"""Seeded properties that guard against a wrong pass, for every method that checks a section."""

import random
import re

import pytest
import yaml

import monier_brick_composite
import monier_direct_shear
import monier_double_reinforcement
import monier_eccentric_t_beam
import monier_edge_beam_plate
import monier_melan_slab
import monier_t_beam
from monier.calc.spec import spec_of
from support import TRIALS, changed, check_one, said, value

PLUGINS = (
    monier_brick_composite,
    monier_direct_shear,
    monier_double_reinforcement,
    monier_eccentric_t_beam,
    monier_melan_slab,
    monier_t_beam,
)
METHODS = {method.name: method for plugin in PLUGINS for method in plugin.monier_methods()}
CHECKING = [name for name, method in METHODS.items() if not method.sizes]
SUGGESTING = [name for name, method in METHODS.items() if "suggested_bar_count" in method.values]
SEEDS = range(12)

# Optional keys with values to draw from, and how a result speaks of each when it is left out.
OPTIONAL = {
    "section.flange": (["one"], "both sides"),
    "section.effective_width": (["60 cm", "120 cm"], "effective.width"),
    "section.flange_steel": (["Ø6/30 cm", "Ø10/10 cm"], "flange_steel"),
    "section.web_steel": ([[{"area": "Ø8/10 cm"}], [{"area": "Ø12/8 cm"}]], None),
    "materials.allowable_shear": (["4 kg/cm2", "6 kg/cm2"], "all of the shear|flange_steel"),
    "materials.allowable_shear_with_web_steel": (["14 kg/cm2"], None),
    "materials.allowable_web_steel": (["500 kg/cm2"], "same grade"),
    "materials.allowable_compression_steel": (["350 kg/cm2"], "same stress in compression"),
    "materials.allowable_steel_shear": (["250 kg/cm2"], "half of allowable_steel"),
    "materials.allowable_bond": (["4.5 kg/cm2", "9 kg/cm2"], None),
    "materials.allowable_axial": (["12 kg/cm2"], "allowable_axial"),
    "materials.allowable_interface_shear": (["6 kg/cm2"], None),
    "options.compression_steel": (["2n-1", "n-1"], "counts n times"),
    "options.web_compression": ([False], "web takes compression"),
    "options.allowable_flange_shear_ratio": ([0.8], "flange shear ratio"),
    "options.concrete_shares_shear": ([True], None),
    "options.shear_depth": (["effective-depth"], "on the lever arm"),
    "options.check_bond": ([False], None),
}
LIMITS = ("allowable_shear", "allowable_shear_with_web_steel", "allowable_bond")


def times(text, factor):
    number, unit = text.split()
    return f"{float(number) * factor:.9e} {unit}"


def scaled(actions, factor):
    return {name: times(v, factor) if name != "moment_about" else v for name, v in actions.items()}


def random_case(name, seed):
    """The method's example with some optional keys, under actions near what it can carry."""
    rng, method = random.Random(f"{name} {seed}"), METHODS[name]
    case, groups = {**method.example, "method": name}, spec_of(method).own.keys
    for path, (choices, _) in OPTIONAL.items():
        group, key = path.split(".")
        chance = 0.9 if key in LIMITS or "interface" in key else 0.4
        if key in groups[group].kind.keys and rng.random() < chance:
            case = changed(case, **{group: {key: rng.choice(choices)}})
    actions = {"shear": "4 t", **case["actions"]}
    for key in actions.keys() - {"moment_about"}:
        actions[key] = times(actions[key], random.Random(f"{name} {seed} {key}").uniform(0.2, 1.3))
    return {**case, "actions": actions}


@pytest.mark.parametrize("name", METHODS)
def test_heavier_actions_never_turn_a_fail_into_a_pass(name):
    """Where the depth is free, sizing answers heavier actions with another section."""
    seen = set()
    for seed in SEEDS:
        case = random_case(name, seed)
        results = [
            check_one({**case, "actions": scaled(case["actions"], factor)})
            for factor in (0.3, 1, 1.6, 4, 30)
        ]
        verdicts = [result.verdict for result in results]
        seen.update(verdicts)
        if "fail" in verdicts:
            first = verdicts.index("fail")
            for later in results[first:]:
                assert later.verdict != "pass" or sizes_of(later) != sizes_of(results[first]), case
    assert {"pass", "fail"} <= seen <= {"pass", "fail", "incomplete"}


def sizes_of(result):
    names = ("effective_depth", "steel_area", "profile_area", "clinker_thickness")
    return [result.values.get(name) for name in names]


def test_heavier_loads_never_help_the_plate():
    (method,) = monier_edge_beam_plate.monier_methods()
    forces = re.compile(r"([\d.]+)( (?:kN|t|kg)\S*)")
    verdicts = []
    for factor in (1, 3, 9):
        text = yaml.safe_dump(list(method.example["loads"]), allow_unicode=True)
        loads = forces.sub(lambda m, factor=factor: f"{float(m[1]) * factor:.4f}{m[2]}", text)
        case = {**method.example, "method": method.name, "loads": yaml.safe_load(loads)}
        verdicts.append(check_one(case).verdict)
    assert verdicts[0] == "pass"
    assert verdicts == sorted(verdicts, key=lambda verdict: verdict.severity)
    assert verdicts[-1] == "fail"


@pytest.mark.parametrize("name", CHECKING)
def test_the_rating_factor_agrees_with_a_scan_from_zero(name):
    rated = 0
    for seed in SEEDS:
        case, rng = random_case(name, seed), random.Random(seed)
        about = {k: v for k, v in case["actions"].items() if k == "moment_about"}
        loads = {k: v for k, v in case["actions"].items() if k not in about}
        permanent = {key: rng.uniform(0.05, 0.4) for key in loads}
        variable = {key: rng.uniform(0.2, 0.7) * rng.choice([1, 1, -1]) for key in loads}

        def actions(shares, loads=loads):
            return {key: times(loads[key], shares[key]) for key in loads}

        parts = {"permanent": actions(permanent), "variable": actions(variable), **about}
        result = check_one({**case, "actions": parts})
        if "rating_factor" not in result.values or "checks that could be made" in said(result):
            continue
        factor = value(result, "rating_factor")
        for share in (*(step / 8 for step in range(8)), 0.9999, 1.0001) if factor else ():
            at = {key: permanent[key] + share * factor * variable[key] for key in loads}
            verdict = check_one({**case, "actions": actions(at) | about}).verdict
            # Steel that is given for one face ends the rating where the moment turns.
            has_turned = at.get("moment", 1) < 0 and "changes sign" in said(result)
            assert (verdict == "pass" and not has_turned) == (share < 1), (case, parts, share)
        rated += factor > 0
    assert rated >= 3


def all_that_is_said(result):
    texts = [said(result), *result.working.assumptions, *(c.source for c in result.checks)]
    return "\n".join([*texts, *(f"{item.name} {item.text}" for item in result.not_checked)])


@pytest.mark.parametrize("name", METHODS)
def test_leaving_out_a_key_never_passes_a_failing_case_unsaid(name):
    words = {path: word for path, (_, word) in OPTIONAL.items()}
    words |= {"actions.shear": "no shear force", "actions.axial_force": "no axial force"}
    words |= {"actions.moment": None, "section.height": None}
    tried = 0
    for seed in SEEDS:
        case = random_case(name, seed)
        for factor in (1, 1.5, 2.5, 6, 30):
            heavy = {**case, "actions": scaled(case["actions"], factor)}
            if check_one(heavy).verdict == "fail":
                break
        else:
            continue
        for path, word in words.items():
            group, key = path.split(".")
            if key in heavy.get(group, ()):
                tried += 1
                without = check_one(changed(heavy, **{group: {key: None}}))
                if without.verdict == "pass":
                    assert word, (path, heavy)
                    assert re.search(word, all_that_is_said(without)), (path, heavy)
    assert tried > 20


ROW = re.compile(r"(\d+Ø\d+|\d+-#\d+) at ([\d.]+) (\w+)")
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000, "in": 25.4}


def as_drawn(case, sized):
    """The case for the checking method, with the suggested bars copied from the messages."""
    height, hogs = value(sized, "suggested_height", "mm"), "-" in case["actions"]["moment"][0]
    bars = []
    for area, number, unit in ROW.findall(said(sized)):
        depth = float(number) * MILLIMETRES[unit]
        radius = float(area.partition("Ø")[2] or 25) / 2
        assert radius + 9.9 <= depth <= height - radius - 9.9
        bars.append({"area": area, "depth": f"{height - depth if hogs else depth:.4f} mm"})
    section = {"height": f"{height:.4f} mm", "bars": bars}
    section |= {"effective_depth": None, "compression_steel_depth": None}
    if "flange_thickness" in sized.values:
        section["flange_thickness"] = f"{value(sized, 'flange_thickness', 'mm'):.6f} mm"
    method = case["method"].removesuffix("-sizing")
    drawn = changed(case, method=method, section=section)
    drawn["options"] = changed(case.get("options", {}), depth_step=None, goal=None)
    return drawn


@pytest.mark.parametrize("name", SUGGESTING)
def test_suggested_bars_pass_when_they_are_typed_in(name):
    typed_in = 0
    for seed in range(30):
        case = changed(random_case(name, seed), materials={"allowable_bond": "6 kg/cm2"})
        sized = check_one(case)
        if sized.verdict == "pass" and "suggested_bar_count" in sized.values:
            result = check_one(as_drawn(case, sized))
            assert result.verdict == "pass", (case, said(sized), said(result))
            typed_in += 1
    assert typed_in >= 5


def test_bars_in_several_rows_hold_or_are_not_suggested():
    cases = yaml.safe_load((TRIALS / "suggested-bars.yaml").read_text(encoding="utf-8"))["cases"]
    too_low, _, worst, _, compressed = cases
    assert "bar_layout" in [item.name for item in check_one(too_low).not_checked]
    assert "suggested_bar_count" not in check_one(too_low).values
    for case in (worst, compressed):
        sized = check_one(case)
        assert value(sized, "suggested_bar_rows") > 1
        assert check_one(as_drawn(case, sized)).verdict == "pass"


@pytest.mark.parametrize("name", METHODS)
def test_without_actions_a_case_is_incomplete(name):
    result = check_one(changed({**METHODS[name].example, "method": name}, actions=None))
    assert result.verdict == "incomplete"
    if name in CHECKING:
        assert result.values.keys() & {"allowable_moment", "allowable_shear_force"}
