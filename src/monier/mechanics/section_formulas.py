"""The closed forms of the elastic section. Depths run from the compressed face.

Series stand for the parts of a general section: steel A at depth d, counted k times; and layers
above the neutral axis, of transformed width b_f and thickness t, with their centres at depth c.
The layer that holds the axis is b_x wide.
"""

from collections.abc import Sequence

from monier.calc.formula import formula
from monier.calc.functions import maximum, minimum, sqrt
from monier.units.dimensions import (
    Area,
    FirstMoment,
    Force,
    Length,
    Moment,
    Ratio,
    SecondMoment,
    Stress,
)

CRACKED = "equilibrium of the cracked section"
UNCRACKED = "linear stresses in the transformed section"


@formula("x", source="Melan eqs 1, 2")
def rectangle_neutral_axis(n: Ratio, A_s: Area, b: Length, d: Length) -> Length:
    return n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)


@formula("I", source=CRACKED)
def rectangle_second_moment(n: Ratio, A_s: Area, b: Length, d: Length, x: Length) -> SecondMoment:
    return b * x**3 / 3 + n * A_s * (d - x) ** 2


@formula("B", source=CRACKED)
def area_of_steel_and_overhang(n: Ratio, A_s: Area, b: Length, b_w: Length, h_f: Length) -> Area:
    return n * A_s + (b - b_w) * h_f


@formula("C", source=CRACKED)
def first_moment_of_steel_and_overhang(
    n: Ratio, A_s: Area, b: Length, b_w: Length, h_f: Length, d: Length
) -> FirstMoment:
    return n * A_s * d + (b - b_w) * h_f**2 / 2


@formula("I", source="Melan eq. 18")
def flanged_second_moment(
    n: Ratio, A_s: Area, b: Length, b_w: Length, h_f: Length, d: Length, x: Length
) -> SecondMoment:
    return (b * x**3 - (b - b_w) * (x - h_f) ** 3) / 3 + n * A_s * (d - x) ** 2


@formula("b_t", source=CRACKED)
def transformed_width(m: Ratio, b: Length) -> Length:
    return m * b


@formula("B", source=CRACKED)
def area_of_the_parts(
    k: Sequence[Ratio], A: Sequence[Area], b_x: Length, b_f: Sequence[Length], t: Sequence[Length]
) -> Area:
    steel = sum(k_i * A_i for k_i, A_i in zip(k, A, strict=True))
    return steel + sum((b_i - b_x) * t_i for b_i, t_i in zip(b_f, t, strict=True))


@formula("C", source=CRACKED)
def first_moment_of_the_parts(
    k: Sequence[Ratio],
    A: Sequence[Area],
    d: Sequence[Length],
    b_x: Length,
    b_f: Sequence[Length],
    t: Sequence[Length],
    c: Sequence[Length],
) -> FirstMoment:
    steel = sum(k_i * A_i * d_i for k_i, A_i, d_i in zip(k, A, d, strict=True))
    return steel + sum((b_i - b_x) * t_i * c_i for b_i, t_i, c_i in zip(b_f, t, c, strict=True))


@formula("x", source=CRACKED)
def neutral_axis(B: Area, C: FirstMoment, b_w: Length) -> Length:
    return (sqrt(B**2 + 2 * b_w * C) - B) / b_w


@formula("x", source=CRACKED)
def neutral_axis_of_the_parts(B: Area, C: FirstMoment, b_x: Length) -> Length:
    return neutral_axis(B, C, b_x)


@formula("x", source=CRACKED)
def neutral_axis_without_web(B: Area, C: FirstMoment) -> Length:
    return C / B


@formula("I", source=CRACKED)
def second_moment_of_the_parts(
    x: Length,
    k: Sequence[Ratio],
    A: Sequence[Area],
    d: Sequence[Length],
    b_x: Length,
    b_f: Sequence[Length],
    t: Sequence[Length],
    c: Sequence[Length],
    n: Ratio,
    I_e: Sequence[SecondMoment],
) -> SecondMoment:
    steel = sum(k_i * A_i * (d_i - x) ** 2 for k_i, A_i, d_i in zip(k, A, d, strict=True))
    layers = sum(
        (b_i - b_x) * t_i * (t_i**2 / 12 + (x - c_i) ** 2)
        for b_i, t_i, c_i in zip(b_f, t, c, strict=True)
    )
    return b_x * x**3 / 3 + layers + steel + sum(n * I_i for I_i in I_e)


