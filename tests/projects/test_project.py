"""A schedule and a force export, joined as they are."""

import json
import random

import openpyxl
import pytest
import yaml

import monier
from support import KG_CM2, MAIN_RIB, ROOT, TRIALS, changed, cli, said, value

SCHEDULE = "Mark,b,h,Top,Bottom\n,cm,cm,cm2,cm2\nG1,30,50,9,8\nG2,30,50,9,4\n"
EXPORT = """\
TABLE:  Element Forces - Beams
Label,Output Case,Station,P,V2,T,M3
,,m,tonf,tonf,tonf-m,tonf-m
G1,Service,0,0,-6.2,0,-4.1
G2,Service,2.5,0,0.1,0,3.6
G1,Service,5,0,6.4,0,-4.6
"""
LIMITS = {
    "modular_ratio": 15,
    "allowable_concrete": "70 kg/cm2",
    "allowable_steel": "1400 kg/cm2",
    "allowable_shear": "6 kg/cm2",
}
MEMBERS = {
    "file": "schedule.csv",
    "keys": {
        "id": "{Mark}",
        "width": "{b}",
        "height": "{h}",
        "bars[0].area": "{Top}",
        "bars[0].depth": "5 cm",
        "bars[1].area": "{Bottom}",
        "bars[1].depth": "45 cm",
    },
}
FORCES = {
    "file": "export.csv",
    "keys": {"id": "{Label}", "name": "{Output Case}", "moment": "{M3}", "shear": "{V2}"},
}


@pytest.fixture
def project(tmp_path):
    def write(schedule=SCHEDULE, export=EXPORT, members=None, forces=None, **top):
        (tmp_path / "schedule.csv").write_text(schedule, encoding="utf-8")
        (tmp_path / "export.csv").write_text(export, encoding="utf-8")
        content = {
            "defaults": {"method": "double-reinforcement", "materials": LIMITS},
            "members": [changed(MEMBERS, **members or {})],
            "forces": [changed(FORCES, **each) for each in forces or [{}]],
        }
        (tmp_path / "project.yaml").write_text(yaml.safe_dump(changed(content, **top)))
        return tmp_path / "project.yaml"

    return write


def verdicts(file):
    return {result.id: result.verdict for result in monier.check(file)}


def refusal(file):
    (result,) = monier.check(file)
    assert result.verdict == "invalid"
    return said(result)


def test_the_frame_export():
    defaults = yaml.safe_load((TRIALS / "frame-export-defaults.yaml").read_text())
    forces = [{"file": TRIALS / "frame-export.csv", "keys": {"name": "{Output Case}"}}]
    (result,) = monier.check({"defaults": defaults, "cases": [{"id": "G7"}], "forces": forces})
    assert [(s.verdict, s.station.to("m").magnitude) for s in result.situations] == [
        ("pass", 0),
        ("pass", 2.5),
        ("pass", 5),
    ]
    (steel,) = [check for check in result.checks if check.name == "steel_stress"]
    assert steel.demand.to(KG_CM2).magnitude == pytest.approx(1272, abs=0.5)
    assert (steel.situation, steel.station.to("m").magnitude) == ("Service", 5)


def test_a_schedule_with_its_own_headings():
    keys = {"id": "{Mark}", "width": "{b}", "height": "{h} mm", "steel_area": "{n}Ø{dia}"}
    keys |= {"effective_depth": "461 mm", "moment": "{M}", "shear": "{V}"}
    members = [{"file": TRIALS / "schedule-own-headings.csv", "keys": keys, "notes": ["cover"]}]
    (result,) = monier.check(
        {"defaults": {"method": "melan-slab", "materials": LIMITS}, "members": members}
    )
    assert value(result, "concrete_stress", "MPa") == pytest.approx(5.984, abs=5e-4)
    assert value(result, "steel_stress", "MPa") == pytest.approx(135.19, abs=5e-3)
    assert (result.id, result.notes) == ("G1", {"cover": "30"})


