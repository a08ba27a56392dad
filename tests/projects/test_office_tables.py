"""A project's tables as programs export them. The same member, written out, is what is expected."""

import openpyxl
import pytest
import yaml

import monier
from support import MAIN_RIB, TRIALS, changed, check_one, cli, said

# The layout of RFEM's table of internal forces.
TWO_ROWS = """\
Stab;Knoten;Stelle;Kräfte [kN];;;Momente [kNm];;;
Nr.;Nr.;x [m];N;Vy;Vz;MT;My;Mz;Zugehörige Lastfälle
1;1;0,000;0,00;0,00;45,12;0,00;38,25;0,00;LK1
1;2;5,000;0,00;0,00;-45,12;0,00;60,25;0,00;LK1
"""
MEMBER = changed(MAIN_RIB, id="1", actions=None, materials={"allowable_shear": "10 kg/cm2"})
MEANT = check_one(changed(MEMBER, actions={"moment": "60.25 kNm", "shear": "45.12 kN"}))


def checked(file, member=MEMBER, session=None, **entry):
    project = {"cases": [member], "forces": {"file": str(file), **entry}}
    (result,) = (session or monier).check(project)
    return result


@pytest.mark.parametrize(
    "keys",
    [
        {"id": "{Stab}", "shear": "{Vz} kN", "moment": "{My} kNm", "station": "{x}"},
        {"id": "{Stab Nr.}", "shear": "{Kräfte Vz}", "moment": "{My}", "station": "{Stelle}"},
    ],
)
def test_a_header_of_two_rows_also_on_a_second_page(tmp_path, keys):
    (tmp_path / "f.csv").write_text(TWO_ROWS * 2, encoding="cp1252")
    result = checked(tmp_path / "f.csv", keys=keys, notes=["Knoten"])
    assert result.utilisation == pytest.approx(MEANT.utilisation), said(result)
    wrong = checked(tmp_path / "f.csv", keys=keys | {"moment": "{My} tm"}, notes=["Knoten"])
    assert "the template says tm" in said(wrong)


def test_map_reads_both_rows(tmp_path):
    (tmp_path / "f.csv").write_text(TWO_ROWS, encoding="utf-8")
    (entry,) = yaml.safe_load(cli("map", tmp_path / "f.csv").stdout)["forces"]
    result = checked(**entry, ignore=["Knoten"])
    assert result.utilisation == pytest.approx(MEANT.utilisation), said(result)


def test_parts_of_the_load_above_their_actions_need_no_keys(tmp_path):
    (tmp_path / "f.csv").write_text(
        "id,permanent,,variable\n,moment [tm],shear [t],moment [tm]\n1,3,2,4\n"
    )
    parts = {"permanent": {"moment": "3 tm", "shear": "2 t"}, "variable": {"moment": "4 tm"}}
    result = checked(tmp_path / "f.csv")
    assert result.values == check_one(changed(MEMBER, actions=parts)).values, said(result)


def test_full_width_letters_lose_no_row_and_a_guessed_encoding_is_said(tmp_path):
    file = tmp_path / "f.csv"
    file.write_text(
        "部材,ケース,Ｍ（ｋＮｍ）\nG1,長期L,10\nＧ１,長期Ｌ,６０．２５\n", encoding="cp932"
    )
    entry = {"keys": {"id": "{部材}", "moment": "{Ｍ}"}, "where": {"ケース": "長期L"}}
    member = changed(MEMBER, id="Ｇ１")
    result = checked(file, member, **entry)
    meant = check_one(changed(MEMBER, actions={"moment": "60.25 kNm"}))
    assert (result.id, result.utilisation) == ("Ｇ１", meant.utilisation), said(result)
    assert "guessed as Shift-JIS" in said(result)
    named = checked(file, member, monier.Session(encoding="cp932"), **entry)
    assert named.utilisation == meant.utilisation and "guessed" not in said(named)


def test_a_stale_formula_is_said():
    (result,) = monier.check(
        {"members": {"file": str(TRIALS / "files/formula-after-libreoffice.xlsx")}}
    )
    assert "may be stale" in said(result)


def test_a_sheet_that_is_too_large_harms_no_other(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "moment [tm]"])
    book.active.append([1, 7])
    book.create_sheet("Far").cell(60_000, 100, "x")
    book.save(tmp_path / "f.xlsx")
    assert checked(tmp_path / "f.xlsx").verdict == "pass"
    assert "at most 5000000 cells" in said(checked(tmp_path / "f.xlsx", sheet="Far"))


# The layout of STAAD's table of beam forces, which names a member and a load case only once.
NAMED_ONCE = """\
Beam,L/C,Dist [m],Fy [kN],Mz [kNm]
1,101,0,45.12,0
,,2.5,0,60.25
,201,0,70,0
,,2.5,0,95
"""
NAMED_ONCE_KEYS = {"id": "{Beam}", "station": "{Dist}", "shear": "{Fy}", "moment": "{Mz}"}


def test_empty_cells_repeat_the_one_above_if_the_project_says_so(tmp_path):
    (file := tmp_path / "f.csv").write_text(NAMED_ONCE, encoding="utf-8")
    entry = {"keys": NAMED_ONCE_KEYS, "where": {"L/C": "101"}}
    for fill_down in ([], ["Beam"], ["L/C"]):
        refused = checked(file, **entry, fill_down=fill_down)
        assert refused.verdict == "invalid" and "`fill_down`" in said(refused)
    result = checked(file, **entry, fill_down=["Beam", "L/C"])
    assert result.utilisation == pytest.approx(MEANT.utilisation), said(result)
    unused = checked(file, keys=NAMED_ONCE_KEYS, fill_down=["Beam", "L/C"])
    assert "numbers that nothing uses" in said(unused)


def test_a_total_is_called_one(tmp_path):
    (file := tmp_path / "t.csv").write_text("id,moment [tm]\n1,7\nTotal,7\n", encoding="utf-8")
    for project in (
        {"cases": [MEMBER], "forces": {"file": str(file)}},
        {"defaults": changed(MEMBER, id=None), "members": {"file": str(file)}},
    ):
        member, total = monier.check(project)
        assert "a total" in said(total) and "a total" not in said(member)


def test_a_heading_that_ends_in_at_takes_the_unit_below_it(tmp_path):
    (tmp_path / "forces.csv").write_text("id,Peak at,M,V\n,m,kNm,kN\n1,5,60.25,45.12\n")
    keys = {"station": "{Peak at}", "moment": "{M}", "shear": "{V}"}
    result = checked(tmp_path / "forces.csv", keys=keys)
    assert result.utilisation == pytest.approx(MEANT.utilisation)
    assert result.checks[0].station.to("m").magnitude == pytest.approx(5)
