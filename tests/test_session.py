"""A session, and what plugins may rely on in it."""

import numpy as np
import pint
import pytest

import monier
from monier.plugin import ln, maximum, minimum, sqrt
from support import MAIN_RIB, changed, said
from tutorial import punching

PACK = "id: office\nvalues:\n  {}: {{value: {}, source: a memo, status: inferred}}\n"
COLUMN = {
    "method": "punching",
    "section": {"column_side": "40 cm", "effective_depth": "20 cm"},
    "actions": {"reaction": "20 t"},
}
CHECK = 'sheet.check("punching_stress", "allowable_punching")'


@pytest.fixture
def file(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_plugins_and_defaults_hold_for_every_call(file):
    defaults = file("office.yaml", "materials: {allowable_punching: 8 at}")
    session = monier.Session(plugins=[file("punching.py", punching())], defaults=defaults)
    assert [session.check(COLUMN)[0].utilisation for _ in range(2)] == pytest.approx([6.25 / 8] * 2)


def test_a_changed_pack_is_read_again(file):
    session, case = monier.Session(), changed(MAIN_RIB, materials={"allowable_steel": None})
    for limit, verdict in (("999 at", "pass"), ("900 at", "fail")):
        pack = file("office.yaml", PACK.format("allowable_steel", limit))
        assert session.check(case, pack)[0].verdict == verdict


def test_a_new_session_runs_a_plugin_as_it_is_now(file):
    case = changed(COLUMN, materials={"allowable_punching": "8 at"})
    for sides, stress in (("4 *", 6.25), ("2 *", 12.5)):
        plugin = file("p.py", punching(("4 *", sides)))
        assert monier.Session(plugin).check(case)[0].utilisation == pytest.approx(stress / 8)


def test_packs_may_come_from_an_array():
    packs = ["melan-1905", "germany-1916"]
    assert [result.rules for result in monier.check(MAIN_RIB, np.array(packs))] == packs


def test_a_misspelt_rule_is_the_plugins_error(file):
    plugin = file("p.py", punching((CHECK, f"sheet.rule('allowable_punchin', 1)\n    {CHECK}")))
    (result,) = monier.Session(plugin).check(COLUMN)
    assert result.verdict == "error"
    assert "did you mean allowable_punching?" in said(result)


def test_a_pack_reads_no_name_that_two_groups_have(file):
    twice = "class Materials:\n    column_side: Length | None = key('Another', default=None)"
    session = monier.Session(file("p.py", punching(("class Materials:", twice))))
    rule = "{formula: column_side * 1 MPa / 1 m, source: a memo, status: inferred}"
    (result,) = session.check(
        COLUMN, file("a.yaml", f"id: a\nvalues: {{allowable_punching: {rule}}}")
    )
    assert result.verdict == "error"
    assert "two groups have a key column_side" in said(result)


def test_one_plugins_key_does_not_change_anothers(file):
    """The first plugin means a force by the second's stress, and has a key that IS 456 defines."""
    other = punching(
        ('"punching"', '"anchor"'),
        ("allowable_punching: Stress", "allowable_punching: Force"),
        (
            "class Section:",
            "class Section:\n    slab_factor: Length | None = key('l', default=None)",
        ),
    )
    session = monier.Session([file("a.py", other), file("b.py", punching())])
    (result,) = session.check(
        COLUMN, file("office.yaml", PACK.format("allowable_punching", "8 at"))
    )
    assert result.utilisation == pytest.approx(6.25 / 8)
    beam = changed(MAIN_RIB, span="6 m", materials={"concrete": "M20", "steel": "Fe415"})
    assert (
        session.check(beam, "is-456-2000")[0].values == monier.check(beam, "is-456-2000")[0].values
    )


def test_compare_keeps_the_status_of_the_rules_that_were_used(file):
    own = "sheet.compare('tau', 0.6, sheet.need('allowable_punching'), Stress, source='statics')"
    session = monier.Session(file("p.py", punching((CHECK, own))))
    (result,) = session.check(
        COLUMN, file("office.yaml", PACK.format("allowable_punching", "8 at"))
    )
    assert "not confirmed: its status is inferred" in said(result)


def test_the_functions_of_formulas_are_right_on_quantities():
    units = pint.UnitRegistry()
    assert minimum(3 * units.m, 400 * units.cm) == 3 * units.m
    assert maximum(3 * units.m, 400 * units.cm) == 4 * units.m
    assert maximum(-3 * units.m, 0) == 0 * units.m
    assert sqrt(9 * units.m**2) == 3 * units.m
    assert ln(units.m / units.cm * 1).magnitude == pytest.approx(4.60517)
