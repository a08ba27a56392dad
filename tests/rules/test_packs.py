"""The bundled packs against the figures of their sources, typed here a second time."""

import math

import pytest

import monier
from monier.calc.spec import spec_of
from monier.catalogue import load_catalogue
from support import KG_CM2, ROOT, changed, check_one, reference, said, value

SLAB = {
    "method": "melan-slab",
    "section": {"width": "300 mm", "effective_depth": "500 mm", "steel_area": "1500 mm2"},
    "actions": {"moment": "10 kNm"},
}
SHEARED = changed(SLAB, actions={"shear": "10 kN"})
WEB_STEEL = {"web_steel": [{"area": "100 mm2", "spacing": "200 mm"}]}
TEE = changed(
    SLAB,
    method="t-beam",
    span="6 m",
    section={"width": "4 m", "web_width": "300 mm", "flange_thickness": "100 mm"},
)
COLUMN = changed(
    SLAB,
    method="eccentric-rectangle",
    section={"height": "550 mm"},
    actions={"axial_force": "100 kN", "moment_about": "mid-height"},
)
BARS = [{"area": "500 mm2", "depth": "50 mm"}, {"area": "1500 mm2", "depth": "500 mm"}]
DOUBLE = changed(
    SLAB, section={"height": "550 mm", "bars": BARS, "steel_area": None, "effective_depth": None}
)
OWN = {"modular_ratio": 15, "allowable_concrete": "40 kg/cm2", "allowable_steel": "1000 kg/cm2"}
M20 = {"concrete": "M20", "steel": "Fe415"}
US = {"concrete_strength": "3000 psi", "steel": "Grade 60"}


def under(pack, case=SLAB, **materials):
    return check_one(changed(case, rules=pack, materials=materials))


def limit(result, name, unit="MPa"):
    checks = [check for check in result.checks if check.name == name]
    assert len(checks) == 1, (result.verdict, said(result))
    return checks[0].limit.to(unit).magnitude


def used(result, name):
    (rule,) = [rule for rule in result.working.rule_values if rule.name == name]
    return rule


def width(result):
    return value(result, "effective_width", "mm")


def test_every_pack_is_named_as_its_file_and_loads():
    files = sorted((ROOT / "rules").glob("*.yaml"))
    assert len(files) >= 12
    for file in files:
        case = changed(SLAB, materials=OWN)
        if file.stem in ("en-1992-1-1-uls", "aci-318-19") or "-lfr-" in file.stem:
            strengths = {"concrete_strength": "20 MPa", "steel_yield": "300 MPa"}
            case = changed(SLAB, materials=strengths, options={"factored_actions": True})
        result = check_one(case, str(file))
        assert (result.rules, result.verdict) == (file.stem, "pass")


@pytest.mark.parametrize(
    ("pack", "own", "n", "concrete", "steel"),
    [
        ("melan-1905", {}, 15, 100 / 3, 1000),
        ("esselborn-1908", {}, 15, 40, 1000),
        ("kreuger-1918", {"modular_ratio": 12}, 12, 40, 1000),
        ("prussia-1907", {"modular_ratio": 12, "concrete_strength": "210 kg/cm2"}, 12, 35, 1000),
        ("germany-1916", changed(OWN, modular_ratio=None), 15, 40, 1000),
        ("high-stress-1930s", changed(OWN, modular_ratio=None), 10, 40, 1000),
    ],
)
def test_the_german_stresses(pack, own, n, concrete, steel):
    result = under(pack, **own)
    assert used(result, "modular_ratio").value == n
    assert limit(result, "concrete_stress", KG_CM2) == pytest.approx(concrete)
    assert limit(result, "steel_stress", KG_CM2) == pytest.approx(steel)


def test_kreugers_clinker():
    case = changed(SLAB, method="brick-composite", section={"clinker_thickness": "65 mm"})
    result = under("kreuger-1918", case, modular_ratio=15, clinker_modular_ratio=2)
    assert limit(result, "clinker_stress", KG_CM2) == pytest.approx(150)


