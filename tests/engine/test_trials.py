"""Members that once passed and should not have. Figures are worked out by hand, in each test."""

import math

import pytest
import yaml
from pytest import approx

import monier
from pack_support import under_pack
from support import KG_CM2, MAIN_RIB, TRIALS, changed, check_one, cli, said, value


def trial(name, rules=None):
    return {result.id: result for result in monier.check(TRIALS / name, rules)}


def typed(name, case_id=None):
    """One case of a file, with its defaults."""
    data = yaml.safe_load((TRIALS / name).read_text(encoding="utf-8"))
    if case_id is None:
        return data
    (case,) = [each for each in data["cases"] if each["id"] == case_id]
    return changed(data.get("defaults", {}), **case)


def omitted(result):
    return {item.name for item in result.not_checked}


def warnings(result):
    return "\n".join(m.text for m in result.messages if m.level == "warning")


def utilisation(result, name):
    return next(check.utilisation for check in result.checks if check.name == name)


STIRRUPS = typed("stirrups-as-drawn.yaml", "right")


def with_web_steel(**entry):
    return check_one(changed(STIRRUPS, section={"web_steel": [entry]}))


@pytest.mark.parametrize("area", ["Ø10/10 cm", "2Ø10@100 mm", "R10-100 mm"])
def test_stirrups_at_a_spacing_have_two_legs(area):
    for result in (with_web_steel(area=area), with_web_steel(area=area, spacing="0.1 m")):
        assert (result.verdict, result.utilisation) == ("fail", approx(1.807, abs=1e-3))
    assert with_web_steel(area="4Ø10@100 mm").verdict == "pass"


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ({"area": "Ø10/20 cm", "spacing": "10 cm"}, "another spacing"),
        ({"area": "7.85 cm2/m", "spacing": "10 cm"}, "never per width"),
        ({"area": "5Ø10/m"}, "stirrups or legs"),
        ({"area": "Ø20/50 cm", "angle": "45 deg"}, "how many inclined bars"),
        ({"area": "2Ø10"}, "spacing: this key is missing"),
    ],
)
def test_web_steel_that_is_in_doubt_is_refused(entry, cause):
    result = with_web_steel(**entry)
    assert result.verdict == "invalid"
    assert cause in said(result)


def test_a_floor_load_is_not_multiplied_by_the_width_of_a_beam():
    results = trial("area-load-on-beam.yaml")
    assert results["as-typed"].verdict == results["as-t-beam"].verdict == "invalid"
    assert "options.member: slab" in said(results["as-typed"])
    assert results["as-meant"].verdict == "fail"
    strip = changed(typed("area-load-on-beam.yaml", "as-typed"), options={"member": "slab"})
    assert check_one(strip).verdict == "pass"


@pytest.mark.parametrize(
    ("method", "section"),
    [
        ("melan-slab-sizing", {}),
        (
            "double-reinforcement-sizing",
            {"effective_depth": "50 cm", "compression_steel_depth": "4 cm"},
        ),
        (
            "eccentric-rectangle",
            {"height": "55 cm", "effective_depth": "50 cm", "steel_area": "4Ø20"},
        ),
    ],
)
def test_no_method_takes_values_per_width_on_a_beam(method, section):
    section = {"width": "25 cm", **section}
    case = {"method": method, "rules": "melan-1905", "section": section}
    assert "belongs to a slab" in said(check_one({**case, "actions": {"moment": "2 tm/m"}}))


def test_a_hash_is_asked_about_under_is_456():
    for name, meant in (("slab", 438.8 / 230), ("stirrups", 1.932)):
        case = typed("hash-means-mm.yaml", f"{name}-as-drawn")
        assert check_one(case).verdict == "invalid"
        assert "options.bar_sizes" in said(check_one(case))
        in_mm = check_one(changed(case, options={"bar_sizes": "mm"}))
        assert (in_mm.verdict, in_mm.utilisation) == ("fail", approx(meant, abs=1e-3))
        assert check_one(changed(case, options={"bar_sizes": "us"})).verdict == "pass"


