"""`monier map` on the forces of columns."""

import pytest
import yaml

from support import ROOT, cli

BUILDING = ROOT / "examples" / "building"
KEYS = ("moment_x", "moment_y", "shear_y", "shear_x")


def guessed(*files):
    return yaml.safe_load(cli("map", *files).stdout)


def test_beams_and_columns_get_their_own_methods():
    project = guessed(*sorted(BUILDING.glob("*.csv")))
    beams, columns = (entry["keys"] for entry in project["members"])
    assert project["defaults"]["method"] != "column"
    assert "method" not in beams
    assert (columns["method"], columns["perimeter_bars"]) == ("column", "{Bars}")
    assert project["forces"][1]["keys"]["moment_y"] == "{M2}"


@pytest.mark.parametrize("names", ["M3 M2 V2 V3", "MZ MY FY FZ", "Mx My Vy Vx"])
def test_both_axes_are_guessed(tmp_path, names):
    headings = [f"{name} [{'kNm' if name[0] == 'M' else 'kN'}]" for name in names.split()]
    (tmp_path / "f.csv").write_text(f"Column,P [kN],{','.join(headings)}\nC1,-500,10,30,4,9\n")
    project = guessed(tmp_path / "f.csv")
    keys = project["forces"][0]["keys"]
    assert project["defaults"]["method"] == "column"
    assert [keys[key].strip("{}").split()[0] for key in KEYS] == names.split()


def test_a_beam_of_a_space_frame_stays_a_beam(tmp_path):
    (tmp_path / "f.csv").write_text("Beam,P,V2,V3,M2,M3\nB1,-3,80,1,0.4,95\n")
    assert guessed(tmp_path / "f.csv")["defaults"]["method"] != "column"
