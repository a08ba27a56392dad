"""The title block, and the paths in a calculation report."""

import json
import os

import pytest
from pypdf import PdfReader

import monier
from monier.reports.document.paths import with_relative_paths
from support import MAIN_RIB, changed, cli, said

BLOCK = {"project": "Mill <hall> #set", "prepared": "AB, 3 May", "checked": "CD"}


def project(folder, name, **block):
    file = folder / f"{name}.json"
    file.write_text(json.dumps({"title_block": block, "cases": [changed(MAIN_RIB, id=name)]}))
    return file


def test_every_page_of_the_pdf_has_it_and_a_flag_wins(tmp_path):
    report = tmp_path / "report.pdf"
    run = cli("check", project(tmp_path, "hall", **BLOCK), "--checked", "EF", "-o", report)
    assert run.exit_code == 0
    for page in PdfReader(report).pages:
        text = page.extract_text()
        assert all(each in text for each in ("Mill <hall> #set", "AB, 3 May", "EF"))
        assert "CD" not in text


def test_each_case_keeps_that_of_its_own_project(tmp_path):
    files = project(tmp_path, "a", **BLOCK), project(tmp_path, "b", project=BLOCK["project"])
    monier.check(files).save(tmp_path / "report.html")
    parts = (tmp_path / "report.html").read_text(encoding="utf-8").split('<details class="case"')
    assert ["Mill &lt;hall&gt;" in part for part in parts] == [True, True, True]
    assert ["</small>CD" in part for part in parts] == [False, True, False]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("title_block: {chekced: AB}\ncases: []", "did you mean checked"),
        ("title_block: {project: Hall}", "needs `cases:`"),
        ("title_block: {project: [Hall]}\ncases: []", "give a text"),
        ("title_block: {project: Hall}\ndefaults: 5\ncases: []", "give a group of keys"),
    ],
)
def test_a_wrong_one_is_refused(tmp_path, text, cause):
    (tmp_path / "hall.yaml").write_text(text)
    (result,) = monier.check(tmp_path / "hall.yaml")
    assert (result.verdict, cause in said(result)) == ("invalid", True)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("hall.yaml", "title_block:\n  project: 24.10\ncases:\n  - method: t-beam\n"),
        ("hall.json", '{"title_block": {"project": 24.10}, "cases": [{"method": "t-beam"}]}'),
    ],
)
def test_a_job_number_keeps_its_digits(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert "24.10" in monier.check(tmp_path / name)[0].explain()


def test_a_report_is_the_same_however_its_files_were_named(tmp_path, monkeypatch):
    (tmp_path / "out").mkdir()
    file = tmp_path / "hall.json"
    file.write_text(json.dumps([MAIN_RIB, changed(MAIN_RIB, rules="none.yaml")]))
    monkeypatch.chdir(tmp_path / "out")
    cli("check", file, "-o", "whole.html")
    cli("check", os.path.join("..", "hall.json"), "-o", "short.html")
    whole, short = ((tmp_path / "out" / f"{name}.html").read_bytes() for name in ("whole", "short"))
    assert whole == short


@pytest.mark.skipif(os.sep != "/", reason="POSIX paths")
@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("/jobs/mill/a.yaml:7", "a.yaml:7"),
        ("empty in /jobs/other/b.csv, row 3", "empty in ../other/b.csv, row 3"),
        ("/jobs/mill-2/a.yaml", "../mill-2/a.yaml"),
        ("/old/jobs/mill/a.yaml", "/old/jobs/mill/a.yaml"),
        ("40 kg/cm2", "40 kg/cm2"),
    ],
)
def test_paths_start_from_the_run(text, shown):
    assert with_relative_paths(text, "/jobs/mill") == shown
