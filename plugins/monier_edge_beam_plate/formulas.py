"""The closed forms around the series. b_s and h are the slab's, b_R and h_R a beam's."""

from collections.abc import Sequence

from monier.plugin import (
    Area,
    FirstMoment,
    Force,
    Length,
    LineLoad,
    Modulus,
    Moment,
    MomentPerWidth,
    Pressure,
    Ratio,
    SecondMoment,
    Stress,
    UnitWeight,
    ceil,
    formula,
    maximum,
)

SERIES = "Gilg (1953) eqs 14-16, for any beams and loads"
CONTINUOUS = "Gilg (1953) section 6"
_RECTANGLE = "geometry of the rectangle"
_BEAM = "slab and beams as one beam, with plane sections"
_TORSION = "St Venant's torsion of the rectangle, with the sides a ≥ c"
_TWIST = "twist and in-plane shear go to the bars along x and y, by struts at 45°"
_ELASTIC = "linear stresses in the uncracked section"


@formula("I_R", source=_RECTANGLE)
def beam_second_moment(b_R: Length, h_R: Length) -> SecondMoment:
    return b_R * h_R**3 / 12


@formula("A_R", source=_RECTANGLE)
def beam_area(b_R: Length, h_R: Length) -> Area:
    return b_R * h_R


@formula("I_z", source=_RECTANGLE)
def lateral_second_moment(b_R: Length, h_R: Length) -> SecondMoment:
    return h_R * b_R**3 / 12


@formula("J", source=_TORSION)
def torsion_constant(a: Length, c: Length) -> SecondMoment:
    return a * c**3 * (1 / 3 - 0.21 * c / a * (1 - c**4 / (12 * a**4)))


@formula("G", source="isotropic elasticity")
def shear_modulus(E_R: Modulus, nu: Ratio) -> Modulus:
    return E_R / (2 * (1 + nu))


@formula("g", source="self-weight")
def weight_of_the_slab(w_c: UnitWeight, h: Length) -> Pressure:
    return w_c * h


@formula("g_R", source="self-weight")
def weight_of_a_beam(w_c: UnitWeight, A_R: Area) -> LineLoad:
    return w_c * A_R


@formula("m_max", source="enough for 0.1 %; a_min is the least side of the slab or of a patch")
def harmonics(l: Length, a_min: Length) -> Ratio:
    return ceil(maximum(100, 15 * l / a_min))


@formula("e_0", source=_BEAM)
def centroid_below_the_mid_plane(
    E: Modulus,
    b_s: Length,
    h: Length,
    E_R: Sequence[Modulus],
    A_R: Sequence[Area],
    e: Sequence[Length],
) -> Length:
    first_moment = sum(E_i * A_i * e_i for E_i, A_i, e_i in zip(E_R, A_R, e, strict=True))
    return first_moment / (E * b_s * h + sum(E_i * A_i for E_i, A_i in zip(E_R, A_R, strict=True)))


@formula("I_0", source=_BEAM)
def second_moment_of_the_whole(
    E: Modulus,
    b_s: Length,
    h: Length,
    e_0: Length,
    E_R: Sequence[Modulus],
    I_R: Sequence[SecondMoment],
    A_R: Sequence[Area],
    e: Sequence[Length],
) -> SecondMoment:
    beams = zip(E_R, I_R, A_R, e, strict=True)
    of_beams = sum(E_i / E * (I_i + A_i * (e_i - e_0) ** 2) for E_i, I_i, A_i, e_i in beams)
    return b_s * h**3 / 12 + b_s * h * e_0**2 + of_beams


@formula("m_y", source=_BEAM)
def slab_moment_as_a_beam(M_0: Moment, h: Length, I_0: SecondMoment) -> MomentPerWidth:
    return M_0 * h**3 / (12 * I_0)


@formula("n_y", source=_BEAM)
def slab_force_as_a_beam(M_0: Moment, h: Length, e_0: Length, I_0: SecondMoment) -> LineLoad:
    return -M_0 * h * e_0 / I_0


