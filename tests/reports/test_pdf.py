import io
import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from monier.reports import pdf
from monier.reports.document.page import case_page
from monier.reports.format import Run
from support import MAIN_RIB, TRIALS, changed, check_one, cli

POINTS_A_MM = 72 / 25.4


def read(path, *options):
    if shutil.which("pdftotext") is None:
        pytest.skip("reading a PDF needs pdftotext on the PATH")
    return subprocess.check_output(["pdftotext", *options, path, "-"], encoding="utf-8")


def squeezed(text):
    return re.sub(r"[\s\u200b\u2060]", "", text)


@pytest.fixture(scope="module")
def pages(report, four_verdicts):
    return read(report(four_verdicts, "pdf"), "-layout").split("\f")[:-1]


def test_every_page_has_the_header_and_its_number(pages):
    for number, page in enumerate(pages, 1):
        header = " ".join(page.split()[:14])
        assert all(field in header for field in ("Project", "Prepared", "Checked"))
        assert f"{number} of {len(pages)}" in header


def test_the_contents_lead_to_each_case(pages):
    assert "hall.json" in pages[0] and "5 cases: 1 pass, 1 incomplete, 2 fail" in pages[0]
    entries = re.findall(r"^(B\d+).*\. \. ?\.? *(\d+)$", pages[0], re.MULTILINE)
    verdicts = ["PASS", "FAIL", "INVALID", "INCOMPLETE", "FAIL"]
    for (name, number), verdict in zip(entries, verdicts, strict=True):
        assert re.search(rf"^ *{name} .* {verdict}$", pages[int(number) - 1], re.MULTILINE)


def test_it_prints_all_the_words_of_a_case(report):
    case = changed(MAIN_RIB, id="B1", rules="melan-1905", span="6.6 m")
    text = squeezed(read(report([case], "pdf"), "-raw"))
    page = case_page(check_one(case), Run())
    expected = [page.finding, page.head.digest]
    for part in page.parts:
        expected.append(part.title)
        for panel in getattr(part, "panels", ()):
            rows = ["".join(row).replace("pass", "PASS") for row in panel]
            # A subscript is set low, without its underscore.
            expected += [row.replace("_", "") for row in rows] if part.title == "Symbols" else rows
        expected += [step.title + step.source for step in getattr(part, "steps", ())]
        expected += [note.text for note in getattr(part, "notes", ())]
    assert len(expected) > 50
    assert [words for words in expected if squeezed(words) not in text] == []
    assert "x=12.95cm" in text  # from the drawing


def test_nothing_of_any_method_leaves_the_a4_margins(report, every_method):
    long = changed(MAIN_RIB, id="W" * 150, title="a title " * 20)
    boxes = read(report([*every_method, long], "pdf", "--units", "us"), "-bbox")
    sizes = set(re.findall(r'<page width="(\d+)\S* height="(\d+)', boxes))
    assert sizes == {("595", "841")}
    words = re.findall(r'xMin="(\S+)" \S+ xMax="(\S+)" \S+?>(.*?)</word>', boxes)
    assert len(words) > 5000
    left, right = 19 * POINTS_A_MM, 199 * POINTS_A_MM
    assert [word for a, b, word in words if float(a) < left or float(b) > right] == []


def test_text_stays_text(report):
    markup = '#panic("x") $x^2$ *b* _i_ @ref <l> \\u{41} `r` ]) // c'
    case = changed(MAIN_RIB, id=markup, actions=[{"name": markup, "moment": "1 tm"}])
    text = squeezed(read(report([case], "pdf"), "-raw"))
    assert f"{squeezed(markup)}PASS" in text and f"Governingsituation{squeezed(markup)}" in text


def written(count):
    out = io.BytesIO()
    pdf.write([pdf.render(check_one(MAIN_RIB), Run())] * count, out, Run())
    return out.getvalue()


def test_the_same_cases_give_the_same_file():
    assert written(1) == written(1)


def test_no_case_is_a_report_too():
    assert written(0).startswith(b"%PDF")


def test_too_many_cases_are_refused_with_a_way_out(monkeypatch):
    monkeypatch.setattr(pdf, "_MOST_CASES", 2)
    with pytest.raises(RuntimeError, match=r"at most 2 cases.*--select"):
        written(3)


def test_a_failure_of_typst_is_a_plain_error():
    piece = pdf.render(check_one(MAIN_RIB), Run())._replace(body="{}")
    with pytest.raises(RuntimeError, match=r"^typst could not set the PDF report: .*head"):
        pdf.write([piece], io.BytesIO(), Run())


def test_a_report_set_in_parts_reads_like_a_whole_one(report, four_verdicts, pages, monkeypatch):
    monkeypatch.setattr(pdf, "_PART_SIZE", 50_000)
    path = report(four_verdicts, "pdf")
    in_parts = read(path, "-layout").split("\f")[:-1]
    test_every_page_has_the_header_and_its_number(in_parts)
    test_the_contents_lead_to_each_case(in_parts)
    assert len(in_parts) == len(pages)
    reader = PdfReader(path)
    starts = [reader.get_destination_page_number(each) for each in reader.outline[-5:]]
    links = [link.get_object()["/Dest"][0] for link in reader.pages[0].annotations]
    assert {reader.get_page_number(link.get_object()) for link in links} == set(starts)


def test_other_scripts_are_printed_or_a_warning_says_why_not(tmp_path):
    options = ["--select", "大梁*", "--select", "คาน*", "-o", tmp_path / "a.pdf"]
    run = cli("check", TRIALS / "files/pdf-scripts.json", *options)
    text = read(tmp_path / "a.pdf")
    assert ("大梁" in text and "คาน" in text) or "no installed font" in run.stderr


def test_a_letter_that_no_font_has_is_said(tmp_path):
    (tmp_path / "a.yaml").write_text("id: B\U0003fff0", encoding="utf-8")
    assert "no installed font" in cli("check", tmp_path, "-o", tmp_path / "a.pdf").stderr
