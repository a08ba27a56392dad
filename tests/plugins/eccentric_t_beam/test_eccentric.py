import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx

from monier.testing import assert_conforms
from monier_eccentric_t_beam import check, sizing
from support import KG_CM2, changed, check_one, reference, said, value

METHODS = (check.T_BEAM, check.RECTANGLE, sizing.METHOD)
T_BEAM, RECTANGLE, SIZING = ({"method": method.name, **method.example} for method in METHODS)
POINTS = ["mid-height", "gross-centroid", "tension-steel", "flange-and-steel", "40 cm"]
BARS = [{"area": "20 cm2", "depth": "5 cm"}, {"area": "40 cm2", "depth": "130 cm"}]
TWO_FACES = changed(T_BEAM, section={"effective_depth": None, "steel_area": None, "bars": BARS})


@pytest.mark.parametrize("peer", reference("peer-sections.json"), ids=lambda peer: peer["id"])
def test_against_the_peers(peer):
    keys = ("width", "web_width", "flange_thickness", "height")
    section = {name: f"{peer[name]} mm" for name in keys if peer[name]}
    section["bars"] = [
        {"area": f"{b['area']} mm2", "depth": f"{b['depth']} mm"} for b in peer["bars"]
    ]
    result = check_one(
        {
            "method": "eccentric-t-beam" if peer["web_width"] else "eccentric-rectangle",
            "section": section,
            "materials": {"modular_ratio": peer["modular_ratio"]},
            "options": {"compression_steel": "n-1" if peer["bars_displace_concrete"] else "n"},
            "actions": {
                "moment": f"{peer['moment']} Nmm",
                "axial_force": f"{peer['axial_force']} N",
                "moment_about": "mid-height",
            },
        }
    )
    theirs, rel = peer["results"], 1e-6 if peer["peer"] == "structuralcodes" else 1e-4
    assert value(result, "concrete_stress", "MPa") == approx(theirs["concrete_stress"], rel=rel)
    assert value(result, "steel_stress", "MPa") == approx(max(0, *theirs["bar_stresses"]), rel=rel)


@pytest.mark.parametrize("force", [18, -18])
@pytest.mark.parametrize(
    ("about", "moment", "depth"),
    [
        ("mid-height", 40, 67.5),
        ("gross-centroid", 40, (30 * 135 * 67.5 + 150 * 22.5 * 11.25) / (30 * 135 + 150 * 22.5)),
        ("tension-steel", 40, 130),
        ("tension-steel", -40, 5),
        ("flange-and-steel", 40, (4050 * 11.25 + 600 * 130) / 4650),
        ("flange-and-steel", -40, (4050 * 11.25 + 300 * 5) / 4350),
        ("135 cm", -40, 135),
    ],
)
def test_each_point_is_the_same_load_as_its_moment_about_the_top(about, moment, depth, force):
    def under(moment, about):
        actions = {"moment": f"{moment} tm", "axial_force": f"{force} t", "moment_about": about}
        return check_one(changed(TWO_FACES, actions=actions))

    named, about_top = under(moment, about), under(moment - force * depth / 100, "0 cm")
    assert value(named, "axial_force_depth", "cm") == approx(depth)
    for name in ("concrete_stress", "steel_stress"):
        assert value(named, name, "MPa") == approx(value(about_top, name, "MPa"))


def test_the_gross_centroid_does_not_move_with_the_effective_width():
    case = changed(T_BEAM, actions={"moment_about": "gross-centroid"})
    whole, part = check_one(case), check_one(changed(case, section={"effective_width": "1 m"}))
    assert part.values["axial_force_depth"] == whole.values["axial_force_depth"]
    assert part.values["concrete_stress"] > whole.values["concrete_stress"]


@pytest.mark.parametrize("moment", ["40 tm", "-20 tm"])
def test_without_a_force_it_is_the_plain_t_beam(moment):
    case = {**T_BEAM, "actions": {"moment": moment}}
    eccentric, plain = check_one(case), check_one({**case, "method": "t-beam"})
    for name in ("concrete_stress", "steel_stress"):
        assert value(eccentric, name, "MPa") == approx(value(plain, name, "MPa"))
    assert "buckling" not in said(eccentric)


def column(force, **materials):
    bars = [{"area": "10 cm2", "depth": depth} for depth in ("4 cm", "56 cm")]
    actions = {"moment": "0 tm", "axial_force": force}
    return check_one(
        changed(RECTANGLE, section={"bars": bars}, materials=materials, actions=actions)
    )


def test_a_column_is_held_to_the_axial_limit_or_warned_of_it():
    unlimited, limited = column("79.8 t"), column("79.8 t", allowable_axial="35 kg/cm2")
    assert value(unlimited, "concrete_stress", KG_CM2) == approx(79800 / (30 * 60 + 15 * 20))
    assert "allowable_axial" in said(unlimited)
    assert {"buckling", "axial_stress"} <= {item.name for item in unlimited.not_checked}
    assert (limited.verdict, limited.governing) == ("fail", "axial_stress")
    assert limited.utilisation == approx(38 / 35)


def test_a_tie_is_carried_by_its_steel():
    assert value(column("-20 t"), "steel_stress", KG_CM2) == approx(1000)


def test_a_strip_takes_values_per_width():
    def wall(width, per):
        section = {"height": "20 cm", "effective_depth": "17 cm", "steel_area": f"9 cm2{per}"}
        actions = {"moment": f"1.5 tm{per}", "axial_force": f"8 t{per}"}
        return check_one(changed({**RECTANGLE, "section": section | width}, actions=actions))

    assert wall({}, "/m").utilisation == approx(wall({"width": "1 m"}, "").utilisation)


