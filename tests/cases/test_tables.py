"""CSV and TSV. The expected result is always that of the same case given as a mapping."""

import pytest

import monier
from monier.cases.sources import path_cases
from monier.catalogue import load_catalogue
from support import MAIN_RIB, ROOT, changed, check_one, check_text, cli, said

RIB = {
    "method": "t-beam",
    "width [cm]": "220",
    "web_width [cm]": "22",
    "flange_thickness [cm]": "10",
    "effective_depth [cm]": "39",
    "steel_area [cm2]": "45",
    "modular_ratio": "15",
    "allowable_concrete [kg/cm2]": "40",
    "allowable_steel [kg/cm2]": "1000",
    "moment [tm]": "15.51825",
}
UNLOADED = changed(RIB, **{"moment [tm]": None})


def table(*rows, delimiter=","):
    header = list({name: None for row in rows for name in row})
    lines = [header, *([row.get(name, "") for name in header] for row in rows)]
    return "".join(delimiter.join(line) + "\n" for line in lines)


@pytest.fixture
def check(tmp_path):
    return lambda text: check_text(tmp_path, text, "hall.csv")


def assert_same(result, case=MAIN_RIB):
    expected = check_one(case)
    assert result.verdict == expected.verdict, said(result)
    assert result.utilisation == pytest.approx(expected.utilisation, rel=1e-12)
    assert result.values.keys() == expected.values.keys()


def errors(result):
    assert result.verdict == "invalid"
    return [(m.line, m.column, m.text) for m in result.messages if m.level == "error"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("name", "delimiter"), [("a.csv", ","), ("a.csv", ";"), ("a.tsv", "\t"), ("a.txt", "\t")]
)
def test_delimiters_and_encodings(tmp_path, encoding, name, delimiter):
    text = table({"id": "Süd", **RIB}, delimiter=delimiter).replace("cm2", "cm²")
    text = text if delimiter == "," else text.replace(".", ",")
    (tmp_path / name).write_text(text, encoding=encoding, newline="\r\n")
    (result,) = monier.check(tmp_path / name)
    assert result.id == "Süd"
    assert_same(result)


@pytest.mark.parametrize(
    "heading",
    [
        "Web Width (cm)",
        "  WEB-WIDTH[ cm ] ",
        "section.web_width [cm]",
        "WebWidth in cm",
        "web_width_cm",
        "web width / cm",
        '"web width, cm"',
        '"Web\nwidth\n[cm]"',
    ],
)
def test_spellings_of_a_heading(check, heading):
    assert_same(*check(table(RIB).replace("web_width [cm]", heading)))


@pytest.mark.parametrize("recased", [str.upper, str.lower, str.title])
def test_a_header_in_any_letter_case(check, recased):
    row = changed(UNLOADED, **{"allowable_steel [kg/cm2]": None})
    row |= {"moment in kNm": "152.18", "allowable_steel [MPa]": "98"}
    case = changed(
        MAIN_RIB, actions={"moment": "152.18 kNm"}, materials={"allowable_steel": "98 MPa"}
    )
    assert_same(*check(table({recased(name): cell for name, cell in row.items()})), case)


@pytest.mark.parametrize("heading", ["Member", "Name", "Area", "Location", "Type", "Status"])
def test_everyday_headings_are_notes(check, heading):
    (result,) = check(table({heading: "B1"} | RIB))
    assert_same(result)
    assert result.notes == {heading: "B1"}
    assert "kept as a note" in said(result)


def test_member_is_a_key_where_it_holds_one_of_its_words(tmp_path):
    (tmp_path / "a.csv").write_text(table(RIB | {"member": "Slab"}))
    (raw,) = path_cases(str(tmp_path), methods=load_catalogue().methods)
    assert (raw.data["options"], raw.notes, raw.faults) == ({"member": "slab"}, {}, [])


def test_titles_comments_totals_and_a_repeated_header(check):
    header, row = table(RIB).splitlines(keepends=True)
    titles = "sep=,\nHall 3, ribs\nTitle:,Roof,Span:,6 m\n\n"
    text = f"{titles}{header},---,,\n{row}# east, old\n{header}{row}"
    results = check(text + "Total\n")
    assert [(r.id, r.source.line) for r in results] == [("hall#1", 7), ("hall#2", 10)]
    for result in results:
        assert_same(result)


