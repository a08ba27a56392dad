"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "b_i": "width of layer i",
    "A_st": "area of all steel",
    "sigma_N": "stress from the axial force alone",
    "sigma_m": "concrete stress at the middle of the flange",
    "s_e": "distance from the centroid to the steel",
    "M_0": "moment about the tension steel",
    "F": "linear term of the equation for A_s",
}
