"""The same cells in each kind of workbook, as a plain table and as a table of a project.

The xlsb and ods files are put together here, after [MS-XLSB] and OpenDocument 1.2.
"""

import struct
import zipfile
from typing import NamedTuple

import openpyxl
import pytest
import xlwt
import yaml

import monier
from monier.reading.tables.cells import as_shown
from monier.reading.tables.number_formats import formatted_number
from support import MAIN_RIB, changed, check_one, cli, said


class Shown(NamedTuple):
    value: float
    code: str
    text: str


def write_xlsx(path, rows, merged):
    book = openpyxl.Workbook()
    for row, column, cell in cells_of(rows):
        value, code, _ = cell if isinstance(cell, Shown) else (cell, "General", "")
        book.active.cell(row + 1, column + 1, value).number_format = code
    for row, left, right in merged:
        book.active.merge_cells(None, row + 1, left + 1, row + 1, right + 1)
    book.save(path)


def write_xls(path, rows, merged):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    for row, column, cell in cells_of(rows):
        value, code, _ = cell if isinstance(cell, Shown) else (cell, "General", "")
        sheet.write(row, column, value, xlwt.easyxf(num_format_str=code))
    for row, left, right in merged:
        sheet.merge(row, row, left, right)
    book.save(path)


def write_ods(path, rows, merged):
    spans = {(row, left): right - left + 1 for row, left, right in merged}

    def element(row, column, cell):
        span = f'table:number-columns-spanned="{spans.get((row, column), 1)}"'
        value, _, text = cell if isinstance(cell, Shown) else (cell, "", cell)
        kind = "percentage" if str(text).endswith("%") else "float"
        typed = f'office:value-type="{kind}" office:value="{value}"'
        typed = 'office:value-type="string"' if isinstance(value, str) else typed
        comment = "<office:annotation><text:p>9</text:p></office:annotation>"
        return (
            f"<table:table-cell {span} {typed}>{comment}<text:p>{text}</text:p></table:table-cell>"
        )

    rest = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    lines = [
        "<table:table-row>" + "".join(element(r, c, cell) for c, cell in enumerate(row)) + rest
        for r, row in enumerate(rows)
    ]
    lines.append(f'<table:table-row table:number-rows-repeated="1048000">{rest}')
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml", f'<table:table table:name="Sheet">{"".join(lines)}</table:table>'
        )


