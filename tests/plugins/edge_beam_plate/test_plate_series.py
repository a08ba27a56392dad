"""The series against published figures, shell models and statics. Units are kN and m."""

import json
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from monier_edge_beam_plate import formulas
from monier_edge_beam_plate.deck import Deck, DeckLoading, EdgeStiffness, Footprint
from monier_edge_beam_plate.names import BEAM_EFFECTS, SLAB_EFFECTS
from monier_edge_beam_plate.series import Plate
from monier_edge_beam_plate.solution import mid_span
from support import reference

E = 3e7
ALL = (*SLAB_EFFECTS, *BEAM_EFFECTS)
SHELLS = json.loads((Path(__file__).parent / "shell-torsion.json").read_text(encoding="utf-8"))

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def rectangle(width, height, eccentricity, twists=False):
    EA = E * width * height
    stiff = (0.1 * EA * width**2, EA * width**2 / 12) if twists else ()
    return EdgeStiffness(EA, EA * height**2 / 12, eccentricity, *stiff)


def plate_for(deck, layout):
    return Plate(deck, int(formulas.harmonics(deck.span, DeckLoading(layout).least_size(deck))))


def test_gilgs_grid():
    rows = reference("plate-grid.csv")
    assert len(rows) == 168
    for row in rows:
        figures = {name: float(text) for name, text in row.items() if name != "eccentricity"}
        l, h = figures["l_over_b"], 0.05
        beam = rectangle(
            1 / figures["b_over_bR"], figures["hR_over_h"] * h, figures["e_over_h"] * h
        )
        deck = Deck(l, 1, h, E, figures["poisson"], beam, beam)
        found = mid_span(deck, (Footprint(0, 1, 0, l, 1),), 100)
        ours = {
            **{name: found[name] / l**2 for name in ("my_centre", "mx_centre")},
            **{name: found[name] * h / l**2 for name in ("ny_centre", "nx_centre")},
            "my_edge": found["my_left"] / l**2,
            "ny_edge": found["ny_left"] * h / l**2,
            "beam_moment": found["beam_moment_left"] / l**3,
            "beam_force": found["beam_force_left"] * h / l**3,
            "deflection_centre": found["deflection_centre"] * deck.rigidity / l**4,
            "deflection_edge": found["deflection_left"] * deck.rigidity / l**4,
        }
        assert ours == pytest.approx({n: figures[n] for n in ours}, rel=1e-3, abs=1e-7), row


@pytest.mark.parametrize("case", SHELLS, ids=lambda case: case["name"])
def test_beam_torsion_against_a_shell_model(case):
    """The figures are OpenSeesPy's, from benchmarks/plate_torsion.py."""
    *sizes, left, right = case["deck"]
    deck = Deck(*sizes, EdgeStiffness(*left), EdgeStiffness(*right))
    layout = tuple(Footprint(*each) for each in case["loads"])
    plate = plate_for(deck, layout)
    for kind in ("m", "n", "deflection", *(name for name in BEAM_EFFECTS if "shear" not in name)):
        rows = [row for row in case["shell"] if row[0].startswith(kind)]
        shell = np.array([row[3] for row in rows])
        series = [plate.effects([name], layout, x, y).item() for name, x, y, _ in rows]
        assert series == pytest.approx(shell, abs=0.003 * np.abs(shell).max()), kind


def test_rigid_beams_give_naviers_square_plate():
    """Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, table 8, for ν = 0.3."""
    rigid = EdgeStiffness(1e9, 1e15, 0.0)
    deck, layout = Deck(1, 1, 0.02, E, 0.3, rigid, rigid), (Footprint(0, 1, 0, 1, 1),)
    names = ("deflection", "mx", "my", "qx", "qy", "mxy")
    w, mx, my, qx, qy, mxy = plate_for(deck, layout).effects(names, layout, (0, 0.5), (0, 0.5))
    assert w[1, 1] * deck.rigidity == pytest.approx(0.00406, abs=5e-6)
    assert (mx[1, 1], my[1, 1]) == pytest.approx((0.0479, 0.0479), abs=5e-5)
    assert (qx[0, 1], qy[1, 0]) == pytest.approx((0.338, 0.338), abs=5e-4)
    assert 2 * abs(mxy[0, 0]) == pytest.approx(0.065, abs=5e-4)


def test_the_number_of_harmonics_is_enough_beside_a_wheel():
    deck = Deck(10, 8, 0.5, E, 0.2, rectangle(0.6, 1.5, 0.5), rectangle(0.4, 1.0, -0.25))
    layout = (Footprint(0, 0.4, 3, 3.4, 900), Footprint(8, 8, 0, 10, 20))
    places = (0, 0.2, 0.4, 4, 8), (0, 3, 3.2, 3.4, 10)
    ours = plate_for(deck, layout).effects(ALL, layout, *places)
    limit = Plate(deck, 20_000).effects(ALL, layout, *places)
    for name, own, exact in zip(ALL, ours, limit, strict=True):
        rows = [0, -1] if name in BEAM_EFFECTS else slice(None)
        assert own[rows] == pytest.approx(exact[rows], abs=1e-3 * abs(exact[rows]).max()), name


