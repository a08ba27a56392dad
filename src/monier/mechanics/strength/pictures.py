"""Describes a section at failure for the reports to draw."""

from monier.calc.drawings import SectionDrawing
from monier.calc.outline_drawing import OutlineDrawing
from monier.calc.strain_drawing import StrainDrawing
from monier.mechanics.outline.section import CrossSection
from monier.mechanics.picture import bare_drawing
from monier.mechanics.section import Section
from monier.mechanics.strength.laws import Laws, stress_at
from monier.mechanics.strength.profiles import Profile
from monier.mechanics.strength.solver import Resistance

_POINTS_OF_A_CURVE = 16
_SECTION = "Section at failure"


def strain_drawing(
    title: str, profile: Profile, laws: Laws, top: float, curvature: float, is_upside_down: bool
) -> StrainDrawing:
    height = profile.height

    def placed(depth: float) -> float:
        return height - depth if is_upside_down else depth

    stresses = []
    for start, end, stress, degree in reversed(laws.concrete):
        upper, lower = min(end, top), max(start, top - curvature * height)
        if upper > lower:
            count = _POINTS_OF_A_CURVE if degree else 1
            strains = (upper + (lower - upper) * step / count for step in range(count + 1))
            stresses += [(placed((top - strain) / curvature), stress(strain)) for strain in strains]
    if not curvature:
        stresses = [(depth, stress_at(laws.concrete, top)) for depth in (0.0, height)]
    rows = {round(depth, 3): curvature * depth - top for _, depth, _ in profile.bars}
    bars = [(placed(depth), strain, laws.steel_stress(strain)) for depth, strain in rows.items()]
    faces = -top, curvature * height - top
    return StrainDrawing(title, height, faces[::-1] if is_upside_down else faces, stresses, bars)


def layers_at_failure(section: Section, found: Resistance) -> SectionDrawing:
    height, (_, top, curvature, *_) = section.height, found.state
    x = max(min(top / curvature if curvature else top * 1e9 * height, height), 0.0)
    return zone_drawing(_SECTION, section, x, found.direction[1] < 0)


def zone_drawing(title: str, section: Section, x: float, is_upside_down: bool) -> SectionDrawing:
    """The section, compressed to the depth x."""
    height = section.height
    axis, zone = (height - x, (height - x, height)) if is_upside_down else (x, (0.0, x))
    return bare_drawing(title, section, axis if 0 < x < height else None, zone)


def outline_at_failure(section: CrossSection, laws: Laws, found: Resistance) -> OutlineDrawing:
    (profile, top, curvature, *_), (cos, sin) = found.state, found.direction
    plane = top - curvature * profile.centre, curvature * cos, curvature * sin
    stresses = (laws.steel_stress(curvature * depth - top) for _, depth, _ in profile.bars)
    return section.drawing(_SECTION, plane, stress_at(laws.concrete, top), stresses)
