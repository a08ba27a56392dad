"""Columns from a schedule and a force export."""

import monier
from support import ROOT


def test_the_columns_of_the_example_building():
    results = monier.check(ROOT / "examples" / "building")
    columns = [result for result in results if result.method == "column"]
    assert [(each.verdict, len(each.situations)) for each in columns] == [("pass", 4)] * 4
    for result in columns:
        checks = {check.name for check in result.checks}
        assert checks >= {"axial_force", "interaction", "x_shear_stress", "y_shear_stress"}