def test_an_export_with_tension_positive():
    table = {
        "file": TRIALS / "column-tension-positive.csv",
        "keys": {"axial_force": "-{axial_force}"},
    }
    turned, _ = monier.check({"members": [table]})
    assert value(turned, "steel_stress", "MPa") == pytest.approx(362.3, abs=0.05)
    assert turned.verdict == "fail"


def test_one_verdict_a_member(project):
    assert verdicts(project()) == {"G1": "pass", "G2": "fail"}


def test_the_order_of_rows_does_not_matter(project, monkeypatch):
    monkeypatch.setattr("monier.cases.projects.database._ROWS_A_WRITE", 7)
    rng = random.Random(4)
    rows = [
        f"G{n % 2 + 1},C{n},1,0,{rng.uniform(-7, 7):.3f},0,{rng.uniform(-5, 3):.3f}\n"
        for n in range(60)
    ]
    head = "".join(EXPORT.splitlines(True)[:3])
    one, other = (monier.check(project(export=head + "".join(r))) for r in (rows, rows[::-1]))
    assert [r.checks for r in one] == [r.checks for r in other]
    assert [len(r.situations) for r in one] == [30, 30]


def test_a_type_serves_its_members_and_gives_no_result(project):
    export = "Story,Label,Section,M3 [tm]\nL1,B1,G1,3\nL2,B1,G1,9\nL1,B2,G2,1\n"
    keys = {"id": "{Story}/{Label}", "type": "{Section}", "name": None, "shear": None}
    assert verdicts(project(export=export, forces=[{"keys": keys}])) == {
        "L1/B1": "pass",
        "L2/B1": "fail",
        "L1/B2": "pass",
    }
    mixed = monier.check(project(export=export + "L1,B1,G2,1\n", forces=[{"keys": keys}]))
    assert {r.verdict for r in mixed if r.id == "L1/B1"} == {"invalid"}


@pytest.mark.parametrize(
    "forces",
    [
        [{"moment": ["{Mmax}", "{Mmin}"]}],
        [{"moment": None, "actions[0].moment": "{Mmax}", "actions[1].moment": "{Mmin}"}],
        [{"moment": "{Mmax}"}, {"moment": "{Mmin}"}],
    ],
)
def test_an_envelope(project, forces):
    export = "Label,Mmax,Mmin,V2\n,tm,tm,t\nG1,3,-6,1\nG2,1,-1,1\n"
    first, second = monier.check(
        project(export=export, forces=[{"keys": {"name": None, **keys}} for keys in forces])
    )
    assert [each.verdict for each in first.situations] == ["pass", "fail"]
    assert second.verdict == "pass"


def test_a_column_of_numbers_is_used_noted_or_ignored(project):
    export = EXPORT.replace("6.4,0", "6.4,0.8")
    (result,) = monier.check(project(export=export))
    (message,) = result.messages
    assert (result.verdict, message.path, message.line, message.column) == ("invalid", "T", 6, "F")
    assert message.file.endswith("export.csv")
    assert monier.check(project(export=export, forces=[{"notes": ["T"]}]))[0].notes == {
        "T": "0, 0.8"
    }
    ignored = monier.check(project(export=export, forces=[{"ignore": ["T"]}]))[0]
    assert "T" in [item.name for item in ignored.not_checked]
    as_note = monier.check(project(export=export, forces=[{"notes": ["T"]}]))[0]
    assert "T" in [item.name for item in as_note.not_checked]


def test_an_action_that_the_method_cannot_take_must_be_zero(project):
    forces = [{"keys": {"axial_force": "-{P}"}}]
    assert verdicts(project(forces=forces))["G1"] == "pass"
    result = monier.check(project(export=EXPORT.replace("5,0,6.4", "5,3,6.4"), forces=forces))[0]
    assert result.verdict == "invalid"
    assert "does not take this key" in said(result)


def test_forces_without_a_member_and_a_member_without_forces(project):
    results = monier.check(project(export=EXPORT.replace("G2", "g-2")))
    assert {r.id: r.verdict for r in results} == {
        "G1": "pass",
        "G2": "incomplete",
        "g-2": "invalid",
    }
    assert "did you mean G2?" in said(results[2])