share = st.floats(0.1, 0.9)
edges = st.just(EdgeStiffness()) | st.builds(
    rectangle, st.floats(0.02, 0.15), st.floats(0.05, 0.3), st.floats(-0.12, 0.12), st.booleans()
)
decks = st.builds(
    lambda power, nu, left, right: Deck(10**power, 1.0, 0.05, E, nu, left, right),
    st.floats(-1, 2),
    st.sampled_from([0.0, 0.16, 0.3]),
    edges,
    edges,
)


@st.composite
def loaded_decks(draw):
    deck = draw(decks)
    x, y, l = draw(share), draw(share) * deck.span, deck.span
    patch = Footprint(max(x - 0.3, 0), min(x + 0.3, 1), y - 0.1 * l, y + 0.1 * l, draw(share) * 50)
    return deck, (Footprint(0, 1, 0, l, draw(share)), Footprint(0, 0, 0, l, draw(share)), patch)


def beam_statics(span, layout, y):
    """From the reaction, and the loads before the section."""
    reaction = sum(each.force * (1 - (each.start + each.end) / 2 / span) for each in layout)
    before = [each._replace(end=min(each.end, y)) for each in layout if each.start < y]
    moment = reaction * y - sum(each.force * (y - (each.start + each.end) / 2) for each in before)
    return moment, reaction - sum(each.force for each in before)


@given(loaded_decks(), share)
def test_every_section_carries_its_moment_and_shear_and_no_normal_force(loaded, where):
    deck, layout = loaded
    y, plate = where * deck.span, plate_for(deck, layout)
    cuts = sorted({*np.linspace(0, 1, 9), 1e-3, 1e-2, *layout[2][:2]})
    nodes, weights = np.polynomial.legendre.leggauss(8)
    x = np.concatenate([a + (b - a) * (nodes + 1) / 2 for a, b in pairwise(cuts)])
    dx = np.concatenate([(b - a) * weights / 2 for a, b in pairwise(cuts)])
    my, qy, ny = plate.effects(("my", "qy", "ny"), layout, x, y)[:, :, 0] @ dx
    M, N, V = plate.effects(("beam_moment", "beam_force", "beam_shear"), layout, (0, 1), y)[:, :, 0]
    moment, shear = beam_statics(deck.span, layout, y)
    total = sum(each.force for each in layout)
    e = [deck.left.eccentricity, deck.right.eccentricity]
    assert my + M.sum() + N @ e == pytest.approx(moment, rel=1e-4)
    assert qy + V.sum() == pytest.approx(shear, abs=1e-3 * total)
    assert ny + N.sum() == pytest.approx(0, abs=1e-4 * moment / deck.thickness)


def assert_alike(found, expected, deck, layout):
    force = sum(abs(each.force) for each in layout)
    for name, own, other in zip(ALL, found, expected, strict=True):
        noise = 0 if name == "deflection" else 1e-7 * force
        assert own == pytest.approx(other, abs=1e-6 * np.abs(other).max() + noise), name


@given(loaded_decks(), share)
def test_a_mirror_image_gives_mirrored_results(loaded, where):
    deck, layout = loaded
    image = deck._replace(left=deck.right, right=deck.left)
    mirrored = tuple(each._replace(left=1 - each.right, right=1 - each.left) for each in layout)
    x, y = np.array([0, 0.3, 1]), where * deck.span
    odd = ("mxy", "qx", "nxy", "beam_torque", "beam_lateral_moment")
    signs = np.array([-1 if name in odd else 1 for name in ALL])[:, None, None]
    found = Plate(image, 100).effects(ALL, mirrored, 1 - x, y)
    assert_alike(signs * found, Plate(deck, 100).effects(ALL, layout, x, y), deck, layout)


@given(loaded_decks(), share)
def test_a_load_is_the_sum_of_its_pieces(loaded, cut):
    deck, layout = loaded
    plate, (whole, line, patch) = Plate(deck, 100), layout
    pieces = [
        whole._replace(right=cut),
        whole._replace(left=cut, end=cut * deck.span),
        whole._replace(left=cut, start=cut * deck.span),
        line,
        patch._replace(intensity=3 * patch.intensity),
        patch._replace(intensity=-2 * patch.intensity),
    ]
    places = (0, 0.4, 1), (0.3 * deck.span,)
    summed = sum(plate.effects(ALL, (each,), *places) for each in pieces)
    assert_alike(summed, plate.effects(ALL, layout, *places), deck, layout)


def test_moving_a_load_is_placing_it_anew():
    deck = Deck(10, 8, 0.5, E, 0.2, rectangle(0.6, 1.5, 0.5, True))
    wheels = (Footprint(0, 1, 0, 1, 50), Footprint(0, 1, 2, 3, 80), Footprint(2, 3, 0, 1, 60))
    plate, across, along = Plate(deck, 100), (0.0, 4.5), (-2.5, 3.0, 7.5)
    moved = plate.effects(ALL, wheels, (2, 2), (4, 4, 4), across, along)
    for i, j in np.ndindex(2, 3):
        placed = tuple(each.moved(across[i], along[j], 10) for each in wheels)
        assert_alike(moved[:, i, j], plate.effects(ALL, placed, 2, 4)[:, 0, 0], deck, wheels)
