id: high-stress-1930s
title: The advice of the T-beam chapter on highly stressed concrete (1930s)
description: An author's stricter flange rules for high stresses. It is advice, not a code.
values:
  modular_ratio:
    value: 10
    source: T-beam chapter on highly stressed concrete (1930s), its advice for strong concrete
    status: single-source
  effective_width:
    cases:
      - when: flange == "both"
        formula: web_width + 6 * flange_thickness + 2 * haunch_width
        source: T-beam chapter on highly stressed concrete (1930s), eq. 54b and the text on haunches
        status: single-source
        note: the code's caps by span and rib spacing are not in the text, and are not applied
      - gap: the chapter treats only flanges on both sides
  allowable_flange_shear_ratio:
    value: 1
    source: T-beam chapter on highly stressed concrete (1930s), after eq. 54b
    status: single-source
  allowable_concrete:
    gap: the chapter sets no allowable stresses
  allowable_steel:
    gap: the chapter sets no allowable stresses
  allowable_shear:
    gap: the chapter sets no allowable stresses
  allowable_shear_with_web_steel:
    gap: the chapter sets no allowable stresses
  concrete_shares_shear:
    gap: the chapter has no rule for web steel
  allowable_bond:
    gap: the chapter sets no allowable stresses
