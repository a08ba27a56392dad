"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "t": "thickness of the clinker",
    "tau_i": "shear stress between clinker and concrete",
    "A_st": "transformed area of all steel",
    "d_t": "depth of the centroid of A_st",
    "x_0": "depth of the neutral axis without clinker",
    "I_0": "second moment without clinker",
    "M_1": "moment that takes the concrete to σ_ca, without clinker",
    "M_p": "allowable moment without clinker",
    "L": "span",
    "l_k": "length that needs clinker",
    "a_k": "distance from the support to the clinker",
}
