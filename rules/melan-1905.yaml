id: melan-1905
title: The stresses of the sizing formulas after Melan (about 1905)
description: What the paper's first worked examples use. It is a publication's practice, not a code.
values:
  modular_ratio:
    value: 15
    source: Sizing formulas after Melan (about 1905), notation
    status: single-source
  allowable_concrete:
    value: 33⅓ kg/cm2
    source: Sizing formulas after Melan (about 1905), eq. IIa and example 1
    status: single-source
  allowable_steel:
    value: 1000 kg/cm2
    source: Sizing formulas after Melan (about 1905), eq. IIa and example 1
    status: single-source
  effective_width:
    source: Sizing formulas after Melan (about 1905), example 1
    status: single-source
    cases:
      - when: flange == "both"
        formula: span / 3
      - formula: span / 6 + web_width / 2
        status: inferred
        note: the rule is for two flanges, so one flange gets half of its overhang
  allowable_shear:
    gap: the surviving part of the paper has no shear check
  allowable_shear_with_web_steel:
    gap: the surviving part of the paper has no shear check
  concrete_shares_shear:
    gap: the surviving part of the paper has no shear check
  allowable_bond:
    gap: the surviving part of the paper has no bond check
