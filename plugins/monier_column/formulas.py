"""The formulas of both methods. x and y count from the centroid of the gross concrete."""

from collections.abc import Sequence
from typing import Annotated

from monier.plugin import (
    Area,
    Force,
    Length,
    Moment,
    Ratio,
    SecondMoment,
    Stress,
    dimension,
    formula,
    minimum,
    sqrt,
)

StressSlope = Annotated[float, dimension(force=1, length=-3)]
PLANE = "plane sections, with linear materials"
_TRANSFORMED = "the uncracked transformed section"


@formula("sigma_c", source=PLANE)
def stress_at_the_most_compressed_point(
    sigma_0: Stress, g_x: StressSlope, g_y: StressSlope, x: Length, y: Length
) -> Stress:
    return sigma_0 + g_x * x + g_y * y


@formula("sigma_s", source=PLANE)
def stress_in_the_most_stretched_bar(
    n: Ratio, sigma_0: Stress, g_x: StressSlope, g_y: StressSlope, x: Length, y: Length
) -> Stress:
    return -n * (sigma_0 + g_x * x + g_y * y)


@formula("sigma_sc", source=PLANE)
def stress_in_the_most_compressed_bar(
    n_c: Ratio, sigma_0: Stress, g_x: StressSlope, g_y: StressSlope, x: Length, y: Length
) -> Stress:
    return n_c * (sigma_0 + g_x * x + g_y * y)


@formula("c", source=PLANE)
def neutral_axis_depth(sigma_c: Stress, g_x: StressSlope, g_y: StressSlope) -> Length:
    return sigma_c / sqrt(g_x**2 + g_y**2)


@formula("sigma_N", source=_TRANSFORMED)
def axial_stress(N: Force, A_g: Area, k: Ratio, A_s: Area) -> Stress:
    return N / (A_g + k * A_s)


@formula("P_0", source=_TRANSFORMED)
def short_column_force(sigma_adm: Stress, A_g: Area, k: Ratio, A_s: Area) -> Force:
    return sigma_adm * (A_g + k * A_s)


@formula("lambda", source="geometry")
def slenderness(l: Length, b: Length) -> Ratio:
    return l / b


@formula("P_adm", source="the rule for slender columns")
def reduced_force(R: Ratio, P_0: Force) -> Force:
    return R * P_0


@formula("P_adm", source="the rule for slender columns")
def lesser_force(P: Force, P_k: Force) -> Force:
    return minimum(P, P_k)


@formula("N_k", source="the rule for slender columns")
def raised_force(N: Force, R: Ratio) -> Force:
    return N / R


@formula("M_k", source="the rule for slender columns")
def magnified_moment(delta: Ratio, M: Moment) -> Moment:
    return delta * M


@formula("sigma_M", source=f"{_TRANSFORMED}, about its principal axes")
def bending_stress(M: Sequence[Moment], e: Sequence[Length], I: Sequence[SecondMoment]) -> Stress:
    return sum(M_i * e_i / I_i for M_i, e_i, I_i in zip(M, e, I, strict=True))


@formula("eta", source="linear interaction of axial force and bending")
def interaction(N: Force, N_0: Force, sigma_M: Stress, sigma_adm: Stress) -> Ratio:
    return N / N_0 + sigma_M / sigma_adm


@formula("N_b", source="the linear interaction, at the balanced eccentricity")
def balanced_force(N_0: Force, e_b: Length, sigma_M: Stress, M: Moment, sigma_adm: Stress) -> Force:
    return 1 / (1 / N_0 + e_b * sigma_M / (M * sigma_adm))


@formula("M_adm", source="a straight line from pure bending to the balanced point")
def moment_where_tension_controls(M_0: Moment, N: Force, N_b: Force, e_b: Length) -> Moment:
    return M_0 + (N_b * e_b - M_0) * minimum(N / N_b, 1)


@formula("eta", source="each moment over its allowable one, added up")
def moment_ratios(M: Sequence[Moment], M_adm: Sequence[Moment]) -> Ratio:
    return sum(moment / allowed for moment, allowed in zip(M, M_adm, strict=True))
