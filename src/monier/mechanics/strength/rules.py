"""What a strength pack says of a section, and the materials that follow from it."""

from typing import Literal

from monier.calc.inputs import inputs, key
from monier.calc.sheet import Sheet, Stop
from monier.mechanics.strength.laws import Laws, parabola_rectangle, stress_block
from monier.mechanics.strength.solver import Failure, StrengthReduction
from monier.units.dimensions import Length, Modulus, Ratio, Stress


@inputs
class StrengthRules:
    """Only a pack sets these. docs/strength.md lists them."""

    characteristic_concrete: Stress = key("fck or f′c, as given or from a grade")
    characteristic_steel: Stress = key("fyk or fy, as given or from a grade")
    concrete_law: Literal["parabola-rectangle", "block"] = key("The concrete's law")
    concrete_design_strength: Stress = key("The greatest stress of that law")
    crushing_strain: Ratio = key("Strain at which the concrete fails", maximum="2 %")
    plateau_strain: Ratio = key("Strain at which the parabola ends", maximum="2 %")
    uniform_strain_limit: Ratio = key("Limit of a uniform compression", maximum="2 %")
    steel_design_strength: Stress = key("Stress at which the bars yield")
    steel_modulus: Modulus = key("Modulus of the bars")
    bars_displace_concrete: bool = key("Whether a compressed bar loses the concrete's stress")
    tension_reduction: Ratio = key("φ where tension controls", maximum=1)
    compression_reduction: Ratio = key("φ where the steel does not yield", maximum=1)
    tension_controlled_strain: Ratio = key("Strain of the farthest bar from which tension controls")
    greatest_axial_share: Ratio = key("Share of the squash load that may be used", maximum=1)
    least_eccentricity: Length = key("Of a compressive force")
    shear_model: Literal["variable-strut", "concrete-plus-steel"] = key("How web steel counts")
    shear_reduction: Ratio = key("φ for shear", maximum=1)
    concrete_shear_strength: Stress = key("Of the concrete, on b_w·d", sign="non-negative")
    web_steel_design_strength: Stress = key("Stress at which the web steel yields")
    greatest_web_steel_spacing: Length = key("Web steel that is farther apart does not count")
    greatest_web_steel_shear: Stress = key("The most that web steel may add, on b_w·d")
    lever_arm_share: Ratio = key("z over d, in the truss", maximum=1)
    strut_strength: Stress = key("Of the concrete struts")
    least_strut_cot: Ratio = key("Least cot θ of the struts", minimum=1)
    greatest_strut_cot: Ratio = key("Greatest cot θ of the struts", minimum=1)


def failure_of(sheet: Sheet, has_axial_force: bool) -> Failure:
    """Ends the run if the rules lack something, which is then asked for."""
    sheet.heading("Materials")
    concrete, steel = sheet.limit("concrete_design_strength"), sheet.limit("steel_design_strength")
    if concrete is None or steel is None:
        raise Stop
    crushing, modulus = sheet.need("crushing_strain"), sheet.need("steel_modulus")
    if is_block(sheet):
        law = stress_block(concrete, crushing, sheet.need("block_depth_factor"))
    else:
        law = parabola_rectangle(concrete, min(sheet.need("plateau_strain"), crushing))
    laws = Laws(law, modulus, steel, sheet.rule("bars_displace_concrete", True))
    uniform = min(sheet.rule("uniform_strain_limit", crushing), crushing)
    reduction = _reduction(sheet, steel / modulus, has_axial_force)
    return Failure(laws, crushing, uniform, sheet.rule("steel_strain_limit"), reduction)


def is_block(sheet: Sheet) -> bool:
    law: object = sheet.need("concrete_law")
    return law == "block"


def _reduction(sheet: Sheet, yield_strain: float, has_axial_force: bool) -> StrengthReduction:
    """In pure bending the state does not depend on φ, so a gap may never matter."""
    found = sheet.look_up("tension_reduction")
    if found.value is None and not found.gap:
        return StrengthReduction()
    tension = sheet.need("tension_reduction")
    end = max(sheet.need("tension_controlled_strain"), yield_strain)
    if has_axial_force:
        return StrengthReduction(tension, sheet.need("compression_reduction"), yield_strain, end)
    return StrengthReduction(
        tension, sheet.look_up("compression_reduction").value or 0, yield_strain, end
    )
