"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "f_y": "yield stress of the steel",
    "f_c": "compressive strength of the concrete",
    "f_b": "concrete strength at which both materials fail together",
    "M_y": "moment at which the steel yields",
    "nu": "factor of safety",
    "A_c": "area of the concrete, down to the steel",
    "a": "sum of the roots of Melan's equation for d",
    "C_4": "Melan's coefficient for the depth of a T-beam",
    "C_5": "Melan's first coefficient for the steel",
    "C_6": "Melan's second coefficient for the steel",
    "C_7": "Melan's first coefficient for the flange",
    "C_8": "Melan's second coefficient for the flange",
}
