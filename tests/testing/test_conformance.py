import sys
from itertools import count

import pytest

from monier.cases.schema import method_schema
from monier.cases.sources import path_cases
from monier.catalogue import load_catalogue
from monier.testing import assert_conforms
from monier.testing.formulas import formula_faults
from support import ROOT
from tutorial import punching

METHODS = load_catalogue().methods
EXAMPLES = [raw.data for raw in path_cases(str(ROOT / "examples"), methods=METHODS) if raw.data]
FEWER_VARIATIONS = {"edge-beam-plate": 6, "eccentric-t-beam-sizing": 20}  # the slow ones
_NUMBERS = count()


@pytest.mark.parametrize("name", METHODS)
def test_every_bundled_method_conforms(name):
    # The plate's examples move vehicles over a deck, which takes too long to repeat here.
    has_examples = name != "edge-beam-plate" and any(d.get("method") == name for d in EXAMPLES)
    variations = FEWER_VARIATIONS.get(name, 200)
    assert_conforms(METHODS[name], *[ROOT / "examples"] * has_examples, variations=variations)


def test_every_formula_of_monier_itself_holds():
    assert list(formula_faults("monier")) == []


@pytest.fixture
def method_with(tmp_path, monkeypatch):
    """The tutorial's method with some changes, in a package of its own."""
    package = tmp_path / f"faulty_{next(_NUMBERS)}"

    def build(*replacements, files=()):
        package.mkdir()
        for name, text in {"__init__.py": punching(*replacements), **dict(files)}.items():
            (package / name).write_text(text, encoding="utf-8")
        monkeypatch.syspath_prepend(tmp_path)
        return __import__(package.name).METHOD

    yield build
    sys.modules.pop(package.name, None)


def faults_of(method, *cases, **options):
    with pytest.raises(AssertionError) as caught:
        assert_conforms(method, *cases, **options)
    return [line.strip() for line in str(caught.value).splitlines()[1:]]


FORMULA = "V / (4 * a * d)"
CHECK = 'sheet.check("punching_stress", "allowable_punching")'
DEPTH = "section.effective_depth)"
RUN = "def run(case: Case, sheet: Sheet) -> None:"


def before_the_check(line):
    return CHECK, f"{line}\n    {CHECK}"


FAULTS = {
    "formulas: the dimensions of punching_stress": [(FORMULA, "V / (4 * a)")],
    "formulas: punching_stress cannot be printed: a formula cannot branch": [
        (FORMULA, "V / (4 * a * (d if d < a else a))")
    ],
    "formulas: punching_stress cannot be printed: must be real number": [
        (FORMULA, f"{FORMULA} * __import__('math').sqrt(d / a)")
    ],
    "formulas: punching_stress has no source": [("equilibrium at the face of the column", "")],
    "scaling: in a larger unit of length, punching_stress comes to": [
        (DEPTH, "section.effective_depth - 1)")
    ],
    "scaling: in a smaller unit of length, punching_stress comes to": [
        (DEPTH, "min(section.effective_depth, 3000))")
    ],
    "scaling: in a larger unit of force, punching_stress comes to": [
        ("punching_stress, V,", "punching_stress, V + 100,")
    ],
    "scaling: in a smaller unit of length, the case is incomplete": [
        before_the_check("if section.column_side > 5000: sheet.incomplete('too wide')")
    ],
    "scaling: in a larger unit of length, side comes to": [
        before_the_check("sheet.give('side', section.column_side ** 2, Length)"),
        ("values={", "values={'side': Length, "),
    ],
    "declaration: the key Section.column_side: the first argument": [
        ('key("Side of the square column")', "key(5)")
    ],
    "schema: the key section.column_side has no description": [
        (' = key("Side of the square column")', "")
    ],
    "declaration: the key Section.column_side": [("column_side: Length", "column_side: float")],
    "sources: the check side has no source": [
        before_the_check("sheet.compare('side', V, 2 * V + abs(V), Force, source='')")
    ],
    "sources: the method has no source": [('"Statics"', '" "')],
    "starter: the starter case gives the verdict fail": [('"20 t"', '"40 t"')],
    "starter: the starter case gives the verdict invalid: section.side: unknown key": [
        ('"column_side": "40 cm"', '"column_side": "40 cm", "side": "1 m"')
    ],
    "starter: the starter case gives the verdict incomplete: no check was made": [(CHECK, "pass")],
    "finite: the starter case with actions.reaction at zero gives the verdict error": [
        before_the_check("section.column_side / V")
    ],
    "finite: the starter case with actions.reaction at ten times gives the verdict error": [
        before_the_check("sheet.give('huge', V / 1e6 * 1e308, Force)"),
        ("values={", "values={'huge': Force, "),
    ],
    "values: punching_stress is given, but is not in Method.values": [
        ('values={"punching_stress": Stress}', "values={}")
    ],
    "values: punching_stress is declared as force, but given as stress": [
        ('{"punching_stress": Stress}', '{"punching_stress": Force}')
    ],
    "values: the fact is_thin is noted": [before_the_check("sheet.facts['is_thin'] = True")],
    "starter: the starter case gives the verdict error: the method punching of the plugin": [
        before_the_check("sheet.rule('allowable_punchnig', 1.0)")
    ],
    "rules: two groups have a key effective_depth": [
        (
            "class Materials:",
            "class Materials:\n    effective_depth: Length | None = key('d', default=None)",
        )
    ],
    "rules: allowable_steel is a force here, but a stress in": [
        (
            "class Materials:",
            "class Materials:\n    allowable_steel: Force | None = key('F', default=None)",
        )
    ],
    "rules: the limit of shear follows from allowable_punching": [
        before_the_check(
            "sheet.compare('shear', 0.1, 2 * sheet.need('allowable_punching'), Stress, "
            "source='statics', rests_on=())"
        )
    ],
    "proportion: punching_stress is": [
        (CHECK, CHECK[:-1] + ", grows_with='reaction')"),
        ("    V, section =", "    area = case.section.column_side**2\n    V, section ="),
        (
            "punching_stress, V,",
            "punching_stress, V * V / (9 * area * sheet.need('allowable_punching')),",
        ),
        ("values={", "proportional=True, values={"),
    ],
    "proportion: the case no longer passes at": [
        before_the_check(
            "if sheet.values['punching_stress'] > 0.999 * sheet.need('allowable_punching'): "
            "sheet.incomplete('near the limit, more is needed')"
        ),
        (CHECK, CHECK[:-1] + ", grows_with='reaction')"),
        ("values={", "proportional=True, proportional_rating=True, values={"),
    ],
    "proportion: the fact load changes": [
        before_the_check("sheet.facts['load'] = V"),
        (CHECK, CHECK[:-1] + ", grows_with='reaction')"),
        ("values={", "proportional=True, proportional_rating=True, values={"),
        ("values={", "facts={'load': Force}, values={"),
    ],
    "loads: actions.moment is ignored": [
        ("class Actions:", "class Actions:\n    moment: Force = key('Never read')"),
        ('"reaction": "20 t"', '"reaction": "20 t", "moment": "1 t"'),
    ],
    "order: the starter case": [
        (RUN, f"SEEN = []\n{RUN}\n    SEEN.append(case)"),
        ("punching_stress, V,", "punching_stress, max(c.actions.reaction for c in SEEN[-2:]),"),
    ],
    "pickling: a result cannot be sent": [
        before_the_check("sheet.step(formula('x', source='-')(punching_stress.function), V, V, V)")
    ],
}


