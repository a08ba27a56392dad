"""Files as offices have them. The inputs in data/trials/files are made up.

Most hold one rib under Melan's rules. What is expected is the same rib, given as a mapping.
"""

import io
import json
import warnings

import openpyxl
import pytest
import yaml

import monier
from monier.reading.text import Text
from support import TRIALS, check_one, check_text, cli, said

FILES = TRIALS / "files"
HEADER = "id,method,rules,span [m],width [cm],web_width [cm],flange_thickness [cm],"
HEADER += "effective_depth [cm],steel_area [cm2]"
ROW = "rib,t-beam,melan-1905,6.6,190,22,10,39,24.6"


def rib(moment="7 tm", steel="24.6 cm2", **actions):
    section = {"width": "190 cm", "web_width": "22 cm", "flange_thickness": "10 cm"}
    section |= {"effective_depth": "39 cm", "steel_area": steel}
    case = {"method": "t-beam", "rules": "melan-1905", "span": "6.6 m", "section": section}
    return case | {"actions": actions or {"moment": moment}}


def used(*arguments, **actions):
    return pytest.approx(check_one(rib(*arguments, **actions)).utilisation, rel=1e-12)


def trial(name):
    with warnings.catch_warnings(action="ignore"):
        return monier.check(FILES / name)


@pytest.mark.parametrize(
    ("name", "moments"),
    [
        *((f"{name}.yaml", [7, 12]) for name in ("close-brace-col0", "quoted-col0", "tab-line")),
        ("dump_all_flow.yaml", [7, 12]),
        ("merge-chain.yaml", [7] * 46),
        ("transposed.csv", [7, 12]),
        ("german-form-2nd-sheet.xlsx", [7, 12]),
        ("fmt-id.xlsx", [7, 12, 7]),
        *((name, [7]) for name in ("merged-unit-across.xlsx", "notesfar.xlsx", "plain.xls")),
    ],
)
def test_trials_that_are_read(name, moments):
    assert [r.utilisation for r in trial(name)] == [used(f"{each} tm") for each in moments]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("force-column-dropped.csv", "V2: unknown key"),
        ("col-ja.csv", "せん断力"),
        ("col-ru.csv", "Поперечная сила"),
        ("col-taglio.csv", "Taglio: unknown key"),
        ("column-warning-hidden.csv", "Taglio: unknown key"),
        ("merged-moment-over-two.xlsx", "column J gives this key too"),
        ("lang-de.csv", "Stützweite [m], Breite [cm]"),
        ("lang-de.csv", "monier map"),
        ("long-rule.yaml", "exactly three dashes"),
    ],
)
def test_trials_that_are_refused_with_their_cause(name, cause):
    assert {(r.verdict, cause in said(r)) for r in trial(name)} == {("invalid", True)}


def test_a_cell_means_what_it_shows():
    assert [result.id for result in trial("fmt-id.xlsx")] == ["1.1", "1.10", "007"]
    same, other = trial("fmt-unit-differs.xlsx")
    assert same.utilisation == used("70 kNm")
    assert other.verdict == "invalid" and "shows '12.0 tm'" in said(other)
    (percent,) = trial("fmt-percent-head.xlsx")
    meant = check_one(rib() | {"stated": {"steel_stress": "795 kg/cm2"}, "tolerance": "2 %"})
    assert [c.utilisation for c in percent.checks] == [c.utilisation for c in meant.checks]
    (stale,) = trial("formula-after-libreoffice.xlsx")  # recalculated, it fails
    assert stale.verdict == "invalid" and "may be stale" in said(stale)


def test_totals_and_full_width_digits():
    totals, wide = trial("total-row.csv"), trial("fullwidth-digits.csv")
    assert [r.verdict for r in totals] == ["pass"] * 3
    assert [r.utilisation for r in wide] == [r.utilisation for r in totals]


def test_both_rows_of_a_header_count():
    meant = rib(moment=None, shear="30 t")
    meant["actions"]["moment"], meant["materials"] = "7 tm", {"allowable_shear": "4.5 kg/cm2"}
    failing = [("fail", check_one(meant).utilisation)] * 2
    assert [(r.verdict, r.utilisation) for r in trial("two-row-shear-above.csv")] == failing
    parts = {"permanent": {"moment": "3 tm", "shear": "2 t"}}
    parts["variable"] = {"moment": "4 tm", "shear": "2 t"}
    assert trial("two-row-perm-var.xlsx")[0].values == check_one(rib(**parts)).values


