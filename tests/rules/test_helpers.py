"""A stored pack keeps its meaning when Monier gains a key named like one of its helper values."""

import pytest

from pack_support import under_pack, write_pack
from support import check_one

BEAM = {
    "method": "melan-slab",
    "section": {"width": "300 mm", "height": "500 mm", "cover": "30 mm", "steel_area": "4Ø20"},
    "materials": {"concrete": "M20", "steel": "Fe415"},
    "actions": {"moment": "40 kNm"},
}
PACK = """
    extends: is-456-2000
    values:
      NAME: {value: 25 mm, CITED}
      allowable_concrete:
        cases: [{when: given(NAME), formula: NAME * 0.2 MPa / 1 mm}]
        source: A test
        status: confirmed
"""


def concrete_limit(result):
    return next(c for c in result.checks if c.name == "concrete_stress").limit.m_as("MPa")


# A key of the section, one that the base pack reads, a fact, and two keys that a pack can set.
@pytest.mark.parametrize(
    "name", ["cover", "term", "web_steel_spacing", "bar_sizes", "tested_on_cylinders"]
)
def test_a_helper_may_be_named_like_a_newer_key(tmp_path, name):
    result = under_pack(tmp_path, PACK.replace("NAME", name), BEAM)
    assert result.verdict in ("pass", "fail"), result.messages
    assert concrete_limit(result) == pytest.approx(25 * 0.2)
    assert any(f"Its {name} is a helper" in m.text for m in result.messages)


def test_a_pack_that_extends_it_replaces_that_helper(tmp_path):
    write_pack(tmp_path, PACK.replace("NAME", "cover"), "base.yaml")
    body = "extends: base.yaml\nvalues:\n  cover: {value: 40 mm, CITED}"
    assert concrete_limit(under_pack(tmp_path, body, BEAM)) == pytest.approx(40 * 0.2)


def test_a_slip_in_a_limit_is_not_taken_for_a_helper(tmp_path):
    pack = write_pack(tmp_path, PACK.replace("NAME", "allowable_steel"))
    assert check_one({**BEAM, "rules": str(pack)}).verdict == "invalid"
