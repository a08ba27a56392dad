"""Integration over polygons and circles, and the elastic solver, against second derivations."""

import math
import random

import numpy as np
import pytest

from monier.mechanics import Bar, Layer, Moduli, NoEquilibriumError, Section, solve
from monier.mechanics.outline import CrossSection, Forces, solve_outline
from monier.mechanics.outline.contours import Circle, Polygon
from monier.mechanics.outline.region import Region
from monier.mechanics.outline.section import PointBar

N15 = Moduli.of(15)


def box(width, height):
    return Region(Polygon([(0, 0), (width, 0), (width, height), (0, height)]))


def random_section(rng, bar_counts=(1, 2, 3, 6)):
    if rng.random() < 0.3:
        region = Region(Circle((0, 0), 300), [Circle((20, 0), rng.uniform(50, 220))])
    else:
        count = rng.randint(4, 9)
        rays = [
            ((i + 0.8 * rng.random()) * math.tau / count, rng.uniform(150, 500))
            for i in range(count)
        ]
        region = Region(Polygon([(r * math.cos(a), r * math.sin(a)) for a, r in rays]))
    bars, count = [], rng.choice(bar_counts)
    while len(bars) < count:
        point = rng.uniform(-500, 500), rng.uniform(-500, 500)
        if region.depth_of(point) > 25:
            bars.append(PointBar(*point, rng.choice([50, 300, 2000])))
    return region, bars


def random_forces(rng):
    force = rng.choice([0, 1, 1, -1]) * 10 ** rng.uniform(3, 6)
    return Forces(force, *(rng.uniform(-1, 1) * 10 ** rng.uniform(5, 8) for _ in "xy"))


def stresses(state):
    return [state.concrete_stress, *state.bar_stresses]


def alike(expected):
    return pytest.approx(expected, abs=1e-7 * max(map(abs, expected)))


def by_strips(section, moduli, state):
    """The forces of a state, from the chords of 4000 strips parallel to its neutral axis."""
    plane, concrete = state.plane, section.concrete
    cos, sin = plane.direction
    top = concrete.reach((cos, sin))
    low = max(-concrete.reach((-cos, -sin)), min(top, -plane.at_origin / (plane.slope or 1e-300)))
    u = low + (top - low) * (np.arange(4000) + 0.5) / 4000
    width, first = np.zeros_like(u), np.zeros_like(u)
    for sign, contour in [(1, concrete.edge), *((-1, hole) for hole in concrete.holes)]:
        if isinstance(contour, Circle):
            x, y = contour.centre
            chord = 2 * np.sqrt(np.maximum(contour.radius**2 - (u - x * cos - y * sin) ** 2, 0))
            width, first = width + sign * chord, first + sign * chord * (y * cos - x * sin)
            continue
        for ends in contour.edges():
            (u_1, v_1), (u_2, v_2) = ((x * cos + y * sin, y * cos - x * sin) for x, y in ends)
            side = sign * ((u < u_1) * 1.0 - (u < u_2))
            v = v_1 + (v_2 - v_1) * (u - u_1) / (u_2 - u_1)
            width, first = width + side * v, first + side * v**2 / 2
    stress = (plane.at_origin + plane.slope * u) * (top - low) / 4000
    force, along, across = (stress @ each for each in (width, width * u, first))
    parts = [(force, along * sin + across * cos, along * cos - across * sin)]
    for x, y, area, _ in section.bars:
        level = plane.at((x, y))
        force = level * area * (moduli.compression_area if level > 0 else moduli.tension)
        parts.append((force, force * y, force * x))
    return np.array(parts) / (1, section.size, section.size)


def test_every_state_is_in_equilibrium():
    rng = random.Random(1)
    for _ in range(300):
        section, forces = CrossSection(*random_section(rng)), random_forces(rng)
        moduli = Moduli.of(rng.choice([8, 15]), rng.choice(["n", "n-1", "2n-1"]))
        parts = by_strips(section, moduli, solve_outline(section, moduli, forces))
        applied = np.array(forces) / (1, section.size, section.size)
        assert parts.sum(axis=0) == pytest.approx(applied, abs=1e-4 * abs(parts).max())


def test_turning_mirroring_and_moving_change_nothing():
    rng = random.Random(2)
    for _ in range(150):
        (region, bars), forces = random_section(rng), random_forces(rng)
        angle, flip = rng.uniform(0, math.tau), rng.choice([1, -1])

        def turned(x, y, shift=1e6, cos=math.cos(angle), sin=math.sin(angle), flip=flip):  # noqa: B008
            return flip * x * cos - y * sin + shift, flip * x * sin + y * cos - shift

        def image(contour):
            if isinstance(contour, Circle):
                return Circle(turned(*contour.centre), contour.radius)
            return Polygon.through([turned(*point) for point in contour.points])

        other = CrossSection(
            Region(image(region.edge), [image(hole) for hole in region.holes]),
            [PointBar(*turned(bar.x, bar.y), bar.area) for bar in bars],
        )
        moment_y, moment_x = turned(forces.moment_y, forces.moment_x, 0)
        expected = stresses(solve_outline(CrossSection(region, bars), N15, forces))
        state = solve_outline(other, N15, Forces(forces.axial_force, moment_x, moment_y))
        assert stresses(state) == alike(expected)


