"""A real `monier serve`, on a folder beside which lie files that it must not read."""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from support import ROOT

httpx = pytest.importorskip("httpx")
pytest.importorskip("starlette")
pytest.importorskip("uvicorn")

PLUGIN = """
import sqlite3
from pathlib import Path

from monier.calc.lookup import InvalidInputError
from monier.plugin import Force, Method, hookimpl, inputs, key


@inputs
class Anchor:
    pull: Force = key("The pull on the anchor")
    datasheet: str | None = key("A file with its capacity in N", default=None)


def capacity_in(file):
    if file.endswith(".db"):
        address = Path(file).absolute().as_uri() + "?mode=ro"
        return sqlite3.connect(address, uri=True).execute("select 1000").fetchone()[0]
    with open(file, "r+" if file.endswith(".log") else "r") as stream:
        return float(stream.read())


def run(case, sheet):
    try:
        capacity = capacity_in(case.datasheet) if case.datasheet else 1000.0
    except OSError as error:
        raise InvalidInputError("datasheet", error.strerror) from error
    sheet.note(f"the capacity is {capacity} N")


@hookimpl
def monier_methods():
    return [
        Method(name="anchor", title="An anchor", source="a test", case=Anchor, run=run,
               values={}, example={"pull": "500 N"})
    ]
"""


class Server(NamedTuple):
    address: str
    folder: Path
    client: "httpx.Client"

    def post(self, path, **question):
        return self.client.post(path, json=question)

    def ask(self, path, **question):
        response = self.post(path, **question)
        assert response.status_code == 200, response.text
        return response.json()

    def upload(self, name, content):
        return self.client.post("upload", params={"name": name}, content=content)

    def building(self, project, **tables):
        """The id of the check, and its table of members. Each table is uploaded as NAME.csv."""
        uploads = [self.upload(f"{n}.csv", text).json()["upload"] for n, text in tables.items()]
        check = self.ask("building/start", project=project, uploads=uploads)["check"]
        for _ in range(150):
            if "rows" in (status := self.ask("building/status", check=check)):
                return check, status
        raise TimeoutError


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    top = tmp_path_factory.mktemp("web")
    folder, plugin = top / "served", top / "anchor.py"
    shutil.copytree(ROOT / "examples" / "office-pack", folder)
    plugin.write_text(PLUGIN, encoding="utf-8")
    command = [sys.executable, "-m", "monier", "serve", str(folder), "--plugin", str(plugin)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = process.stdout.readline() + process.stdout.readline()
            address, origin = re.search(r"(http://127\.0\.0\.1:\d+)/\S+/", printed).group(0, 1)
            options = {"headers": {"Origin": origin}, "timeout": 60, "trust_env": False}
            with httpx.Client(base_url=address, **options) as client:
                yield Server(address, folder, client)
        finally:
            process.terminate()