@pytest.mark.parametrize("expected", FAULTS)
def test_it_catches(method_with, expected):
    faults = faults_of(method_with(*FAULTS[expected]))
    assert any(fault.startswith(expected) for fault in faults), faults


def test_it_catches_a_schema_that_is_not_valid(method_with):
    method = method_with()
    method_schema(method)["properties"]["section"]["required"] = "column_side"
    assert faults_of(method)[0].startswith("schema: it is not valid at $.properties.section")


def test_a_sound_method_conforms_without_being_installed(method_with):
    assert_conforms(method_with())


def test_a_formula_that_no_case_reaches_is_proved(method_with):
    unused = (
        "from monier.plugin import Area, Length, formula\n"
        "@formula('A', source='geometry')\n"
        "def side_area(a: Length) -> Area:\n    return 4 * a\n"
    )
    (fault,) = faults_of(method_with(files={"unused.py": unused}))
    assert fault.startswith("formulas: the dimensions of side_area")


def test_a_pack_of_the_plugin_must_load(method_with):
    hook = (
        "@hookimpl\ndef monier_rule_packs():\n"
        "    return [__file__.replace('__init__.py', 'office.yaml')]\n@hookimpl"
    )
    pack = "id: office\nvalues:\n  allowable_punching: {value: 8 cm, source: x, status: inferred}"
    (fault,) = faults_of(method_with(("@hookimpl", hook), files={"office.yaml": pack}))
    assert fault.startswith("rule packs:")
    assert "office.yaml:3" in fault


def test_a_catalogue_size_can_be_exempted_and_nothing_else_with_it(method_with):
    method = method_with(
        before_the_check("sheet.give('plate', 10.0, Length); sheet.give('slip', 5.0, Length)"),
        ("values={", "values={'plate': Length, 'slip': Length, "),
    )
    (fault,) = faults_of(method, absolute=["plate"])
    assert "slip comes to" in fault
    assert_conforms(method, absolute=["plate", "slip"])


def test_further_cases_reach_further_branches(method_with):
    method = method_with(before_the_check("1 / (section.column_side != section.effective_depth)"))
    assert_conforms(method)
    square = {**method.example, "section": {"column_side": "1 m", "effective_depth": "1 m"}}
    assert "ZeroDivisionError" in faults_of(method, square)[0]


def test_further_cases_are_never_passed_over(method_with):
    method = method_with()
    assert "verdict invalid" in faults_of(method, {"section": {}})[0]
    assert "verdict invalid" in faults_of(method, "no-such-file.yaml")[0]
    with pytest.raises(AssertionError, match="there is no case of punching"):
        assert_conforms(method, {"method": "t-beam"})
