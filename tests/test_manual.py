"""Runs what the README and the manual show: files marked `file=`, commands, and Python."""

import re
import shlex
from pathlib import Path

import pytest
from pypdf import PdfReader

from support import ROOT, cli

BLOCK = re.compile(r"^```(\w+)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = sorted([ROOT / "README.md", *(ROOT / "docs").rglob("*.md")])
COMMAND = re.compile(r"^\$ ", re.MULTILINE)
JOBS = {
    "job-floor.md": ("floor.pdf", "Workshop of 1922, floor over the cellar"),
    "job-bridge.md": ("bridge.pdf", "Mill Creek bridge, load rating"),
}
RUNNABLE = [
    page for page in PAGES if page.name not in JOBS and " file=" in page.read_text(encoding="utf-8")
]


def words(text):
    return " ".join(text.split())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each link into the project, as its file and its anchor."""
    found = re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8"))
    return [((page.parent / (file or page.name)).resolve(), anchor) for file, anchor in found]


def run_command(line, shown=()):
    """It must print what is shown, and exit with 0 unless that shows a case which does not pass."""
    command, _, target = line.partition(" > ")
    run = cli(*shlex.split(command)[1:])
    passes = not re.search(r"\b(fail|incomplete)\b", " ".join(shown))
    assert run.exit_code == (0 if passes else 1), (line, run.output)
    for expected in shown:
        assert words(expected) in words(run.stdout)
    if target:
        Path(target).write_bytes(run.stdout_bytes)


def follow(page):
    """Does in the current folder what the page says, and counts its commands."""
    commands = 0
    for language, file, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if file:
            Path(file).write_text(body, encoding="utf-8")
        elif language == "python":
            exec(body, {})
        elif language in ("sh", "console"):
            for part in body.splitlines() if language == "sh" else COMMAND.split(body)[1:]:
                line, *shown = part.splitlines()
                run_command(line, shown)
                commands += 1
    return commands


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_the_page_can_be_followed(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert follow(page)


@pytest.mark.parametrize("name", JOBS)
def test_the_job_ends_in_a_report_to_sign(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(ROOT / "docs" / name)
    report, project = JOBS[name]
    first_page = words(PdfReader(report).pages[0].extract_text())
    for field in (project, "AB, 3 May 2026", "CD, 5 May 2026"):
        assert field in first_page


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_link_is_dead(page):
    for file, anchor in links(page):
        assert file.exists()
        assert not anchor or anchor in anchors(file), file


def test_the_readme_links_every_page():
    readme = ROOT / "README.md"
    linked = {file for file, _ in links(readme)}
    assert [page for page in PAGES if page != readme and page.resolve() not in linked] == []


@pytest.mark.parametrize("pack", sorted(file.stem for file in (ROOT / "rules").glob("*.yaml")))
def test_every_pack_is_listed(pack):
    assert f"`{pack}`" in (ROOT / "docs" / "rule-packs.md").read_text(encoding="utf-8")


def test_the_demo_passes_and_writes_a_report(tmp_path):
    run = cli("check", ROOT / "examples" / "demo", "-o", tmp_path / "report.html")
    assert run.exit_code == 0
    assert "floor/main-rib" in (tmp_path / "report.html").read_text(encoding="utf-8")
