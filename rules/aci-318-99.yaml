id: aci-318-99
title: ACI 318-99, Appendix A, the alternate design method
means: {concrete_strength: cylinder_strength}
description: >-
  For normal-weight concrete. The standard itself was not read. Its values come from a clause map
  made from its pages (github.com/dohcivil-ui/RC_Wall_Fix), from McCormac and Brown, Design of
  Reinforced Concrete, 9th ed., which follows ACI 318-11, and from Civil Engineering Formulas.
  Isolated T-beams, the amount and spacing of least web steel, and the 85 % on helpful dead load
  are not applied.
values:
  modular_ratio:
    formula: max(round(29000 ksi / (57000 * sqrt(concrete_strength * 1 psi))), 6)
    source: ACI 318-99 A.5.4, as in the clause map, with Ec as in McCormac and Brown
    status: single-source
  allowable_concrete:
    formula: 0.45 * concrete_strength
    source: ACI 318-99 A.3.1, as in the clause map and in McCormac and Brown
    status: confirmed
  allowable_steel:
    source: ACI 318-99 A.3.2, as in the clause map
    status: single-source
    cases:
      - when: >-
          given(steel) and given(steel_yield) and steel_yield >= 60 ksi
          and (steel == "Grade 40" or steel == "Grade 50")
        gap: steel_yield belongs to a higher grade than steel names, so one of them is wrong
      - when: given(steel_yield) and steel_yield >= 60 ksi
        <<: &grade_60
          value: 24000 psi
          source: ACI 318-99 A.3.2, as in the clause map and in McCormac and Brown
          status: confirmed
      - when: given(steel_yield) and steel_yield >= 40 ksi
        value: 20000 psi
      - when: given(steel_yield)
        gap: it covers no steel weaker than Grade 40
      - when: given(steel)
        by: steel
        grades:
          Grade 40: 20000 psi
          Grade 50: 20000 psi
          Grade 60: *grade_60
          Grade 75: *grade_60
      - gap: it needs the steel's yield stress or grade
  compression_steel:
    value: 2n-1
    source: ACI working stress design, as in McCormac and Brown and in Civil Engineering Formulas
    status: confirmed
  effective_width:
    source: ACI 318-11 8.12, as in McCormac and Brown; the 1999 clause was not read
    status: single-source
    cases:
      - when: flange == "both"
        formula: min(span / 4, web_width + 16 * flange_thickness)
      - formula: web_width + min(span / 12, 6 * flange_thickness)
  allowable_axial:
    gap: it rates compression members by their strength, not by a stress
  shear_depth:
    value: effective-depth
    source: ACI 318-99 A.7.1, as in the clause map and in Civil Engineering Formulas
    status: confirmed
  allowable_shear:
    cases:
      - when: given(axial_force) and axial_force < 0
        gap: the rule for shear under axial tension was not read
      - formula: 1.1 * sqrt(concrete_strength * 1 psi)
        source: ACI 318-99 A.7.4.1, as in the clause map and in Civil Engineering Formulas
        status: confirmed
  concrete_shares_shear:
    value: true
    source: ACI working stress design, as in Civil Engineering Formulas
    status: single-source
  allowable_shear_with_web_steel:
    formula: allowable_shear + 4.4 * sqrt(concrete_strength * 1 psi)
    source: ACI working stress design, as in Civil Engineering Formulas
    status: single-source
  allowable_bond:
    gap: no source for it was found
checks:
  beam_without_web_steel:
    when: given(shear_stress) and given(allowable_shear) and not is_slab and not has_web_steel
    require: shear_stress <= allowable_shear / 2
    source: ACI 318-99 A.7.5.5.1, as in the clause map
    status: single-source
    note: "a beam needs web steel above half the concrete's shear; for a slab or footing give options.member: slab"
not_checked:
  least_steel:
    when: given(is_slab)  # a beam or a slab
    text: the least tension steel
  stirrup_spacing:
    when: given(has_web_steel) and has_web_steel
    text: the least amount and the greatest spacing of the stirrups
