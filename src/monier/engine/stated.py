"""Compares the figures of an existing calculation with ours."""

from collections.abc import Mapping
from typing import Any

from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT
from monier.units.dimensions import RATIO, Dimension

_TOLERANCE = 0.01
_WIDE_TOLERANCE = 0.1


def compare_stated(
    common: dict[str, Any],
    values: Mapping[str, float],
    dimensions: Mapping[str, Dimension],
    sheet: Sheet,
) -> None:
    """One check a figure: its relative deviation against the tolerance."""
    figures = dict(common.get("stated") or {})
    tolerance = figures.pop("tolerance", None) or common.get("tolerance") or _TOLERANCE
    if tolerance >= _WIDE_TOLERANCE:
        sheet.warn(
            f"a stated figure may be {tolerance * 100:g} % off; if you mean {tolerance:g} %, "
            "write the % sign",
            "stated.tolerance" if "tolerance" in common["stated"] else "tolerance",
        )
    for name, stated in figures.items():
        path = f"stated.{name}"
        if name not in values:
            sheet.incomplete(f"this case gives no {name} to compare with", path)
            continue
        ours, kind = values[name], dimensions[name]
        deviation = abs(stated - ours) / (abs(ours) or abs(stated) or 1.0)
        both = f"stated {sheet.show(stated, kind)}, ours {sheet.show(ours, kind)}"
        sheet.compare(f"stated_{name}", deviation, tolerance, RATIO, source=both, rests_on=())
        if deviation / tolerance > PASS_LIMIT:
            side = "high" if stated > ours else "low"
            sheet.fail(f"{both}: the stated figure is {deviation * 100:.1f} % too {side}", path)
