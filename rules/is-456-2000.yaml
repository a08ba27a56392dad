id: is-456-2000
title: IS 456:2000, Annex B, the working stress method
means: {concrete_strength: cube_strength}
description: >-
  The standard itself was not read. Its values come from Shah and Kale, RCC Theory and Design, and
  from pages that quote it (infralens.in, civilnepal.org). The shear and bond tables come from one
  public design program for Annex B that has no citable address; Shah and Kale agree with the
  shear table at the four points that they use. That program is also the source of the increase
  for wind or earthquake. Isolated T-beams are not treated.
values:
  modular_ratio:
    source: IS 456:2000 B-1.3, as quoted by infralens.in and civilengineering.blog
    status: confirmed
    cases:
      - when: given(term) and term == "short" and given(concrete)
        formula: 280 MPa / (3 * long_term_concrete)
      - formula: 280 MPa / (3 * allowable_concrete)
  allowable_concrete:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_concrete
        <<: &wind
          source: IS 456:2000 Annex B, for wind or earthquake, as a public design program has it
          status: single-source
      - &long_term_concrete
        source: IS 456:2000 Table 21, as quoted by infralens.in
        status: single-source
        by: concrete
        grades:
          M15: &also_in_the_textbook
            value: 5 MPa
            source: IS 456:2000 Table 21, as quoted by infralens.in and by Shah and Kale
            status: confirmed
          M20: {<<: *also_in_the_textbook, value: 7 MPa}
          M25: 8.5 MPa
          M30: 10 MPa
          M35: 11.5 MPa
          M40: 13 MPa
          M45: 14.5 MPa
          M50: 16 MPa
  long_term_concrete: *long_term_concrete
  allowable_axial:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_axial
        <<: *wind
      - &long_term_axial
        source: IS 456:2000 Table 21, as quoted by infralens.in
        status: single-source
        cases:
          - when: method == "column"
            by: concrete
            grades: &direct_compression
              {M15: 4 MPa, M20: 5 MPa, M25: 6 MPa, M30: 8 MPa, M35: 9 MPa, M40: 10 MPa,
               M45: 11 MPa, M50: 12 MPa}
          - by: concrete
            grades: *direct_compression
            note: >-
              the axial and the bending stress are each checked alone, not by an interaction
              formula; the method column has that, and the code's own formula for the axial force
  long_term_axial: *long_term_axial
  allowable_steel:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_steel
        <<: *wind
      - &long_term_steel
        source: IS 456:2000 Table 22, as quoted by civilnepal.org, infralens.in and two other sites
        status: confirmed
        by: steel
        grades:
          Fe250:
            cases:
              - when: not given(bar_diameter)
                value: 130 MPa
                note: bars up to 20 mm may take 140 MPa; give them as bars (4Ø20) to have that
              - when: bar_diameter <= 20 mm
                value: 140 MPa
              - value: 130 MPa
          Fe415: 230 MPa
          Fe500: 275 MPa
  long_term_steel: *long_term_steel
  allowable_compression_steel:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_compression_steel
        <<: *wind
      - &long_term_compression_steel
        source: IS 456:2000 Table 22, as quoted by infralens.in and civilconstructionresourcez
        status: confirmed
        by: steel
        grades:
          Fe250: 130 MPa
          Fe415: 190 MPa
          Fe500:
            value: 190 MPa
            source: IS 456:2000 Table 22, as quoted by infralens.in
            status: single-source
  long_term_compression_steel: *long_term_compression_steel
  compression_steel:
    value: 1.5n-1
    source: IS 456 Annex B, as applied by Shah and Kale
    status: single-source

  zero_moment_distance:
    source: a simple span has its zero moments at the supports
    status: confirmed
    cases:
      - when: not given(span_count)
        formula: span
        note: the beam is taken as simply supported; if it is not, give options.zero_moment_distance
      - when: span_count == 1
        formula: span
      - gap: the rule for continuous beams was not read
  effective_width:
    cases:
      - when: flange == "both"
        formula: zero_moment_distance / 6 + web_width + 6 * flange_thickness
        source: IS 456:2000 23.1.2, as quoted by structural_engineering_lib and curioustab.com
        status: confirmed
      - formula: zero_moment_distance / 12 + web_width + 3 * flange_thickness
        source: IS 456:2000 23.1.2, as quoted by structural_engineering_lib
        status: single-source

  shear_depth:
    value: effective-depth
    source: IS 456:2000 B-5.1, as applied by Shah and Kale
    status: single-source
  concrete_shares_shear:
    value: true
    source: IS 456:2000 B-5.4, as applied by Shah and Kale
    status: single-source
  allowable_shear:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_shear
        <<: *wind
      - &long_term_shear
        formula: slab_factor * beam_shear
        source: IS 456:2000 Table 23 and B-5.2.1.1, as a public design program has them
        status: single-source
  long_term_shear: *long_term_shear
  beam_shear:
    source: IS 456:2000 Table 23, as a public design program has it
    status: single-source
    by: concrete
    grades:
      M15:
        table:
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.18 MPa], [0.25, 0.22 MPa], [0.50, 0.29 MPa], [0.75, 0.34 MPa],
            [1.00, 0.37 MPa], [1.25, 0.40 MPa], [1.50, 0.42 MPa], [1.75, 0.44 MPa],
            [2.00, 0.44 MPa], [2.25, 0.44 MPa], [2.50, 0.44 MPa], [2.75, 0.44 MPa],
            [3.00, 0.44 MPa],
          ]
      M20:
        table:
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.18 MPa], [0.25, 0.22 MPa], [0.50, 0.30 MPa], [0.75, 0.35 MPa],
            [1.00, 0.39 MPa], [1.25, 0.42 MPa], [1.50, 0.45 MPa], [1.75, 0.47 MPa],
            [2.00, 0.49 MPa], [2.25, 0.51 MPa], [2.50, 0.51 MPa], [2.75, 0.51 MPa],
            [3.00, 0.51 MPa],
          ]
      M25:
        table:
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.19 MPa], [0.25, 0.23 MPa], [0.50, 0.31 MPa], [0.75, 0.36 MPa],
            [1.00, 0.40 MPa], [1.25, 0.44 MPa], [1.50, 0.46 MPa], [1.75, 0.49 MPa],
            [2.00, 0.51 MPa], [2.25, 0.53 MPa], [2.50, 0.55 MPa], [2.75, 0.56 MPa],
            [3.00, 0.57 MPa],
          ]
      M30:
        table:
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.20 MPa], [0.25, 0.23 MPa], [0.50, 0.31 MPa], [0.75, 0.37 MPa],
            [1.00, 0.41 MPa], [1.25, 0.45 MPa], [1.50, 0.48 MPa], [1.75, 0.50 MPa],
            [2.00, 0.53 MPa], [2.25, 0.55 MPa], [2.50, 0.57 MPa], [2.75, 0.58 MPa],
            [3.00, 0.60 MPa],
          ]
      M35:
        table:
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.20 MPa], [0.25, 0.23 MPa], [0.50, 0.31 MPa], [0.75, 0.37 MPa],
            [1.00, 0.42 MPa], [1.25, 0.45 MPa], [1.50, 0.49 MPa], [1.75, 0.52 MPa],
            [2.00, 0.54 MPa], [2.25, 0.56 MPa], [2.50, 0.58 MPa], [2.75, 0.60 MPa],
            [3.00, 0.62 MPa],
          ]
      M40:
        table: &strongest
          of: 100 * steel_ratio
          below: first
          above: last
          rows: [
            [0.15, 0.20 MPa], [0.25, 0.23 MPa], [0.50, 0.32 MPa], [0.75, 0.38 MPa],
            [1.00, 0.42 MPa], [1.25, 0.46 MPa], [1.50, 0.49 MPa], [1.75, 0.52 MPa],
            [2.00, 0.55 MPa], [2.25, 0.57 MPa], [2.50, 0.60 MPa], [2.75, 0.62 MPa],
            [3.00, 0.63 MPa],
          ]
      M45: &as_m40
        table: *strongest
        source: IS 456:2000 Table 23 for M40, the last grade that a public design program has
        status: inferred
      M50: *as_m40
  slab_factor:
    source: IS 456:2000 B-5.2.1.1, as a public design program has it
    status: single-source
    cases:
      - when: not is_slab or has_web_steel
        value: 1
      - when: not given(overall_depth)
        value: 1
        note: a slab under 300 mm may take up to 1.3 times the shear; give section.height for that
      - when: overall_depth >= 300 mm
        value: 1
      - table:
          of: overall_depth
          below: first
          rows: [
            [150 mm, 1.30], [175 mm, 1.25], [200 mm, 1.20], [225 mm, 1.15], [250 mm, 1.10],
            [275 mm, 1.05], [300 mm, 1.00],
          ]
        note: "this is taken to be a solid slab; if it is a beam, give options.member: beam"
  allowable_shear_with_web_steel:
    source: IS 456:2000 Table 24, as a public design program has it
    status: single-source
    by: concrete
    grades:
      M15: 1.6 MPa
      M20: 1.8 MPa
      M25: 1.9 MPa
      M30: 2.2 MPa
      M35: 2.3 MPa
      M40: 2.5 MPa
      M45: &limit_of_m40
        value: 2.5 MPa
        source: IS 456:2000 Table 24 for M40, the last grade that a public design program has
        status: inferred
      M50: *limit_of_m40
  allowable_web_steel:
    formula: min(allowable_steel, 230 MPa)
    source: IS 456:2000 Annex B, as a public design program has it
    status: single-source

  allowable_bond:
    cases:
      - when: given(term) and term == "short"
        formula: 4 / 3 * long_term_bond
        <<: *wind
      - &long_term_bond
        source: IS 456:2000 Table 21 and B-2.1.2, as a public design program has them
        status: single-source
        note: >-
          it is held against V/(u z), with no credit for anchorage; if the development length is
          checked elsewhere, give options.check_bond: false
        by: steel
        grades:
          Fe250: {formula: plain_bond}
          Fe415: {formula: 1.6 * plain_bond}
          Fe500: {formula: 1.6 * plain_bond}
  long_term_bond: *long_term_bond
  plain_bond:
    source: IS 456:2000 Table 21, as a public design program has it
    status: single-source
    by: concrete
    grades:
      {M15: 0.6 MPa, M20: 0.8 MPa, M25: 0.9 MPa, M30: 1.0 MPa, M35: 1.1 MPa, M40: 1.2 MPa,
       M45: 1.3 MPa, M50: 1.4 MPa}
  bar_sizes:
    gap: "Indian drawings write # for a deformed bar, with its size in mm"
  grade_strength:
    source: IS 456:2000, where a grade is named after its characteristic cube strength
    status: inferred
    by: concrete
    grades:
      {M15: 15 MPa, M20: 20 MPa, M25: 25 MPa, M30: 30 MPa, M35: 35 MPa, M40: 40 MPa, M45: 45 MPa,
       M50: 50 MPa}
  grade_cylinder_strength:
    formula: 0.8 * grade_strength
    source: the usual ratio of cylinder to cube strength; no clause of IS 456
    status: inferred
    note: cylinders are taken to reach 0.8 of the grade's cube strength; that is inferred, not a clause
  grade_yield:
    source: IS 456:2000, where a grade is named after its yield stress
    status: inferred
    by: steel
    grades: {Fe250: 250 MPa, Fe415: 415 MPa, Fe500: 500 MPa}

  tied_column_force:
    formula: allowable_axial * (gross_area - column_steel) + allowable_compression_steel * column_steel
    source: IS 456:2000 B-3.1, as applied by Shah and Kale and by edurev.in
    status: confirmed
  helix_index:  # fck / fy
    source: &helix IS 456:2000 39.4.1, as applied by Shah and Kale
    status: single-source
    cases:
      - when: given(spiral_yield)
        formula: helix_concrete / spiral_yield
      - formula: helix_concrete / 250 MPa
        note: the helix is taken to be of mild steel; if it is not, give materials.spiral_yield
  helix_concrete:
    source: *helix
    status: single-source
    cases:
      - when: given(concrete)
        formula: grade_strength
      - formula: concrete_strength
  short_column_force:
    source: IS 456:2000 B-3.1 and B-3.2, as applied by Shah and Kale and by edurev.in
    status: confirmed
    cases:
      - when: has_spiral and spiral_area >= 0.36 * (gross_area - 0.78539816 * spiral_core^2) * helix_index
        formula: 1.05 * tied_column_force
      - formula: tied_column_force
  slender_above:
    value: 12
    source: IS 456:2000 B-3.3, as applied by Shah and Kale and by edurev.in
    status: confirmed
  buckling_reduction:
    source: &long_column IS 456:2000 B-3.3, as applied by Shah and Kale
    status: single-source
    cases:
      - when: slenderness < 60
        formula: 1.25 - slenderness / 48
      - gap: its formula leaves nothing at a length of 60 times the least side
  moment_magnifier: {formula: 1 / buckling_reduction, source: *long_column, status: single-source}
  interaction_force:
    formula: allowable_axial * (gross_area + (1.5 * modular_ratio - 1) * column_steel)
    source: >-
      IS 456:2000 B-4.1, with the stresses as in Shah and Kale; how they combine was not read, and
      is taken to be linear
    status: inferred
  min_column_steel:
    value: 0.8 %
    source: &textbook IS 456, as applied by Shah and Kale
    status: single-source
  max_column_steel: {value: 4 %, source: *textbook, status: single-source}
  min_column_bars:
    source: &course IS 456, as quoted by edurev.in
    status: single-source
    cases:
      - when: column_shape == "circle"
        value: 6
      - value: 4
  min_column_bar_diameter: {value: 12 mm, source: *course, status: single-source}
  min_tie_diameter: {formula: "max(6 mm, bar_diameter / 4)", source: *textbook, status: single-source}
  max_tie_spacing:
    formula: min(least_side, 16 * thinnest_bar, 48 * tie_diameter, 300 mm)
    source: *textbook
    status: single-source