@pytest.mark.parametrize(
    ("pack", "case", "own", "keys"),
    [
        ("prussia-1907", SLAB, {}, "materials.modular_ratio materials.concrete_strength"),
        ("germany-1916", SLAB, {}, "materials.allowable_concrete materials.allowable_steel"),
        ("germany-1916", TEE, OWN, "section.effective_width"),
        ("din-1045-1932", SLAB, {}, "materials.modular_ratio materials.allowable_steel"),
        ("din-1045-1932", SHEARED, OWN, "materials.allowable_shear"),
        ("kreuger-1918", SLAB, {}, "materials.modular_ratio"),
        ("melan-1905", changed(TEE, span=None), {}, "span"),
        ("is-456-2000", SLAB, {}, "materials.concrete materials.steel"),
        ("is-456-2000", changed(TEE, span=None), M20, "span"),
        ("aci-318-99", SLAB, changed(US, steel=None), "materials.steel_yield materials.steel"),
        ("aci-318-99", SLAB, {**US, "steel_yield": "33 ksi"}, "materials.allowable_steel"),
        ("aci-318-99", COLUMN, US, "materials.allowable_axial"),
        ("aci-318-99", changed(SHEARED, section={"steel_area": "3-#8"}), US, "allowable_bond"),
        ("aashto-mbe-inventory", SLAB, changed(US, steel="unknown"), "materials.year_built"),
        ("aashto-mbe-inventory", SLAB, changed(US, concrete_strength="1900 psi"), "2000 psi"),
        ("aashto-mbe-operating", DOUBLE, US, "options.compression_steel"),
        ("aashto-mbe-operating", TEE, US, "section.effective_width"),
        ("en-1992-1-1-sls", SLAB, {}, "materials.modular_ratio materials.steel_yield"),
    ],
)
def test_a_gap_makes_the_case_incomplete_and_names_the_key(pack, case, own, keys):
    result = under(pack, case, **own)
    assert result.verdict == "incomplete"
    assert [key for key in keys.split() if key not in said(result)] == []


@pytest.mark.parametrize(
    ("pack", "section", "span", "expected"),
    [
        ("melan-1905", {}, 6, 2000),
        ("melan-1905", {"width": "1.5 m"}, 6, 1500),
        ("prussia-1907", {}, 6, 2000),
        ("din-1045-1932", {}, 6, 1500),
        ("din-1045-1932", {"haunch_width": "150 mm"}, 6, 1800),
        ("din-1045-1932", {"haunch_width": "500 mm"}, 6, 2100),
        ("din-1045-1932", {"flange": "one", "haunch_width": "150 mm"}, 6, 900),
        ("high-stress-1930s", {"haunch_width": "150 mm"}, 6, 1200),
        ("is-456-2000", {}, 6, 1900),
        ("is-456-2000", {"flange": "one"}, 6, 1100),
        ("aci-318-99", {}, 6, 1500),
        ("aci-318-99", {}, 12, 1900),
        ("aci-318-99", {"flange": "one"}, 6, 800),
        ("aci-318-99", {"flange": "one"}, 12, 900),
        ("en-1992-1-1-sls", {}, 6, 2240),
        ("en-1992-1-1-sls", {}, 3, 1500),
        ("en-1992-1-1-sls", {"width": "1.3 m"}, 6, 1300),
        ("en-1992-1-1-sls", {"flange": "one", "width": "2.3 m"}, 6, 1300),
    ],
)
def test_flange_widths(pack, section, span, expected):
    result = under(pack, changed(TEE, section=section, span=f"{span} m"), **OWN)
    assert width(result) == pytest.approx(expected)


