"""Beam statics against textbook coefficients, and against an independent stiffness model."""

import random

import numpy as np
import pytest

from monier.mechanics import continuous_moments
from monier.members.beam import Beam
from monier.members.effects import Concentrated, Distributed, Moving
from monier.members.envelope import HOGGING, SAGGING, BeamEnvelope, Factors
from monier.members.patterns import Pattern
from monier.members.survey import Segment, Survey
from stiffness_model import Model, Scan, random_beam


def extremes(beam, loads, factors=Factors()):  # noqa: B008
    """The greatest sagging moment, hogging moment and shear."""
    ends = zip(beam.nodes[:-1] + beam.gap, beam.nodes[1:] - beam.gap, strict=True)
    demands = Survey(BeamEnvelope(beam, loads), [Segment(*pair, 0) for pair in ends]).demands(
        factors
    )
    moments = [0, *(demand.moment for demand in demands)]
    return max(moments), min(moments), max(demand.shear for demand in demands)


def high_and_low(beam, load, x):
    high, low = BeamEnvelope(beam, [load]).curves(x, Factors()).reshape(2, 2, -1)
    return high, -low


def test_point_loads_on_random_beams():
    rng = random.Random(4)
    for _ in range(60):
        spans, supports = random_beam(rng)
        at, x = rng.uniform(0, sum(spans)), np.array([rng.uniform(0, sum(spans)) for _ in "12345"])
        found, _ = high_and_low(Beam(spans, supports), Concentrated(1.0, at, False), x)
        assert found == pytest.approx(Model(spans, supports).influence(x, [at])[..., 0], abs=1e-9)


@pytest.mark.parametrize(
    ("supports", "variable", "expected"),
    [
        ("pinned pinned", False, (1 / 8, 0, 1 / 2)),
        ("pinned pinned pinned", False, (9 / 128, -1 / 8, 5 / 8)),
        ("pinned pinned pinned", True, (49 / 512, -1 / 8, 5 / 8)),
        ("pinned pinned pinned pinned", False, (0.08, -0.1, 0.6)),
        ("pinned pinned pinned pinned", True, (0.10125, -7 / 60, 37 / 60)),
        ("fixed fixed", False, (1 / 24, -1 / 12, 1 / 2)),
        ("pinned fixed", False, (9 / 128, -1 / 8, 5 / 8)),
        ("free fixed", True, (0, -1 / 2, 1)),
        ("fixed free", False, (0, -1 / 2, 1)),
    ],
)
def test_equal_spans(supports, variable, expected):
    count = len(supports.split()) - 1
    found = extremes(Beam([1.0] * count, supports.split()), [Distributed(1, 0, count, variable)])
    assert found == pytest.approx(expected, rel=1e-9)


def test_two_axles_on_one_span_by_culmanns_rule():
    axles = Moving((Pattern("", (100.0, 100.0), ((2.0, 2.0),)),), 10.0, True)
    expected = 2 * 100 / 10 * (5 - 0.5) ** 2, 0, 180
    assert extremes(Beam([10.0]), [axles]) == pytest.approx(expected, rel=1e-9)


def test_a_varying_spacing_is_at_least_as_bad_as_any_fixed_one():
    """So many short spans give each group more peaks than are kept."""
    beam, x = Beam([2.0, 3.0] * 25), np.array([0.7, 31.2, 60.0 - 1e-8, 63.9])

    def sizes(low, high):
        pattern = Pattern("", (5.0, 9.0, 8.0, 7.0, 6.0), ((1.3, 1.3),) * 3 + ((low, high),))
        return BeamEnvelope(beam, [Moving((pattern,), 125.0, True)]).curves(x, Factors())

    fixed = np.max([sizes(gap, gap) for gap in np.linspace(1, 7, 121)], axis=0)
    assert sizes(1.0, 7.0) == pytest.approx(fixed, rel=2e-3)
    assert (sizes(1.0, 7.0) >= fixed - 1e-9).all()


