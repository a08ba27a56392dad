"""The interaction diagram: where the checks of the forces reach 1, and every load case."""

import math
from collections.abc import Callable, Sequence

from monier.mechanics import Forces
from monier.plugin import Axis, Chart, Force, Moment, Series

# Of the forces and their term; None where they cannot all be checked.
Utilisation = Callable[[Forces, str], float | None]
_ForceAndMoment = tuple[float, float]

# Moment and axial force in these proportions. Some rules step back at the least moment.
_ANGLES = (90, 89.99, 85, 78, 70, 62, 54, 46, 38, 31, 24, 18, 12, 7, 3, 0)
_ANGLES_IN_TENSION = (-5, -12, -22, -35, -55, -90)
_CLOSE_ENOUGH, _MOST_TRIALS = 0.003, 12


def interaction_diagram(
    load_cases: Sequence[tuple[Forces, str]], utilisation: Utilisation, size: float
) -> Chart:
    """`size` is that of the section. Each load case is shown at the resultant of its moments."""
    rated = [(utilisation(*case), *case) for case in dict.fromkeys(load_cases)]
    has_tension = any(forces.axial_force < 0 for forces, _ in load_cases)
    angles = (*_ANGLES, *_ANGLES_IN_TENSION) if has_tension else _ANGLES
    start = max(max(abs(forces[0]), forces.moment / size) for forces, _ in load_cases) or size**2
    curves, terms = [], sorted({term for _, term in load_cases})
    for term in terms:
        own = [(used or 0.0, forces) for used, forces, each in rated if each == term]
        bent = [each for each in own if each[1].moment]
        direction = max(bent or own)[1].direction
        label = "limit, " + _direction_name(direction) + (f", {term} term" if terms[1:] else "")
        points = _curve(utilisation, term, direction, angles, size, start)
        curves.append(Series(label, points))
    holding = [(f.moment, f.axial_force) for used, f, _ in rated if (used or 0.0) <= 1 + 1e-9]
    failing = [(f.moment, f.axial_force) for used, f, _ in rated if (used or 0.0) > 1 + 1e-9]
    marks = [
        Series("load cases", holding, "markers"),
        Series("load cases beyond their limit", failing, "markers"),
    ]
    return Chart(
        "Interaction diagram, in the direction of the worst moment. Each load case is judged in "
        "its own direction",
        Axis("resultant moment", Moment),
        Axis("axial force", Force),
        [series for series in (*curves, *marks) if series.points],
    )


def _direction_name(direction: _ForceAndMoment) -> str:
    cos, sin = direction
    if not cos or not sin:
        return "moment_y" if cos else "moment_x"
    return f"moment_y = {cos / sin:.2g} moment_x"


def _curve(
    utilisation: Utilisation,
    term: str,
    direction: _ForceAndMoment,
    angles: Sequence[float],
    size: float,
    scale: float,
) -> list[_ForceAndMoment]:
    points = []
    for angle in angles:
        moment = 0.0 if abs(angle) == 90 else math.cos(math.radians(angle)) * size / 5
        unit = Forces(math.sin(math.radians(angle)), moment * direction[1], moment * direction[0])
        if limit := _limit(utilisation, term, unit, scale):
            scale = limit
            points.append((unit.moment * limit, unit.axial_force * limit))
    return points


def _limit(utilisation: Utilisation, term: str, unit: Forces, scale: float) -> float | None:
    """The multiple of `unit` at the limit. Where checks are proportional, two trials find it."""
    low, high = 0.0, math.inf
    for attempt in range(_MOST_TRIALS):
        if not (used := utilisation(unit.times(scale, scale), term)):
            return None
        if abs(used - 1) < _CLOSE_ENOUGH:
            return scale
        low, high = (scale, high) if used < 1 else (low, scale)
        scale /= used
        if not low < scale < high or (attempt > 1 and high < math.inf):
            scale = (low + high) / 2
        if high - low < _CLOSE_ENOUGH * low:
            break
    return low or None
