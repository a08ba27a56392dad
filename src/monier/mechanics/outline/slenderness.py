"""Whether a compressed member is slender under its rules."""

from monier.calc.sheet import Sheet
from monier.calc.verdict import PASS_LIMIT

# Where the rules set no threshold, nothing more slender than this is taken to be short. It is the
# lowest at which one of the bundled codes begins to call a column long.
_SURELY_SHORT = 12.0


def is_slender(sheet: Sheet, slenderness: float) -> bool:
    """`slenderness` is the effective length over the least side."""
    threshold = sheet.rule("slender_above") if sheet.knows("slender_above") else _SURELY_SHORT
    return bool(slenderness > threshold * PASS_LIMIT)
