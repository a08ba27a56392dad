"""Esselborn's eqs 24-27, and the closed form behind Saliger's table III."""

from monier.plugin import Area, Length, Moment, Ratio, Stress, formula, sqrt

BOOK = "Esselborn, Lehrbuch des Hochbaues (1908)"
TABLE = "Saliger's table III in Esselborn (1908), in closed form"
TABLE_COVER_RATIO = 1 / 8  # not printed, but the only one that gives the table's constants


@formula("t_s", source=f"{BOOK}, eq. 26")
def transformed_steel_depth(n: Ratio, A_s: Area, A_sc: Area, b: Length) -> Length:
    return n * (A_s + A_sc) / b


@formula("x", source=f"{BOOK}, eq. 26")
def neutral_axis(
    t_s: Length, n: Ratio, A_s: Area, A_sc: Area, b: Length, d: Length, d_sc: Length
) -> Length:
    return sqrt(t_s**2 + 2 * n * (A_s * d + A_sc * d_sc) / b) - t_s


@formula("sigma_c", source=f"{BOOK}, eq. 27")
def concrete_stress(
    M: Moment, x: Length, n: Ratio, A_sc: Area, b: Length, d: Length, d_sc: Length
) -> Stress:
    return 6 * M * x / (b * x**2 * (3 * d - x) + 6 * n * A_sc * (x - d_sc) * (d - d_sc))


@formula("sigma_s", source=f"{BOOK}, eq. 24")
def steel_stress(n: Ratio, sigma_c: Stress, x: Length, d: Length) -> Stress:
    return n * sigma_c * (d - x) / x


@formula("sigma_sc", source=f"{BOOK}, eq. 25")
def compression_steel_stress(n: Ratio, sigma_c: Stress, x: Length, d_sc: Length) -> Stress:
    return n * sigma_c * (x - d_sc) / x


@formula("K", source=TABLE)
def moment_over_section_modulus(M: Moment, b: Length, d: Length) -> Stress:
    return 6 * M / (b * d**2)


@formula("delta", source=TABLE)
def cover_ratio(d_sc: Length, d: Length) -> Ratio:
    return d_sc / d


@formula("xi", source=TABLE)
def axis_ratio(n: Ratio, sigma_c: Stress, sigma_s: Stress) -> Ratio:
    return n * sigma_c / (n * sigma_c + sigma_s)


@formula("xi", source="plane sections, with both steels at their limits")
def axis_ratio_between_steels(
    n: Ratio, n_c: Ratio, sigma_s: Stress, sigma_sc: Stress, delta: Ratio
) -> Ratio:
    return (n * sigma_sc + n_c * sigma_s * delta) / (n * sigma_sc + n_c * sigma_s)


@formula("sigma_c", source="plane sections")
def concrete_stress_at_that_axis(n: Ratio, sigma_s: Stress, xi: Ratio) -> Stress:
    return sigma_s / n * xi / (1 - xi)


@formula("sigma_e", source=TABLE)
def force_per_area_of_compression_steel(
    n_A: Ratio, sigma_c: Stress, xi: Ratio, delta: Ratio
) -> Stress:
    return n_A * sigma_c * (xi - delta) / xi


@formula("K_0", source=TABLE)
def share_of_the_concrete(sigma_c: Stress, xi: Ratio) -> Stress:
    return sigma_c * xi * (3 - xi)


@formula("K_1", source=TABLE)
def gain_per_compression_steel(sigma_e: Stress, delta: Ratio) -> Stress:
    return 6 * sigma_e * (1 - delta)


@formula("mu_0", source=TABLE)
def steel_ratio_for_the_concrete(sigma_c: Stress, sigma_s: Stress, xi: Ratio) -> Ratio:
    return sigma_c * xi / (2 * sigma_s)


@formula("mu_1", source=TABLE)
def steel_per_compression_steel(sigma_e: Stress, sigma_s: Stress) -> Ratio:
    return sigma_e / sigma_s


@formula("A_sc", source=TABLE)
def compression_steel_area(K: Stress, K_0: Stress, K_1: Stress, b: Length, d: Length) -> Area:
    return (K - K_0) / K_1 * b * d


@formula("A_s", source=TABLE)
def steel_area(mu_0: Ratio, mu_1: Ratio, A_sc: Area, b: Length, d: Length) -> Area:
    return mu_0 * b * d + mu_1 * A_sc


@formula("A_s", source="equilibrium of the cracked section")
def single_steel_area(M: Moment, sigma_s: Stress, xi: Ratio, d: Length) -> Area:
    return M / (sigma_s * d * (1 - xi / 3))
