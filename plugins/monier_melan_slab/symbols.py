"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "h_p": "height of a steel profile",
    "kappa": "h_p over d_max",
    "A_p": "area of a steel profile",
    "I_p": "second moment of a steel profile",
    "C_1": "Melan's coefficient for the spacing of profiles",
    "C_2": "Melan's coefficient for the depth with profiles",
}