@formula("z", source=CRACKED)
def lever_arm(I: SecondMoment, n: Ratio, A_s: Area, d: Length, x: Length) -> Length:
    return I / (n * A_s * (d - x))


@formula("d", source="centroid of the bars in tension")
def depth_of_the_tension_steel(A: Sequence[Area], d: Sequence[Length]) -> Length:
    return sum(A_i * d_i for A_i, d_i in zip(A, d, strict=True)) / sum(A)


@formula("sigma_c", source="Melan eq. 4")
def face_stress(M: Moment, x: Length, I: SecondMoment) -> Stress:
    return M * x / I


@formula("sigma", source=CRACKED)
def layer_stress(m: Ratio, M: Moment, x: Length, y: Length, I: SecondMoment) -> Stress:
    return m * M * maximum(x - y, 0) / I


@formula("sigma_s", source="Melan eq. 4")
def steel_tension(n: Ratio, M: Moment, d: Length, x: Length, I: SecondMoment) -> Stress:
    return n * M * (d - x) / I


@formula("sigma_s", source="Melan eq. 4")
def outermost_steel_tension(
    n: Ratio, M: Moment, d_max: Length, x: Length, I: SecondMoment
) -> Stress:
    return steel_tension(n, M, d_max, x, I)


@formula("sigma_sc", source=CRACKED)
def steel_compression(k: Ratio, M: Moment, d_sc: Length, x: Length, I: SecondMoment) -> Stress:
    return k * M * (x - d_sc) / I


@formula("M_x", source="statics")
def moment_about_the_neutral_axis(M: Moment, N: Force, x: Length, y_N: Length) -> Moment:
    return M + N * (x - y_N)


@formula("M_g", source="statics")
def moment_about_the_centroid(M: Moment, N: Force, y_g: Length, y_N: Length) -> Moment:
    return M + N * (y_g - y_N)


@formula("A_t", source=UNCRACKED)
def transformed_area(k: Sequence[Ratio], A: Sequence[Area]) -> Area:
    return sum(k_i * A_i for k_i, A_i in zip(k, A, strict=True))


@formula("y_g", source=UNCRACKED)
def transformed_centroid(
    k: Sequence[Ratio], A: Sequence[Area], y: Sequence[Length], A_t: Area
) -> Length:
    return sum(k_i * A_i * y_i for k_i, A_i, y_i in zip(k, A, y, strict=True)) / A_t


@formula("I_t", source=UNCRACKED)
def transformed_second_moment(
    k: Sequence[Ratio],
    A: Sequence[Area],
    y: Sequence[Length],
    I: Sequence[SecondMoment],
    y_g: Length,
) -> SecondMoment:
    parts = zip(k, A, y, I, strict=True)
    return sum(k_i * (I_i + A_i * (y_i - y_g) ** 2) for k_i, A_i, y_i, I_i in parts)


@formula("sigma", source=UNCRACKED)
def compression_at(
    k: Ratio, N: Force, A_t: Area, M_g: Moment, y_g: Length, y: Length, I_t: SecondMoment
) -> Stress:
    return k * (N / A_t + M_g * (y_g - y) / I_t)


@formula("sigma_s", source=UNCRACKED)
def tension_at(
    n: Ratio, N: Force, A_t: Area, M_g: Moment, y_g: Length, y: Length, I_t: SecondMoment
) -> Stress:
    return n * (M_g * (y - y_g) / I_t - N / A_t)


@formula("sigma_s", source=UNCRACKED)
def direct_tension(N: Force, A_s: Area) -> Stress:
    return -N / A_s


@formula("M_a", source="the moment at which this stress reaches its limit")
def moment_at_the_limit(sigma_a: Stress, I: SecondMoment, k: Ratio, e_x: Length) -> Moment:
    return sigma_a * I / (k * e_x)


@formula("M_allow", source="the least of the moments at the limits")
def allowable_moment(M_a: Sequence[Moment]) -> Moment:
    return minimum(*M_a)