def write_xlsb(path, rows, merged):
    def record(kind, data=b""):
        head = [kind] if kind < 128 else [kind & 127 | 128, kind >> 7]
        return bytes([*head, len(data)]) + data

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    codes = [cell.code for *_, cell in cells_of(rows) if isinstance(cell, Shown)]
    styles = record(615, struct.pack("<I", len(codes)))
    styles += b"".join(
        record(44, struct.pack("<H", 164 + i) + text(c)) for i, c in enumerate(codes)
    )
    styles += record(616) + record(617, struct.pack("<I", len(codes) + 1))
    for number in (0, *range(164, 164 + len(codes))):
        styles += record(47, struct.pack("<HH12x", 0, number))
    sheet = record(129) + record(148, struct.pack("<4I", 0, len(rows) - 1, 0, 20)) + record(145)
    for row, column, cell in cells_of(rows):
        sheet += record(0, struct.pack("<I13x", row))
        style = codes.index(cell.code) + 1 if isinstance(cell, Shown) else 0
        start, value = struct.pack("<II", column, style), getattr(cell, "value", cell)
        is_text = isinstance(value, str)
        sheet += (
            record(6, start + text(value))
            if is_text
            else record(5, start + struct.pack("<d", value))
        )
    sheet += record(146)
    sheet += b"".join(record(176, struct.pack("<4I", r, r, a, b)) for r, a, b in merged)
    listed = record(156, struct.pack("<II", 0, 1) + text("rId1") + text("Sheet"))
    links = (
        '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>'
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/_rels/workbook.bin.rels", links)
        archive.writestr(
            "xl/workbook.bin", record(131) + record(143) + listed + record(144) + record(132)
        )
        archive.writestr("xl/styles.bin", styles + record(618))
        archive.writestr("xl/worksheets/sheet1.bin", sheet + record(130))


def cells_of(rows):
    return [(r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell != ""]


@pytest.fixture(params=[write_xlsx, write_xls, write_xlsb, write_ods])
def book(request, tmp_path):
    def write(rows, merged=(), name="hall"):
        path = tmp_path / f"{name}.{request.param.__name__.removeprefix('write_')}"
        request.param(path, rows, merged)
        return path

    return write


ID, WIDTH = Shown(1.1, "0.00", "1.10"), Shown(220, '0" cm"', "220 cm")
SIZES = ["width", "web_width", "flange_thickness", "effective_depth"]
DEFAULTS = {"method": "t-beam", "materials": MAIN_RIB["materials"]}
MEANT = changed(MAIN_RIB, actions={"moment": "12.34 tm"})


def test_a_plain_table(book):
    rows = [
        ["id", "method", *SIZES, "steel_area", "modular_ratio", "moment", "tolerance"],
        ["", "", "cm", "", "", "", "cm2", "", "tm", "%"],
        [
            ID,
            "t-beam",
            WIDTH,
            22,
            10,
            39,
            45,
            15,
            Shown(12.34, "0.0", "12.3"),
            Shown(0.02, "0%", "2%"),
        ],
        [2, "t-beam", 220, 22, 10, 39, 45, 15, Shown(12, '0" kNm"', "12 kNm"), 2],
    ]
    right, clashing = monier.check(book(rows, [(1, 2, 5)]))
    assert (right.id, clashing.verdict) == ("1.10", "invalid")
    assert right.values["steel_stress"] == check_one(MEANT).values["steel_stress"]
    assert "shows '12 kNm'" in said(clashing)


@pytest.mark.parametrize(("unit", "is_read"), [("tm", True), ("kNm", False)])
@pytest.mark.parametrize("template", ["{My}", "{Moments My} tm"])
def test_the_tables_of_a_project(book, tmp_path, unit, is_read, template):
    schedule = [["Mark", "Section [cm]", "", "", "", "As [cm2]"], ["", "b", "bw", "hf", "d", ""]]
    members = book([*schedule, [ID, WIDTH, 22, 10, 39, 45]], [(0, 1, 4)])
    export = [["Member", "Moments [tm]", ""], ["No.", "My", "Mz"]]
    moment = Shown(12.34, f'0.0" {unit}"', f"12.3 {unit}")
    forces = book([*export, [ID, moment, 0]], [(0, 1, 2)], "forces")
    keys = dict(zip(SIZES, ["{b} cm", "{bw}", "{hf}", "{d}"], strict=True))
    project = {
        "defaults": DEFAULTS,
        "members": {"file": str(members), "keys": {"id": "{Mark}", "steel_area": "{As}", **keys}},
        "forces": {"file": str(forces), "keys": {"id": "{Member}", "moment": template}},
    }
    (result,) = monier.check(project)
    if not is_read:
        assert result.verdict == "invalid" and "kNm' by its number format" in said(result)
        return
    assert (result.id, result.utilisation) == ("1.10", check_one(MEANT).utilisation), said(result)
    guessed = yaml.safe_load(cli("map", members, forces).stdout) | {"defaults": DEFAULTS}
    assert monier.check(guessed)[0].utilisation == result.utilisation


def test_a_damaged_workbook_is_invalid(book):
    path = book([["id", "method"], ["a", "t-beam"]])
    path.write_bytes(path.read_bytes()[:150])
    assert "damaged" in said(*monier.check(path))


@pytest.mark.parametrize(
    ("value", "code", "cell", "shown"),
    [
        (12.345, "#,##0.0", "12.345", "12.345"),
        (7, '"B-"000', "7", "B-007"),
        (-3, '0.0\\ "kN";[Red]\\-0.0\\ "kN"', "-3 kN", "-3.0 kN"),
        (-3, "0_);(0)", "-3", "-3"),
        (12500, '0.0," kN"', "12.5 kN", "12.5 kN"),
        (1.234, 'General" m"', "1.2340 m", "1.234 m"),
        (0.07, "0.0%", "7 %", "7.0%"),
        (2, '0"%"', "2 %", "2%"),
        (1500, "0.00E+00", "1500", None),
        (0.5, "# ?/?", "0.5", "0.5"),
        (4, '0"Ø20"', "4Ø20", "4Ø20"),
    ],
)
def test_number_formats(value, code, cell, shown):
    read = formatted_number(value, code)
    assert read == cell and shown in (None, as_shown(read))
