"""A deck as an OpenSeesPy model of thin shells and offset beams, for the two plate benchmarks."""

import math
from itertools import pairwise, product

import numpy as np
import openseespy.opensees as ops

from monier_edge_beam_plate.deck import SIDES, Deck, Footprints

_CORNERS = ((0, 0), (1, 0), (1, 1), (0, 1))
_GAUSS = np.array([(2 * i - 1, 2 * j - 1) for i, j in _CORNERS])
# From the four Gauss points of a shell to its four corners.
_TO_CORNERS = np.array([np.prod(1 + math.sqrt(3) * _GAUSS * each, axis=1) / 4 for each in _GAUSS])


def mesh_lines(total: float, marks: list[float], size: float, refine: int) -> np.ndarray:
    cuts = sorted({round(mark, 9) for mark in (0.0, total / 2, total, *marks)})
    parts = (
        np.linspace(low, high, refine * math.ceil((high - low) / size - 1e-9) + 1)[1:]
        for low, high in pairwise(cuts)
    )
    return np.concatenate([[0.0], *parts])


def _shares(lines: np.ndarray, low: float, high: float) -> np.ndarray:
    """The length that each node takes of a load from low to high; 1 under a line load."""
    if low == high:
        return np.isclose(lines, low) * 1.0
    middles = (lines[:-1] + lines[1:]) / 2
    halves = np.diff(lines) / 2 * (middles > low) * (middles < high)
    return np.append(halves, 0) + np.insert(halves, 0, 0)


class ShellModel:
    """X runs across, Y along and Z upward. Building it solves it."""

    def __init__(
        self,
        deck: Deck,
        layout: Footprints,
        size: float,
        refine: int = 1,
        stations: tuple[float, ...] = (),
    ) -> None:
        """The mesh has lines at the centre, at the sides of the loads and at `stations`."""
        self.deck = deck
        self.x = mesh_lines(deck.width, [x for each in layout for x in each[:2]], size, refine)
        ends = [y for each in layout for y in each[2:4]]
        self.y = mesh_lines(deck.span, [*ends, *stations], size, refine)
        self.columns, self.rows = len(self.x) - 1, len(self.y) - 1
        self.shells = self.columns * self.rows
        self.centre = int(np.abs(self.x - deck.width / 2).argmin())
        self.middle = int(np.abs(self.y - deck.span / 2).argmin())
        self._build()
        self._solve(layout)

    def node(self, i: int, j: int) -> int:
        return 1 + i + j * (self.columns + 1)

    def beam(self, side: str, j: int) -> int:
        return 1 + self.shells + SIDES.index(side) * self.rows + j

    def _build(self) -> None:
        deck, E = self.deck, self.deck.modulus
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        for (i, x), (j, y) in product(enumerate(self.x.tolist()), enumerate(self.y.tolist())):
            ops.node(self.node(i, j), x, y, 0.0)
            if j in (0, self.rows):
                is_anchor = (i, j) == (self.centre, 0)
                # Without a beam nothing else keeps all nodes from turning about Z together.
                drill = is_anchor and not (deck.left.axial or deck.right.axial)
                ops.fix(self.node(i, j), 1, int(is_anchor), 1, 0, 1, int(drill))
        ops.section("ElasticMembranePlateSection", 1, E, deck.poisson, deck.thickness, 0.0)
        for i, j in product(range(self.columns), range(self.rows)):
            corners = (self.node(i + a, j + b) for a, b in _CORNERS)
            ops.element("ShellDKGQ", 1 + i + j * self.columns, *corners, 1)
        for tag, (side, i) in enumerate(zip(SIDES, (0, self.columns), strict=True), 1):
            EA, EI, e, GJ, EIz = deck.edge(side)
            if not EA:
                continue
            ops.geomTransf("Linear", tag, 0.0, 0.0, 1.0, "-jntOffset", *(0.0, 0.0, -e) * 2)
            sizes = EA / E, E, E, max(GJ, 1e-9 * EI) / E, EI / E, max(EIz, 1e-9 * EI) / E
            for j in range(self.rows):
                ends = self.node(i, j), self.node(i, j + 1)
                ops.element("elasticBeamColumn", self.beam(side, j), *ends, *sizes, tag)

    def _solve(self, layout: Footprints) -> None:
        forces = sum(
            each.intensity * np.outer(_shares(self.x, *each[:2]), _shares(self.y, *each[2:4]))
            for each in layout
        )
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for i, j in np.argwhere(forces).tolist():
            ops.load(self.node(i, j), 0.0, 0.0, -float(forces[i, j]), 0.0, 0.0, 0.0)
        ops.constraints("Plain")
        ops.numberer("Plain")
        ops.system("BandSPD")
        ops.integrator("LoadControl", 1.0)
        ops.algorithm("Linear")
        ops.analysis("Static")
        if ops.analyze(1):
            raise RuntimeError("the shell model has no solution")
        ops.reactions()  # the shells work out their stresses only now

    def slab(self, i: int, j: int) -> dict[str, float]:
        """At a node: the mean of the shells that meet there."""
        found = []
        for corner, (a, b) in enumerate(_CORNERS):
            if 0 <= i - a < self.columns and 0 <= j - b < self.rows:
                stresses = ops.eleResponse(1 + i - a + (j - b) * self.columns, "stresses")
                found.append(_TO_CORNERS[corner] @ np.reshape(stresses, (4, 8)))
        nx, ny, nxy, mx, my, mxy = np.mean(found, axis=0)[:6].tolist()
        deflection = -ops.nodeDisp(self.node(i, j), 3)
        moments = {"mx": -mx, "my": -my, "mxy": -mxy}  # since Z is upward
        return {"nx": nx, "ny": ny, "nxy": nxy, **moments, "deflection": deflection}

    def edge_beam(self, side: str, j: int) -> dict[str, float]:
        """At a node: the mean of the two elements that meet there."""
        if not self.deck.edge(side).axial:
            return {"beam_moment": 0.0, "beam_force": 0.0}
        before, after = (ops.eleResponse(self.beam(side, k), "localForce") for k in (j - 1, j))
        force, _, _, torque, moment, lateral = ((np.array(before[6:]) - after[:6]) / 2).tolist()
        return {
            "beam_moment": -moment,
            "beam_force": force,
            "beam_torque": torque,
            "beam_lateral_moment": lateral,
        }

    def across(self, j: int) -> dict[str, float]:
        """Everything at both edges and the centre, named as in `my_left`."""
        places = {"left": 0, "centre": self.centre, "right": self.columns}
        found = {place: self.slab(i, j) for place, i in places.items()}
        for side in SIDES:
            found[side] |= self.edge_beam(side, j)
        return {f"{name}_{place}": v for place, each in found.items() for name, v in each.items()}
