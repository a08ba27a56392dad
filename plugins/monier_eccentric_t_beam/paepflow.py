"""Paepflow's eqs 10-17, corrected. They put all the compression at the middle of the flange."""

from monier.plugin import Area, Force, Length, Moment, Ratio, Stress, formula, sqrt

ARTICLE = "Paepflow, Armierter Beton, May 1918"


@formula("z", source=f"{ARTICLE}, eq. 11")
def lever_arm_to_mid_flange(d: Length, h_f: Length) -> Length:
    return d - h_f / 2


@formula("s_e", source=f"{ARTICLE}, eq. 10")
def centroid_to_steel(z: Length, n: Ratio, A_s: Area, b: Length, h_f: Length) -> Length:
    return z / (1 + n * A_s / (b * h_f))


@formula("M_0", source=f"{ARTICLE}, eq. 10")
def moment_about_the_steel(M: Moment, N: Force, s_e: Length) -> Moment:
    return M + N * s_e


@formula("M_0", source="statics")
def moment_moved_to_the_steel(M: Moment, N: Force, d: Length, y_N: Length) -> Moment:
    return M + N * (d - y_N)


@formula("sigma_s", source=f"{ARTICLE}, eq. 11")
def steel_stress(M_0: Moment, N: Force, z: Length, A_s: Area) -> Stress:
    return (M_0 / z - N) / A_s


@formula("A_s", source=f"{ARTICLE}, eq. 11")
def steel_area_for_a_fixed_point(M_0: Moment, N: Force, z: Length, sigma_s: Stress) -> Area:
    return (M_0 / z - N) / sigma_s


@formula("F", source=f"{ARTICLE}, eq. 12")
def linear_term(
    M: Moment, N: Force, z: Length, n: Ratio, sigma_s: Stress, b: Length, h_f: Length
) -> Force:
    return sigma_s * b * h_f + n * (N - M / z)


@formula("A_s", source=f"{ARTICLE}, eq. 12")
def steel_area(
    F: Force, M: Moment, z: Length, n: Ratio, sigma_s: Stress, b: Length, h_f: Length
) -> Area:
    return (sqrt(F**2 + 4 * n * sigma_s * b * h_f * M / z) - F) / (2 * n * sigma_s)


@formula("sigma_m", source=f"{ARTICLE}, eqs 13, 14")
def stress_at_mid_flange(M_0: Moment, z: Length, b: Length, h_f: Length) -> Stress:
    return M_0 / (z * b * h_f)


@formula("x", source=f"{ARTICLE}, eq. 15")
def neutral_axis(sigma_m: Stress, sigma_s: Stress, n: Ratio, h_f: Length, d: Length) -> Length:
    return (sigma_m * d + sigma_s / n * h_f / 2) / (sigma_m + sigma_s / n)


@formula("sigma_c", source=f"{ARTICLE}, eqs 16, 17")
def concrete_stress(
    sigma_m: Stress, sigma_s: Stress, n: Ratio, h_f: Length, d: Length, z: Length
) -> Stress:
    return (sigma_m * d + sigma_s / n * h_f / 2) / z
