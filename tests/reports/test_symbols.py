"""Over all bundled methods: a symbol means one thing in a calculation, and is in its list."""

import re
import sys

import pytest

import monier
from monier.calc.formula import Formula
from monier.calc.trace import Step
from monier.calc.worked import symbol_parts, symbol_text
from monier.catalogue import load_catalogue
from monier.mechanics import SECTION_SYMBOLS
from monier.reports.document.page import case_page
from monier.reports.document.steps import shown_steps
from monier.reports.document.symbols import listed_name, symbol_list, symbols_in
from monier.reports.format import Run
from monier.units.display import Display
from support import MAIN_RIB, ROOT


@pytest.fixture(scope="module")
def calculations(every_method):
    results = monier.check([ROOT / "examples", *every_method])
    assert {result.method for result in results} >= set(load_catalogue().methods)
    return [(result, shown_steps(result.working, Display("si"))) for result in results]


def is_letter(symbol):
    """Words, such as a pack's `web_width`, explain themselves."""
    return len(symbol_parts(symbol)[0]) <= 2


def test_every_symbol_shown_is_explained(calculations):
    missing = set()
    for result, steps in calculations:
        meanings = result.working.symbols
        listed = dict(symbol_list(steps, meanings))
        for symbol in {symbol for step in steps for symbol in symbols_in(step)}:
            name = listed_name(symbol, meanings)
            if is_letter(symbol) and not (name in meanings and symbol_text(name) in listed):
                missing.add((result.method, symbol))
    assert sorted(missing) == []


def test_every_formula_has_its_symbols_explained():
    """Also those that no example reaches."""
    missing = set()
    for method in load_catalogue().methods.values():
        package = method.run.__module__.partition(".")[0]
        for prefix, meanings in (("monier.", SECTION_SYMBOLS), (f"{package}.", method.symbols)):
            modules = [module for name, module in sys.modules.items() if name.startswith(prefix)]
            for each in (item for module in modules for item in vars(module).values()):
                if isinstance(each, Formula) and each.__module__.startswith(prefix):
                    samples = [[1.0] if p.is_series else 1.0 for p in each.parameters]
                    symbols = filter(is_letter, [each.symbol, *each.symbolic(samples)[1]])
                    missing |= {
                        (each, s) for s in symbols if listed_name(s, meanings) not in meanings
                    }
    assert missing == set()


def test_a_symbol_means_one_thing_within_a_calculation(calculations):
    clashes = set()
    for result, steps in calculations:
        meanings, shapes = result.working.symbols, {}
        for step in steps:
            formula = getattr(step, "formula", None)
            is_shared = isinstance(formula, Formula) and formula.__module__.startswith("monier.")
            for symbol, kind in symbols_in(step).items():
                name = listed_name(symbol, meanings)
                shape = kind.shape.force, kind.shape.length - kind.shape.per_length
                is_redefined = is_shared and meanings.get(name) != SECTION_SYMBOLS.get(name)
                if is_letter(name) and (shapes.setdefault(name, shape) != shape or is_redefined):
                    clashes.add((result.method, name))
    assert sorted(clashes) == []


@pytest.mark.parametrize(
    ("symbol", "key"),
    [("d", "effective_depth"), ("h", "height"), ("h_f", "flange_thickness"), ("b_w", "web_width")],
)
def test_the_sizes_have_todays_symbols(calculations, symbol, key):
    """The number put in for the symbol is the one that the case gives for the key."""
    compared = set()
    for result, steps in calculations:
        given = {item.path: item.value for item in result.working.inputs}.get(f"section.{key}")
        if key == "effective_depth" and result.method.startswith("rigid-slab"):
            continue  # there the key is d_max, down to the underside of the profile
        for step in steps if given else ():
            bindings = step.formula.symbolic(step.arguments)[1] if isinstance(step, Step) else {}
            # A web that is left out has no width.
            if symbol in bindings and (value := bindings[symbol][0]):
                compared.add((result.id, step.formula.title, value == pytest.approx(given)))
    assert compared
    assert [entry for entry in compared if not entry[2]] == []


def test_the_page_lists_what_its_steps_print():
    *parts, symbols = case_page(monier.check(MAIN_RIB)[0], Run()).parts
    listed = dict(row for panel in symbols.panels for row in panel)
    steps = [step for part in parts if part.kind == "steps" for step in part.steps]
    printed = {
        word
        for step in steps
        for word in re.findall(
            r"(?<![\w/·])[^\W\d²³⁴][^\s²³⁴(),]*", " ".join(step.text[:-2] or step.text[:1])
        )
    }
    assert printed - {"min", "max"} == {re.sub("i$", "1", name) for name in listed} | {"M_a2"}
    assert listed["d"].startswith("effective depth")
