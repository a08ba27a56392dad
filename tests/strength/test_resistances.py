"""Resistances against peers, hand calculations and properties.

peer-strength.json was computed by structuralcodes 0.7.2 and concreteproperties 0.7.0, and by an
independent strip model where the section is wholly compressed. It is in N and mm.
"""

import math
import random
from itertools import pairwise

import numpy as np
import pytest

from monier.calc.formula import Formula
from monier.calc.record import steps_in
from monier.mechanics.outline.contours import Polygon
from monier.mechanics.outline.region import Region
from monier.mechanics.outline.section import CrossSection, PointBar
from monier.mechanics.strength import formulas
from monier.mechanics.strength.laws import Laws, parabola_rectangle
from monier.mechanics.strength.profiles import TurnedOutline
from monier.mechanics.strength.solver import Failure, resistance
from strength_support import (
    ACI,
    BEAM,
    COLUMN,
    EN,
    FACTORED,
    INVENTORY,
    RESISTANCE,
    X,
    check_named,
    factored,
    own_pack,
)
from support import changed, check_one, reference, said, value

PEERS = {entry["id"]: entry for entry in reference("peer-strength.json")}


def worked(result):
    steps = steps_in(result.working.derivations[0].notes)
    return " ".join(step.formula.title for step in steps if hasattr(step, "formula"))


def peers(prefix):
    return pytest.mark.parametrize("name", [name for name in PEERS if name.startswith(prefix)])


def outline_case(entry, rules, moment="1 kNm", **materials):
    bars = [
        {"area": f"{b['area']} mm2", "x": f"{b['x']} mm", "y": f"{b['y']} mm"}
        for b in entry["bars"]
    ]
    corners = [{"x": f"{x:.9f} mm", "y": f"{y:.9f} mm"} for x, y in entry["outline"]]
    return {
        "method": "general-section",
        "rules": rules,
        "section": {"outline": corners, "bars": bars},
        "materials": materials,
        "options": FACTORED,
        "actions": {"axial_force": f"{entry['N']} N", "moment_x": moment},
    }


def en_materials(entry, steel):
    return {
        "concrete_strength": f"{entry['fck']} MPa",
        "steel_yield": f"{entry[steel]} MPa",
        "concrete_factor": entry["gamma_c"],
        "steel_factor": entry["gamma_s"],
        "long_term_factor": entry["alpha_cc"],
        **({"steel_strain_limit": entry["eps_ud"]} if entry.get("eps_ud") else {}),
    }


@peers("ec2")
def test_bending_by_the_eurocode(name):
    entry = PEERS[name]
    result = check_one(outline_case(entry, EN, **en_materials(entry, "fyk")))
    assert value(result, "moment_resistance", "N*mm") == pytest.approx(entry["results"]["M"], 1e-6)
    assert value(result, "concrete_strain") == pytest.approx(entry["results"]["top_strain"], 1e-4)


@peers("aci")
def test_nominal_bending_by_aci(name, tmp_path):
    entry, displaces = PEERS[name], str(PEERS[name]["bars_displace_concrete"]).lower()
    pack = own_pack(
        tmp_path,
        ACI,
        tension_reduction=1,
        compression_reduction=1,
        bars_displace_concrete=displaces,
    )
    strengths = {"concrete_strength": f"{entry['fc']} MPa", "steel_yield": f"{entry['fy']} MPa"}
    result = check_one(outline_case(entry, pack, **strengths, block_depth_factor=entry["beta1"]))
    tolerance = 1e-4 if entry["results"]["by"] == "concreteproperties" else 1e-6
    expected = pytest.approx(entry["results"]["M"], tolerance)
    assert value(result, "nominal_moment", "N*mm") == expected


def test_near_the_greatest_axial_force_a_zero_moment_fails():
    entry = PEERS["ec2-20"]
    result = check_one(outline_case(entry, EN, "0 kNm", **en_materials(entry, "fyk")))
    assert check_named(result, "axial_resistance").verdict == "pass"
    assert (result.verdict, check_named(result, "moment_range").verdict) == ("fail", "fail")
    slight = check_one(outline_case(entry, EN, "-1 Nm", **en_materials(entry, "fyk")))
    assert check_named(slight, "moment_resistance").verdict == "pass"
    assert check_named(slight, "moment_range").verdict == "fail"


