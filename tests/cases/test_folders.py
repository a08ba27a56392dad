import json
import os

import pytest

import monier
from support import MAIN_RIB, ROOT, cli, said

CASE = json.dumps(MAIN_RIB)


def fill(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def test_files_come_in_order_with_ids_of_their_own(tmp_path):
    fill(tmp_path, dict.fromkeys(["b/ribs.yml", "a/ribs.YAML", "ribs.json", "ribs.yaml"], CASE))
    ids = [result.id for result in monier.check(tmp_path)]
    assert ids == ["a/ribs#1", "b/ribs#1", "ribs#1", f"{tmp_path / 'ribs.yaml'}#1"]


def test_json_lines_are_searched_and_their_results_replaced(tmp_path):
    fill(tmp_path, {"ribs.jsonl": f"{CASE}\n{CASE}\n"})
    for _ in range(2):
        assert cli("check", tmp_path, "-o", tmp_path / "results.jsonl").exit_code < 2
    assert [result.id for result in monier.check(tmp_path)] == ["ribs#1", "ribs#2"]


def test_a_document_of_defaults_alone_asks_for_cases(tmp_path):
    fill(tmp_path, {"a.yaml": f"defaults:\n  span: 6 m\n---\n{CASE}\n"})
    lone, _ = monier.check(tmp_path)
    assert lone.verdict == "invalid"
    assert "`defaults` needs `cases:` beside it" in said(lone)


@pytest.mark.parametrize(
    "text", ['{"id": "a", "id": "b"}', '{"defaults": {}, "cases": [{}], "defaults": {}}']
)
def test_a_repeated_key_in_json_gets_no_advice_for_yaml(tmp_path, text):
    fill(tmp_path, {"a.json": text})
    message = said(*monier.check(tmp_path))
    assert "repeated" in message
    assert "---" not in message


def test_what_holds_no_cases_is_passed_over(tmp_path):
    pack = (ROOT / "rules/melan-1905.yaml").read_text(encoding="utf-8")
    others = [".hidden.yaml", ".git/a.json", "~$hall.xlsx", "notes.txt"]
    fill(tmp_path, {"a.yaml": CASE, "office.yaml": pack} | dict.fromkeys(others, "{"))
    outputs = [
        f"--output={tmp_path}/results.{ending}" for ending in ("json", "jsonl", "csv", "xlsx")
    ]
    assert cli("check", tmp_path, *outputs).exit_code < 2
    assert [result.id for result in monier.check(tmp_path)] == ["a#1"]
    assert "holds a rule pack" in said(*monier.check(tmp_path / "office.yaml"))
    assert "holds results" in said(*monier.check(tmp_path / "results.xlsx"))


@pytest.mark.parametrize("name", ["old.xls", "shared.yaml"])
def test_what_might_hold_cases_is_passed_over_aloud(tmp_path, name):
    fill(tmp_path, {"a.yaml": CASE, name: "defaults:\n  span: 6 m\n"})
    assert f"{name} is skipped" in cli("check", tmp_path).stderr


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", ""),
        ("a.yaml", "section: [\n"),
        ("a.yaml", "id: x\nmethd: t-beam\n"),
        ("a.yaml", "id: x\nsection: {}\nvalues: {}\n"),
        ("a.json", '{"format": 1, "method": "t-beam"}'),
        ("a.csv", "b,h\n1,2\n"),
        ("a.csv", "id,method,verdict,utilisation\nB1,t-beam,pass,1\n"),
        ("a.xlsx", "not a workbook"),
    ],
)
def test_a_broken_case_file_is_never_passed_over(tmp_path, name, text):
    fill(tmp_path, {name: text})
    assert [result.verdict for result in monier.check(tmp_path)] == ["invalid"]


@pytest.mark.skipif(os.name == "nt", reason="links need privileges there")
def test_links_are_followed_once_and_a_broken_one_is_named(tmp_path):
    fill(tmp_path, {"hall/.keep": "", "elsewhere/a.yaml": CASE})
    (tmp_path / "hall/annex").symlink_to(tmp_path / "elsewhere")
    (tmp_path / "hall/circle").symlink_to(tmp_path / "hall")
    (tmp_path / "hall/gone.yaml").symlink_to(tmp_path / "nowhere")
    found, gone = monier.check(tmp_path / "hall")
    assert (found.id, gone.verdict) == ("annex/a#1", "invalid")


def test_a_missing_file_is_an_invalid_result(tmp_path):
    assert "cannot be read" in said(*monier.check(tmp_path / "none.csv"))