def test_one_flange_gets_half_the_overhang(tmp_path):
    for result in trial("l-beam-gets-t-width.yaml").values():
        assert value(result, "effective_width", "cm") == approx(600 / 6 + 25 / 2)
        assert result.verdict == "fail"
    assert trial("l-beam-gets-t-width.yaml")["as-typed"].utilisation == approx(1.412, abs=1e-3)
    pack = "values: {effective_width: {value: 150 cm, CITED}}"
    own = under_pack(tmp_path, pack, changed(MAIN_RIB, section={"flange": "one"}))
    assert value(own, "effective_width", "cm") == approx((150 + 22) / 2)
    assert "does not tell one flange from two" in warnings(own)


def test_flange_shear_above_the_ceiling_fails():
    for result in trial("flange-shear.yaml").values():
        assert (result.verdict, result.governing) == ("fail", "flange_shear_stress")
        assert result.utilisation == approx(26.7 / 14, abs=2e-3)
        assert "its status is inferred" in warnings(result)


def test_flange_shear_above_the_concrete_limit_needs_steel():
    case = changed(typed("flange-shear.yaml", "warns"), actions={"shear": "15 t"})
    bare = check_one(case)
    assert bare.verdict == "pass"
    assert "flange_steel" in omitted(bare)
    flow = value(bare, "flange_shear_stress", KG_CM2) * 8  # kg per cm
    for spacing, verdict in ((10, "pass"), (15, "fail")):
        result = check_one(changed(case, section={"flange_steel": f"Ø10/{spacing} cm"}))
        assert result.verdict == verdict
        assert "flange_steel" not in omitted(result)
        steel = 1200 * math.pi / 4 / spacing
        assert utilisation(result, "flange_shear_resistance") == approx(flow / steel)


def test_a_grade_does_not_win_over_a_weaker_tested_strength():
    case = typed("tested-strength-ignored.yaml")
    sound = changed(case, materials={"concrete_strength": "25 MPa", "steel_yield": "415 MPa"})
    assert check_one(sound).verdict == "pass"
    for name, weak in (("concrete_strength", "21 MPa"), ("steel_yield", "250 MPa")):
        result = check_one(changed(sound, materials={name: weak}))
        assert result.verdict == "incomplete"
        assert [m.path for m in result.messages if m.decisive] == [f"materials.{name}"]
    assert check_one(changed(case, materials={"tested_on_cylinders": True})).verdict != "pass"


def test_omissions_are_named():
    results = trial("silent-omissions.yaml")
    assert omitted(results["bond-as-area"]) == {"bond"}
    assert (results["bond-as-bars"].verdict, omitted(results["bond-as-bars"])) == ("fail", set())
    assert omitted(results["aci-stirrups-at-d"]) == {"bond", "least_steel", "stirrup_spacing"}
    bare = results["is-456-no-stirrups-0.06-percent"]
    assert omitted(bare) == {"bond", "least_steel", "least_web_steel", "anchorage"}
    for name in ("aci-12-in-beam-taken-for-slab", "aci-same-with-height"):
        assert results[name].utilisation == approx(8000 / 12 / 11.5 / (0.55 * 3000**0.5))
    waived = changed(typed("silent-omissions.yaml", "bond-as-bars"), options={"check_bond": False})
    assert omitted(check_one(waived)) == {"anchorage"}


@pytest.mark.parametrize("report", ["table", "json", "jsonl", "csv", "junit"])
def test_a_limit_above_that_of_the_pack_is_a_warning_in_every_format(report):
    options = "--rules", "aashto-mbe-inventory", "--format", report
    assert "40 % higher" in " ".join(
        cli("check", TRIALS / "rules-flag.yaml", *options).stdout.split()
    )


def test_a_limit_below_that_of_the_pack_is_no_warning():
    case = changed(typed("rules-flag.yaml"), materials={"allowable_steel": "18000 psi"})
    assert "allowable_steel" not in warnings(check_one(case, "aashto-mbe-inventory"))