def shear_case(entry, rules):
    web = {
        "area": f"{entry['Asw']} mm2",
        "spacing": f"{entry['s']} mm",
        "angle": f"{entry['alpha_deg']} deg",
    }
    sizes = {"width": entry["bw"], "height": entry["h"], "effective_depth": entry["d"]}
    case = {
        "method": "eccentric-rectangle",
        "rules": rules,
        "section": {
            **{key: f"{size} mm" for key, size in sizes.items()},
            "steel_area": f"{entry['Asl']} mm2",
            "web_steel": [web],
        },
        "materials": en_materials(entry, "fywk"),
    }
    force = f"{entry['N']} N"
    return factored(
        case, moment="1 kNm", shear="1 kN", axial_force=force, moment_about="mid-height"
    )


@peers("shear")
def test_shear_by_the_eurocode(name, tmp_path):
    entry, cot = PEERS[name], PEERS[name]["cot_theta"]
    pack = own_pack(tmp_path, EN, least_strut_cot=cot, greatest_strut_cot=cot)
    fixed, free = check_one(shear_case(entry, pack)), check_one(shear_case(entry, EN))
    names = {"concrete_shear_resistance": "VRd_c", "web_steel_resistance": "VRd_s"}
    for ours, theirs in {**names, "strut_resistance": "VRd_max"}.items():
        assert value(fixed, ours, "N") == pytest.approx(entry["results"][theirs], 1e-6)
    # The peer's two resistances, carried to every other angle.
    slope, c, peer = (
        1 / math.tan(math.radians(entry["alpha_deg"])),
        np.linspace(1, 2.5, 30001),
        entry["results"],
    )
    steel = peer["VRd_s"] * (c + slope) / (cot + slope)
    struts = peer["VRd_max"] * (c + slope) / (cot + slope) * (1 + cot**2) / (1 + c**2)
    best = max(np.minimum(steel, struts).max(), peer["VRd_c"])
    assert value(free, "shear_resistance", "N") == pytest.approx(best, 1e-4)


def test_a_rectangle_by_hand():
    result = check_one(BEAM)
    assert value(result, "moment_resistance", "kN*m") == pytest.approx(RESISTANCE)
    assert value(result, "neutral_axis_depth", "mm") == pytest.approx(X)
    assert result.utilisation == pytest.approx((1.35 * 60 + 1.5 * 40) / RESISTANCE)
    assert "axis in a rectangle" in worked(result)


@pytest.mark.parametrize("rules", [EN, ACI])
def test_closed_forms_stacks_and_outlines_agree(rules):
    rng, forms = random.Random(1), set()
    for _ in range(25):
        b, b_w, h_f, h = rng.randint(400, 900), rng.randint(200, 350), rng.randint(50, 120), 700
        area, hogs = rng.randint(500, 7000), rng.random() < 0.2
        depth, moment = (60, "-1 kNm") if hogs else (640, "1 kNm")
        sizes = {
            "width": b,
            "effective_width": b,
            "web_width": b_w,
            "flange_thickness": h_f,
            "height": h,
        }
        section = {key: f"{size} mm" for key, size in sizes.items()}
        section["bars"] = [{"area": f"{area} mm2", "depth": f"{depth} mm"}]
        tee = {**BEAM, "method": "t-beam", "rules": rules, "section": section}
        result = check_one(factored(tee, moment=moment))
        right = [(b_w / 2, 0), (b_w / 2, h - h_f), (b / 2, h - h_f), (b / 2, h)]
        corners = right + [(-x, y) for x, y in reversed(right)]
        entry = {"outline": corners, "bars": [{"area": area, "x": 0, "y": h - depth}], "N": 0}
        outline = check_one(outline_case(entry, rules, moment, **BEAM["materials"]))
        expected = pytest.approx(value(outline, "moment_resistance", "N*m"), 1e-9)
        assert value(result, "moment_resistance", "N*m") == expected
        text = worked(result)
        forms |= {
            f for f in ("axis in a rectangle", "axis in the web", "of the forces") if f in text
        }
    assert len(forms) == 3


