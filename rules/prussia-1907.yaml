id: prussia-1907
title: The Prussian rules of 1907; partial
means: {concrete_strength: mean_cube_strength}
description: >-
  Read in the machine-read reprint of the Württemberg building code of 1910, annex 5, p. 293
  (digibus.ub.uni-stuttgart.de, 1559813278566). That page shows no date, so the edition is
  inferred. concrete_strength is the compressive strength, which is taken to be a mean of cubes.
  § 16 no. 3 raises live loads by up to
  50 % under strong vibration and up to 100 % under impact; put that into the actions.
values:
  allowable_concrete:
    formula: concrete_strength / 6
    source: Prussian rules of 1907, § 16 no. 1, as reprinted in Württemberg in 1910
    status: single-source
  allowable_axial:
    formula: concrete_strength / 10
    source: Prussian rules of 1907, § 16, for columns, as reprinted in Württemberg in 1910
    status: single-source
  allowable_steel:
    value: 1000 kg/cm2
    source: Prussian rules of 1907, § 16 no. 1, as reprinted in Württemberg in 1910
    status: single-source
  effective_width:
    source: >-
      Prussian rules, as quoted in the sizing formulas after Melan (about 1905), part II, which
      names no edition
    status: inferred
    cases:
      - when: flange == "both"
        formula: span / 3
      - formula: span / 6 + web_width / 2
        status: inferred
        note: the rule is for two flanges, so one flange gets half of its overhang
  modular_ratio:
    gap: the page that sets it was not read
  allowable_shear:
    gap: the page that sets it was not read
  allowable_shear_with_web_steel:
    gap: the page that sets it was not read
  concrete_shares_shear:
    gap: the page that sets it was not read
  allowable_bond:
    gap: the page that sets it was not read
  slender_above:
    gap: the page that sets it was not read
  buckling_force:
    gap: the page with its rule for buckling was not read
