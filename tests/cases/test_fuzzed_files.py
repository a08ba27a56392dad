"""Seeded damage to good files gives results or refusals, never an exception or an `error`."""

import json
import random
import zipfile

import pytest
import xlsxwriter
import yaml

import monier
from support import MAIN_RIB, ROOT

ROUNDS = 150
SCRAPS = [
    *(bytes([byte]) for byte in b",;\t\n\r\"'#:-[]{}&*!|>%.0 \\<\x00\xd8\xff"),
    *(b"\n---\n", b"\n...\n", b"\n- ", b"&a ", b"*a", b"<<: ", b"? ", b"cases:", b"defaults:"),
    *(b"[0]", b"[9999]", b"1e999", b"nan", b"1,500", b"9" * 400, b"\\ud800", b"\xe2\x80\xa8"),
]
SCHEDULE = (ROOT / "examples/schedule.csv").read_text(encoding="utf-8")
LOADED = {"actions": [{"name": "snow", "moment": "9 tm"}], "title": "3 #8"}
LISTED = {"defaults": {"span": "6,6 m"}, "cases": [MAIN_RIB, MAIN_RIB | LOADED]}
SAMPLES = {
    "documents.yaml": yaml.safe_dump_all(LISTED["cases"]),
    "list.yaml": yaml.safe_dump(LISTED),
    "flow.yaml": yaml.safe_dump(LISTED, default_flow_style=True),
    "list.json": json.dumps(LISTED, indent=1),
    "schedule.csv": SCHEDULE,
    "lists.tsv": "method\tspans[0]\tloads[0].type\tloads[0].forces[0]\tactions[0].moment\tmoment\n"
    "\tm\t\tt\ttm\t\nt-beam\t5\taxles\t3\t\t\nt-beam\t\t\t\t2\t\n",
}


def damaged(content, rng):
    for _ in range(rng.randint(1, 4)):
        at, source = rng.randrange(len(content) + 1), rng.randrange(len(content) + 1)
        put = rng.choice([rng.choice(SCRAPS)] * 2 + [b"", content[source : source + 20]])
        content = content[:at] + put + content[at + rng.choice([0, 0, 1, 12]) :]
    return content


def assert_clean(paths):
    results = monier.check(paths)
    assert {result.source.file for result in results} == set(map(str, paths))
    for result in results:
        assert result.verdict != "error", (result.source, result.messages)
        if result.verdict == "invalid":
            assert any(message.level == "error" for message in result.messages)
    assert any(result.verdict == "invalid" for result in results)


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.filterwarnings("ignore:.*is skipped")
def test_text_files(tmp_path, name):
    rng, paths = random.Random(name), [tmp_path / f"{n}-{name}" for n in range(ROUNDS)]
    for path in paths:
        path.write_bytes(damaged(SAMPLES[name].encode(), rng))
    assert_clean(paths)


def test_workbooks(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "good.xlsx", {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for index, line in enumerate(SCHEDULE.splitlines()):
            sheet.write_row(index, 0, line.split(","))
        sheet.merge_range("C4:C5", "melan-1905")
    with zipfile.ZipFile(tmp_path / "good.xlsx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    rng, paths = random.Random(1), [tmp_path / f"{n}.xlsx" for n in range(ROUNDS // 2)]
    for path in paths:
        chosen = rng.choice([*parts, *["xl/worksheets/sheet1.xml"] * 10])
        with zipfile.ZipFile(path, "w") as archive:
            for name, content in parts.items():
                archive.writestr(name, damaged(content, rng) if name == chosen else content)
        if rng.random() < 0.2:
            path.write_bytes(damaged(path.read_bytes(), rng))
    assert_clean(paths)
