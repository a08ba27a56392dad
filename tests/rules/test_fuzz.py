"""Seeded damage to expressions and pack files ends in a refusal or a verdict, and nothing else."""

import random
from collections import Counter

import pytest
import yaml

from monier.catalogue import load_catalogue
from monier.rules.files import PackError
from monier.rules.language import ExpressionError, parse
from monier.rules.library import PackLibrary
from monier.rules.listing import listing
from monier.rules.proof import prove
from pack_support import under_pack
from support import MAIN_RIB, ROOT, changed, check_one, said

NUMBERS = [
    "0",
    "1",
    "2",
    "0.5",
    "1e99",
    "1e-99",
    "modular_ratio",
    "steel_ratio",
    "year_built",
    "flange_shear_ratio",
]
SIZES = ["span", "width", "haunch_width", "3 cm", "0 m", "lever_arm", "moment_about"]
WORDS = [
    *NUMBERS,
    *SIZES,
    *[
        "+",
        "-",
        "*",
        "/",
        "**",
        "^",
        "(",
        ")",
        "(",
        ")",
        ",",
        "<",
        "<=",
        "==",
        "!=",
        "and",
        "or",
        "not",
        "min",
        "max",
        "sqrt",
        "round",
        "ln",
        "exp",
        "given",
        "abs",
    ],
    *[
        "flange",
        "is_slab",
        "steel",
        '"one"',
        "''",
        "45deg",
        "5%",
        "kg/cm2",
        "m²",
        "²",
        ".",
        "_",
        "[",
        ":",
        ";",
        "\\",
        "é",
        "\x00",
        "9e999",
    ],
]
MEMBER = changed(
    MAIN_RIB,
    span="6 m",
    section={"steel_area": "6Ø30", "web_steel": [{"area": "2Ø8", "spacing": "20 cm"}]},
    actions={"shear": "6 t"},
)
MEMBER["materials"] = {"concrete": "M20", "steel": "Fe250", "concrete_strength": "21 MPa"}
JUNK = [None, True, 0, -1, 1e300, "", " ", "x", "span", "1 m", "7 MPa", "1,5", [], {}, [[]], [1, 2]]
JUNK += [{"gap": "x"}, {"value": 1}, {"formula": "span"}, {"cases": [{}]}, "given(x)", "'a'"]


def a_number(rng, depth):
    """An expression of sound dimensions, which may well have no value."""
    if depth == 0:
        return rng.choice([*NUMBERS, f"({rng.choice(SIZES)} / {rng.choice(SIZES)})"])
    a, b = a_number(rng, depth - 1), a_number(rng, rng.randrange(depth))
    function = rng.choice(["sqrt", "ln", "exp", "sin", "cos", "round", "ceil", "abs", "-"])
    operator = rng.choice(["+", "-", "*", "/", "**"])
    return rng.choice([f"({a} {operator} {b})", f"{function}({a})", f"min({a}, {b})"])


def test_any_run_of_words_is_proved_or_refused():
    rng, names, outcomes = (
        random.Random(5),
        next(load_catalogue().vocabularies(None)).names,
        Counter(),
    )

    def meaning_of(name):
        if name not in names:
            raise ExpressionError(name)
        return names[name]

    for _ in range(6000):
        text = rng.choice([" ", ""]).join(rng.choices(WORDS, k=rng.randint(0, 7)))
        try:
            prove(parse(text), meaning_of)
            outcomes["proved"] += 1
        except ExpressionError:
            outcomes["refused"] += 1
    assert min(outcomes["proved"], outcomes["refused"]) > 100


def test_any_sound_expression_ends_in_a_verdict(tmp_path):
    rng, verdicts = random.Random(7), Counter()
    case = changed(MAIN_RIB, span="6 m", materials={"allowable_steel": None, "year_built": 1920})
    for _ in range(150):
        body = f"""
            values:
              allowable_steel: {{formula: "{a_number(rng, 2)} * 100 MPa", CITED}}
            checks:
              own: {{require: "steel_ratio * {a_number(rng, 1)} <= {a_number(rng, 2)}", CITED}}
        """
        result = under_pack(tmp_path, body, case)
        assert result.verdict in ("pass", "fail", "incomplete"), (body, said(result))
        verdicts[result.verdict] += 1
    assert len(verdicts) == 3


def places(data):
    for step, inner in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, step
        if isinstance(inner, dict | list) and step != "rows":
            yield from places(inner)


def damaged(rng, text):
    if rng.random() < 0.3:
        at = rng.randrange(len(text))
        return text[:at] + rng.choice(["", *WORDS, "\n", "\t", "&a ", "*a"]) + text[at + 2 :]
    data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    everywhere = list(places(data))
    (holder, step), (donor, other) = rng.choice(everywhere), rng.choice(everywhere)
    part = yaml.safe_load(yaml.safe_dump(donor[other]))
    if rng.random() < 0.2:
        del holder[step]
    else:
        holder[step] = rng.choice([rng.choice(JUNK), part])
    return yaml.dump(data, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))


@pytest.mark.parametrize("name", ["aci-318-99", "germany-1916", "aashto-mbe-operating"])
def test_any_damaged_pack_is_refused_with_a_line_or_works(tmp_path, name):
    rng, installed, outcomes = random.Random(name), load_catalogue(), Counter()
    text, path = (ROOT / "rules" / f"{name}.yaml").read_text("utf-8"), tmp_path / "pack.yaml"
    for _ in range(50):
        path.write_text(damaged(rng, text), encoding="utf-8")
        try:
            pack = PackLibrary(installed.packs, installed.vocabularies).get(str(path))
        except PackError as error:
            assert all(message.line and message.file for message in error.messages), str(error)
            outcomes["refused"] += 1
        else:
            assert list(listing(pack))
            result = check_one(MEMBER, path)
            assert result.verdict != "error", said(result)
            outcomes["loaded"] += 1
    assert len(outcomes) == 2
