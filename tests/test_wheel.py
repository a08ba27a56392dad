"""The built wheel works on its own, away from the checkout."""

import json
import shutil
import subprocess
import sys
import sysconfig
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder

from support import MAIN_RIB, ROOT, changed


def test_the_wheel_carries_engine_plugins_packs_and_templates(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
        assert "monier/schemas/result.json" in archive.namelist()
    case = changed(MAIN_RIB, span="6.6 m", section={"width": "380 cm"}, rules="melan-1905")
    (tmp_path / "rib.json").write_text(json.dumps(case))
    # -S keeps an editable install's link to the checkout off the path.
    paths = [str(tmp_path / "site"), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")]
    start = f"import sys; sys.path[:0] = {paths}; from monier.cli.main import main; main()"

    def monier(*arguments):
        command = [sys.executable, "-S", "-c", start, *arguments]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    files = ["-o", "rib.html", "-o", "rib.pdf"]
    result = json.loads(monier("check", "rib.json", "--format", "jsonl", *files))
    assert result["values"]["neutral_axis_depth"]["value"] == pytest.approx(129.49, abs=0.005)
    shutil.copytree(ROOT / "examples" / "building", tmp_path, dirs_exist_ok=True)
    lines = monier("check", "project.yaml", "--format", "jsonl", "-o", "report.html")
    members = [json.loads(line) for line in lines.splitlines()]
    assert {member["verdict"] for member in members} == {"pass"}
    assert len({member["id"] for member in members}) == len(members) == 9
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(member["id"] in report for member in members)
    monier("new-plugin", "trial")
    assert (tmp_path / "trial" / "pyproject.toml").is_file()
