"""What the four methods of this plugin have in common."""

PAPER = "Sizing formulas after Melan (about 1905)"
SELF_WEIGHT_IS_INCLUDED = "The moment already holds the weight of the sized section."
EXAMPLE_MATERIALS = {
    "modular_ratio": 15,
    "allowable_concrete": "33⅓ kg/cm2",
    "allowable_steel": "1000 kg/cm2",
}
