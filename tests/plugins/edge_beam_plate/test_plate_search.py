"""The search for the worst place and position, against trying very many. Units are kN and m."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from monier.mechanics import Bar, Layer, Moduli, Section, solve
from monier.mechanics.section import CONVENTIONS
from monier_edge_beam_plate.deck import Deck, DeckLoading, EdgeStiffness, Footprint, WheelGroup
from monier_edge_beam_plate.search import Search
from monier_edge_beam_plate.series import Plate
from monier_edge_beam_plate.stress_table import StressTable, bars_alone_at, faces_with_bars

DECK = Deck(
    6, 5, 0.35, 3e7, 0.2, EdgeStiffness(1.5e7, 1.5e6, 0.4), EdgeStiffness(1e7, 5e5, -0.2, 1e5, 1e5)
)
WHEELS = (Footprint(0, 0.9, 0, 0.8, 60), Footprint(1.5, 2.4, 1.7, 2.5, 140))
LOADING = DeckLoading(
    (Footprint(0, 5, 0, 6, 9), Footprint(3, 4, 1, 2, 60)),
    ((Footprint(0, 0, 0, 6, 40),),),
    WheelGroup(WHEELS, 0.3, 4.8),
)
NAMES = ("mx", "my", "mxy", "qx", "qy", "ny")
MEASURES = {
    "my": lambda e: e["my"],
    "hogging": lambda e: -e["mx"],
    "twist": lambda e: e["mx"] + np.abs(e["mxy"]),
    "shear": lambda e: np.hypot(e["qx"], e["qy"]),
    "compression": lambda e: -e["ny"],
}


@pytest.fixture(scope="module")
def trials():
    """Random places and positions in both directions, with and without the variable load."""
    plate, random, states = Plate(DECK, 120), np.random.default_rng(1953), []
    for wheels, lanes in ((WHEELS, (0.3, 2.4)), (tuple(w.turned() for w in WHEELS), (2.7, 4.8))):
        x, y = random.uniform(-0.3, 5.3, 700).clip(0, 5), random.uniform(-0.3, 6.3, 500).clip(0, 6)
        across = random.uniform(lanes[0] - 0.2, lanes[1] + 0.2, 700).clip(*lanes)
        state = plate.effects(NAMES, wheels, x, y, across, random.uniform(-2.5, 8.5, 500))
        state += plate.effects(NAMES, LOADING.permanent, x, y)
        states += [state, state + plate.effects(NAMES, LOADING.variable[0], x, y)]
    return [dict(zip(NAMES, state, strict=True)) for state in states]


@pytest.mark.parametrize("name", MEASURES)
def test_no_trial_is_worse_than_what_the_search_finds(trials, name):
    measure, search = MEASURES[name], Search(DECK, LOADING, 120)
    found = search.worst(measure)
    assert found.score >= max(measure(state).max() for state in trials) * (1 - 1e-4)
    # And what it finds is really there, with every wheel in its lane.
    wheels = search.wheels(found.across, found.along, found.direction)
    assert all(each.left > 0.3 - 1e-9 and each.right < 4.8 + 1e-9 for each in wheels)
    layout = LOADING.permanent + LOADING.variable[0] * found.acting[0] + wheels
    there = Plate(DECK, 120).effects(NAMES, layout, found.x, found.y)
    assert measure(dict(zip(NAMES, there, strict=True))).item() == pytest.approx(found.score)


SECTION = Section((Layer(1000, 400),), (Bar(900, 50), Bar(3000, 350)))


@given(
    st.floats(-3e8, 3e8).map(round),
    st.floats(-2e6, 2e6).map(round),
    st.sampled_from(["concrete_stress", "steel_stress", "compression_steel_stress"]),
)
def test_the_table_follows_the_exact_section(moment, force, stress):
    moduli = Moduli.of(15)
    exact = solve(SECTION, moduli, moment, force, 200).stresses
    table = StressTable(SECTION, moduli, stress, (1, -1))
    found = table(np.array([float(moment)]), np.array([float(force)])).item()
    assert found == pytest.approx(exact.get(stress, 0), abs=0.01 * max(exact.values()))


@pytest.mark.parametrize("seed", range(24))
def test_the_rows_of_the_table_are_those_of_the_section_solver(seed):
    """With bars at both faces, or at one; there the least moment is that of tension in the bars."""
    rng = np.random.default_rng(seed)
    depths = [(50, 350), (340,), (60,), (300, 360), (45, 200, 355), (200,)][seed % 6]
    section = Section((Layer(1000, 400),), tuple(Bar(rng.uniform(300, 9000), d) for d in depths))
    moduli = Moduli.of(rng.uniform(6, 15), list(CONVENTIONS)[seed // 6 % len(CONVENTIONS)])
    lever = abs((bars_alone_at(section) or 200) - 200)
    for sense in [sense for sense, has_bars in faces_with_bars(section).items() if has_bars]:
        shares = np.linspace(-1, 1, 81)[1:-1]  # without a moment there is no sense
        moments, forces = sense * (1 - np.abs(shares)), shares / 200
        pairs = zip(np.maximum(sense * moments, -forces * lever), forces, strict=True)
        exact = [solve(section, moduli, sense * M, N, 200).stresses for M, N in pairs]
        for stress in ("concrete_stress", "steel_stress", "compression_steel_stress"):
            found = StressTable(section, moduli, stress, [sense])(moments, forces)
            assert found == pytest.approx([e.get(stress, 0) for e in exact], rel=1e-7, abs=1e-14)


def test_what_was_remembered_changes_no_digit():
    def found(*measures):
        for thickness in range(5):  # other decks, so that this one is forgotten
            Search(DECK._replace(thickness=1 + thickness), LOADING, 100)
        search = Search(DECK, LOADING, 100)
        return [search.worst(MEASURES[name]) for name in measures][-1]

    assert found("twist") == found("my", "hogging", "twist")