def test_the_state_is_in_equilibrium_about_both_axes():
    """Summed over a grid, in an L whose neutral axis lies askew."""
    corners = [(0, 0), (500, 0), (500, 200), (200, 200), (200, 600), (0, 600)]
    places = [(50, 50), (450, 50), (450, 150), (50, 550), (150, 550)]
    section = CrossSection(Region(Polygon(corners)), [PointBar(*at, 490.0) for at in places])
    failure = Failure(Laws(parabola_rectangle(16.0, 0.002), 2e5, 300.0), 0.0035, 0.002)
    x, y = np.meshgrid(np.arange(0.5, 500), np.arange(0.5, 600))
    inside, rng = (x < 200) | (y < 200), random.Random(2)
    x, y = x[inside] - section.centroid[0], y[inside] - section.centroid[1]
    x, y = np.append(x, [b.x for b in section.bars]), np.append(y, [b.y for b in section.bars])
    for _ in range(12):
        force, angle = rng.uniform(-3e5, 3e6), rng.uniform(0, math.tau)
        cos, sin = math.cos(angle), math.sin(angle)
        found = resistance(lambda way: TurnedOutline(section, way), failure, force, (cos, sin))
        (profile, top, curvature, *_), (c, s) = found.state, found.direction
        strain = top - curvature * (profile.centre - x * c - y * s)
        forces = 16 * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)
        forces[-5:] = 490 * np.clip(2e5 * strain[-5:], -300, 300)
        assert forces.sum() == pytest.approx(force, abs=300)
        assert (forces @ x, forces @ y) == pytest.approx(
            (found.moment * cos, found.moment * sin), abs=5e4
        )


@pytest.mark.parametrize("rules", [EN, ACI])
def test_more_steel_never_lowers_the_nominal_moment(rules):
    rng = random.Random(3)
    for _ in range(8):
        areas, moments = {50: 100, 270: 100, 500: 300}, []
        for _ in range(8):
            areas[rng.choice([50, 270, 500, 500])] += rng.randint(1, 2500)
            bars = [{"area": f"{a} mm2", "depth": f"{d} mm"} for d, a in areas.items()]
            section = {"bars": bars, "effective_depth": None, "steel_area": None}
            result = check_one(changed(BEAM, rules=rules, section=section))
            moments.append(value(result, "nominal_moment", "kN*m"))
        assert all(later > earlier * (1 - 1e-9) for earlier, later in pairwise(moments))


@pytest.mark.parametrize("area", [1500, 3500, 7000])
def test_phi_goes_by_the_strain(area):
    result = check_one(changed(BEAM, rules=ACI, section={"steel_area": f"{area} mm2"}))
    block, stiffness = 0.85 * 24 * 0.85 * 300, 600 * area
    elastic = (math.sqrt(stiffness**2 + 4 * block * stiffness * 500) - stiffness) / (2 * block)
    c = min(area * 345 / block, elastic)
    phi = np.interp(0.003 * (500 - c) / c, [345 / 2e5, 345 / 2e5 + 0.003], [0.65, 0.9])
    expected = phi * block * c * (500 - 0.425 * c)
    assert value(result, "moment_resistance", "N*mm") == pytest.approx(expected)


def test_phi_multiplies_force_and_moment_alike(tmp_path):
    reduced = check_one(COLUMN, ACI)
    phi = value(reduced, "strength_reduction")
    nominal = changed(COLUMN, actions={"axial_force": f"{1000 / phi:.9f} kN"})
    plain = check_one(
        nominal, own_pack(tmp_path, ACI, tension_reduction=1, compression_reduction=1)
    )
    expected = phi * value(plain, "moment_resistance", "kN*m")
    assert value(reduced, "moment_resistance", "kN*m") == pytest.approx(expected)


def test_the_greatest_axial_force_and_the_spiral():
    steel = 8 * math.pi * 100
    assert value(check_one(COLUMN), "axial_resistance", "N") == pytest.approx(
        16 * 160000 + 300 * steel
    )
    squash = 0.85 * 24 * (math.pi * 200**2 - steel) + 345 * steel
    for pitch, share in ((50, 0.75 * 0.85), (200, 0.65 * 0.8)):
        ties = {"bar": "Ø12", "spacing": f"{pitch} mm", "spiral": True}
        section = {"width": None, "height": None, "diameter": "400 mm", "ties": ties}
        result = check_one(changed(COLUMN, section=section), ACI)
        assert value(result, "axial_resistance", "N") == pytest.approx(share * squash)