def test_l0_is_not_the_span_of_a_continuous_beam():
    loaded = changed(TEE, actions=None, loads=[{"type": "line", "intensity": "5 kN/m"}])
    own = {**OWN, "allowable_shear": "1 MPa"}
    assert width(under("is-456-2000", loaded, **own)) == pytest.approx(1900)
    assert "simply supported" not in said(under("is-456-2000", loaded, **own))
    assert "simply supported" in said(under("is-456-2000", TEE, **own))
    continuous = changed(loaded, span=None, spans=["6 m", "6 m", "6 m"])
    # The end reaction is 0.4 q L, so an end span sags over 0.8 L = 4800 mm.
    assert width(under("en-1992-1-1-sls", continuous, **own)) == pytest.approx(300 + 2 * 850)
    assert width(under("is-456-2000", continuous, **own)) == pytest.approx(4800 / 6 + 900)
    known = changed(continuous, options={"zero_moment_distance": "4.2 m"})
    assert width(under("is-456-2000", known, **own)) == pytest.approx(1600)


@pytest.mark.parametrize(
    ("pack", "own", "expected"),
    [
        ("prussia-1907", {"concrete_strength": "210 kg/cm2"}, 21),
        ("germany-1916", {}, 35),
        ("din-1045-1932", {}, 35),
    ],
)
def test_the_german_axial_stresses(pack, own, expected):
    result = under(pack, COLUMN, **OWN, **own)
    assert limit(result, "axial_stress", KG_CM2) == pytest.approx(expected)


def test_shear_in_1916():
    alone = under("germany-1916", SHEARED, **OWN)
    assert limit(alone, "shear_stress", KG_CM2) == pytest.approx(4)
    case = changed(SHEARED, section={"web_steel": [{"area": "400 mm2", "spacing": "200 mm"}]})
    result = under("germany-1916", case, **OWN)
    assert limit(result, "shear_stress", KG_CM2) == pytest.approx(14)
    by_steel_alone = 1000 * 4 * value(result, "lever_arm", "cm") / 20
    assert limit(result, "shear_resistance", "kgf") == pytest.approx(by_steel_alone)


@pytest.mark.parametrize(
    ("bars", "hooked", "is_checked"),
    [("3Ø26", True, False), ("3Ø28", True, True), ("3Ø26", False, True), ("3Ø26", None, True)],
)
def test_1916_waives_bond_for_hooked_bars_up_to_26_mm(bars, hooked, is_checked):
    options = changed({}, hooked_bars=hooked)
    case = changed(SHEARED, section={"steel_area": bars}, options=options)
    result = under("germany-1916", case, **OWN)
    assert result.verdict == "pass"
    if is_checked:
        assert limit(result, "bond_stress", KG_CM2) == pytest.approx(4.5)
    else:
        assert "bond_stress" not in [check.name for check in result.checks]
        assert "§ 17 no. 4" in said(result)


def test_the_caps_of_1916_hold_against_a_case_that_allows_more():
    own = {"allowable_concrete": "70 kg/cm2", "allowable_steel": "1400 kg/cm2"}
    result = under("germany-1916", **own)
    assert limit(result, "greatest_concrete_stress", KG_CM2) == pytest.approx(60)
    assert limit(result, "greatest_steel_stress", KG_CM2) == pytest.approx(1200)


@pytest.mark.parametrize(("pack", "least"), [("germany-1916", 50), ("din-1045-1932", 70)])
def test_the_least_flange(pack, least):
    for thickness, verdict in ((least, "pass"), (least - 1, "fail")):
        section = {"flange_thickness": f"{thickness} mm", "effective_width": "1 m"}
        assert under(pack, changed(TEE, section=section), **OWN).verdict == verdict


def test_the_chapter_limits_the_flange_shear():
    assert limit(under("high-stress-1930s", TEE, **OWN), "flange_shear_ratio", "") == 1


