"""The page's server, over HTTP. Results are compared with those of the command and the API."""

import json
import socket
import threading
from urllib.parse import urlsplit

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

import monier
from monier.catalogue import load_catalogue
from monier.reading.entries import read_entry
from monier.web.building import BuildingCheck, project_text
from monier.web.typed import yaml_text
from monier.web.uploads import Uploads
from monier.web.workspace import RequestError, Workspace
from support import cli

SLAB = {
    "method": "melan-slab",
    "section": {"width": "100 cm", "effective_depth": "12 cm", "steel_area": "9 cm2"},
    "materials": {"modular_ratio": "15", "allowable_concrete": "40 kg/cm2"},
    "actions": {"moment": "0.8 tm"},
}
PACK = """format: 1
id: own
title: An office's pack
values:
  allowable_steel: {value: %d kg/cm2, source: a test, status: confirmed}
"""
VEHICLE = "name: Cart\nsource: a test\nstatus: confirmed\nforces: [1 kN]\n"
SCHEDULE = "id,width,effective_depth,steel_area,moment,rules\nS1,100 cm,12 cm,9 cm2,0.8 tm,%s\n"
DEFAULTS = {"method": "melan-slab", "materials": SLAB["materials"]}
OUTSIDE = "outside the folder that is served"


def test_it_answers_only_its_own_page(server):
    client, address = server.client, urlsplit(server.address)
    assert client.get("").status_code == server.post("choices").status_code == 200
    root = f"http://{address.netloc}"
    for path in ("/", "/main.js", "/wrong/", "/wrong/choices", address.path[:-2] + "/", "/ä/"):
        assert client.get(root + path).status_code == 403
    for headers in (
        {"Host": f"other.invalid:{address.port}", "Origin": f"http://other.invalid:{address.port}"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ):
        assert client.post("choices", json={}, headers=headers).status_code == 403
        assert client.get("", headers=headers).status_code == 403
    request = client.build_request("POST", "choices", json={})
    del request.headers["Origin"]
    assert client.send(request).status_code == 403


@pytest.mark.parametrize("name", ["office.yaml", "%2e%2e/app.py", "..%2fapp.py", "static/main.js"])
def test_it_serves_only_the_files_of_the_page(server, name):
    assert server.client.get(name).status_code == 404


def test_a_port_in_use_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", "--port", taken.getsockname()[1])
    assert run.exit_code == 2
    assert "cannot be used" in run.output


@pytest.mark.parametrize("name", load_catalogue().methods)
def test_the_example_of_each_form_gives_the_result_of_the_api(server, name):
    example = server.ask("form", method=name)["example"]
    answer = server.ask("member", case={**example, "method": name})
    (expected,) = monier.check({**load_catalogue().methods[name].example, "method": name})
    assert answer["verdict"] == expected.verdict == "pass"
    assert float(answer["utilisation"] or 0) == pytest.approx(expected.utilisation or 0, abs=1e-3)


def test_a_plugin_has_a_form_with_the_usual_keys_first(server):
    keys = server.ask("form", method="anchor")["root"]["keys"]
    assert [key["name"] for key in keys if key["isUsual"]] == ["id", "title", "pull"]
    assert [key["name"] for key in keys][:3] == ["id", "title", "pull"]
    assert "datasheet" in [key["name"] for key in keys]


@given(
    st.text(min_size=1, max_size=12) | st.from_regex(r"-?\d{1,4}([.,e]-?\d{1,4})?", fullmatch=True)
)
def test_what_was_typed_is_read_back_from_the_yaml(text):
    document = read_entry(1, yaml_text({"key": text}))
    assert (str(document.data["key"]), document.faults) == (text, [])


def _write(file, content):
    if file.suffix != ".xlsx":
        file.write_text(content)
        return
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for index, line in enumerate(content.splitlines()):
            sheet.write_row(index, 0, line.split(","))


def _through_pack(server, path):
    return server.ask("member", case={**SLAB, "rules": path})


def _through_extends(server, path):
    pack = PACK.replace("id: own", f"id: child\nextends: {json.dumps(path)}") % 1000
    (server.folder / "child.yaml").write_text(pack)
    return _through_pack(server, "child.yaml")


def _through_vehicle(server, path):
    load = {"type": "vehicle", "name": [path], "share": "1", "impact": "0"}
    case = {name: value for name, value in SLAB.items() if name != "actions"}
    return server.ask("member", case={**case, "span": "2 m", "loads": [load]})


def _through_plugin(server, path):
    return server.ask("member", case={"method": "anchor", "pull": "1 N", "datasheet": path})


def _through_cell(server, path):
    project = {"defaults": DEFAULTS, "members": [{"file": "slabs.csv"}]}
    return server.building(project, slabs=SCHEDULE % path)[1]


def _through_defaults(server, path):
    project = {"defaults": {**DEFAULTS, "rules": path}, "members": [{"file": "slabs.csv"}]}
    return server.building(project, slabs=SCHEDULE % "")[1]


def _through_members(server, path):
    return server.building({"defaults": DEFAULTS, "members": [{"file": path}]})[1]


def _through_forces(server, path):
    project = {"defaults": DEFAULTS, "members": [{"file": "slabs.csv"}], "forces": [{"file": path}]}
    return server.building(
        project, slabs=SCHEDULE.replace(",moment", "").replace(",0.8 tm", "") % ""
    )[1]


@pytest.mark.parametrize(
    ("check", "name", "content"),
    [
        (_through_pack, "pack.yaml", PACK % 1000),
        (_through_extends, "base.yaml", PACK % 1000),
        (_through_extends, "old,base.yaml", PACK % 1000),
        (_through_cell, "cell.yaml", PACK % 1000),
        (_through_defaults, "default.yaml", PACK % 1000),
        (_through_vehicle, "cart.yaml", VEHICLE),
        (_through_plugin, "datasheet.txt", "1234"),
        (_through_plugin, "read-and-written.log", "1234"),
        (_through_plugin, "sqlite.db", ""),
        (_through_members, "members.csv", SCHEDULE % ""),
        (_through_members, "members.xlsx", SCHEDULE % ""),
        (_through_forces, "forces.csv", "id,moment\nS1,0.5 tm\n"),
    ],
    ids=lambda each: getattr(each, "__name__", ""),
)
def test_no_file_outside_the_folder_is_read(server, check, name, content):
    def errors(path):
        return [m["text"] for m in check(server, path)["messages"] if m["level"] == "error"]

    beside = server.folder.with_name("served-too")  # its name starts like that of the served one
    beside.mkdir(exist_ok=True)
    for folder in (server.folder, beside):
        _write(folder / name, content)
    (server.folder / f"link-{name}").symlink_to(beside / name)
    (server.folder / f"{name}.d").symlink_to(beside)
    assert errors(name) == errors(str(server.folder / name)) == []
    for path in (f"../served-too/{name}", str(beside / name), f"link-{name}", f"{name}.d/{name}"):
        (error,) = errors(path)
        assert OUTSIDE in error
        # Nor does the answer tell whether the file exists.
        (beside / name).rename(beside / "hidden")
        assert errors(path) == [error]
        (beside / "hidden").rename(beside / name)
    offered = [pack["name"] for pack in server.ask("choices")["packs"]]
    assert not {f"link-{name}", f"{name}.d/{name}"} & set(offered)


def test_a_path_does_not_tell_whether_a_folder_outside_exists(server):
    (server.folder / "on-the-way.yaml").write_text(PACK % 1000)
    (server.folder.parent / "there").mkdir()
    assert _through_pack(server, "../served/on-the-way.yaml")["verdict"] == "pass"
    for folder in ("there", "not-there"):
        (message,) = _through_pack(server, f"../{folder}/../served/on-the-way.yaml")["messages"]
        assert OUTSIDE in message["text"]


def test_a_changed_pack_leaves_no_old_verdict(server):
    """The slab's steel has about 840 kg/cm2: M / (A z) = 80 000 / (9 * 10.5)."""
    pack = server.folder / "changing.yaml"
    pack.write_text(PACK % 1000)
    project = {"defaults": DEFAULTS, "members": [{"file": "slabs.csv"}]}
    check, status = server.building(project, slabs=SCHEDULE % pack.name)
    assert status["rows"][0]["verdict"] == _through_pack(server, pack.name)["verdict"] == "pass"
    assert pack.name in [each["name"] for each in server.ask("choices")["packs"]]
    pack.write_text(PACK % 600)
    assert _through_pack(server, pack.name)["verdict"] == "fail"
    for path in ("status", "member", "file"):
        response = server.post(f"building/{path}", check=check, number=0, format="html")
        assert response.text == "changing.yaml has changed; check the members again"


def test_nothing_in_the_folder_is_changed(server):
    def contents():
        return {file: file.is_file() and file.read_bytes() for file in server.folder.iterdir()}

    before = contents()
    project = {"defaults": DEFAULTS, "members": [{"file": "slabs.csv"}]}
    check, _ = server.building(project, slabs=SCHEDULE % "")
    report = server.post("building/file", check=check, format="html").text
    assert "<dd>slabs.csv:2</dd>" in report
    assert contents() == before


@pytest.mark.parametrize("name", ["../up.csv", "a\\b.csv", "C:up.csv", "", "..", "plugin.py"])
def test_an_upload_is_a_table_with_a_plain_name(server, name):
    assert server.upload(name, b"id,width\n").status_code == 400


def test_an_upload_has_a_limit(server):
    limit = server.ask("choices")["largestUpload"]
    response = server.upload("large.csv", bytes(limit + 1))
    assert (response.status_code, response.text) == (413, "this is more than the limit of 50 MB")


def test_a_file_that_is_no_table_is_named(server):
    upload = server.upload("letter.xlsx", b"PK\x03\x04 no workbook").json()["upload"]
    response = server.post("guess", uploads=[upload])
    assert response.status_code == 400
    assert response.text.startswith("letter.xlsx: ")


def test_a_load_case_at_the_end_of_a_long_table_is_offered(server):
    rows = "Label;Output Case;V2 [kN];M3 [kNm]\n" + "B1;Dead;1;2\n" * 21_000 + "B1;Wind;3;4\n"
    guess = server.ask("guess", uploads=[server.upload("long.csv", rows).json()["upload"]])
    assert guess["tables"][0]["columns"][1]["values"] == ["Dead", "Wind"]


@pytest.mark.parametrize(
    ("path", "question"),
    [
        ("member", {}),
        ("member", {"case": {"cases": [SLAB, SLAB], "method": "melan-slab"}}),
        ("member", {"case": {"members": [{"file": "members.csv"}]}}),
        ("member/file", {"case": SLAB, "format": "exe"}),
        ("form", {"method": "nothing"}),
        ("guess", {"uploads": ["unknown"]}),
        ("building/start", {"project": {"members": "x"}, "uploads": []}),
        ("building/status", {"check": "unknown"}),
    ],
)
def test_a_wrong_request_is_refused_with_a_reason(server, path, question):
    response = server.post(path, **question)
    assert response.status_code == 400
    assert " " in response.text


@pytest.mark.parametrize(
    "content",
    [
        "",
        "- 1",
        "method: a\n---\nmethod: b",
        "method: a\nspan: 1 m\nspan: 9 m",
        "cases: []",
        "a: [",
    ],
)
def test_only_a_file_with_one_clear_case_is_opened(server, content):
    assert server.client.post("member/read", content=content).status_code == 400


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("", "no project file"),
        ("method: t-beam", "no project file"),
        ("members: [{file: a.csv}]\ncases: [{id: B1}]", "no place for its cases"),
        ("members:\n  - {file: a.csv, wher: {}}", "line 2: "),
        ("members: [{file: a.csv}]\nmembers: [{file: b.csv}]", "line 2: "),
    ],
)
def test_only_a_sound_project_of_tables_is_opened(server, content, reason):
    response = server.client.post("project/read", content=content)
    assert response.status_code == 400
    assert reason in response.text


