id: italy-1992
title: Italy, the allowable-stress method of the D.M. of 14 February 1992
means: {concrete_strength: cube_strength}
description: >-
  concrete_strength is the characteristic cube strength Rck. The decree itself was not read. Its
  values come from the wiki Ingegneria Libera and from the program SezioniCA.Az 9.0. Both present
  them as the Italian allowable-stress method and name no decree, so the edition is inferred, and
  no clause is known. No increase for wind, and no reduction for flanges and thin slabs, was found.
values:
  modular_ratio:
    value: 15
    source: &program Italian allowable-stress method, as SezioniCA.Az has it
    status: single-source
  compression_steel: {value: n, source: *program, status: single-source}
  allowable_concrete:
    formula: 6 MPa + (concrete_strength - 15 MPa) / 4
    source: &both Italian allowable-stress method, as Ingegneria Libera and SezioniCA.Az have it
    status: confirmed
  allowable_axial:
    cases:
      - when: given(least_side) and least_side < 25 cm
        formula: 0.7 * allowable_concrete * (1 - 0.03 * (25 - least_side / 1 cm))
        source: *program
        status: single-source
      - formula: 0.7 * allowable_concrete
        source: *both
        status: confirmed
  allowable_steel:
    source: >-
      Italian allowable-stress method, as SezioniCA.Az has it; Ingegneria Libera agrees on the
      values in kg/cm², which are up to 2.4 % higher
    status: confirmed
    by: steel
    grades: {Fe B 22 k: 115 MPa, Fe B 32 k: 155 MPa, Fe B 38 k: 215 MPa, Fe B 44 k: 255 MPa}
  has_plain_bars:
    formula: not given(steel) or steel == "Fe B 22 k" or steel == "Fe B 32 k"
    source: *both
    status: confirmed
  effective_width:
    gap: no source for it was found
  allowable_shear:
    formula: 0.4 MPa + (concrete_strength - 15 MPa) / 75
    source: *program
    status: single-source
  allowable_shear_with_web_steel:
    formula: 1.4 MPa + (concrete_strength - 15 MPa) / 35
    source: *program
    status: single-source
  concrete_shares_shear: {value: false, source: *program, status: single-source}
  allowable_bond:
    source: Ingegneria Libera, which does not say which of its two values is for which bars
    status: inferred
    cases:
      - when: has_plain_bars
        formula: 1.5 * allowable_shear
      - formula: 3 * allowable_shear
  least_beam_steel:
    source: *program
    status: single-source
    cases:
      - when: has_plain_bars
        value: 0.25 %
      - value: 0.15 %
  beam_steel:
    source: the main bars, over the web's width times the height
    status: confirmed
    cases:
      - when: given(overall_depth)
        formula: steel_ratio * effective_depth / overall_depth
      - formula: steel_ratio
  is_plain_beam:
    formula: >-
      given(is_slab) and not is_slab and (not given(axial_force) or axial_force == 0 kN)
      and method != "column" and method != "general-section"
    source: a beam without axial force
    status: confirmed

  short_column_force:
    formula: allowable_axial * (gross_area + 15 * column_steel)
    source: *program
    status: single-source
  slender_above:
    formula: 50 * gyration_radius / least_side
    source: *program
    status: single-source
  omega:
    source: *program
    status: single-source
    cases:
      - when: effective_length / gyration_radius <= 100
        table: &omega
          of: effective_length / gyration_radius
          below: first
          rows: [[50, 1.0], [70, 1.08], [85, 1.32], [100, 1.62], [120, 2.28], [140, 3.0]]
      - table: *omega
        note: whether the decree itself goes beyond a slenderness of 100 was not seen
  buckling_reduction: {formula: 1 / omega, source: *program, status: single-source}
  buckling_force:
    formula: >-
      9.8696044 * 0.4 * 5700 * sqrt(concrete_strength * 1 MPa) * least_second_moment
      / effective_length^2
    source: Euler's load with 0.4 of the concrete's modulus, as SezioniCA.Az has it
    status: single-source
  moment_magnifier:
    source: *program
    status: single-source
    cases:
      - when: axial_force < buckling_force
        formula: 1 / (1 - axial_force / buckling_force)
      - gap: the axial force reaches Euler's load
  min_column_steel:
    formula: max(0.3 %, 0.8 % * axial_force / (allowable_axial * gross_area))
    source: *program
    status: single-source
  max_column_steel: {value: 6 %, source: *program, status: single-source}
  min_column_bars:
    source: *program
    status: single-source
    cases:
      - when: column_shape == "circle"
        value: 6
      - value: 4
  min_column_bar_diameter: {value: 12 mm, source: *program, status: single-source}
  max_tie_spacing:
    formula: min(25 cm, 15 * thinnest_bar)
    source: *program
    status: single-source
checks:
  least_steel:
    when: is_plain_beam and beam_steel < least_beam_steel
    require: beam_steel >= least_beam_steel
    source: *program
    status: single-source
  least_stirrups:
    when: is_plain_beam and given(web_steel_ratio) and web_steel_ratio < 0.1 %
    require: web_steel_ratio >= 0.1 %
    source: *program
    status: single-source
  stirrup_spacing:
    when: >-
      is_plain_beam and given(web_steel_spacing)
      and web_steel_spacing > min(1 m / 3, 0.8 * effective_depth)
    require: web_steel_spacing <= min(1 m / 3, 0.8 * effective_depth)
    source: *program
    status: single-source
not_checked:
  least_web_steel:
    when: is_plain_beam and not has_web_steel
    text: the least stirrups of a beam; none are given
  least_steel:
    when: is_plain_beam and not given(overall_depth) and steel_ratio < 2 * least_beam_steel
    text: the least tension steel, since no height is given