@pytest.mark.parametrize(
    ("grade", "bending", "axial", "most_shear", "bond"),
    [
        ("M15", 5, 4, 1.6, 0.6),
        ("M20", 7, 5, 1.8, 0.8),
        ("M25", 8.5, 6, 1.9, 0.9),
        ("M30", 10, 8, 2.2, 1.0),
        ("M35", 11.5, 9, 2.3, 1.1),
        ("M40", 13, 10, 2.5, 1.2),
        ("M45", 14.5, 11, 2.5, 1.3),
        ("M50", 16, 12, 2.5, 1.4),
    ],
)
def test_is_456_concrete(grade, bending, axial, most_shear, bond):
    case = changed(COLUMN, section={"steel_area": "4Ø20", **WEB_STEEL}, actions={"shear": "9 kN"})
    for steel, factor in (("Fe250", 1), ("Fe415", 1.6), ("Fe500", 1.6)):
        result = under("is-456-2000", case, concrete=grade, steel=steel)
        assert used(result, "modular_ratio").value == pytest.approx(280 / 3 / bending)
        names = ("concrete_stress", "axial_stress", "shear_stress", "bond_stress")
        expected = [bending, axial, most_shear, bond * factor]
        assert [limit(result, name) for name in names] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("steel", "bars", "tension", "compression", "web"),
    [
        ("Fe250", "4Ø20", 140, 130, 140),
        ("Fe250", "2Ø16+2Ø22", 130, 130, 130),
        ("Fe250", "1500 mm2", 130, 130, 130),
        ("Fe415", "4Ø25", 230, 190, 230),
        ("Fe500", "4Ø25", 275, 190, 230),
    ],
)
def test_is_456_steel(steel, bars, tension, compression, web):
    section = {"bars": [BARS[0], {"area": bars, "depth": "500 mm"}], **WEB_STEEL}
    case = changed(DOUBLE, section=section, actions={"shear": "9 kN"})
    result = under("is-456-2000", case, concrete="M20", steel=steel)
    assert limit(result, "steel_stress") == pytest.approx(tension)
    assert limit(result, "compression_steel_stress") == pytest.approx(compression)
    by_concrete = used(result, "allowable_shear").value * 300 * 500
    assert limit(result, "shear_resistance", "N") == pytest.approx(by_concrete + web * 250)


# Table 23, by grade, in hundredths of a megapascal.
PERCENTS = [0.15, *(0.25 * step for step in range(1, 13))]
TABLE_23 = {
    "M15": "18 22 29 34 37 40 42 44 44 44 44 44 44",
    "M20": "18 22 30 35 39 42 45 47 49 51 51 51 51",
    "M25": "19 23 31 36 40 44 46 49 51 53 55 56 57",
    "M30": "20 23 31 37 41 45 48 50 53 55 57 58 60",
    "M35": "20 23 31 37 42 45 49 52 54 56 58 60 62",
    "M40": "20 23 32 38 42 46 49 52 55 57 60 62 63",
    "M50": "20 23 32 38 42 46 49 52 55 57 60 62 63",
}


@pytest.mark.parametrize("grade", TABLE_23)
def test_is_456_shear_table(grade):
    row = [int(cell) / 100 for cell in TABLE_23[grade].split()]
    beside = [(0.1, row[0]), (0.625, (row[2] + row[3]) / 2), (4, row[-1])]
    for percent, expected in [*zip(PERCENTS, row, strict=True), *beside]:
        case = changed(SHEARED, section={"steel_area": f"{1500 * percent:.1f} mm2"})
        result = under("is-456-2000", case, concrete=grade, steel="Fe415")
        assert limit(result, "shear_stress") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("breadth", "height", "member", "k"),
    [
        *((1000, 150 + 25 * step, None, 1.3 - 0.05 * step) for step in range(7)),
        (1000, 120, None, 1.3),
        (1000, 160, None, 1.28),
        (1000, 400, None, 1),
        (1000, None, None, 1),
        (1000, 150, "beam", 1),
        (200, 150, None, 1),
        (200, 150, "slab", 1.3),
    ],
)
def test_is_456_raises_the_shear_of_thin_slabs_only(breadth, height, member, k):
    section = {
        "width": f"{breadth} mm",
        "height": height and f"{height} mm",
        "effective_depth": "100 mm",
        "steel_area": f"{breadth} mm2",
    }
    case = changed(SHEARED, section=section, options=changed({}, member=member))
    assert limit(under("is-456-2000", case, **M20), "shear_stress") == pytest.approx(0.39 * k)


