"""Speed of a T-section's resistance, as a ratio within one run.

    python benchmarks/strength.py

T-sections of EN 1992-1-1 in bending, all different. Monier is timed from a YAML file to its
results, and structuralcodes from the sizes to the resistance. Times are of the processor; each is
the least of interleaved repeats. The exit code is 1 if the target is missed.
"""

import math
import random
import sys
import tempfile
from pathlib import Path

from against_peer import PEER_CASES, Sizes, is_fast_enough
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

import monier

LEAST_SPEED_UP, ACCURACY = 50, 1e-5
OWN_CASES = 1000
COVER, STEEL_YIELD = 50, 400


def t_sections(count: int, seed: int) -> list[Sizes]:
    """Width, web width, flange thickness, height, steel area and fck."""
    rng = random.Random(seed)
    ranges = (600, 1500), (200, 400), (80, 160), (450, 900), (1000, 5000)
    return [
        (*(rng.randint(*each) for each in ranges), rng.choice((12, 16, 20, 25, 30)))
        for _ in range(count)
    ]


def as_yaml(cases: list[Sizes]) -> str:
    return "cases:\n" + "".join(
        f"  - method: t-beam\n    rules: en-1992-1-1-uls\n    section:\n      width: {b} mm\n"
        f"      effective_width: {b} mm\n      web_width: {b_w} mm\n"
        f"      flange_thickness: {h_f} mm\n      height: {h} mm\n"
        f"      effective_depth: {h - COVER} mm\n      steel_area: {area} mm2\n    materials:\n"
        f"      concrete_strength: {f_ck} MPa\n      steel_yield: {STEEL_YIELD} MPa\n"
        "    options:\n      factored_actions: true\n    actions:\n      moment: 200 kNm\n"
        for b, b_w, h_f, h, area, f_ck in cases
    )


def peer_resistance(case: Sizes) -> float:
    b, b_w, h_f, h, area, f_ck = case
    concrete = GenericMaterial(2400, ParabolaRectangle(f_ck / 1.5))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, STEEL_YIELD / 1.15, eps_su=1.0))
    right = [(b_w / 2, -h), (b_w / 2, -h_f), (b / 2, -h_f), (b / 2, 0)]
    geometry = SurfaceGeometry(Polygon(right + [(-x, y) for x, y in reversed(right)]), concrete)
    geometry = add_reinforcement(geometry, (0, COVER - h), math.sqrt(4 * area / math.pi), steel)
    return abs(BeamSection(geometry).section_calculator.calculate_bending_strength().m_y)


def main(folder: Path) -> int:
    path, shared = folder / "sections.yaml", t_sections(PEER_CASES, 0)
    path.write_text(as_yaml(shared), encoding="utf-8")
    ours = [each.values["moment_resistance"].m_as("N*mm") for each in monier.check(path)]
    error = max(abs(peer_resistance(c) / own - 1) for c, own in zip(shared, ours, strict=True))
    print(f"The resistances differ by at most {error:.1e}")
    is_fast = is_fast_enough(
        path,
        lambda seed: as_yaml(t_sections(OWN_CASES, seed)),
        peer_resistance,
        shared,
        LEAST_SPEED_UP,
    )
    return int(not is_fast or error > ACCURACY)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        sys.exit(main(Path(name)))
