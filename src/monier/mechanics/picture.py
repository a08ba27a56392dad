"""Describes a solved section for the reports to draw."""

from monier.calc.drawings import Block, Point, SectionDrawing, SteelLayer
from monier.mechanics.condition import loss_of
from monier.mechanics.section import Bar, Section
from monier.mechanics.solver import State
from monier.units.bars import Bars

_MOST_BARS_DRAWN = 40


def section_drawing(section: Section, state: State, title: str = "Section") -> SectionDrawing:
    """`section` is the right way up, whichever face `state` has on top."""

    def from_top(depth: float) -> float:
        return section.height - depth if state.is_upside_down else depth

    steel = [
        _layer(bar, state.bar_stress(solved))
        for bar, solved in zip(section.bars, state.section.bars, strict=True)
    ]
    axis = None if state.neutral_axis is None else from_top(state.neutral_axis)
    stresses = [(from_top(depth), stress) for depth, stress in _stress_diagram(state)]
    if state.is_upside_down:
        stresses.reverse()
    return SectionDrawing(title, _blocks(section), steel, axis, stresses, section.open_face)


def bare_drawing(title: str, section: Section, axis: float | None, zone: Point) -> SectionDrawing:
    """Without stresses. `zone` is compressed, between two depths."""
    steel = [_layer(bar, None) for bar in section.bars]
    return SectionDrawing(title, _blocks(section), steel, axis, (), section.open_face, zone)


def _layer(bar: Bar, stress: float | None) -> SteelLayer:
    return SteelLayer(bar.depth, bar.area, stress, _diameters(bar), bar.height, loss_of(bar.area))


def _blocks(section: Section) -> list[Block]:
    flange, web = section.flange, section.web_width

    def left(width: float) -> float:
        return -web / 2 if flange and flange.one_sided else -width / 2

    blocks, top = [], 0.0
    if flange and flange.width > section.layers[0].width and section.open_face != "top":
        blocks.append(Block(left(flange.width), 0.0, flange.width, flange.thickness, "ignored"))
    for width, thickness, _, material in section.layers:
        blocks.append(Block(left(width), top, width, thickness, material))
        top += thickness
    return blocks


def _diameters(bar: Bar) -> list[float]:
    groups = bar.area.groups if isinstance(bar.area, Bars) else ()
    if sum(group.number for group in groups) > _MOST_BARS_DRAWN:
        return []
    return [group.diameter for group in groups for _ in range(max(round(group.number), 1))]


def _stress_diagram(state: State) -> list[Point]:
    if state.regime == "tension":
        return []
    end = state.section.height if state.neutral_axis is None else state.neutral_axis
    points, top = [], 0.0
    for _, thickness, modulus, _ in state.section.layers:
        if top < end:
            for depth in (top, min(top + thickness, end)):
                points.append((depth, max(modulus * state.plane_stress(depth), 0.0)))
        top += thickness
    return points
