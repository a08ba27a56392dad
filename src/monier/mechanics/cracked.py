"""The cracked section with its compressed face on top: neutral axis, stiffness and stresses."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct

from monier.calc.formula import Formula
from monier.calc.sheet import Sheet
from monier.mechanics import section_formulas as f
from monier.mechanics.section import Bar, Moduli, NoEquilibriumError, Section, moments_about


class Cracked(NamedTuple):
    """The section in pure bending, which does not depend on the size of the moment."""

    neutral_axis: float
    second_moment: float
    lever_arm: float
    tension_bars: Sequence[Bar]
    steel_area: float  # of those
    effective_depth: float  # of their centroid

    @property
    def main_bars(self) -> Sequence[Bar]:
        """Those in the outer half of the tension zone. Bars near the axis carry next to nothing."""
        if len(self.tension_bars) == 1:
            return self.tension_bars
        halfway = (self.neutral_axis + max(bar.depth for bar in self.tension_bars)) / 2
        return [bar for bar in self.tension_bars if bar.depth >= halfway]


class Fibre(Struct, frozen=True):
    """Where one kind of stress is greatest: it is `factor` times that of concrete there."""

    name: str
    factor: float
    depth: float


class _Parts(NamedTuple):
    """The arguments that the general formulas share."""

    k: list[float]
    A: list[float]
    d: list[float]
    b_x: float
    b_f: list[float]
    t: list[float]
    c: list[float]


def _parts(sheet: Sheet, section: Section, moduli: Moduli, index: int, above: list[bool]) -> _Parts:
    """`index` is the layer that holds the axis; `above` tells which bars lie above it."""
    widths, centres, top = [], [], 0.0
    for width, thickness, modulus, _ in section.layers[: index + 1]:
        plain = modulus in (0, 1)
        widths.append(width * modulus if plain else sheet.step(f.transformed_width, modulus, width))
        centres.append(top + thickness / 2)
        top += thickness
    bars = section.bars
    return _Parts(
        [moduli.area_factor(bar, flag) for bar, flag in zip(bars, above, strict=True)],
        [bar.area for bar in bars],
        [bar.depth for bar in bars],
        widths[-1],
        widths[:-1],
        [layer.thickness for layer in section.layers[:index]],
        centres[:-1],
    )


def _profiles(section: Section) -> list[float]:
    return [bar.second_moment for bar in section.bars if bar.second_moment]


def _axis_from(
    sheet: Sheet, axis: Formula[...], area: float, first_moment: float, width: float
) -> float:
    if width:
        return sheet.value("neutral_axis_depth", axis, area, first_moment, width)
    return sheet.value("neutral_axis_depth", f.neutral_axis_without_web, area, first_moment)


def cracked_section(sheet: Sheet, section: Section, moduli: Moduli) -> Cracked:
    layers, bars, n = section.layers, section.bars, moduli.tension
    index, bottom = 0, layers[0].thickness
    while index < len(layers) - 1 and moments_about(section, moduli, bottom)[0] < 0:
        index += 1
        bottom += layers[index].thickness
    area, d, _, profile_height = bars[0]
    is_plain = len(bars) == 1 and not profile_height and layers[0].modulus == 1
    b, h_f = layers[0][:2]
    if is_plain and index == 0:
        x = sheet.value("neutral_axis_depth", f.rectangle_neutral_axis, n, area, b, d)
        inertia = sheet.value("second_moment", f.rectangle_second_moment, n, area, b, d, x)
    elif is_plain and index == 1 and layers[1].modulus in (0, 1):
        b_w = layers[1].width * layers[1].modulus
        total = sheet.step(f.area_of_steel_and_overhang, n, area, b, b_w, h_f)
        first = sheet.step(f.first_moment_of_steel_and_overhang, n, area, b, b_w, h_f, d)
        x = _axis_from(sheet, f.neutral_axis, total, first, b_w)
        inertia = sheet.value("second_moment", f.flanged_second_moment, n, area, b, b_w, h_f, d, x)
    else:
        above = [moments_about(section, moduli, bar.depth)[0] < 0 for bar in bars]
        parts = _parts(sheet, section, moduli, index, above)
        total = sheet.step(f.area_of_the_parts, parts.k, parts.A, parts.b_x, parts.b_f, parts.t)
        first = sheet.step(f.first_moment_of_the_parts, *parts)
        x = _axis_from(sheet, f.neutral_axis_of_the_parts, total, first, parts.b_x)
        own = _profiles(section)
        inertia = sheet.value("second_moment", f.second_moment_of_the_parts, x, *parts, n, own)
    tension = [bar for bar in bars if bar.depth > x * (1 + 1e-12)]
    if not tension:
        raise NoEquilibriumError("no concrete on the compressed side can balance the steel")
    area, d = tension[0][:2]
    if len(tension) > 1:
        areas = [bar.area for bar in tension]
        area = sum(areas)
        d = sheet.step(f.depth_of_the_tension_steel, areas, [bar.depth for bar in tension])
    z = sheet.value("lever_arm", f.lever_arm, inertia, n, area, d, x)
    return Cracked(x, inertia, z, tension, area, d)


def second_moment_at(sheet: Sheet, section: Section, moduli: Moduli, x: float) -> float:
    """About a neutral axis that an axial force has moved to x."""
    index, bottom = 0, section.layers[0].thickness
    while index < len(section.layers) - 1 and bottom < x:
        index += 1
        bottom += section.layers[index].thickness
    parts = _parts(sheet, section, moduli, index, [bar.depth < x for bar in section.bars])
    return sheet.step(f.second_moment_of_the_parts, x, *parts, moduli.tension, _profiles(section))


def extreme_fibres(section: Section, moduli: Moduli, x: float) -> list[Fibre]:
    """For each material, and for steel in tension and in compression."""
    candidates, top = [], 0.0  # each with its name, factor and depth, and the sign of its stress
    for _, thickness, modulus, material in section.layers:
        if modulus:
            candidates.append((material + "_stress", modulus, top, 1))
        top += thickness
    for bar in section.bars:
        upper, lower = bar.depth - bar.height / 2, bar.depth + bar.height / 2
        if lower > x:
            candidates.append(("steel_stress", moduli.tension, lower, -1))
        if upper < x:
            factor = moduli.stress_factor(bar, True)
            candidates.append(("compression_steel_stress", factor, upper, 1))
    worst: dict[str, Fibre] = {}
    for name, factor, depth, side in candidates:
        rival = worst.get(name)
        if rival is None or side * factor * (x - depth) > side * rival.factor * (x - rival.depth):
            worst[name] = Fibre(name, factor, depth)
    return list(worst.values())


def cracked_stresses(
    sheet: Sheet, fibres: list[Fibre], moment: float, x: float, inertia: float, d: float | None
) -> dict[str, float]:
    """`moment` is about the neutral axis; `d` is the effective depth, where one is defined."""
    stresses = {}
    for fibre in fibres:
        name, factor, depth = fibre.name, fibre.factor, fibre.depth
        if name == "steel_stress":
            tension: Formula[...] = f.steel_tension if depth == d else f.outermost_steel_tension
            stresses[name] = sheet.value(name, tension, factor, moment, depth, x, inertia)
        elif name == "compression_steel_stress":
            stresses[name] = sheet.value(
                name, f.steel_compression, factor, moment, depth, x, inertia
            )
        elif factor == 1 and depth == 0:
            stresses[name] = sheet.value(name, f.face_stress, moment, x, inertia)
        else:
            stresses[name] = sheet.value(name, f.layer_stress, factor, moment, x, depth, inertia)
    return stresses