@pytest.mark.parametrize(
    "header",
    [
        f",,,,,,,,,permanent,variable\n{HEADER},moment [tm],moment [tm]",
        f"{HEADER},moment [tm],\n,,,,,,,,,permanent,variable",
        f"{HEADER},permanent,variable\n,,,,,,,,,moment,moment\n,,,,,,,,,tm,tm",
        f"Hall 3\nPlace,,,,Section,,,,,Permanent [tm],Variable [tm]\n{HEADER},moment,moment",
    ],
)
def test_two_rows_also_when_repeated(tmp_path, header):
    page = f"{header.removeprefix('Hall 3')}\n{ROW},3,4\n".lstrip("\n")
    results = check_text(tmp_path, f"{header}\n{ROW},3,4\n{page}", "a.csv")
    meant = check_one(rib(permanent={"moment": "3 tm"}, variable={"moment": "4 tm"}))
    assert [result.values for result in results] == [meant.values] * 2, said(results[-1])


def test_a_title_does_not_make_an_action_of_a_harmless_note(tmp_path):
    text = f"Beam loads,Hall 3\nNr,{HEADER},moment [tm]\n1,{ROW},7\n"
    assert check_text(tmp_path, text, "a.csv")[0].utilisation == used()


SYMBOLS = "P V2 V3 T M2 M3 FX FY FZ MX MZ MOM-Z Pu Mux BM SF Vmax V_left τ σb f'c Mneg BM_pos Мх"
WORDS = "Taglio|Effort tranchant|Cortante|Siła tnąca|Усилие|แรงเฉือน|剪力|zul. Spannung|Dead"
UNITS = "Beta {kN}|Beta 【kN】|Beta, кН|Beta <tonf>|Core result [kg/cm2]|Beta （ｋＮ）|値kN"


@pytest.mark.parametrize("heading", [*SYMBOLS.split(), *WORDS.split("|"), *UNITS.split("|")])
def test_numbers_that_may_be_input_are_no_note(tmp_path, heading):
    text = f'{HEADER},moment [tm],"{heading}"\n{ROW},7,30\n'
    (result,) = check_text(tmp_path, text, "a.csv")
    assert result.verdict == "invalid" and "monier map" in said(result)
    (marked,) = check_text(tmp_path, text.replace(f'"{heading}', f'"# {heading}'), "a.csv")
    assert marked.utilisation == used()


def test_a_note_is_named_whichever_case_is_selected(tmp_path):
    rows = "".join(f"{n}{ROW},7,{1900 + n}\n" for n in range(3))
    (tmp_path / "a.csv").write_text(f"{HEADER},moment [tm],Year\n{rows}")
    run = cli("check", tmp_path / "a.csv", "--select", "2rib")
    assert run.exit_code == 0 and "the column 'Year' is no key" in run.stdout


def test_a_form_with_units_beside_it_and_an_error_at_its_own_cell(tmp_path):
    form = "Hall 3\n\nMethod:,t-beam\nrules,melan-1905\nspan,6.6,m\nSection\nwidth,190,cm\n"
    form += "web width,22,cm\nflange thickness,10,cm\neffective depth,39,cm\nsteel area,24.6,cm2\n"
    assert check_text(tmp_path, form + "moment,7,tm\n", "a.csv")[0].utilisation == used()
    for line in ("shear,x,t", "V2,30,"):
        (result,) = check_text(tmp_path, f"{form}moment,7,tm\n{line}\n", "a.csv")
        assert {(m.line, m.column) for m in result.messages if m.level == "error"} == {(13, "B")}


def test_a_number_merged_like_its_heading_counts_once(tmp_path):
    book = openpyxl.Workbook()
    book.active.append([*HEADER.split(","), "moment [tm]"])
    book.active.append([*ROW.split(","), 7])
    book.active.merge_cells("J1:K1")
    book.active.merge_cells("J2:K2")
    book.active["L1"] = "# note"
    book.save(tmp_path / "a.xlsx")
    assert monier.check(tmp_path / "a.xlsx")[0].utilisation == used()


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        ("enc-cp1251.csv", "Балка Б1", "cp1251"),
        ("enc-shift-jis.csv", "大梁 G1", "cp932"),
        ("enc-tis-620.csv", "คาน B1", "cp874"),
        ("enc-shift-jis.json", "rib-1", "cp932"),
        ("enc-cp1251-bars.csv", "B1", "cp1251"),
    ],
)
def test_a_guessed_encoding_is_said_with_each_case(name, text, encoding):
    results = trial(name)
    assert results[0].id == text
    assert all(f"--encoding {encoding}" in said(r) and r.verdict == "pass" for r in results)
    run = cli("check", FILES / name, "--encoding", encoding, "--format", "jsonl")
    assert json.loads(run.stdout.splitlines()[0])["id"] == text and "guessed" not in run.stdout