@formula("M_R", source=_BEAM)
def beam_moment_as_a_beam(
    M_0: Moment, E_R: Modulus, I_R: SecondMoment, E: Modulus, I_0: SecondMoment
) -> Moment:
    return M_0 * E_R * I_R / (E * I_0)


@formula("N_R", source=_BEAM)
def beam_force_as_a_beam(
    M_0: Moment, E_R: Modulus, A_R: Area, e: Length, e_0: Length, E: Modulus, I_0: SecondMoment
) -> Force:
    return M_0 * E_R * A_R * (e - e_0) / (E * I_0)


@formula("k_s", source=CONTINUOUS)
def support_factor(M_support: Moment, M_span: Moment) -> Ratio:
    return M_support / M_span


@formula("m_support", source=CONTINUOUS)
def slab_moment_at_the_support(k_s: Ratio, m_span: MomentPerWidth) -> MomentPerWidth:
    return k_s * m_span


@formula("n_support", source=CONTINUOUS)
def slab_force_at_the_support(k_s: Ratio, n_span: LineLoad) -> LineLoad:
    return k_s * n_span


@formula("M_R_support", source=CONTINUOUS)
def beam_moment_at_the_support(k_s: Ratio, M_R: Moment) -> Moment:
    return k_s * M_R


@formula("N_R_support", source=CONTINUOUS)
def beam_force_at_the_support(k_s: Ratio, N_R: Force) -> Force:
    return k_s * N_R


# In the next three, `sign` is 1 or -1, whichever is worse.
@formula("M", source=_TWIST)
def moment_on_the_strip(
    m_s: MomentPerWidth, sign: Ratio, m_xy: MomentPerWidth, b: Length
) -> Moment:
    return (m_s + sign * m_xy) * b


@formula("N", source=_TWIST)
def compression_on_the_strip(n_s: LineLoad, sign: Ratio, n_xy: LineLoad, b: Length) -> Force:
    return -(n_s + sign * n_xy) * b


@formula("M", source="the upright moment that stresses a corner as much as both moments do")
def moment_with_lateral_bending(
    M_R: Moment, sign: Ratio, M_z: Moment, h_R: Length, b_R: Length
) -> Moment:
    return M_R + sign * M_z * h_R / b_R


@formula("N", source="sections count compression as positive")
def compression_on_the_beam(N_R: Force) -> Force:
    return -N_R


@formula("M", source="with bars at one face only, those bars take all of the tension")
def moment_of_tension_at_the_bars(N: Force, d: Length, h: Length) -> Moment:
    return -N * (d - h / 2)


@formula("sigma_ct", source=_ELASTIC)
def uncracked_tension(M: Moment, N: Force, b: Length, h: Length, sign: Ratio) -> Stress:
    return 6 * sign * M / (b * h**2) - N / (b * h)


@formula("sigma_c", source=_ELASTIC)
def uncracked_compression(M: Moment, N: Force, b: Length, h: Length) -> Stress:
    return 6 * abs(M) / (b * h**2) + N / (b * h)


@formula("V", source="statics")
def shear_on_the_strip(q: LineLoad, b: Length) -> Force:
    return q * b


@formula("W_t", source=_TORSION)
def torsion_modulus(a: Length, c: Length) -> FirstMoment:
    return a * c**2 / (3 + 1.8 * c / a)


@formula("V", source="the shear that stresses the web as much as shear and torque do")
def shear_with_torque(V_R: Force, T: Moment, b_R: Length, h_R: Length, W_t: FirstMoment) -> Force:
    return abs(V_R) + abs(T) * b_R * h_R / W_t


@formula("sigma_R", source=_ELASTIC)
def profile_stress(M_R: Moment, W: FirstMoment, N_R: Force, A_R: Area) -> Stress:
    return abs(M_R) / W + abs(N_R) / A_R


@formula("tau_R", source="mean shear stress in the web")
def profile_shear_stress(V_R: Force, A_v: Area) -> Stress:
    return abs(V_R) / A_v
