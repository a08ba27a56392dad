import pytest
from hypothesis import given
from hypothesis import strategies as st

from melan_support import LIMITS, MELAN, all_got, fibre_stresses, got, run
from support import reference, said

CHAPTER = {e["id"]: e for e in reference("section-examples.json") if e["id"].startswith("t-beam")}
STRESSES = ("neutral_axis_depth", "concrete_stress", "steel_stress")


def named(prefix):
    return [name for name in CHAPTER if name.startswith(prefix)]


def own(name):
    figures = dict(CHAPTER[name]["inputs"])
    figures["steel_yield"] = figures.pop("yield_stress")
    return figures | {"allowable_concrete": 45, "allowable_steel": 1200, "allowable_shear": 8}


BEAM = own("t-beam-own-web-n15")
EXACT = CHAPTER["t-beam-own-web-n15"]["exact"]


def beam(rules=None, **changes):
    return run("t-beam", BEAM, rules, **changes)


def layers(*pairs):
    bars = [{"area": f"{area} cm2", "depth": f"{depth} cm"} for area, depth in pairs]
    return {"bars": bars, "steel_area": None, "effective_depth": None}


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("1c", "pass"),
        ("2a", "fail"),
        ("2b", "fail"),
        ("2c", "fail"),
        ("3b", "fail"),
        ("3c", "pass"),
        ("3d", "pass"),
    ],
)
def test_melans_sections(name, verdict):
    entry = MELAN[f"{name}-check"]
    result = run("t-beam", entry["inputs"])
    assert all_got(result, entry["exact"]) == pytest.approx(entry["exact"], rel=1e-8)
    assert result.verdict == verdict


@pytest.mark.parametrize("name", named("t-beam-own"))
def test_exact_values_and_eqs_50_to_56(name):
    exact, result = dict(CHAPTER[name]["exact"]), run("t-beam", own(name))
    exact["shear_stress"] = exact.pop("web_shear_stress")
    book = {f"published_{key}": figure for key, figure in exact.pop("book_method", {}).items()}
    assert all_got(result, exact | book) == pytest.approx(exact | book, rel=1e-7)
    assert {name for name in result.values if name.startswith("published")} == set(book)
    assert result.verdict == "pass"


@pytest.mark.parametrize("name", named("t-beam-width"))
def test_the_width_that_a_flange_shear_ratio_allows(name):
    web, ratio = CHAPTER[name]["inputs"].values()
    figures = BEAM | {"web_width": 10 * web, "allowable_flange_shear_ratio": ratio}
    width = got(run("t-beam", figures), "flange_shear_width")
    for column, accuracy in (("exact", 1e-8), ("printed", 0.025)):
        expected = CHAPTER[name][column]["width_over_web_width"]
        assert width / (10 * web) == pytest.approx(expected, rel=accuracy)
    assert run("t-beam", figures, width=1.01 * width).verdict == "fail"
    assert got(run("t-beam", figures, width=width), "flange_shear_ratio") == pytest.approx(ratio)


@pytest.mark.parametrize("name", named("t-beam-shear"))
def test_the_flange_shear_ratio_at_the_widths_of_eq_54(name):
    web, overhang = CHAPTER[name]["inputs"].values()
    pack = {12: "din-1045-1932", 6: "high-stress-1930s"}[overhang]
    result = beam(pack, width=500, web_width=10 * web)
    assert got(result, "effective_width") == pytest.approx(10 * (web + overhang))
    ratio = got(result, "flange_shear_ratio")
    assert ratio == pytest.approx(CHAPTER[name]["exact"]["flange_shear_ratio"])
    assert ratio == pytest.approx(CHAPTER[name]["printed"]["flange_shear_ratio"], abs=0.05)


@pytest.mark.parametrize("name", named("t-beam-test"))
def test_the_steel_of_the_test_beams(name):
    """Their outlines are lost with the figures, so only their bars can be put to the test."""
    given_, exact = CHAPTER[name]["inputs"], CHAPTER[name]["exact"]
    drawn = beam(shear=None, steel_area=f"{given_['bar_count']}Ø{10 * given_['bar_diameter']:.0f}")
    assert all_got(drawn, STRESSES) == pytest.approx(
        all_got(beam(steel_area=exact["steel_area"]), STRESSES), rel=1e-8
    )


def test_the_chapters_safety_factor_of_two():
    entry = CHAPTER["t-beam-safety"]
    figures = BEAM | entry["inputs"] | {"yield_stress": None, "concrete_strength": 250}
    figures["steel_yield"] = entry["inputs"]["yield_stress"]
    result = run("t-beam", figures, moment=got(run("t-beam", figures), "allowable_moment"))
    assert got(result, "safety_factor") == pytest.approx(entry["exact"]["safety_factor"])
    assert "the steel yields first" in said(result)


def test_weak_concrete_crushes_first():
    result = beam(concrete_strength=70)
    assert "the concrete crushes first" in said(result)
    assert got(result, "safety_factor") == pytest.approx(70 / EXACT["concrete_stress"])
    assert got(result, "published_safety_factor") == pytest.approx(70 / 38.7222222)
    at_yield = 2400 / EXACT["steel_stress"]
    assert got(result, "yield_moment") == pytest.approx(at_yield * BEAM["moment"])
    assert got(result, "balanced_concrete_strength") == pytest.approx(
        at_yield * EXACT["concrete_stress"]
    )


