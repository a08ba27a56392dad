"""Both flows of the page in Chromium, on a laptop's screen.

The T-beam is Melan's example, with 985 kg/cm2 in its steel. The building is that of
examples/building, and is compared with its own project file on the command line.
"""

import json
import shutil

import pytest
import yaml
from pypdf import PdfReader

from monier.cases.projects.where import RowFilter
from support import ROOT, cli

api = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright")
expect = api.expect
expect.set_options(timeout=20_000)

BUILDING = ROOT / "examples" / "building"
TABLES = [BUILDING / "beam-schedule.csv", BUILDING / "beam-forces.csv"]
BEAMS = "double-reinforcement"
MARKUP = '<img src=x id="injected"><b>&lt;'


@pytest.fixture(scope="module")
def context(browser):
    return browser.new_context(viewport={"width": 1366, "height": 768})


@pytest.fixture
def page(context, server):
    """Whatever a test does, the page raises no error, and asks only its own server."""
    page, errors, asked = context.new_page(), [], []
    page.on("pageerror", lambda error: errors.append(error.stack))
    page.on("request", lambda request: asked.append(request.url))
    page.goto(server.address)
    expect(verdict(page)).to_contain_text("pass")
    yield page
    assert page.locator("#injected").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 1366
    page.close()
    assert errors == []
    assert [url for url in asked if not url.startswith((server.address, "blob:", "data:"))] == []


def verdict(page):
    return page.locator("#member-verdict")


def field(page, name):
    return page.locator(f'main:visible [name="{name}"]')


def button(page, name):
    """By CSS: a search by role or label is slow among the thousands of options of the page."""
    return page.locator(f"button:text-is({json.dumps(name)}):visible")


def labelled(page, label):
    return page.locator(f'[aria-label="{label}"]')


def press(page, name):
    button(page, name).click()


def choose(page, label, value):
    labelled(page, label).select_option(value)


def choose_t_beam(page):
    field(page, "method").select_option("t-beam")
    expect(verdict(page)).to_have_text("pass0.985")


def confirm_columns(page):
    for box in labelled(page, "These columns are right").all():
        box.check()


def drop(page, **tables):
    """Each as NAME.csv."""
    make = """tables => {
        const dropped = new DataTransfer();
        for (const name in tables) dropped.items.add(new File([tables[name]], `${name}.csv`));
        return dropped;
    }"""
    page.evaluate("document.querySelectorAll('.table').forEach(each => each.id = 'old')")
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(make, tables)})
    expect(page.locator(f'#old[aria-label="{[*tables][-1]}.csv"]')).to_have_count(0)
    expect(button(page, "Check members")).to_be_enabled()


def downloaded(page, name, folder):
    with page.expect_download() as started:
        press(page, name)
    file = folder / started.value.suggested_filename
    started.value.save_as(file)
    return file


def pdf_text(file):
    return " ".join(each.extract_text() for each in PdfReader(file).pages)


def checked(file):
    return json.loads(cli("check", file, "--format", "json").stdout)["cases"]


def test_one_member_from_the_form_to_a_pdf(page, tmp_path):
    choose_t_beam(page)
    expect(page.locator("#member-result svg").first).to_be_in_viewport()
    expect(page.locator("#member-result .finding")).to_contain_text("not checked")
    field(page, "title").fill(MARKUP)
    field(page, "id").fill("1.10")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("220")
    expect(field(page, "section.width")).to_have_accessible_description(
        "found 220 without a unit; give a length in mm, cm or in, as in '220 cm'"
    )
    expect(verdict(page)).to_have_text("invalid")
    page.keyboard.type(" cm")
    field(page, "actions.moment").fill("3103650 kgcm")  # twice the example's
    expect(verdict(page)).to_have_text("unconfirmed1.970")
    press(page, "keep them as yours")
    expect(verdict(page)).to_have_text("fail1.970")

    field(page, "rules").select_option("is-456-2000")
    expect(verdict(page)).to_have_text("incomplete")
    expect(field(page, "materials.allowable_steel")).to_have_value("")
    for name, value in {
        "span": "8 m",
        "materials.concrete": "M25",
        "materials.steel": "Fe415",
    }.items():
        expect(field(page, name)).to_have_class("gap")
        field(page, name).fill(value)
    expect(verdict(page)).to_contain_text("pass")

    file = downloaded(page, "Case (YAML)", tmp_path)
    (case,) = checked(file)
    assert (case["id"], case["title"], case["verdict"]) == ("1.10", MARKUP, "pass")
    shown = verdict(page).text_content().removeprefix("pass")
    assert float(shown) == pytest.approx(case["utilisation"], abs=1e-3)
    assert shown in pdf_text(downloaded(page, "Report (PDF)", tmp_path))

    text = file.read_text(encoding="utf-8")
    press(page, "Empty the form")
    field(page, "rules").select_option("")
    page.set_input_files("#member [type=file]", file)
    expect(verdict(page)).to_have_text(f"pass{shown}")
    assert downloaded(page, "Case (YAML)", tmp_path).read_text(encoding="utf-8") == text
    file.write_text(f"{text}torsion: 5 tm\n", encoding="utf-8")
    page.set_input_files("#member [type=file]", file)
    expect(page.locator("#member-editor .notice")).to_contain_text("no place for torsion")


