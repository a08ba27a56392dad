"""Times a girder that is checked and rated at every section, beside PyCBA's bare envelope.

    python benchmarks/members.py

PyCBA moves the same truck in steps of 0.1 m, in both directions. It is not needed for the rest.
All times are processor times of one run, so compare only their ratios.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np
from timing import least_times

import monier

SPANS = [12.0, 15.0, 12.0]
FORCES, SPACINGS = [35.0, 145.0, 145.0], [4.3, 4.3]


def girder(repeats: int = 1, trucks: int = 1) -> dict[str, Any]:
    """With added bars in each span and over each inner support."""
    spans = SPANS * repeats
    nodes = np.cumsum([0.0, *spans])

    def bars(depth: str, start: float, end: float) -> dict[str, str]:
        return {"area": "25 cm2", "depth": depth, "from": f"{start:g} m", "to": f"{end:g} m"}

    added = [bars("108 cm", a + 2, b - 2) for a, b in pairwise(nodes)]
    added += [bars("12 cm", node - 3, node + 3) for node in nodes[1:-1]]
    truck = {
        "type": "axles",
        "forces": [f"{force} kN" for force in FORCES * trucks],
        "spacings": [f"{gap} m" for gap in ([*SPACINGS, 6.1] * trucks)[:-1]],
        "variable": True,
    }
    return {
        "method": "t-beam",
        "spans": [f"{span} m" for span in spans],
        "section": {
            "width": "2 m",
            "web_width": "45 cm",
            "flange_thickness": "18 cm",
            "height": "120 cm",
            "bars": [{"area": "40 cm2", "depth": depth} for depth in ("7 cm", "113 cm")] + added,
            "web_steel": [{"area": "2Ø14", "spacing": "15 cm"}],
        },
        "materials": {
            "modular_ratio": 10,
            "allowable_concrete": "10 MPa",
            "allowable_steel": "160 MPa",
            "allowable_shear": "0.6 MPa",
            "allowable_shear_with_web_steel": "2 MPa",
        },
        "loads": [{"type": "self-weight", "unit_weight": "25 kN/m3"}, truck],
    }


def seconds(work: Callable[[], object], runs: int = 3) -> float:
    return least_times((work, 1), repeats=runs)[0]


def rated(case: dict[str, Any]) -> float:
    def work() -> None:
        (result,) = monier.check(case)
        assert result.values["rating_factor"] > 0, result.messages

    return seconds(work)


def by_pycba() -> float:
    """The greatest hogging moment in kNm."""
    import pycba  # noqa: PLC0415

    least = []
    for way in (1, -1):
        beam = pycba.BeamAnalysis(SPANS, 1.0, [-1, 0] * (len(SPANS) + 1))
        truck = pycba.Vehicle(np.array(SPACINGS[::way]), np.array(FORCES[::way]))
        least.append(pycba.BridgeAnalysis(beam, truck).run_vehicle(0.1).Mmin.min())
    return float(min(least))


def main() -> None:
    base = rated(girder())
    print(f"3 spans, 3 axles, checked and rated: {base * 1000:.0f} ms")
    varying = girder()
    varying["loads"][1] = {"type": "vehicle", "name": ["HS20"], "share": 0.6, "impact": 0.3}
    for title, case in (
        ("30 spans", girder(repeats=10)),
        ("30 axles", girder(trucks=10)),
        ("HS20, with its varying spacing and its lane load", varying),
    ):
        print(f"{title}: {rated(case) / base:.1f} times that")
    try:
        hogging = by_pycba()
    except ImportError:
        print("PyCBA is not installed")
        return
    peer = seconds(by_pycba, runs=2)
    print(f"PyCBA's bare envelope: {peer * 1000:.0f} ms; Monier takes {base / peer:.2f} of that")
    alone = {**girder(), "station": f"{SPANS[0]} m", "loads": girder()["loads"][1:]}
    ours = monier.check(alone)[0].values["moment"].to("kN*m").magnitude
    print(f"The truck's hogging moment: {ours:.2f} kNm, and {hogging:.2f} kNm by PyCBA")


if __name__ == "__main__":
    main()
