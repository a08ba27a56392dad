"""What the symbols in the formulas of this plugin mean."""

from monier.mechanics import SECTION_SYMBOLS

SYMBOLS = SECTION_SYMBOLS | {
    "A_c": "area of the concrete in the plane of shear",
    "A_s": "area of the steel that crosses that plane",
    "tau_c": "shear stress in the concrete",
    "tau_s": "shear stress in the steel",
    "tau_ca": "allowable shear stress of the concrete",
    "tau_a": "allowable shear stress of the steel",
    "V_allow": "allowable shear force",
}
