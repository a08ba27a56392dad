"""Inputs survive any output, outputs say what they cannot hold, and no command ends in a trace."""

import codecs
import json
import os
import subprocess
import sys

import openpyxl
import pytest

from monier.cli.main import main
from monier.reports import pdf
from support import MAIN_RIB, TRIALS, changed, cli


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.json").write_text(json.dumps(changed(MAIN_RIB, id="梁")))
    return tmp_path


@pytest.fixture(params=[False, True], ids=["inodes", "no inodes"])
def drive(request, monkeypatch):
    def stat(*arguments, real=os.stat, **options):
        mode, _, *rest = real(*arguments, **options)
        return os.stat_result((mode, 0, *rest))

    if request.param:
        monkeypatch.setattr("monier.batch.outputs.os.stat", stat)


@pytest.mark.parametrize("given", ["in.json", "."])
@pytest.mark.parametrize("output", ["results/../in.json", "./in.json", "link.json"])
def test_no_path_leads_to_an_input(folder, drive, given, output):
    before = (folder / "in.json").read_bytes()
    (folder / "link.json").symlink_to("none/../in.json")
    run = cli("check", given, "-o", output)
    assert run.exit_code == 2 and "is an input" in run.stderr
    assert (folder / "in.json").read_bytes() == before


def test_files_are_told_apart(folder, drive):
    (folder / "office.yaml").write_text("title: Hall")
    for _ in range(2):
        run = cli("check", ".", "--defaults", "office.yaml", "-o", "out.csv")
        assert run.exit_code == 0 and "1 pass" in run.stdout


def test_on_windows_paths_are_expanded_and_select_is_not(folder, monkeypatch):
    monkeypatch.setattr("click.core.Command.main", lambda self, *a, **options: options)
    assert main.main()["windows_expand_args"] is False
    monkeypatch.undo()
    monkeypatch.setattr("monier.cli.common.SHELL_EXPANDS", False)
    assert cli("check", folder / "*.json", "--select", "*").exit_code == 0


def test_a_csv_file_tells_excel_its_encoding(folder):
    run = cli("check", "in.json", "--format", "csv", "-o", "out.csv")
    assert (folder / "out.csv").read_bytes() == codecs.BOM_UTF8 + run.stdout_bytes
    assert "1 pass" in cli("check", ".").stdout  # and is still known as results


def test_xlsx_holds_text_as_text_and_says_what_it_cuts(folder):
    note = "x" * 40_000
    (folder / "a.csv").write_text(f"method,width [cm],# note\nt-beam,30,{note}\n")
    run = cli("check", TRIALS / "files/xlsx-rich-id.json", "a.csv", "-o", "out.xlsx")
    assert "Warning: xlsx holds at most 32767 characters" in run.stderr
    _, rich, long = openpyxl.load_workbook("out.xlsx")["Summary"].values
    assert rich[0] == "<r>B1 & B2</r>"
    assert any(str(cell).endswith("x [cut]") and len(cell) == 32_767 for cell in long)


@pytest.mark.parametrize("failure", [MemoryError, KeyboardInterrupt])
def test_the_other_outputs_survive_the_pdf(folder, monkeypatch, failure):
    def fail(**inputs):
        raise failure

    monkeypatch.setattr(pdf, "_typeset", fail)
    run = cli("check", "in.json", "-o", "out.pdf", "-o", "out.jsonl")
    assert run.exit_code == (2 if failure is MemoryError else 130)
    assert len(run.stderr.splitlines()) == 1
    assert sorted(os.listdir()) == ["in.json", "out.jsonl"]


def test_lack_of_memory_is_one_line(monkeypatch):
    def fail(*arguments):
        raise MemoryError

    monkeypatch.setattr("monier.cli.common.load_catalogue", fail)
    run = cli("methods")
    assert (run.exit_code, run.stderr) == (2, "Error: there is not enough memory\n")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize(
    "command", ["--help >/dev/full", "methods >/dev/full", "check in.json >&-"]
)
def test_a_full_disk_or_a_closed_stream_is_one_line(folder, command):
    done = subprocess.run(
        f"'{sys.executable}' -m monier {command}", shell=True, capture_output=True
    )
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1), done.stderr


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("name", ["out.xlsx", "out.csv"])
def test_a_file_on_a_full_disk_is_one_line(folder, name):
    (folder / name).symlink_to("/dev/full")
    run = cli("check", "in.json", "-o", name)
    assert run.exit_code == 2
    assert run.stderr == f"Error: {name} cannot be written: No space left on device\n"
