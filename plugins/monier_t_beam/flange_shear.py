"""Mörsch's shear between flange and web, and the width that it allows."""

from monier.mechanics import Flange, FlangeOptions
from monier.plugin import Length, Ratio, Sheet, Stress, inputs, key
from monier_t_beam import formulas

FLANGE_SHEAR_VALUES = {
    "flange_shear_ratio": Ratio,
    "flange_shear_stress": Stress,
    "flange_shear_width": Length,
}
_ADVISED_RATIO = 1.0  # the chapter's advice where the web shear is high


@inputs
class TBeamOptions(FlangeOptions):
    allowable_flange_shear_ratio: Ratio | None = key(
        "Greatest flange shear over web shear; not checked unless given here or by the pack",
        default=None,
    )


def check_flange_shear(
    sheet: Sheet, flange: Flange, width: float, thickness: float, has_shear: bool
) -> None:
    """`width` is the effective width. Call it after the section has been checked."""
    web, sides = flange.web_width, flange.sides
    sheet.heading("Flange shear")
    ratio = sheet.value(
        "flange_shear_ratio", formulas.flange_shear_ratio, width, web, thickness, sides
    )
    allowed = sheet.rule("allowable_flange_shear_ratio")
    if allowed is not None:
        sheet.check("flange_shear_ratio", "allowable_flange_shear_ratio")
    target = allowed or _ADVISED_RATIO
    if web > sides * target * thickness * (1 + 1e-9):  # else no width reaches that ratio
        sheet.value(
            "flange_shear_width", formulas.width_for_shear_ratio, target, web, thickness, sides
        )
    if not has_shear:
        return
    web_shear = sheet.values["shear_stress"]
    stress = sheet.value("flange_shear_stress", formulas.flange_shear_stress, ratio, web_shear)
    if stress and stress > sheet.rule("allowable_shear", stress):
        sheet.warn(
            f"the flange shear of {sheet.show(stress, Stress)} is more than concrete alone may "
            "take; it needs transverse steel in the flange, which is not checked"
        )
