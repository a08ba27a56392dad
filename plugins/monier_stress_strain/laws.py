"""Fits each law to the readings. A fit gives its curve, or None if its constants make none."""

import math
from collections.abc import Callable, Sequence
from statistics import geometric_mean
from typing import NamedTuple

from monier.plugin import Modulus, Ratio, Sheet, Stress
from monier_stress_strain import wohlers as f

Curve = Callable[[float], float]  # stress from strain


class Readings(NamedTuple):
    stresses: Sequence[float]
    strains: Sequence[float]

    def sum(self, stress_power: int, strain_power: int) -> float:
        return math.fsum(s**stress_power * e**strain_power for s, e in zip(*self, strict=True))

    def error(self, curve: Curve) -> float:
        """The root mean square of the difference in stress."""
        return math.dist(list(map(curve, self.strains)), self.stresses) / math.sqrt(
            len(self.strains)
        )

    @property
    def is_straight(self) -> bool:
        """Then the two equations of each curved law are one and the same."""
        secants = [s / e for s, e in zip(*self, strict=True)]
        return max(secants) <= min(secants) * (1 + 1e-7)


# Symbol, term, powers of stress and strain, and kind.
_SUMS = (
    ("S_ss", "σ²", 2, 0, f.StressSquared),
    ("S_se", "σ·ε", 1, 1, Stress),
    ("S_ee", "ε²", 0, 2, Ratio),
    ("S_sse", "σ²·ε", 2, 1, f.StressSquared),
    ("S_see", "σ·ε²", 1, 2, Stress),
    ("S_eee", "ε³", 0, 3, Ratio),
)


def note_sums(sheet: Sheet, readings: Readings) -> None:
    for symbol, term, stress_power, strain_power, kind in _SUMS:
        total = readings.sum(stress_power, strain_power)
        _from_readings(sheet, symbol, total, kind, f"sum of {term}")


def _from_readings(sheet: Sheet, symbol: str, value: float, kind: object, title: str) -> float:
    sheet.solved(symbol, value, kind, how="over all readings", source=f.ARTICLE)
    sheet.caption(title)
    return value


def linear(sheet: Sheet, readings: Readings) -> Curve:
    E = sheet.value("linear_modulus", f.linear_modulus, readings.sum(1, 1), readings.sum(0, 2))
    return lambda strain: f.linear_law(strain, E)


def power(sheet: Sheet, readings: Readings) -> Curve | None:
    """The straight line of ln ε on ln σ, which passes through the geometric means."""
    mean_stress, mean_strain = map(geometric_mean, readings)
    _from_readings(sheet, "sigma_g", mean_stress, Stress, "geometric mean of σ")
    _from_readings(sheet, "epsilon_g", mean_strain, Ratio, "geometric mean of ε")
    u = [math.log(stress / mean_stress) for stress in readings.stresses]
    v = [math.log(strain / mean_strain) for strain in readings.strains]
    logs = Readings(u, v)
    S_uu = _from_readings(sheet, "S_uu", logs.sum(2, 0), Ratio, "sum of ln²(σ/σ_g)")
    S_uv = _from_readings(sheet, "S_uv", logs.sum(1, 1), Ratio, "sum of ln(σ/σ_g)·ln(ε/ε_g)")
    m = sheet.value("power_exponent", f.power_exponent, S_uv, S_uu)
    E = sheet.value("power_modulus", f.power_modulus, mean_stress, mean_strain, m)
    return (lambda strain: f.power_law(strain, E, m) if strain else 0.0) if m > 0 else None


def parabolic(sheet: Sheet, readings: Readings) -> Curve | None:
    if readings.is_straight:
        return _straight(sheet, readings, "parabolic")
    S_ss, S_se, S_ee, _, S_see, S_eee = _sums(readings)
    E = sheet.value("parabolic_modulus", f.parabolic_modulus, S_ss, S_se, S_ee, S_see, S_eee)
    a = sheet.value("parabolic_coefficient", f.parabolic_coefficient, E, S_se, S_ee, S_eee)
    return (lambda strain: f.parabolic_law(strain, E, a)) if E > 0 else None


def hyperbolic(sheet: Sheet, readings: Readings) -> Curve | None:
    if readings.is_straight:
        return _straight(sheet, readings, "hyperbolic")
    S_ss, S_se, S_ee, S_sse, S_see, _ = _sums(readings)
    E = sheet.value("hyperbolic_modulus", f.hyperbolic_modulus, S_ss, S_se, S_ee, S_see, S_sse)
    b = sheet.value("hyperbolic_coefficient", f.hyperbolic_coefficient, E, S_se, S_ee, S_see)
    has_pole = b * max(readings.strains) <= -1
    return (lambda strain: f.hyperbolic_law(strain, E, b)) if E > 0 and not has_pole else None


def _sums(readings: Readings) -> list[float]:
    return [readings.sum(of_stress, of_strain) for _, _, of_stress, of_strain, _ in _SUMS]


def _straight(sheet: Sheet, readings: Readings, law: str) -> Curve:
    sheet.note("the readings lie on a straight line, so the curved laws are that line")
    E = f.linear_modulus(readings.sum(1, 1), readings.sum(0, 2))
    sheet.give(f"{law}_modulus", E, Modulus)
    sheet.give(f"{law}_coefficient", 0.0, Ratio)
    return lambda strain: f.linear_law(strain, E)


class LawToFit(NamedTuple):
    name: str
    equation: str
    fit: Callable[[Sheet, Readings], Curve | None]


LAWS = (
    LawToFit("linear", "σ = E·ε", linear),
    LawToFit("power", "ε = (σ/E)^m", power),
    LawToFit("parabolic", "σ = E·ε·(1 − a·ε)", parabolic),
    LawToFit("hyperbolic", "σ = E·ε/(1 + b·ε)", hyperbolic),
)