def test_units_in_a_row_or_in_each_cell(check):
    names = ",".join(name.split()[0] for name in RIB)
    units = "unit,cm,[cm],(cm),cm,cm²,-,kg/cm2,kg/cm2,tm"
    typed = "t-beam,2.2 m,220 mm,10 cm,39 cm,45 cm2,15,40 kg/cm2,1000 kg/cm2,1551825 kgcm"
    assert_same(*check(f"{names}\n{units}\n{','.join(RIB.values())}\n"))
    assert_same(*check(f"{names}\n{typed}\n"))
    assert_same(*check(f"{names}\n{units}\n{typed}\n"))


def test_bars_and_fractions_under_a_unit(check):
    row = RIB | {"steel_area [cm2]": "4Ø38", "allowable_concrete [kg/cm2]": "33⅓"}
    case = changed(
        MAIN_RIB, section={"steel_area": "4Ø38"}, materials={"allowable_concrete": "33⅓ kg/cm2"}
    )
    assert_same(*check(table(row)), case)


def test_methods_mix_and_keys_of_the_others_stay_empty(check):
    flange = {"web_width [cm]": "-", "flange_thickness [cm]": ""}
    slab = RIB | flange | {"method": "Melan-Slab"}
    first, second, third = check(table(RIB, slab, slab | {"web_width [cm]": "22"}))
    assert_same(first)
    section = {"web_width": None, "flange_thickness": None}
    assert_same(second, changed(MAIN_RIB, method="melan-slab", section=section))
    ((line, column, text),) = errors(third)
    assert (line, column) == (4, "C")
    assert "melan-slab does not take this key" in text


def test_dotted_and_indexed_columns(check):
    row = changed(UNLOADED, **{"steel_area [cm2]": None, "effective_depth [cm]": None}) | {
        "height [cm]": "44",
        "bars[1].area [cm2]": "45",
        "bars[1].depth [cm]": "39",
        "bars[2].area": "",
        "Bars[3] Area": "2Ø12",
        "section.bars[3].depth": "4 cm",
        "permanent.moment [tm]": "6",
        "Variable moment [tm]": "8",
        "stated.steel_stress [kg/cm2]": "890",
        "web_compression": "No",
    }
    bars = [{"area": "45 cm2", "depth": "39 cm"}, {"area": "2Ø12", "depth": "4 cm"}]
    case = changed(
        MAIN_RIB,
        section={"steel_area": None, "effective_depth": None, "height": "44 cm", "bars": bars},
        actions={"moment": None, "permanent": {"moment": "6 tm"}, "variable": {"moment": "8 tm"}},
        stated={"steel_stress": "890 kg/cm2"},
        options={"web_compression": False},
    )
    (result,) = check(table(row))
    assert_same(result, case)
    assert [c.name for c in result.checks] == [c.name for c in check_one(case).checks]


def test_loads_and_load_cases(check):
    loaded = {"spans[0]": "5 m", "spans[1]": "6 m", "loads[0].type": "line"}
    loaded["loads[0].intensity [t/m]"] = "2"
    listed = {"actions[0].moment": "9 tm", "actions[1].name": "snow", "actions[1].moment": "12 tm"}
    first, second = check(table(UNLOADED | loaded, UNLOADED | listed))
    loads = [{"type": "line", "intensity": "2 t/m"}]
    assert_same(first, changed(MAIN_RIB, actions=None, spans=["5 m", "6 m"], loads=loads))
    assert second.load_case == "snow"


@pytest.mark.parametrize(
    ("change", "column", "cause"),
    [
        ({"web_width [cm]": "abc"}, "C", "does not start with a number"),
        ({"web_width [cm]": ""}, "C", "missing"),
        ({"moment [tm]": "#DIV/0!"}, "J", "does not start with a number"),
        ({"web_width [cm]": "-"}, "C", "missing"),
        ({"moment [tm]": "nan"}, "J", "finite"),
        ({"method": "tbeam"}, "A", "did you mean t-beam"),
        ({"span": "6"}, "K", "unit is missing"),
        ({"span [kg]": "6 m"}, "K", "the column's unit is 'kg'"),
        ({"section.width [m]": "2"}, "K", "column B gives this key too"),
        ({"sheer [t]": "6"}, "K", "did you mean actions.shear?"),
        ({"sapn [m]": "6"}, "K", "did you mean span?"),
        ({"haunch widht": "6 cm"}, "K", "did you mean section.haunch_width?"),
        ({"steel_stress": "900 kg/cm2"}, "K", "did you mean stated.steel_stress?"),
        ({"bars": "4Ø20"}, "K", "did you mean section.bars[0].area?"),
        ({"V [kN]": "60"}, "K", "an action must not be dropped"),
        ({"design shear force": "6 t"}, "K", "an action must not be dropped"),
        ({"Q": "6 t"}, "K", "an action must not be dropped"),
        ({"spans[0]": "5 m", "spans[1]": "", "spans[2]": "5 m"}, "M", "left empty"),
        ({"actions[0].shear": "5 t"}, "J", "with an index and columns without"),
        ({"moment [tm]": "15,5"}, "K", 'needs quotes, as in "1,5"'),
        ({"moment [tm]": "15,5", "remarks": ""}, "L", 'needs quotes, as in "1,5"'),
    ],
)
def test_an_error_names_row_and_column(check, change, column, cause):
    (result,) = check("Hall 3\n" + table(RIB | change))
    assert [e for e in errors(result) if e[:2] == (3, column) and cause in e[2]], errors(result)


