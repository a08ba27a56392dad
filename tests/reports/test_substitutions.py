"""Every printed substitution is recomputed from its text alone, with stock pint."""

import math
import re

import pint
import pytest

import monier
from monier.calc.record import steps_in
from monier.calc.result import display_for
from monier.calc.trace import Step
from monier.calc.worked import as_text, work
from monier.catalogue import load_catalogue
from support import ROOT

STOCK = pint.UnitRegistry()
WORDS = {"kg": "kgf", "t": "tf", "lb": "lbf", "in": "inch", "°": "degree", "%": "percent"}
UNIT = r"(?:[A-Za-z°%]+[²³⁴]?(?:\^\d+)?|1(?=/))(?:[/·][A-Za-z]+[²³⁴]?(?:\^\d+)?)*"
NUMBER = re.compile(rf"(?<![\w^])(\d+(?:\.\d+)?(?:e-?\d+)?)(?:(?: |(?=°))({UNIT}))?")
POWERS = {ord(sign): f"**{power}" for power, sign in enumerate("²³⁴", 2)}


def pure(function):
    return lambda x: function(STOCK.Quantity(x).to("").magnitude)


FUNCTIONS = {
    "Q": STOCK.Quantity,
    "sqrt": lambda x: x**0.5,
    "ln": pure(math.log),
    "exp": pure(math.exp),
    "sin": pure(math.sin),
    "cos": pure(math.cos),
    "ceil": pure(lambda x: math.ceil(x - 1e-9)),
    "round": pure(round),
    "pi": math.pi,
}


def for_pint(unit):
    unit = re.sub(r"^(k?N|MN|kg|t)(c?m|mm)(?![a-z])", r"\1*\2", unit)
    return re.sub(r"[A-Za-z°%]+", lambda m: WORDS.get(m[0], m[0]), unit).replace("·", "*")


def evaluate(text):
    def number(match):
        return f"Q({float(match[1])}, '{for_pint(match[2])}')" if match[2] else match[1]

    code = NUMBER.sub(number, text).translate(POWERS)
    for sign, python in {"·": "*", "−": "-", "√": "sqrt", "^": "**", "π": "pi"}.items():
        code = code.replace(sign, python)
    return STOCK.Quantity(eval(code, FUNCTIONS)).to_base_units()


@pytest.fixture(scope="module")
def results():
    starters = [{**m.example, "method": m.name} for m in load_catalogue().methods.values()]
    return monier.check([ROOT / "examples", *starters])


@pytest.mark.parametrize("system", [None, "si", "technical", "us"])
def test_every_substitution_gives_its_printed_result(results, system):
    printed = {
        (as_text(step.substituted), as_text(step.result))
        for result in results
        for display in [display_for(result.working.inputs, system)]
        for each in result.working.derivations
        for entry in steps_in(each.notes)
        if isinstance(entry, Step)
        for step in [work(entry, display)]
    }
    assert len(printed) > 100
    for substituted, result in printed:
        found, expected = evaluate(substituted), evaluate(result)
        if found.magnitude or expected.magnitude:
            assert found.dimensionality == expected.dimensionality, substituted
        assert found.magnitude == pytest.approx(expected.magnitude, rel=2e-4), (substituted, result)