@pytest.mark.parametrize("factor", [1e-3, 1e-12, 1e6])
def test_stresses_scale_with_the_loads(factor):
    rng = random.Random(3)
    for _ in range(60):
        section, forces = CrossSection(*random_section(rng)), random_forces(rng)
        expected = [factor * each for each in stresses(solve_outline(section, N15, forces))]
        scaled = solve_outline(section, N15, forces.times(factor, factor))
        assert stresses(scaled) == alike(expected)


def test_a_rectangle_or_t_with_one_moment_agrees_with_the_layered_solver():
    rng = random.Random(4)
    for _ in range(200):
        web, flange = rng.uniform(100, 200), rng.choice([0, rng.uniform(50, 600)])
        slab, height = rng.uniform(80, 200), rng.uniform(400, 900)
        right = [(web, -height), (web, -slab), (web + flange, -slab), (web + flange, 0)]
        outline = Polygon.through(right + [(-x, y) for x, y in right[::-1]])
        rows = [
            Bar(rng.uniform(500, 3000), depth) for depth in (height - 50, 40)[: rng.randint(1, 2)]
        ]
        bars = [PointBar(x, -row.depth, row.area / 2) for row in rows for x in (-50, 50)]
        layered = Section([Layer(2 * (web + flange), slab), Layer(2 * web, height - slab)], rows)
        force, moment, _ = random_forces(rng)
        moduli = Moduli.of(15, rng.choice(["n", "1.5n-1"]))
        expected = solve(layered, moduli, moment, force, layered.gross_centroid).stresses
        state = solve_outline(CrossSection(Region(outline), bars), moduli, Forces(force, moment))
        names = sorted({*expected, *state.stresses})
        assert [state.stresses.get(n, 0) for n in names] == alike(
            [expected.get(n, 0) for n in names]
        )


@pytest.mark.parametrize("gap", [0.3, 1e-2, 1e-3])
def test_a_plain_rectangle_near_its_edge_and_its_corner(gap):
    """A triangle of stress is three times as deep as its resultant, and a pyramid four times."""
    section, x, y = CrossSection(box(400, 600)), 200 * gap, 300 * gap
    at_edge = solve_outline(section, N15, Forces(1e5, 1e5 * (300 - y)))
    assert at_edge.concrete_stress == pytest.approx(2e5 / (3 * y * 400), rel=1e-6)
    at_corner = solve_outline(section, N15, Forces(1e5, 1e5 * (300 - y), 1e5 * (200 - x)))
    assert at_corner.concrete_stress == pytest.approx(6e5 / (16 * x * y), rel=1e-6)


def test_a_half_compressed_circle_is_exact():
    """Its resultant lies 3πr/16 from the centre, and is 2σr²/3."""
    section = CrossSection(Region(Circle((7, 9), 500)))
    state = solve_outline(section, N15, Forces(1e6, 1e6 * 3 * math.pi * 500 / 16))
    assert state.concrete_stress == pytest.approx(1.5e6 / 500**2, rel=1e-11)


@pytest.mark.parametrize("forces", [Forces(-1), Forces(0, 1), Forces(1, 300), Forces(1, 0, 201)])
def test_a_plain_section_may_have_no_equilibrium(forces):
    with pytest.raises(NoEquilibriumError, match="no equilibrium"):
        solve_outline(CrossSection(box(400, 600)), N15, forces)


def test_a_force_in_the_notch_of_a_plain_l_is_carried():
    corners = [(0, 0), (600, 0), (600, 100), (100, 100), (100, 600), (0, 600)]
    section = CrossSection(Region(Polygon(corners)))
    forces = Forces(1e5, *[1e5 * (300 - section.centroid[0])] * 2)
    parts = by_strips(section, N15, solve_outline(section, N15, forces))
    assert parts[0, 0] == pytest.approx(1e5, rel=1e-4)


@pytest.mark.parametrize("offset", [0, 1e-9, 1e-5])
def test_a_pull_on_one_row_of_bars(offset):
    section = CrossSection(box(300, 500), [PointBar(50, 50, 500), PointBar(250, 50, 500)])
    state = solve_outline(section, N15, Forces(-1e5, 1e5 * (200 + offset), 1e5 * 50))
    assert state.bar_stresses == pytest.approx([150, 50], rel=1e-4)


def test_a_band_integrates_any_polynomial():
    """As a parabola of stress needs it: ∫u⁴ dA, and ∫u³v dA."""

    def integral(region, low, high, power, across):
        nodes = region.nodes((0.0, 1.0), low, high, power + across)
        return sum(w * u**power * v ** (across + 1) / (across + 1) for w, u, v in nodes)

    assert integral(box(3, 5), 1, 2, 4, 0) == pytest.approx(3 * 31 / 5, rel=1e-13)
    assert integral(box(3, 5), 1, 2, 3, 1) == pytest.approx(-4.5 * 15 / 4, rel=1e-13)
    ring = Region(Circle((0, 0), 2), [Circle((0, 0), 1)])
    assert integral(ring, -9, 9, 4, 0) == pytest.approx(math.pi * 63 / 8, rel=1e-13)
    assert integral(ring, 0, 9, 3, 0) == pytest.approx(4 * 31 / 15, rel=1e-13)
