id: aashto-lfr-inventory
title: AASHTO Manual for Bridge Evaluation, load factor rating, inventory level; partial
extends: aashto-standard-loads
basis: strength
means: {concrete_strength: cylinder_strength}
description: >-
  Neither the manual nor the Standard Specifications was read. The load factors come from a seminar
  of the Ohio DOT, and the resistances from two public rating programs that have no citable address.
  Variable actions that are given as such must include impact. Members under an axial force, and
  those whose steel does not yield, are gaps.
values:
  permanent_factor: &loads
    value: 1.3
    source: AASHTO MBE 6B.4.1, as in the Ohio DOT's seminar and in two rating programs
    status: confirmed
  variable_factor: {<<: *loads, value: 2.17}
  helpful_permanent_factor:
    value: 1.0
    source: the sources have 1.3 throughout; a load that helps is taken without a factor
    status: inferred
  concrete_law:
    value: block
    source: &bending the nominal moment, as in a rating script and in a design sheet for a slab bridge
    status: confirmed
  concrete_design_strength: {formula: 0.85 * concrete_strength, source: *bending, status: confirmed}
  tension_reduction: {value: 0.9, source: *bending, status: confirmed}
  tension_controlled_strain:
    formula: steel_design_strength / steel_modulus
    source: *bending
    status: confirmed
  compression_reduction:
    gap: no φ was found for an axial force, or for steel that does not yield; a pack that extends this one may give it
  block_depth_factor:
    formula: max(min(0.85 - 0.05 * (concrete_strength - 4 ksi) / 1 ksi, 0.85), 0.65)
    source: AASHTO Standard Specifications 8.16.2.7, as in two rating programs
    status: confirmed
  crushing_strain:
    value: 0.003
    source: &aci ACI 318, as in McCormac and Brown; no AASHTO source was found
    status: inferred
  bars_displace_concrete: {value: true, source: *aci, status: inferred}
  steel_modulus:
    value: 29000 ksi
    source: AASHTO Standard Specifications, as applied by All-Structural
    status: single-source
  steel_design_strength:
    cases:
      - {when: given(steel_yield), formula: steel_yield, source: the case, status: confirmed}
      - when: given(steel)
        source: a grade is named after its least yield stress, as CRSI reports of ASTM A15
        status: inferred
        note: this is the least yield stress of the grade, and does not replace tests
        by: steel
        grades: {Grade 33: 33 ksi, Grade 36: 36 ksi, Grade 40: 40 ksi, Grade 50: 50 ksi, Grade 60: 60 ksi}
      - gap: it needs the steel's yield stress or grade; the manual's table by year was not found
  effective_width:
    gap: no source for it was found

  shear_model:
    value: concrete-plus-steel
    source: &shear AASHTO MBE Section 6B, as a public rating script applies it; the script has d_v for d
    status: single-source
  shear_reduction: {value: 0.85, source: *shear, status: single-source}
  concrete_shear_strength:
    cases:
      - when: mean_axial_stress < 0 MPa
        gap: no rule for shear under axial tension was found
      - formula: 2 * sqrt(concrete_strength * 1 psi)
        source: *shear
        status: single-source
  web_steel_design_strength:
    source: *shear
    status: single-source
    cases:
      - when: given(web_steel_yield)
        formula: web_steel_yield
      - formula: steel_design_strength
  greatest_web_steel_shear:
    formula: 0.66 * sqrt(concrete_strength * 1 MPa)
    source: ACI 318-19 22.5.1.2, as in the library mento; no AASHTO source was found
    status: inferred
not_checked:
  anchorage:
    text: development and laps, and whether these rules hold for plain bars
  ductility:
    text: ductility, and the least and greatest steel
  stirrup_spacing:
    when: given(has_web_steel) and has_web_steel
    text: the least amount and the greatest spacing of the stirrups
