"""A beam by finite elements and equilibrium, and loads moved over it in small steps.

It shares nothing with the code under test.
"""

from itertools import product

import numpy as np


class Model:
    def __init__(self, spans, supports):
        self.spans, self.nodes = np.array(spans), np.concatenate([[0], np.cumsum(spans)])
        self.length = self.nodes[-1]
        self.stiffness = np.zeros((2 * len(self.nodes),) * 2)
        for i, s in enumerate(spans):
            k = [[12, 6 * s, -12, 6 * s], [6 * s, 4 * s * s, -6 * s, 2 * s * s]]
            k += [[-12, -6 * s, 12, -6 * s], [6 * s, 2 * s * s, -6 * s, 4 * s * s]]
            self.stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += np.array(k) / s**3
        self.free = np.ravel([(kind == "free", kind != "fixed") for kind in supports])

    def influence(self, x, at):
        """Moment and shear at each station (rows), from a unit load at each place (columns)."""
        x, at = np.asarray(x, float), np.asarray(at, float)
        span = np.clip(np.searchsorted(self.nodes, at, "right") - 1, 0, len(self.spans) - 1)
        s = self.spans[span]
        u = (at - self.nodes[span]) / s
        shapes = (
            1 - 3 * u**2 + 2 * u**3,
            s * u * (1 - u) ** 2,
            3 * u**2 - 2 * u**3,
            s * u**2 * (u - 1),
        )
        loads = np.zeros((len(self.free), len(at)))
        for offset, shape in enumerate(shapes):
            loads[2 * span + offset, np.arange(len(at))] = shape
        moves = np.linalg.solve(self.stiffness[np.ix_(self.free, self.free)], loads[self.free])
        reactions = loads - self.stiffness[:, self.free] @ moves
        arms, load_arms = x[:, None] - self.nodes, x[:, None] - at
        moment = np.maximum(arms, 0) @ reactions[::2] - (arms > 0) @ reactions[1::2]
        shear = (arms > 0) @ reactions[::2] - (load_arms > 0)
        is_on = (at >= -1e-12) & (at <= self.length + 1e-12)
        return np.array([moment - np.maximum(load_arms, 0), shear]) * is_on


class Scan:
    """All places and lengths are whole multiples of `step`, so loads reach every peak."""

    def __init__(self, model, step, x):
        self.model, self.step, self.x = model, step, x
        self.places = np.arange(round(model.length / step) + 1) * step
        self.lines = model.influence(x, self.places)
        self.middles = self.places[:-1] + step / 2
        self.areas = model.influence(x, self.middles) * step

    def point(self, force, at):
        return force * self.lines[..., round(at / self.step)]

    def strips(self, intensity, start, end):
        return intensity * self.areas[..., (start < self.middles) & (self.middles < end)]

    def train(self, forces, gaps, track=0.0):
        """The greatest and the least effect. Each gap is its least and greatest."""
        ranges = [range(round(a / self.step), round(b / self.step) + 1) for a, b in gaps]
        cells = round(track / self.step)
        # Just left of each place, on it and just right of it, since shear jumps at a station.
        lines = np.array(
            [self.model.influence(self.x, self.places + by) for by in (-1e-6, 0, 1e-6)]
        )
        if cells:
            sums = np.pad(self.areas, ((0, 0), (0, 0), (cells, cells))).cumsum(axis=-1)
            lines = (sums[None, ..., cells:] - sums[None, ..., :-cells]) / track
        high, low, count = 0, 0, lines.shape[-1]
        for chosen in product(*ranges):
            behind = np.cumsum([0, *(gap + cells for gap in chosen)])
            for offsets in (behind, behind[-1] - behind):
                total = np.zeros((*lines.shape[:-1], count + behind[-1]))
                for force, offset in zip(forces, offsets, strict=True):
                    total[..., offset : offset + count] += force * lines
                high, low = (
                    np.maximum(high, total.max(axis=(0, -1))),
                    np.minimum(low, total.min(axis=(0, -1))),
                )
        return high, low


def random_beam(rng, unit=0.25):
    """Spans in m, and supports that hold them."""
    spans = [rng.randint(10, 32) * unit for _ in range(rng.randint(1, 3))]
    supports = [rng.choice(["pinned"] * 4 + ["fixed"]) for _ in range(len(spans) + 1)]
    if rng.random() < 0.3:
        spans, supports = [rng.randint(4, 9) * unit, *spans], ["free", *supports]
    if rng.random() < 0.3:
        spans, supports = [*spans, rng.randint(4, 9) * unit], [*supports, "free"]
    return spans, supports
