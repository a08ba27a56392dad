id: germany-1916
title: The rules of the German Committee for Reinforced Concrete (1916); partial
description: >-
  Read in the machine-read Bavarian enactment (Gesetz- und Verordnungs-Blatt 1918, no. 25,
  pp. 238-245; staatsbibliothek.ewigerbund.org), whose numbering is used, and in two reviews in
  Dinglers Polytechnisches Journal 331 (1916) and 332 (1917). The increase of 30 % where every
  action is counted is not applied.
values:
  modular_ratio:
    value: 15
    source: German rules of 1916, § 17 no. 2, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
  allowable_concrete:
    gap: the table of bending stresses, § 18 no. 4, was not read
  allowable_steel:
    gap: the table of bending stresses, § 18 no. 4, was not read
  allowable_axial:
    value: 35 kg/cm2
    source: German rules of 1916, § 18 no. 3 a, as enacted in Bavaria
    status: single-source
    note: in the top storey it is 25 kg/cm², and in the next 30 kg/cm²; give those yourself
  effective_width:
    gap: the page that was read ends before the figures for the flange
  shear_depth:
    value: lever-arm
    source: German rules of 1916, § 18 no. 10, as enacted in Bavaria; the formula is partly illegible
    status: inferred
  allowable_shear:
    value: 4 kg/cm2
    source: German rules of 1916, § 18 no. 10, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
  allowable_shear_with_web_steel:
    value: 14 kg/cm2
    source: German rules of 1916, § 17 no. 3, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
  concrete_shares_shear:
    value: false
    source: German rules of 1916, § 17 no. 3, as enacted in Bavaria and reported in Dingler 332
    status: confirmed
  allowable_bond:
    value: 4.5 kg/cm2
    source: German rules of 1916, § 18 no. 11, as enacted in Bavaria
    status: single-source
  check_bond:
    source: German rules of 1916, § 17 no. 4, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
    cases:
      - when: not given(bar_diameter) or bar_diameter > 26 mm
        value: true
      - when: given(hooked_bars)
        formula: not hooked_bars
      - value: true
        note: "bars of this size need no bond check if they are hooked; then give options.hooked_bars: true"
  min_flange_thickness:
    value: 8 cm
    source: German rules of 1916, no. 12, probably of § 16, as enacted in Bavaria
    status: single-source
    note: a ribbed floor may have 5 cm; then give options.min_flange_thickness

  tied_area:
    formula: gross_area + 15 * column_steel
    source: &tied German rules of 1916, § 17 no. 6, as enacted in Bavaria
    status: single-source
  wound_area:
    formula: 0.78539816 * (spiral_core - tie_diameter)^2 + 15 * column_steel + 45 * spiral_area
    source: &wound German rules of 1916, § 17 no. 7, as enacted in Bavaria
    status: single-source
  short_column_force:
    status: single-source
    cases:
      - when: not has_spiral or tie_spacing > 8 cm or wound_area <= tied_area
        formula: allowable_axial * tied_area
        source: *tied
      - when: wound_area <= 2 * gross_area
        formula: allowable_axial * wound_area
        source: *wound
        note: the code's cap on the area of a column with a spiral was not read
      - gap: the spiral more than doubles the area, and the code's cap on that was not read
  slender_above:
    value: 15
    source: German rules of 1916, § 17 no. 9, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
  buckling_force:
    formula: 9.8696044 * 140000 kg/cm2 * least_second_moment / (10 * effective_length^2)
    source: >-
      German rules of 1916, § 17, Euler's load with a safety of 10, as reviewed in Dingler 331; that
      the steel counts in the second moment was not read
    status: inferred
  moment_magnifier:
    cases:
      - when: slenderness <= 20
        value: 1
        source: German rules of 1916, § 17 no. 10, as enacted in Bavaria
        status: single-source
      - gap: the moment that § 17 no. 10 adds above a height of 20 times the least side is illegible
  min_column_steel: {value: 0.8 %, source: *tied, status: single-source}
  max_column_steel: {value: 3 %, source: *tied, status: single-source}
  max_tie_spacing:
    formula: min(least_side, 12 * thinnest_bar)
    source: *tied
    status: single-source
checks:
  greatest_concrete_stress:
    when: given(allowable_concrete) and allowable_concrete > 60 kg/cm2
    require: concrete_stress <= 60 kg/cm2
    source: German rules of 1916, § 18 no. 8, as enacted in Bavaria and reviewed in Dingler 331
    status: confirmed
  greatest_steel_stress:
    when: given(allowable_steel) and allowable_steel > 1200 kg/cm2
    require: steel_stress <= 1200 kg/cm2
    source: German rules of 1916, § 18 no. 8, as enacted in Bavaria
    status: single-source
  greatest_web_steel_stress:
    when: given(web_steel_stress) and web_steel_stress > 1200 kg/cm2
    require: web_steel_stress <= 1200 kg/cm2
    source: German rules of 1916, § 18 no. 8, as enacted in Bavaria
    status: single-source
  least_slab_thickness:
    when: given(overall_depth) and overall_depth < 8 cm
    require: overall_depth >= 5 cm
    source: German rules of 1916, no. 12, probably of § 16, as enacted in Bavaria
    status: single-source
    note: only the slab of a ribbed floor may be thinner than 8 cm
  least_flange_thickness:
    when: given(flange_thickness) and flange_thickness < 8 cm
    require: flange_thickness >= 5 cm
    source: German rules of 1916, no. 12, probably of § 16, as enacted in Bavaria
    status: single-source
    note: only a ribbed floor may have a flange thinner than 8 cm
not_checked:
  least_slab_thickness:
    when: given(is_slab) and not given(overall_depth) and effective_depth < 8 cm
    text: the least thickness of a slab, since no height is given
