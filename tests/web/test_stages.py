"""The first stage of an answer, against the whole check of the Python API."""

import random
import re
import threading
import time

import pytest
import yaml

import monier
from monier.calc.sheet import Sheet
from monier.catalogue import load_catalogue
from monier.web.stages import Superseded
from monier.web.typed import as_typed
from monier.web.workspace import Workspace, calculation, case_text
from support import ROOT

GIRDER = yaml.safe_load((ROOT / "examples" / "three-span-girder.yaml").read_bytes())
PLATE = {"method": "edge-beam-plate", **load_catalogue().methods["edge-beam-plate"].example}
SLAB = {
    "method": "melan-slab",
    "section": {"width": "100 cm", "effective_depth": "12 cm", "steel_area": "9 cm2"},
    "materials": {
        "modular_ratio": 15,
        "allowable_concrete": "40 kg/cm2",
        "allowable_steel": "1000 kg/cm2",
    },
}
STIFF = """format: 1
id: stiff
title: A pack that limits the deflection
checks:
  sag: {require: max_deflection <= span / 100000, source: a test, status: confirmed}
"""


@pytest.fixture(scope="module")
def workspace():
    return Workspace()


def split(permanent, variable):
    return {"permanent": {"moment": permanent}, "variable": {"moment": variable}}


def first_stage_agrees(workspace, case):
    """Returns the verdict."""
    first, (whole,) = workspace.preview_member(case_text(as_typed(case))), monier.check(case)
    assert first.verdict == whole.verdict
    assert {check.name: check.utilisation for check in first.checks} == pytest.approx(
        {check.name: check.utilisation for check in whole.checks}
    )
    decisive = [[m.text for m in each.messages if m.decisive] for each in (first, whole)]
    assert decisive[0] == decisive[1]
    assert first.not_checked == whole.not_checked
    return first.verdict


def test_seeded_beams(workspace):
    rng, verdicts = random.Random(17), set()
    materials = {**SLAB["materials"], "allowable_shear": "5 kg/cm2"}
    for _ in range(12):
        loads = [
            {"type": "line", "intensity": f"{rng.choice([1, 3, 20])} kN/m"},
            {"type": "vehicle", "name": ["H15", "Type 3"], "share": rng.choice([0.02, 0.2])},
        ]
        loads[1]["impact"] = 0
        spans = [f"{rng.randint(15, 30) / 10} m" for _ in range(rng.randint(1, 2))]
        verdicts.add(
            first_stage_agrees(
                workspace, {**SLAB, "materials": materials, "spans": spans, "loads": loads}
            )
        )
    assert verdicts == {"pass", "fail", "incomplete"}


def test_a_variable_load_that_helps_gives_no_pass(workspace):
    """The slab carries about 0.85 tm."""
    assert first_stage_agrees(workspace, {**SLAB, "actions": split("1.2 tm", "-0.8 tm")}) == "fail"


def test_a_wrongly_stated_rating_fails_at_once(workspace):
    case = {**SLAB, "actions": split("0.2 tm", "0.2 tm"), "stated": {"rating_factor": 9}}
    assert first_stage_agrees(workspace, case) == "fail"


def test_a_pack_gets_the_extremes_that_it_checks(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "stiff.yaml").write_text(STIFF)
    (tmp_path / "office.yaml").write_text("format: 1\nid: office\ntitle: Ours\nextends: stiff.yaml")
    assert first_stage_agrees(Workspace(), {**PLATE, "rules": "office.yaml"}) == "fail"


def test_the_first_stage_runs_no_trial_and_each_unloaded_section_once(workspace, monkeypatch):
    """The girder has 24 loaded situations for each of 4 trucks, and 17 unloaded ones."""
    runs, run = [], Sheet.run
    monkeypatch.setattr(Sheet, "run", lambda *arguments: runs.append(1) or run(*arguments))
    workspace.preview_member(case_text(as_typed(GIRDER)))
    assert len(runs) == 4 * 24 + 17


def test_the_first_stage_shows_the_checks_and_the_first_drawing(workspace):
    text = case_text(as_typed(GIRDER))
    first = calculation(workspace.preview_member(text))["html"]
    whole = calculation(workspace.check_member(text))["html"]
    (drawing,) = re.findall("<figure.*?</figure>", first)
    assert drawing == re.findall("<figure.*?</figure>", whole)[0]
    assert re.search("<h3>Checks</h3>.*?</table>", first, re.DOTALL)[0] in whole
    assert "<h3>Ratings</h3>" in whole


@pytest.mark.parametrize("gives_way", [True, False])
def test_only_the_second_stage_gives_way_to_newer_input(workspace, monkeypatch, gives_way):
    """A report that is being downloaded does not."""
    text = case_text({**as_typed(SLAB), "actions": [{"moment": "1 tm"}, {"moment": "-1 tm"}]})
    newer, run = threading.Thread(target=workspace.preview_member, args=[text]), Sheet.run

    def run_while_the_user_types(*arguments):
        if newer.ident is None:
            newer.start()
            time.sleep(0.2)  # until it waits for its turn
        return run(*arguments)

    monkeypatch.setattr(Sheet, "run", run_while_the_user_types)
    if gives_way:
        with pytest.raises(Superseded):
            workspace.check_member(text, gives_way)
    else:
        assert workspace.check_member(text).verdict == "fail"
    newer.join()