def test_a_members_own_actions_are_checked_too(project):
    cases = [
        {
            "id": "G3",
            "section": {
                "width": "30 cm",
                "height": "50 cm",
                "bars": [{"area": "8 cm2", "depth": "45 cm"}],
            },
            "actions": {"moment": "9 tm"},
        }
    ]
    assert verdicts(project(export=EXPORT + "G3,Service,1,0,1,0,1\n", cases=cases))["G3"] == "fail"


def test_where_picks_rows_and_says_what_it_left(project):
    export = EXPORT + "G1,1.5DL+1.5LL,5,0,9.6,0,-6.9\n"
    assert "looks factored" in said(monier.check(project(export=export))[0])
    picked = monier.check(project(export=export, forces=[{"where": {"Output Case": "Serv*"}}]))[0]
    assert picked.verdict == "pass"
    assert any("with 1.5DL+1.5LL" in item.text for item in picked.not_checked)


def test_each_table_has_its_own_decimal_mark(project):
    schedule = "Mark;b;h;Top;Bottom\n;m;cm;cm2;cm2\nG1;0,3;50;9,000;8\n"
    export = "Label,M3 [tm],V2 [t]\nG1,-4.600,0.5\n"
    (result,) = monier.check(project(schedule, export, forces=[{"keys": {"name": None}}]))
    assert value(result, "steel_stress", KG_CM2) == pytest.approx(1272, abs=0.5)


def test_a_unit_in_the_table_reaches_a_longer_template(project):
    schedule = "Mark,b,h,Top,n,dia\n,cm,cm,cm2,,cm\nG1,30,50,9,4,1.6\nG2,30,50,9,4,1.6\n"
    members = {"keys": {"bars[1].area": "{n}Ø{dia}"}}
    result = monier.check(
        project(schedule, members=members, defaults={"options": {"check_bond": False}})
    )[1]
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"forces": [{"where": {"Output Case": "SLS*"}}]}, "'SLS*' matches no row"),
        ({"forces": [{"where": {"Output Case": ["Service", "Wnd"]}}]}, "'Wnd' matches no row"),
        ({"forces": [{"keys": {"moment": "{M33}"}}]}, "did you mean M3?"),
        ({"forces": [{"keys": {"momnet": "{M3}"}}]}, "did you mean moment?"),
        ({"forces": [{"keys": {"moment": "{V2}", "shear": "{M3}"}}]}, "is a force"),
        ({"forces": [{"keys": {"id": None}}]}, "no key names the member"),
        ({"forces": [{"file": "none.csv"}]}, "cannot be read"),
        ({"forces": [{"sheet": "Forces"}]}, "no workbook"),
        ({"forces": [{"encoding": "klingon"}]}, "name an encoding"),
        ({"forces": [{"ignor": ["T"]}]}, "did you mean ignore?"),
        ({"members": {"keys": {"width": "{b} mm"}}}, "the table gives 'b' in cm"),
        ({"members": {"keys": {"width": {"b": None}}}}, "needs quotes"),
        ({"members": {"keys": {"widht": "{b}"}}}, "did you mean section.width?"),
        ({"export": EXPORT.replace(",,m,tonf,tonf,tonf-m,tonf-m\n", "")}, "have no unit"),
        ({"export": EXPORT.replace("G2,", ",")}, "names no member"),
        ({"export": EXPORT.replace("3.6", "3,6")}, "needs quotes"),
        ({"export": EXPORT.replace(",0,-4.6", "")}, "has 5 cells"),
        (
            {
                "export": EXPORT.replace("G2,Service", "G2,"),
                "forces": [{"where": {"Output Case": "S*"}}],
            },
            "cannot judge",
        ),
        ({"defaults": {"metod": "x"}}, "did you mean method?"),
    ],
)
def test_a_broken_project_checks_nothing_and_names_the_cause(project, changes, cause):
    assert cause in refusal(project(**changes))


def test_a_bad_cell_is_named_by_file_row_and_column(project):
    result = monier.check(project(export=EXPORT.replace("-4.6", "n/a")))[0]
    message = result.messages[0]
    assert (result.verdict, message.line, message.column) == ("invalid", 6, "G")
    assert message.file.endswith("export.csv")


