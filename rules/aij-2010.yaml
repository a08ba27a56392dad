id: aij-2010
title: AIJ Standard for Structural Calculation of Reinforced Concrete Structures (2010)
means: {concrete_strength: cylinder_strength}
description: >-
  For normal-weight concrete; concrete_strength is the design strength Fc. The standard itself was
  not read. Its values come from tables at structure.jp, teaching pages of Kobe University and the
  Hiroshima Institute of Technology, and three recent programs (Squid-N, MEMCALC and rustruct). The
  limits for the steel and ties of columns are those of art. 77 of the Building Standard Law
  Enforcement Order.
values:
  bar_sizes:
    value: jis
    source: JIS G 3112, the bars that the standard's grades belong to
    status: inferred
  modular_ratio:
    source: AIJ RC standard, art. 5, as Squid-N and MEMCALC have it
    status: confirmed
    cases:
      - {when: concrete_strength <= 27 MPa, value: 15}
      - {when: concrete_strength <= 36 MPa, value: 13}
      - {when: concrete_strength <= 48 MPa, value: 11}
      - {when: concrete_strength <= 60 MPa, value: 9}
      - {value: 7, source: "AIJ RC standard, as Squid-N has it", status: single-source}
  compression_steel:
    value: n-1
    source: AIJ RC standard, art. 14, as Squid-N applies it; MEMCALC counts the steel n times
    status: inferred
  allowable_concrete: &compression
    source: AIJ RC standard, art. 6, table 6.1, as Kobe University, Squid-N and MEMCALC have it
    status: confirmed
    cases:
      - when: &short given(term) and term == "short"
        formula: 2 * concrete_strength / 3
      - formula: concrete_strength / 3
  allowable_axial: *compression
  allowable_steel:
    source: AIJ RC standard, art. 6, as structure.jp and Squid-N have it
    status: confirmed
    cases:
      - when: *short
        by: steel
        grades:
          SR235: 235 MPa
          SR295: &sr295 {value: 295 MPa, source: "AIJ RC standard, art. 6, as structure.jp has it", status: single-source}
          SD295: 295 MPa
          SD345: 345 MPa
          SD390: 390 MPa
          SD490: 490 MPa
      - by: steel
        grades:
          SR235: 155 MPa
          SR295: {<<: *sr295, value: 155 MPa}
          SD295: 195 MPa
          SD345: &by_size
            cases:
              - when: not given(bar_diameter)
                value: 195 MPa
                note: bars below D29 may take 215 MPa; give them as bars (4-D25) to have that
              - when: bar_diameter < 28 mm
                value: 215 MPa
              - value: 195 MPa
          SD390: *by_size
          SD490: *by_size
  allowable_web_steel:
    source: AIJ RC standard, art. 6, as structure.jp and Squid-N have it
    status: confirmed
    cases:
      - when: *short
        note: the stirrups are taken to be of the bars' grade; if not, give materials.allowable_web_steel
        by: steel
        grades:
          {SR235: 235 MPa, SR295: *sr295, SD295: 295 MPa, SD345: 345 MPa, SD390: 390 MPa,
           SD490: 390 MPa}
      - by: steel
        grades:
          {SR235: 155 MPa, SR295: {<<: *sr295, value: 195 MPa}, SD295: 195 MPa, SD345: 195 MPa,
           SD390: 195 MPa, SD490: 195 MPa}
  effective_width:
    gap: its rule was seen only for the stiffness of frames, not for stresses

  # Shear acts on b j, with j = 7 d / 8. Both limits below are restated for b d.
  shear_depth:
    value: effective-depth
    source: &shear AIJ RC standard, art. 15, as MEMCALC has it
    status: single-source
  allowable_shear:
    formula: 7 / 8 * shear_span_factor * concrete_shear
    source: *shear
    status: single-source
  allowable_shear_with_web_steel:
    source: AIJ RC standard, art. 15, as MEMCALC has it for the short term and Squid-N for the long
    status: single-source
    cases:
      - when: not given(web_steel_ratio) or web_steel_ratio <= 0.2 %
        formula: allowable_shear
      - when: method == "column" and term == "long"
        formula: allowable_shear
      - formula: >-
          allowable_shear + 7 / 8 * 0.5 * allowable_web_steel * (min(web_steel_ratio, 1.2 %) - 0.2 %)
  shear_by_truss:
    value: false
    source: *shear
    status: single-source
  concrete_shear:
    source: AIJ RC standard, art. 6, table 6.1, as Squid-N, MEMCALC and rustruct have it
    status: confirmed
    cases:
      - when: *short
        formula: 1.5 * min(concrete_strength / 30, 0.49 MPa + concrete_strength / 100)
      - formula: min(concrete_strength / 30, 0.49 MPa + concrete_strength / 100)
  amplified_shear:
    value: false
    source: a short-term shear is taken as it comes from the analysis, which is the safe reading
    status: confirmed
  shear_span_factor:
    source: AIJ RC standard, art. 15 with eqs 15.3, 15.5 and 15.6, as MEMCALC has them
    status: single-source
    cases:
      - when: method == "column" and term == "short" and amplified_shear
        value: 1
      - when: given(term) and term == "short" and not amplified_shear
        formula: 2 / 3 * alpha
      - formula: alpha
  alpha:
    source: AIJ RC standard, art. 15, as Squid-N and MEMCALC have it
    status: confirmed
    cases:
      - when: given(span_count) or not given(moment) or not given(shear) or moment == 0 kNm or shear == 0 kN
        value: 1
      - when: method == "column"
        formula: max(1, min(4 / (abs(moment) / (abs(shear) * effective_depth) + 1), 1.5))
        note: &alpha it is taken from this load case's moment and shear; give the greatest of the member together
      - formula: max(1, min(4 / (abs(moment) / (abs(shear) * effective_depth) + 1), 2))
        note: *alpha

  allowable_bond:
    source: AIJ RC standard, table 6.3, as structure.jp, Squid-N and rustruct have it
    status: confirmed
    cases:
      - when: *short
        formula: 1.5 * long_term_bond
      - formula: long_term_bond
  has_top_bars:
    formula: not given(moment) or moment <= 0 kNm
    source: bars that are not known to lie at the bottom count as top bars, which is the safe reading
    status: confirmed
  long_term_bond:
    cases:
      - when: steel == "SR235" or steel == "SR295"
        source: AIJ RC standard, as structure.jp has it
        status: single-source
        cases:
          - when: has_top_bars
            formula: min(0.04 * concrete_strength, 0.9 MPa)
          - formula: min(0.06 * concrete_strength, 1.35 MPa)
      - source: AIJ RC standard, table 6.3, as structure.jp, Squid-N and rustruct have it
        status: confirmed
        cases:
          - when: has_top_bars
            formula: min(concrete_strength / 15, 0.9 MPa + 2 * concrete_strength / 75)
          - formula: min(concrete_strength / 10, 1.35 MPa + concrete_strength / 25)

  short_column_force:
    formula: >-
      min(allowable_axial, allowable_steel / modular_ratio)
      * (gross_area + (modular_ratio - 1) * column_steel)
    source: AIJ RC standard, art. 14, as Squid-N has it; MEMCALC does not deduct the bars
    status: inferred
  add_moment_ratios:
    formula: column_shape != "other"
    source: AIJ RC standard, as Squid-N applies it
    status: single-source
  slender_above:
    value: 15
    source: &order Building Standard Law Enforcement Order, art. 77, as two teaching pages give it
    status: confirmed
  buckling_reduction:
    gap: the factors for columns longer than 15 times their least side were not read
  min_column_steel: {value: 0.8 %, source: *order, status: confirmed}
  min_column_bars: {value: 4, source: *order, status: confirmed}
  min_tie_diameter: {value: 6 mm, source: *order, status: confirmed}
  min_tie_ratio: {value: 0.2 %, source: *order, status: confirmed}
  max_tie_spacing:
    formula: min(15 cm, 15 * thinnest_bar)
    source: *order
    status: confirmed

  greatest_stirrup_spacing:
    source: *shear
    status: single-source
    cases:
      - when: given(overall_depth)
        formula: min(overall_depth / 2, 250 mm)
      - formula: min(effective_depth / 2, 250 mm)
        note: the effective depth stands in for the height; give section.height
  is_plain_beam:
    formula: >-
      given(is_slab) and not is_slab and (not given(axial_force) or axial_force == 0 kN)
      and method != "column" and method != "general-section"
    source: a beam without axial force
    status: confirmed
