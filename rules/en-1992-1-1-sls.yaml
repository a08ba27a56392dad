id: en-1992-1-1-sls
title: EN 1992-1-1:2004, the stress limits in service, with its recommended values
means: {concrete_strength: cylinder_strength}
description: >-
  Give the actions of the characteristic combination; concrete_strength is fck and steel_yield is
  fyk. Clause 7.2 was read as quoted at dlubal.com and usingeurocodes.com, and 5.3.2.1 in the
  Blueprints library, at dlubal.com and in a machine-read copy. National annexes, the bound of
  linear creep (0.45 fck), crack widths and deflection are not applied.
note: only the stresses in service are checked, not the ultimate limit state
values:
  allowable_concrete:
    formula: 0.6 * concrete_strength
    source: EN 1992-1-1 7.2(2), for exposure XD, XF and XS, as quoted by Dlubal and usingeurocodes.com
    status: confirmed
  allowable_steel:
    formula: 0.8 * steel_yield
    source: EN 1992-1-1 7.2(5), as quoted by Dlubal and usingeurocodes.com
    status: confirmed
  zero_moment_distance:
    source: a simple span has its zero moments at the supports
    status: confirmed
    cases:
      - when: not given(span_count)
        formula: span
        note: the beam is taken as simply supported; if it is not, give options.zero_moment_distance
      - when: span_count == 1
        formula: span
      - formula: 0.7 * span
        source: EN 1992-1-1 Figure 5.2, for an inner span, as quoted by Dlubal and in a copy
        note: an end span may have 0.85 times its length; give options.zero_moment_distance for that
  overhang:
    source: EN 1992-1-1 5.3.2.1(3), as in Blueprints and in a copy; both sides are taken as equal
    status: confirmed
    cases:
      - when: flange == "both"
        formula: (width - web_width) / 2
      - formula: width - web_width
  effective_overhang:
    formula: min(0.2 * overhang + 0.1 * zero_moment_distance, 0.2 * zero_moment_distance, overhang)
    source: EN 1992-1-1 eqs 5.7a and 5.7b, as in Blueprints, at Dlubal and in a copy
    status: confirmed
  effective_width:
    source: EN 1992-1-1 eq. 5.7, as in Blueprints and in a copy
    status: confirmed
    cases:
      - when: flange == "both"
        formula: web_width + 2 * effective_overhang
      - formula: web_width + effective_overhang
  modular_ratio:
    gap: no single value was found in the standard
  allowable_shear:
    gap: no limit on shear in service was found in the standard
  allowable_shear_with_web_steel:
    gap: no limit on shear in service was found in the standard
  concrete_shares_shear:
    gap: no rule for shear in service was found in the standard
  allowable_bond:
    gap: no limit on bond in service was found in the standard
not_checked:
  ultimate_limit_state:
    text: the ultimate limit state
  crack_width:
    when: given(is_slab)  # a beam or a slab
    text: crack widths, and the least steel that goes with them