def test_cyrillic_bars():
    assert trial("enc-cp1251-bars.csv")[0].utilisation == used("7 tm", "4Ø28")


@pytest.mark.parametrize(
    "text",
    [
        "Träger über Tür, Größe, Öffnung, Maß, Süd",
        "Poutre à l’étage, côté façade, créée, œuvre, Île, maître, première, où, hétérogène",
        "Viga año, sección, ¿qué?, ¡sí!, nº 3, 1ª, construção, fundações, ações",
        "Città, più, però, così",
        "Bjælke på første, Øst, Ås, Väggöppning, pää, Höhe",
        "4Ø20, 2ø8, Ø10/15 cm, 12 kg/cm², m³, 20°, ±5, 3×4, ½, 33¼, „alt“, “old” – new, € § µm",
    ],
)
def test_western_text_is_read_without_a_word(text):
    for part in [text, *text.split(", ")]:
        read = Text(io.BytesIO(part.encode("cp1252")))
        assert ("".join(read.blocks()), read.warning) == (part, "")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Nosník č. 1, příčel, průvlak", "cp1250"),
        ("Průvlak P1", "cp1250"),
        ("Żebro główne", "cp1250"),
        ("Podciąg", "cp1250"),
        ("Ригель, колонна, плита перекрытия", "cp1251"),
        ("小梁, 柱, 床スラブ", "cp932"),
        ("คานชั้นสอง, เสา, พื้น, ยาน", "cp874"),
    ],
)
def test_other_text_is_read_with_a_warning(text, encoding):
    read = Text(io.BytesIO(f"id\n{text}\n".encode(encoding)))
    assert ("".join(read.blocks()), encoding in read.warning) == (f"id\n{text}\n", True)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("主梁一号", "gbk"), ("Δοκός", "cp1253"), ("보 기둥", "cp949"), ("Kiriş", "cp1254")],
)
def test_a_short_text_may_be_guessed_wrongly_but_not_unsaid(text, encoding):
    assert Text(io.BytesIO(text.encode(encoding))).warning
    assert "".join(Text(io.BytesIO(text.encode(encoding)), fallback=encoding).blocks()) == text


def test_the_named_encoding_leaves_unicode_files_alone(tmp_path):
    for name, encoding in (("a.csv", "utf-8"), ("b.csv", "koi8-r")):
        (tmp_path / name).write_text(f"{HEADER},moment [tm]\nБ{ROW},7\n", encoding=encoding)
    assert [r.id for r in monier.Session(encoding="koi8-r").check(tmp_path)] == ["Бrib"] * 2
    run = cli("check", tmp_path, "--encoding", "klingon")
    assert run.exit_code == 2 and "name an encoding" in run.stderr


@pytest.mark.parametrize("style", [None, '"', "'"])
@pytest.mark.parametrize("flow", [None, True, False])
def test_yaml_is_read_as_pyyaml_writes_it(tmp_path, style, flow):
    cases = [rib(f"{n} tm") | {"id": f"a{n}", "title": "one\n- two: 'x'\n\n"} for n in (7, 12)]
    options = {"default_flow_style": flow, "width": 20, "version": (1, 1), "explicit_end": flow}
    for documents in (cases, [cases], [{"cases": cases}]):
        text = yaml.safe_dump_all(documents, default_style=style, **options)
        results = check_text(tmp_path, text)
        assert [r.utilisation for r in results] == [used("7 tm"), used("12 tm")], text


def test_a_quoted_line_may_start_with_a_dash_and_merges_may_repeat(tmp_path):
    text = f'cases:\n- &a {json.dumps(rib())}\n- <<: *a\n  <<: {{id: b}}\n  title: "x\n- y"\n'
    second = check_text(tmp_path, text)[1]
    meant = yaml.safe_load(text)["cases"][1]
    assert (second.id, second.title, second.utilisation) == (meant["id"], meant["title"], used())


def test_cover_and_bars_as_drawn_in_a_table(tmp_path):
    """500 - 30 - 20 / 2 = 460 mm."""
    start = "method,rules,concrete,steel,width [mm],height [mm],moment [kNm]"
    row = "melan-slab,is-456-2000,M20,Fe415,250,500,35"
    (drawn,) = check_text(tmp_path, f"{start},cover [mm],steel_area\n{row},30,3-DB20\n", "a.csv")
    (plain,) = check_text(
        tmp_path, f"{start},effective_depth,steel_area\n{row},460 mm,3Ø20\n", "a.csv"
    )
    assert drawn.values["steel_stress"] == plain.values["steel_stress"]