def test_a_point_that_turns_the_sign_round_is_warned_of():
    result = check_one(changed(T_BEAM, actions={"moment": "-1 tm", "moment_about": "0 cm"}))
    assert "bends the other way" in said(result)
    assert "bends the other way" not in said(check_one(T_BEAM))


@pytest.mark.parametrize("about", POINTS)
@pytest.mark.parametrize(("permanent", "variable"), [(12, 4), (15, 0), (5, -3), (-4, 6)])
def test_the_rated_load_is_at_the_limit(about, permanent, variable):
    def actions(moment, force):
        return {"moment": f"{moment!r} tm", "axial_force": f"{force!r} t"}

    parts = {"permanent": actions(20, permanent), "variable": actions(15, variable)}
    rated = check_one({**TWO_FACES, "actions": {**parts, "moment_about": about}})
    factor = float(value(rated, "rating_factor"))
    total = actions(20 + factor * 15, permanent + factor * variable)
    result = check_one({**TWO_FACES, "actions": {**total, "moment_about": about}})
    assert result.utilisation == approx(1, abs=1e-8)


def test_forces_that_cancel_still_need_their_point():
    parts = {
        "permanent": {"moment": "9 tm", "axial_force": "5 t"},
        "variable": {"axial_force": "-5 t"},
    }
    result = check_one({**T_BEAM, "actions": parts})
    assert result.verdict != "pass"
    assert "moment_about" in said(result)


@given(
    moment=st.integers(30, 70) | st.integers(-28, -20),
    force=st.integers(-15, 12),
    width=st.integers(100, 240),
    about=st.sampled_from(POINTS),
)
@example(moment=75, force=18, width=100, about="flange-and-steel")  # the concrete governs
def test_what_is_sized_passes_its_check_and_less_steel_does_not(moment, force, width, about):
    actions = {"moment": f"{moment} tm", "axial_force": f"{force} t", "moment_about": about}
    case = changed(SIZING, section={"width": f"{width} cm"}, actions=actions)
    sized = check_one(case)

    def with_steel(share):
        steel = {"steel_area": sized.values["steel_area"] * share}
        return check_one(changed(case, method="eccentric-t-beam", section=steel))

    assert (sized.verdict, with_steel(1).verdict) == ("pass", "pass")
    assert with_steel(1).utilisation == approx(1, abs=1e-9)
    assert with_steel(0.999).verdict == "fail"
    assert ("concrete governs" in said(sized)) == (sized.governing == "concrete_stress")


@given(moment=st.integers(0, 60), force=st.integers(-60, 60), about=st.sampled_from(POINTS))
def test_the_web_is_left_out_only_where_the_flange_takes_the_compression(moment, force, about):
    actions = {"moment": f"{moment} tm", "axial_force": f"{force} t", "moment_about": about}
    result = check_one(changed(T_BEAM, actions=actions, options={"web_compression": False}))
    assert result.verdict != "error"
    assert (result.verdict == "incomplete") == ("web cannot be left out" in said(result))


def test_without_the_web_the_flange_and_the_steel_balance_the_force():
    result = check_one(changed(T_BEAM, options={"web_compression": False}))
    x, top = value(result, "neutral_axis_depth", "cm"), value(result, "concrete_stress", KG_CM2)
    flange = top * (1 - 11.25 / x) * 180 * 22.5
    assert flange - 42.5 * value(result, "steel_stress", KG_CM2) == approx(18000)


NO_STEEL = {"moment": "1 tm", "axial_force": "60 t", "moment_about": "gross-centroid"}


@pytest.mark.parametrize(
    ("base", "changes", "verdict", "cause"),
    [
        (T_BEAM, {"actions": {"moment_about": None}}, "invalid", "moment_about"),
        (T_BEAM, {"actions": {"moment_about": "middle"}}, "invalid", "mid-height"),
        (T_BEAM, {"actions": {"moment_about": "40 m"}}, "incomplete", "below the section"),
        (T_BEAM, {"actions": {"moment": None}}, "incomplete", "no moment"),
        (T_BEAM, {"section": {"height": None}}, "invalid", "height"),
        (RECTANGLE, {"actions": {"moment_about": "flange-and-steel"}}, "invalid", "mid-height"),
        (SIZING, {"actions": {"moment_about": "40 m"}}, "incomplete", "below the section"),
        (SIZING, {"actions": NO_STEEL}, "incomplete", "need no tension steel"),
        (SIZING, {"actions": {"moment": "900 tm"}}, "fail", "no tension steel up to"),
        (SIZING, {"actions": {"moment": None}}, "incomplete", "no moment"),
        (SIZING, {"materials": {"allowable_concrete": None}}, "incomplete", "allowable_concrete"),
        (SIZING, {"section": {"web_width": "2 m"}}, "invalid", "wider than the flange"),
    ],
)
def test_outside_the_range(base, changes, verdict, cause):
    result = check_one(changed(base, **changes))
    assert result.verdict == verdict
    assert cause in said(result)
    assert not result.values.keys() & {"steel_area", "concrete_stress"}


@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_conforms(method):
    base = {"method": method.name, **method.example}
    assert_conforms(method, *(changed(base, actions={"moment_about": p}) for p in POINTS[:3]))