def test_a_column_needs_its_second_order_effects_and_a_least_eccentricity():
    assert check_one(COLUMN).verdict == "pass"
    open_ = check_one(changed(COLUMN, options={"second_order_included": None}))
    assert (open_.verdict, "options.second_order_included" in said(open_)) == ("incomplete", True)
    central = check_one(factored(COLUMN, axial_force="3200 kN"))
    assert check_named(central, "axial_resistance").verdict == "pass"
    least = check_named(central, "least_eccentricity")
    assert (central.verdict, least.demand.m_as("kN*m")) == ("fail", pytest.approx(64))


def test_the_point_that_the_moment_is_about_changes_nothing():
    case = changed(BEAM, method="eccentric-rectangle")
    results = [
        check_one(factored(case, axial_force="300 kN", moment=moment, moment_about=about))
        for moment, about in (("100 kNm", "mid-height"), ("167.5 kNm", "tension-steel"))
    ]
    assert results[0].utilisation == pytest.approx(results[1].utilisation)


@pytest.mark.parametrize(
    ("spacing", "expected"),
    [
        (None, 0.66 * math.sqrt(2 / 3) * 0.01 ** (1 / 3) * math.sqrt(24) * 150e3),
        (300, 0.66 * math.sqrt(2 / 3) * 0.01 ** (1 / 3) * math.sqrt(24) * 150e3),  # over d/2
        (250, 0.17 * math.sqrt(24) * 150e3 + 300 * 345 * 500 / 250),
        (150, (0.17 + 0.33) * math.sqrt(24) * 150e3),  # over d/4
        (110, 0.17 * math.sqrt(24) * 150e3 + 300 * 345 * 500 / 110),
        (50, (0.17 + 0.66) * math.sqrt(24) * 150e3),
    ],
)
def test_shear_by_aci(spacing, expected):
    web = [{"area": "300 mm2", "spacing": f"{spacing} mm"}] if spacing else None
    case = changed(BEAM, rules=ACI, section={"web_steel": web})
    result = check_one(factored(case, moment="1 kNm", shear="50 kN"))
    assert value(result, "shear_resistance", "N") == pytest.approx(0.75 * expected)
    assert result.verdict == ("pass" if spacing and spacing <= 250 else "fail")  # least stirrups


def test_a_gap_is_never_filled():
    weak = changed(BEAM, rules=ACI, materials={"concrete_strength": "12 MPa"})
    assert "give materials.block_depth_factor" in said(check_one(weak))
    strong = changed(BEAM, materials={"concrete_strength": "60 MPa"})
    brittle = changed(BEAM, rules=INVENTORY, section={"steel_area": "7000 mm2"})
    for case in (weak, strong, brittle, changed(COLUMN, rules=INVENTORY)):
        assert check_one(case).verdict == "incomplete"


def test_every_formula_has_its_dimension():
    found = [each for each in vars(formulas).values() if isinstance(each, Formula)]
    assert len(found) > 15
    for each in found:
        each.prove()


LAW_SECTIONS = {
    e["id"]: e for e in reference("section-examples.json") if e["id"].startswith("law-sec")
}


@pytest.mark.parametrize("form", ["linear", "power", "parabolic", "hyperbolic"])
def test_wohlers_laws_in_a_section(form):
    given, exact = (LAW_SECTIONS[f"law-section-{form}"][part] for part in ("inputs", "exact"))
    modulus = given.get("E") or given["K"] ** (1 / given["m"])
    law = {"form": form, "modulus": f"{modulus} kg/cm2", "greatest_strain": 0.000706}
    for key, name in (("m", "exponent"), ("a", "coefficient"), ("b", "coefficient")):
        law |= {name: given[key]} if key in given else {}
    case = {
        "method": "stress-strain-section",
        "section": {"width": "30 cm", "effective_depth": "50 cm", "steel_area": "11.25 cm2"},
        "law": law,
        "materials": {"steel_modulus": "2100000 kg/cm2", "steel_yield": "2200 kg/cm2"},
        "actions": {"moment": f"{given['moment']} kgcm"},
    }
    result = check_one(case)
    units = {"neutral_axis_depth": "cm", "concrete_strain": ""}
    for name, expected in exact.items():
        assert value(result, name, units.get(name, "kgf/cm^2")) == pytest.approx(expected, 1e-7)
    assert result.verdict == "pass"
    assert check_one(changed(case, actions={"moment": "90 tm"})).verdict == "fail"