def test_notes_are_carried_along_with_a_warning(check):
    row = RIB | {"Comment": "cracked", "year": "", "# old moment [tm]": "12"}
    first, second = check(table(row, row | {"year": "1932"}))
    assert_same(first)
    assert first.notes == {"Comment": "cracked", "old moment [tm]": "12"}

    def warned(result):
        return [(m.line, m.column) for m in result.messages if "kept as a note" in m.text]

    assert warned(first) == [(1, "K"), (1, "L")]
    assert warned(second) == warned(first)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *((name, "600") for name in ("V_kN", "V kN", "Querkraft in kN", "Q in t", "F, KIPS")),
        *((name, "5") for name in ("Live load [kN/m2]", "w (psf)", "Querkraft", "V_Ed", "Q")),
        *(("V [kN]", cell) for cell in ("±600", "~600", "see sheet 4")),
        ("Shear force", "ca. 60 t"),
        ("Nutzlast", "500 kg/m2"),
        ("Crane", "ca. 60 t"),
        ("Finishes", "1.5 kN/m²"),
    ],
)
def test_what_looks_like_an_action_is_no_note_unless_marked(check, heading, cell):
    rows = RIB | {heading: cell}, RIB | {heading: "-"}, RIB | {f"# {heading}": cell}
    filled, dashed, marked = check(table(*rows, delimiter="\t"))
    ((line, column, text),) = errors(filled)
    assert (line, column) == (2, "K")
    assert "start its heading with #" in text
    assert_same(dashed)
    assert_same(marked)


def test_an_action_on_a_row_of_its_own_is_not_dropped(check):
    _, below = check(table(RIB, {"V [kN]": "600"}))
    assert "an action must not be dropped" in said(below)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(("Drawing", cell) for cell in ("4T", "12 K", "3 N")),
        *((name, "2") for name in ("Floor", "Year", "Load case", "Axis K", "Sheet #", "Mk")),
        ("Date", "2020-01-02"),
        ("Last inspected", "1998"),
        *(
            (name, "7")
            for name in ("Nr", "Pos.", "No.", "Job no", "Rev", "Год", "番号", "Lfd. Nr.")
        ),
        *(("V3", cell) for cell in ("0", "0.00", "-0.0", "n/a")),
        ("Remarks", "5 t crane removed in 1960"),
        ("Bemerkung", "2 Risse"),
    ],
)
def test_an_ordinary_note_is_announced_with_every_case(check, heading, cell):
    results = check(table(*[RIB | {heading: cell}] * 3))
    assert [said(result).count("kept as a note") for result in results] == [1, 1, 1]
    for result in results:
        assert_same(result)
        assert result.notes == {heading: cell}


def test_a_dash_is_an_empty_cell(check):
    assert_same(*check(table(RIB | {"span [m]": "-", "shear [t]": "–", "rules": "—"})))


@pytest.mark.parametrize(
    ("row", "kind"),
    [({"id": "# B2"} | RIB, "a comment"), ({"id": "Total", "moment [tm]": "31"}, "a total")],
)
def test_a_row_that_fills_keys_is_passed_over_aloud(check, row, kind):
    with pytest.warns(UserWarning, match=f"hall.csv:3: .* skipped as {kind}") as warned:
        assert_same(*check(table({"id": "B1"} | RIB, row)))
    assert len(warned) == 1


def test_a_hash_in_a_note_is_no_comment(check):
    assert_same(*check(table({"Drawing": "# A7"} | RIB, {"Drawing": "# east wing"})))


