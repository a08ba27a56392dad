"""The terminal says each warning once, and loses none."""

import json

import pytest

from support import MAIN_RIB, changed, cli


def shown(folder, count, *options):
    """Every case has the same warning. The lightest has one more, and is never among the worst."""
    common = changed(MAIN_RIB, rules="melan-1905")
    cases = [{**common, "id": f"B{number}"} for number in range(count - 1)]
    cases.append(changed(common, id="light", actions={"moment": "1 kgm"}))
    defaults = {"span": "6.6 m"}
    (folder / "run.json").write_text(json.dumps({"defaults": defaults, "cases": cases}))
    return cli("check", folder / "run.json", *options).stdout


@pytest.mark.parametrize("count", [3, 120])
def test_each_warning_is_said_once_with_its_count(tmp_path, count):
    text = shown(tmp_path, count)
    (line,) = [line for line in text.splitlines() if "20 % higher" in line]
    assert line.endswith(f"({count} of {count})")
    assert text.count("hardly stressed") == 1
    assert f"no shear force is given ({count} of {count})" in text
    assert text.endswith(f"{count} cases: {count} pass; {count} with warnings\n")


def test_a_selected_case_keeps_its_warnings(tmp_path):
    text = shown(tmp_path, 3, "--select", "B1")
    assert "20 % higher" in text
    assert text.endswith("1 case: 1 pass; 1 with warnings\n")