def test_a_check_shows_its_progress_and_stops_when_cancelled(server, tmp_path, monkeypatch):
    """In this process, where the check can be held at its second member."""
    monkeypatch.chdir(server.folder)
    workspace, uploads = Workspace(), Uploads(tmp_path)
    checked, reached, goes_on = [], threading.Event(), threading.Event()

    def result(session, raw, *arguments, **options):
        checked.append(raw.id)
        if len(checked) == 2:
            reached.set()
            goes_on.wait(30)

    monkeypatch.setattr(monier.Session, "result", result)
    rows = SCHEDULE % "" + "".join(f"S{n},1 m,9 cm,9 cm2,1 tm,\n" for n in (2, 3, 4))
    files = uploads.files([uploads.add("slabs.csv", rows.encode())])
    text = project_text({"defaults": DEFAULTS, "members": [{"file": "slabs.csv"}]})
    before = set(threading.enumerate())
    check = BuildingCheck(workspace, uploads, text, files)
    (thread,) = set(threading.enumerate()) - before
    assert reached.wait(30)
    assert check.status(0) == {"done": 1, "total": 4}
    with pytest.raises(RequestError, match="has not ended"):
        check.results()
    check.cancel()
    goes_on.set()
    thread.join(30)
    assert checked == ["S1", "S2"]
    with pytest.raises(RequestError, match="cancelled"):
        check.results()
