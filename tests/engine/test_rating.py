import json
import random

import pytest

from support import KG_CM, MAIN_RIB, changed, check_one, cli, reference, said, value

ALLOWED = 1551825 / 0.9850030039  # kgcm, from the steel stress of the main rib


def rib(actions, **changes):
    return check_one({**changed(MAIN_RIB, **changes), "actions": actions})


def parts(permanent, variable):
    return {"permanent": {"moment": f"{permanent} tm"}, "variable": {"moment": f"{variable} tm"}}


@pytest.mark.parametrize("level", ["inventory", "operating"])
def test_the_published_rating(level):
    (example,) = [e for e in reference("published-examples.json") if e["id"] == "rating-tee"]
    given = example["inputs"]
    names = {"width": "b_f", "web_width": "b_w", "flange_thickness": "h_f"}
    names |= {"effective_depth": "d", "steel_area": "As"}
    result = rib(
        {
            "permanent": {"moment": given["M_dead"]},
            "variable": {"moment": given["M_live_with_impact"]},
        },
        section={ours: given[theirs] for ours, theirs in names.items()},
        materials={
            "modular_ratio": given["n"],
            "allowable_concrete": given[f"sigma_c_{level}"],
            "allowable_steel": given[f"sigma_s_{level}"],
        },
    )
    expected = float(example["recomputed"][f"RF_{level}"])
    assert value(result, "rating_factor") == pytest.approx(expected, rel=1e-6)
    assert (result.verdict, result.rating_governing) == ("fail", "steel_stress")


def test_the_factor_fills_what_the_permanent_part_leaves():
    result = rib(parts(8, 2))
    assert value(result, "rating_factor") == pytest.approx((ALLOWED - 8e5) / 2e5)
    assert result.utilisation == pytest.approx(1e6 / ALLOWED)


def test_the_permanent_part_alone_fails():
    result = rib(parts(17, 2))
    assert (result.verdict, value(result, "rating_factor")) == ("fail", 0)
    assert "permanent part alone" in said(result)


def test_a_variable_part_that_helps_cannot_rescue_a_member():
    result = rib(parts(17, -5))
    assert (result.verdict, value(result, "rating_factor")) == ("fail", 0)
    assert result.utilisation == pytest.approx(17e5 / ALLOWED)


def test_the_rating_ends_where_the_steel_would_have_to_change_its_face():
    result = rib(parts(5, -2))
    assert value(result, "rating_factor") == pytest.approx(5 / 2)
    assert "beyond it, the moment changes sign" in said(result)


def test_a_variable_part_of_zero_gives_no_factor():
    result = rib(parts(8, 0))
    assert result.verdict == "pass"
    assert "rating_factor" not in result.values


def test_a_factor_from_some_of_the_checks_says_so():
    result = rib(parts(8, 2), materials={"allowable_concrete": None})
    assert result.verdict == "incomplete"
    assert "rests only on the checks" in said(result)


def test_at_the_rating_factor_the_utilisation_is_one():
    rng = random.Random(6)
    for _ in range(60):
        shear, moment = rng.uniform(0, 3), rng.uniform(0, 9)
        more_shear, more_moment = rng.uniform(-4, 4), rng.uniform(0.1, 20)

        def run(factor, v=shear, m=moment, dv=more_shear, dm=more_moment):
            actions = {
                "permanent": {"moment": f"{m!r} tm", "shear": f"{v!r} t"},
                "variable": {"moment": f"{dm * factor!r} tm", "shear": f"{dv * factor!r} t"},
            }
            return rib(actions, materials={"allowable_shear": "4.5 kg/cm2"})

        rated = run(1)
        at_limit = run(value(rated, "rating_factor"))
        assert at_limit.utilisation == pytest.approx(1, abs=1e-9)
        assert (at_limit.verdict, at_limit.governing) == ("pass", rated.rating_governing)


def test_the_governing_load_case_is_named():
    result = rib([{"name": "snow", "moment": "9 tm"}, {"name": "crowd", "moment": "16 tm"}])
    assert (result.verdict, result.load_case) == ("fail", "crowd")
    assert result.utilisation == pytest.approx(16e5 / ALLOWED)


