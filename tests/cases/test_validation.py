import copy
import random

import jsonschema
import pytest

import monier
from monier.calc.spec import spec_of
from monier.cases.schema import method_schema
from monier.catalogue import load_catalogue
from monier.reading.schema_errors import SchemaErrors
from support import KG_CM2, MAIN_RIB, changed, check_one, check_text, said, value

METHODS = load_catalogue().methods

BROKEN = """\
id: 010
method: t-beam
section:
  width: 20 cm
  web_width: 22 cm
  flange_thicknes: 10 cm
  effective_depth: 39
  steel_area: 45 kg
materials:
  modular_ratio: 1:2:4
  allowable_steel: -1000 kg/cm2
actions:
  moment: 5 tm
  moment: 6 tm
"""


def test_all_errors_come_at_once_with_line_and_key(tmp_path):
    (result,) = check_text(tmp_path, BROKEN)
    assert (result.id, result.verdict) == ("010", "invalid")
    assert [(message.line, message.path) for message in result.messages] == [
        (3, "section.flange_thickness"),
        (5, "section.web_width"),
        (6, "section.flange_thicknes"),
        (7, "section.effective_depth"),
        (8, "section.steel_area"),
        (10, "materials.modular_ratio"),
        (11, "materials.allowable_steel"),
        (14, "actions.moment"),
    ]
    assert "did you mean flange_thickness?" in said(result)


BARS = {"effective_depth": None, "steel_area": None, "height": "45 cm"}


@pytest.mark.parametrize(
    ("changes", "path", "words"),
    [
        ({"method": "t-bem"}, "method", "did you mean t-beam"),
        ({"method": None}, "method", "missing"),
        ({"rules": "melan-1904"}, "rules", "did you mean melan-1905"),
        ({"section": {"width": "0 cm"}}, "section.width", "greater than zero"),
        ({"section": {"height": "39 cm"}}, "section.effective_depth", "outside the section"),
        ({"section": {"flange_thickness": "40 cm"}}, "section.flange_thickness", "no web"),
        ({"section": {"steel_area": "45 m2"}}, "section.steel_area", "more steel"),
        ({"section": {"steel_area": "Ø10/15 cm"}}, "section.steel_area", "slab"),
        ({"section": {"haunch_width": "1 m"}}, "section.haunch_width", "overhang"),
        ({"section": {"flange": "on"}}, "section.flange", "did you mean one"),
        (
            {"section": {**BARS, "bars": [{"area": "4Ø20", "depth": "46 cm"}]}},
            "section.bars[0].depth",
            "outside the section",
        ),
        ({"moment": "5 tm"}, "moment", "did you mean actions.moment"),
        ({"actions": {"axial_force": "5 t"}}, "actions.axial_force", "eccentric-t-beam"),
        ({"actions": {"moment": None}}, "actions", "no action"),
        ({"actions": {"moment": "7 kNm/m"}}, "actions.moment", "moment per width"),
        ({"actions": {"variable": {"moment": "1 tm"}}}, "actions.moment", "move it under"),
        ({"materials": {"modular_ratio": float("nan")}}, "materials.modular_ratio", "finite"),
        ({"materials": {"modular_ratio": True}}, "materials.modular_ratio", "pure number"),
        ({"options": {"web_compression": "NO"}}, "options.web_compression", "true or false"),
    ],
)
def test_one_fault_gives_one_message(changes, path, words):
    result = check_one(changed(MAIN_RIB, **changes))
    (message,) = [message for message in result.messages if message.level == "error"]
    assert (result.verdict, message.path) == ("invalid", path)
    assert words in message.text


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        (
            {"span": "6 m", "section": {"effective_depth": "39 mm", "flange_thickness": "30 mm"}},
            "section.effective_depth",
        ),
        ({"materials": {"allowable_concrete": "7 mPa"}}, "materials.allowable_concrete"),
        (
            {"materials": {"allowable_concrete": "40 MPa", "allowable_steel": "1000 MPa"}},
            "materials.allowable_steel",
        ),
        ({"section": {"steel_area": "45 mm2"}}, "section.steel_area"),
    ],
)
def test_an_implausible_value_gets_a_warning(changes, path):
    result = check_one(changed(MAIN_RIB, **changes))
    assert result.verdict in ("pass", "fail")
    assert ("warning", path) in [(message.level, message.path) for message in result.messages]


SLAB = changed(
    {**MAIN_RIB, "section": {"effective_depth": "12 cm", "steel_area": "6.667 cm2/m"}},
    method="melan-slab",
    actions={"moment": "720 kgm/m"},
)


@pytest.mark.parametrize("width", [None, "100 cm", "37 cm"])
def test_values_per_width_work_on_any_strip(width):
    result = check_one(changed(SLAB, section={"width": width}))
    assert value(result, "steel_stress", KG_CM2) == pytest.approx(1012.451909)


def test_the_width_is_not_guessed_for_whole_values():
    case = changed(SLAB, section={"steel_area": "6.7 cm2"}, actions={"moment": "720 kgm"})
    assert "section.width: this key is missing" in said(check_one(case))


JUNK = [None, True, 0, -1, 2.0, 2.5, 1e300, "", "x", "5 cm", "-3 kN", "0 MPa", "9000 m", "4Ø20"]
JUNK += ["0.001 mm", "1e9 kNm", [], {}, [1], [{}], [[]], {"type": "line"}, {"type": []}]


def mutated(example, names, rng):
    case = copy.deepcopy(example)
    for _ in range(rng.choice([1, 1, 2, 3])):
        holder = case
        while True:
            slots = list(holder) if isinstance(holder, dict) else list(range(len(holder)))
            if isinstance(holder, dict) and (not slots or rng.random() < 0.2):
                slots = [rng.choice(names)]
                holder.setdefault(slots[0])
            slot = rng.choice(slots)
            if not (isinstance(holder[slot], dict | list) and holder[slot] and rng.random() < 0.85):
                break
            holder = holder[slot]
        if rng.random() < 0.2:
            del holder[slot]
        else:
            holder[slot] = copy.deepcopy(rng.choice(JUNK))
    return case


@pytest.mark.parametrize("name", METHODS)
def test_damaged_cases_are_judged_alike_by_both_validators_and_break_nothing(name):
    method, rng = METHODS[name], random.Random(name)
    spec = spec_of(method)
    names = [*spec.root.keys, *spec.leaves, "permanent", "variable", "bars"]
    names.remove("method")
    cases = [{**mutated(dict(method.example), names, rng), "method": name} for _ in range(120)]
    judge, screen = (
        jsonschema.Draft202012Validator(method_schema(method)),
        SchemaErrors(method_schema(method)).is_valid,
    )
    assert [screen(case) for case in cases] == [judge.is_valid(case) for case in cases]
    for case, result in zip(cases, monier.check(cases), strict=True):
        assert result.verdict != "error", (case, said(result))
        assert result.verdict == "invalid" or judge.is_valid(case)
