id: aashto-mbe-operating
title: AASHTO Manual for Bridge Evaluation, allowable stress rating, operating level; partial
extends: aashto-mbe-inventory
description: >-
  It differs from the inventory level in the allowable stresses alone. They have the same sources,
  and the manual itself was not read. The variable actions must include impact.
values:
  allowable_concrete:
    source: AASHTO MBE Table 6B.5.2.4.1-1, as quoted by All-Structural, which takes the lower row
    status: single-source
    table:
      of: concrete_strength
      between: lower
      above: last
      rows:
        - [2000 psi, 1200 psi]
        - [2500 psi, 1500 psi]
        - [3000 psi, 1900 psi]
        - [4000 psi, 2400 psi]
        - [5000 psi, 3000 psi]
  allowable_steel:
    source: AASHTO MBE Table 6B.5.2.3-1, as quoted by All-Structural
    status: single-source
    cases:
      - when: >-
          given(steel) and given(steel_yield) and (
          steel == "Grade 33" and steel_yield >= 36 ksi or steel == "Grade 36" and steel_yield >= 40 ksi or
          steel == "Grade 40" and steel_yield >= 50 ksi or steel == "Grade 50" and steel_yield >= 60 ksi)
        gap: steel_yield belongs to a higher grade than steel names, so one of them is wrong
      - when: given(steel_yield)
        table:
          of: steel_yield
          between: lower
          above: last
          rows:
            - [33 ksi, 25000 psi]
            - [36 ksi, 27000 psi]
            - [40 ksi, 28000 psi]
            - [50 ksi, 32500 psi]
            - [60 ksi, 36000 psi]
      - when: given(steel)
        by: steel
        grades:
          Grade 33: &also_in_the_older_manual
            value: 25000 psi
            source: AASHTO MBE Table 6B.5.2.3-1, as quoted by All-Structural; the older manual agrees
            status: confirmed
          Grade 36: 27000 psi
          Grade 40: {<<: *also_in_the_older_manual, value: 28000 psi}
          Grade 50: {<<: *also_in_the_older_manual, value: 32500 psi}
          Grade 60: 36000 psi
          unknown: {formula: unknown_steel}
      - when: given(year_built)
        formula: unknown_steel
      - gap: it needs the steel's yield stress or grade, or else its age
  unknown_steel:
    source: AASHTO Manual for Maintenance Inspection of Bridges, as quoted at dimcax.com
    status: single-source
    cases:
      - when: year_built > 1954
        value: 28000 psi
      - when: year_built < 1954
        value: 25000 psi
      - value: 25000 psi
        status: inferred
        note: the source leaves 1954 itself open, so the lower stress is taken
  allowable_shear:
    cases:
      - when: given(axial_force) and axial_force < 0
        gap: no rule for shear under axial tension was found
      - formula: 1.2 * sqrt(concrete_strength * 1 psi)
        source: AASHTO MBE Section 6B, as a public rating script applies it
        status: single-source
        note: this value is doubtful; compare it with the manual