def published(name):
    (entry,) = [entry for entry in reference("published-examples.json") if entry["id"] == name]
    figures = {key: float(text.split()[0]) for key, text in entry["recomputed"].items()}
    return entry["inputs"], figures


def two_layers(typed, height):
    bars = [
        {"area": typed["As2"], "depth": typed["d2"]},
        {"area": typed["As"], "depth": typed["d"]},
    ]
    return {**SLAB, "section": {"width": typed["b"], "height": height, "bars": bars}}


def test_is_456_counts_compression_steel_as_shah_and_kale_do():
    typed, figures = published("double-resistance-is")
    case = two_layers(typed, "550 mm")
    result = under("is-456-2000", case, concrete="M15", steel="Fe250", modular_ratio=typed["n"])
    assert value(result, "neutral_axis_depth", "mm") == pytest.approx(figures["x"])


def test_aci_counts_compression_steel_as_mccormac_and_brown_do():
    typed, figures = published("double-stress-us")
    case = changed(two_layers(typed, "20 in"), actions={"moment": typed["M"]})
    result = under("aci-318-99", case, concrete_strength="2500 psi", steel="Grade 60")
    assert value(result, "compression_steel_stress", "psi") == pytest.approx(figures["sigma_s2"])


@pytest.mark.parametrize(("strength", "n"), [(2500, 10), (3000, 9), (4000, 8), (10000, 6)])
def test_aci_concrete(strength, n):
    own = changed(US, concrete_strength=f"{strength} psi")
    alone = under("aci-318-99", SHEARED, **own)
    assert used(alone, "modular_ratio").value == n
    assert limit(alone, "concrete_stress", "psi") == pytest.approx(0.45 * strength)
    assert value(alone, "shear_stress", "MPa") == pytest.approx(10 / 150)
    assert limit(alone, "shear_stress", "psi") == pytest.approx(1.1 * math.sqrt(strength))
    stirruped = under("aci-318-99", changed(SHEARED, section=WEB_STEEL), **own)
    assert limit(stirruped, "shear_stress", "psi") == pytest.approx(5.5 * math.sqrt(strength))


@pytest.mark.parametrize(
    ("pack", "stresses"),
    [
        ("aci-318-99", {40: 20, 50: 20, 60: 24, 75: 24}),
        ("aashto-mbe-inventory", {33: 18, 36: 20, 40: 20, 50: 20, 60: 24}),
        ("aashto-mbe-operating", {33: 25, 36: 27, 40: 28, 50: 32.5, 60: 36}),
    ],
)
def test_us_steel_by_grade_and_by_yield(pack, stresses):
    for grade, expected in stresses.items():
        for steel in (
            {"steel": f"Grade {grade}"},
            {"steel_yield": f"{grade} ksi"},
            {"steel_yield": f"{grade * 1000 + 2000} psi"},
        ):
            result = under(pack, concrete_strength="3000 psi", **steel)
            assert limit(result, "steel_stress", "ksi") == pytest.approx(expected)


def test_aci_asks_web_steel_of_a_beam_above_half_the_concretes_shear():
    case = changed(SHEARED, actions={"shear": "45 kN"})  # 43.5 psi, where concrete takes 60.2
    result = under("aci-318-99", case, **US)
    assert (result.verdict, result.governing) == ("fail", "beam_without_web_steel")
    for other in ({"section": WEB_STEEL}, {"options": {"member": "slab"}}):
        assert under("aci-318-99", changed(case, **other), **US).verdict == "pass"


def test_aci_asks_the_same_of_the_edge_beams_of_a_plate():
    example = {**load_catalogue().methods["edge-beam-plate"].example, "method": "edge-beam-plate"}
    case = changed(example, section={"left_beam": {"web_steel": None}})
    result = under("aci-318-99", case, allowable_shear=None, **US)
    found = limit(result, "left_beam_sagging_beam_without_web_steel", "psi")
    assert found == pytest.approx(0.55 * math.sqrt(3000))
    assert "slab_y_sagging_beam_without_web_steel" not in [check.name for check in result.checks]