def test_a_value_left_from_the_example_gives_no_pass(page):
    """With the example's 45 cm2 the beam holds. Its own 4Ø20 have M / (A z), about 2400 kg/cm2."""
    choose_t_beam(page)
    field(page, "section.effective_depth").fill("45 cm")
    field(page, "actions.moment").fill("12,5 tm")
    expect(verdict(page)).to_contain_text("unconfirmed")
    expect(page.locator("#member-example")).to_contain_text("steel area")
    expect(page.locator("#member .verdict.pass:visible")).to_have_count(0)
    expect(page.locator("#member .toolbar button:enabled")).to_have_count(0)
    field(page, "section.steel_area").fill("4Ø20")
    press(page, "keep them as yours")
    expect(verdict(page)).to_contain_text("fail2.3")


def test_loads_are_entered_as_a_list(page):
    """w l² / 8 = 2 t/m * (6 m)² / 8 = 9 tm, and 985 * 9 / 15.518 = 571 kg/cm2."""
    choose_t_beam(page)
    field(page, "actions.moment").fill("")
    page.locator("#member .form > .group > .more").click()
    field(page, "span").fill("6 m")
    for _ in range(2):
        labelled(page, "Add to loads").click()
    field(page, "loads[1].intensity").fill("2 t/m")
    field(page, "loads[0].type").select_option("point")
    expect(field(page, "loads[0].force")).to_have_attribute("aria-invalid", "true")
    labelled(page, "Remove loads[0]").click()
    expect(field(page, "loads[0].intensity")).to_have_value("2 t/m")
    expect(page.locator("#member-result tr", has_text="steel stress").first).to_contain_text("0.57")


def test_what_another_method_does_not_take_is_named(page):
    choose_t_beam(page)
    field(page, "section.web_width").fill("25 cm")
    field(page, "section.effective_depth").fill("41 cm")
    field(page, "method").select_option("melan-slab")
    expect(page.locator("#member-editor .notice")).to_contain_text("section.web_width")
    expect(field(page, "section.effective_depth")).to_have_value("41 cm")
    expect(field(page, "actions.moment")).to_have_value("")
    field(page, "method").select_option("t-beam")
    expect(field(page, "section.web_width")).to_have_value("25 cm")


def held_requests(page, pattern):
    """A function that waits for the next one."""
    held = []
    page.route(pattern, lambda route: held.append(route))

    def next_request():
        for _ in range(500):
            if held:
                return held.pop(0)
            page.wait_for_timeout(20)
        raise TimeoutError

    return next_request


def test_the_rating_follows_the_verdict_and_is_never_that_of_other_input(page):
    page.set_input_files("#member [type=file]", ROOT / "examples" / "three-span-girder.yaml")
    result = page.locator("#member-result")
    expect(result).to_contain_text("Rating factor")
    next_request = held_requests(page, "**/member")
    field(page, "section.web_width").fill("19 in")
    first = next_request()
    expect(verdict(page)).to_contain_text("pass")
    expect(result.locator("svg")).to_have_count(1)
    expect(result).not_to_contain_text("Rating factor")
    field(page, "loads[2].share").fill("2")
    second = next_request()
    with page.expect_response("**/member"):
        first.continue_()
    press(page, "Calculation")
    expect(verdict(page)).to_contain_text("fail")
    expect(result).not_to_contain_text("Rating factor")
    second.continue_()
    expect(page.locator("dialog[open] #dialog-title")).to_contain_text("fail")
    expect(result).to_contain_text("Rating factor")


def test_a_verdict_is_never_that_of_other_input(page):
    choose_t_beam(page)
    field(page, "id").fill("B1")
    press(page, "keep them as yours")
    expect(verdict(page)).to_have_text("pass0.985")
    next_request = held_requests(page, "**/member/preview")
    field(page, "actions.moment").fill("1 tm")
    first = next_request()
    field(page, "actions.moment").fill("100 tm")
    first.continue_()
    second = next_request()  # so the first answer, a pass, has arrived
    assert verdict(page).text_content() == "checking"
    expect(page.locator("#member-result .verdict:visible")).to_have_count(0)
    second.continue_()
    expect(verdict(page)).to_contain_text("fail")
    field(page, "actions.moment").fill("1 tm")
    next_request().abort()
    expect(verdict(page)).to_have_text("no result")
    expect(page.locator("#member-result")).to_be_empty()


