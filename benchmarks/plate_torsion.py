"""Verifies `beam_torsion: true` against a shell model, at mid-span and at the quarter point.

    python benchmarks/plate_torsion.py [FILE]

The shell's figures are extrapolated from three meshes. FILE gets them as JSON; the tests keep them
as tests/plugins/edge_beam_plate/shell-torsion.json. Units are kN and m.
"""

import json
import sys
from pathlib import Path

import numpy as np
from plate_shell import ShellModel

from monier_edge_beam_plate.deck import Deck, Edge, Footprint
from monier_edge_beam_plate.series import Plate

TARGET = 0.01
REFINEMENTS = (2, 3, 4)
# The effects that are compared, by kind; the error is of the largest value of the kind.
KINDS = (
    ("mx", "my", "mxy"),
    ("nx", "ny", "nxy"),
    ("deflection",),
    ("beam_moment",),
    ("beam_force",),
    ("beam_torque",),
    ("beam_lateral_moment",),
)
E, NU = 33e6, 0.2


def rectangle(width: float, height: float, eccentricity: float) -> Edge:
    odd = np.arange(1, 99, 2)
    series = np.sum(np.tanh(odd * np.pi * height / (2 * width)) / odd**5)
    J = height * width**3 / 3 * (1 - 192 / np.pi**5 * width / height * float(series))
    EA = E * width * height
    return Edge(EA, EA * height**2 / 12, eccentricity, E / (2 + 2 * NU) * J, EA * width**2 / 12)


CASES = {
    "equal downstands, uniform load": (
        Deck(9, 9, 0.5, E, NU, rectangle(0.6, 1.5, 0.5), rectangle(0.6, 1.5, 0.5)),
        (Footprint(0, 9, 0, 9, 20),),
    ),
    "upstand and downstand, line loads": (
        Deck(12, 6, 0.55, E, NU, rectangle(0.4, 1.35, -0.4), rectangle(0.5, 1.55, 0.5)),
        (Footprint(0, 0, 0, 12, 30), Footprint(6, 6, 0, 12, 12), Footprint(0, 6, 0, 12, 10)),
    ),
    "one beam, a wheel off mid-span": (
        Deck(8, 6, 0.4, E, NU, rectangle(0.7, 1.2, 0.4)),
        (Footprint(1, 2, 2.5, 3.5, 150),),
    ),
}


def shell_values(deck: Deck, layout: tuple[Footprint, ...], refine: int) -> dict[float, dict]:
    places = deck.span / 4, deck.span / 2
    model = ShellModel(deck, layout, 0.75, refine, places)
    rows = [int(np.flatnonzero(np.isclose(model.y, y))[0]) for y in places]
    return {y: model.across(j) for y, j in zip(places, rows, strict=True)}


def extrapolated(values: list[float]) -> float:
    """To a mesh size of zero. Stresses at an edge have an error of the first order too."""
    return float(np.polyfit(1 / np.array(REFINEMENTS), values, 2)[-1])


def main() -> int:
    entries, worst = [], 0.0
    for name, (deck, layout) in CASES.items():
        meshes = [shell_values(deck, layout, refine) for refine in REFINEMENTS]
        plate, places = Plate(deck, 400), {"left": 0, "centre": deck.width / 2, "right": deck.width}
        rows = []
        for y, values in meshes[0].items():
            for key in values:
                effect, place = key.rsplit("_", 1)
                at_zero = extrapolated([mesh[y][key] for mesh in meshes])
                rows.append((effect, places[place], y, at_zero))
        print(name)
        for kind in KINDS:
            own = [row for row in rows if row[0] in kind]
            series = [plate.effects([effect], layout, x, y).item() for effect, x, y, _ in own]
            shell = np.array([row[3] for row in own])
            error = np.abs(series - shell).max() / np.abs(shell).max()
            worst = max(worst, error)
            print(f"  {', '.join(kind):22}{error:8.3%}")
        rounded = [[*row[:3], float(f"{row[3]:.6g}")] for row in rows]
        entries.append({"name": name, "deck": deck, "loads": layout, "shell": rounded})
    print(f"greatest difference {worst:.3%} (target {TARGET:.0%})")
    if len(sys.argv) > 1:
        lines = ",\n".join(json.dumps(entry) for entry in entries)
        Path(sys.argv[1]).write_text(f"[\n{lines}\n]\n", encoding="utf-8")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())
