"""Beam statics against textbook coefficients, and against a stiffness model written here."""

import random

import numpy as np
import pytest

from monier.members.beam import Beam
from monier.members.loads import AxleTrain, LineLoadOnBeam, PointLoad


def line(intensity, variable=False):
    return LineLoadOnBeam(type="line", intensity=intensity, variable=variable)


def train(forces, spacings):
    return AxleTrain(type="axles", forces=forces, spacings=spacings, variable=True)


def by_stiffness(spans, point_loads, station):
    """Moment and shear just right of the station, from the reactions of a beam-element model."""
    supports = np.concatenate([[0], np.cumsum(spans)])
    loads = [(at, force) for at, force in point_loads if 0 < at < supports[-1]]
    stiffness, forces = np.zeros((2 * len(supports),) * 2), np.zeros(2 * len(supports))
    for i, s in enumerate(spans):
        k = [[12, 6 * s, -12, 6 * s], [6 * s, 4 * s * s, -6 * s, 2 * s * s]]
        k += [[-12, -6 * s, 12, -6 * s], [6 * s, 2 * s * s, -6 * s, 4 * s * s]]
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += np.array(k) / s**3
        for at, force in loads:
            if 0 <= (u := (at - supports[i]) / s) < 1:
                shape = [1 - 3 * u**2 + 2 * u**3, s * u * (1 - u) ** 2]
                shape += [3 * u**2 - 2 * u**3, s * u**2 * (u - 1)]
                forces[2 * i : 2 * i + 4] += force * np.array(shape)
    turns = np.linalg.solve(stiffness[1::2, 1::2], forces[1::2])
    reactions = forces[::2] - stiffness[::2, 1::2] @ turns
    upward = [*zip(supports, reactions, strict=True), *((at, -force) for at, force in loads)]
    left = [(at, force) for at, force in upward if at <= station]
    return sum(force * (station - at) for at, force in left), sum(force for _, force in left)


def test_point_loads_on_random_beams():
    rng = random.Random(4)
    for _ in range(60):
        spans = [rng.uniform(2, 9) for _ in range(rng.randint(1, 5))]
        loads = [(rng.uniform(0, sum(spans)), rng.uniform(-5, 20)) for _ in range(3)]
        beam = Beam(spans, [PointLoad(type="point", at=at, force=force) for at, force in loads])
        x = np.array([rng.uniform(0, sum(spans))])
        found = [beam.extremes(effect, x, 1).high[0] for effect in ("moment", "shear")]
        assert found == pytest.approx(by_stiffness(spans, loads, x[0]), abs=1e-9)


@pytest.mark.parametrize(
    ("spans", "variable", "sagging", "hogging", "shear"),
    [
        (1, False, 1 / 8, 0, 1 / 2),
        (2, False, 9 / 128, -1 / 8, 5 / 8),
        (2, True, 49 / 512, -1 / 8, 5 / 8),
        (3, False, 0.08, -0.1, 0.6),
        (3, True, 0.10125, -7 / 60, 37 / 60),
    ],
)
def test_equal_spans(spans, variable, sagging, hogging, shear):
    beam = Beam([1.0] * spans, [line(1.0, variable)])
    assert beam.peak_moment(1)[1] == pytest.approx(sagging, rel=1e-10)
    assert beam.peak_moment(1, hogging=True)[1] == pytest.approx(hogging, rel=1e-10)
    assert beam.greatest_shear(beam.stations, 1) == pytest.approx(shear, rel=1e-9)


def test_two_axles_on_one_span_by_culmanns_rule():
    beam = Beam([10.0], [train((100.0, 100.0), (2.0,))])
    assert beam.peak_moment(1)[1] == pytest.approx(2 * 100 / 10 * (5 - 0.5) ** 2, rel=1e-9)
    assert beam.greatest_shear(beam.stations, 1) == pytest.approx(180, rel=1e-9)


def test_a_train_is_moved_both_ways_over_a_continuous_beam():
    rng = random.Random(5)
    for _ in range(4):
        spans = [rng.uniform(3, 9) for _ in range(rng.randint(2, 3))]
        forces, gaps = (30.0, 140.0, 90.0), (rng.uniform(1, 5), rng.uniform(1, 2))
        behind, station = np.cumsum([0, *gaps]), rng.uniform(0, sum(spans))
        fronts = [*np.linspace(-8, sum(spans) + 8, 400), *(station + behind), *(station - behind)]
        tried = [
            by_stiffness(spans, zip(front + way * behind, forces, strict=True), station)[0]
            for front in fronts
            for way in (1, -1)
        ]
        high, low = Beam(spans, [train(forces, gaps)]).extremes("moment", np.array([station]), 1)
        assert max(tried) - 1e-6 <= high[0] <= max(tried) * 1.001
        assert min(tried) + 1e-6 >= low[0] >= min(tried) * 1.001


def test_a_load_on_a_support_causes_no_shear():
    beam = Beam([4.0, 4.0], [PointLoad(type="point", at=at, force=9.0) for at in (0.0, 4.0, 8.0)])
    assert beam.greatest_shear(beam.stations, 1) == pytest.approx(0, abs=1e-9)
