"""Speed of `general-section`, as a ratio within one run.

    python benchmarks/outline.py

Rectangles under an axial force and two moments. Monier is timed from a YAML file to its results,
and structuralcodes from the sizes to the state of strain, with the loosest tolerance at which all
of its steel stresses are right to 1e-6. Times are of the processor; each is the least of
interleaved repeats. The exit code is 1 if the target is missed.
"""

import random
import sys
import tempfile
from pathlib import Path

from against_peer import PEER_CASES, Sizes, is_fast_enough
from batch_peer import CONCRETE, STEEL, STEEL_MODULUS
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.sections import BeamSection

import monier

LEAST_SPEED_UP, ACCURACY = 20, 1e-6
OWN_CASES = 500
TOLERANCES = (1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-13)
EDGE, BAR = 50, 20


def rectangles(count: int, seed: int) -> list[Sizes]:
    """Width, height, N in kN, and both moments in kNm."""
    rng = random.Random(seed)
    ranges = (300, 500), (400, 700), (100, 400), (80, 160), (20, 60)
    return [tuple(rng.randint(*each) for each in ranges) for _ in range(count)]


def as_yaml(cases: list[Sizes]) -> str:
    return "cases:\n" + "".join(
        f"  - method: general-section\n    section:\n      width: {b} mm\n      height: {h} mm\n"
        f"      perimeter_bars: 6Ø{BAR}\n      bars_along_width: 3\n"
        f"      edge_distance: {EDGE} mm\n    materials:\n      modular_ratio: 15\n"
        "      allowable_concrete: 10 MPa\n      allowable_steel: 200 MPa\n    actions:\n"
        f"      axial_force: {N} kN\n      moment_x: {M_x} kNm\n      moment_y: {M_y} kNm\n"
        for b, h, N, M_x, M_y in cases
    )


def peer_steel_stress(case: Sizes, tolerance: float) -> float:
    b, h, N, M_x, M_y = case
    corners = [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)]
    bars = [(i * (b / 2 - EDGE), j * (h / 2 - EDGE)) for i in (-1, 0, 1) for j in (-1, 1)]
    geometry = SurfaceGeometry(Polygon(corners), CONCRETE)
    for bar in bars:
        geometry = add_reinforcement(geometry, bar, BAR, STEEL)
    strain = BeamSection(geometry).section_calculator.calculate_strain_profile(
        -N * 1e3, -M_x * 1e6, M_y * 1e6, max_iter=100, tol=tolerance
    )
    return STEEL_MODULUS * max(strain.eps_a + strain.chi_y * y - strain.chi_z * x for x, y in bars)


def main(folder: Path) -> int:
    path, shared = folder / "rectangles.yaml", rectangles(PEER_CASES, 0)
    path.write_text(as_yaml(shared), encoding="utf-8")
    exact = [each.values["steel_stress"].to("MPa").magnitude for each in monier.check(path)]
    for tolerance in TOLERANCES:
        pairs = zip(shared, exact, strict=True)
        if all(abs(peer_steel_stress(c, tolerance) / s - 1) <= ACCURACY for c, s in pairs):
            break
    else:
        print("the two programs do not agree")
        return 1
    print(f"structuralcodes needs tol={tolerance:g}")
    is_fast = is_fast_enough(
        path,
        lambda seed: as_yaml(rectangles(OWN_CASES, seed)),
        lambda case: peer_steel_stress(case, tolerance),
        shared,
        LEAST_SPEED_UP,
    )
    return int(not is_fast)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(main(Path(name)))