def test_a_load_on_a_support_causes_no_shear():
    loads = [Concentrated(9.0, at, False) for at in (0.0, 4.0, 8.0)]
    assert extremes(Beam([4.0, 4.0]), loads)[2] == pytest.approx(0, abs=1e-9)


def test_a_permanent_load_is_factored_as_harmful_or_as_helpful():
    beam = Beam([4.0, 2.0], ["pinned", "pinned", "free"])
    loads = [Distributed(1, 0, 4, False), Concentrated(3, 6, False), Concentrated(1, 2, True)]
    curves = BeamEnvelope(beam, loads).curves(np.array([2.0]), Factors(1.35, 0.9, 1.5))
    assert curves[SAGGING, 0] == pytest.approx(1.35 * 2 - 0.9 * 3 + 1.5 * 1)
    assert curves[HOGGING, 0] == pytest.approx(1.35 * 3 - 0.9 * 2)


def test_a_strip_on_two_spans_gives_a_row_for_each():
    rows = continuous_moments([4.0, 4.0], [2.0, 4.0], 0.0, 8.0)
    assert rows == pytest.approx(np.array([[1.5, -1.0], [-0.5, -1.0]]))


@pytest.mark.parametrize("seed", range(30))
def test_moving_and_variable_loads_against_a_scan(seed):
    rng = random.Random(seed)
    spans, supports = random_beam(rng)
    length, step = sum(spans), 0.025
    places = [rng.randrange(1, round(length / step)) * step for _ in range(5)]
    x = np.add.outer([*places, *np.cumsum(spans)[:-1]], [-1e-8, 1e-8]).ravel()
    scan, beam = Scan(Model(spans, supports), step, x), Beam(spans, supports)
    forces = tuple(rng.uniform(10, 100) for _ in range(rng.randint(1, 4)))
    gaps = [(gap, gap) for gap in (rng.randint(3, 16) / 4 for _ in forces[1:])]
    varying = rng.sample(range(len(gaps)), min(seed % 3, len(gaps)))
    for index in varying:
        gaps[index] = gaps[index][0], gaps[index][0] + (5 if len(varying) == 1 else 0.5)
    track = rng.choice([0, 0, 1.5, 4])
    strips = scan.strips(-2.0, 0.5, length - 0.25)
    for load, expected in (
        (
            Moving((Pattern("", forces, tuple(gaps), track),), length, True),
            scan.train(forces, gaps, track),
        ),
        (
            Distributed(-2.0, 0.5, length - 0.25, True),
            (np.maximum(strips, 0).sum(axis=-1), np.minimum(strips, 0).sum(axis=-1)),
        ),
    ):
        scale = np.abs(expected).max(axis=(0, 2), keepdims=True) + 1e-9
        error = (np.array(high_and_low(beam, load, x)) - expected) / scale
        assert np.abs(error).max() < 5e-4  # what the steps of the scan miss


@pytest.mark.parametrize("seed", range(10))
def test_the_loads_that_are_drawn_give_the_effect(seed):
    rng = random.Random(seed)
    spans, supports = random_beam(rng)
    pattern = Pattern("", (3.0, 9.0, 7.0), ((1.1, 1.1), (1.3, 6.0)), seed % 2, lane_load=0.5)
    pattern = pattern._replace(moment_force=2.0, shear_force=3.0, second_force=True)
    beam, load = Beam(spans, supports), Moving((pattern,), sum(spans), True)
    x, model = np.array([rng.uniform(0, sum(spans))]), Model(spans, supports)
    for side, sign in enumerate((1, -1)):
        line, total = beam.moment_lines(x), 0
        for each in load.placed(line, side):
            start, end = np.clip([each.start, each.end], 0, sum(spans))
            if each.end > each.start:
                middles = start + (np.arange(2000) + 0.5) / 2000 * (end - start)
                total += each.size * (end - start) * model.influence(x, middles)[0].mean()
            else:  # on a free end it is either just on or just off
                both = model.influence(x, each.start + np.array([-1e-9, 1e-9]))[0, 0]
                total += each.size * sign * (sign * both).max()
        assert sign * total == pytest.approx(load.harm(line)[side, 0], rel=1e-5, abs=1e-7)