def test_an_empty_cell_is_listed_as_not_checked(project):
    result = monier.check(project(export=EXPORT.replace("6.4", "")))[0]
    assert any(item.name == "shear" and "row 6" in item.text for item in result.not_checked)


def test_workbooks(project, tmp_path):
    book = openpyxl.Workbook()
    for name, text in (("Beams", SCHEDULE), ("Forces", EXPORT)):
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([yaml.safe_load(c) if c[-1:].isdigit() else c for c in line.split(",")])
    book.save(tmp_path / "all.xlsx")
    file = project(members={"file": "all.xlsx"}, forces=[{"file": "all.xlsx", "sheet": "Forces"}])
    assert [r.utilisation for r in monier.check(file)] == [
        r.utilisation for r in monier.check(project())
    ]


def test_a_folder_reads_the_tables_only_through_their_project(project):
    assert verdicts(project().parent) == {"G1": "pass", "G2": "fail"}


def test_no_output_replaces_a_table(project):
    file = project()
    assert cli("check", file, "-o", file.with_name("export.csv")).exit_code == 2
    assert file.with_name("export.csv").read_text() == EXPORT


def test_several_processes_give_the_same(project):
    one, two = (cli("check", project(), "--format", "jsonl", "--jobs", n).stdout for n in (1, 2))
    assert one == two
    assert json.loads(one.splitlines()[0])["situations"][1]["station"] == {
        "value": 5000,
        "unit": "mm",
    }


def test_the_example_building_passes():
    assert list(verdicts(ROOT / "examples" / "building").values()).count("pass") >= 5
    assert cli("check", ROOT / "examples" / "building").exit_code == 0


def test_map_writes_a_project_that_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.csv").write_text(
        "Pos;Breite [cm];Nutzhöhe [cm];Fe [cm2]\nG1;30;45;8\nG2;30;45;4\n", encoding="utf-8"
    )
    (tmp_path / "f.csv").write_text(EXPORT.replace("V2", "taglio").replace(",-4.", ",4."))
    assert "`monier map`" in cli("check", "s.csv").stdout
    text = cli("map", "s.csv", "f.csv").stdout
    assert 'shear: "{taglio}"  # guess' in text
    guessed = changed(
        yaml.safe_load(text), defaults={"materials": {**LIMITS, "allowable_steel": "1500 at"}}
    )
    assert verdicts(guessed) == {"G1": "pass", "G2": "fail"}


def test_map_does_not_silence_what_it_cannot_guess(tmp_path):
    (tmp_path / "f.csv").write_text(EXPORT.replace("6.4,0", "6.4,0.8").replace("5,0,", "5,3,"))
    (table,) = yaml.safe_load(cli("map", tmp_path / "f.csv").stdout)["forces"]
    assert table["keys"]["axial_force"] == "-{P}"
    assert "T" not in [*table.get("ignore", []), *table.get("notes", [])]
    assert cli("map", tmp_path / "none.csv").exit_code == 2