contradictions:
  weak_concrete:
    when: >-
      concrete_strength < grade_strength and not given(cube_strength)
      and not (given(tested_on_cylinders) and tested_on_cylinders)
    text: >-
      it is below the cube strength of the grade; name a grade that it reaches, or give limits
      instead. For a strength of cylinders, give materials.tested_on_cylinders: true
  weak_cylinders:
    when: >-
      concrete_strength < grade_strength and tested_on_cylinders
      and concrete_strength < grade_cylinder_strength
    text: &weak >-
      it is below what cylinders of the grade reach; name a grade that it reaches, or give limits
      instead
  weak_named_cylinders:
    when: cylinder_strength < grade_strength and cylinder_strength < grade_cylinder_strength
    text: *weak
  weak_cubes:
    when: cube_strength < grade_strength
    text: &cubes it is below the cube strength of the grade; name a grade that it reaches, or give limits instead
  weak_mean:
    when: mean_cube_strength < grade_strength
    text: *cubes
  weak_steel:
    when: steel_yield < grade_yield
    text: it is below the yield stress of the grade; name a grade that it reaches, or give limits instead
not_checked:
  helix_pitch:
    when: given(has_spiral) and has_spiral
    text: the limits on the pitch of a helix
  bar_spacing:
    when: given(column_bars) and gross_area / least_side > 400 mm
    text: that the bars are at most 300 mm apart
  least_steel:
    when: given(is_slab) and method != "column"  # a beam or a slab
    text: the least tension steel
  stirrup_spacing:
    when: given(has_web_steel) and has_web_steel and method != "column"
    text: the least amount and the greatest spacing of the stirrups
  least_web_steel:
    when: given(is_slab) and not is_slab and not has_web_steel and method != "column"
    text: the least stirrups of a beam; none are given
  anchorage:
    when: given(is_slab)
    text: the development length of the bars
