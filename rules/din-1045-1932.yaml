id: din-1045-1932
title: DIN 1045 (1932), part A; partial
description: >-
  Read in single machine-read pages of the commentary, Erläuterungen zu den Eisenbeton-Bestimmungen
  1932 (goobi.tib.eu, 1840086904). A haunch counts up to a slope of 1:3, which haunch_width must
  respect. A column may exceptionally have 6 % of steel; then give options.max_column_steel.
values:
  effective_width:
    source: DIN 1045 (1932) § 25 no. 3 a, as quoted in its 1932 commentary
    status: single-source
    note: the code has further caps, which this pack lacks, so the width can be too large
    cases:
      - when: flange == "both"
        formula: web_width + 12 * flange_thickness + 2 * min(haunch_width, 3 * flange_thickness)
      - formula: web_width + 4.5 * flange_thickness + min(haunch_width, 3 * flange_thickness)
        status: inferred
  min_flange_thickness:
    value: 7 cm
    source: DIN 1045 (1932) § 25, as quoted in its 1932 commentary
    status: single-source
  allowable_axial:
    value: 35 kg/cm2
    source: DIN 1045 (1932) § 29 no. 3, as quoted in its 1932 commentary
    status: single-source
    note: this is for ordinary cement; with high-grade cement give 45 kg/cm²
  modular_ratio:
    cases:
      - when: method == "column"
        value: 15
        source: DIN 1045 (1932) § 27, as quoted in its 1932 commentary
        status: single-source
      - gap: its value of 15 was read for columns, frames and arches, but not for beams
  allowable_concrete:
    gap: the tables of bending stresses, in § 29, were not read
  allowable_steel:
    gap: the tables of bending stresses, in § 29, were not read
  allowable_shear:
    gap: its 4 kg/cm², or 6 kg/cm² with a bent-up bar, was read for ribbed floors only
  allowable_shear_with_web_steel:
    gap: the page that sets it was not read
  concrete_shares_shear:
    gap: that web steel takes all of the shear was read for ribbed floors only
  allowable_bond:
    gap: the page that sets it was not read

  short_column_force:
    source: &columns DIN 1045 (1932) § 27, as quoted in its 1932 commentary
    status: single-source
    cases:
      - when: has_spiral
        formula: allowable_axial * (gross_area + 15 * column_steel)
        note: the rule for a spiral was not read, so it counts as ties
      - formula: allowable_axial * (gross_area + 15 * column_steel)
  slender_above:
    source: DIN 1045 (1932) § 27 no. 2 b, as quoted in its 1932 commentary
    status: single-source
    cases:
      - when: given(spiral_core)
        formula: 13 * (spiral_core - tie_diameter) / least_side
      - value: 15
  buckling_reduction:
    gap: its table of buckling factors ω was not read
  min_column_steel:
    source: *columns
    status: single-source
    table: {of: slenderness, below: first, above: last, rows: [[5, 0.5 %], [10, 0.8 %]]}
  max_column_steel: {value: 3 %, source: *columns, status: single-source}
checks:
  least_flange_thickness:
    when: given(flange_thickness) and flange_thickness < 7 cm
    require: flange_thickness >= 7 cm
    source: DIN 1045 (1932) § 25, as quoted in its 1932 commentary
    status: single-source