checks:
  moment_on_the_steel:
    when: is_plain_beam and given(moment) and given(allowable_steel)
    require: abs(moment) <= steel_area * allowable_steel * 7 / 8 * effective_depth
    source: AIJ RC standard, art. 13, as Squid-N and MEMCALC have it
    status: confirmed
  least_steel:
    when: is_plain_beam and steel_ratio < 0.4 %
    require: steel_ratio >= 0.4 %
    source: AIJ RC standard, art. 13, as MEMCALC and the Hiroshima Institute of Technology have it
    status: confirmed
  least_stirrups:
    when: is_plain_beam and given(web_steel_ratio) and web_steel_ratio < 0.2 %
    require: web_steel_ratio >= 0.2 %
    source: *shear
    status: single-source
  stirrup_spacing:
    when: is_plain_beam and given(web_steel_spacing) and web_steel_spacing > greatest_stirrup_spacing
    require: web_steel_spacing <= greatest_stirrup_spacing
    source: *shear
    status: single-source
not_checked:
  least_web_steel:
    when: is_plain_beam and not has_web_steel
    text: the least stirrups of a beam; none are given
  shear_for_safety:
    when: given(shear_stress) and given(term) and term == "short" and not amplified_shear
    text: shear with the earthquake's part amplified by 1.5 or 2; check that with options.amplified_shear
  bond_cover:
    when: given(bond_stress)
    text: the lower bond where the cover is under 1.5 bar diameters
  end_ties:
    when: given(tie_spacing) and tie_spacing > 10 cm
    text: the ties near the ends of the column, which may be 10 cm apart at most