def test_aashto_adds_the_stirrups_to_the_concrete():
    results = trial("borrowed-shear-rule.yaml", "aashto-mbe-inventory")
    resistance = 0.95 * 3000**0.5 * 15 * 26.61 / 1000 + 0.4 * 18 * 26.61 / 9
    at_support = (resistance - 1.3 * 13) / (22.603 * (1 + 12 / 26))
    assert value(results["tee-flange-given"], "rating_factor") == approx(at_support, abs=1e-3)
    assert value(results["tee-shear-limits-given-at-d"], "rating_factor") == approx(0.960, abs=1e-3)
    for result in trial("missing-limit-fails.json").values():
        assert result.utilisation == approx(14000 / 15 / 26.61 / 52, abs=1e-3)


def test_a_missing_limit_or_rule_is_asked_for_and_fails_nothing():
    """The stirrups take 9.96 t, and the concrete would take 8.45 t."""
    limits = {"modular_ratio": 15, "allowable_shear_with_web_steel": "14 kg/cm2"}
    case = changed(STIRRUPS, rules=None, materials=limits)
    assert check_one(case).verdict == "incomplete"
    assert "materials.allowable_shear" in said(check_one(case))
    case = changed(case, rules="prussia-1907", materials={"allowable_shear": "4 kg/cm2"})
    for shear, verdict in (("9 t", "pass"), ("14 t", "incomplete"), ("20 t", "fail")):
        assert check_one(changed(case, actions={"shear": shear})).verdict == verdict


def test_the_rating_factor_is_the_first_failure():
    results = trial("rating-not-first.yaml")
    assert value(results["rated"], "rating_factor") == approx(0.039, abs=1e-3)
    assert results["rated"].rating_governing == "bond_stress"
    for name in ("top-steel-invented", "top-steel-as-it-is"):
        assert value(results[name], "rating_factor") == approx(1.60, abs=5e-3)


def test_small_slips_draw_warnings():
    results = trial("small.yaml")
    assert "opposite signs" in warnings(results["shear-sign"])
    assert "opposite signs" not in warnings(results["shear-sign-positive"])
    assert "50 % off" in warnings(results["tolerance-half"])
    sized = results["sizing-permanent-shear"]
    assert (sized.verdict, sized.load_case) == ("fail", "permanent part alone")
    lever_arm = value(sized, "effective_depth", "cm") * 8 / 9
    assert sized.utilisation == approx(8000 / 30 / lever_arm / 4)


def test_sizing_takes_the_load_case_that_needs_most():
    case = typed("small.yaml", "sizing-permanent-shear")
    case["actions"] = {"moment": "6 tm"}
    cases = [{"moment": "2 tm"}, {"moment": "6 tm"}, {"moment": "0 tm", "shear": "5 t"}]
    several, alone = check_one({**case, "actions": cases}), check_one(case)
    assert [each.verdict for each in several.situations] == ["pass"] * 3
    assert several.values["steel_area"] == alone.values["steel_area"]


def test_without_actions_a_case_gives_what_it_can_carry():
    result = check_one(typed("capacity-only.yaml"))
    assert result.verdict == "incomplete"
    assert value(result, "allowable_moment", "kN*m") == approx(61.36, abs=0.01)
    assert "61.357 kNm" in warnings(result)


def test_is_456_allows_a_third_more_under_wind():
    case = typed("short-term-increase.yaml")
    assert check_one(case).verdict == "fail"
    case["actions"][1]["term"] = "short"
    result = check_one(case)
    assert (result.verdict, result.utilisation) == ("pass", approx(8.442 / (7 * 4 / 3), abs=1e-4))
    assert "changes no limit" not in warnings(result)
    limits = {"modular_ratio": 15, "allowable_concrete": "7 MPa", "allowable_steel": "230 MPa"}
    for rules, cause in (("melan-1905", "melan-1905 has no rule"), (None, "no rule pack")):
        assert cause in warnings(check_one(changed(case, rules=rules, materials=limits)))


def test_a_warning_of_an_unnamed_load_case_has_no_empty_label():
    case = {
        "method": "melan-slab-sizing",
        "materials": MAIN_RIB["materials"],
        "section": {"width": "1 m"},
        "actions": {"permanent": {"moment": "4 tm"}, "variable": {"moment": "-6 tm"}},
    }
    texts = [message.text for message in check_one(case).messages]
    assert any(text.startswith("the moment changes sign") for text in texts)
