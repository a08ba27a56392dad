"""Shear stress, Mörsch's truss and bond. `z` is the lever arm, or the depth that a code sets."""

from collections.abc import Sequence

from monier.calc.formula import formula
from monier.calc.functions import cos, maximum, sin
from monier.units.dimensions import Angle, Area, Force, Length, Stress

_FLOW = "shear flow of the cracked section, V/z"
_TRUSS = "Mörsch's truss, with struts at 45°"


@formula("tau_0", source=_FLOW)
def shear_on_lever_arm(V: Force, b_w: Length, z: Length) -> Stress:
    return V / (b_w * z)


@formula("tau_v", source="nominal shear stress, on the effective depth")
def shear_on_effective_depth(V: Force, b_w: Length, d: Length) -> Stress:
    return V / (b_w * d)


@formula("V_c", source="the allowable shear stress of concrete alone, on the web")
def shear_that_concrete_may_take(tau_c: Stress, b_w: Length, z: Length) -> Force:
    return tau_c * b_w * z


@formula("V_s", source=_TRUSS)
def shear_that_web_steel_may_take(
    sigma_w: Stress, z: Length, A_w: Sequence[Area], s: Sequence[Length], alpha_w: Sequence[Angle]
) -> Force:
    sets = zip(A_w, s, alpha_w, strict=True)
    return sigma_w * z * sum(A * (sin(slope) + cos(slope)) / spacing for A, spacing, slope in sets)


@formula("V_adm", source="concrete and web steel share the shear")
def resistance_together(V_c: Force, V_s: Force) -> Force:
    return V_c + V_s


@formula("V_adm", source="concrete alone, or else the web steel alone, takes all of the shear")
def resistance_of_either(V_c: Force, V_s: Force) -> Force:
    return maximum(V_c, V_s)


@formula("V_adm", source="the code's own limit for concrete and web steel together")
def resistance_at_the_limit(tau_adm: Stress, b_w: Length, z: Length) -> Force:
    return tau_adm * b_w * z


@formula("sigma_sw", source=_TRUSS)
def stress_under_all_shear(sigma_w: Stress, V: Force, V_s: Force) -> Stress:
    return sigma_w * V / V_s


@formula("sigma_sw", source=_TRUSS)
def stress_under_the_excess(sigma_w: Stress, V: Force, V_c: Force, V_s: Force) -> Stress:
    return sigma_w * (V - V_c) / V_s


@formula("tau_b", source=f"{_FLOW}, over the perimeter of the tension bars")
def bond_stress(V: Force, u: Length, z: Length) -> Stress:
    return V / (u * z)
