"""The T-beam formulas of the paper after Melan, which leave out the compression in the web."""

from typing import Annotated

from monier.mechanics import PerStress
from monier.plugin import Area, Length, Moment, Ratio, Stress, dimension, formula, maximum, sqrt

PerStressSquared = Annotated[float, dimension(force=-2, length=4)]


@formula("h_f", source="Melan eq. 27 at its limit, with the axis at the underside of the flange")
def flange_down_to_the_axis(alpha: Ratio, d: Length) -> Length:
    return (1 - alpha) * d


@formula("a", source="Melan eq. VI")
def sum_of_the_roots(alpha: Ratio, h_f: Length, M: Moment, b: Length, sigma_ca: Stress) -> Length:
    return (2 - alpha) * h_f / (2 * (1 - alpha)) + M / (b * sigma_ca * h_f)


@formula("d", source="Melan eq. VI")
def depth_without_web(a: Length, alpha: Ratio, h_f: Length) -> Length:
    return a / 2 + sqrt(a**2 / 4 - h_f**2 / (3 * (1 - alpha)))


@formula("C_4", source="Melan eq. VII")
def depth_coefficient(alpha: Ratio) -> Ratio:
    return (11 - 6 * alpha) / (12 * (1 - alpha))


@formula("d", source="Melan eq. VII")
def approximate_depth(C_4: Ratio, h_f: Length, M: Moment, b: Length, sigma_ca: Stress) -> Length:
    return C_4 * h_f + M / (b * sigma_ca * h_f)


@formula("C_5", source="Melan eq. IX")
def first_steel_coefficient(n: Ratio, alpha: Ratio) -> Ratio:
    return (1 - alpha) / (n * alpha)


@formula("C_6", source="Melan eq. IX")
def second_steel_coefficient(n: Ratio, alpha: Ratio) -> Ratio:
    return 1 / (2 * n * alpha)


@formula("A_s", source="Melan eq. IX")
def steel_without_web(C_5: Ratio, C_6: Ratio, b: Length, h_f: Length, d: Length) -> Area:
    return (C_5 - C_6 * h_f / d) * b * h_f


@formula("A_c", source="Melan, before eq. X; down to the steel")
def concrete_area(b_flange: Length, b_w: Length, h_f: Length, d: Length) -> Area:
    return b_flange * h_f + b_w * (d - h_f)


@formula("h_f", source="Melan eq. X")
def flange_for_least_concrete(
    C_4: Ratio, M: Moment, b: Length, b_w: Length, sigma_ca: Stress
) -> Length:
    return sqrt(b_w * M / (b * sigma_ca * (b - b_w + b_w * C_4)))


@formula("C_7", source="Melan eq. XI")
def first_flange_coefficient(alpha: Ratio, sigma_ca: Stress) -> PerStress:
    return 48 * (1 - alpha) * (3 * alpha - 1) / (sigma_ca * (55 - 96 * alpha + 36 * alpha**2))


@formula("C_8", source="Melan eq. XI")
def second_flange_coefficient(alpha: Ratio, sigma_ca: Stress) -> PerStressSquared:
    return 144 * (1 - alpha) ** 2 / (sigma_ca**2 * (55 - 96 * alpha + 36 * alpha**2))


# The maximum keeps rounding from making the double root at alpha = 17/24 complex.
@formula("h_f", source="Melan eq. XII")
def flange_for_extreme_steel(C_7: PerStress, C_8: PerStressSquared, M: Moment, b: Length) -> Length:
    return sqrt(C_7 / 2 * (1 - sqrt(maximum(1 - 4 * C_8 / C_7**2, 0))) * M / b)


@formula("h_f", source="Melan eq. XI, solved in a form that also holds from α = 5/6 on")
def flange_for_extreme_steel_at_any_ratio(
    alpha: Ratio, M: Moment, b: Length, sigma_ca: Stress
) -> Length:
    return sqrt(12 * (1 - alpha) * M / (b * sigma_ca * (6 * alpha - 2 + sqrt(72 * alpha - 51))))
