import json

import pytest

from support import MAIN_RIB, TRIALS, changed, cli


@pytest.fixture
def results(tmp_path):
    def write(name, moments, *options):
        cases = [changed(MAIN_RIB, id=id_, actions={"moment": m}) for id_, m in moments.items()]
        cli("check", "-", "-o", tmp_path / name, *options, stdin=json.dumps({"cases": cases}))
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("new", "exit_code", "lines"),
    [
        ({"A": "10 tm", "B": "20 tm"}, 0, ["No change in 2 cases"]),
        ({"A": "11 tm", "B": "20 tm"}, 0, ["A: still pass", "0.635 -> 0.698", "(+10.0%)"]),
        ({"A": "16 tm", "B": "20 tm"}, 1, ["A: pass -> fail"]),
        ({"A": "10 tm", "B": "9 tm", "C": "1 tm"}, 0, ["B: fail -> pass", "C: added (pass)"]),
        ({"A": "10 tm"}, 1, ["B: missing (it was fail)"]),
        ({"A": "10", "B": "20 tm"}, 1, ["A: pass -> invalid"]),
    ],
)
def test_changes_are_found_across_units_and_formats(results, new, exit_code, lines):
    old = results("old.json", {"A": "10 tm", "B": "20 tm"})
    run = cli("diff", old, results("new.jsonl", new, "--units", "us"))
    assert run.exit_code == exit_code
    for line in lines:
        assert line in run.stdout


def test_one_member_under_two_packs_is_matched_by_pack(results):
    packs = ["--rules", "melan-1905", "--rules", "high-stress-1930s"]
    old, new = (
        results("old.json", {"A": "1 tm"}, *packs),
        results("new.json", {"A": "1 tm"}, *packs[2:]),
    )
    run = cli("diff", old, new)
    assert run.stdout.startswith("A [melan-1905]: missing")
    assert "1 changed" in run.stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [("", "empty"), ("{\n oops", ":2:"), ("[1]", "no result file"), ('{"format": 2}', "newer")],
)
def test_a_file_that_holds_no_results_is_refused(tmp_path, results, text, cause):
    (tmp_path / "other.json").write_text(text)
    run = cli("diff", results("old.json", {"A": "1 tm"}), tmp_path / "other.json")
    assert run.exit_code == 2
    assert cause in run.stderr


def test_changes_below_the_governing_check_are_seen(tmp_path):
    for name in ("old", "new"):
        cli("check", TRIALS / f"diff-{name}.yaml", "-o", tmp_path / f"{name}.json")
    shown = cli("diff", tmp_path / "old.json", tmp_path / "new.json").stdout
    for change in (
        "check shear_stress: 0.316 -> 0.947",
        "situation support: gone",
        "check shear_stress, limit: 0.39227 -> 0.78453 MPa",
        "check bond_stress: gone",
        "check shear_stress: 0.316 pass -> 1.420 fail",
        "4 changed",
    ):
        assert change in shown


def test_a_new_omission_is_a_change(results, tmp_path):
    old = results("old.jsonl", {"A": "10 tm"})
    case = json.loads(old.read_text())
    case["not_checked"].append({"name": "T", "text": "ignored"})
    (tmp_path / "new.jsonl").write_text(json.dumps(case))
    assert "not checked: T" in cli("diff", old, tmp_path / "new.jsonl").stdout


@pytest.mark.parametrize("damage", [{"values": 3}, {"checks": [{}]}, {"utilisation": 10**400}])
def test_a_comparison_that_breaks_exits_2(results, tmp_path, damage):
    old = results("old.jsonl", {"A": "10 tm"})
    (tmp_path / "new.jsonl").write_text(json.dumps(json.loads(old.read_text()) | damage))
    assert cli("diff", old, tmp_path / "new.jsonl").exit_code == 2
