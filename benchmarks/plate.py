"""Speed of the plate series, as ratios within one run.

    python benchmarks/plate.py

1. Mid-span results, against the coarsest OpenSeesPy shell mesh whose moments are within 1 % of the
   largest of their kind. Both sides are timed from the deck's sizes to the 15 values.
2. Mid-span results for a four-wheel vehicle at 500 positions, against one solve.

Times are of the processor, on one thread; each is the least of interleaved repeats. The exit code
is 1 if a target is missed.
"""

# ruff: noqa: E402
import os

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"  # before numpy loads

import json
import sys
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
from plate_shell import ShellModel
from timing import least_times

from monier_edge_beam_plate import formulas
from monier_edge_beam_plate.deck import Deck, DeckLoading, EdgeStiffness, Footprint, Footprints
from monier_edge_beam_plate.series import Plate
from monier_edge_beam_plate.solution import mid_span

CASES = Path(__file__).parents[1] / "tests" / "data" / "plate-cases.json"
LEAST_SPEED_UP, MOST_SOLVES = 50, 100
EFFECTS = ("my", "mx", "ny", "nx", "deflection", "beam_moment", "beam_force")
REPEATS = 9


def deck_of(case: dict) -> Deck:
    def edge(beam: dict | None) -> EdgeStiffness:
        if beam is None:
            return EdgeStiffness()
        EA = case["modulus"] * beam["width"] * beam["height"]
        return EdgeStiffness(EA, EA * beam["height"] ** 2 / 12, beam["eccentricity"])

    sizes = (case[name] for name in ("span", "width", "thickness", "modulus", "poisson"))
    return Deck(*sizes, edge(case["left"]), edge(case["right"]))


def footprint(deck: Deck, load: dict) -> Footprint:
    if load["type"] == "uniform":
        return Footprint(0, deck.width, 0, deck.span, load["pressure"])
    if load["type"] == "line":
        x = deck.x_of(load["side"])
        return Footprint(x, x, 0, deck.span, load["intensity"])
    x, y, a, c = (load[name] for name in ("x", "y", "width", "length"))
    return Footprint(x - a / 2, x + a / 2, y - c / 2, y + c / 2, load["force"] / (a * c))


def harmonics(deck: Deck, layout: Footprints) -> int:
    return int(formulas.harmonics(deck.span, DeckLoading(layout).least_size(deck)))


def by_series(deck: Deck, layout: Footprints) -> dict[str, float]:
    return mid_span(deck, layout, harmonics(deck, layout))


def by_shells(deck: Deck, layout: Footprints, size: float) -> dict[str, float]:
    model = ShellModel(deck, layout, size)
    return model.across(model.middle)


def moment_error(found: dict[str, float], exact: dict[str, float]) -> float:
    errors = []
    for kind in (("mx", "my"), ("beam_moment",)):
        names = [name for name in exact if name.startswith(kind)]
        largest = max(abs(exact[name]) for name in names) or 1.0
        errors += [abs(found[name] - exact[name]) / largest for name in names]
    return max(errors)


def coarsest_size(deck: Deck, layout: Footprints, exact: dict[str, float]) -> float:
    size = deck.span / 2
    while moment_error(by_shells(deck, layout, size), exact) > 0.01:
        size *= 0.95
    return size


def against_shells(cases: list[dict]) -> list[float]:
    print(f"{'':34}harmonics  error   series  shells  error    shell  ratio")
    ratios = []
    for case in cases:
        deck = deck_of(case)
        layout = tuple(footprint(deck, load) for load in case["loads"])
        exact = {name: value["fe"] for name, value in case["midspan"].items()}
        size = coarsest_size(deck, layout, exact)
        ours, theirs = partial(by_series, deck, layout), partial(by_shells, deck, layout, size)
        series, shell = least_times((ours, 40), (theirs, 1), repeats=REPEATS)
        ratios.append(shell / series)
        print(
            f"{case['name']:34}{harmonics(deck, layout):9}{moment_error(ours(), exact):7.3%}"
            f"{series * 1e3:6.2f} ms{ShellModel(deck, layout, size).shells:8}"
            f"{moment_error(theirs(), exact):7.2%}{shell * 1e3:6.1f} ms{ratios[-1]:7.0f}"
        )
    return ratios


def vehicle(case: dict) -> float:
    """The worse of 500 positions along one lane, and of 20 lanes with 25 positions each."""
    deck = deck_of(case)
    wheels = tuple(footprint(deck, load) for load in case["loads"])

    def moved(lanes: int) -> np.ndarray:
        across, along = np.linspace(0, 2, lanes), np.linspace(-6, 6, 500 // lanes)
        x, y = np.repeat([0, deck.width / 2, deck.width], lanes), np.full(len(along), deck.span / 2)
        plate = Plate(deck, harmonics(deck, wheels), mid_span_only=True)
        return plate.effects(EFFECTS, wheels, x, y, np.tile(across, 3), along)

    one, *many = least_times(
        (partial(by_series, deck, wheels), 40),
        (partial(moved, 1), 5),
        (partial(moved, 20), 5),
        repeats=REPEATS,
    )
    for name, seconds in zip(("one lane", "20 lanes"), many, strict=True):
        print(f"500 positions in {name}: {seconds * 1e3:.1f} ms, or {seconds / one:.1f} solves")
    return max(many) / one


def main() -> int:
    cases = json.loads(CASES.read_text(encoding="utf-8"))
    ratios = against_shells(cases)
    speed_up = median(ratios)
    solves = vehicle(next(case for case in cases if len(case["loads"]) == 4))
    print(f"\nshell over series, range:  {min(ratios):.0f} to {max(ratios):.0f}")
    print(f"shell over series, median: {speed_up:.0f} (target: at least {LEAST_SPEED_UP})")
    print(f"500 positions, in solves:  {solves:.1f} (target: under {MOST_SOLVES})")
    return int(speed_up < LEAST_SPEED_UP or solves >= MOST_SOLVES)


if __name__ == "__main__":
    sys.exit(main())
