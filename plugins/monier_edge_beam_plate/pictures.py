"""What the reports draw of a deck."""

from collections.abc import Mapping
from functools import cache, partial

import numpy as np

from monier.plugin import (
    Axis,
    Chart,
    Contours,
    Force,
    Length,
    LineLoad,
    MomentPerWidth,
    Patch,
    Plan,
    Pressure,
    Series,
    Sheet,
)
from monier_edge_beam_plate.deck import Deck, Footprints, Side
from monier_edge_beam_plate.keys import EdgeBeam
from monier_edge_beam_plate.solution import Solution

_CONTOUR_LINES, _CHART_POINTS = 41, 121
_MOMENTS, _FORCES = ("my", "mx"), ("ny", "nx")


def draw_deck(
    sheet: Sheet, solution: Solution, beams: Mapping[Side, EdgeBeam], layout: Footprints
) -> None:
    """`layout` holds all loads, with the vehicle where my_centre is greatest."""
    sheet.draw(partial(_loads, sheet, solution, beams, layout))
    # Worked out together, and only if they are drawn.
    over_the_deck = cache(partial(_over_the_deck, solution, layout))
    across = cache(partial(_across_mid_span, solution, layout))
    sheet.draw(lambda: _contours(solution.deck, over_the_deck(), "my"))
    sheet.draw(lambda: _contours(solution.deck, over_the_deck(), "mx"))
    sheet.draw(lambda: _chart(across(), "Moments", _MOMENTS, MomentPerWidth))
    if any(beam.eccentricity for beam in beams.values()):
        sheet.draw(lambda: _chart(across(), "Normal forces", _FORCES, LineLoad))


def _loads(
    sheet: Sheet, solution: Solution, beams: Mapping[Side, EdgeBeam], layout: Footprints
) -> Plan:
    deck = solution.deck
    lines: dict[float, float] = {}
    patches, pressure = [], 0.0
    for each in layout:
        left, right, start, end, intensity = each
        if left == right:
            lines[left] = lines.get(left, 0.0) + intensity
        elif (right - left, end - start) == (deck.width, deck.span):
            pressure += intensity
        else:
            centre, label = ((left + right) / 2, (start + end) / 2), sheet.show(each.force, Force)
            patches.append(Patch(*centre, right - left, end - start, label))
    for side, beam in beams.items():
        x, width = deck.x_of(side), beam.width or deck.width / 50
        label = sheet.show(lines.pop(x), LineLoad) if x in lines else ""
        patches.insert(0, Patch(x, deck.span / 2, width, deck.span, label, "beam"))
    for x, intensity in lines.items():
        label = sheet.show(intensity, LineLoad)
        patches.append(Patch(x, deck.span / 2, deck.width / 100, deck.span, label))
    title = "Loads" + (f", with {sheet.show(pressure, Pressure)} all over" if pressure else "")
    if solution.loading.vehicle:
        title += "; the vehicle where my_centre is greatest"
    return Plan(title, deck.width, deck.span, patches)


def _over_the_deck(solution: Solution, layout: Footprints) -> dict[str, Contours]:
    deck = solution.deck
    x, y = (np.linspace(0, size, _CONTOUR_LINES) for size in (deck.width, deck.span))
    values = solution.plate.effects(_MOMENTS, layout, x, y).tolist()
    return {
        effect: Contours(Axis(effect, MomentPerWidth), x.tolist(), y.tolist(), own)
        for effect, own in zip(_MOMENTS, values, strict=True)
    }


def _contours(deck: Deck, contours: Mapping[str, Contours], effect: str) -> Plan:
    direction = "along" if effect == "my" else "across"
    title = f"Slab moment {direction} the span, under those loads"
    return Plan(title, deck.width, deck.span, contours=contours[effect])


def _across_mid_span(solution: Solution, layout: Footprints) -> dict[str, Series]:
    deck, effects = solution.deck, _MOMENTS + _FORCES
    x = np.linspace(0, deck.width, _CHART_POINTS)
    values = solution.plate.effects(effects, layout, x, deck.span / 2)[:, :, 0].tolist()
    return {
        effect: Series(effect, list(zip(x.tolist(), row, strict=True)))
        for effect, row in zip(effects, values, strict=True)
    }


def _chart(
    series: Mapping[str, Series], title: str, effects: tuple[str, ...], kind: object
) -> Chart:
    axes, shown = (Axis("x", Length), Axis(", ".join(effects), kind)), [series[e] for e in effects]
    return Chart(f"{title} across mid-span", *axes, shown, downward=kind is MomentPerWidth)
