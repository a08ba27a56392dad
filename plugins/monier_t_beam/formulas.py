"""The formulas of the T-beam chapter on highly stressed concrete (1930s), eqs 50-58."""

from monier.mechanics import T_BEAM_CHAPTER
from monier.plugin import Area, Length, Moment, Ratio, SecondMoment, Stress, formula, minimum

_AT_YIELD = "the exact section when its steel yields"


@formula("x", source=f"{T_BEAM_CHAPTER}, eq. 50")
def neutral_axis_without_web(n: Ratio, A_s: Area, b: Length, h_f: Length, d: Length) -> Length:
    return (b * h_f**2 / 2 + n * A_s * d) / (b * h_f + n * A_s)


@formula("sigma_s", source=f"{T_BEAM_CHAPTER}, eq. 51b")
def steel_stress_without_web(M: Moment, A_s: Area, h_f: Length, d: Length) -> Stress:
    return M / (A_s * (d - h_f / 2))


@formula("sigma_c", source=f"{T_BEAM_CHAPTER}, eq. 51a")
def concrete_stress_without_web(sigma_s: Stress, n: Ratio, x: Length, d: Length) -> Stress:
    return sigma_s / n * x / (d - x)


@formula("f_b", source=_AT_YIELD)
def balanced_strength(f_y: Stress, n: Ratio, x: Length, d_max: Length) -> Stress:
    return f_y / n * x / (d_max - x)


@formula("f_b", source=f"{T_BEAM_CHAPTER}, eq. 55")
def balanced_strength_without_web(
    f_y: Stress, n: Ratio, A_s: Area, b: Length, h_f: Length, d: Length
) -> Stress:
    return f_y / n * (2 * n * A_s * d + b * h_f**2) / (b * h_f * (2 * d - h_f))


@formula("M_y", source=_AT_YIELD)
def yield_moment(f_y: Stress, I: SecondMoment, n: Ratio, x: Length, d_max: Length) -> Moment:
    return f_y * I / (n * (d_max - x))


@formula("M_y", source=f"{T_BEAM_CHAPTER}, eq. 56")
def yield_moment_without_web(f_y: Stress, A_s: Area, h_f: Length, d: Length) -> Moment:
    return A_s * f_y * (d - h_f / 2)


@formula("nu", source=f"{T_BEAM_CHAPTER}, eqs 57, 58")
def safety_factor(f_y: Stress, sigma_s: Stress, f_c: Stress, sigma_c: Stress) -> Ratio:
    return minimum(f_y / sigma_s, f_c / sigma_c)
