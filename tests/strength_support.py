"""What the tests of strength share."""

EN, ACI = "en-1992-1-1-uls", "aci-318-19"
INVENTORY, OPERATING = "aashto-lfr-inventory", "aashto-lfr-operating"
FACTORED = {"factored_actions": True}

BEAM = {
    "method": "melan-slab",
    "rules": EN,
    "section": {
        "width": "300 mm",
        "height": "550 mm",
        "effective_depth": "500 mm",
        "steel_area": "1500 mm2",
    },
    "materials": {"concrete_strength": "24 MPa", "steel_yield": "345 MPa"},
    "actions": {"permanent": {"moment": "60 kNm"}, "variable": {"moment": "40 kNm"}},
}
# By hand: f_cd = 16 and f_yd = 300 MPa; the force 450 kN acts 99/238 of x below the top.
X = 450e3 / (17 / 21 * 300 * 16)
RESISTANCE = 450 * (500 - 99 / 238 * X) / 1000  # kNm

COLUMN = {
    "method": "column",
    "rules": EN,
    "section": {
        "width": "400 mm",
        "height": "400 mm",
        "perimeter_bars": "8Ø20",
        "edge_distance": "50 mm",
        "ties": {"bar": "Ø8", "spacing": "150 mm"},
    },
    "materials": {"concrete_strength": "24 MPa", "steel_yield": "345 MPa"},
    "options": {**FACTORED, "second_order_included": True},
    "actions": {"axial_force": "1000 kN", "moment_x": "80 kNm", "moment_y": "40 kNm"},
}


def with_actions(case, actions, **options):
    return {**case, "actions": actions, "options": {**case.get("options", {}), **options}}


def factored(case, **actions):
    return with_actions(case, actions, **FACTORED)


def check_named(result, name):
    (check,) = [check for check in result.checks if check.name == name]
    return check


def own_pack(folder, base, **values):
    lines = [
        f"  {n}: {{value: {v}, source: a test, status: inferred}}\n" for n, v in values.items()
    ]
    path = folder / "own.yaml"
    path.write_text(f"id: own\nextends: {base}\nvalues:\n" + "".join(lines), encoding="utf-8")
    return str(path)