def test_a_pack_may_supply_the_strengths_and_its_gaps_do_no_harm(tmp_path):
    pack = tmp_path / "strengths.yaml"
    head = "id: strengths\ntitle: Strengths\nvalues:\n  steel_yield: "
    pack.write_text(head + "{value: 3000 kg/cm2, source: a test, status: confirmed}")
    result = beam(pack, steel_yield=None, concrete_strength=200)
    assert got(result, "safety_factor") == pytest.approx(3000 / EXACT["steel_stress"])
    lacking = tmp_path / "lacking.yaml"
    lacking.write_text(head + "{gap: not known}")
    assert beam(lacking, steel_yield=None).verdict == "pass"


def test_the_shortcut_is_flagged_where_it_is_unsafe():
    assert "unsafe side" not in said(beam())
    result = beam(width=50, flange_thickness=5.5, steel_area=25, moment=1e6)
    assert got(result, "published_steel_stress") < 0.95 * got(result, "steel_stress")
    assert "the published steel_stress" in said(result)


def test_without_web_compression_the_axis_is_that_of_eq_50():
    result, x = beam(web_compression=False), EXACT["book_method"]["neutral_axis_depth"]
    assert got(result, "neutral_axis_depth") == pytest.approx(x)
    assert got(result, "lever_arm") == pytest.approx(55 - 10 / 2 + 10**2 / (6 * (2 * x - 10)))


def test_hogging_leaves_the_web_as_a_rectangle():
    rectangle = BEAM | {"width": 25, "web_width": None, "flange_thickness": None}
    expected = all_got(run("melan-slab", rectangle), (*STRESSES, "shear_stress"))
    for form in ({}, {"height": None}, layers((30, 5)), {"web_compression": False}):
        result = beam(moment=-BEAM["moment"], **form)
        assert all_got(result, expected) == pytest.approx(expected)
        assert result.verdict == "fail"
        assert not [name for name in result.values if "published" in name or "flange" in name]


def test_bottom_bars_alone_fail_under_hogging():
    assert beam(moment=-200000, **layers((30, 55))).verdict == "fail"


def test_the_bars_form_gives_the_same():
    result = beam(**layers((30, 55)))
    assert all_got(result, result.values) == pytest.approx(all_got(beam(), beam().values))


def test_of_two_rows_the_lower_governs_and_the_chapter_takes_their_centroid():
    result = beam(**layers((15, 53), (15, 57)))
    x = EXACT["neutral_axis_depth"]
    inertia = BEAM["moment"] * x / EXACT["concrete_stress"] + 15 * 30 * 2**2
    assert got(result, "steel_stress") == pytest.approx(15 * BEAM["moment"] * (57 - x) / inertia)
    assert got(result, "published_steel_stress") == pytest.approx(1133.33333)
    assert "the published steel_stress" in said(result)


def test_the_chapter_knows_no_compression_steel():
    result = beam(**layers((5, 4), (30, 55)))
    assert got(result, "concrete_stress") < EXACT["concrete_stress"]
    assert "compression_steel_stress" in [check.name for check in result.checks]
    assert "published_steel_stress" not in result.values


def test_a_one_sided_flange_takes_all_of_its_shear_on_one_face():
    result = beam(flange="one")
    assert got(result, "flange_shear_stress") == pytest.approx(2 * EXACT["flange_shear_stress"])
    assert got(result, "flange_shear_width") == pytest.approx(25 / (1 - 10 / 25))
    assert "flange_steel" in [item.name for item in result.not_checked]
    assert "flange_steel" not in [item.name for item in beam().not_checked]
    assert got(beam("din-1045-1932", flange="one"), "effective_width") == pytest.approx(25 + 45)
    assert beam("high-stress-1930s", flange="one").verdict != "pass"


def test_a_shear_of_zero_needs_no_limit():
    assert beam("melan-1905", span=600, shear=0, allowable_shear=None).verdict == "pass"


def test_flange_shear_sets_no_width_for_a_narrow_web():
    assert "flange_shear_width" not in beam(web_width=20).values


def test_without_a_moment_no_stress_is_given():
    result = beam(moment=None, concrete_strength=160)
    assert result.verdict == "incomplete"
    assert not {"steel_stress", "published_steel_stress", "safety_factor"} & set(result.values)
    assert beam(moment=0, concrete_strength=160).verdict == "pass"


@given(
    st.fixed_dictionaries(
        {
            **LIMITS,
            "width": st.floats(40, 300),
            "web_width": st.floats(12, 40),
            "flange_thickness": st.floats(4, 25),
            "effective_depth": st.floats(26, 120),
            "steel_area": st.floats(2, 80),
            "moment": st.floats(1e5, 5e6),
            "web_compression": st.booleans(),
        }
    )
)
def test_random_beams_agree_with_an_integration(figures):
    result = run("t-beam", figures)
    stresses = got(result, "concrete_stress"), got(result, "steel_stress")
    assert stresses == pytest.approx(fibre_stresses(figures), rel=1e-9)
    is_in_web = got(result, "neutral_axis_depth") > figures["flange_thickness"]
    assert ("published_steel_stress" in result.values) == is_in_web
