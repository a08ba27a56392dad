"""A stored pack stays valid when a newer method takes the name of one of its helper values."""

import pytest

from support import MAIN_RIB, changed, check_one


def test_a_helper_value_may_be_named_like_a_value_of_another_method(tmp_path):
    (tmp_path / "office.yaml").write_text(
        "id: office\nvalues:\n"
        "  slenderness: {formula: span / web_width, source: a memo, status: inferred}\n"
        "  allowable_steel: {formula: 2000 MPa / slenderness, source: a memo, status: inferred}\n"
    )
    case = changed(MAIN_RIB, span="4.4 m", materials={"allowable_steel": None})
    checks = check_one(case, str(tmp_path / "office.yaml")).checks
    limits = {check.name: check.limit.to("MPa").magnitude for check in checks}
    assert limits["steel_stress"] == pytest.approx(100)
