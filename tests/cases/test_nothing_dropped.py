"""A force must not get lost in a heading, a form or a formula, nor a letter in an encoding."""

import zipfile

import openpyxl
import pytest

import monier
from support import TRIALS, said

LABELS = "id,method,modular_ratio,allowable_concrete,allowable_steel,width,effective_depth"
LABELS += ",steel_area,moment"
VALUES = "G1,melan-slab,15,7 MPa,140 MPa,250 mm,460 mm,1000 mm2,35 kNm"
FORM = "".join(f"{a},{b}\n" for a, b in zip(LABELS.split(","), VALUES.split(","), strict=True))


@pytest.fixture
def check(tmp_path):
    def checked(text, encoding="utf-8"):
        (tmp_path / "t.csv").write_text(text, encoding=encoding)
        (result,) = monier.check(tmp_path / "t.csv")
        return result

    return checked


@pytest.mark.parametrize(
    "heading",
    [
        *("Shear case 1", "Shear force case A", "Load case 1", "V_case1", "V2 comb", "Design V"),
        *("V at face", "V no 1", "Pos M", "Mfeld", "M Feld", "VEdmax", "Vult", "M_crack"),
        *("Hogging", "Self weight", "Auflager A", "V2 Max Envelope"),
    ],
)
def test_numbers_under_the_name_of_an_action_are_no_note(check, heading):
    result = check(f"{LABELS},{heading}\n{VALUES},240\n")
    assert result.verdict == "invalid" and heading in said(result)


@pytest.mark.parametrize(
    "heading", ["Load case", "Load case no", "Shear cracks", "N°", "Fig", "Drawing 2", "Mark"]
)
def test_other_numbers_are_notes(check, heading):
    result = check(f"{LABELS},{heading}\n{VALUES},3\n")
    assert (result.verdict, result.notes) == ("pass", {heading: "3"})


@pytest.mark.parametrize("cell", ["V=240", "V = 240 kN", "'240"])
def test_a_number_may_follow_its_symbol(check, cell):
    assert check(f"{LABELS},V2\n{VALUES},{cell}\n").verdict == "invalid"


@pytest.mark.parametrize("upper", ["Shear [kN]", "V2"])
def test_pos_under_an_action_is_its_positive_value(check, upper):
    assert check(f"{',' * 9}{upper}\n{LABELS},Pos\n{VALUES},240\n").verdict == "invalid"


def test_a_form_loses_no_line(check):
    assert check(f"Beam 1\n{FORM}2. Loads\n").messages == check(FORM).messages
    assert check(f"{FORM},240 kN\n").verdict == "invalid"
    assert "row 10 is skipped as a heading: 'shear 240 kN'" in said(check(f"{FORM}shear 240 kN\n"))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Б1", "cp1251"), ("П-1", "cp1251"), ("梁1", "cp932"), ("Ploča", "cp1250"), ("Δ1", "cp1253")],
)
def test_a_lone_letter_is_not_garbled_unsaid(check, name, encoding):
    assert "--encoding" in said(check(f"{LABELS}\n{VALUES.replace('G1', name)}\n", encoding))


@pytest.mark.parametrize("name", ["Ü1", "Poutre à côté", "Viga do salão", "Bjælke Ø", "Pièce 2"])
def test_western_words_draw_no_warning(check, name):
    result = check(f"{LABELS}\n{VALUES.replace('G1', name)}\n", "cp1252")
    assert result.id == name and "--encoding" not in said(result)


def test_a_zero_beside_a_calculated_formula_is_read(tmp_path):
    with (
        zipfile.ZipFile(TRIALS / "files/formula-after-libreoffice.xlsx") as old,
        zipfile.ZipFile(tmp_path / "t.xlsx", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v>190</v>", b"<f>2*95</f><v>190</v>"))
    (result,) = monier.check(tmp_path / "t.xlsx")
    assert result.verdict == "pass" and "may be stale" in said(result)


@pytest.mark.parametrize(
    ("code", "verdict"),
    [
        *((code, "invalid") for code in ("0.0 [$tm]", "0.0 [$tm-407]", '"tm "0.0', "[$tm] 0")),
        *((code, "pass") for code in ("0.0 [$kNm]", '"kNm "0', "[$-409]0.0", '"M = "0.0')),
    ],
)
def test_a_unit_in_a_number_format_counts_wherever_it_stands(tmp_path, code, verdict):
    book = openpyxl.Workbook()
    book.active.append(f"{LABELS} [kNm]".split(","))
    book.active.append([*VALUES.split(",")[:-1], 35])
    book.active["I2"].number_format = code
    book.save(tmp_path / "t.xlsx")
    assert [result.verdict for result in monier.check(tmp_path / "t.xlsx")] == [verdict]
