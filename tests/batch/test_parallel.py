"""Several processes, and a Dask cluster, give the output of one process."""

import json
import multiprocessing
import os
import shutil
import tracemalloc

import pytest
import xlsxwriter
import yaml

from monier.cases.sources import path_cases
from monier.catalogue import load_catalogue
from support import MAIN_RIB, ROOT, changed, cli

PLUGIN = """
import dataclasses, os
from monier.plugin import Ratio, ReportFormat, formula, hookimpl
import monier_t_beam

(T_BEAM,) = [method for method in monier_t_beam.monier_methods() if method.name == "t-beam"]

@formula("u", source="a test")
def doubled(x: Ratio) -> Ratio:
    return 2 * x

def run(case, sheet):
    if case.span == 13_000:
        os._exit(1)
    sheet.step(doubled, 1.5)
    T_BEAM.run(case, sheet)

def write(results, out, run):
    out.writelines(f"{each.id} {each.values}\\n".encode() for each in results)

@hookimpl
def monier_methods():
    return [dataclasses.replace(T_BEAM, name="own", run=run)]

@hookimpl
def monier_report_formats():
    return [ReportFormat(name="plain", extension=".txt", write=write)]
"""
COUNT = 250  # more than one chunk
HEADER = ["method", *MAIN_RIB["section"], *MAIN_RIB["materials"], "moment", "span", "remarks"]
ROW = ["t-beam", *MAIN_RIB["section"].values(), *MAIN_RIB["materials"].values()]
OUTPUTS = ("out.json", "out.csv", "out.txt")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """In each large file only the last case shows how the moments of the others are meant."""
    folder = tmp_path_factory.mktemp("project")
    (folder / "cases").mkdir()
    (folder / "plugin.py").write_text(PLUGIN)
    (folder / "usual.yaml").write_text("options: {web_compression: false}\n")
    shutil.copy(ROOT / "rules/melan-1905.yaml", folder / "cases")
    cases = [changed(MAIN_RIB, actions={"moment": f"{100 + n}.500 kgcm"}) for n in range(COUNT)]
    last = MAIN_RIB | {"method": "own", "span": "6,6 m", "rules": "melan-1905.yaml"}
    rows = [HEADER, *([*ROW, case["actions"]["moment"], "", "old"] for case in cases)]
    rows.append([*ROW, "15 tm", "6,6 m", ""])
    files = {
        "documents.yaml": "a: [\n---\n" + yaml.safe_dump_all([*cases, last]),
        "list.yaml": yaml.safe_dump({"cases": [*cases, last], "defaults": {"title": "Rib"}}),
        "list.json": json.dumps([*cases, last]),
        "small.yaml": yaml.safe_dump(last),
        "table.csv": "".join(";".join(map(str, row)) + "\n" for row in rows),
    }
    for name, text in files.items():
        (folder / "cases" / name).write_text(text)
    with xlsxwriter.Workbook(folder / "cases/book.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate([*rows[:3], rows[-1]]):
            sheet.write_row(index, 0, row)
    return folder


def run_in(folder, *options):
    before = os.getcwd()
    os.chdir(folder)
    try:
        given = ("cases", "--plugin", "plugin.py", "--defaults", "usual.yaml")
        output = cli("check", *given, *(f"--output={name}" for name in OUTPUTS), *options)
    finally:
        os.chdir(before)
    assert output.stderr == ""
    return [output.exit_code, output.stdout, *((folder / name).read_text() for name in OUTPUTS)]


@pytest.fixture(scope="module")
def serial(project):
    return run_in(project)


def test_the_last_case_settles_the_first(serial):
    cases = json.loads(serial[2])["cases"]
    assert len(cases) == 4 * (COUNT + 1) + 5
    assert [case["id"] for case in cases if case["utilisation"] is None] == ["documents#1"]
    first = [case for case in cases if "is read as 100500" in str(case["messages"])]
    assert len(first) == 5


@pytest.mark.parametrize(
    "start", sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()})
)
def test_processes_give_the_same_output(project, serial, start):
    before = multiprocessing.get_start_method(allow_none=True)
    multiprocessing.set_start_method(start, force=True)
    try:
        assert run_in(project, "--jobs", 2) == serial
    finally:
        multiprocessing.set_start_method(before, force=True)


def deadly(project, folder, *options):
    (folder / "a.json").write_text(json.dumps(MAIN_RIB | {"method": "own", "span": "13 m"}))
    given = (folder / "a.json", "--plugin", project / "plugin.py", "-o", folder / "out.json")
    output = cli("check", *given, *options)
    assert (output.exit_code, os.listdir(folder)) == (2, ["a.json"])
    assert "a worker process died" in output.stderr


def test_a_dead_worker_gives_a_clear_error(project, tmp_path):
    deadly(project, tmp_path, "--jobs", 2)


def test_a_dask_cluster_gives_the_same_output(project, serial, tmp_path):
    distributed, dask = pytest.importorskip("distributed"), pytest.importorskip("dask")
    local = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 60}
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        distributed.LocalCluster(n_workers=1, threads_per_worker=2, **local) as cluster,
    ):
        assert run_in(project, "--dask", cluster.scheduler_address) == serial
        deadly(project, tmp_path, "--dask", cluster.scheduler_address)


@pytest.mark.parametrize(
    ("name", "head", "case", "tail"),
    [
        ("a.yaml", "", "---\ntitle: {}\n", ""),
        ("a.yaml", "cases:\n", "- title: {}\n", "defaults: {span: 6 m}\n"),
        ("a.json", '{"cases": [', '{{"title": "{}"}},', '{}], "defaults": {}}'),
        ("a.csv", "method,title\n", "t-beam,{}\n", ""),
    ],
    ids=["documents", "list", "json", "csv"],
)
def test_memory_does_not_grow_with_the_file(tmp_path, name, head, case, tail):
    def peak(count):
        (tmp_path / name).write_text(head + case.format("x" * 2000) * count + tail)
        tracemalloc.start()
        try:
            read = path_cases(str(tmp_path / name), methods=load_catalogue().methods)
            assert sum(raw.data is not None for raw in read) >= count
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(1200) * 1.5 > peak(4800)
