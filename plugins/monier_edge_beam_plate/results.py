"""The values at mid-span and at the case's points, the extremes, and the two cross-checks."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Literal

import numpy as np

from monier.plugin import Length, Moment, Ratio, Sheet
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate.deck import SIDES, Deck, Footprints, Side
from monier_edge_beam_plate.keys import ReportedPoint
from monier_edge_beam_plate.model import BeamSizes
from monier_edge_beam_plate.names import BEAM_EFFECTS, MID_SPAN, SLAB_EFFECTS, SLAB_EXTREMES
from monier_edge_beam_plate.series import Array, simple_beam
from monier_edge_beam_plate.solution import Solution

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_WORST_RESIDUAL = 1e-3
_GILGS_BEAM = 4  # the l/b from which he would treat the deck as a beam


def report_mid_span(sheet: Sheet, solution: Solution) -> Footprints:
    """Returns the loads under which my_centre has its value."""
    sheet.heading("Mid-span")
    values, layout = solution.at_mid_span()
    how = "all loads" + (", the vehicle where this is greatest" if solution.loading.vehicle else "")
    for name, (effect, place) in MID_SPAN.items():
        if effect in BEAM_EFFECTS and not getattr(solution.deck, place).bending:
            sheet.give(name, 0.0, BEAM_EFFECTS[effect].kind)
        else:
            solution.note(sheet, effect, values[name], how, name)
    return layout


def static_moment(deck: Deck, layout: Footprints) -> tuple[float, float]:
    """At mid-span; and the same with every load downward, as a scale."""
    start, end, load = np.array([(e.start, e.end, e.per_length) for e in layout] or [(0, 0, 0)]).T
    moments = load * simple_beam(deck.span, start, end, np.array(deck.span / 2))[0]
    return float(moments.sum()), float(np.abs(moments).sum())


def report_statics(sheet: Sheet, solution: Solution, layout: Footprints) -> float:
    """The slab and the beams together must carry the static moment, which is returned."""
    deck, effects = solution.deck, solution.plate.effects
    even = np.linspace(0, deck.width, 2 + int(4 * deck.width / deck.span))
    cuts = sorted({*even.tolist(), *(side for each in layout for side in each[:2])})
    low, high = np.array(list(pairwise(cuts))).T[:, :, None]
    x, weights = low + (high - low) * (_NODES + 1) / 2, (high - low) * _WEIGHTS / 2
    slab = effects(["my"], layout, x.ravel(), deck.span / 2).ravel() @ weights.ravel()
    moments, forces = effects(["beam_moment", "beam_force"], layout, (0, deck.width), deck.span / 2)
    offsets = np.array([[deck.edge(side).eccentricity] for side in SIDES])
    carried = float(slab + (moments + offsets * forces).sum())
    static, scale = static_moment(deck, layout)
    residual = abs(carried - static) / (scale or 1.0)
    sheet.heading("Statics of the mid-span section")
    how = (
        "of the loads for my_centre, on a simple beam; slab and beams give ∫m_y dx + Σ(M_R + e·N_R)"
    )
    sheet.solved("M_0", static, Moment, how=how, source="statics", residual=residual)
    sheet.caption("static moment")
    sheet.give("statics_residual", residual, Ratio)
    if not residual <= _WORST_RESIDUAL:
        sheet.incomplete(f"the series misses the static moment by {residual * 100:.2g} %")
    return static


def report_beam_theory(
    sheet: Sheet, deck: Deck, beams: Mapping[Side, BeamSizes], M_0: float
) -> None:
    exact, is_long = sheet.values, deck.span >= _GILGS_BEAM * deck.width

    def unsafe(name: str) -> Literal["below", "above"] | None:
        return None if not is_long else "below" if exact[name] > 0 else "above"

    sheet.heading("As one beam, which Gilg allows from l/b = 4")
    E, b, h = deck.modulus, deck.width, deck.thickness
    E_R, A_R = [each.modulus for each in beams.values()], [each.area for each in beams.values()]
    I_R = [each.second_moment for each in beams.values()]
    e = [each.edge.eccentricity for each in beams.values()]
    s = sheet.step(f.centroid_below_the_mid_plane, E, b, h, E_R, A_R, e) if beams else 0.0
    I = sheet.step(f.second_moment_of_the_whole, E, b, h, s, E_R, I_R, A_R, e)
    sheet.published("my_centre", unsafe("my_centre"), f.slab_moment_as_a_beam, M_0, h, I)
    sheet.published("ny_centre", None, f.slab_force_as_a_beam, M_0, h, s, I)
    for side, (E_i, A_i, I_i, edge) in beams.items():
        moment, force, e_i = f"beam_moment_{side}", f"beam_force_{side}", edge.eccentricity
        sheet.published(moment, unsafe(moment), f.beam_moment_as_a_beam, M_0, E_i, I_i, E, I)
        sheet.published(force, unsafe(force), f.beam_force_as_a_beam, M_0, E_i, A_i, e_i, s, E, I)


def report_points(sheet: Sheet, solution: Solution, points: Sequence[ReportedPoint]) -> None:
    deck = solution.deck
    for number, point in enumerate(points, 1):
        y = point.y - solution.origin
        if abs(2 * y - deck.span) > deck.span * (1 + 1e-8):
            text = "it lies outside the substitute span, where this method gives nothing"
            sheet.incomplete(text, f"points[{number - 1}].y")
            continue
        sheet.heading(f"Point {number}")
        values = solution.at(tuple(SLAB_EFFECTS), (point.x,), y).values[:, 0]
        how = f"at {solution.place(sheet, point.x, y)}"
        for effect, value in zip(SLAB_EFFECTS, values, strict=True):
            solution.note(sheet, effect, value, how, f"point_{number}_{effect}")


def slab_shear(deck: Deck, effects: Mapping[str, Array]) -> tuple[Array, Array]:
    """Across and along.

    Within h/2 of a free edge a thin plate's shear means nothing and is left out. Beside it the
    force that closes the twisting moment is added, spread over a width h.
    """
    x, h = effects["x"], min(deck.thickness, deck.width)
    qx, qy = effects["qx"], effects["qy"]
    for edge, distance, outward in ((deck.left, x, -1), (deck.right, deck.width - x, 1)):
        if not edge.bending:
            counts = distance >= h / 2 * (1 - 1e-9)
            spread = np.clip(2 * (1 - distance / h), 0, 1) / h
            qx, qy = qx * counts, (qy - outward * spread * effects["mxy"]) * counts
    return qx, qy


def _signed(deck: Deck, effect: str, sign: int, effects: Mapping[str, Array]) -> Array:
    if effect == "slab_shear":
        qx, qy = slab_shear(deck, effects)
        return np.sqrt(qx * qx + qy * qy)
    return sign * effects[effect] if sign else np.abs(effects[effect])


def report_extremes(sheet: Sheet, solution: Solution) -> None:
    deck = solution.deck

    def report(name: str, effect: str, sign: int, side: Side | None = None) -> None:
        floor = solution.rounding(effect)
        found = solution.search.worst(partial(_signed, deck, effect, sign), side, floor)
        if found.score <= floor:
            solution.note(sheet, effect, 0.0, "there is none", name)
            return
        value = found.effects.get(effect, found.score)
        solution.note(sheet, effect, value, solution.circumstances(sheet, found), name)
        if side is None:
            sheet.give(f"{name}_x", found.x, Length)
        sheet.give(f"{name}_y", found.y + solution.origin, Length)

    sheet.heading("Extremes over the slab")
    for name, (effect, sign) in SLAB_EXTREMES.items():
        report(name, effect, sign)
    for side in SIDES:
        edge = deck.edge(side)
        if edge.bending:
            sheet.heading(f"Extremes along the {side} beam")
            idle = {"beam_torque": not edge.torsion, "beam_lateral_moment": not edge.lateral}
            for effect in BEAM_EFFECTS:
                if not idle.get(effect):
                    report(f"max_{effect}_{side}", effect, 0, side)
