"""Which rule limits which stress."""

from monier.calc.sheet import Sheet

_LIKE_STEEL = ("compression_steel_stress", "web_steel_stress")


def limit_for(sheet: Sheet, stress: str) -> str:
    """The name of the rule that limits a stress: `allowable_concrete` for `concrete_stress`.

    Compression steel and web steel fall back to `allowable_steel`.
    """
    limit = "allowable_" + stress.removesuffix("_stress")
    return "allowable_steel" if stress in _LIKE_STEEL and sheet.rule(limit) is None else limit