def test_a_building_from_its_tables_to_a_pdf(page, tmp_path):
    press(page, "A building")
    page.set_input_files("#files", TABLES)
    expect(labelled(page, "Column of moment")).to_have_value("M3")
    press(page, "Check members")
    expect(labelled(page, "Use of d top")).to_be_focused()

    field(page, "rules").select_option("is-456-2000")
    field(page, "materials.concrete").fill("M25")
    field(page, "materials.steel").fill("Fe415")
    schedule = labelled(page, "beam-schedule.csv")
    choose(schedule, "Method of this table", BEAMS)
    choose(schedule, "Key 2", "bars[1].area")
    choose(schedule, "Key 5", "bars[1].depth")
    choose(page, "Use of Top bars", "bars[0].area")
    choose(page, "Use of d top", "bars[0].depth")
    choose(page, "Use of s", "web_steel[0].spacing")
    choose(page, "Use of Stirrup", "web_steel[0].area")
    labelled(page, "Template of web_steel[0].area").fill("2Ø{Stirrup}")
    choose(page, "Use of T", "ignore")
    labelled(page, "1.5DL+1.5LL").uncheck()
    press(page, "Check members")
    expect(labelled(schedule, "These columns are right")).to_be_focused()
    confirm_columns(page)
    press(page, "Check members")
    rows = page.locator(".members tbody tr")
    expect(rows).to_have_count(5)

    expected = [case for case in checked(BUILDING / "project.yaml") if case["method"] == BEAMS]
    expected.sort(key=lambda case: -case["utilisation"])
    for row, case in zip(rows.all(), expected, strict=True):
        name, shown, utilisation, _, attention = row.locator("td").all_text_contents()
        assert (name, shown) == (case["id"], case["verdict"])
        assert float(utilisation) == pytest.approx(case["utilisation"], abs=1e-3)
        assert ", T, " in attention
    page.click("#title-block summary")
    page.fill("#title-block [name=project]", "Old Mill")
    for table in TABLES:
        shutil.copy(table, tmp_path)
    again = checked(downloaded(page, "Project (YAML)", tmp_path))
    assert {c["id"]: c["checks"] for c in again} == {c["id"]: c["checks"] for c in expected}
    assert {case["method"] for case in again} == {BEAMS}
    assert "project: Old Mill" in (tmp_path / "project.yaml").read_text(encoding="utf-8")
    text = pdf_text(downloaded(page, "Report (PDF)", tmp_path))
    assert "Old Mill" in text
    assert all(case["id"] in text for case in expected)

    rows.first.locator("button").press("Enter")
    expect(page.locator("dialog[open]")).to_contain_text("Governing check")
    page.keyboard.press("Escape")
    expect(rows.first.locator("button")).to_be_focused()
    field(page, "materials.concrete").fill("M15")
    assert rows.count() == 0
    expect(button(page, "Report (PDF)")).to_be_disabled()

    # Another day, the saved project is opened again.
    saved, trouble = tmp_path / "project.yaml", page.locator("#upload-trouble")
    text = saved.read_text(encoding="utf-8")
    page.reload()
    expect(verdict(page)).to_contain_text("pass")
    press(page, "A building")
    page.set_input_files("#files", [saved, TABLES[0]])
    expect(trouble).to_contain_text("drop it together with beam-forces.csv")
    page.set_input_files("#files", [saved, TABLES[1]])
    expect(field(page, "materials.concrete")).to_have_value("M25")
    confirm_columns(page)
    assert downloaded(page, "Project (YAML)", tmp_path).read_text(encoding="utf-8") == text
    for old, new, refusal in [
        ("ignore:", "notes:", 'cannot show what "notes" says of beam-forces.csv'),
        ("file: beam-f", "file: tables/beam-f", "names tables/beam-forces.csv with a folder"),
    ]:
        saved.write_text(text.replace(old, new), encoding="utf-8")
        page.set_input_files("#files", saved)
        expect(trouble).to_contain_text(refusal)