def test_parts_of_one_load_case_are_not_left_apart(project):
    export = "Label,Case,M3 [tm]\nG1,Dead,3\nG1,Live,3\nG2,Dead,1\n"
    only = {"name": "{Case}", "moment": None, "shear": None}
    forces = [
        {"keys": {**only, f"{part}.moment": "{M3}"}, "where": {"Case": case}}
        for part, case in (("permanent", "Dead"), ("variable", "Live"))
    ]
    assert verdicts(project(export=export, forces=forces))["G1"] == "invalid"
    defaults = {"actions": {"permanent": {"moment": "1 tm"}}}
    file = project(export=export, forces=forces[1:], defaults=defaults)
    assert verdicts(file) == {"G1": "invalid", "G2": "incomplete"}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"export": EXPORT + ",,m,kN,kN,kN-m,kN-m\nG1,Wind,1,0,1,0,1\n"}, "second header"),
        ({"export": EXPORT + "Label,Output Case,Station,P,M3,T,V2\n"}, "second header"),
        ({"export": EXPORT + "G1;Service;1;0;9;0;90\n"}, "another delimiter"),
        ({"export": EXPORT.replace("6.4,0", "6.4,±45")}, "numbers that nothing uses"),
        ({"export": EXPORT.replace("6.4,0", "6.4,#REF!")}, "numbers that nothing uses"),
        ({"forces": [{"keys": {"actions[1].moment": "{T}"}}]}, "with a number and without"),
        (
            {"schedule": "Mark,b [cm],h [cm],Top,Bottom,concret\nG1,30,50,2Ø20,2Ø20,M15\n"},
            "looks like the key",
        ),
    ],
)
def test_what_would_be_misread_is_refused(project, changes, cause):
    assert cause in refusal(project(**{"forces": [{"where": {"Output Case": "*"}}], **changes}))


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        (
            {"schedule": "Mark,b [cm],h [cm],Top,Bottom,Grade\nG1,30,50,2Ø20,2Ø20,M15\n"},
            "not used: Grade",
        ),
        ({"export": EXPORT + "Second floor\n"}, "skipped as a heading"),
        ({"export": EXPORT.replace("Service", "Dead")}, "look like single loads"),
        (
            {
                "export": EXPORT.replace("M3", "M-").replace("-4.", "4."),
                "forces": [{"keys": {"moment": "{M-}"}}],
            },
            "never negative",
        ),
        (
            {"export": EXPORT.replace("-m\n", "x\n"), "forces": [{"keys": {"moment": "{M3} kNm"}}]},
            "no known unit",
        ),
    ],
)
def test_what_may_be_misread_draws_a_warning(project, changes, warning):
    messages = monier.check(project(**changes))[0].messages
    assert any(m.level == "warning" and warning in m.text for m in messages)


def test_a_sheet_that_is_not_read_is_named(project, tmp_path):
    book = openpyxl.Workbook()
    for line in EXPORT.splitlines():
        book.active.append(line.split(","))
    book.create_sheet("Page 2").append(["G1", "Service", 1, 0, 1, 0, 400])
    book.save(tmp_path / "f.xlsx")
    assert "numbers: Page 2" in said(monier.check(project(forces=[{"file": "f.xlsx"}]))[0])


def test_every_number_of_a_table_shows_its_decimal_mark(project):
    export = "Label\tM3 [kNm]\tx\nG1\t1.250\t0,5\n"
    forces = [{"keys": {"name": None, "shear": None}, "notes": ["x"]}]
    assert verdicts(project(export=export, forces=forces))["G1"] == "fail"


def test_round_off_is_zero_and_a_station_may_be_a_word(project):
    export = EXPORT.replace("5,0,6.4", "End-J,1.2E-14,6.4")
    result = monier.check(project(export=export, forces=[{"keys": {"axial_force": "-{P}"}}]))[0]
    assert (result.verdict, result.load_case) == ("pass", "Service, End-J")


def test_map_takes_the_strong_axis(tmp_path):
    (tmp_path / "f.csv").write_text("Beam,Vy,Vz,Mx,My,Mz\n,kN,kN,kNm,kNm,kNm\n1,0.5,45,2,90,1\n")
    (table,) = yaml.safe_load(cli("map", tmp_path / "f.csv").stdout)["forces"]
    assert (table["keys"]["shear"], table["keys"]["moment"]) == ("{Vz}", "{My}")


def test_load_case_1_10_is_not_load_case_1_1(tmp_path):
    (tmp_path / "export.csv").write_text("id,Combo,moment [tm]\nG1,1.1,1\nG1,1.10,30\n")
    (tmp_path / "project.yaml").write_text(
        yaml.safe_dump({"cases": [changed(MAIN_RIB, id="G1", actions=None)]})
        + "forces:\n  - file: export.csv\n    keys: {name: '{Combo}'}\n    where: {Combo: 1.10}\n"
    )
    (result,) = monier.check(tmp_path / "project.yaml")
    assert (result.verdict, result.load_case) == ("fail", "1.10")
