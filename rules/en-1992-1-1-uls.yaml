id: en-1992-1-1-uls
title: EN 1992-1-1:2004, the ultimate limit state, with its recommended values
extends: [old-materials, en-1992-1-1-flanges]
basis: strength
description: >-
  concrete_strength is fck and steel_yield is fyk. The standard itself was not read. Its values come
  from the libraries structuralcodes, Blueprints and mento, and from the program XC. The load factors
  are those of EN 1990, eq. 6.10, for buildings. A national annex is a pack that extends this one.
values:
  permanent_factor: &loads
    value: 1.35
    source: EN 1990 eq. 6.10 and Table A1.2(B), as in oxiphysics and pamd_eurocodes
    status: confirmed
  variable_factor: {<<: *loads, value: 1.5}
  helpful_permanent_factor:
    value: 1.0
    source: EN 1990 Table A1.2(B), as in pamd_eurocodes
    status: single-source
  concrete_factor: &materials
    value: 1.5
    source: EN 1992-1-1 Table 2.1N, as in structuralcodes and Blueprints
    status: confirmed
  steel_factor: {<<: *materials, value: 1.15}
  long_term_factor:
    value: 1.0
    source: EN 1992-1-1 3.1.6(1), as in Blueprints
    status: single-source
  concrete_design_strength:
    formula: long_term_factor * characteristic_concrete / concrete_factor
    source: EN 1992-1-1 eq. 3.15, as in Blueprints and mento
    status: confirmed
  concrete_law:
    value: parabola-rectangle
    source: EN 1992-1-1 eq. 3.17, as in structuralcodes and Blueprints
    status: confirmed
  crushing_strain:
    source: &strains EN 1992-1-1 Table 3.1, as in structuralcodes and Blueprints
    status: confirmed
    cases:
      - {when: characteristic_concrete <= 50 MPa, value: 0.0035}
      - gap: its laws were read only up to an fck of 50 MPa
  plateau_strain: {value: 0.002, source: *strains, status: confirmed}
  uniform_strain_limit:
    formula: plateau_strain
    source: EN 1992-1-1 Figure 6.1, point C, as in structuralcodes and XC
    status: confirmed
  steel_design_strength:
    source: EN 1992-1-1 3.2.7, as in structuralcodes and mento
    status: confirmed
    cases:
      - when: >-
          not given(steel_yield) and given(steel) and (steel == "QR30" or steel == "QR32"
          or steel == "QR36" or steel == "QR40" or steel == "QR42" or steel == "QR48" or steel == "St 52")
        formula: min(characteristic_steel / steel_factor, listed_design_strength)
      - formula: characteristic_steel / steel_factor
  listed_design_strength:
    source: the City of Amsterdam's program for slab bridges, which allows these steels less
    status: single-source
    by: steel
    grades:
      {QR30: 240 MPa, QR32: 270 MPa, QR36: 300 MPa, QR40: 330 MPa, QR42: 300 MPa, QR48: 390 MPa,
       St 52: 270 MPa}
  steel_modulus:
    value: 200000 MPa
    source: EN 1992-1-1 3.2.7(4), as in Blueprints
    status: single-source
  bars_displace_concrete:
    value: false
    source: the gross section, as structuralcodes takes it
    status: single-source
  least_eccentricity:
    formula: max(bending_depth / 30, 20 mm)
    source: EN 1992-1-1 6.1(4), as quoted by IDEA StatiCa
    status: single-source
  slender_above:
    gap: the limit of slenderness was not read

  shear_model:
    value: variable-strut
    source: &truss EN 1992-1-1 6.2.3, as in structuralcodes and Blueprints
    status: confirmed
  size_effect:
    formula: min(1 + sqrt(200 mm / effective_depth), 2)
    source: &concrete EN 1992-1-1 6.2.2, as in structuralcodes, Blueprints and mento
    status: confirmed
  shear_of_the_steel_ratio:
    formula: >-
      0.18 MPa / concrete_factor * size_effect
      * (100 * min(steel_ratio, 0.02) * characteristic_concrete / 1 MPa)^(1 / 3)
    source: *concrete
    status: confirmed
  least_concrete_shear:
    formula: 0.035 * size_effect^1.5 * sqrt(characteristic_concrete * 1 MPa)
    source: EN 1992-1-1 eq. 6.3N, as in structuralcodes and Blueprints
    status: confirmed
  concrete_shear_strength:
    formula: >-
      min(max(max(shear_of_the_steel_ratio, least_concrete_shear)
      + 0.15 * min(mean_axial_stress, 0.2 * concrete_design_strength), 0 MPa), 0.5 * strut_strength)
    source: *concrete
    status: confirmed
  strut_strength:
    formula: 0.6 * (1 - characteristic_concrete / 250 MPa) * concrete_design_strength
    source: EN 1992-1-1 eq. 6.6N, as in structuralcodes and Blueprints, with αcw = 1 as in mento
    status: confirmed
  least_strut_cot: {value: 1, source: *truss, status: confirmed}
  greatest_strut_cot: {value: 2.5, source: *truss, status: confirmed}
  lever_arm_share:
    value: 0.9
    source: EN 1992-1-1 6.2.3, as in mento
    status: single-source
  web_steel_design_strength:
    source: *truss
    status: confirmed
    cases:
      - when: given(web_steel_yield)
        formula: web_steel_yield / steel_factor
      - when: not given(steel_yield) and characteristic_steel > 280 MPa
        formula: steel_design_strength
        note: the web steel is taken to be of the bars' grade, but old stirrups are often of mild steel; give materials.web_steel_yield
      - formula: steel_design_strength
  greatest_web_steel_spacing:
    source: EN 1992-1-1 9.2.2(6) and (7), as in Blueprints; inclined steel is taken as bent-up bars
    status: single-source
    cases:
      - when: web_steel_cot > 0
        formula: 0.6 * effective_depth * (1 + web_steel_cot)
      - formula: 0.75 * effective_depth
  least_web_steel_ratio:
    formula: 0.08 * sqrt(characteristic_concrete * 1 MPa) / (web_steel_design_strength * steel_factor)
    source: EN 1992-1-1 eq. 9.5N, as in Blueprints and mento
    status: confirmed
not_checked:
  anchorage:
    text: anchorage and laps, and whether these rules hold for plain bars
  ductility:
    text: ductility, and the least and greatest steel
  tension_from_shear:
    when: given(shear_resistance)
    text: the force that shear adds to the tension bars, which matters where bars end
  least_web_steel:
    when: given(shear_resistance) and not is_slab and web_steel_ratio < least_web_steel_ratio
    text: the least stirrups of a beam, which this one does not have
  serviceability:
    text: stresses in service, crack widths and deflection