def test_a_project_keeps_its_patterns_and_a_table_that_it_reads_twice(page, tmp_path):
    """Also after that table is dropped again, and after another one is."""
    project = yaml.safe_load((BUILDING / "project.yaml").read_bytes())
    project["forces"].append({**project["forces"][0], "where": {"Output Case": "1.5*"}})
    shutil.copytree(BUILDING, tmp_path, dirs_exist_ok=True)
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    expected = {case["id"]: case["checks"] for case in checked(tmp_path / "project.yaml")}
    press(page, "A building")
    page.set_input_files("#files", sorted(tmp_path.iterdir()))
    expect(page.locator("#tables")).to_contain_text("Only the rows where Output Case is 1.5*")
    expect(labelled(page, "column-forces.csv")).to_contain_text("First row: 15.30")
    for table in TABLES:
        drop(page, **{table.stem: table.read_text(encoding="utf-8")})
    expect(labelled(page, "beam-forces.csv")).to_have_count(2)
    confirm_columns(page)
    again = checked(downloaded(page, "Project (YAML)", tmp_path))
    assert {case["id"]: case["checks"] for case in again} == expected


def test_a_star_in_the_name_of_a_load_case_lets_no_other_in(page, tmp_path):
    forces = TABLES[1].read_text(encoding="utf-8").replace("Service 1", "1*DL")
    forces = forces.replace("1.5DL+1.5LL", "1.5*DL")
    press(page, "A building")
    page.set_input_files("#files", TABLES[0])
    drop(page, forces=forces)
    labelled(page, "1.5*DL").uncheck()
    labelled(page, "Remove beam-schedule.csv").click()
    choose(page, "Use of T", "ignore")
    confirm_columns(page)
    (entry,) = yaml.safe_load(downloaded(page, "Project (YAML)", tmp_path).read_bytes())["forces"]
    rows = RowFilter(None, entry["where"]["Output Case"])
    assert [rows.matches(name) for name in ("1*DL", "1.5*DL")] == [True, False]


def test_a_table_that_is_dropped_again_keeps_its_settings_but_no_old_rows(page):
    """The steel has M / (A z) = 100 000 / (9 * 10.5), about 1060 kg/cm2, for each tm."""
    forces = "Label,Output Case,M3 [tm],M2 [tm]\nS1,A,0.1,0.01\n,B,%s,0\n"
    drop(page, slabs="Mark,b [cm],d [cm],As [cm2]\nS1,100,12,9\n", forces=forces % 0.5)
    field(page, "rules").select_option("melan-1905")
    expect(labelled(page, "Use of M2 [tm]")).not_to_contain_text("A note")
    choose(page, "Use of M2 [tm]", "ignore")
    labelled(page, "Fill down Label").check()
    for moment, expected in ((0.5, "pass"), (2, "fail")):
        drop(page, forces=forces % moment)
        confirm_columns(page)
        press(page, "Check members")
        expect(page.locator(".members .verdict")).to_have_text(expected)
    drop(page, forces="no table")
    expect(page.locator("#upload-trouble")).to_contain_text("no header was found")
    expect(page.locator(".table")).to_have_count(1)


def test_a_schedule_of_columns_shows_its_guessed_method(page):
    drop(page, **{file.stem: file.read_text("utf-8") for file in sorted(BUILDING.glob("*.csv"))})
    schedule = labelled(page, "column-schedule.csv")
    expect(labelled(schedule, "Method of this table")).to_have_value("column")
    choose(schedule, "Use of s", "ties.spacing")


def test_a_dropped_table_stays_text_and_its_check_can_be_cancelled(page):
    quoted = '"' + MARKUP.replace('"', '""') + '"'
    header = f"id,width,effective_depth,steel_area,moment,{quoted}\n"
    rows = "".join(f"S{n},1 m,12 cm,9 cm2,{n} kgm,{quoted}\n" for n in range(1, 4))

    drop(page, **{"<i>": header + rows})
    confirm_columns(page)
    # However fast this machine is, the page is told that the check is still under way.
    page.route("**/status", lambda route: route.fulfill(json={"done": 1, "total": 3}))
    press(page, "Check members")
    expect(page.locator("#progress")).to_contain_text("1 of 3 members")
    with page.expect_response("**/building/cancel"):
        press(page, "Cancel")
    page.unroute_all(behavior="ignoreErrors")
    expect(page.locator("#building-status")).to_have_text("Cancelled. There are no results.")
    expect(page.locator("#building-result")).to_be_empty()

    drop(page, **{"<i>": f"{header}{quoted},1 m,12 cm,9 cm2,1 tm,{quoted}\n"})
    confirm_columns(page)
    press(page, "Check members")
    press(page, MARKUP)
    expect(page.locator("dialog[open]").get_by_role("heading").first).to_contain_text(MARKUP)
    expect(page.locator("dialog[open]")).to_contain_text("<i>.csv:2")