def test_a_total_with_the_sizes_of_a_section_is_a_case(tmp_path):
    (tmp_path / "a.csv").write_text(table({"id": "Summe"} | RIB | {"method": "-"}))
    (tmp_path / "d.yaml").write_text("method: t-beam")
    output = cli("check", tmp_path / "a.csv", "--defaults", tmp_path / "d.yaml", "--format=csv")
    assert output.stdout.splitlines()[1].startswith("Summe,")
    assert check_one(MAIN_RIB).verdict in output.stdout.splitlines()[1].split(",")


def test_symbols_between_the_header_and_its_units(check):
    names = ",".join(name.split()[0] for name in RIB) + ",axial"
    symbols, units = ",b,b0,d,h,Fe,n,σb,σe,M,N", ",cm,cm,cm,cm,cm2,-,kg/cm2,kg/cm2,tm,t"
    row = ",".join(RIB.values()) + ","
    with pytest.warns(UserWarning, match="hall.csv:2: .* symbols"):
        assert_same(*check(f"{names}\n{symbols}\n{units}\n{row}\n"))
    for text in (f"{names}\n{symbols}\n", f"{names}\n{symbols}\n{row}\n"):
        assert errors(check(text)[0])[0][0] == 2  # with no units below, it is a case


def test_a_short_row_gets_a_warning(check):
    (result,) = check(table(RIB | {"shear [t]": ""}).replace(",\n", "\n"))
    assert_same(result)
    assert "the last are taken as empty" in said(result)


@pytest.mark.parametrize(
    ("delimiter", "typed", "other", "meant"),
    [
        (";", "137.180", "39,0", "137180 kgcm"),
        (",", "137.180", "39.0", "137.18 kgcm"),
        ("\t", "137,180", "39.0", "137180 kgcm"),
        (";", "137.180", "39", None),
        ("\t", "137,180", "39", None),
    ],
)
def test_the_whole_table_settles_its_decimal_mark(check, delimiter, typed, other, meant):
    row = UNLOADED | {"moment [kgcm]": typed, "title": "1,5" * (delimiter != ","), "#": "2.5"}
    first, _ = check(table(row, row | {"effective_depth [cm]": other}, delimiter=delimiter))
    if meant:
        assert_same(first, changed(MAIN_RIB, actions={"moment": meant}))
    else:
        assert "may be a decimal mark" in said(first)


def test_no_row_is_lost_unsaid(check):
    header, row = table(RIB | {"remarks": ""}).splitlines()
    for text, cause in (
        (f"{row}\n{header}\n{row}\n", "the header is below it"),
        (f'{header}\n{row}"\n{row}"\n{row}\n', "lines 2 to 3 cannot be read"),
        (f'{header}\n{row}\n{row}"open\n{row}\n', "lines 3 to 4 cannot be read"),
        (f"{header}\nt-beam,,,,,,,,,,\n{row}\n", "one cell only"),
    ):
        broken, whole = sorted(check(text), key=lambda result: result.verdict != "invalid")
        assert cause in said(broken)
        assert_same(whole)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("b,h,M\n22,39,15\n", "no header was found"),
        ("", "no header was found"),
        (",".join(RIB), "no case was found"),
        ("method,width [cm]\n,m\nt-beam,2\n", "name different units"),
        ("method,width\n" + "," * 20_000, "at most 16384 cells"),
    ],
    ids=range(5),
)
def test_a_table_that_cannot_be_read(check, text, cause):
    (result,) = check(text)
    assert result.verdict == "invalid"
    assert cause in said(result)


def test_the_example_schedule_passes():
    assert [r.verdict for r in monier.check(ROOT / "examples/schedule.csv")] == ["pass"] * 4


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("From", "A1"),
        ("Term", "autumn"),
        ("Team", "north"),
        ("Cover", "tiles"),
        ("Cover", "25"),
        ("Cover [mm]", "25"),
        ("Supports", "walls"),
        ("Diameter [mm]", "20"),
        ("Holes", "none"),
        ("Form", "F1"),
    ],
)
def test_a_column_named_like_a_newer_key_keeps_the_verdict(check, heading, cell):
    (plain,) = check(table(RIB))
    (result,) = check(table(RIB | {heading: cell}))
    assert (result.verdict, result.utilisation) == ("pass", plain.utilisation)


@pytest.mark.parametrize("column", [{"Supports": "fixed free"}, {"covr [mm]": "25"}])
def test_such_a_column_is_not_dropped_where_it_is_meant_for_the_key(check, column):
    assert check(table(RIB | column))[0].verdict == "invalid"