@pytest.mark.parametrize(
    ("strength", "inventory", "operating"),
    [
        (2000, 800, 1200),
        (2500, 1000, 1500),
        (3000, 1200, 1900),
        (3900, 1200, 1900),
        (4000, 1600, 2400),
        (5000, 2000, 3000),
        (6000, 2000, 3000),
    ],
)
def test_aashto_concrete(strength, inventory, operating):
    for level, expected in (("inventory", inventory), ("operating", operating)):
        result = under(f"aashto-mbe-{level}", **changed(US, concrete_strength=f"{strength} psi"))
        assert limit(result, "concrete_stress", "psi") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("year", "inventory", "operating"), [(1953, 18, 25), (1954, 18, 25), (1955, 20, 28)]
)
@pytest.mark.parametrize("steel", [None, "unknown"])
def test_aashto_judges_unknown_steel_by_its_year(steel, year, inventory, operating):
    for level, expected in (("inventory", inventory), ("operating", operating)):
        result = under(f"aashto-mbe-{level}", **changed(US, steel=steel, year_built=year))
        assert limit(result, "steel_stress", "ksi") == pytest.approx(expected)


@pytest.mark.parametrize("level", ["inventory", "operating"])
def test_aashto_rates_the_published_t_beam_from_its_grades(level):
    typed, figures = published("rating-tee")
    keys = {"web_width": "b_w", "flange_thickness": "h_f", "effective_depth": "d"}
    keys |= {"width": "b_f", "effective_width": "b_f", "steel_area": "As"}
    case = {
        "method": "t-beam",
        "section": {key: typed[symbol] for key, symbol in keys.items()},
        "actions": {
            "permanent": {"moment": typed["M_dead"]},
            "variable": {"moment": typed["M_live_with_impact"]},
        },
    }
    result = under(f"aashto-mbe-{level}", case, concrete_strength="4000 psi", steel="Grade 60")
    assert value(result, "rating_factor") == pytest.approx(figures[f"RF_{level}"])


def test_two_rows_of_tension_steel_need_no_rule_for_compression_steel():
    rows = [{"area": "500 mm2", "depth": "450 mm"}, BARS[1]]
    case = changed(DOUBLE, section={"bars": rows})
    assert under("aashto-mbe-inventory", case, **US).verdict == "pass"


def test_the_eurocode_limits_in_service():
    own = {"concrete_strength": "30 MPa", "steel_yield": "500 MPa", "modular_ratio": 15}
    result = under("en-1992-1-1-sls", TEE, **own)
    assert result.verdict == "pass"
    assert limit(result, "concrete_stress") == pytest.approx(18)
    assert limit(result, "steel_stress") == pytest.approx(400)
    assert "not the ultimate limit state" in said(result)


def test_a_result_says_when_its_governing_limit_is_not_confirmed():
    assert "not confirmed" not in said(under("is-456-2000", **M20))
    assert "not confirmed" in said(under("melan-1905"))
    assert used(under("prussia-1907", TEE, **OWN), "effective_width").status == "inferred"


def test_no_pack_breaks_any_method():
    grades = {"concrete": "M20", "steel": "Fe250", "concrete_strength": "21 MPa"}
    cases = []
    for name, method in load_catalogue().methods.items():
        if "concrete" in spec_of(method).leaves:
            limits = dict.fromkeys(("allowable_concrete", "allowable_steel", "allowable_shear"))
            materials = {**limits, **grades, "steel_yield": "40 ksi"}
            cases.append(changed({**method.example, "method": name}, materials=materials))
    steels = {"aij-2010": "SD345", "italy-1992": "Fe B 32 k", "thailand-wsd": "SR-24"}
    results = []
    for pack in (file.stem for file in (ROOT / "rules").glob("*.yaml")):
        steel = {"steel": steels.get(pack, "Fe250")}
        results += monier.check([changed(case, materials=steel) for case in cases], pack)
    assert len(results) > 150
    broken = [said(result) for result in results if result.verdict in ("error", "invalid")]
    assert broken == []
