import datetime
import zipfile

import openpyxl
import pytest
import xlsxwriter

import monier
from support import MAIN_RIB, changed, check_one, said

HEADER = [
    *("id", "method", "width [cm]", "web_width [cm]", "flange_thickness [cm]"),
    *("effective_depth [cm]", "steel_area [cm2]", "modular_ratio", "allowable_concrete [kg/cm2]"),
    *("allowable_steel [kg/cm2]", "moment [tm]", "shear [t]"),
]
ROW = [101, "t-beam", 220, 22, 10, 39, 45, 15, 40, 1000, 15.51825]


@pytest.fixture
def book(tmp_path):
    def write(edit=lambda sheet: None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, rows in (sheets or {"Ribs": [HEADER, ROW]}).items():
            sheet = workbook.create_sheet(name)
            for row in rows:
                sheet.append(row)
        edit(sheet)
        workbook.save(tmp_path / "hall.xlsx")
        return tmp_path / "hall.xlsx"

    return write


def rewritten(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert any(old in text for text in parts.values())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text.replace(old, new))
    return path


def same_as(case=MAIN_RIB):
    return pytest.approx(check_one(case).utilisation, rel=1e-12)


def test_sheets_titles_and_offsets(book):
    offset = [[], [None, "Hall 3"], [None, *HEADER], [], [None, None, *ROW[1:]]]
    path = book(Cover=[["Title", "Hall 3"]], Empty=[], Roof=[HEADER, ROW], Floor=offset)
    with pytest.warns(UserWarning, match=r"\[Cover\] is skipped"):
        results = monier.check(path)
    assert [(r.id, r.source.sheet, r.source.line, r.utilisation) for r in results] == [
        ("101", "Roof", 2, same_as()),
        ("hall/Floor#1", "Floor", 5, same_as()),
    ]


def test_a_sheet_of_cases_without_a_header_is_not_passed_over(book):
    turned = [list(pair) for pair in zip(HEADER, ROW, strict=False)]
    _, form, bare = monier.check(book(Roof=[HEADER, ROW], Turned=turned, Bare=[ROW, ROW]))
    assert form.utilisation == same_as()
    assert "no header was found" in said(bare)


@pytest.mark.parametrize(
    "rows",
    [
        [["Pos", "Breite", "Höhe", "Stahl", "Moment"], ["B2", 380, 39, 45, 30]],
        [["B2", None, "6,6 m", "380 cm", "22 cm"]],
        [["B2", 30, 6], ["B3", 31, 7], ["B4", 32, 8]],
    ],
)
def test_a_sheet_of_numbers_is_invalid_unless_its_name_has_a_hash(book, rows):
    _, upper = monier.check(book(Roof=[HEADER, ROW], Upper=rows))
    assert upper.verdict == "invalid"
    assert "start its name with #" in said(upper)
    with pytest.warns(UserWarning, match=r"\[# Upper\] is skipped"):
        assert len(monier.check(book(**{"#1": [HEADER, ROW], "# Upper": rows}))) == 1


def test_a_cover_with_dates_and_numbered_prose_is_passed_over(book):
    cover = [[n, datetime.date(2024, 1, n), "12.03.1932", "3 ribs were opened"] for n in (1, 2, 3)]
    with pytest.warns(UserWarning, match=r"\[Cover\] is skipped"):
        assert len(monier.check(book(Cover=[["Job", 2417], *cover], Roof=[HEADER, ROW]))) == 1


def test_a_formula_without_a_value_under_an_action_is_no_note(book):
    assert "must not be dropped" in refusal(book(Ribs=[[*HEADER[:-1], "V [kN]"], [*ROW, "=2*3"]]))


def test_a_number_is_a_number_among_texts_with_decimal_commas(book):
    (result,) = monier.check(book(Ribs=[HEADER, [*ROW[:5], "39,0", *ROW[6:10], 1.234]]))
    assert result.utilisation == same_as(changed(MAIN_RIB, actions={"moment": "123400 kgcm"}))


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=2*3", "never calculated"),
        ("#DIV/0!", "holds the error #DIV/0!"),
        (datetime.date(2024, 1, 2), "holds the date"),
        (True, "does not start with a number"),
    ],
)
def test_a_cell_without_a_number_is_never_an_empty_cell(book, cell, cause):
    (result,) = monier.check(book(Ribs=[HEADER, [*ROW, cell]]))
    assert result.verdict == "invalid"
    assert [(m.line, m.column) for m in result.messages if cause in m.text] == [(2, "L")]


def test_a_formula_counts_only_with_a_calculated_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for index, row in enumerate([HEADER, ROW, ROW]):
            sheet.write_row(index, 0, row)
        sheet.write_formula("K2", "=31.0365/2", value=15.51825)
        sheet.write_formula("K3", "=31.0365/2")  # it stores 0
    calculated, placeholder = monier.check(tmp_path / "a.xlsx")
    assert calculated.utilisation == same_as()
    assert "never calculated" in said(placeholder)
    _, true_zero = monier.check(rewritten(tmp_path / "a.xlsx", ' fullCalcOnLoad="1"', ""))
    assert true_zero.utilisation == 0


def test_a_merged_cell_holds_for_each_of_its_rows(book):
    def merge(sheet):
        for cells in ("A1:L1", "B3:B4", "K3:K4"):
            sheet.merge_cells(cells)

    results = monier.check(book(merge, Ribs=[["1932 ribs"], HEADER, ROW, ROW]))
    assert [result.utilisation for result in results] == [same_as()] * 2


def refusal(path):
    (result,) = monier.check(path)
    assert result.verdict == "invalid"
    return said(result)


def test_a_cell_far_out_is_refused_before_memory_is_set_aside(book):
    assert "at most 5000000 cells" in refusal(book(lambda sheet: sheet.cell(10**6, 16_000, "x")))


def test_the_unpacked_size_is_limited(book, monkeypatch):
    monkeypatch.setattr("monier.reading.limits.LARGEST_WORKBOOK", 100_000)
    assert "when unpacked" in refusal(rewritten(book(), "<sheetData>", "<sheetData>" + " " * 10**5))


def test_so_is_the_size_of_shared_texts(tmp_path, monkeypatch):
    monkeypatch.setattr("monier.reading.limits.LARGEST_WORKBOOK", 100_000)
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as workbook:
        workbook.add_worksheet().write_row(0, 0, ["x" * 10_000] * 11)
    assert "when unpacked" in refusal(tmp_path / "a.xlsx")


def test_what_is_no_workbook(book):
    assert "nested more than 40" in refusal(rewritten(book(), "<sheetData>", "<a>" * 50))
    path = rewritten(book(), "<worksheet ", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet ')
    assert "declares entities" in refusal(path)
    path.write_bytes(path.read_bytes()[:500])
    assert "is damaged" in refusal(path)
    path.write_bytes(b"\xd0\xcf\x11\xe0 an old or a locked workbook")
    assert "without a password" in refusal(path)
