"""The resistances that have a closed form."""

from collections.abc import Sequence

from monier.calc.formula import formula
from monier.calc.functions import cos, maximum, minimum, sin, sqrt
from monier.mechanics import section_formulas
from monier.units.dimensions import (
    Angle,
    Area,
    AreaPerWidth,
    Force,
    Length,
    Moment,
    Ratio,
    Stress,
)

PLANE = "plane sections and equilibrium, with the laws of the rule pack"
_YIELDING = "equilibrium, with the concrete at its limit and all steel yielding"
_TRUSS = "the truss with struts at the angle θ"
_PACK = "the rule pack"


@formula("alpha_R", source="the mean stress of the parabola-rectangle, over its greatest")
def fullness_of_the_zone(epsilon_c2: Ratio, epsilon_cu: Ratio) -> Ratio:
    return 1 - epsilon_c2 / (3 * epsilon_cu)


@formula("k_a", source="the depth of the parabola-rectangle's force, over that of the axis")
def centroid_of_the_zone(epsilon_c2: Ratio, epsilon_cu: Ratio, alpha_R: Ratio) -> Ratio:
    return 1 - (6 - (epsilon_c2 / epsilon_cu) ** 2) / (12 * alpha_R)


@formula("alpha_R", source="the mean stress of the block, over its greatest")
def fullness_of_the_block(beta_1: Ratio) -> Ratio:
    return beta_1


@formula("k_a", source="the depth of the block's force, over that of the axis")
def centroid_of_the_block(beta_1: Ratio) -> Ratio:
    return beta_1 / 2


@formula("x_u", source=_YIELDING)
def axis_in_a_rectangle(A_s: Area, f_yd: Stress, alpha_R: Ratio, b: Length, f_cd: Stress) -> Length:
    return A_s * f_yd / (alpha_R * b * f_cd)


@formula("M_n", source=_YIELDING)
def moment_of_a_rectangle(A_s: Area, f_yd: Stress, d: Length, k_a: Ratio, x_u: Length) -> Moment:
    return A_s * f_yd * (d - k_a * x_u)


@formula("F_f", source="the overhangs, which have the greatest stress throughout")
def force_in_the_overhangs(f_cd: Stress, b: Length, b_w: Length, h_f: Length) -> Force:
    return f_cd * (b - b_w) * h_f


@formula("x_u", source=_YIELDING)
def axis_in_the_web(
    A_s: Area, f_yd: Stress, F_f: Force, alpha_R: Ratio, b_w: Length, f_cd: Stress
) -> Length:
    return (A_s * f_yd - F_f) / (alpha_R * b_w * f_cd)


@formula("M_n", source=_YIELDING)
def moment_with_overhangs(
    A_s: Area, f_yd: Stress, d: Length, k_a: Ratio, x_u: Length, F_f: Force, h_f: Length
) -> Moment:
    return F_f * (d - h_f / 2) + (A_s * f_yd - F_f) * (d - k_a * x_u)


@formula("M_n", source="moments about the centroid; tension in the steel is positive")
def moment_of_the_forces(
    F_c: Force,
    a_c: Length,
    y_0: Length,
    A: Sequence[Area],
    sigma_s: Sequence[Stress],
    d: Sequence[Length],
) -> Moment:
    bars = zip(A, sigma_s, d, strict=True)
    return F_c * (y_0 - a_c) + sum(A_i * sigma_i * (d_i - y_0) for A_i, sigma_i, d_i in bars)


@formula("M_Rd", source=_PACK)
def reduced_moment(phi: Ratio, M_n: Moment) -> Moment:
    return phi * M_n


@formula("N_Rd", source=_PACK)
def reduced_axial_force(phi: Ratio, k_N: Ratio, N_u: Force) -> Force:
    return phi * k_N * N_u


@formula("M_c", source="the moment, moved to the centroid of the gross concrete")
def moment_about_the_centroid(M: Moment, N: Force, y_0: Length, y_N: Length) -> Moment:
    return section_formulas.moment_about_the_centroid(M, N, y_0, y_N)


@formula("V_Rdc", source=_PACK)
def shear_of_the_concrete(phi: Ratio, v_c: Stress, b_w: Length, d: Length) -> Force:
    return phi * v_c * b_w * d


@formula("a_w", source="the web steel per length, across the axis")
def web_steel_per_length(
    A_w: Sequence[Area], s: Sequence[Length], alpha_w: Sequence[Angle]
) -> AreaPerWidth:
    return sum(A * sin(slope) / gap for A, gap, slope in zip(A_w, s, alpha_w, strict=True))


@formula("c_alpha", source="cot α of the web steel, weighted by its force")
def slope_of_the_web_steel(
    A_w: Sequence[Area], s: Sequence[Length], alpha_w: Sequence[Angle], a_w: AreaPerWidth
) -> Ratio:
    return sum(A * cos(slope) / gap for A, gap, slope in zip(A_w, s, alpha_w, strict=True)) / a_w


@formula("z", source=_PACK)
def lever_arm_of_the_truss(k_z: Ratio, d: Length) -> Length:
    return k_z * d


@formula("c_theta", source="cot θ at which web steel and struts fail together, within its limits")
def best_slope_of_the_struts(
    b_w: Length, f_cw: Stress, a_w: AreaPerWidth, f_ywd: Stress, c_min: Ratio, c_max: Ratio
) -> Ratio:
    return minimum(sqrt(maximum(b_w * f_cw / (a_w * f_ywd) - 1, c_min**2)), c_max)


@formula("V_Rds", source=_TRUSS)
def shear_of_the_web_steel(
    phi: Ratio, a_w: AreaPerWidth, z: Length, f_ywd: Stress, c_theta: Ratio, c_alpha: Ratio
) -> Force:
    return phi * a_w * z * f_ywd * (c_theta + c_alpha)


@formula("V_Rdmax", source=_TRUSS)
def shear_of_the_struts(
    phi: Ratio, b_w: Length, z: Length, f_cw: Stress, c_theta: Ratio, c_alpha: Ratio
) -> Force:
    return phi * b_w * z * f_cw * (c_theta + c_alpha) / (1 + c_theta**2)


@formula("V_Rd", source="concrete alone, or else the truss alone, takes all of the shear")
def resistance_of_concrete_or_truss(V_Rdc: Force, V_Rds: Force, V_Rdmax: Force) -> Force:
    return maximum(V_Rdc, minimum(V_Rds, V_Rdmax))


@formula("V_Rds", source="the truss with struts at 45°, up to the pack's limit")
def shear_added_by_the_web_steel(
    phi: Ratio,
    a_w: AreaPerWidth,
    f_ywd: Stress,
    c_alpha: Ratio,
    v_max: Stress,
    b_w: Length,
    d: Length,
) -> Force:
    return phi * minimum(a_w * f_ywd * (1 + c_alpha), v_max * b_w) * d


@formula("V_Rd", source="concrete and web steel share the shear")
def resistance_of_both(V_Rdc: Force, V_Rds: Force) -> Force:
    return V_Rdc + V_Rds
