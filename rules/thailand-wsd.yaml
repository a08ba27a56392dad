id: thailand-wsd
title: Thailand, working stress design (EIT 011007 and the Ministerial Regulation)
extends: aci-318-63
means: {concrete_strength: cylinder_strength}
description: >-
  concrete_strength is the cylinder strength. Neither the standard nor the regulation was read, so
  no clause is known. The values come from the programs structcalc and RC_Wall_Fix; the second
  quotes Pongnathee Maneekul's textbook. Columns follow ACI 318-63, as they do in structcalc. Where
  the standard and the regulation differ, the pack takes the regulation's lower value.
values:
  modular_ratio:
    formula: max(2040000 kg/cm2 / (15100 * sqrt(concrete_strength * 1 kg/cm2)), 6)
    source: Thai working stress design, as RC_Wall_Fix has it, with the least value of structcalc
    status: single-source
  allowable_concrete:
    cases:
      - when: method == "column"
        formula: 0.45 * concrete_strength
        source: &both Thai working stress design, as structcalc and RC_Wall_Fix have it
        status: confirmed
      - formula: min(0.375 * concrete_strength, 65 kg/cm2)
        source: &program Thai working stress design, as structcalc has it
        status: single-source
        note: >-
          this is the regulation's limit. The standard allows 0.45 of the strength; to have that,
          give it as materials.allowable_concrete
  allowable_steel:
    source: *program
    status: single-source
    by: steel
    grades:
      SR-24: 1200 kg/cm2
      SD-30: 1500 kg/cm2
      SD-40:
        cases:
          - when: allowable_concrete > 0.3751 * concrete_strength
            value: 1700 kg/cm2
            source: *both
            status: confirmed
          - value: 1500 kg/cm2
      SD-50: 1700 kg/cm2
  compression_steel: {value: 2n-1, source: *program, status: single-source}
  grade_yield:
    source: a Thai grade is named after its yield stress, in kg/mm²
    status: inferred
    by: steel
    grades: {SR-24: 2400 kg/cm2, SD-30: 3000 kg/cm2, SD-40: 4000 kg/cm2, SD-50: 5000 kg/cm2}
  column_yield:
    source: the yield stress of the bars
    status: confirmed
    cases:
      - when: given(steel)
        formula: grade_yield
      - formula: steel_yield
  shear_depth: {value: effective-depth, source: *both, status: confirmed}
  concrete_shares_shear: {value: true, source: *program, status: single-source}
  allowable_shear:
    cases:
      - when: given(axial_force) and axial_force < 0
        gap: no rule for shear under axial tension was found
      - formula: 0.29 * sqrt(concrete_strength * 1 kg/cm2)
        source: *both
        status: confirmed
  allowable_shear_with_web_steel:
    formula: 1.32 * sqrt(concrete_strength * 1 kg/cm2)
    source: structcalc, which sets it against the excess over the concrete's share; here the whole
    status: inferred
  allowable_bond:
    source: *program
    status: single-source
    cases:
      - when: given(moment) and moment < 0 kNm
        gap: no source for the bond of top bars was found
      - when: steel == "SR-24"
        formula: min(1.615 * sqrt(concrete_strength * 1 kg/cm2) * 1 cm / bar_diameter, 11 kg/cm2)
      - formula: min(3.23 * sqrt(concrete_strength * 1 kg/cm2) * 1 cm / bar_diameter, 35 kg/cm2)
  least_beam_steel: {formula: 14 kg/cm2 / column_yield, source: *program, status: single-source}
  shrinkage_steel:
    source: *program
    status: single-source
    by: steel
    grades:
      SR-24: 0.25 %
      SD-30: 0.20 %
      SD-40: 0.18 %
      SD-50: {gap: no source for it was found}
  greatest_stirrup_spacing:
    source: *program
    status: single-source
    cases:
      - when: >-
          given(shear_stress) and given(concrete_strength)
          and shear_stress > 0.795 * sqrt(concrete_strength * 1 kg/cm2)
        formula: effective_depth / 4
      - formula: effective_depth / 2
  column_steel_stress:
    formula: min(0.40 * column_yield, 2100 kg/cm2)
    source: ACI 318-63, as Civil Engineering Formulas and structcalc have it
    status: confirmed
  min_column_bar_diameter:
    gap: no Thai source for it was found
  min_column_side:
    gap: no Thai source for it was found
checks:
  least_steel:
    when: is_plain_beam and given(least_beam_steel) and steel_ratio < least_beam_steel
    require: steel_ratio >= least_beam_steel
    source: *program
    status: single-source
  least_slab_steel:
    when: >-
      given(is_slab) and is_slab and given(overall_depth) and given(shrinkage_steel)
      and steel_ratio * effective_depth / overall_depth < shrinkage_steel
    require: steel_ratio * effective_depth / overall_depth >= shrinkage_steel
    source: *program
    status: single-source
  least_stirrups:
    when: is_plain_beam and given(web_steel_ratio) and web_steel_ratio < 0.15 %
    require: web_steel_ratio >= 0.15 %
    source: *program
    status: single-source
  stirrup_spacing:
    when: is_plain_beam and given(web_steel_spacing) and web_steel_spacing > greatest_stirrup_spacing
    require: web_steel_spacing <= greatest_stirrup_spacing
    source: *program
    status: single-source
contradictions:
  weak_steel:
    when: steel_yield < grade_yield
    text: it is below the yield stress of the grade; name a grade that it reaches, or give limits instead
not_checked:
  stirrup_spacing:
    when: is_plain_beam and has_web_steel and not given(shear_stress)
    text: the closer spacing of stirrups under a high shear, since no shear force is given
  least_slab_steel:
    when: given(is_slab) and is_slab and not (given(overall_depth) and given(shrinkage_steel))
    text: the least steel of a slab, for want of its height or of a value for this grade
