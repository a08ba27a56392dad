"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "t_s": "transformed area of all steel, over b",
    "xi": "x over d",
    "delta": "d_sc over d",
    "n_A": "times that the area of compression steel counts",
    "sigma_e": "force per area of compression steel",
    "K": "moment over the section modulus of b and d",
    "K_0": "part of K that the concrete takes",
    "K_1": "gain in K per ratio of compression steel",
    "mu_0": "ratio of tension steel that balances the concrete",
    "mu_1": "tension steel per compression steel",
}
