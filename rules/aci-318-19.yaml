id: aci-318-19
title: ACI 318-19, strength design, in its SI form
extends: old-materials
basis: strength
description: >-
  For normal-weight concrete; concrete_strength is f′c and steel_yield is fy. The standard itself was
  not read. Its values come from unreviewed summaries (github.com/Ninjaa009/ACI318-19), from the
  library mento, and from McCormac and Brown, Design of Reinforced Concrete, 9th ed., which follows
  ACI 318-11. The higher φ of 27.3.2, for a structure that has been measured, is not applied.
values:
  permanent_factor: &loads
    value: 1.2
    source: ACI 318-19 eqs 5.3.1a and 5.3.1b, as in the summaries and in McCormac and Brown
    status: confirmed
  variable_factor: {<<: *loads, value: 1.6}
  second_permanent_factor: {<<: *loads, value: 1.4}
  second_variable_factor: {<<: *loads, value: 0}
  helpful_permanent_factor:
    value: 0.9
    source: ACI 318-19 eqs 5.3.1f and 5.3.1g, for wind and earthquake; carried over to every variable load
    status: inferred
  concrete_law:
    value: block
    source: &block ACI 318-19 22.2.2, as in the summaries and in McCormac and Brown
    status: confirmed
  concrete_design_strength: {formula: 0.85 * characteristic_concrete, source: *block, status: confirmed}
  crushing_strain: {value: 0.003, source: *block, status: confirmed}
  block_depth_factor:
    source: ACI 318-19 Table 22.2.2.4.3, as in the summaries and in mento
    status: confirmed
    cases:
      - {when: characteristic_concrete >= 55 MPa, value: 0.65}
      - when: characteristic_concrete >= 17 MPa
        formula: min(0.85 - 0.05 * (characteristic_concrete - 28 MPa) / 7 MPa, 0.85)
      - gap: its table starts at 17 MPa, with 0.85
  steel_design_strength:
    formula: characteristic_steel
    source: ACI 318-19 22.4.2, as in the summaries and in McCormac and Brown
    status: confirmed
  steel_modulus:
    value: 200000 MPa
    source: the 29 000 ksi of ACI 318-99, in SI units; the clause of 2019 was not read
    status: inferred
  bars_displace_concrete:
    value: true
    source: ACI 318-19 22.4.2, whose squash load leaves the bars out of the concrete
    status: inferred
  tension_reduction:
    value: 0.9
    source: &phi ACI 318-19 Table 21.2.2, as in the summaries and in McCormac and Brown
    status: confirmed
  spiral_counts:
    source: the least spiral of ACI 318-63, as Civil Engineering Formulas has it; that of 2019 was not read
    status: inferred
    cases:
      - when: given(spiral_yield)
        formula: is_close_spiral and spiral_area * min(spiral_yield, 420 MPa) >= spiral_force
      - formula: is_close_spiral and spiral_area * web_steel_design_strength >= spiral_force
  is_close_spiral:
    formula: tie_spacing <= min(spiral_core / 6, 3 in + tie_diameter)
    source: &old_spiral ACI 318-63, as Civil Engineering Formulas has it
    status: inferred
  spiral_force:
    formula: 0.45 * (gross_area - 0.78539816 * spiral_core^2) * characteristic_concrete
    source: *old_spiral
    status: inferred
  compression_reduction:
    source: *phi
    status: confirmed
    cases:
      - when: &spiral given(has_spiral) and has_spiral and spiral_counts
        value: 0.75
      - when: given(has_spiral) and has_spiral
        value: 0.65
        note: the spiral is too light or its pitch too wide, so it counts as ties
      - value: 0.65
  tension_controlled_strain:
    formula: steel_design_strength / steel_modulus + 0.003
    source: ACI 318-19 Table 21.2.2, as in the summaries
    status: single-source
  greatest_axial_share:
    source: ACI 318-19 22.4.2, as in the summaries and in McCormac and Brown
    status: confirmed
    cases:
      - {when: *spiral, value: 0.85}
      - value: 0.8
  slender_above:
    gap: the limit of slenderness was not read

  shear_model:
    value: concrete-plus-steel
    source: &shear ACI 318-19 22.5.1 and Table 21.2.1, as in the summaries and in mento
    status: confirmed
  shear_reduction: {value: 0.75, source: *shear, status: confirmed}
  root_strength:
    formula: sqrt(characteristic_concrete * 1 MPa)
    source: &table ACI 318-19 22.5.5.1, as in the summaries and in mento
    status: confirmed
  has_least_web_steel:
    formula: web_steel_ratio * web_steel_design_strength >= max(0.062 * root_strength, 0.35 MPa)
    source: ACI 318-19 Table 9.6.3.4, as in the summaries and in mento
    status: confirmed
  size_effect:
    formula: min(sqrt(2 / (1 + effective_depth / 250 mm)), 1)
    source: ACI 318-19 22.5.5.1.3, as in the summaries
    status: single-source
  shear_without_axial_force:
    source: *table
    status: confirmed
    cases:
      - when: has_least_web_steel
        formula: max(0.17, 0.66 * steel_ratio^(1 / 3)) * root_strength
      - formula: 0.66 * size_effect * steel_ratio^(1 / 3) * min(root_strength, 8.3 MPa)
  concrete_shear_strength:
    formula: >-
      min(max(shear_without_axial_force + min(mean_axial_stress / 6, 0.05 * characteristic_concrete),
      0 MPa), 0.42 * min(root_strength, 8.3 MPa))
    source: *table
    status: confirmed
  web_steel_design_strength:
    source: ACI 318-19 20.2.2.4, as in the summaries and in McCormac and Brown
    status: confirmed
    cases:
      - when: given(web_steel_yield)
        formula: min(web_steel_yield, 420 MPa)
      - when: not given(steel_yield) and characteristic_steel > 280 MPa
        formula: min(characteristic_steel, 420 MPa)
        note: the web steel is taken to be of the bars' grade, but old stirrups are often of mild steel; give materials.web_steel_yield
      - formula: min(characteristic_steel, 420 MPa)
  greatest_web_steel_spacing:
    source: ACI 318-19 Table 9.7.6.2.2, as in the summaries and in McCormac and Brown
    status: confirmed
    cases:
      - when: web_steel_cot > 0
        formula: min(effective_depth / 2, 600 mm) * (1 + web_steel_cot)
        source: the limit for stirrups, carried over to inclined steel
        status: inferred
      - formula: min(effective_depth / 2, 600 mm)
  greatest_web_steel_shear:
    cases:
      - when: web_steel_spacing <= 1.000001 * min(effective_depth / 4, 300 mm)
        formula: 0.66 * root_strength
        source: ACI 318-19 22.5.1.2, as in the summaries and in mento
        status: confirmed
      - formula: 0.33 * root_strength
        source: ACI 318-19 Table 9.7.6.2.2, as in the summaries; more needs stirrups at d/4 and 300 mm
        status: single-source

  effective_width:
    source: ACI 318-11 8.12, as in McCormac and Brown; the clause of 2019 was not read
    status: inferred
    cases:
      - when: flange == "both"
        formula: min(span / 4, web_width + 16 * flange_thickness)
      - formula: web_width + min(span / 12, 6 * flange_thickness)
checks:
  beam_without_least_web_steel:
    when: given(shear_resistance) and not is_slab and not has_least_web_steel
    require: shear_stress <= shear_reduction * 0.083 * root_strength
    source: ACI 318-19 9.6.3.1, as in the summaries and in mento
    status: confirmed
    note: "a beam needs the least stirrups above this shear; the code's exceptions are not applied, and for a slab give options.member: slab"
not_checked:
  anchorage:
    text: development and laps, and whether these rules hold for plain bars
  ductility:
    text: ductility, the least strain of a beam's steel, and the least and greatest steel
  serviceability:
    text: crack control and deflection
