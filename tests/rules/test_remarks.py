"""What a pack says beside its values: omissions and contradictions."""

import pytest

from pack_support import under_pack, write_pack
from support import MAIN_RIB, changed, cli, said


def listed(result):
    return {item.name: item.text for item in result.not_checked if item.name != "shear"}


@pytest.mark.parametrize(
    ("when", "is_listed"),
    [
        ("not is_slab", True),
        ("has_web_steel", False),
        ("height > 1 m", True),  # the case gives none, so it may apply
        ("clinker_thickness > 1 cm", False),  # the method has none
    ],
)
def test_an_omission_is_listed_where_it_may_apply(tmp_path, when, is_listed):
    result = under_pack(tmp_path, f"not_checked: {{laps: {{when: {when}, text: the laps}}}}")
    assert result.verdict == "pass"
    assert listed(result) == ({"laps": "the laps"} if is_listed else {})


def test_a_check_takes_an_inherited_omission_off_the_list(tmp_path):
    case = changed(MAIN_RIB, span="9 m")
    body = "extends: aci-318-99\n"
    assert "least_steel" in listed(under_pack(tmp_path, body, case))
    body += "checks: {least_steel: {require: steel_ratio >= 0.005, CITED}}"
    assert "least_steel" not in listed(under_pack(tmp_path, body, case))


def test_a_contradiction_keeps_a_case_from_passing(tmp_path):
    body = "contradictions: {early: {when: year_built < 1900, text: too early for these rules}}"
    assert under_pack(tmp_path, body).verdict == "pass"
    result = under_pack(tmp_path, body, changed(MAIN_RIB, materials={"year_built": 1890}))
    assert result.verdict == "incomplete"
    assert "materials.year_built: too early" in said(result)
    assert "when year_built < 1900: too early" in cli("rules", tmp_path / "office.yaml").stdout


def test_a_wrong_condition_is_refused_with_its_line(tmp_path):
    pack = write_pack(tmp_path, "not_checked:\n  laps: {when: is_slap, text: the laps}")
    run = cli("rules", pack)
    assert run.exit_code == 2
    assert "office.yaml:3: not_checked.laps.when: unknown name 'is_slap'" in run.stderr


def test_a_strength_that_a_pack_of_grades_ignores_draws_a_warning(tmp_path):
    body = "values: {allowable_concrete: {by: concrete, grades: {B160: 5 MPa}, CITED}}"
    materials = {"concrete": "B160", "concrete_strength": "9 MPa", "allowable_concrete": None}
    result = under_pack(tmp_path, body, changed(MAIN_RIB, materials=materials))
    assert "materials.concrete_strength: office goes by the grade alone" in said(result)
