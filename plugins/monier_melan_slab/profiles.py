"""The paper's formulas for a slab with embedded I-sections.

The key `effective_depth` is d_max: it reaches the underside of a profile, h_p = κ d_max deep.
"""

from monier.mechanics import PerStress
from monier.plugin import Area, Length, Moment, Ratio, SecondMoment, Stress, formula, sqrt


@formula("kappa", source="Melan eq. 9")
def profile_depth_ratio(h_p: Length, d_max: Length) -> Ratio:
    return h_p / d_max


@formula("h_p", source="Melan eq. 9")
def profile_depth(kappa: Ratio, d_max: Length) -> Length:
    return kappa * d_max


@formula("I_p", source="Melan eqs 12, 13, for rolled I-sections")
def second_moment_of_a_rolled_profile(A_p: Area, h_p: Length) -> SecondMoment:
    return A_p * h_p**2 / 6


@formula("C_1", source="Melan eq. 14")
def spacing_coefficient(n: Ratio, alpha: Ratio, kappa: Ratio) -> Ratio:
    return 2 * n * (alpha - kappa / 2) / (1 - alpha) ** 2


@formula("C_2", source="Melan eq. 15")
def depth_coefficient(C_1: Ratio, alpha: Ratio, kappa: Ratio, sigma_sa: Stress) -> PerStress:
    return (
        6
        * alpha
        * C_1
        / (sigma_sa * (kappa**2 + (2 + alpha - 3 * kappa / 2) * (2 * alpha - kappa)))
    )


@formula("d_max", source="Melan eq. IV")
def depth_with_profiles(C_2: PerStress, M: Moment, b: Length) -> Length:
    return sqrt(C_2 * M / b)


@formula("A_p", source="Melan eq. III")
def balanced_profile_area(C_1: Ratio, b: Length, d_max: Length) -> Area:
    return b * d_max / C_1


@formula("b", source="Melan eq. III′")
def balanced_spacing(C_1: Ratio, A_p: Area, d_max: Length) -> Length:
    return C_1 * A_p / d_max


@formula("A_p", source="Melan eq. 8")
def profile_area_for_an_axis(n: Ratio, b: Length, d_max: Length, h_p: Length, x: Length) -> Area:
    return b * x**2 / (2 * n * (d_max - h_p / 2 - x))