def test_a_lesser_load_case_that_cannot_be_checked_prevents_a_pass():
    result = rib(
        [{"name": "a", "moment": "15 tm"}, {"name": "b", "moment": "1 tm", "shear": "9 t"}]
    )
    assert (result.verdict, result.load_case) == ("incomplete", "a")
    assert "allowable_shear" in said(result)


def test_the_least_factor_of_all_load_cases_holds():
    result = rib([parts(14, 0.1), parts(2, 4)])
    assert value(result, "rating_factor") == pytest.approx((ALLOWED - 2e5) / 4e5)


def test_a_failing_load_case_without_a_variable_part_leaves_no_rating():
    assert value(rib([parts(2, 2), {"moment": "20 tm"}]), "rating_factor") == 0


def loaded(**keys):
    return check_one(
        changed(MAIN_RIB, actions=None, materials={"allowable_shear": "40 at"}, **keys)
    )


BRIDGE = [
    {"type": "line", "intensity": "1.35 t/m"},
    {"type": "point", "force": "5 t", "at": "4.75 m", "variable": True},
]


def test_melans_bridge():
    result = loaded(span="9.5 m", loads=BRIDGE)
    assert value(result, "moment", KG_CM) == pytest.approx(2710468.75)
    assert value(result, "shear", "t") == pytest.approx(1.35 * 4.75 + 2.5)
    assert value(result, "rating_factor") == pytest.approx((ALLOWED - 1522968.75) / 1187500)


def test_esselborns_two_spans():
    spans, loads = ["670 cm"] * 2, [{"type": "line", "intensity": f"{27454 / 6.7} kg/m"}]
    over_support = loaded(spans=spans, station="6.7 m", loads=loads)
    assert value(over_support, "moment", KG_CM) == pytest.approx(-2299272.5)
    assert value(over_support, "shear", "kgf") == pytest.approx(17158.75)
    in_span = loaded(spans=spans, loads=loads)
    assert value(in_span, "moment", KG_CM) == pytest.approx(2299272.5 * 9 / 16)
    assert in_span.verdict == "incomplete"
    assert "the hogging moment of -22.993 tm at 6.7 m has no steel to carry it" in said(in_span)


def test_both_signs_are_checked_at_a_station():
    loads = [{"type": "line", "intensity": "1 t/m", "variable": True}]
    bars = [{"area": "45 cm2", "depth": "39 cm"}, {"area": "5 cm2", "depth": "4 cm"}]
    section = {"height": "43 cm", "bars": bars, "effective_depth": None, "steel_area": None}
    result = loaded(spans=["4 m", "4 m"], station="3.4 m", loads=loads, section=section)
    assert result.load_case == "hogging"
    assert value(result, "moment", "tm") == pytest.approx(-0.85 - 5 / 68)  # other span, and its own


def test_a_train_times_its_rating_factor_is_at_the_limit():
    def run(factor):
        forces = [f"{force * factor!r} t" for force in (2.0, 5.0)]
        axles = {"type": "axles", "forces": forces, "spacings": ["3 m"], "variable": True}
        return loaded(spans=["6 m", "8 m"], loads=[BRIDGE[0], axles])

    assert run(value(run(1), "rating_factor")).utilisation == pytest.approx(1, abs=1e-8)


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ({"loads": BRIDGE}, "span"),
        ({"loads": BRIDGE, "span": "4 m"}, "loads[1].at"),
        ({"loads": BRIDGE, "span": "9.5 m", "station": "10 m"}, "station"),
        ({"loads": [{"type": "lne"}], "span": "4 m"}, "loads[0].type"),
        ({"loads": [{"type": "axles", "forces": ["1 t"] * 2}], "span": "4 m"}, "loads[0].spacings"),
    ],
)
def test_wrong_loads(keys, path):
    result = loaded(**keys)
    assert result.verdict == "invalid"
    assert [message.path for message in result.messages] == [path]


def test_the_calculation_shows_how_the_parts_add_up():
    shown = cli("explain", "-", stdin=json.dumps({**MAIN_RIB, "actions": parts(8, 2.5)})).stdout
    assert "M = 10.5 tm  (8 tm permanent and 2.5 tm variable)" in shown
