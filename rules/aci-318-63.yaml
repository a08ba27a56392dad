id: aci-318-63
title: ACI 318-63, working stress design; for beams only in part
means: {concrete_strength: cylinder_strength}
description: >-
  concrete_strength is the cylinder strength. The standard itself was not read, and no clause is
  known. The rules for columns come from Civil Engineering Formulas and from the program
  structcalc, which names this edition. Those for beams are converted from that program's metric
  values. Where tension controls, a slender column gets the full reduction, which is the safe side.
values:
  modular_ratio:
    gap: no source for it was found
  allowable_concrete:
    cases:
      - when: method == "column"
        formula: 0.45 * concrete_strength
        source: &both ACI 318-63, as Civil Engineering Formulas and structcalc have it
        status: confirmed
      - formula: 0.45 * concrete_strength
        source: &converted ACI 318-63, converted from the metric values of structcalc
        status: inferred
  allowable_steel:
    gap: no source for the steel stresses in bending was found
  compression_steel:
    cases:
      - when: method == "column"
        value: 2n-1
        source: &program ACI 318-63, as structcalc has it
        status: single-source
      - {value: 2n-1, source: *converted, status: inferred}
  allowable_axial:
    gap: it limits the force on a column and not a stress; the method column applies that
  effective_width:
    gap: no source for it was found
  shear_depth: {value: effective-depth, source: *converted, status: inferred}
  concrete_shares_shear: {value: true, source: *converted, status: inferred}
  allowable_shear:
    cases:
      - when: given(axial_force) and axial_force < 0
        gap: no rule for shear under axial tension was found
      - formula: 1.1 * sqrt(concrete_strength * 1 psi)
        source: *converted
        status: inferred
  allowable_shear_with_web_steel:
    formula: 5 * sqrt(concrete_strength * 1 psi)
    source: *converted
    status: inferred
  allowable_bond:
    source: *converted
    status: inferred
    cases:
      - when: given(moment) and moment < 0 kNm
        gap: no source for the bond of top bars was found
      - when: given(steel) and steel == "deformed"
        formula: min(4.8 * sqrt(concrete_strength * 1 psi) * 1 in / bar_diameter, 500 psi)
      - formula: min(2.4 * sqrt(concrete_strength * 1 psi) * 1 in / bar_diameter, 160 psi)
        note: "this is for plain bars; for deformed bars give materials.steel: deformed"
  column_yield:
    formula: steel_yield
    source: the yield stress of the bars
    status: confirmed
  least_beam_steel: {formula: 200 psi / column_yield, source: *converted, status: inferred}
  is_plain_beam:
    formula: >-
      given(is_slab) and not is_slab and (not given(axial_force) or axial_force == 0 kN)
      and method != "column" and method != "general-section"
    source: a beam without axial force
    status: confirmed

  column_steel_stress:
    formula: min(0.40 * column_yield, 30000 psi)
    source: *both
    status: confirmed
  counted_spiral_yield:
    source: &handbook ACI 318-63, as Civil Engineering Formulas has it
    status: single-source
    cases:
      - when: given(spiral_yield)
        formula: min(spiral_yield, 60000 psi)
      - formula: min(column_yield, 60000 psi)
        note: the spiral is taken to be of the bars' steel; if not, give materials.spiral_yield
  spiral_counts:
    formula: >-
      has_spiral and tie_spacing <= spiral_core / 6 and spiral_area >=
      0.45 * (gross_area - 0.78539816 * spiral_core^2) * concrete_strength / counted_spiral_yield
    source: *both
    status: confirmed
  short_column_force:
    cases:
      - when: spiral_counts
        formula: 0.25 * concrete_strength * gross_area + column_steel_stress * column_steel
        source: *both
        status: confirmed
      - when: has_spiral
        <<: &tied
          formula: 0.85 * (0.25 * concrete_strength * gross_area + column_steel_stress * column_steel)
          source: *program
          status: single-source
        note: the spiral is too light or its pitch too wide, so it counts as ties
      - *tied
  radius_share:
    source: *both
    status: confirmed
    cases:
      - when: column_shape == "circle"
        value: 0.25
      - value: 0.30
  has_double_curvature:
    formula: given(double_curvature) and double_curvature
    source: *both
    status: confirmed
  slender_above:  # where the reduction falls below 1
    source: *both
    status: confirmed
    cases:
      - when: has_double_curvature
        formula: 0.32 / 0.006 * radius_share
      - formula: 0.07 / 0.008 * radius_share
  buckling_reduction:
    source: *both
    status: confirmed
    note: effective_length must be no less than the unsupported length
    cases:
      - when: has_double_curvature and slenderness / radius_share <= 100
        formula: 1.32 - 0.006 * slenderness / radius_share
      - when: not has_double_curvature and slenderness / radius_share < 1.07 / 0.008
        formula: 1.07 - 0.008 * slenderness / radius_share
      - gap: its formula does not reach so slender a column
  moment_magnifier: {formula: 1 / buckling_reduction, source: *both, status: confirmed}
  steel_index:
    formula: column_steel / gross_area * column_yield / (0.85 * concrete_strength)
    source: *both
    status: confirmed
  interaction_force:
    formula: 0.34 * (1 + steel_index) * concrete_strength * gross_area
    source: *both
    status: confirmed
  check_cracked_section: {value: false, source: *both, status: confirmed}
  balanced_eccentricity:
    source: *both
    status: confirmed
    cases:
      - when: spiral_counts
        formula: 0.43 * steel_index * bar_circle_diameter + 0.14 * bending_depth
      - when: &regular column_shape == "rectangle" and has_centred_steel
        formula: (0.67 * steel_index + 0.17) * outer_row_depth
      - gap: &irregular it was read only for spirals, and for tied rectangles with symmetric steel
  pure_bending_moment:
    source: *both
    status: confirmed
    cases:
      - when: spiral_counts
        formula: 0.12 * column_steel * column_yield * bar_circle_diameter
      - when: *regular
        formula: 0.40 * outer_row_steel * column_yield * (2 * outer_row_depth - bending_depth)
      - gap: *irregular
  min_column_steel: {value: 1 %, source: *both, status: confirmed}
  max_column_steel: {value: 8 %, source: *both, status: confirmed}
  min_column_bars:
    source: *handbook
    status: single-source
    cases:
      - when: has_spiral
        value: 6
      - value: 4
  min_column_bar_diameter: {value: 0.625 in, source: *handbook, status: single-source}
  min_column_side:
    source: ACI 318-63 for main columns, as Civil Engineering Formulas has it
    status: single-source
    cases:
      - when: column_shape == "circle"
        value: 10 in
      - formula: max(8 in, least_side * sqrt(96 in2 / gross_area))
  max_tie_spacing:
    cases:
      - when: spiral_counts
        formula: min(spiral_core / 6, 3 in + tie_diameter)
        source: *handbook
        status: single-source
      - formula: min(16 * thinnest_bar, 48 * tie_diameter, least_side)
        source: *program
        status: single-source
checks:
  axial_stress:
    when: method == "column" and given(allowable_axial) and given(axial_stress) and axial_stress > 0 MPa
    require: axial_stress <= allowable_axial
    source: the limit given in the case, which the code's formula for the force does not use
    status: confirmed
  least_steel:
    when: is_plain_beam and given(least_beam_steel) and steel_ratio < least_beam_steel
    require: steel_ratio >= least_beam_steel
    source: *converted
    status: inferred
not_checked:
  least_steel:
    when: is_plain_beam and not given(least_beam_steel)
    text: the least tension steel, since the yield stress is not known
  stirrup_spacing:
    when: is_plain_beam and has_web_steel
    text: the least amount and the greatest spacing of the stirrups
  spiral_clearance:
    when: given(tie_spacing) and has_spiral and tie_spacing - tie_diameter < 1.375 in
    text: the clear space within the spiral, which is less than the 1⅜ in that it should be
